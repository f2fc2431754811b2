package io.rollcast.apps.demo;

import java.util.List;

/**
 * A simulated fixed-rate loan and its history.
 *
 * @param exitCode Fannie Mae's zero-balance code on the last month, or 0 if the loan is still open
 * @param saleProceeds for a default, what the house fetched
 */
record SimulatedLoan(Terms terms, List<Month> months, int exitCode, double saleProceeds) {
  /** {@code state} is an index into {@link SimulatedEconomy#STATES}. */
  record Terms(
      String id,
      int state,
      int originationMonth,
      int termMonths,
      double balance,
      double rate,
      int creditScore,
      int ltv,
      int dti,
      boolean purchase) {
    int firstPaymentMonth() {
      return originationMonth + 2;
    }

    /** In percent. Loans above 80% LTV carry it. */
    int mortgageInsurance() {
      return ltv > 80 ? 25 : 0;
    }

    /** The balance after some instalments, to the cent. */
    double scheduledBalance(int paid) {
      double growth = 1 + rate / 1200;
      double whole = Math.pow(growth, termMonths);
      return SimulatedEconomy.cents(balance * (whole - Math.pow(growth, paid)) / (whole - 1));
    }
  }

  record Month(int month, int age, int behind, double balance, boolean modified) {}
}
