package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Region;
import io.rollcast.engine.economy.Regional;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Traits;
import org.jspecify.annotations.Nullable;

/** A loan's derived history, joined to the economy of its region. */
public final class LoanFacts extends DerivedHistory {
  /** In percentage points: the incentive above which a month counts as a chance to refinance. */
  static final double WORTH_REFINANCING = 0.5;

  private final Region[] region;
  private volatile double @Nullable [] burnout;

  /** Where this is a what-if copy of one record: the real one. */
  final @Nullable LoanMonth original;

  public LoanFacts(LoanHistory history, Economy economy) {
    this(history, economy, null);
  }

  public LoanFacts(LoanHistory history, Economy economy, @Nullable LoanMonth original) {
    super(history);
    this.original = original;
    region = new Region[history.size()];
    for (int i = 0; i < region.length; i++) {
      Traits traits = history.traits(i);
      region[i] =
          i > 0 && traits.equals(history.traits(i - 1))
              ? region[i - 1]
              : economy.region(traits.text(Field.MSA), traits.text(Field.PROPERTY_STATE));
    }
  }

  public Region region(int index) {
    return region[index];
  }

  /** As reported, or else from the original LTV, the balance paid down and house prices since. */
  double currentLtv(int index) {
    LoanHistory history = history();
    double reported = history.number(Field.CURRENT_LTV, index);
    double origination = originationMonth(index);
    if (!Double.isNaN(reported) || Double.isNaN(origination)) {
      return reported;
    }
    return history.number(Field.ORIGINAL_LTV, index)
        * (balance(index) / history.number(Field.ORIGINAL_BALANCE, index))
        / region[index].housePrices().ratio((int) origination, history.month(index));
  }

  double marketRateAtOrigination(int index) {
    double origination = originationMonth(index);
    return Double.isNaN(origination)
        ? Double.NaN
        : region[index].mortgageRate().at((int) origination);
  }

  /** Months since origination, up to and including the record's, with a chance to refinance. */
  double burnout(int index) {
    double[] counts = burnout;
    if (counts == null) {
      counts = countBurnout();
      burnout = counts;
    }
    return counts[index];
  }

  /** A month without a record takes the last rate known; before the first, the original one. */
  private double[] countBurnout() {
    LoanHistory history = history();
    double[] counts = new double[history.size()];
    int month = (int) orElse(originationMonth(0) + 1, history.month(0));
    int chances = 0;
    for (int i = 0; i < counts.length; i++) {
      Regional market = region[i].mortgageRate();
      for (; month <= history.month(i); month++) {
        double noteRate =
            month == history.month(i) ? rate(i) : i == 0 ? originalRate(0) : rate(i - 1);
        chances += noteRate - market.at(month) > WORTH_REFINANCING + 1e-9 ? 1 : 0;
      }
      counts[i] = Double.isNaN(rate(i) + market.at(history.month(i))) ? Double.NaN : chances;
    }
    return counts;
  }
}
