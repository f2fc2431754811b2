package io.rollcast.engine.model.varying;

import io.rollcast.engine.Progress;
import io.rollcast.engine.state.MonthlyCounts;
import org.jspecify.annotations.Nullable;

/** One way to forecast each row of a matrix from its history. */
public interface Forecaster {
  /** The fewest periods with transitions that it needs. */
  int fewestPeriods();

  /** Refuses counts that are long enough, and still of no use to it. */
  default void check(MonthlyCounts counts) {}

  /** Fits the counts, to be asked about them and about some periods after. */
  Fit fit(MonthlyCounts counts, int ahead, Findings findings, Progress progress);

  /** A forecaster that has been fitted. */
  interface Fit {
    /**
     * A row of a state that has data, from the periods before this one. Null where they say
     * nothing.
     */
    double @Nullable [] row(int period, int from);

    /** Those estimated from the whole span, for the AIC and BIC. */
    double parameters(int from);

    default boolean converged(int from) {
      return true;
    }

    /** Adds to the findings what only a training needs, such as errors and tests. */
    default void describe(Progress progress) {}
  }
}
