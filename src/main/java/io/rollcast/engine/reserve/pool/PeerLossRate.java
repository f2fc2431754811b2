package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.loan.LoanClass;

/**
 * What other US lenders charge off on a class of loan that is not on a home. A run suggests it, and
 * never applies it unasked. Not public API.
 *
 * @param loans the class, as a pool would be named
 * @param annualLossRate net charge-offs in a year, as a fraction of the balance
 */
public record PeerLossRate(String loans, double annualLossRate, String source) {

  private static final String CREDIT_UNIONS = "at all credit unions in 2025 (NCUA call reports)";

  private static final String BANKS =
      "at all commercial banks in the second quarter of 2024 (Federal Reserve, Charge-Off and"
          + " Delinquency Rates)";

  public static PeerLossRate of(LoanClass loanClass) {
    return switch (loanClass) {
      case VEHICLE ->
          new PeerLossRate(
              "Vehicle loans", 0.0111, "on used vehicles, and 0.47% on new ones, " + CREDIT_UNIONS);
      case CONSUMER ->
          new PeerLossRate(
              "Consumer loans",
              0.0431,
              "on unsecured loans, and 4.91% on credit cards, " + CREDIT_UNIONS);
      case COMMERCIAL ->
          new PeerLossRate(
              "Commercial loans", 0.0048, "on commercial and industrial loans " + BANKS);
      case OTHER_REAL_ESTATE ->
          new PeerLossRate("Other real estate loans", 0.0025, "on commercial real estate " + BANKS);
      case FIRST_LIEN, JUNIOR_LIEN, HOME_EQUITY_LINE ->
          throw new IllegalArgumentException("The mortgage model measures " + loanClass.key());
    };
  }
}
