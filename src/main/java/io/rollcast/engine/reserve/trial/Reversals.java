package io.rollcast.engine.reserve.trial;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.reserve.method.PortfolioReserve.EconomicPath;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where a worse economy gives a lower loss, and says so. Not public API. */
public final class Reversals {
  /** In percentage points, and as a log: less than these is no difference. */
  private static final double UNEMPLOYMENT = 0.1;

  private static final double HOUSE_PRICES = 0.005;

  private Reversals() {}

  /**
   * Whether one path has more unemployment or lower house prices than another, and is no better in
   * the other respect, on average over their forecasts. Interest rates cut both ways, and are not
   * judged.
   */
  public static boolean isWorse(EconomicPath path, EconomicPath than) {
    int months = Math.max(path.forecastMonths(), than.forecastMonths());
    double jobless = 0;
    double cheaper = 0;
    for (int ahead = 1; ahead <= months; ahead++) {
      jobless +=
          (path.outlook().unemploymentChange(ahead) - than.outlook().unemploymentChange(ahead))
              / months;
      cheaper +=
          Math.log(than.outlook().housePriceFactor(ahead) / path.outlook().housePriceFactor(ahead))
              / months;
    }
    return (jobless >= UNEMPLOYMENT && cheaper > -HOUSE_PRICES)
        || (cheaper >= HOUSE_PRICES && jobless > -UNEMPLOYMENT);
  }

  /** By half a cent or more. */
  public static boolean isLower(double allowance, double than) {
    return allowance < than - 0.005;
  }

  /** For each scenario that is worse than another and loses less, the widest such gap. */
  public static List<Warning> among(List<EconomicPath> paths, double[] allowances) {
    List<Warning> warnings = new ArrayList<>();
    for (int s = 0; s < paths.size(); s++) {
      EconomicPath worse = paths.get(s);
      double lost = allowances[s];
      IntStream.range(0, paths.size())
          .filter(other -> isLower(lost, allowances[other]) && isWorse(worse, paths.get(other)))
          .boxed()
          .max(Comparator.comparingDouble(other -> allowances[other]))
          .ifPresent(
              other ->
                  warnings.add(
                      warning(
                          under(worse),
                          lost,
                          under(paths.get(other)),
                          allowances[other],
                          blame(worse, paths.get(other)))));
    }
    return warnings;
  }

  public static String under(EconomicPath path) {
    return "under the scenario " + Refusal.quote(path.name());
  }

  /** {@code worse} and {@code better} each complete "The allowance is 100 ...". */
  public static Warning warning(
      String worse, double lost, String better, double than, String cause) {
    return ReserveMessage.STRESS_LOWERS_LOSS.say(
        Words.money(lost), worse, Words.money(than), better, cause);
  }

  /** The likely cause, where two paths leave their forecasts by the same rules. */
  public static String blame(EconomicPath worse, EconomicPath better) {
    double rates =
        IntStream.rangeClosed(1, worse.forecastMonths())
            .mapToDouble(
                ahead ->
                    worse.outlook().mortgageRateChange(ahead)
                        - better.outlook().mortgageRateChange(ahead))
            .sum();
    return "Do not rely on this model under stress. It may have been trained on history with no"
        + " downturn"
        + (rates < 0
            ? ", or the lower mortgage rate may pay loans off before they can default."
            : ".");
  }
}
