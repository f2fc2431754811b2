package io.rollcast.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.cluster.ComputeBackends;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.projection.block.Multiplier;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.loans.LoanInput;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A model, a horizon and one portfolio: a dataset, loans, or a start distribution. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProjectionRequest(
    @Schema(
            description = "A name (its champion), name@alias or name/version",
            requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable String model,
    @Schema(description = "By default, until the last loan has matured") @Nullable Integer months,
    @Nullable String dataset,
    @Schema(description = "The latest by default") @Nullable Integer datasetRevision,
    @Schema(
            description =
                "The month to start from; the dataset's last by default. For a startDistribution"
                    + " under a matrix that changes over time, the month after its training")
        @Nullable String asOf,
    @Schema(description = "All in one month") @Nullable List<LoanInput> loans,
    @Schema(description = "Shares by state, summing to 1; for a model with no covariates")
        @Nullable Map<String, Double> startDistribution,
    @Schema(
            description =
                "frozen holds every covariate and balance still, which gives the matrix power",
            allowableValues = {"moving", "frozen"})
        @Nullable String covariates,
    @Schema(description = "A stored scenario; without one the economy stays as it is at asOf")
        @Nullable String scenario,
    @Schema(description = "The latest by default") @Nullable Integer scenarioRevision,
    @Schema(description = "Moves the scenario's dated paths so that they start at asOf")
        @Nullable Boolean shiftScenario,
    @Nullable List<MoveMultiplier> multipliers,
    @Schema(
            description =
                "state, covariates, attributes, or bands such as band(currentLtv, 80, 100)")
        @Nullable List<String> groupBy,
    @Nullable Intervals intervals,
    @Schema(description = "The macro series to read; the model's by default")
        @Nullable String economy,
    @Schema(description = "The latest by default") @Nullable Integer macroRevision,
    @Schema(
            description = ComputeBackends.DESCRIPTION,
            allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine) {

  /** Scales a move's probability; staying makes up the difference. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record MoveMultiplier(
      @Schema(description = "Every live state by default") @Nullable String from,
      @Nullable String to,
      @Nullable Double factor,
      @Schema(description = "The first month in which the scaled moves end")
          @Nullable String firstMonth,
      @Nullable String lastMonth) {

    Multiplier resolve(StateScheme scheme, int asOf) {
      int source = from == null ? Multiplier.ANY : scheme.requireLive(from);
      int target = scheme.require(Require.required("A multiplier's to", to));
      if (source == target) {
        throw new Refusal(
            "invalid-value",
            "A multiplier scales a move out of a state, and staying in "
                + to
                + " makes up the difference. Scale the moves instead.");
      }
      if (asOf == Months.NONE && (firstMonth != null || lastMonth != null)) {
        throw new Refusal("missing-field", "asOf is required for a multiplier with months.");
      }
      Period period = Period.parse(firstMonth, lastMonth);
      if (lastMonth != null && period.last() <= asOf) {
        throw new Refusal(
            "invalid-period",
            "A multiplier ends in "
                + lastMonth
                + ", and the first projected month is after "
                + Months.format(asOf)
                + ".");
      }
      return new Multiplier(
          source,
          target,
          Require.between("factor", Require.required("factor", factor), 0, 1000),
          firstMonth == null ? 0 : period.first() - asOf,
          lastMonth == null ? Integer.MAX_VALUE : period.last() - asOf);
    }
  }

  /** Intervals from the uncertainty of the coefficients. The work grows with the draws. */
  public record Intervals(
      @Schema(description = "0.9 by default") @Nullable Double level,
      @Schema(description = "100 by default") @Nullable Integer draws,
      @Schema(description = "1 by default") @Nullable Long seed) {
    Intervals complete() {
      return new Intervals(
          Require.between("intervals.level", Objects.requireNonNullElse(level, 0.9), 0.5, 0.99),
          (int)
              Require.between("intervals.draws", Objects.requireNonNullElse(draws, 100), 20, 1000),
          Objects.requireNonNullElse(seed, 1L));
    }
  }

  boolean frozen() {
    return Require.oneOf("covariates", covariates, "moving", "frozen").equals("frozen");
  }
}
