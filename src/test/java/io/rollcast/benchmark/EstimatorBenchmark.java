package io.rollcast.benchmark;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.regression.DesignMatrix;
import io.rollcast.engine.math.regression.DesignRows;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.math.regression.Prior;
import io.rollcast.engine.math.regression.Unidentified;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/**
 * Times the logit's estimator alone, for benchmark/estimator.py, and prints the result as JSON.
 *
 * <p>Arguments: a file of little-endian doubles, column after column with the outcome (0 for the
 * reference) first; its number of columns; and the number of fits.
 */
public final class EstimatorBenchmark {
  private EstimatorBenchmark() {}

  private record Rows(int columns, List<double[][]> held) implements DesignRows {
    @Override
    public int blocks() {
      return held.size();
    }

    @Override
    public void load(int block, DesignBlock into) {
      double[][] values = held.get(block);
      into.size = values[0].length;
      for (int j = 1; j < columns; j++) {
        System.arraycopy(values[j], 0, into.x[j], 0, into.size);
      }
      for (int i = 0; i < into.size; i++) {
        into.outcome[i] = (int) values[0][i];
      }
    }
  }

  public static void main(String[] arguments) throws IOException, Unidentified {
    Rows rows = read(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Workers workers = new Workers(pool, threads);
    List<Double> seconds = new ArrayList<>();
    MultinomialLogit.Fit fit = MultinomialLogit.Fit.CERTAIN;
    for (int run = 0; run < Integer.parseInt(arguments[2]); run++) {
      long start = System.nanoTime();
      fit = fit(rows, workers);
      seconds.add((double) (System.nanoTime() - start) / 1e9);
    }
    pool.shutdown();
    double[][] covariance = fit.covariance();
    System.out.printf(
        "{\"seconds\": %s, \"iterations\": %s, \"estimates\": %s, \"errors\": %s}%n",
        seconds,
        fit.iterations(),
        Arrays.toString(fit.coefficients()),
        IntStream.range(0, covariance.length).mapToObj(p -> Math.sqrt(covariance[p][p])).toList());
  }

  /** From the rows to the estimates and their covariance, as in training. */
  private static MultinomialLogit.Fit fit(Rows rows, Workers workers) throws Unidentified {
    long[] counts = new long[Byte.MAX_VALUE];
    for (double[][] block : rows.held) {
      for (double outcome : block[0]) {
        counts[(int) outcome]++;
      }
    }
    LogitLayout layout =
        new LogitLayout(
            Arrays.stream(counts)
                .skip(1)
                .filter(count -> count > 0)
                .mapToInt(count -> rows.columns)
                .toArray());
    double[] start = new double[layout.parameters()];
    for (int k = 0; k < layout.outcomes(); k++) {
      start[layout.offset(k)] = Math.log((double) counts[k + 1] / (double) counts[0]);
    }
    Prior none = new Prior(new double[start.length], new double[start.length]);
    DesignMatrix design = DesignMatrix.of(rows, workers);
    return new MultinomialLogit(design, Moments.ofColumns(design), layout, none)
        .fit(start, iteration -> {});
  }

  private static Rows read(Path file, int columns) throws IOException {
    DoubleBuffer values =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    int size = values.capacity() / columns;
    List<double[][]> blocks = new ArrayList<>();
    for (int first = 0; first < size; first += DesignBlock.ROWS) {
      double[][] block = new double[columns][Math.min(DesignBlock.ROWS, size - first)];
      for (int j = 0; j < columns; j++) {
        values.get(j * size + first, block[j]);
      }
      blocks.add(block);
    }
    return new Rows(columns, blocks);
  }
}
