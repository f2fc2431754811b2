package io.rollcast.engine.covariate;

import io.rollcast.engine.contract.LoanContract;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Region;
import io.rollcast.engine.economy.Regional;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Traits;
import org.jspecify.annotations.Nullable;

/** A loan's derived history, joined to the economy of its region. */
public final class LoanFacts extends DerivedHistory {
  /** In percentage points: the incentive above which a month counts as a chance to refinance. */
  static final double WORTH_REFINANCING = 0.5;

  /**
   * Capitalised arrears and negative amortisation stop short of this many times the amount lent.
   */
  private static final double DRAWN_SINCE = 1.5;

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
                * (balance(index) / amountOfLtv(index))
                / region[index].housePrices().ratio((int) origination, history.month(index));
    double value = history.number(Field.COLLATERAL_VALUE, index);
    if (!(value > 0)) {
      return fromOrigination;
    }
    double valued = valuationMonth(index);
    double growth =
        valued < history.month(index)
            ? region[index].housePrices().ratio((int) valued, history.month(index))
            : 1;
    return 100 * balance(index) / (value * orElse(growth, 1));
  }

  /** As reported. An undated value that gives the original LTV is the original one. */
  private double valuationMonth(int index) {
    return orElse(
        history().number(Field.VALUATION_MONTH, index),
        valueGivesOriginalLtv(index) ? originationMonth(index) : Double.NaN);
  }

  public boolean valueGivesOriginalLtv(int index) {
    return givesOriginalLtv(amountOfLtv(index), index);
  }

  /**
   * The amount that the original LTV was measured on. A line's original balance may be only its
   * first draw, so it counts there only if the property's value bears it out.
   */
  double amountOfLtv(int index) {
    LoanHistory history = history();
    double original = history.number(Field.ORIGINAL_BALANCE, index);
    double limit = history.number(Field.CREDIT_LIMIT, index);
    boolean drawnSince = balance(index) > DRAWN_SINCE * original && modified(index) != 1;
    if (!(limit > 0 || drawnSince)
        || history.hasEarlierRules(index)
        || givesOriginalLtv(original, index)) {
      return original;
    } else if (limit > 0) {
      return original > limit ? original : limit;
    }
    double byValue =
        history.number(Field.COLLATERAL_VALUE, index)
            * history.number(Field.ORIGINAL_LTV, index)
            / 100;
    return byValue > balance(index) ? byValue : balance(index);
  }

  private boolean givesOriginalLtv(double amount, int index) {
    double ltv = 100 * amount / history().number(Field.COLLATERAL_VALUE, index);
    return Math.abs(ltv - history().number(Field.ORIGINAL_LTV, index)) <= 1;
  }

  /**
   * The next monthly instalment, in currency units: as stated, or else as the terms give it. NaN
   * where instalments are further apart.
   */
  double instalment(int index) {
    int behind = Math.max(0, history().monthsBehind(index));
    ContractTerms terms = terms(index, behind);
    if (!terms.fallsDueMonthly()) {
      return Double.NaN;
    } else if (terms.monthlyPayment() > 0 || !(instalmentsLeft(index) > 1)) {
      return terms.monthlyPayment();
    }
    return balance(index) * terms.contract().schedule(LoanContract.STILL_INDEX).payment(behind + 1);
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
