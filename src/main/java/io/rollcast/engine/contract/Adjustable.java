package io.rollcast.engine.contract;

/**
 * A rate that is reset to an index plus a margin, with the payment recast each time. Rates are in
 * percent a year.
 *
 * @param firstReset the first instalment at a new rate
 * @param every instalments between resets
 * @param fullyIndexed the index today, plus the margin
 * @param periodicCap the most that one reset moves the rate, either way; infinite for none
 * @param ceiling infinite for none
 */
public record Adjustable(
    LoanContract base,
    int firstReset,
    int every,
    double fullyIndexed,
    double periodicCap,
    double floor,
    double ceiling)
    implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.adjustable = this;
  }

  boolean resetsAt(int instalment) {
    return instalment >= firstReset && (instalment - firstReset) % every == 0;
  }

  double reset(double rate, double indexMove) {
    double capped =
        Math.max(rate - periodicCap, Math.min(rate + periodicCap, fullyIndexed + indexMove));
    return Math.max(floor, Math.min(ceiling, capped));
  }
}
