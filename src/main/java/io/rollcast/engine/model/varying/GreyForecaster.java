package io.rollcast.engine.model.varying;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.series.Grey;
import io.rollcast.engine.series.SeriesSummary;
import io.rollcast.engine.state.MonthlyCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lin and Yang's forecast: GM(1,1) on each cell's last periods, and then each row rescaled. Further
 * ahead the window rolls on over the forecasts themselves.
 */
public record GreyForecaster(int window) implements Forecaster {
  @Override
  public int fewestPeriods() {
    return window;
  }

  @Override
  public Fit fit(MonthlyCounts counts, int ahead, Findings findings, Progress progress) {
    return new Rolling(counts, findings);
  }

  private final class Rolling implements Fit {
    private final MonthlyCounts counts;
    private final Findings findings;

    /** By from-state: the forecasts so far, which later windows take in. */
    private final Map<Integer, List<double[]>> forecasts = new HashMap<>();

    Rolling(MonthlyCounts counts, Findings findings) {
      this.counts = counts;
      this.findings = findings;
    }

    @Override
    public double @Nullable [] row(int period, int from) {
      if (period < window) {
        return null;
      }
      // A window with a gap in it has no trend, and the forecasts that follow it have none either.
      int end = Math.min(period, counts.periods());
      long[][] recent = Arrays.copyOfRange(counts.from(from), end - window, end);
      if (Arrays.stream(recent).anyMatch(row -> Multinomials.total(row) == 0)) {
        return overGap(period, from, Multinomials.pooled(recent));
      }
      List<double[]> rows =
          new ArrayList<>(Arrays.stream(recent).map(Multinomials::shares).toList());
      if (period < counts.periods()) {
        return next(rows, period, from);
      }
      List<double[]> rolled = forecasts.computeIfAbsent(from, state -> rows);
      while (rolled.size() <= window + period - end) {
        rolled.add(
            next(
                rolled.subList(rolled.size() - window, rolled.size()),
                end + rolled.size() - window,
                from));
      }
      return rolled.get(window + period - end);
    }

    private double @Nullable [] overGap(int period, int from, long[] pooled) {
      if (Multinomials.total(pooled) == 0) {
        return null;
      }
      findings.fallback(period, from, Findings.WHOLE_ROW, "gap", "the pooled row of the window");
      return Multinomials.shares(pooled);
    }

    private double[] next(List<double[]> rows, int period, int from) {
      double[] row = new double[counts.scheme().size()];
      double[] means = new double[row.length];
      for (int to = 0; to < row.length; to++) {
        int cell = to;
        double[] series = rows.stream().mapToDouble(each -> each[cell]).toArray();
        Grey grey = Grey.fit(series);
        String fault = grey.fault(series);
        means[to] = SeriesSummary.of(series).mean();
        row[to] = fault == null ? grey.next() : means[to];
        if (fault != null) {
          findings.fallback(period, from, to, fault, "the cell's mean over the window");
        }
      }
      double[] rescaled = Shares.rescaled(row);
      if (rescaled == null) {
        findings.fallback(
            period, from, Findings.WHOLE_ROW, "all-zero", "the mean row of the window");
      }
      return rescaled == null ? means : rescaled;
    }

    /** Each forecast rests on earlier periods alone, so its likelihood needs no penalty. */
    @Override
    public double parameters(int from) {
      return 0;
    }
  }
}
