package io.rollcast.reserves;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.reserve.PoolReserve;
import io.rollcast.engine.reserve.ReserveLine;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.scorecard.PoolScore;
import io.rollcast.engine.reserve.stage.StageReserve;
import io.rollcast.engine.reserve.trial.AssumptionEffect;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.warning.Touched;
import io.rollcast.warnings.Book;
import io.rollcast.warnings.RankedWarning;
import io.rollcast.warnings.Ranker;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An allowance for credit losses, and where it sits. Amounts are not rounded, so every table adds
 * up.
 */
public record ReserveReport(
    UUID id,
    String model,
    int version,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    String economy,
    int macroRevision,
    String asOf,
    String method,
    List<String> warnings,
    @Schema(description = RankedWarning.LIST) List<RankedWarning> rankedWarnings,
    long loans,
    double balance,
    @Schema(description = "Weighted over the scenarios") double modelled,
    @Schema(description = "The qualitative adjustments") double adjustment,
    @Schema(description = "modelled plus adjustment") double allowance,
    @Schema(description = "The allowance over the balance") @Nullable Double coverage,
    @Schema(
            description =
                "The allowance over the balance that is 90 or more days past due or in default")
        @Nullable Double nonPerformingCoverage,
    @Schema(
            description =
                "With none asked for, there is one. A run stored before there were pools lacks this"
                    + " and the next")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<PoolReport> pools,
    @Schema(
            description =
                "commitment is the undrawn credit that cannot be cancelled, expectedFunding the"
                    + " part expected to be drawn, and liability the loss on that, which is no part"
                    + " of allowance")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        PoolReserve.@Nullable Unfunded unfunded,
    @Schema(
            description =
                "Under ifrs9: stages 1 to 3, which sum to the totals. loansByCause counts loans by"
                    + " why they are there")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<StageReserve> stages,
    @Schema(
            description =
                "For each rated pool: its modelled allowance, its mild and severe bounds, its score"
                    + " from -1 to 1, and the amount, which is the score times the distance to a"
                    + " bound and is part of adjustment")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<PoolScore> scorecard,
    @Schema(
            description =
                "If asked for: the allowance with one assumption changed at a time, and its"
                    + " difference from this one")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<AssumptionEffect> sensitivity,
    List<ScenarioResult> scenarios,
    int reversionMonths,
    @Schema(description = "What the economy reverts to; null if it does not")
        ReserveRequest.@Nullable LongRunValues longRun,
    int lagMonths,
    @Schema(description = "The fitted severity, if one was used; with pools, the first")
        @Nullable SeverityFit severityFit,
    List<ReserveResult.AppliedAdjustment> adjustments,
    Reconciliation reconciliation,
    @Schema(description = "Loans on the book with no allowance, by reason; loansUrl lists each")
        List<Exclusion> excluded,
    @Schema(description = "By groupBy") List<ReserveLine> segments,
    List<ReserveLine> vintages,
    List<ReserveLine> ageing,
    @Schema(description = "By kind of contract. A run of release 0.1.0 lacks this and the next two")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<ReserveLine> contracts,
    @Schema(description = "The loans with a term that had to be assumed; warnings says which")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        ReserveResult.@Nullable AssumedTerms assumedTerms,
    @Schema(description = "What the ledger carries the loans at")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Double amortisedCost,
    @Schema(description = "Balances by vintage, then by ageing")
        Map<String, Map<String, Double>> vintageByAgeing,
    List<ReserveResult.FutureLoss> lossesByYear,
    String loansUrl,
    String workbookUrl,
    @Schema(
            description = "Pinned: posting it again gives the same figures",
            requiredProperties = "model")
        ReserveRequest request) {

  /** A run that was stored with no ranking is ranked from its text. */
  public ReserveReport {
    if (rankedWarnings == null) {
      rankedWarnings =
          Ranker.of(warnings, book(loans, balance, asOf, pools).withMeasured(Map.of(), excluded));
    }
  }

  static Book book(long loans, double balance, String asOf, @Nullable List<PoolReport> pools) {
    Map<String, Touched> byName = new HashMap<>();
    if (pools != null) {
      pools.forEach(pool -> byName.put(pool.name(), new Touched(pool.loans(), pool.balance())));
    }
    return Book.of(loans, balance, asOf).withPools(byName);
  }

  /** What its warnings are weighed against. */
  public Book book() {
    return book(loans, balance, asOf, pools);
  }

  /** The modelled allowance if the scenario were certain. */
  public record ScenarioResult(
      String name,
      @Nullable Integer revision,
      double weight,
      int forecastMonths,
      double allowance) {}

  /** reportedBalance + derivedBalance - excludedBalance = balance. */
  public record Reconciliation(
      long loansOnBook,
      @Schema(description = "The sum of the balances reported for asOf") double reportedBalance,
      @Schema(
              description =
                  "Added for balances that are masked or blank, or come from an earlier month")
          double derivedBalance,
      long excludedLoans,
      double excludedBalance,
      double balance,
      @Schema(description = "As given") @Nullable Double ledgerBalance,
      @Schema(description = "reportedBalance less ledgerBalance") @Nullable Double difference) {}

  /** Whether release 0.1.0 measured it, which took every loan as level-payment, at its balance. */
  public boolean predatesContracts() {
    return contracts == null;
  }

  ReserveLine total() {
    return new ReserveLine(Map.of(), loans, balance, modelled, adjustment, allowance, coverage);
  }
}
