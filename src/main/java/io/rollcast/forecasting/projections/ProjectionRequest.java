package io.rollcast.forecasting.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.counts.CountedBook;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.projection.IntervalSpec;
import io.rollcast.engine.projection.MoveFactor;
import io.rollcast.engine.projection.StateShares;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputNames;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model, a horizon and one portfolio: a dataset, loans, a count table or a start distribution.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProjectionRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String model,
    @Nullable Integer months,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String asOf,
    @Nullable List<LoanInput> loans,
    @Nullable Map<String, Double> startDistribution,
    @Nullable String countTable,
    @Nullable Integer countTableRevision,
    @Schema(allowableValues = {"moving", "frozen"}) @Nullable String covariates,
    @Nullable String scenario,
    @Nullable Integer scenarioRevision,
    @Nullable Boolean shiftScenario,
    @Nullable Boolean followHistory,
    @Nullable List<MoveMultiplier> multipliers,
    @Nullable List<String> groupBy,
    @Nullable Intervals intervals,
    @Nullable SimulationRequest simulation,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Schema(allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine)
    implements InputNames {

  public ProjectionRequest {
    asOf = WrittenMonth.standard("asOf", asOf);
  }

  /** Scales a move's probability; staying makes up the difference. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record MoveMultiplier(
      @Nullable String from,
      @Nullable String to,
      @Nullable Double factor,
      @Nullable String firstMonth,
      @Nullable String lastMonth) {

    public MoveMultiplier {
      firstMonth = WrittenMonth.opening("firstMonth", firstMonth);
      lastMonth = WrittenMonth.standard("lastMonth", lastMonth);
    }

    MoveFactor read() {
      return new MoveFactor(
          from,
          Require.required("A multiplier's to", to),
          Require.required("factor", factor),
          month("from", firstMonth),
          month("to", lastMonth));
    }
  }

  /** Intervals from the uncertainty of the coefficients. The work grows with the draws. */
  public record Intervals(@Nullable Double level, @Nullable Integer draws, @Nullable Long seed) {
    public IntervalSpec spec() {
      return new IntervalSpec(
          Objects.requireNonNullElse(level, IntervalSpec.DEFAULT.level()),
          Objects.requireNonNullElse(draws, IntervalSpec.DEFAULT.draws()),
          Objects.requireNonNullElse(seed, IntervalSpec.DEFAULT.seed()));
    }

    public Intervals complete() {
      IntervalSpec spec = spec();
      return new Intervals(spec.level(), spec.draws(), spec.seed());
    }
  }

  void checkPortfolio() {
    if (groupBy != null && hasNoLoans()) {
      throw new Refusal(
          "inapplicable-field",
          "groupBy needs loans, which a startDistribution or countTable lacks.");
    }
    if (Stream.of(dataset, loans, startDistribution, countTable).filter(Objects::nonNull).count()
            != 1
        || (dataset == null && datasetRevision != null)
        || (countTable == null && countTableRevision != null)) {
      throw new Refusal(
          "invalid-portfolio",
          "Give exactly one of dataset, loans, countTable and startDistribution. datasetRevision"
              + " goes with a dataset, and countTableRevision with a countTable.");
    }
  }

  boolean hasNoLoans() {
    return startDistribution != null || countTable != null;
  }

  /** Null where the portfolio is one of loans. */
  @Nullable StateShares shares(@Nullable CountedBook counted, Economy series) {
    if (counted != null) {
      return new StateShares(counted.shares(), Months.yearMonth(counted.month()), series);
    }
    return startDistribution == null
        ? null
        : new StateShares(startDistribution, month("asOf", asOf), series);
  }

  private static @Nullable YearMonth month(String field, @Nullable String text) {
    return text == null ? null : Months.yearMonth(Months.parse(field, text));
  }

  /** With its defaults. */
  @Nullable SimulationRequest drawn() {
    return simulation == null ? null : simulation.complete(SimulationRequest.PATHS_FOR_BANDS);
  }

  boolean shifted() {
    return Boolean.TRUE.equals(shiftScenario);
  }

  boolean followsHistory() {
    return Boolean.TRUE.equals(followHistory);
  }

  boolean frozen() {
    return Require.oneOf("covariates", covariates, "moving", "frozen").equals("frozen");
  }
}
