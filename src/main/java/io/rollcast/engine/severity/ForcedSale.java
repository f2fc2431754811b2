package io.rollcast.engine.severity;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.reference.ReferenceVersion;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The reference severity: the chance that a default ends in a sale, times the amount by which the
 * sale falls short. It leaves lost interest out, which is no part of a loan's amortised cost.
 *
 * @param discount of a foreclosed house's price from its market value, as a fraction
 * @param sellingCost as a fraction of the price
 * @param priceSpread the standard deviation of what a sale yields, over the market value
 * @param costShare taxes, insurance and upkeep until the sale, over the balance
 * @param costAmount legal and other fixed costs, in dollars
 * @param soldLogOdds of a sale rather than a cure or a payoff, in version 1 at an LTV of 80, for a
 *     loan made by 2003; and from version 2 for a borrower with equity, at level prices
 * @param soldPerLtv the rise in those for each point of LTV; version 1 only
 * @param soldIfRecent their change by the loans of 2010, since when more defaults are modified;
 *     version 1 only
 * @param market null in version 1
 */
public record ForcedSale(
    double discount,
    double sellingCost,
    double priceSpread,
    double costShare,
    double costAmount,
    double soldLogOdds,
    double soldPerLtv,
    double soldIfRecent,
    @Nullable HousingMarket market)
    implements Serializable {

  /**
   * How the market decides whether a house is sold, and for what. A borrower with no equity loses
   * it; one with some can sell, refinance or catch up, the more so as prices rise.
   *
   * @param soldPerGrowth the change in the log-odds of a sale, for each percent that house prices
   *     rose in two years
   * @param valueSpread the standard deviation of a house's market value, over what its LTV implies
   * @param trendMonths from the default to the sale, through which prices keep their trend
   */
  public record HousingMarket(double soldPerGrowth, double valueSpread, double trendMonths)
      implements Serializable {}

  static ForcedSale of(ReferenceVersion version) {
    if (version == ReferenceVersion.V1) {
      return of(
          version::constant,
          version.constant("soldPerLtv"),
          version.constant("soldIfRecent"),
          null);
    }
    Map<String, Double> figures = new HashMap<>();
    version.rows("severity.csv").forEach(row -> figures.put(row[0], Double.valueOf(row[1])));
    ToDoubleFunction<String> figure = name -> Objects.requireNonNull(figures.get(name));
    return of(
        figure,
        0,
        0,
        new HousingMarket(
            figure.applyAsDouble("soldPerGrowth"),
            figure.applyAsDouble("valueSpread"),
            figure.applyAsDouble("lagMonths")));
  }

  private static ForcedSale of(
      ToDoubleFunction<String> figure,
      double soldPerLtv,
      double soldIfRecent,
      @Nullable HousingMarket market) {
    return new ForcedSale(
        figure.applyAsDouble("discount"),
        figure.applyAsDouble("sellingCost"),
        figure.applyAsDouble("priceSpread"),
        figure.applyAsDouble("costShare"),
        figure.applyAsDouble("costAmount"),
        figure.applyAsDouble("soldLogOdds"),
        soldPerLtv,
        soldIfRecent,
        market);
  }

  /** House prices' change in two years, in percent, beyond which it has no more effect. */
  private static final double MOST_GROWTH = 30;

  /** A lender writes a small loan off sooner than spend more than this share of it on lawyers. */
  private static final double MOST_FIXED_COST = 0.25;

  /**
   * Borrower-paid insurance ends at this LTV, on the original value (Homeowners Protection Act).
   */
  private static final double INSURED_ABOVE_LTV = 78;

  /** A logistic distribution's scale over its standard deviation. */
  private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

  /**
   * What stays the same about a loan as it is projected.
   *
   * @param seniorShare as {@link LoanMonth#seniorShare}
   * @param ltvOnOriginalValue in percent; NaN where unknown
   * @param recent from 0 for a loan made by 2003, to 1 from 2010
   */
  record Claim(
      double balance,
      double seniorShare,
      double coverage,
      double ltvOnOriginalValue,
      double recent) {
    static Claim of(LoanMonth at) {
      double balance = at.loan().balance(at.index());
      double made = at.loan().originationMonth(at.index());
      return new Claim(
          balance / at.share(),
          at.seniorShare(),
          Collateral.insuredShare(at),
          at.number(Field.ORIGINAL_LTV) * balance / at.number(Field.ORIGINAL_BALANCE),
          Double.isNaN(made)
              ? 1
              : Math.max(0, Math.min(1, (Months.year((int) made) - 2003) / 7.0)));
    }
  }

  /**
   * The expected loss on a default, over the balance then.
   *
   * @param ltv this loan's alone, then, in percent
   * @param shareOwed the balance then, over the claim's
   * @param growth of house prices in the two years to then, in percent
   */
  double severity(Claim loan, double ltv, double shareOwed, double growth) {
    if (!(shareOwed > 0 && ltv > 0)) {
      return 0;
    }
    if (Double.isNaN(loan.seniorShare)) {
      return 1;
    }
    double trend = Math.max(-MOST_GROWTH, Math.min(MOST_GROWTH, growth));
    double value =
        market == null ? 100 / ltv : 100 / ltv * (1 + trend / 100 * market.trendMonths / 24);
    double senior = loan.seniorShare / shareOwed;
    double claim =
        1 + costShare + Math.min(MOST_FIXED_COST, costAmount / (loan.balance * shareOwed));
    double coverage = loan.ltvOnOriginalValue * shareOwed <= INSURED_ABOVE_LTV ? 0 : loan.coverage;
    double loss = shortfall(senior + claim * (1 - coverage), value) - shortfall(senior, value);
    // What a junior lien's collateral does not cover is charged off, whether or not the house is
    // sold.
    if (senior > 0) {
      return Math.min(1, loss);
    }
    if (market == null) {
      return loss
          / (1
              + Math.exp(
                  -soldLogOdds
                      - soldPerLtv * (Math.min(ltv, 150) - 80)
                      - soldIfRecent * loan.recent));
    }
    double oddsOfNoEquity =
        Math.exp((1 - value * (1 - sellingCost)) / (value * market.valueSpread * LOGISTIC_SCALE));
    double oddsOfSale = Math.exp(soldLogOdds + market.soldPerGrowth * trend);
    return loss * (1 - 1 / ((1 + oddsOfNoEquity) * (1 + oddsOfSale)));
  }

  /** The mean of max(0, owed - proceeds), for proceeds that have a logistic distribution. */
  private double shortfall(double owed, double value) {
    double scale = value * priceSpread * LOGISTIC_SCALE;
    double z = (owed - value * (1 - discount) * (1 - sellingCost)) / scale;
    return scale * (Math.max(0, z) + Math.log1p(Math.exp(-Math.abs(z))));
  }
}
