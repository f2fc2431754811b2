package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A multinomial logit's posterior, by Polya-Gamma Gibbs sampling. The augmentation is binomial, so
 * outcomes are sampled one at a time, each against the log-sum-exp of the others.
 *
 * @param fit the posterior's mean and covariance, and the log-likelihood at that mean
 * @param lower each coefficient's 2.5% quantile
 * @param upper each coefficient's 97.5% quantile
 * @param effectiveDraws of the coefficient that mixed worst
 */
public record LogitPosterior(
    MultinomialLogit.Fit fit, double[] lower, double[] upper, double effectiveDraws) {
  /**
   * Samples from the mode on, after a burn-in of a fifth of the draws.
   *
   * @param onDraw told the share done; may throw to cancel
   */
  public static LogitPosterior sample(
      MultinomialLogit model,
      MultinomialLogit.Fit mode,
      int draws,
      long seed,
      DoubleConsumer onDraw) {
    LogitLayout layout = model.layout;
    List<DesignBlock> blocks = model.rows.blocks();
    RandomGenerator random = new Well19937c(seed);
    double[] beta = model.scale.fromNatural(layout, mode.coefficients());
    double[][] kept = new double[draws][];
    int burnIn = draws / 5;
    for (int draw = -burnIn; draw < draws; draw++) {
      onDraw.accept((draw + burnIn) / (double) (draws + burnIn));
      for (int k = 0; k < layout.outcomes(); k++) {
        update(model, blocks, k, beta, random);
      }
      if (draw >= 0) {
        kept[draw] = model.scale.toNatural(layout, beta);
      }
    }

    double[][] chains = new double[beta.length][];
    Arrays.setAll(chains, p -> Arrays.stream(kept).mapToDouble(each -> each[p]).toArray());
    double[] mean =
        Arrays.stream(chains).mapToDouble(chain -> Kernels.sum(chain, draws) / draws).toArray();
    double logLikelihood =
        LogitStatistics.of(model.rows, layout, model.scale.fromNatural(layout, mean))
            .logLikelihood();
    return new LogitPosterior(
        mode.with(mean, new Covariance(kept).getCovarianceMatrix().getData(), logLikelihood),
        quantiles(chains, 2.5),
        quantiles(chains, 97.5),
        Arrays.stream(chains).mapToDouble(LogitPosterior::effectiveSize).min().orElse(draws));
  }

  private static void update(
      MultinomialLogit model,
      List<DesignBlock> blocks,
      int outcome,
      double[] beta,
      RandomGenerator random) {
    int width = model.layout.widths()[outcome];
    int at = model.layout.offset(outcome);
    double[] gram = new double[width * (width + 1) / 2];
    double[] target = new double[width];
    double[][] logOdds = new double[model.layout.outcomes()][DesignBlock.ROWS];
    double[] omega = new double[DesignBlock.ROWS];
    double[] working = new double[DesignBlock.ROWS];
    for (DesignBlock block : blocks) {
      model.layout.logOdds(beta, block.x, block.size, logOdds);
      for (int i = 0; i < block.size; i++) {
        double offset = 0;
        for (int k = 0; k < logOdds.length; k++) {
          offset =
              k == outcome
                  ? offset
                  : Math.max(offset, logOdds[k][i])
                      + Math.log1p(Math.exp(-Math.abs(offset - logOdds[k][i])));
        }
        omega[i] = PolyaGamma.draw(logOdds[outcome][i] - offset, random);
        working[i] = (block.outcome[i] == outcome + 1 ? 0.5 : -0.5) + omega[i] * offset;
      }
      Kernels.addDots(target, 0, working, block.x, width, block.size);
      Kernels.addWeightedGram(gram, block.x, width, omega, working, block.size);
    }
    double[][] precision = new double[width][];
    for (int j = 0; j < width; j++) {
      precision[j] = Arrays.copyOfRange(gram, j * (j + 1) / 2, (j + 1) * (j + 2) / 2);
      precision[j][j] += model.prior.precision()[at + j];
      target[j] += model.prior.precision()[at + j] * model.prior.mean()[at + j];
    }
    try {
      Information information = new Information(precision);
      double[] noise =
          information.solveTransposed(
              DoubleStream.generate(random::nextGaussian).limit(width).toArray());
      System.arraycopy(Kernels.moved(information.solve(target), noise, 1), 0, beta, at, width);
    } catch (Information.Singular e) {
      throw new IllegalStateException("The mode exists, so the columns are independent", e);
    }
  }

  private static double[] quantiles(double[][] chains, double percent) {
    return Arrays.stream(chains)
        .mapToDouble(chain -> new Percentile(percent).evaluate(chain))
        .toArray();
  }

  /** The draws over the sum of their autocorrelations, cut off where those first reach 0. */
  private static double effectiveSize(double[] chain) {
    int n = chain.length;
    double mean = Kernels.sum(chain, n) / n;
    double[] centred = Arrays.stream(chain).map(value -> value - mean).toArray();
    double variance = Kernels.dot(centred, centred, n);
    double time = 1;
    for (int lag = 1; lag < n / 2; lag++) {
      double correlation =
          Kernels.dot(centred, Arrays.copyOfRange(centred, lag, n), n - lag) / variance;
      if (!(correlation > 0)) {
        break;
      }
      time += 2 * correlation;
    }
    return n / time;
  }
}
