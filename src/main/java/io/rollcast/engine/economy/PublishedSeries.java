package io.rollcast.engine.economy;

/**
 * A macro series as one file gives it.
 *
 * @param name {@link #HOUSE_PRICES}, {@link #UNEMPLOYMENT}, {@link #MORTGAGE_RATE} or the file's
 *     own
 * @param region {@link #NATION}, a state's postal code, a metro area's five digits, or the file's
 *     own
 * @param source the kind of file: fred, fhfa, bls, federal-reserve, table, ...
 * @param step months from one value to the next: 1 or 3; weekly and daily data come averaged
 * @param firstMonth the first month of the first value's period
 * @param values NaN for a gap; never at either end
 */
public record PublishedSeries(
    String name, String region, String source, int step, int firstMonth, double[] values) {
  /** An index on any base. */
  public static final String HOUSE_PRICES = "hpi";

  /** In percent. */
  public static final String UNEMPLOYMENT = "unemployment";

  /** The 30-year fixed market rate, in percent. */
  public static final String MORTGAGE_RATE = "mortgageRate";

  public static final String NATION = "US";

  /**
   * The source of the stress-test tables, which are coarser than the series that they summarise.
   */
  public static final String FEDERAL_RESERVE = "federal-reserve";

  public PublishedSeries {
    if (values.length == 0 || Double.isNaN(values[0]) || Double.isNaN(values[values.length - 1])) {
      throw new IllegalArgumentException("A series starts and ends with a value");
    }
  }

  /** The last month of the last value's period. */
  public int lastMonth() {
    return firstMonth + values.length * step - 1;
  }
}
