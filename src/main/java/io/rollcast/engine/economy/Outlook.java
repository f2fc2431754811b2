package io.rollcast.engine.economy;

/**
 * How the economy moves from a projection's start, by months ahead. Element 0 is the start itself,
 * and the last element holds from then on. Each region moves alike from its own starting value.
 *
 * @param housePrices the index over its starting value
 * @param unemployment the change, in percentage points
 * @param mortgageRate the change, in percentage points
 */
public record Outlook(double[] housePrices, double[] unemployment, double[] mortgageRate) {
  public static final Outlook FLAT =
      new Outlook(new double[] {1}, new double[] {0}, new double[] {0});

  public double housePriceFactor(int monthsAhead) {
    return at(housePrices, monthsAhead);
  }

  public double unemploymentChange(int monthsAhead) {
    return at(unemployment, monthsAhead);
  }

  public double mortgageRateChange(int monthsAhead) {
    return at(mortgageRate, monthsAhead);
  }

  /**
   * Of months 1 to {@code monthsAhead}, those in which the mortgage rate has moved less than this.
   */
  public int monthsWithRateChangeBelow(double change, int monthsAhead) {
    int moving = Math.min(monthsAhead, mortgageRate.length - 1);
    int months = mortgageRateChange(monthsAhead) < change ? monthsAhead - moving : 0;
    for (int ahead = 1; ahead <= moving; ahead++) {
      months += mortgageRate[ahead] < change ? 1 : 0;
    }
    return months;
  }

  private static double at(double[] path, int monthsAhead) {
    return path[Math.max(0, Math.min(monthsAhead, path.length - 1))];
  }
}
