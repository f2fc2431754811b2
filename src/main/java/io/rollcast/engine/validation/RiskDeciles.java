package io.rollcast.engine.validation;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.design.TransitionBlocks;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.tally.TransitionSample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Holds out the same share of loans from each decile of predicted risk, so that a small sample
 * still spans the portfolio.
 */
public final class RiskDeciles {
  private static final int DECILES = 10;

  private record Ranked(String loanId, double risk) {}

  private RiskDeciles() {}

  /**
   * The ids of the held-out loans.
   *
   * @param model ranks each loan by its probability of leaving in its last transition
   */
  public static Set<String> holdOut(
      TransitionModel model, TransitionSample data, double share, long seed, Progress progress) {
    int live = model.scheme().live()[0];
    List<Ranked> loans = new ArrayList<>();
    TransitionBlocks blocks =
        new TransitionBlocks(
            model.scheme(),
            data.months(),
            false,
            block -> {
              double[][] probabilities = new double[model.scheme().size()][block.to().length];
              model.probabilities(live, block.loans(), probabilities);
              for (int i = 0; i < block.to().length; i++) {
                if (block.loan()[i] < loans.size()) {
                  loans.remove(block.loan()[i]);
                }
                loans.add(
                    new Ranked(
                        block.loans().position(i).loan().history().loanId(),
                        1 - probabilities[live][i]));
              }
            });
    data.loans().forEach(progress, loan -> blocks.add(new LoanFacts(loan, data.economy())));
    blocks.finish();
    loans.sort(Comparator.comparingDouble(Ranked::risk));

    Set<String> held = new HashSet<>();
    for (long decile = 0; decile < DECILES; decile++) {
      int end = (int) ((decile + 1) * loans.size() / DECILES);
      loans.subList((int) (decile * loans.size() / DECILES), end).stream()
          .map(Ranked::loanId)
          .sorted(Comparator.comparingDouble(id -> Loans.lot(id, seed)))
          .limit(Math.round(share * end) - held.size())
          .toList()
          .forEach(held::add);
    }
    if (held.size() < DECILES) {
      throw new Refusal(
          "too-few-loans",
          "A share of "
              + Words.number(share)
              + " of "
              + Words.count(loans.size(), "loan")
              + " holds out fewer than one from each decile. Use more loans or a larger share.");
    }
    return held;
  }
}
