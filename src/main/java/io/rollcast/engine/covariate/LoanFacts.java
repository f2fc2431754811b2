package io.rollcast.engine.covariate;

import io.rollcast.engine.contract.LoanContract;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Region;
import io.rollcast.engine.economy.Regional;
import io.rollcast.engine.economy.Series;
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

  /** The part of the whole loan that a record's amounts are. Risk follows the whole loan's size. */
  double share(int index) {
    return original == null ? history().share(index) : original.share();
  }

  double wholeBalance(int index) {
    return balance(index) / share(index);
  }

  double wholeOriginalBalance(int index) {
    return history().number(Field.ORIGINAL_BALANCE, index) / share(index);
  }

  public Region region(int index) {
    return region[index];
  }

  /** The name of the macro series that an adjustable rate follows, as the lender writes it. */
  @Nullable String rateIndex(int index) {
    return history().traits(index).text(Field.RATE_INDEX);
  }

  @Override
  protected double publishedIndex(int index) {
    // The superclass asks while it derives balances, before there is a region.
    if (region == null) {
      return Double.NaN;
    }
    Economy economy = region[index].whole();
    int month = history().month(index);
    Series series = economy.national(economy.rateIndex(rateIndex(index)), month);
    return series == null ? Double.NaN : series.at(month);
  }

  /** As reported, or else from the latest valuation, the balance now and house prices since. */
  public double currentLtv(int index) {
    LoanHistory history = history();
    double reported = history.number(Field.CURRENT_LTV, index);
    if (!Double.isNaN(reported)) {
      return reported;
    }
    double origination = originationMonth(index);
    double fromOrigination =
        Double.isNaN(origination)
            ? origination
            : history.number(Field.ORIGINAL_LTV, index)
                * (balance(index) / history.number(Field.ORIGINAL_BALANCE, index))
                / region[index].housePrices().ratio((int) origination, history.month(index));
    double value = history.number(Field.COLLATERAL_VALUE, index);
    if (!(value > 0)) {
      return fromOrigination;
    }
    double valued = history.number(Field.VALUATION_MONTH, index);
    double thenLtv = 100 * history.number(Field.ORIGINAL_BALANCE, index) / value;
    if (Double.isNaN(valued)
        && Math.abs(thenLtv - history.number(Field.ORIGINAL_LTV, index)) <= 1) {
      // An undated value that gives the original LTV is the original one.
      valued = origination;
    }
    double growth =
        valued < history.month(index)
            ? region[index].housePrices().ratio((int) valued, history.month(index))
            : 1;
    return 100 * balance(index) / (value * orElse(growth, 1));
  }

  /** The next instalment, in currency units: as stated, or else as the terms give it. */
  double instalment(int index) {
    double stated = history().number(Field.PAYMENT, index);
    if (stated > 0 || !(instalmentsLeft(index) > 1)) {
      return stated > 0 ? stated : Double.NaN;
    }
    int behind = Math.max(0, history().monthsBehind(index));
    return balance(index)
        * terms(index, behind).contract().schedule(LoanContract.STILL_INDEX).payment(behind + 1);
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
