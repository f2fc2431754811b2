package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.BlockEconomy;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.WarnsOfStates;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.ProjectionMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A matrix for each observed state of the economy.
 *
 * @param history the indicator's series as it stood in training, for an economy that lacks it
 * @param thresholds rising; a value on one belongs to the regime above
 * @param counts by regime, from-state and to-state
 * @param regimeOfPeriod of each trained period from {@code firstMonth} on; {@link #UNKNOWN} in a
 *     gap
 * @param periodCounts those periods' own counts
 */
public record RegimeModel(
    StateScheme scheme,
    int stepMonths,
    Indicator indicator,
    Series history,
    double[] thresholds,
    long[][][] counts,
    long[][] pooled,
    int firstMonth,
    int[] regimeOfPeriod,
    long[][][] periodCounts,
    List<EmptyState> emptyStates)
    implements WarnsOfStates, Dated {

  static final int UNKNOWN = -1;

  /** Keeps 5.3 - 0.3 from falling short of a threshold of 5. */
  private static final double ROUNDING = 1e-9;

  static int regime(double value, double[] thresholds) {
    return Double.isNaN(value)
        ? UNKNOWN
        : (int)
            Arrays.stream(thresholds).filter(threshold -> value >= threshold - ROUNDING).count();
  }

  @Override
  public Economy followed(Economy economy) {
    Series series = Objects.requireNonNullElse(indicator.in(economy), history);
    return new Economy(
        List.of(
            new PublishedSeries(
                indicator.series(),
                PublishedSeries.NATION,
                "",
                1,
                series.firstMonth(),
                series.values())),
        Map.of());
  }

  @Override
  public int nextMonth() {
    return firstMonth + periodCounts.length * stepMonths;
  }

  @Override
  public Set<String> series() {
    return Set.of(indicator.series());
  }

  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    EmptyState empty = EmptyState.at(emptyStates, from);
    if (empty == null) {
      DatedRows.fill(block, into, loan -> row(loan, block, from));
    } else {
      empty.probabilities(this, block, into);
    }
  }

  /** A trained month that is asked about as it was, not as projected, leaves its own counts out. */
  private double[] row(LoanMonth loan, LoanBlock block, int from) {
    int regime = regime(loan, block);
    int period = Math.floorDiv(DatedRows.asOf(this, loan) - firstMonth, stepMonths);
    boolean trained = block.monthsAhead() == 0 && period >= 0 && period < periodCounts.length;
    long[] none = new long[scheme.size()];
    long[] own = trained ? periodCounts[period][from] : none;
    long[] ownInRegime = trained && regimeOfPeriod[period] == regime ? own : none;
    return regime == UNKNOWN
            || Multinomials.total(counts[regime][from]) == Multinomials.total(ownInRegime)
        ? CountMatrix.without(pooled[from], own, from)
        : CountMatrix.without(counts[regime][from], ownInRegime, from);
  }

  private int regime(LoanMonth loan, LoanBlock block) {
    return regime(
        BlockEconomy.value(indicator, seriesFor(loan), DatedRows.asOf(this, loan), block),
        thresholds);
  }

  private Series seriesFor(LoanMonth loan) {
    return Objects.requireNonNullElse(indicator.in(loan.region().whole()), history);
  }

  /** A regime's matrix, in which a row without transitions is the pooled one. */
  double[][] matrix(int regime) {
    long[][] rows = new long[pooled.length][];
    Arrays.setAll(
        rows,
        from -> regime == UNKNOWN || lacks(regime, from) ? pooled[from] : counts[regime][from]);
    return CountMatrix.of(scheme, rows);
  }

  private boolean lacks(int regime, int from) {
    return Multinomials.total(counts[regime][from]) == 0;
  }

  /** "below 0", "0 to 2" or "2 and above". */
  String name(int regime) {
    if (regime == thresholds.length) {
      return Words.number(thresholds[regime - 1]) + " and above";
    }
    return (regime == 0 ? "below " : Words.number(thresholds[regime - 1]) + " to ")
        + Words.number(thresholds[regime]);
  }

  @Override
  public @Nullable Warning warning(int state) {
    Warning empty = DatedRows.caveat(scheme, emptyStates, state);
    List<String> lacking =
        IntStream.range(0, counts.length)
            .filter(regime -> lacks(regime, state))
            .mapToObj(regime -> "'" + name(regime) + "'")
            .toList();
    if (empty != null || lacking.isEmpty()) {
      return empty;
    }
    return FitMessage.STATE_EMPTY_IN_REGIME.say(
        scheme.state(state).name(), String.join(" or ", lacking));
  }

  @Override
  public void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {
    DatedRows.warn(block, sink, loan -> warnings(loan, block));
  }

  private List<Warning> warnings(LoanMonth loan, LoanBlock block) {
    List<Warning> warnings = new ArrayList<>();
    String name = "The " + indicator.series() + " series";
    int regime = regime(loan, block);
    if (regime == UNKNOWN) {
      warnings.add(MacroMessage.REGIME_SERIES_STARTS_LATE.say(name));
    } else if (DatedRows.isUndated(loan)) {
      warnings.add(ProjectionMessage.MATRIX_OF_REGIME.say(name(regime)));
    }
    if (!DatedRows.isUndated(loan) && indicator.in(loan.region().whole()) == null) {
      warnings.add(MacroMessage.REGIME_SERIES_ABSENT.say(name));
    }
    int last = seriesFor(loan).lastMonth();
    if (last < DatedRows.asOf(this, loan)) {
      warnings.add(MacroMessage.REGIME_SERIES_ENDS.say(name, Months.format(last)));
    }
    return warnings;
  }
}
