package io.rollcast.engine.covariate;

import static io.rollcast.engine.covariate.Covariate.Motion.BY_STATE;
import static io.rollcast.engine.covariate.Covariate.Motion.MONTHLY;
import static io.rollcast.engine.covariate.LoanCovariates.PERCENT;
import static io.rollcast.engine.economy.PublishedSeries.HOUSE_PRICES;
import static io.rollcast.engine.economy.PublishedSeries.UNEMPLOYMENT;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import java.util.List;

/**
 * Covariates that join a loan to its region's economy. Up to the month in which a block opens they
 * read the published series; after it they follow the block's outlook.
 */
final class EconomicCovariates {

  /** Publishers' bases differ, so each index is divided by its own value in this month. */
  private static final int INDEX_BASE = Months.of(2000, 1);

  static final int LOOK_BACK = 6;
  static final String POINTS = "percentage points";

  static final Covariate CURRENT_LTV =
      currentLtv((block, row) -> LoanCovariates.fact(block, row, LoanFacts::currentLtv));
  static final Covariate SENIOR_LTV = seniorLtv(EconomicCovariates::openingSeniorLtv);
  static final Covariate JOBLESS = unemployment(Double.NaN);
  static final Covariate TWO_YEARS_GROWTH = housePriceGrowth(24, Double.NaN);

  static final List<Covariate> ALL =
      List.of(
          CURRENT_LTV,
          JOBLESS,
          unemploymentChange(LOOK_BACK, Double.NaN),
          unemploymentChange(12, Double.NaN),
          Covariate.numeric(
                  "hpi",
                  "ratio",
                  MONTHLY,
                  "The house price index of the metro area, else the state, else the nation, over"
                      + " its value in 2000-01.",
                  Moving.from(EconomicCovariates::housePrices).times(block -> prices(block, 0)))
              .reading(HOUSE_PRICES),
          housePriceGrowth(LOOK_BACK, Double.NaN),
          TWO_YEARS_GROWTH,
          SENIOR_LTV);

  // These are records so that a block knows one again, however often its covariate is built.

  /** An LTV as the block opens, moved by as much of the published index as the block has passed. */
  private record Ltv(Covariate.NumberAt opening) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      double growth =
          block.publishedMonths() == 0
              ? 1
              : at.region().housePrices().ratio(at.month(), latest(block, at));
      return opening.at(block, row) / DerivedHistory.orElse(growth, 1);
    }
  }

  private record Unemployment(double longRun) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      return DerivedHistory.orElse(at.region().unemployment().at(latest(block, at)), longRun);
    }
  }

  /** Its change in the published part of the last months. */
  private record UnemploymentChange(int months, double unknown) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      return DerivedHistory.orElse(
          at.region().unemployment().change(lookBack(block, at, months), latest(block, at)),
          unknown);
    }
  }

  /** The factor by which prices grew in the published part of the last months. */
  private record Growth(int months, double longRun) implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      int from = lookBack(block, at, months);
      double published = at.region().housePrices().ratio(from, latest(block, at));
      return Double.isNaN(published) && !Double.isNaN(longRun)
          ? Math.pow(1 + longRun / 100, (latest(block, at) - from) / 12.0)
          : published;
    }
  }

  private EconomicCovariates() {}

  static Covariate currentLtv(Covariate.NumberAt opening) {
    return Covariate.numeric(
            "currentLtv",
            PERCENT,
            BY_STATE,
            "As reported; else from collateralValue; else originalLtv x (balance /"
                + " originalBalance) x (house prices at origination / house prices now).",
            Moving.from(new Ltv(opening)).times(block -> 1 / prices(block, 0)).timesShareOwed())
        .reading(HOUSE_PRICES);
  }

  static Covariate seniorLtv(Covariate.NumberAt opening) {
    return Covariate.numeric(
            "seniorLtv",
            PERCENT,
            MONTHLY,
            "What is owed on earlier liens, over the property's value; 0 for a first lien.",
            Moving.from(new Ltv(opening)).times(block -> 1 / prices(block, 0)))
        .reading(HOUSE_PRICES);
  }

  /** {@code longRun}, in percent, stands in where no series reaches; NaN for none. */
  static Covariate unemployment(double longRun) {
    return Covariate.numeric(
            "unemployment",
            PERCENT,
            MONTHLY,
            "The unemployment rate of the metro area, else the state, else the nation.",
            Moving.from(new Unemployment(longRun)).plus(block -> jobless(block, 0)).atLeast(0))
        .reading(UNEMPLOYMENT);
  }

  /** {@code unknown}, in points, stands in where no series reaches; NaN for none. */
  static Covariate unemploymentChange(int months, double unknown) {
    return Covariate.numeric(
            "unemploymentChange" + months + "m",
            POINTS,
            MONTHLY,
            "The change in unemployment over " + months + " months.",
            Moving.from(new UnemploymentChange(months, unknown))
                .settlingAfter(months)
                .plus(block -> jobless(block, 0) - jobless(block, months)))
        .reading(UNEMPLOYMENT);
  }

  /** {@code longRun}, in percent a year, stands in where no series reaches; NaN for none. */
  static Covariate housePriceGrowth(int months, double longRun) {
    return Covariate.numeric(
            "hpiChange" + months + "m",
            PERCENT,
            MONTHLY,
            "The growth of house prices over " + months + " months.",
            // 100 (published x projected - 1), with the published growth taken out.
            Moving.from(new Growth(months, longRun))
                .settlingAfter(months)
                .plus(block -> -prices(block, months) / prices(block, 0))
                .times(block -> 100 * prices(block, 0) / prices(block, months)))
        .reading(HOUSE_PRICES);
  }

  /**
   * The outlook's house prices over their opening value, some months before where the block stands.
   */
  private static double prices(LoanBlock block, int monthsBack) {
    return block.commonMoves().housePriceFactor(block.monthsAhead() - monthsBack);
  }

  /** Its change in unemployment, likewise. */
  private static double jobless(LoanBlock block, int monthsBack) {
    return block.commonMoves().unemploymentChange(block.monthsAhead() - monthsBack);
  }

  private static double openingSeniorLtv(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    return at.isJuniorLien() ? at.seniorShare() * at.loan().currentLtv(at.index()) : 0;
  }

  private static double housePrices(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    return at.region().housePrices().ratio(INDEX_BASE, latest(block, at));
  }

  /** The last month that is read from the published series. */
  private static int latest(LoanBlock block, LoanMonth at) {
    return at.month() + block.publishedMonths();
  }

  /** Where the published part of the last months begins. */
  private static int lookBack(LoanBlock block, LoanMonth at, int months) {
    return Math.min(latest(block, at), at.month() + block.monthsAhead() - months);
  }
}
