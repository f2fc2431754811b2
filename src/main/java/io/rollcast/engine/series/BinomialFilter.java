package io.rollcast.engine.series;

import java.util.Arrays;

/**
 * The score-driven recursion on the logit of events among trials. The scaled score is (y - n p) /
 * sqrt(n p (1 - p)), and 0 in a period with no trials.
 *
 * <p>That score has no bound, so that one shock to a large book would throw the logit far past the
 * month's own rate, and the next month further back. A step therefore stops at the month's own
 * rate, taken with one more trial at p so that it is never 0 or 1.
 */
record BinomialFilter(long[] events, long[] trials) {
  private static final double LARGEST_LOGIT = 30;

  /**
   * A pass through the counts.
   *
   * @param gradient of the log-likelihood, in w, A and B
   * @param rates each period's, from those before it, and then the forecasts
   * @param stopped the steps that stopped at the month's own rate
   */
  record Pass(double logLikelihood, double[] gradient, double[] rates, int stopped) {}

  Pass run(double w, double a, double b, int ahead) {
    double[] rates = new double[events.length + ahead];
    double[] gradient = new double[3];
    double[] slopes = {1, 0, 0};
    double logLikelihood = 0;
    double f = w;
    int stopped = 0;
    for (int t = 0; t < rates.length; t++) {
      if (Math.abs(f) > LARGEST_LOGIT) {
        f = Math.copySign(LARGEST_LOGIT, f);
        Arrays.fill(slopes, 0);
      }
      double odds = Math.exp(f);
      double q = 1 / (1 + odds);
      double p = odds * q;
      rates[t] = p;
      double step = 0;
      double stepInF = 0;
      double stepInA = 0;
      if (t < trials.length && trials[t] > 0) {
        double n = (double) trials[t];
        double y = (double) events[t];
        double surprise = y - n * p;
        logLikelihood += y * f + n * Math.log(q);
        for (int i = 0; i < 3; i++) {
          gradient[i] += surprise * slopes[i];
        }
        double error = Math.sqrt(n * p * q);
        stepInA = surprise / error;
        step = a * stepInA;
        stepInF = -a * (error + stepInA * (q - p) / 2);
        // The distance to the month's own logit is at least this, which spares most logarithms.
        double surelyShort =
            Math.abs(surprise) / ((n + 1) * Math.min(0.25, Math.max(p, (y + p) / (n + 1))));
        if (Math.abs(step) > surelyShort) {
          double room = Math.log((y + p) / (n - y + q)) - f;
          if (Math.abs(step) > Math.abs(room)) {
            step = room;
            stepInF = p * q * (1 / (y + p) + 1 / (n - y + q)) - 1;
            stepInA = 0;
            stopped++;
          }
        }
      }
      slopes[0] = (b + stepInF) * slopes[0] + 1 - b;
      slopes[1] = (b + stepInF) * slopes[1] + stepInA;
      slopes[2] = (b + stepInF) * slopes[2] + f - w;
      f = w + b * (f - w) + step;
    }
    return new Pass(logLikelihood, gradient, rates, stopped);
  }
}
