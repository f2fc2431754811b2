package io.rollcast.engine.contract;

import java.util.function.IntToDoubleFunction;

/**
 * What a borrower has agreed to pay, from some month on: a {@link LevelPayment}, with any number of
 * other terms laid over it. Instalments count from 1, arrears first.
 */
public sealed interface LoanContract permits LevelPayment, Amendment {

  /** For a fixed rate, or an index that stays where it is. */
  IntToDoubleFunction STILL_INDEX = instalment -> 0;

  /**
   * The instalments to come.
   *
   * @param indexMove how far an adjustable rate's index has moved, in percentage points, when an
   *     instalment's rate is set
   */
  PaymentSchedule schedule(IntToDoubleFunction indexMove);
}
