package io.rollcast.reserves;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.revision.Ledger;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import io.rollcast.engine.reserve.LongRun;
import io.rollcast.engine.reserve.stage.Staging;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.files.cells.WrittenMonth;
import io.rollcast.inputs.InputNames;
import io.rollcast.loans.LoanInput;
import io.rollcast.platform.StoredJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What to reserve for, and how. A stored run holds it with every name and revision pinned. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReserveRequest(
    @Schema(description = "A name (its champion), name@alias or name/version; reference by default")
        @Nullable String model,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Schema(description = "The dataset's last month, or the loans' month, by default")
        @Nullable String asOf,
    @Schema(description = "In place of a dataset; all in one month")
        @Nullable List<LoanInput> loans,
    @Schema(allowableValues = {"expected-loss", "discounted-cash-flow"}) @Nullable String method,
    @Schema(
            description =
                "Without one, it is estimated from the dataset's own resolved defaults; with no"
                    + " model either, it is the reference's")
        @Nullable SeverityChoice severity,
    @Schema(
            description =
                "A loan is in the first whose filter it passes at asOf; one pool by default")
        @Nullable List<PoolRequest> pools,
    @Schema(description = "Named loans, each with an allowance in place of its pool's")
        @Nullable List<OwnAllowance> individualAllowances,
    @Schema(
            description =
                "The share of undrawn credit expected to be drawn, in pools that give none")
        @Nullable Double fundingRate,
    @Schema(
            description =
                "Their weights sum to 1. Without any, the forecast is the economy as at asOf.")
        @Nullable List<WeightedScenario> scenarios,
    @Schema(description = "Moves the scenarios' dated paths so that they start at asOf")
        @Nullable Boolean shiftScenario,
    @Schema(
            description =
                "How long the forecast is followed; each scenario's own length by default")
        @Nullable Integer forecastMonths,
    @Schema(
            description =
                "How long the straight line to the long run takes; 12 by default, and 0 for at"
                    + " once")
        @Nullable Integer reversionMonths,
    @Schema(description = "In place of the national series' means up to asOf")
        @Nullable LongRunValues longRun,
    @Nullable List<Adjustment> adjustments,
    @Schema(description = "Qualitative factors by pool, each with a rating and a reason")
        @Nullable ScorecardRequest scorecard,
    @Schema(
            description =
                "cecl by default. Under ifrs9, loans are put in stages and losses are discounted",
            allowableValues = {"cecl", "ifrs9"})
        @Nullable String standard,
    @Schema(description = "For ifrs9: when a loan changes stage") @Nullable StagingRules staging,
    @Schema(
            description =
                "Also moves each main assumption up and down, measuring the book up to 16 times"
                    + " more")
        @Nullable Boolean sensitivity,
    @Schema(
            description =
                "state, covariates, attributes, or bands such as band(currentLtv, 80, 100)")
        @Nullable List<String> groupBy,
    @Schema(description = "The macro series to read; the model's by default")
        @Nullable String economy,
    @Nullable Integer macroRevision,
    @Schema(description = Ledger.DESCRIPTION) @Nullable Double ledgerBalance,
    @Schema(
            description =
                "Whether a default also loses each loan's accruedInterest; false by default")
        @Nullable Boolean includeAccruedInterest,
    @Schema(
            description =
                "Set by a rerun of an earlier release's run, so that it says why it differs")
        @Nullable UUID rerunOf,
    @Schema(description = "Free text, kept with the run") @Nullable String note,
    @Schema(
            description = ComputeBackends.DESCRIPTION,
            allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine)
    implements InputNames {

  public ReserveRequest {
    asOf = WrittenMonth.standard("asOf", asOf);
  }

  /** Severities are fractions of the balance. Give model, or else fixed, segments or both. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record SeverityChoice(
      @Schema(description = "With segments: for the loans in none of them") @Nullable Double fixed,
      @Schema(description = "A loan takes the first that it is in")
          @Nullable List<SegmentSeverity> segments,
      @Schema(description = "A fitted severity model: name (its latest version) or name/version")
          @Nullable String model,
      @Schema(description = "From default to recovery; a fitted model's own, or else 0, by default")
          @Nullable Integer lagMonths,
      @Schema(description = "For loans already in default, in place of the above")
          @Nullable Double inDefault) {
    static final SeverityChoice ESTIMATED = new SeverityChoice(null, null, null, null, null);

    boolean estimated() {
      return model == null && !given();
    }

    boolean given() {
      return fixed != null || segments != null;
    }
  }

  /** A segment is fields, written as in groupBy, with the value or band that each must have. */
  public record SegmentSeverity(@Nullable Map<String, String> segment, @Nullable Double severity) {}

  /** One loan's allowance, in currency units, and why. The loan must be on the book. */
  public record OwnAllowance(
      @Nullable String loanId, @Nullable Double allowance, @Nullable String reason) {}

  /** When a loan leaves stage 1 of IFRS 9. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record StagingRules(
      @Schema(description = "Days past due from which a loan is in stage 2; 30 by default")
          @Nullable Integer lateDays,
      @Schema(description = "Days past due from which it is in stage 3; 90 by default")
          @Nullable Integer defaultDays,
      @Schema(
              description =
                  "Stage 2 starts when lifetime default risk is this many times what was expected"
                      + " at origination; 2 by default")
          @Nullable Double riskMultiple,
      @Schema(
              description =
                  "Flags or attributes that put a loan in stage 2 when set; forbearance by default")
          @Nullable List<String> flags) {
    static StagingRules of(Staging rules) {
      return new StagingRules(
          rules.lateDays(), rules.defaultDays(), rules.riskMultiple(), rules.flags());
    }
  }

  /** A stored scenario, and its probability. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record WeightedScenario(
      @Nullable String name, @Nullable Double weight, @Nullable Integer revision) {}

  /** In percent; house price growth is a year's. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record LongRunValues(
      @Nullable Double hpiGrowth, @Nullable Double unemployment, @Nullable Double mortgageRate) {
    static @Nullable LongRunValues of(@Nullable LongRun values) {
      return values == null
          ? null
          : new LongRunValues(
              known(values.housePriceGrowth()),
              known(values.unemployment()),
              known(values.mortgageRate()));
    }

    private static @Nullable Double known(double value) {
      return Double.isNaN(value) ? null : value;
    }
  }

  /**
   * A qualitative adjustment: an amount, or a rate on the segment's balance. Either may be
   * negative.
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Adjustment(
      @Schema(description = "The whole portfolio by default") @Nullable Map<String, String> segment,
      @Nullable Double amount,
      @Schema(description = "A fraction") @Nullable Double rate,
      @Nullable String reason) {}

  LossBasis measuredBy() {
    return Require.oneOf(
                "method",
                method,
                LossBasis.EXPECTED_LOSS.key(),
                LossBasis.DISCOUNTED_CASH_FLOW.key())
            .equals(LossBasis.EXPECTED_LOSS.key())
        ? LossBasis.EXPECTED_LOSS
        : LossBasis.DISCOUNTED_CASH_FLOW;
  }

  SeverityChoice severityChoice() {
    return Objects.requireNonNullElse(severity, SeverityChoice.ESTIMATED);
  }

  /** Null under CECL. */
  @Nullable Staging stagedBy() {
    if (Require.oneOf("standard", standard, "cecl", "ifrs9").equals("cecl")) {
      Require.absent("staging", staging, "unless standard is ifrs9");
      return null;
    }
    Staging usual = Staging.USUAL;
    return staging == null
        ? usual
        : new Staging(
            Objects.requireNonNullElse(staging.lateDays(), usual.lateDays()),
            Objects.requireNonNullElse(staging.defaultDays(), usual.defaultDays()),
            Objects.requireNonNullElse(staging.riskMultiple(), usual.riskMultiple()),
            Objects.requireNonNullElse(staging.flags(), usual.flags()));
  }

  /** Never empty. */
  public List<PoolRequest> poolsOrWholeBook() {
    return pools == null ? List.of(PoolRequest.WHOLE_BOOK) : pools;
  }

  /** A pool's own severity, or else the run's. */
  public SeverityChoice severityOf(PoolRequest pool) {
    return Objects.requireNonNullElse(pool.severity(), severityChoice());
  }

  int month() {
    return Months.parse("asOf", Require.required("asOf", asOf));
  }

  /** This request with some fields replaced. */
  ReserveRequest with(Map<String, ?> fields) {
    return StoredJson.merge(this, fields, ReserveRequest.class);
  }
}
