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
              "As reported; else originalLtv x (balance / originalBalance) x (house prices at"
                  + " origination / house prices now).",
              (block, row) ->
                  block.openingLtv(row)
                      * block.shareOwed(row)
                      / block.outlook().housePriceFactor(block.monthsAhead()))
          .reading(HOUSE_PRICES);

  static final List<Covariate> ALL =
      List.of(
          CURRENT_LTV,
          Covariate.numeric(
                  "unemployment",
                  PERCENT,
                  MONTHLY,
                  "The unemployment rate of the metro area, else the state, else the nation.",
                  EconomicCovariates::unemployment)
              .reading(UNEMPLOYMENT),
          Covariate.numeric(
                  "unemploymentChange6m",
                  POINTS,
                  MONTHLY,
                  "The change in unemployment over 6 months.",
                  EconomicCovariates::unemploymentChange)
              .reading(UNEMPLOYMENT),
          Covariate.numeric(
                  "hpi",
                  "ratio",
                  MONTHLY,
                  "The house price index of the metro area, else the state, else the nation, over"
                      + " its value in 2000-01.",
                  EconomicCovariates::housePrices)
              .reading(HOUSE_PRICES),
          Covariate.numeric(
                  "hpiChange6m",
                  PERCENT,
                  MONTHLY,
                  "The growth of house prices over 6 months.",
                  EconomicCovariates::housePriceGrowth)
              .reading(HOUSE_PRICES));

  private EconomicCovariates() {}

  private static double unemployment(LoanBlock block, int row) {
    Position at = block.position(row);
    return Math.max(
        0,
        at.region().unemployment().at(at.month())
            + block.outlook().unemploymentChange(block.monthsAhead()));
  }

  private static double unemploymentChange(LoanBlock block, int row) {
    Position at = block.position(row);
    int ahead = block.monthsAhead();
    double published =
        at.region().unemployment().change(at.month() + Math.min(0, ahead - LOOK_BACK), at.month());
    return published
        + block.outlook().unemploymentChange(ahead)
        - block.outlook().unemploymentChange(ahead - LOOK_BACK);
  }

  private static double housePrices(LoanBlock block, int row) {
    Position at = block.position(row);
    return at.region().housePrices().ratio(INDEX_BASE, at.month())
        * block.outlook().housePriceFactor(block.monthsAhead());
  }

  private static double housePriceGrowth(LoanBlock block, int row) {
    Position at = block.position(row);
    int ahead = block.monthsAhead();
    double published =
        at.region().housePrices().ratio(at.month() + Math.min(0, ahead - LOOK_BACK), at.month());
    return 100
        * (published
                * block.outlook().housePriceFactor(ahead)
                / block.outlook().housePriceFactor(ahead - LOOK_BACK)
            - 1);
  }
}
