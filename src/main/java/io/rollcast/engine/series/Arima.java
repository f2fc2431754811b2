package io.rollcast.engine.series;

import io.rollcast.engine.math.optimise.BfgsSolver;
import io.rollcast.engine.math.optimise.Curvature;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An ARIMA model fitted by exact maximum likelihood, with a mean if it is not differenced. The
 * search is over partial autocorrelations, so that it stays stationary and invertible (Jones,
 * 1980).
 */
public final class Arima {
  /** The largest p and q that {@link #choose} tries. */
  private static final int SEARCHED = 2;

  /** The 5% point of the KPSS test of a constant level. */
  private static final double KPSS_CRITICAL = 0.463;

  /** A partial autocorrelation beyond this is a unit root in all but name. */
  private static final double NEAR_UNIT = 0.99;

  /** Autoregressive terms, differences and moving-average terms. */
  public record ArimaOrder(int p, int d, int q) implements Serializable {
    /** With the variance. */
    public int parameters() {
      return p + q + (d == 0 ? 2 : 1);
    }

    /** The fewest known values that a fit needs: two for each parameter, and more for AICc. */
    public int fewestValues() {
      return d + 2 * parameters() + 2;
    }
  }

  private final ArimaOrder order;
  private final SeriesSummary sample;
  private final double[] standardised;
  private final BfgsSolver minimum;
  private final ArimaFilter.Pass pass;

  /** Fits a series that is not constant. */
  public Arima(double[] series, ArimaOrder order) {
    this.order = order;
    sample = SeriesSummary.of(series);
    standardised = sample.standardise(series);
    List<double[]> starts = new ArrayList<>();
    starts.add(new double[order.parameters() - 1]);
    if (order.p() > 0 && order.q() > 0) {
      // At zero the two polynomials cancel, and the search may leave along the wrong ridge.
      double[] persistent = new double[order.parameters() - 1];
      persistent[0] = 1;
      persistent[order.p()] = 0.6;
      starts.add(persistent);
    }
    minimum = BfgsSolver.best(this::misfit, starts, 1e-9);
    pass = run(minimum.point(), standardised);
  }

  /**
   * Differences once if the KPSS test rejects a constant level, and then takes the p and q with the
   * least AICc, as Hyndman and Khandakar (2008) do.
   */
  public static Arima choose(double[] series) {
    double[] known = SeriesSummary.known(series);
    int d = kpss(known) > KPSS_CRITICAL ? 1 : 0;
    Arima best = new Arima(series, new ArimaOrder(0, d, 0));
    for (int p = 0; p <= SEARCHED; p++) {
      for (int q = p == 0 ? 1 : 0; q <= SEARCHED; q++) {
        ArimaOrder order = new ArimaOrder(p, d, q);
        if (order.fewestValues() <= known.length) {
          Arima fit = new Arima(series, order);
          best = fit.converged() && !fit.nearUnitRoot() && fit.aicc() < best.aicc() ? fit : best;
        }
      }
    }
    return best;
  }

  /** With Bartlett weights over trunc(3 sqrt(n) / 13) lags, as in R's forecast package. */
  static double kpss(double[] values) {
    int n = values.length;
    double[] errors = SeriesSummary.of(values).standardise(values);
    int lags = (int) (3 * Math.sqrt(n) / 13);
    double sum = 0;
    double squaredSums = 0;
    double longRun = 0;
    for (int t = 0; t < n; t++) {
      sum += errors[t];
      squaredSums += sum * sum;
      for (int lag = 0; lag <= Math.min(lags, t); lag++) {
        longRun += (lag == 0 ? 1 : 2 * (1 - lag / (lags + 1.0))) * errors[t] * errors[t - lag];
      }
    }
    return squaredSums / (n * longRun);
  }

  public ArimaOrder order() {
    return order;
  }

  /** False too where gaps leave the differences too few values. */
  public boolean converged() {
    return minimum.converged() && pass.observations() > order.parameters() + 1;
  }

  public double logLikelihood() {
    return pass.logLikelihood() - pass.observations() * Math.log(sample.deviation());
  }

  /** Of the innovations. */
  public double variance() {
    return pass.variance() * sample.deviation() * sample.deviation();
  }

  public double aicc() {
    return SeriesSummary.aicc(logLikelihood(), order.parameters(), pass.observations());
  }

  /** Each period's prediction from those before it, and then the forecasts. NaN where none. */
  public double[] predictions(int ahead) {
    return Arrays.stream(
            run(minimum.point(), SeriesSummary.extended(standardised, ahead)).predictions())
        .map(value -> sample.mean() + sample.deviation() * value)
        .toArray();
  }

  /** Named and signed as in R: ar1, ma1, mean. */
  public List<SeriesParameter> coefficients() {
    List<String> names = new ArrayList<>();
    IntStream.rangeClosed(1, order.p()).forEach(lag -> names.add("ar" + lag));
    IntStream.rangeClosed(1, order.q()).forEach(lag -> names.add("ma" + lag));
    if (order.d() == 0) {
      names.add("mean");
    }
    double[] point = minimum.point();
    return SeriesParameter.all(
        names,
        natural(point),
        nearUnitRoot()
            ? null
            : Curvature.standardErrors(this::misfit, point, index -> true, this::natural));
  }

  private boolean nearUnitRoot() {
    return Arrays.stream(minimum.point(), 0, order.p() + order.q())
        .anyMatch(value -> Math.abs(Math.tanh(value)) > NEAR_UNIT);
  }

  private double[] natural(double[] point) {
    double[] natural = Arrays.copyOf(ar(point), point.length);
    System.arraycopy(ma(point), 0, natural, order.p(), order.q());
    if (order.d() == 0) {
      natural[point.length - 1] = sample.mean() + sample.deviation() * point[point.length - 1];
    }
    return natural;
  }

  private double misfit(double[] point) {
    return -run(point, standardised).logLikelihood();
  }

  private ArimaFilter.Pass run(double[] point, double[] series) {
    return new ArimaFilter(ar(point), ma(point), order.d())
        .run(series, order.d() == 0 ? point[point.length - 1] : 0);
  }

  private double[] ar(double[] point) {
    return polynomial(point, 0, order.p(), 1);
  }

  private double[] ma(double[] point) {
    return polynomial(point, order.p(), order.q(), -1);
  }

  /** The Durbin-Levinson recursion, from partial autocorrelations on the whole line. */
  private static double[] polynomial(double[] point, int first, int terms, double sign) {
    double[] coefficients = new double[terms];
    for (int k = 0; k < terms; k++) {
      double partial = (1 - 1e-7) * Math.tanh(point[first + k]);
      double[] earlier = coefficients.clone();
      for (int j = 0; j < k; j++) {
        coefficients[j] -= sign * partial * earlier[k - 1 - j];
      }
      coefficients[k] = sign * partial;
    }
    return coefficients;
  }
}
