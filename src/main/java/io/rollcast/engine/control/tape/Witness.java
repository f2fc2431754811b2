package io.rollcast.engine.control.tape;

/**
 * A loan as it counts towards a sign. Amounts are whole, so sums do not depend on their order.
 *
 * @param weight its balance in currency units, times the part that its lateness adds
 * @param late whether it is among the past-due loans, which are also judged by themselves
 */
record Witness(String loanId, double cents, double weight, boolean late) {

  /**
   * A loan's expected loss is some ten times a current one's for each month behind, up to three.
   */
  private static final int TIMES_A_MONTH = 10;

  private static final int MOST_MONTHS = 3;

  /** As it weighs if it has missed a payment, or is as risky as a loan that has. */
  Witness atRisk() {
    return new Witness(
        loanId, cents, Math.max(weight, TIMES_A_MONTH * Math.rint(cents / 100)), late);
  }

  /** A loan of unknown balance counts for 1, so that a tape with no balances goes by loans. */
  static Witness of(String loanId, double balance, int monthsBehind, boolean late) {
    double owed = balance > 0 ? balance : 0;
    int times = Math.max(1, TIMES_A_MONTH * Math.min(MOST_MONTHS, monthsBehind));
    return new Witness(loanId, Math.rint(100 * owed), times * Math.max(1, Math.rint(owed)), late);
  }
}
