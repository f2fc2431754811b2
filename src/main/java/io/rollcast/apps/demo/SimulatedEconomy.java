package io.rollcast.apps.demo;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.PublishedSeries;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A simulated economy with a housing boom, a bust from 2007 and a recovery. Each state swings by
 * its own multiple of the national cycle, plus noise. Values are rounded as its file writes them.
 */
public final class SimulatedEconomy {
  static final int FIRST = Months.of(1999, 1);
  static final int LAST = Months.of(2019, 12);
  static final List<String> STATES = List.of("CA", "FL", "AZ", "NY", "IL", "GA", "OH", "TX");

  private static final double[] SWING = {1.7, 1.8, 1.9, 0.8, 1.0, 1.0, 0.6, 0.3};

  /** Pairs of a year and a level, joined by straight lines. House prices are logs above trend. */
  private static final double[] HOUSE_PRICE_CYCLE = {
    1999, 0, 2003, 0.06, 2006.5, 0.24, 2007.5, 0.2, 2009.2, -0.04, 2011.8, -0.17, 2015, -0.08, 2020,
    0
  };

  private static final double[] UNEMPLOYMENT = {
    1999, 4.3, 2003.5, 6, 2007.3, 4.5, 2009.8, 9.9, 2012, 8.4, 2015.5, 5.3, 2020, 3.7
  };
  private static final double[] MORTGAGE_RATE = {
    1999, 7.2, 2003.4, 5.4, 2006.5, 6.6, 2008.6, 6.3, 2009.3, 5, 2012.9, 3.5, 2013.7, 4.5, 2016.6,
    3.6, 2018.8, 4.8, 2020, 3.8
  };
  private static final double HOUSE_PRICE_TREND = 0.033;

  /** By state, with the nation last, then by month. */
  private final double[][] housePrices = new double[STATES.size() + 1][LAST - FIRST + 1];

  private final double[][] unemployment = new double[STATES.size() + 1][LAST - FIRST + 1];
  private final double[] mortgageRate = new double[LAST - FIRST + 1];

  public SimulatedEconomy(long seed) {
    Random random = new Random(seed);
    for (int region = 0; region <= STATES.size(); region++) {
      double swing = region < SWING.length ? SWING[region] : 1;
      double priceNoise = 0;
      double jobsNoise = 0;
      for (int i = 0; i < mortgageRate.length; i++) {
        double year = (FIRST + i) / 12.0;
        priceNoise = 0.98 * priceNoise + 0.004 * random.nextGaussian();
        jobsNoise = 0.97 * jobsNoise + 0.15 * random.nextGaussian();
        housePrices[region][i] =
            cents(
                100
                    * Math.exp(
                        HOUSE_PRICE_TREND * i / 12
                            + swing * along(HOUSE_PRICE_CYCLE, year)
                            + priceNoise));
        unemployment[region][i] =
            cents(
                Math.max(2, 5 + (0.6 + 0.4 * swing) * (along(UNEMPLOYMENT, year) - 5) + jobsNoise));
      }
    }
    Arrays.setAll(
        mortgageRate,
        i -> cents(along(MORTGAGE_RATE, (FIRST + i) / 12.0) + 0.08 * random.nextGaussian()));
  }

  double housePrices(int state, int month) {
    return housePrices[state][month - FIRST];
  }

  double unemployment(int state, int month) {
    return unemployment[state][month - FIRST];
  }

  double mortgageRate(int month) {
    return mortgageRate[month - FIRST];
  }

  /** Writes the long table that POST /macro/imports reads. */
  public void write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("series,region,month,value\n");
      for (int region = 0; region <= STATES.size(); region++) {
        String name = region < STATES.size() ? STATES.get(region) : PublishedSeries.NATION;
        write(out, PublishedSeries.HOUSE_PRICES, name, housePrices[region]);
        write(out, PublishedSeries.UNEMPLOYMENT, name, unemployment[region]);
      }
      write(out, PublishedSeries.MORTGAGE_RATE, PublishedSeries.NATION, mortgageRate);
    }
  }

  private static void write(Writer out, String series, String region, double[] values)
      throws IOException {
    for (int i = 0; i < values.length; i++) {
      out.write(series + "," + region + "," + Months.format(FIRST + i) + "," + values[i] + "\n");
    }
  }

  private static double along(double[] points, double year) {
    int at = 0;
    while (at + 4 < points.length && points[at + 2] <= year) {
      at += 2;
    }
    return points[at + 1]
        + (points[at + 3] - points[at + 1]) * (year - points[at]) / (points[at + 2] - points[at]);
  }

  static double cents(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
