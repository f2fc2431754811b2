package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.reserve.LongRun;
import io.rollcast.engine.reserve.PeerFigure;
import io.rollcast.engine.reserve.stage.Staging;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.forecasting.projections.ProjectionRequest;
import io.rollcast.forecasting.projections.SimulationRequest;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputNames;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What to reserve for, and how. A stored run holds it with every name and revision pinned. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ReserveRequest(
    @Nullable String model,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String asOf,
    @Nullable List<LoanInput> loans,
    @Schema(allowableValues = {"expected-loss", "discounted-cash-flow"}) @Nullable String method,
    @Nullable SeverityChoice severity,
    @Nullable List<PoolRequest> pools,
    @Nullable List<Exclude> exclude,
    @Nullable List<OwnAllowance> individualAllowances,
    @Nullable Double fundingRate,
    @Nullable List<WeightedScenario> scenarios,
    @Nullable Boolean shiftScenario,
    @Nullable Integer forecastMonths,
    @Nullable Integer reversionMonths,
    @Nullable LongRunValues longRun,
    @Nullable SimulationRequest simulation,
    ProjectionRequest.@Nullable Intervals intervals,
    @Nullable List<OwnPeer> peers,
    @Nullable List<Adjustment> adjustments,
    @Nullable List<Purchase> purchases,
    @Nullable ScorecardRequest scorecard,
    @Schema(allowableValues = {"cecl", "ifrs9"}) @Nullable String standard,
    @Nullable StagingRules staging,
    @Nullable Boolean sensitivity,
    @Nullable List<String> groupBy,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Nullable Double ledgerBalance,
    @Nullable Double writeOffs,
    @Nullable Double recoveries,
    @Nullable String writeOffsAfter,
    @Nullable Boolean includeAccruedInterest,
    @Nullable UUID rerunOf,
    @Nullable String note,
    @Schema(allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine)
    implements InputNames {

  public ReserveRequest {
    asOf = WrittenMonth.standard("asOf", asOf);
    writeOffsAfter = WrittenMonth.standard("writeOffsAfter", writeOffsAfter);
  }

  /** Severities are fractions of the balance. Give model, or else fixed, segments or both. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record SeverityChoice(
      @Nullable Double fixed,
      @Nullable List<SegmentSeverity> segments,
      @Nullable String model,
      @Nullable Integer lagMonths,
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

  /** Loans to leave out of the allowance, and why. */
  public record Exclude(
      @Nullable Map<String, TrainingRequest.Condition> filter, @Nullable String reason) {}

  /** One loan's allowance, in currency units, and why. The loan must be on the book. */
  public record OwnAllowance(
      @Nullable String loanId, @Nullable Double allowance, @Nullable String reason) {}

  /** A figure of other lenders', to set the allowance beside. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record OwnPeer(
      @Nullable String loanClass,
      @Nullable String measure,
      @Nullable String who,
      @Nullable String asOf,
      @Nullable Double rate,
      @Nullable String source) {
    public OwnPeer {
      asOf =
          asOf != null && asOf.matches("[0-9]{4}")
              ? asOf
              : WrittenMonth.standard("A peer's asOf", asOf);
    }

    PeerFigure read() {
      return new PeerFigure(
          Objects.requireNonNullElse(loanClass, LoanClass.FIRST_LIEN.key()),
          Objects.requireNonNullElse(measure, PeerFigure.ALLOWANCE),
          Require.required("A peer's who", who),
          Require.required("A peer's asOf", asOf),
          Require.required("A peer's rate", rate),
          Objects.requireNonNullElse(source, "Given with the run"));
    }
  }

  /** When a loan leaves stage 1 of IFRS 9. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record StagingRules(
      @Nullable Integer lateDays,
      @Nullable Integer defaultDays,
      @Nullable Double riskMultiple,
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
      @Nullable Double hpiGrowth,
      @Nullable Double unemployment,
      @Nullable Double mortgageRate,
      @Nullable String since) {
    static @Nullable LongRunValues of(@Nullable LongRun values) {
      return values == null
          ? null
          : new LongRunValues(
              known(values.housePriceGrowth()),
              known(values.unemployment()),
              known(values.mortgageRate()),
              null);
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
      @Nullable Map<String, String> segment,
      @Nullable Double amount,
      @Nullable Double rate,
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
