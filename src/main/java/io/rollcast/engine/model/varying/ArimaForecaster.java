package io.rollcast.engine.model.varying;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.series.Arima;
import io.rollcast.engine.series.SeriesSummary;
import io.rollcast.engine.state.MonthlyCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An ARIMA model of each cell's share, and then each row rescaled.
 *
 * @param order null to choose one for each cell
 */
public record ArimaForecaster(Arima.@Nullable ArimaOrder order) implements Forecaster {
  private static final int FEWEST = 8;

  @Override
  public int fewestPeriods() {
    return order == null ? FEWEST : Math.max(FEWEST, order.fewestValues());
  }

  /**
   * One move's share.
   *
   * @param model null for a share that never changes, or that could not be fitted
   * @param predictions NaN where there are none
   */
  private record Cell(int to, double[] shares, @Nullable Arima model, double[] predictions) {}

  @Override
  public Fit fit(MonthlyCounts counts, int ahead, Findings findings, Progress progress) {
    Map<Integer, List<Cell>> rows = new TreeMap<>();
    for (int from : counts.statesWithData()) {
      long[][] periods = counts.from(from);
      if (SeriesSummary.of(Shares.series(periods, from)).size() >= fewestPeriods()) {
        List<Cell> cells = new ArrayList<>();
        for (int to : Multinomials.seen(Multinomials.pooled(periods))) {
          progress.report(from / (double) counts.scheme().size(), "Fitting " + findings.name(from));
          cells.add(cell(to, Shares.series(periods, to), ahead));
        }
        rows.put(from, cells);
      }
    }
    return new Cells(rows, counts.scheme().size(), findings);
  }

  private Cell cell(int to, double[] shares, int ahead) {
    SeriesSummary sample = SeriesSummary.of(shares);
    if (!sample.isConstant()) {
      Arima model = order == null ? Arima.choose(shares) : new Arima(shares, order);
      if (model.converged()) {
        return new Cell(to, shares, model, model.predictions(ahead));
      }
    }
    double[] predictions = new double[shares.length + ahead];
    Arrays.fill(predictions, sample.isConstant() ? sample.mean() : Double.NaN);
    return new Cell(to, shares, null, predictions);
  }

  private record Cells(Map<Integer, List<Cell>> rows, int states, Findings findings)
      implements Fit {
    @Override
    public double @Nullable [] row(int period, int from) {
      double[] row = new double[states];
      for (Cell cell : rows.getOrDefault(from, List.of())) {
        double share = cell.predictions()[period];
        if (!(share >= 0)) {
          findings.fallback(
              period,
              from,
              cell.to(),
              share < 0 ? "negative" : "no-fit",
              "the cell's mean over all earlier periods");
          share =
              SeriesSummary.of(Arrays.copyOf(cell.shares(), Math.min(period, cell.shares().length)))
                  .mean();
        }
        row[cell.to()] = share;
      }
      return Shares.rescaled(row);
    }

    /** The variances play no part in the forecasts. */
    @Override
    public double parameters(int from) {
      return rows.getOrDefault(from, List.of()).stream()
          .mapToInt(cell -> cell.model() == null ? 0 : cell.model().order().parameters() - 1)
          .sum();
    }

    @Override
    public void describe(Progress progress) {
      rows.forEach((from, cells) -> cells.forEach(cell -> describe(from, cell)));
    }

    private void describe(int from, Cell cell) {
      Arima model = cell.model();
      if (model != null) {
        findings.arima.add(
            new TimeVariationReport.ArimaCell(
                findings.name(from),
                findings.name(cell.to()),
                List.of(model.order().p(), model.order().d(), model.order().q()),
                model.coefficients(),
                model.variance(),
                model.logLikelihood(),
                model.aicc()));
      }
    }
  }
}
