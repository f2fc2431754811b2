package io.rollcast.engine.reserve;

import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.economy.SimulatedEconomies.Draw;
import io.rollcast.engine.economy.Volatility;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.WeightedQuantiles;
import io.rollcast.engine.reserve.method.PortfolioReserve.EconomicPath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The modelled loss over the simulated economies, in currency units and before adjustments.
 *
 * @param standardError of the mean, from having drawn so few
 * @param withoutSimulation the modelled allowance under the scenarios themselves
 */
public record LossDistribution(
    double standardError,
    List<LossQuantile> quantiles,
    double withoutSimulation,
    Volatility volatility) {

  public record LossQuantile(double probability, double loss) {}

  /**
   * @param byDraw the book's loss in each economy, one scenario's after another's
   * @param concentration the sum of the squares of the states' shares of the balance
   */
  static LossDistribution of(
      SimulatedEconomies economies,
      List<EconomicPath> scenarios,
      double[] byDraw,
      double concentration,
      double central) {
    List<Draw> draws = economies.draws();
    int n = draws.size();
    double[] weights = draws.stream().mapToDouble(Draw::weight).toArray();
    double[] overScenarios = new double[n];
    double[] losses = new double[byDraw.length];
    double[] chances = new double[byDraw.length];
    for (int s = 0; s < scenarios.size(); s++) {
      double[] own = Arrays.copyOfRange(byDraw, s * n, (s + 1) * n);
      Kernels.addScaled(overScenarios, scenarios.get(s).weight(), own, n);
      System.arraycopy(diversified(own, draws, weights, concentration), 0, losses, s * n, n);
      for (int k = 0; k < n; k++) {
        chances[s * n + k] = scenarios.get(s).weight() * weights[k];
      }
    }
    WeightedQuantiles quantiles = new WeightedQuantiles(losses, chances);
    return new LossDistribution(
        standardError(overScenarios, draws, weights, economies.candidates()),
        DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95, 0.99)
            .mapToObj(probability -> new LossQuantile(probability, quantiles.at(probability)))
            .toList(),
        central,
        economies.volatility());
  }

  /**
   * A stratum has one draw, so its variance is judged by how far that lies from the line between
   * its neighbours (Gasser, Sroka and Jennen-Steinmetz, 1986). The candidates' own error is added.
   */
  private static double standardError(
      double[] losses, List<Draw> draws, double[] weights, int candidates) {
    double mean = Kernels.dot(losses, weights, losses.length);
    double variance = 0;
    for (int k = 0; k < losses.length; k++) {
      int at = Math.max(1, Math.min(losses.length - 2, k));
      double before = draws.get(at - 1).harshness();
      double after = draws.get(at + 1).harshness();
      double part = (draws.get(at).harshness() - before) / (after - before);
      double off = losses[at] - (1 - part) * losses[at - 1] - part * losses[at + 1];
      variance +=
          Math.pow(weights[k] * off, 2) / (1 + part * part + (1 - part) * (1 - part))
              + weights[k] * Math.pow(losses[k] - mean, 2) / candidates;
    }
    return Math.sqrt(variance);
  }

  /**
   * Every loan was measured in the one region that each economy draws. That gives any book the
   * right mean, but states stray apart. So the region's part of each loss is shrunk as a sum of
   * independent parts would be, and the mean is kept.
   */
  private static double[] diversified(
      double[] losses, List<Draw> draws, double[] weights, double concentration) {
    if (concentration >= 1 || Arrays.stream(losses).anyMatch(loss -> loss <= 0)) {
      return losses;
    }
    int n = losses.length;
    double[] x = draws.stream().mapToDouble(draw -> Math.log(draw.harshness())).toArray();
    double meanX = Kernels.dot(x, weights, n);
    double elasticity =
        IntStream.range(0, n)
                .mapToDouble(k -> weights[k] * (x[k] - meanX) * Math.log(losses[k]))
                .sum()
            / IntStream.range(0, n).mapToDouble(k -> weights[k] * Math.pow(x[k] - meanX, 2)).sum();
    double power = elasticity * (1 - Math.sqrt(concentration));
    double[] shrunk = new double[n];
    Arrays.setAll(
        shrunk,
        k ->
            losses[k]
                * Math.pow(draws.get(k).nationalHarshness() / draws.get(k).harshness(), power));
    double factor = Kernels.dot(losses, weights, n) / Kernels.dot(shrunk, weights, n);
    return Arrays.stream(shrunk).map(loss -> loss * factor).toArray();
  }
}
