package io.rollcast.engine.covariate;

import static io.rollcast.engine.covariate.Covariate.Motion.BY_STATE;
import static io.rollcast.engine.covariate.Covariate.Motion.FIXED;
import static io.rollcast.engine.covariate.Covariate.Motion.MONTHLY;
import static io.rollcast.engine.covariate.EconomicCovariates.POINTS;
import static io.rollcast.engine.covariate.LoanCovariates.fact;
import static io.rollcast.engine.economy.PublishedSeries.HOUSE_PRICES;
import static io.rollcast.engine.economy.PublishedSeries.MORTGAGE_RATE;

import io.rollcast.engine.contract.LevelPayment;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/** What the borrower's two options are worth: to refinance, and to hand back the keys. */
final class OptionCovariates {
  static final String NEGATIVE_EQUITY = "negativeEquityProbability";
  static final String LIKELY_NEGATIVE_EQUITY = "negativeEquityLikely";

  private static final double LIKELY = 0.9;

  static final List<Covariate> ALL =
      List.of(
          Covariate.numeric(
                  "refinanceIncentive",
                  POINTS,
                  MONTHLY,
                  "The note rate minus the market mortgage rate.",
                  new Incentive())
              .reading(MORTGAGE_RATE),
          Covariate.numeric(
                  "burnout",
                  "months",
                  MONTHLY,
                  "Months since origination with a refinance incentive over 0.5.",
                  new Burnout())
              .reading(MORTGAGE_RATE),
          Covariate.numeric(
                  "spreadAtOrigination",
                  POINTS,
                  FIXED,
                  "The original note rate minus the market rate at origination.",
                  (block, row) ->
                      fact(block, row, LoanFacts::originalRate)
                          - fact(block, row, LoanFacts::marketRateAtOrigination))
              .reading(MORTGAGE_RATE),
          Covariate.numeric(
                  "marketValue",
                  "per 100 of balance",
                  MONTHLY,
                  "The remaining instalments, discounted at the market rate.",
                  OptionCovariates::marketValue)
              .reading(MORTGAGE_RATE),
          negativeEquity(Catalogue.DEFAULT_VOLATILITY),
          likelyNegativeEquity(Catalogue.DEFAULT_VOLATILITY));

  /** A whole column reads the published rates once, and not in every month. */
  private static final class Incentive implements Covariate.NumberAt {
    private final Covariate.NumberAt published =
        (block, row) -> publishedRate(block, row, block.monthsAhead());

    @Override
    public double at(LoanBlock block, int row) {
      return incentive(block, row, block.monthsAhead());
    }

    @Override
    public void fill(LoanBlock block, double[] into) {
      double[] rates = block.opening(published, 0, into);
      double change = block.commonMoves().mortgageRateChange(block.monthsAhead());
      for (int row = 0; row < into.length; row++) {
        into[row] = block.noteRate(row, block.monthsAhead()) - Math.max(0, rates[row] + change);
      }
    }
  }

  /** The count so far, and the chances since the block opened. */
  private static final class Burnout implements Covariate.NumberAt {
    private final Covariate.NumberAt soFar = (block, row) -> fact(block, row, LoanFacts::burnout);
    private final Covariate.NumberAt opening = (block, row) -> incentive(block, row, 0);

    @Override
    public double at(LoanBlock block, int row) {
      return soFar.at(block, row)
          + (block.monthsAhead() == 0 ? 0 : chances(block, row, opening.at(block, row)));
    }

    @Override
    public void fill(LoanBlock block, double[] into) {
      double[] counts = block.opening(soFar, 0, into);
      if (block.monthsAhead() > 0) {
        double[] incentives = block.opening(opening, 0, into);
        for (int row = 0; row < into.length; row++) {
          into[row] = counts[row] + chances(block, row, incentives[row]);
        }
      }
    }

    private static int chances(LoanBlock block, int row, double openingIncentive) {
      if (block.outlook().published() || block.isAdjustable(row)) {
        return block.countUpTo(
            row, ahead -> incentive(block, row, ahead) > LoanFacts.WORTH_REFINANCING + 1e-9);
      }
      double room = openingIncentive - LoanFacts.WORTH_REFINANCING - 1e-9;
      return block.countUpTo(row, ahead -> block.outlook().mortgageRateChange(ahead) < room);
    }
  }

  private OptionCovariates() {}

  /**
   * One house's log price strays from its index as a random walk; the volatility is percent a year.
   */
  static Covariate negativeEquity(double volatility) {
    return Covariate.numeric(
            NEGATIVE_EQUITY,
            "probability",
            BY_STATE,
            "The normal probability that the house is worth less than the balance, given the"
                + " current LTV, the loan's age and housePriceVolatility.",
            (block, row) -> {
              double years = Math.max(1, LoanCovariates.LOAN_AGE.number().at(block, row)) / 12;
              double z =
                  Math.log(EconomicCovariates.CURRENT_LTV.number().at(block, row) / 100)
                      / (volatility / 100 * Math.sqrt(years));
              return Double.isNaN(z) ? z : Erf.erfc(-z / Math.sqrt(2)) / 2;
            })
        .reading(HOUSE_PRICES);
  }

  static Covariate likelyNegativeEquity(double volatility) {
    Covariate.NumberAt probability = negativeEquity(volatility).number();
    return Covariate.flag(
            LIKELY_NEGATIVE_EQUITY,
            BY_STATE,
            "negativeEquityProbability is over 0.9.",
            (block, row) -> {
              double p = probability.at(block, row);
              return Double.isNaN(p) ? p : p > LIKELY ? 1 : 0;
            })
        .reading(HOUSE_PRICES);
  }

  private static double publishedRate(LoanBlock block, int row, int monthsAhead) {
    LoanMonth at = block.position(row);
    return at.region()
        .mortgageRate()
        .at(at.month() + (block.outlook().published() ? monthsAhead : 0));
  }

  private static double marketRate(LoanBlock block, int row, int monthsAhead) {
    return Math.max(
        0,
        publishedRate(block, row, monthsAhead)
            + block.commonMoves().mortgageRateChange(monthsAhead));
  }

  private static double incentive(LoanBlock block, int row, int monthsAhead) {
    return block.noteRate(row, monthsAhead) - marketRate(block, row, monthsAhead);
  }

  private static double marketValue(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    double market = marketRate(block, row, block.monthsAhead());
    if (at.loan().hasTerms(at.index())) {
      return block.schedule(row).price(market, at.monthsBehind() + block.monthsAhead());
    }
    LevelPayment level =
        new LevelPayment(
            fact(block, row, LoanFacts::rate), fact(block, row, LoanFacts::instalmentsLeft));
    return level.price(market, block.monthsAhead());
  }
}
