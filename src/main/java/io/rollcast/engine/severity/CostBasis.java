package io.rollcast.engine.severity;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.WriteDowns;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/**
 * What a borrower owes, and what the ledger carries the loan at, in currency units.
 *
 * @param owed with any principal that was charged off, which the borrower still owes
 * @param cost the amortised cost, before accrued interest
 */
public record CostBasis(double owed, double cost, WriteDowns writeDowns) {

  /** Loans stored by release 0.1.0 have these among their own columns, in any spelling. */
  private static final Set<String> AMORTISED_COST = Set.of("amortisedcost", "amortizedcost");

  private static final Set<String> EFFECTIVE_RATE =
      Set.of("effectiverate", "effectiveinterestrate");

  /** For each unit owed, the most and the least that a sound loan is likely to be carried at. */
  public static final double HIGHEST_PRICE = 1.15;

  public static final double LOWEST_PRICE = 0.7;

  public static CostBasis of(LoanMonth at) {
    double balance = at.loan().balance(at.index());
    WriteDowns down = WriteDowns.of(at.loan().history(), at.index());
    double field = at.number(Field.AMORTISED_COST);
    double given = Double.isNaN(field) ? attribute(at, AMORTISED_COST, Field.BALANCE) : field;
    return new CostBasis(
        balance + down.offBalance(),
        DerivedHistory.orElse(given, Math.max(0, balance - down.inBalance())),
        down);
  }

  /** In percent a year; NaN unless the loan has it as a column of its own. */
  public static double givenEffectiveRate(LoanMonth at) {
    return attribute(at, EFFECTIVE_RATE, Field.INTEREST_RATE);
  }

  /** The cost for each unit owed. */
  public double costShare() {
    return owed > 0 ? cost / owed : 1;
  }

  /** The same before any charge-off: above 1 for a premium, and below for a discount. */
  public double price() {
    return owed > 0 ? (cost + writeDowns.total()) / owed : 1;
  }

  /**
   * Whether no premium or discount explains the cost, so that it may be some other figure. A
   * troubled loan may be carried at any discount.
   */
  public boolean isFarFromBalance(boolean troubled) {
    return price() > HIGHEST_PRICE || (price() > 0 && price() < LOWEST_PRICE && !troubled);
  }

  /**
   * The least that the allowance can be: it is below 0 only by expected recoveries of what was
   * written off (ASC 326-20-30-1).
   */
  public double leastAllowance() {
    return 0 - writeDowns.total();
  }

  /** Whether a lender's own column of this name is read unasked. */
  public static boolean reads(String column) {
    return AMORTISED_COST.contains(key(column)) || EFFECTIVE_RATE.contains(key(column));
  }

  private static String key(String column) {
    return column.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }

  private static double attribute(LoanMonth at, Set<String> names, Field like) {
    Attributes attributes = at.loan().history().attributes(at.index());
    for (String name : attributes.names()) {
      if (names.contains(key(name))) {
        double value = attributes.number(name);
        if (!like.admits(value) || like.looksLikeFraction(value)) {
          throw new Refusal(
              "invalid-value",
              Refusal.quote(name)
                  + " is "
                  + Refusal.quote(Objects.toString(attributes.text(name)))
                  + " for the loan "
                  + Refusal.quote(at.loan().history().loanId())
                  + ". Give an amortised cost in currency units, and an effective rate in"
                  + " percent.");
        }
        return value;
      }
    }
    return Double.NaN;
  }
}
