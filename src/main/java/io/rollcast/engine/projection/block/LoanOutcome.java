package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.warning.Warning;
import java.util.List;

/**
 * One loan's projection, summed over the horizon.
 *
 * @param balance the opening one; NaN where unknown
 * @param probabilities of each state at the horizon
 * @param flows by {@link Flow}: probabilities, and money in currency units
 * @param monthsOnBook the expected months in a live state, up to the horizon
 */
public record LoanOutcome(
    LiveLoan holding,
    Grouping.Key segment,
    double balance,
    double[] probabilities,
    double[] flows,
    double monthsOnBook,
    List<Warning> warnings) {
  public double flow(Flow flow) {
    return flows[flow.ordinal()];
  }
}
