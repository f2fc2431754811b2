package io.rollcast.scoring;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.state.State;
import io.rollcast.loans.GivenLoan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scores loans with one model, a block at a time. */
record Scorer(TransitionModel model, @Nullable Integer horizonMonths, boolean explain) {
  /** A loan to score; {@code find} places it, or refuses. */
  record Candidate(@Nullable String loanId, Supplier<GivenLoan> find) {}

  List<Scores.Score> score(List<Candidate> candidates, Workers workers) {
    List<Scores.Score> results = new ArrayList<>(candidates.size());
    int size = DesignBlock.ROWS;
    workers.forEach(
        (candidates.size() + size - 1) / size,
        block ->
            scoreBlock(
                candidates.subList(block * size, Math.min(candidates.size(), (block + 1) * size))),
        results::addAll);
    return results;
  }

  List<Scores.Score> scoreBlock(List<Candidate> candidates) {
    Scores.Score[] results = new Scores.Score[candidates.size()];
    Map<Integer, GivenLoan> live = new LinkedHashMap<>();
    for (int i = 0; i < results.length; i++) {
      try {
        GivenLoan loan = candidates.get(i).find().get();
        if (model.scheme().state(loan.state()).absorbs()) {
          Map<String, Double> certain = byState(state -> state == loan.state() ? 1 : 0);
          results[i] = result(candidates.get(i), loan, List.of(), certain, certain);
        } else {
          live.put(i, loan);
        }
      } catch (Refusal refusal) {
        results[i] = Scores.Score.refused(candidates.get(i).loanId(), refusal);
      }
    }

    BlockProjection projection =
        new BlockProjection(
            model,
            live.values().stream()
                .map(loan -> new LiveLoan(loan.position(), loan.state()))
                .toList(),
            Assumptions.FLAT);
    projection.step();
    double[][] next = probabilities(projection);
    for (int month = model.stepMonths();
        horizonMonths != null && month < horizonMonths;
        month += model.stepMonths()) {
      projection.step();
    }
    double[][] last = horizonMonths == null ? next : probabilities(projection);
    int row = 0;
    for (Map.Entry<Integer, GivenLoan> loan : live.entrySet()) {
      int at = row++;
      List<String> warnings =
          Stream.concat(loan.getValue().warnings().stream(), projection.warnings(at).stream())
              .toList();
      results[loan.getKey()] =
          result(
              candidates.get(loan.getKey()),
              loan.getValue(),
              warnings,
              byState(state -> next[state][at]),
              byState(state -> last[state][at]));
    }
    return List.of(results);
  }

  private Scores.Score result(
      Candidate candidate,
      GivenLoan loan,
      List<String> warnings,
      Map<String, Double> next,
      Map<String, Double> last) {
    State state = model.scheme().state(loan.state());
    Explanation explanation =
        explain && !state.absorbs()
            ? model.explain(loan.state(), new LoanBlock(List.of(loan.position()), Outlook.FLAT))
            : null;
    return new Scores.Score(
        candidate.loanId(),
        Months.format(loan.position().month()),
        state.name(),
        explain && explanation == null
            ? Stream.concat(
                    warnings.stream(),
                    Stream.of(
                        "The model has no coefficients of its own for "
                            + state.name()
                            + ", so there is nothing to explain."))
                .toList()
            : warnings,
        next,
        horizonMonths == null ? null : new Scores.Horizon(horizonMonths, last),
        explanation,
        null);
  }

  private double[][] probabilities(BlockProjection projection) {
    return IntStream.range(0, model.scheme().size())
        .mapToObj(projection::probability)
        .toArray(double[][]::new);
  }

  private Map<String, Double> byState(IntToDoubleFunction value) {
    return model.scheme().byName(value);
  }
}
