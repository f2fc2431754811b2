package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.HazardRows;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.RowHazards;
import io.rollcast.engine.model.hazard.SpellRun;
import io.rollcast.engine.model.hazard.Spells;
import java.util.Arrays;
import java.util.List;

/** One thread's sum of {@link HazardLikelihood} over a run of blocks. */
final class HazardPass {
  private final Link link;
  private final HazardLayout layout;
  private final double[] parameters;
  private final int[] widths;
  private final double[] shares;
  private final RowHazards rows;
  private final HazardSums sums;
  private final MissingInformation missing;

  /**
   * By class, cause and row: the hazard, and the derivative of the row's log-likelihood in its log.
   */
  private final double[][][] hazard;

  private final double[][][] residual;

  /**
   * By class and row: the link's two derivatives, and the class's probability given the row's whole
   * loan.
   */
  private final double[][] slope;

  private final double[][] curvature;
  private final double[][] posterior;

  /** By class and loan. */
  private final double[][] logLikelihood;

  private final double[] ofClass;
  private final double[] ofAll;
  private final double[] scratch;
  private final double[] ones;

  /** The widths are, for each cause, the slopes that are estimated. */
  static HazardRows.Statistic<HazardSums> at(
      Link link, HazardLayout layout, int[] widths, double[] parameters) {
    return run -> new HazardPass(link, layout, widths, parameters, run).over(run.blocks());
  }

  private HazardPass(
      Link link, HazardLayout layout, int[] widths, double[] parameters, SpellRun run) {
    this.parameters = parameters;
    this.link = link;
    this.layout = layout;
    this.widths = widths;
    shares = layout.shares(parameters);
    rows = new RowHazards(run, layout, parameters);
    sums = new HazardSums(layout, widths);
    int n = run.longest();
    int classes = layout.classes();
    hazard = new double[classes][layout.causes()][n];
    residual = new double[classes][layout.causes()][n];
    slope = new double[classes][n];
    curvature = new double[classes][n];
    posterior = new double[classes][n];
    logLikelihood = new double[classes][n];
    ofClass = new double[n];
    ofAll = new double[n];
    scratch = new double[n];
    ones = new double[n];
    Arrays.fill(ones, 1);
    missing = new MissingInformation(layout, widths, rows.level, residual, sums.missing);
  }

  private HazardSums over(List<Spells> blocks) {
    for (Spells block : blocks) {
      rows.read(block);
      for (int c = 0; c < shares.length; c++) {
        evaluate(c, block);
      }
      weigh(block);
      for (int k = 0; k < widths.length; k++) {
        addGradient(k, block);
        for (int m = 0; m <= k; m++) {
          addInformation(k, m, block);
        }
      }
    }
    return sums;
  }

  private void evaluate(int c, Spells block) {
    int n = block.size();
    int[] outcome = block.outcome();
    double[] factors = layout.factors(parameters, c);
    double[] total = scratch;
    Arrays.fill(total, 0, n, 0);
    for (int k = 0; k < factors.length; k++) {
      Arrays.fill(hazard[c][k], 0, n, 0);
      Kernels.addScaled(hazard[c][k], factors[k], rows.hazard[k], n);
      Kernels.addScaled(total, 1, hazard[c][k], n);
    }
    for (int loan = 0; loan < block.loans(); loan++) {
      double sum = 0;
      for (int i = block.starts()[loan]; i < block.starts()[loan + 1]; i++) {
        boolean exits = outcome[i] > 0;
        sum += link.log(total[i], exits) + (exits ? Math.log(hazard[c][outcome[i] - 1][i]) : 0);
        slope[c][i] = link.slope(total[i], exits);
        curvature[c][i] = link.curvature(total[i], exits);
      }
      logLikelihood[c][loan] = sum;
    }
    for (int k = 0; k < factors.length; k++) {
      Kernels.multiply(residual[c][k], slope[c], hazard[c][k], n);
    }
    for (int i = 0; i < n; i++) {
      if (outcome[i] > 0) {
        residual[c][outcome[i] - 1][i] += 1;
      }
    }
  }

