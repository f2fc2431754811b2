package io.rollcast.engine.math.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.SharedData;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.math.linear.DesignBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultinomialLogitTest {
  /** Rows held in arrays; {@code x} leaves out the constant. */
  record Table(double[][] x, int[] y) implements DesignRows {
    @Override
    public int columns() {
      return x[0].length + 1;
    }

    @Override
    public int blocks() {
      return (y.length + DesignBlock.ROWS - 1) / DesignBlock.ROWS;
    }

    @Override
    public void load(int block, DesignBlock into) {
      int start = block * DesignBlock.ROWS;
      into.size = Math.min(DesignBlock.ROWS, y.length - start);
      for (int i = 0; i < into.size; i++) {
        into.outcome[i] = y[start + i];
        for (int j = 1; j < columns(); j++) {
          into.x[j][i] = x[start + i][j - 1];
        }
      }
    }

    static Table random(int rows, int covariates, int outcomes, long seed) {
      Random random = new Random(seed);
      double[][] x =
          Stream.generate(
                  () -> DoubleStream.generate(random::nextGaussian).limit(covariates).toArray())
              .limit(rows)
              .toArray(double[][]::new);
      return new Table(
          x,
          IntStream.range(0, rows)
              .map(i -> x[i][0] + random.nextGaussian() > 1 ? 1 : random.nextInt(outcomes))
              .toArray());
    }

    DesignMatrix matrix() {
      return DesignMatrix.of(this, Workers.CALLING_THREAD);
    }

    MultinomialLogit.Fit fit(LogitLayout layout, double ridge, Workers workers)
        throws Unidentified {
      DesignMatrix design = DesignMatrix.of(this, workers);
      return new MultinomialLogit(
              design, Moments.ofColumns(design), layout, Prior.ridge(layout, column -> ridge))
          .fit(new double[layout.parameters()], iteration -> {});
    }
  }

  /**
   * 2 events in 10 at x = 0 and 6 in 10 at x = 1: Woolf's log odds ratio and its standard error.
   */
  @Test
  void aTwoByTwoTableWorkedByHand() throws Unidentified {
    double[][] x =
        IntStream.range(0, 20)
            .mapToObj(i -> new double[] {i < 10 ? 0 : 1})
            .toArray(double[][]::new);
    int[] y = IntStream.range(0, 20).map(i -> i < 2 || i >= 14 ? 1 : 0).toArray();

    MultinomialLogit.Fit fit =
        new Table(x, y).fit(new LogitLayout(new int[] {2}), 0, Workers.CALLING_THREAD);

    assertThat(fit.coefficients())
        .containsExactly(new double[] {Math.log(2 / 8.0), Math.log(6)}, within(1e-9));
    assertThat(fit.covariance()[1][1])
        .isCloseTo(1 / 2.0 + 1 / 8.0 + 1 / 6.0 + 1 / 4.0, within(1e-6));
  }

  @Test
  void theElectionStudyGivesItsPublishedLikelihood() throws IOException, Unidentified {
    List<double[]> rows =
        Files.readAllLines(SharedData.file("textbook/anes96.csv")).stream()
            .skip(1)
            .map(line -> Stream.of(line.split("\t", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    Table table =
        new Table(
            rows.stream()
                .map(r -> new double[] {Math.log(r[0] + 0.1), r[2], r[6], r[7], r[8]})
                .toArray(double[][]::new),
            rows.stream().mapToInt(r -> (int) r[5]).toArray());

    assertThat(
            table
                .fit(new LogitLayout(new int[] {6, 6, 6, 6, 6, 6}), 0, Workers.CALLING_THREAD)
                .logLikelihood())
        .isCloseTo(-1461.922747, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void derivativesMatchFiniteDifferences(long seed) {
    Table table = Table.random(700, 6, 4, seed);
    LogitLayout layout = new LogitLayout(new int[] {7, 1, 7});
    double[] beta = new Random(seed).doubles(layout.parameters(), -1, 1).toArray();
    LogitStatistics at = LogitStatistics.of(table.matrix(), layout, beta);
    double h = 1e-5;

    for (int p = 0; p < beta.length; p++) {
      double[] up = beta.clone();
      double[] down = beta.clone();
      up[p] += h;
      down[p] -= h;
      LogitStatistics above = LogitStatistics.of(table.matrix(), layout, up);
      LogitStatistics below = LogitStatistics.of(table.matrix(), layout, down);
      assertThat(at.gradient()[p])
          .isCloseTo((above.logLikelihood() - below.logLikelihood()) / (2 * h), within(1e-6));
      for (int q = 0; q < beta.length; q++) {
        assertThat(at.information()[p][q])
            .isCloseTo((below.gradient()[q] - above.gradient()[q]) / (2 * h), within(1e-6));
      }
    }
  }

  /** From a start that is not flat, every step is Newton's own. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shortCutsOnManyRowsLeadToNewtonsOwnFit(boolean sampleMisleads) throws Unidentified {
    Table table = Table.random(513 * DesignBlock.ROWS, 3, 3, 8);
    for (int i = 0; sampleMisleads && i < table.y().length; i++) {
      table.x()[i][0] *= i / DesignBlock.ROWS % 16 == 0 ? -0.1 : 1;
    }
    LogitLayout layout = new LogitLayout(new int[] {4, 4});
    double[] tilted = new double[layout.parameters()];
    tilted[1] = 0.01;
    MultinomialLogit.Fit plain =
        new MultinomialLogit(
                table.matrix(),
                Moments.ofColumns(table.matrix()),
                layout,
                Prior.ridge(layout, column -> 2))
            .fit(tilted, iteration -> {});

    MultinomialLogit.Fit fit = table.fit(layout, 2, Workers.CALLING_THREAD);

    assertThat(fit.converged()).isTrue();
    assertThat(fit.coefficients()).containsExactly(plain.coefficients(), within(1e-12));
    for (int p = 0; p < tilted.length; p++) {
      assertThat(fit.covariance()[p][p] / plain.covariance()[p][p]).isCloseTo(1, within(1e-7));
    }
  }

  @Test
  void theRidgeBalancesTheGradientOnTheStandardisedScale() throws Unidentified {
    Table table = Table.random(300, 1, 2, 4);
    Arrays.stream(table.x()).forEach(row -> row[0] = 700 + 50 * row[0]);
    LogitLayout layout = new LogitLayout(new int[] {2});
    double variance = Math.pow(Moments.ofColumns(table.matrix())[1].standardDeviation(), 2);

    double[] beta = table.fit(layout, 20, Workers.CALLING_THREAD).coefficients();

    assertThat(LogitStatistics.of(table.matrix(), layout, beta).gradient())
        .containsExactly(new double[] {0, 20 * variance * beta[1]}, within(1e-6));
  }

  @Test
  void resultsAreTheSameBitsOnAnyNumberOfThreads() throws Unidentified {
    Table table = Table.random(50_000, 5, 3, 5);
    LogitLayout layout = new LogitLayout(new int[] {6, 6});
    ExecutorService pool = Executors.newFixedThreadPool(5);
    try {
      MultinomialLogit.Fit alone = table.fit(layout, 1, Workers.CALLING_THREAD);
      MultinomialLogit.Fit shared = table.fit(layout, 1, new Workers(pool, 5));
      assertThat(shared.coefficients()).containsExactly(alone.coefficients());
      assertThat(shared.covariance()).isDeepEqualTo(alone.covariance());
    } finally {
      pool.shutdown();
    }
  }
}
