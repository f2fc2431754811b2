package io.rollcast.engine.model.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;

/** A family that learns from transition counts through time, and so needs no loans. */
public interface CountTrainer {
  /** A century of months. */
  int MAX_PERIODS = 1200;

  StateScheme scheme();

  /** The fewest periods with transitions that it can learn from. */
  int fewestPeriods();

  /** Trains on counts that have passed {@link #check}. */
  TrainedModel train(MonthlyCounts counts, Progress progress);

  /**
   * The matrix that a model of a checked history would give for a later from-month. It skips the
   * tests and reports of a training, and refuses a month that it cannot forecast.
   *
   * @param asOf the month in which the forecast is made. After a gap, it is later than the history
   */
  double[][] forecast(MonthlyCounts history, int asOf, int month, Progress progress);

  /** Refuses counts that it cannot learn from. */
  default void check(MonthlyCounts counts) {
    requirePeriods(counts.observed().length);
    if (counts.periods() > MAX_PERIODS) {
      throw new Refusal(
          "limit-exceeded",
          "The counts span "
              + Words.count(counts.periods(), "period")
              + "; the limit is "
              + Words.count(MAX_PERIODS, "period")
              + ". Narrow them with from and to.");
    }
  }

  default void requirePeriods(int periods) {
    if (periods == 0) {
      throw TrainingData.noTransitions();
    }
    if (periods < fewestPeriods()) {
      throw tooShort("There are transitions in", periods, fewestPeriods());
    }
  }

  static Refusal tooShort(String found, int periods, int needed) {
    return new Refusal(
        "series-too-short",
        found
            + " "
            + Words.count(periods, "period")
            + ", and this specification needs "
            + needed
            + ". Add history, or choose a smaller model: grey needs 4 with a window of 4, and"
            + " empirical needs 1.");
  }
}
