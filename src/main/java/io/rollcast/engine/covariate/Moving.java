package io.rollcast.engine.covariate;

import io.rollcast.engine.math.linear.Kernels;
import java.util.function.ToDoubleFunction;

/**
 * A covariate that a projection moves from its opening value, by the same factor and shift for
 * every loan. That lets a whole column move at once.
 *
 * @param opening each loan's own part, which stays the same once {@code settlesAfter} months have
 *     passed
 * @param owed whether it also follows the share of the balance that is still owed
 */
record Moving(
    Covariate.NumberAt opening,
    int settlesAfter,
    boolean owed,
    ToDoubleFunction<LoanBlock> shift,
    ToDoubleFunction<LoanBlock> factor,
    double floor)
    implements Covariate.NumberAt {

  static Moving from(Covariate.NumberAt opening) {
    return new Moving(opening, 0, false, block -> 0, block -> 1, Double.NEGATIVE_INFINITY);
  }

  Moving settlingAfter(int months) {
    return new Moving(opening, months, owed, shift, factor, floor);
  }

  Moving timesShareOwed() {
    return new Moving(opening, settlesAfter, true, shift, factor, floor);
  }

  Moving plus(ToDoubleFunction<LoanBlock> amount) {
    return new Moving(opening, settlesAfter, owed, amount, factor, floor);
  }

  /** Applied after {@link #plus}. */
  Moving times(ToDoubleFunction<LoanBlock> amount) {
    return new Moving(opening, settlesAfter, owed, shift, amount, floor);
  }

  Moving atLeast(double least) {
    return new Moving(opening, settlesAfter, owed, shift, factor, least);
  }

  @Override
  public double at(LoanBlock block, int row) {
    double value =
        (opening.at(block, row) + shift.applyAsDouble(block)) * factor.applyAsDouble(block);
    return Math.max(floor, owed ? value * block.shareOwed(row) : value);
  }

  @Override
  public void fill(LoanBlock block, double[] into) {
    double[] from = block.opening(opening, settlesAfter, into);
    double by = shift.applyAsDouble(block);
    double times = factor.applyAsDouble(block);
    double[] shares = owed ? block.sharesOwed() : null;
    if (shares == null) {
      Kernels.shiftAndScale(into, from, by, times, into.length);
    } else {
      Kernels.shiftScaleAndMultiply(into, from, by, times, shares, into.length);
    }
    for (int row = 0; floor != Double.NEGATIVE_INFINITY && row < into.length; row++) {
      if (into[row] < floor) {
        into[row] = floor;
      }
    }
  }
}
