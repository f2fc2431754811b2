package io.rollcast.engine.validation;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Breakdown;
import io.rollcast.engine.validation.tally.Dimension;
import io.rollcast.engine.validation.tally.SegmentTally;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether the data keep to what a Markov chain assumes. The two tests are on plain counts, and
 * reject whenever loans differ at all. The verdict is on the breakdowns, which show what is left
 * once the model's covariates have had their say.
 *
 * @param secondOrder whether the state a step before matters
 * @param constancy whether the calendar year does
 * @param skippedShare of the transitions that change state, those that skip one; null where states
 *     form no ladder
 */
public record AssumptionTests(
    @Nullable ChiSquare secondOrder,
    Breakdown byPath,
    @Nullable ChiSquare constancy,
    Breakdown byYear,
    long moves,
    @Nullable Double skippedShare,
    List<ExpectedSigns.Surprise> unexpectedSigns) {

  static AssumptionTests of(
      StateScheme scheme, SegmentTally tally, List<ExpectedSigns.Surprise> signs) {
    long moves = 0;
    long skipped = 0;
    for (int from : scheme.live()) {
      long[] row = tally.moves(from);
      for (int to = 0; to < row.length; to++) {
        moves += to == from ? 0 : row[to];
        skipped += StateScheme.adjacent(from, to) == to ? 0 : row[to];
      }
    }
    return new AssumptionTests(
        tally.dependence(Dimension.PATH),
        tally.breakdown(Dimension.PATH),
        tally.dependence(Dimension.YEAR),
        tally.breakdown(Dimension.YEAR),
        moves,
        scheme.kind().isLadder() ? Judge.finite((double) skipped / (double) moves) : null,
        signs);
  }

  /**
   * Judges the assumptions.
   *
   * @param unlisted transitions that no figure counts, because the model lacks a state
   */
  Section judge(TransitionModel model, long unlisted, Thresholds thresholds) {
    Judge judge = new Judge("assumptions", thresholds);
    byPath.addTo(judge, thresholds.segments());
    byYear.addTo(judge, thresholds.segments());
    boolean adjacent =
        Arrays.stream(model.scheme().live())
            .anyMatch(
                from ->
                    IntStream.range(0, model.scheme().size())
                        .anyMatch(to -> model.countedAs(from, to) != to));
    if (adjacent && skippedShare != null) {
      double share = skippedShare;
      judge.add(
          new Judge.Figure(
              "Moves that skip a status",
              "share",
              share,
              moves < thresholds.minEvents()
                  ? Verdict.NOT_ENOUGH_DATA
                  : thresholds.skippedMoves().above(share),
              Double.NaN,
              false,
              () ->
                  Judge.rounded(100 * share)
                      + "% of real moves skip a status, which this model cannot do"));
    }
    if (unlisted > 0) {
      double share = (double) unlisted / (double) (unlisted + moves);
      judge.add(
          new Judge.Figure(
              "Transitions with a status that the model lacks",
              "share",
              share,
              unlisted + moves < thresholds.minEvents()
                  ? Verdict.NOT_ENOUGH_DATA
                  : thresholds.skippedMoves().above(share),
              Double.NaN,
              false,
              () ->
                  "the model lacks a status of "
                      + Words.count(unlisted, "transition")
                      + ", which every figure leaves out"));
    }
    List<ExpectedSigns.Surprise> clear =
        unexpectedSigns.stream().filter(ExpectedSigns.Surprise::significant).toList();
    judge.add(
        new Judge.Figure(
            "Coefficients with a clearly unexpected sign",
            "count",
            clear.size(),
            thresholds.unexpectedSigns().above(clear.size()),
            Double.NaN,
            false,
            () ->
                Labels.ofTerm(clear.get(0).term())
                    + " has an unexpected sign from "
                    + clear.get(0).from()
                    + " to "
                    + clear.get(0).to()));
    return judge.finish(
        "Neither a loan's earlier status nor the year adds much to the model, and its signs are"
            + " within bounds",
        "Too few loans fell behind or defaulted to test the assumptions.");
  }
}
