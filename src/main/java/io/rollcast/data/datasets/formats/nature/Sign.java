package io.rollcast.data.datasets.formats.nature;

import io.rollcast.engine.loan.LoanClass;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a product, a collateral code or a call code shows. The signs from all of a row's
 * columns are weighed together, so Commercial beside Real Estate is neither word's own class.
 */
public enum Sign {
  FIRST,
  JUNIOR,
  /** Home equity, as a loan or a line. */
  EQUITY,
  /** Revolving credit. */
  LINE,
  /** A home for one to four families. */
  HOME,
  /** Real estate of some kind secures it. */
  MORTGAGE,
  /** Words that only a home loan has, such as Jumbo and 30 Year Fixed. */
  HOME_TERMS,
  /** Real estate other than a home. */
  PROPERTY,
  /** Apartments; or, in a mortgage lender's words, two to four units. */
  MULTIFAMILY,
  VEHICLE,
  /** Consumer credit that is plainly on no home, such as a card or a boat loan. */
  GOODS,
  UNSECURED,
  /** Made to a person, on a home or not. */
  PERSONAL,
  BUSINESS,
  /** Words that any loan may have, such as Fixed and Balloon. */
  TERMS,
  /** A word that is not known. */
  STRANGE;

  /**
   * The class that the signs settle; null if they do not. As in the Call Report, real estate
   * decides before purpose does, and a firm's truck is a commercial loan.
   *
   * @param lien the row's, or NaN
   * @param hasLimit whether the row has a credit limit
   */
  public static @Nullable LoanClass decide(Set<Sign> signs, double lien, boolean hasLimit) {
    boolean home = any(signs, HOME, EQUITY);
    if (signs.contains(UNSECURED)) {
      return signs.contains(BUSINESS) ? LoanClass.COMMERCIAL : LoanClass.CONSUMER;
    } else if ((signs.contains(PROPERTY) && !signs.contains(EQUITY))
        || (signs.contains(MULTIFAMILY) && !home)) {
      return LoanClass.OTHER_REAL_ESTATE;
    } else if (signs.contains(BUSINESS) && !home) {
      return any(signs, MORTGAGE, HOME_TERMS) ? LoanClass.OTHER_REAL_ESTATE : LoanClass.COMMERCIAL;
    } else if (any(signs, VEHICLE, GOODS)) {
      return signs.contains(GOODS) ? LoanClass.CONSUMER : LoanClass.VEHICLE;
    } else if (!home && !any(signs, MORTGAGE, HOME_TERMS, JUNIOR, FIRST)) {
      return signs.contains(PERSONAL) ? LoanClass.CONSUMER : null;
    } else if (!home && signs.contains(PERSONAL) && !any(signs, MORTGAGE, HOME_TERMS, JUNIOR)) {
      return LoanClass.CONSUMER;
    } else if (signs.contains(LINE) || (hasLimit && !any(signs, HOME_TERMS, FIRST, JUNIOR))) {
      return LoanClass.HOME_EQUITY_LINE;
    }
    boolean junior =
        Double.isNaN(lien)
            ? signs.contains(JUNIOR) || (signs.contains(EQUITY) && !signs.contains(FIRST))
            : lien > 1;
    return junior ? LoanClass.JUNIOR_LIEN : LoanClass.FIRST_LIEN;
  }

  public static boolean any(Set<Sign> signs, Sign... wanted) {
    return Stream.of(wanted).anyMatch(signs::contains);
  }
}
