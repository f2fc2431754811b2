package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.hazard.HazardRows;
import io.rollcast.engine.model.hazard.Spells;
import java.io.Serializable;

/**
 * One cause's risk sets in a Cox model, as sums by period. Mergeable. In {@code atRisk} and {@code
 * exiting}, row j sums the risk times column j, and the last row the risk alone.
 */
record RiskSets(double[][] atRisk, double[][] exiting, double[] events, double[] exitingCovariates)
    implements Serializable {

  static RiskSets of(HazardRows rows, int cause, double[] slopes) {
    int periods = rows.predictor().baseline().periods();
    int columns = slopes.length;
    return rows.sum(
        2L * periods * columns,
        run -> {
          RiskSets sets =
              new RiskSets(
                  new double[columns + 1][periods],
                  new double[columns + 1][periods],
                  new double[periods],
                  new double[columns]);
          double[] risk = new double[run.longest()];
          run.blocks().forEach(block -> sets.add(block, cause, risk(block, slopes, risk)));
          return sets;
        },
        RiskSets::merge);
  }

  /** Each row's hazard over the baseline's. */
  static double[] risk(Spells block, double[] slopes, double[] into) {
    block.predict(slopes, 0, slopes.length, into);
    for (int i = 0; i < block.size(); i++) {
      into[i] = Math.exp(into[i]);
    }
    return into;
  }

  private void add(Spells block, int cause, double[] risk) {
    int columns = exitingCovariates.length;
    int[] period = block.period();
    for (int j = 0; j < columns; j++) {
      double[] sums = atRisk[j];
      double[] x = block.x()[j];
      for (int i = 0; i < period.length; i++) {
        sums[period[i]] += risk[i] * x[i];
      }
    }
    for (int i = 0; i < period.length; i++) {
      atRisk[columns][period[i]] += risk[i];
      if (block.outcome()[i] == cause + 1) {
        events[period[i]]++;
        exiting[columns][period[i]] += risk[i];
        for (int j = 0; j < columns; j++) {
          exiting[j][period[i]] += risk[i] * block.x()[j][i];
          exitingCovariates[j] += block.x()[j][i];
        }
      }
    }
  }

  private void merge(RiskSets next) {
    Kernels.add(atRisk, next.atRisk);
    Kernels.add(exiting, next.exiting);
    Kernels.add(events, next.events);
    Kernels.add(exitingCovariates, next.exitingCovariates);
  }
}
