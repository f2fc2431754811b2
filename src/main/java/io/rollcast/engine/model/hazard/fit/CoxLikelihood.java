package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.math.linear.Gram;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.model.hazard.HazardRows;
import io.rollcast.engine.model.hazard.SpellRun;
import io.rollcast.engine.model.hazard.Spells;
import io.rollcast.engine.model.hazard.Ties;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One cause's partial likelihood. Each row is at risk for exactly one period, so the risk sets are
 * sums by period, and nothing is sorted. A first pass gives those sums; a second gives the
 * information, with each row weighted by its expected exits.
 *
 * @param columns all the design's, or none
 */
record CoxLikelihood(HazardRows rows, int cause, int columns, Ties ties, double ridge)
    implements PenalisedLikelihood {
  /**
   * A term whose variance within the risk sets is this share of its whole is a function of age
   * alone.
   */
  private static final double NO_VARIANCE = 1e-11;

  /**
   * One period's sums over its tied exits. Efron takes the share f of the exiting loans' risk out
   * of the denominator D for each.
   *
   * @param logs of D
   * @param inverse of f to the power 0 and 1, over D
   * @param inverseSquare of f to the power 0, 1 and 2, over D squared
   */
  private record Denominators(double logs, double[] inverse, double[] inverseSquare)
      implements Serializable {}

  @Override
  public Local at(double[] slopes) {
    int exit = cause + 1;
    RiskSets sets = RiskSets.of(rows, cause, slopes);
    Denominators[] denominators = denominators(sets);
    double[] gram = rows.sum(0, run -> gram(run, exit, slopes, denominators), Kernels::add);
    double logLikelihood =
        Kernels.dot(sets.exitingCovariates(), slopes, columns)
            - Arrays.stream(denominators).mapToDouble(Denominators::logs).sum();
    double[] gradient = sets.exitingCovariates();
    double[][] information = new double[columns][columns];
    for (int i = 0; i < columns; i++) {
      double[] all = sets.atRisk()[i];
      double[] exiting = sets.exiting()[i];
      for (int t = 0; t < all.length; t++) {
        gradient[i] -=
            all[t] * denominators[t].inverse()[0] - exiting[t] * denominators[t].inverse()[1];
      }
      for (int j = 0; j <= i; j++) {
        double value = Gram.entry(gram, i, j);
        for (int t = 0; t < all.length; t++) {
          double[] square = denominators[t].inverseSquare();
          value -=
              sets.atRisk()[j][t] * (square[0] * all[t] - square[1] * exiting[t])
                  + sets.exiting()[j][t] * (square[2] * exiting[t] - square[1] * all[t]);
        }
        information[i][j] = i == j && value < NO_VARIANCE * Gram.entry(gram, i, i) ? 0 : value;
        information[j][i] = information[i][j];
      }
    }
    return new Local(logLikelihood, logLikelihood, gradient, information, new double[0][])
        .ridge(slopes, IntStream.range(0, columns).toArray(), ridge);
  }

  /**
   * By period: Breslow's or Efron's baseline hazard at the covariates' means, and then the total
   * risk of the loans at risk.
   */
  double[][] baseline(double[] slopes) {
    RiskSets sets = RiskSets.of(rows, cause, slopes);
    return new double[][] {
      Arrays.stream(denominators(sets)).mapToDouble(each -> each.inverse()[0]).toArray(),
      sets.atRisk()[columns]
    };
  }

  private Denominators[] denominators(RiskSets sets) {
    Denominators[] all = new Denominators[sets.events().length];
    for (int t = 0; t < all.length; t++) {
      double logs = 0;
      double[] inverse = new double[2];
      double[] square = new double[3];
      for (int exit = 0; exit < sets.events()[t]; exit++) {
        double f = ties == Ties.EFRON ? exit / sets.events()[t] : 0;
        double denominator = sets.atRisk()[columns][t] - f * sets.exiting()[columns][t];
        double reciprocal = 1 / denominator;
        logs += Math.log(denominator);
        inverse[0] += reciprocal;
        inverse[1] += f * reciprocal;
        square[0] += reciprocal * reciprocal;
        square[1] += f * reciprocal * reciprocal;
        square[2] += f * f * reciprocal * reciprocal;
      }
      all[t] = new Denominators(logs, inverse, square);
    }
    return all;
  }

  private static double[] gram(
      SpellRun run, int exit, double[] slopes, Denominators[] denominators) {
    int columns = slopes.length;
    double[] packed = Gram.packed(columns);
    double[] weight = new double[run.longest()];
    double[] scratch = new double[weight.length];
    double[] hazard = Arrays.stream(denominators).mapToDouble(each -> each.inverse()[0]).toArray();
    for (Spells block : run.blocks()) {
      RiskSets.risk(block, slopes, weight);
      for (int i = 0; i < block.size(); i++) {
        int t = block.period()[i];
        weight[i] *=
            block.outcome()[i] == exit ? hazard[t] - denominators[t].inverse()[1] : hazard[t];
      }
      Kernels.addWeightedGram(packed, block.x(), columns, weight, scratch, block.size());
    }
    return packed;
  }
}