  /** EM's expectation step. */
  private void weigh(Spells block) {
    double[] logShares = Arrays.stream(shares).map(Math::log).toArray();
    double[] weights = new double[shares.length];
    for (int loan = 0; loan < block.loans(); loan++) {
      for (int c = 0; c < weights.length; c++) {
        weights[c] = logShares[c] + logLikelihood[c][loan];
      }
      sums.logLikelihood += HazardLayout.normalise(weights);
      for (int c = 0; c < weights.length; c++) {
        Arrays.fill(posterior[c], block.starts()[loan], block.starts()[loan + 1], weights[c]);
        if (c > 0) {
          sums.gradient[layout.shareAt(c)] += weights[c] - shares[c];
        }
      }
      if (weights.length > 1) {
        missing.add(block, loan, weights);
      }
    }
    sums.loans += block.loans();
  }

  private void addGradient(int k, Spells block) {
    int n = block.size();
    Arrays.fill(ofAll, 0, n, 0);
    for (int c = 0; c < shares.length; c++) {
      Kernels.addProduct(ofAll, posterior[c], residual[c][k], n);
      if (c > 0) {
        sums.gradient[layout.shiftAt(c, k)] += Kernels.dot(posterior[c], residual[c][k], n);
      }
    }
    addAlong(sums.gradient, k, ofAll, block);
  }

  /**
   * The information between the log hazards of two causes, {@code m <= k}, spread over the
   * parameters of each.
   */
  private void addInformation(int k, int m, Spells block) {
    int n = block.size();
    double own = k == m ? 1 : 0;
    Arrays.fill(ofAll, 0, n, 0);
    for (int c = 0; c < shares.length; c++) {
      double[] weight = posterior[c];
      double[] first = hazard[c][k];
      double[] second = hazard[c][m];
      double[] slopes = slope[c];
      double[] curvatures = curvature[c];
      for (int i = 0; i < n; i++) {
        ofClass[i] = -weight[i] * first[i] * (own * slopes[i] + curvatures[i] * second[i]);
      }
      Kernels.addScaled(ofAll, 1, ofClass, n);
      if (c > 0) {
        sums.complete[layout.shiftAt(c, k)][layout.shiftAt(c, m)] += Kernels.sum(ofClass, n);
        addAlong(sums.complete[layout.shiftAt(c, k)], m, ofClass, block);
        if (m < k) {
          addAlong(sums.complete[layout.shiftAt(c, m)], k, ofClass, block);
        }
      }
    }
    for (int i = 0; i < n; i++) {
      sums.complete[rows.level[k][i]][rows.level[m][i]] += ofAll[i];
    }
    addSlopesByLevels(k, m, block);
    if (m < k) {
      addSlopesByLevels(m, k, block);
    }
    Kernels.addWeightedGram(
        sums.grams[k][m], block.x(), Math.min(widths[k], widths[m]), ofAll, scratch, n);
  }

  private void addSlopesByLevels(int ofSlopes, int ofLevels, Spells block) {
    for (int j = 0; j < widths[ofSlopes]; j++) {
      Kernels.multiply(scratch, ofAll, block.x()[j], block.size());
      addByLevel(sums.complete[layout.slopesAt(ofSlopes) + j], ofLevels, scratch, block.size());
    }
  }

  /**
   * Adds the rows' values, times the derivative of a cause's log hazard in each of its levels and
   * slopes.
   */
  private void addAlong(double[] into, int cause, double[] values, Spells block) {
    addByLevel(into, cause, values, block.size());
    Kernels.addDots(into, layout.slopesAt(cause), values, block.x(), widths[cause], block.size());
  }

  private void addByLevel(double[] into, int cause, double[] values, int n) {
    int[] level = rows.level[cause];
    if (layout.levels()[cause] == 1) {
      into[level[0]] += Kernels.dot(values, ones, n);
      return;
    }
    for (int i = 0; i < n; i++) {
      into[level[i]] += values[i];
    }
  }
}
