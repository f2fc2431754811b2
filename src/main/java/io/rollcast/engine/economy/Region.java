package io.rollcast.engine.economy;

/**
 * The economy as one loan meets it.
 *
 * @param whole for a series that does not depend on where the loan is
 */
public record Region(
    Regional housePrices, Regional unemployment, Regional mortgageRate, Economy whole) {
  /** One of the three, by its series' name. */
  public Regional indicator(String series) {
    return switch (series) {
      case PublishedSeries.HOUSE_PRICES -> housePrices;
      case PublishedSeries.UNEMPLOYMENT -> unemployment;
      case PublishedSeries.MORTGAGE_RATE -> mortgageRate;
      default -> throw new IllegalArgumentException(series);
    };
  }
}
