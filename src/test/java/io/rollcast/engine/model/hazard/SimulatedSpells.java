package io.rollcast.engine.model.hazard;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.hazard.fit.HazardTrainer;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.TransitionSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated loans with known hazards. Each has a fixed credit score and a note rate that changes
 * every period; a fifth enter late. The probabilities are written out here, apart from the code
 * under test.
 *
 * @param fastShare of the loans, in the class whose log hazards are higher by {@link #LOCATION}
 */
public record SimulatedSpells(Link link, int step, double fastShare) {
  /** For PREPAID and DEFAULT. */
  static final double[] LOCATION = {2.5, 1};

  static final double[] PER_RATE = {0.8, 0};
  static final double[] PER_SCORE = {0.006, -0.012};
  static final StateScheme SCHEME = SchemeKind.termination(7, false, false);
  static final int FIRST_MONTH = Months.of(2010, 1);
  private static final double[] INTERCEPT = {-4.2, -4.8};
  private static final int PERIODS = 24;

  public List<LoanHistory> loans(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.range(0, count).mapToObj(id -> loan("L" + id, random)).toList();
  }

  private LoanHistory loan(String id, SplittableRandom random) {
    double fast = random.nextDouble() < fastShare ? 1 : 0;
    double score = 700 + 50 * random.nextGaussian();
    double usualRate = 5 + 0.7 * random.nextGaussian();
    int entry = random.nextInt(5) == 0 ? random.nextInt(6) : 0;
    List<LoanRecord> records = new ArrayList<>();
    Exit exit = null;
    for (int t = entry; t <= PERIODS; t++) {
      double rate = usualRate + 0.7 * random.nextGaussian();
      LoanRecord record =
          new LoanRecord()
              .loanId(id)
              .month(FIRST_MONTH + t * step)
              .number(Field.MONTHS_DELINQUENT, 0)
              .number(Field.LOAN_AGE, t * step)
              .number(Field.CREDIT_SCORE, score)
              .number(Field.INTEREST_RATE, rate);
      records.add(record.ending(exit == null ? null : Ending.of(exit)));
      if (exit != null) {
        break;
      }
      double[] h = new double[2];
      Arrays.setAll(
          h,
          k ->
              Math.exp(
                  INTERCEPT[k]
                      + fast * LOCATION[k]
                      + PER_RATE[k] * (rate - 5)
                      + PER_SCORE[k] * (score - 700)));
      double total = h[0] + h[1];
      double leaves = link == Link.LOGIT ? total / (1 + total) : 1 - Math.exp(-total);
      double draw = random.nextDouble();
      exit = draw < leaves * h[0] / total ? Exit.PREPAID : draw < leaves ? Exit.DEFAULT : null;
    }
    return new LoanHistory(id, step, HistorySegment.cut(records, step));
  }

  public HazardSettings specification(
      @Nullable Ties ties, Baseline.Shape shape, MassPoints classes) {
    return new HazardSettings(
        SCHEME,
        link,
        ties,
        shape,
        6 * step,
        new Regression(List.of("interestRate", "creditScore"), false, 10, 30, 0),
        classes);
  }

  TrainingData data(List<LoanHistory> loans, IntPredicate months, Workers workers) {
    return TrainingData.of(
            LoanData.streamed(Loans.of(loans), Economy.EMPTY, step, Map.of(), workers))
        .during(months);
  }

  public TrainingData data(List<LoanHistory> loans) {
    return data(loans, month -> true, Workers.CALLING_THREAD);
  }

  TransitionSample sample(List<LoanHistory> loans) {
    return new TransitionSample(Loans.of(loans), month -> true, data(loans).economy());
  }

  static TrainedModel train(HazardSettings specification, TrainingData data) {
    return new HazardTrainer(specification).train(data, Progress.NONE);
  }
}
