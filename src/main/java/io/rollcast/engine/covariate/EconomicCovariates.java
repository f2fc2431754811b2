package io.rollcast.engine.covariate;

import static io.rollcast.engine.covariate.Covariate.Motion.BY_STATE;
import static io.rollcast.engine.covariate.Covariate.Motion.MONTHLY;
import static io.rollcast.engine.covariate.LoanCovariates.PERCENT;
import static io.rollcast.engine.economy.PublishedSeries.HOUSE_PRICES;
import static io.rollcast.engine.economy.PublishedSeries.UNEMPLOYMENT;

import io.rollcast.engine.Months;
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
      Covariate.numeric(
              "currentLtv",
              PERCENT,
              BY_STATE,
              "As reported; else from collateralValue; else originalLtv x (balance /"
                  + " originalBalance) x (house prices at origination / house prices now).",
              Moving.from((block, row) -> LoanCovariates.fact(block, row, LoanFacts::currentLtv))
                  .times(block -> 1 / prices(block, 0))
                  .timesShareOwed())
          .reading(HOUSE_PRICES);

  static final List<Covariate> ALL =
      List.of(
          CURRENT_LTV,
          Covariate.numeric(
                  "unemployment",
                  PERCENT,
                  MONTHLY,
                  "The unemployment rate of the metro area, else the state, else the nation.",
                  Moving.from(EconomicCovariates::unemployment)
                      .plus(block -> jobless(block, 0))
                      .atLeast(0))
              .reading(UNEMPLOYMENT),
          Covariate.numeric(
                  "unemploymentChange6m",
                  POINTS,
                  MONTHLY,
                  "The change in unemployment over 6 months.",
                  Moving.from(EconomicCovariates::unemploymentChange)
                      .settlingAfter(LOOK_BACK)
                      .plus(block -> jobless(block, 0) - jobless(block, LOOK_BACK)))
              .reading(UNEMPLOYMENT),
          Covariate.numeric(
                  "hpi",
                  "ratio",
                  MONTHLY,
                  "The house price index of the metro area, else the state, else the nation, over"
                      + " its value in 2000-01.",
                  Moving.from(EconomicCovariates::housePrices).times(block -> prices(block, 0)))
              .reading(HOUSE_PRICES),
          Covariate.numeric(
                  "hpiChange6m",
                  PERCENT,
                  MONTHLY,
                  "The growth of house prices over 6 months.",
                  // 100 (published x projected - 1), with the published growth taken out.
                  Moving.from(EconomicCovariates::housePriceGrowth)
                      .settlingAfter(LOOK_BACK)
                      .plus(block -> -prices(block, LOOK_BACK) / prices(block, 0))
                      .times(block -> 100 * prices(block, 0) / prices(block, LOOK_BACK)))
              .reading(HOUSE_PRICES));

  private EconomicCovariates() {}

  /**
   * The outlook's house prices over their opening value, some months before where the block stands.
   */
  private static double prices(LoanBlock block, int monthsBack) {
    return block.outlook().housePriceFactor(block.monthsAhead() - monthsBack);
  }

  /** Its change in unemployment, likewise. */
  private static double jobless(LoanBlock block, int monthsBack) {
    return block.outlook().unemploymentChange(block.monthsAhead() - monthsBack);
  }

  private static double unemployment(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    return at.region().unemployment().at(at.month());
  }

  private static double housePrices(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    return at.region().housePrices().ratio(INDEX_BASE, at.month());
  }

  private static double unemploymentChange(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    return at.region().unemployment().change(lookBack(block, at), at.month());
  }

  private static double housePriceGrowth(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    return at.region().housePrices().ratio(lookBack(block, at), at.month());
  }

  /** Where the published part of the last 6 months begins. */
  private static int lookBack(LoanBlock block, LoanMonth at) {
    return at.month() + Math.min(0, block.monthsAhead() - LOOK_BACK);
  }
}
