package io.rollcast.engine.contract;

/**
 * A contract's monthly instalments, counted from 1, per unit of opening balance. NaN is not known.
 */
public interface PaymentSchedule {

  int instalments();

  /** In percent a year, of which a US note charges a twelfth each month. */
  double rate(int instalment);

  /** Principal and interest. */
  double payment(int instalment);

  double interest(int instalment);

  double owedAfter(int instalments);

  /**
   * What the instalments after so many are worth, per 100 then owed, at a market rate in percent a
   * year.
   */
  double price(double marketRate, int paid);
}
