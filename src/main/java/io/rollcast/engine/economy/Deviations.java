package io.rollcast.engine.economy;

import java.io.Serializable;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** How far one drawn economy lies from its forecast, in logs, by whole years ahead. */
record Deviations(double[] housePrices, double[] unemployment, double[] mortgageRate)
    implements Serializable {

  /** A year's standard normal shocks: to the nation's prices, the region's, jobs and the rate. */
  static final int SHOCKS = 4;

  /** {@link Random}'s algorithm is fixed by its specification, so a seed's draws never change. */
  static double[] shocks(long seed, int years) {
    Random random = new Random(seed);
    double[] shocks = new double[SHOCKS * years];
    for (int i = 0; i < shocks.length; i++) {
      shocks[i] = random.nextGaussian();
    }
    return shocks;
  }

  /** {@code shock} gives each year's {@link #SHOCKS} in turn. */
  static Deviations of(Volatility laws, int years, IntToDoubleFunction shock) {
    Deviations path =
        new Deviations(new double[years + 1], new double[years + 1], new double[years + 1]);
    double national = Math.sqrt(laws.nationalShare());
    double regional = Math.sqrt(1 - laws.nationalShare());
    double growth = 0;
    for (int year = 1; year <= years; year++) {
      int at = SHOCKS * (year - 1);
      double toPrices = national * shock.applyAsDouble(at) + regional * shock.applyAsDouble(at + 1);
      growth = laws.housePrices().next(growth, 0, toPrices);
      path.housePrices[year] = path.housePrices[year - 1] + growth;
      double before = path.unemployment[year - 1];
      path.unemployment[year] =
          laws.unemployment().next(before, growth, shock.applyAsDouble(at + 2));
      path.mortgageRate[year] =
          laws.mortgageRate()
              .next(
                  path.mortgageRate[year - 1],
                  path.unemployment[year] - before,
                  shock.applyAsDouble(at + 3));
    }
    return path;
  }

  /** Each one's variance: the sum of its squared responses to every shock so far. */
  static Deviations variances(Volatility laws, int years) {
    Deviations sums =
        new Deviations(new double[years + 1], new double[years + 1], new double[years + 1]);
    for (int first = 0; first < SHOCKS * years; first++) {
      int only = first;
      Deviations response = of(laws, years, at -> at == only ? 1 : 0);
      for (int year = 0; year <= years; year++) {
        sums.housePrices[year] += Math.pow(response.housePrices[year], 2);
        sums.unemployment[year] += Math.pow(response.unemployment[year], 2);
        sums.mortgageRate[year] += Math.pow(response.mortgageRate[year], 2);
      }
    }
    return sums;
  }
}
