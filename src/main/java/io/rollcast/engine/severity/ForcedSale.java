package io.rollcast.engine.severity;

import static io.rollcast.engine.reference.ReferenceVersion.V1;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import java.io.Serializable;

/**
 * The reference severity: the chance that a default ends in a sale, times the amount by which the
 * sale falls short. It leaves lost interest out, which is no part of a loan's amortised cost.
 *
 * @param discount of a foreclosed house's price from its market value, as a fraction
 * @param sellingCost as a fraction of the price
 * @param priceSpread the standard deviation of what a sale yields, over the market value
 * @param costShare taxes, insurance and upkeep until the sale, over the balance
 * @param costAmount legal and other fixed costs, in dollars
 * @param soldLogOdds of a sale rather than a cure or a payoff, at an LTV of 80, for a loan made by
 *     2003
 * @param soldPerLtv the rise in those for each point of LTV
 * @param soldIfRecent their change by the loans of 2010, since when more defaults are modified
 */
public record ForcedSale(
    double discount,
    double sellingCost,
    double priceSpread,
    double costShare,
    double costAmount,
    double soldLogOdds,
    double soldPerLtv,
    double soldIfRecent)
    implements Serializable {

  static final ForcedSale REFERENCE =
      new ForcedSale(
          V1.constant("discount"),
          V1.constant("sellingCost"),
          V1.constant("priceSpread"),
          V1.constant("costShare"),
          V1.constant("costAmount"),
          V1.constant("soldLogOdds"),
          V1.constant("soldPerLtv"),
          V1.constant("soldIfRecent"));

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
   */
  double severity(Claim loan, double ltv, double shareOwed) {
    if (!(shareOwed > 0 && ltv > 0)) {
      return 0;
    }
    if (Double.isNaN(loan.seniorShare)) {
      return 1;
    }
    double value = 100 / ltv;
    double senior = loan.seniorShare / shareOwed;
    double claim =
        1 + costShare + Math.min(MOST_FIXED_COST, costAmount / (loan.balance * shareOwed));
    double coverage = loan.ltvOnOriginalValue * shareOwed <= INSURED_ABOVE_LTV ? 0 : loan.coverage;
    double loss = shortfall(senior + claim * (1 - coverage), value) - shortfall(senior, value);
    // What a junior lien's collateral does not cover is charged off, whether or not the house is
    // sold.
    return senior > 0
        ? Math.min(1, loss)
        : loss
            / (1
                + Math.exp(
                    -soldLogOdds
                        - soldPerLtv * (Math.min(ltv, 150) - 80)
                        - soldIfRecent * loan.recent));
  }

  /** The mean of max(0, owed - proceeds), for proceeds that have a logistic distribution. */
  private double shortfall(double owed, double value) {
    double scale = value * priceSpread * LOGISTIC_SCALE;
    double z = (owed - value * (1 - discount) * (1 - sellingCost)) / scale;
    return scale * (Math.max(0, z) + Math.log1p(Math.exp(-Math.abs(z))));
  }
}
