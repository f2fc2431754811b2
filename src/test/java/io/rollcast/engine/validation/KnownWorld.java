package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.TransitionSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A model that simulated loans can be drawn from, so that it is true of them.
 *
 * @param shift added to the log-odds of missing a first payment
 */
record KnownWorld(double shift) implements TransitionModel {
  static final KnownWorld TRUE = new KnownWorld(0);
  static final int START = Months.of(2020, 1);

  private static final StateScheme SCHEME = SchemeKind.delinquency(2, false);
  private static final Input SCORE =
      Input.untrained(Catalogue.require("creditScore"), new double[0]);

  static LoanData data(TransitionSample sample, Workers workers) {
    return LoanData.streamed(sample.loans(), sample.economy(), 1, Map.of(), workers);
  }

  @Override
  public StateScheme scheme() {
    return SCHEME;
  }

  @Override
  public int stepMonths() {
    return 1;
  }

  @Override
  public List<Input> inputs() {
    return List.of(SCORE);
  }

  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    double[] scores = SCORE.read(block);
    for (int row = 0; row < block.size(); row++) {
      double[] next = next(from, scores[row], 0);
      for (int to = 0; to < next.length; to++) {
        into[to][row] = next[to];
      }
    }
  }

  /** PREPAID, CURRENT, D30 and DEFAULT. */
  private double[] next(int from, double score, double shock) {
    double risk = (700 - score) / 60;
    double[] odds =
        from == 1
            ? new double[] {
              0.012 * Math.exp(-0.6 * risk), 1, 0.012 * Math.exp(risk + shift + shock), 0
            }
            : new double[] {0, 1, 1, 0.3 * Math.exp(0.3 * risk)};
    double total = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(each -> each / total).toArray();
  }

  /** What adds to the log-odds of missing a first payment, unknown to the model. */
  interface Shock {
    double at(int monthsIn, boolean justCured);
  }

  /** Loans of up to 40 months, drawn afresh and alike on each pass. */
  TransitionSample draw(int loans, double meanScore, Shock shock, long seed) {
    return new TransitionSample(
        (progress, action) -> {
          Random random = new Random(seed);
          for (int loan = 0; loan < loans; loan++) {
            action.accept(
                walk(seed + "-" + loan, meanScore + 45 * random.nextGaussian(), shock, random));
          }
        },
        month -> true,
        Economy.EMPTY);
  }

  TransitionSample draw(int loans, long seed) {
    return draw(loans, 700, (months, cured) -> 0, seed);
  }

  private LoanHistory walk(String id, double score, Shock shock, Random random) {
    List<LoanRecord> records = new ArrayList<>();
    int previous = 1;
    int state = 1;
    for (int month = 0; month < 40; month++) {
      records.add(
          new LoanRecord()
              .loanId(id)
              .month(START + month)
              .number(Field.CREDIT_SCORE, score)
              .number(Field.MONTHS_DELINQUENT, Math.max(0, state - 1))
              .ending(state == 0 ? Ending.of(Exit.PREPAID) : null));
      if (SCHEME.state(state).absorbs()) {
        break;
      }
      double[] next = next(state, score, shock.at(month, previous == 2));
      previous = state;
      double left = random.nextDouble();
      for (state = 0; state < 3 && left >= next[state]; state++) {
        left -= next[state];
      }
    }
    return LoanHistory.of(records);
  }
}
