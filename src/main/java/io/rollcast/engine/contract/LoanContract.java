package io.rollcast.engine.contract;

import java.util.function.IntToDoubleFunction;

/** What a borrower has agreed to pay, from some month on. */
public sealed interface LoanContract permits LevelPayment {

  /** For a caller that knows no index, as a fixed rate needs none. */
  IntToDoubleFunction NO_INDEX = monthsAhead -> Double.NaN;

  /**
   * The instalments to come.
   *
   * @param indexRate what an adjustable rate follows, in percent a year, by months ahead
   */
  PaymentSchedule schedule(IntToDoubleFunction indexRate);
}
