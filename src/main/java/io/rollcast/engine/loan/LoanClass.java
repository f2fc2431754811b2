package io.rollcast.engine.loan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What secures a loan. It decides which model may measure the loan, and whose history it joins. */
public enum LoanClass {
  FIRST_LIEN,
  JUNIOR_LIEN,
  HOME_EQUITY_LINE,
  /** Land, construction, and property other than a home for one to four families. */
  OTHER_REAL_ESTATE,
  VEHICLE,
  CONSUMER,
  COMMERCIAL;

  /** Stored for a product that was not recognised. Such a loan is taken to be on a home. */
  public static final String UNKNOWN = "unknown";

  private static final LoanClass[] ALL = values();

  public static final List<String> KEYS = Stream.of(ALL).map(LoanClass::key).toList();

  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String key() {
    return key;
  }

  public boolean onHome() {
    return compareTo(HOME_EQUITY_LINE) <= 0;
  }

  /** Null for any other text. */
  public static @Nullable LoanClass ofKey(@Nullable String key) {
    for (LoanClass each : ALL) {
      if (each.key.equals(key)) {
        return each;
      }
    }
    return null;
  }

  /** As stated; or else a loan on a home, of the class that its limit and its lien imply. */
  public static LoanClass of(LoanHistory loan, int index) {
    LoanClass stated = stated(loan, index);
    if (stated != null) {
      // The lien may come from another file than the product does.
      return stated == FIRST_LIEN && loan.number(Field.LIEN, index) > 1 ? JUNIOR_LIEN : stated;
    }
    if (loan.number(Field.CREDIT_LIMIT, index) > 0) {
      return HOME_EQUITY_LINE;
    }
    return loan.number(Field.LIEN, index) > 1 ? JUNIOR_LIEN : FIRST_LIEN;
  }

  /**
   * The class that the tapes give, if any. What secures a loan does not change, so a later tape's
   * answer holds for the records that have none.
   */
  public static @Nullable LoanClass stated(LoanHistory loan, int index) {
    for (int i = index; i < loan.size() && loan.mayHave(Field.LOAN_CLASS); i = loan.endOfRun(i)) {
      if (i > index && loan.isNewLoan(i)) {
        break;
      }
      LoanClass stated = ofKey(loan.traits(i).text(Field.LOAN_CLASS));
      if (stated != null) {
        return stated;
      }
    }
    // A tape that brings a new code for the product does not undo what an earlier one said.
    boolean unknown = UNKNOWN.equals(loan.traits(index).text(Field.LOAN_CLASS));
    LoanClass earlier = null;
    for (int i = 0; unknown && i <= index; i = loan.endOfRun(i)) {
      LoanClass own = ofKey(loan.traits(i).text(Field.LOAN_CLASS));
      earlier = own != null || loan.isNewLoan(i) ? own : earlier;
    }
    return earlier;
  }
}
