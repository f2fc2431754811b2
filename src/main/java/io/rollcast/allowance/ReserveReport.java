package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.allowance.ReserveRequest.LongRunValues;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.engine.Months;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.StatedPool;
import io.rollcast.engine.disclosure.StatedRun;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.reserve.AllowanceInterval;
import io.rollcast.engine.reserve.ClassCoverage;
import io.rollcast.engine.reserve.LossDistribution;
import io.rollcast.engine.reserve.PoolReserve;
import io.rollcast.engine.reserve.ReserveLine;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.reserve.scorecard.PoolScore;
import io.rollcast.engine.reserve.stage.StageReserve;
import io.rollcast.engine.reserve.trial.AssumptionEffect;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.warning.Touched;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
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
    List<Warning> warnings,
    List<RankedWarning> rankedWarnings,
    List<Control> controls,
    long loans,
    double balance,
    double modelled,
    double adjustment,
    double allowance,
    @Nullable Double coverage,
    @Nullable Double nonPerformingCoverage,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable LossDistribution distribution,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AllowanceInterval interval,
    List<ClassCoverage> classes,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<PoolReport> pools,
    @JsonInclude(JsonInclude.Include.NON_NULL) PoolReserve.@Nullable Unfunded unfunded,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<StageReserve> stages,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<PoolScore> scorecard,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<AssumptionEffect> sensitivity,
    List<ScenarioResult> scenarios,
    int reversionMonths,
    @Nullable LongRunValues longRun,
    List<LongRunWindow> longRunWindows,
    int lagMonths,
    @Nullable SeverityFit severityFit,
    List<ReserveResult.AppliedAdjustment> adjustments,
    Reconciliation reconciliation,
    List<Exclusion> excluded,
    List<OutOfScopeLine> outOfScope,
    List<ReserveLine> segments,
    List<ReserveLine> vintages,
    List<ReserveLine> ageing,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<ReserveLine> contracts,
    @JsonInclude(JsonInclude.Include.NON_NULL) ReserveResult.@Nullable AssumedTerms assumedTerms,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double amortisedCost,
    Map<String, Map<String, Double>> vintageByAgeing,
    List<ReserveResult.FutureLoss> lossesByYear,
    String loansUrl,
    String workbookUrl,
    @Schema(requiredProperties = "model") ReserveRequest request) {

  public record LongRunWindow(String series, String from, String to) {}

  /** A run that was stored with no ranking is ranked from its text. */
  public ReserveReport {
    controls = Objects.requireNonNullElse(controls, List.of());
    longRunWindows = Objects.requireNonNullElse(longRunWindows, List.of());
    classes = Objects.requireNonNullElse(classes, List.of());
    outOfScope = Objects.requireNonNullElse(outOfScope, List.of());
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

  /** With the controls that are judged after it was stored, and their warnings. */
  public ReserveReport with(Governance.Outcome more) {
    List<RankedWarning> ranked =
        more.warnings().isEmpty()
            ? rankedWarnings
            : Stream.concat(Ranker.of(more.warnings(), book()).stream(), rankedWarnings.stream())
                .sorted(Ranker.ORDER)
                .toList();
    return new ReserveReport(
        id,
        model,
        version,
        dataset,
        datasetRevision,
        economy,
        macroRevision,
        asOf,
        method,
        Stream.concat(warnings.stream(), more.warnings().stream()).toList(),
        ranked,
        Stream.concat(controls.stream(), more.controls().stream()).toList(),
        loans,
        balance,
        modelled,
        adjustment,
        allowance,
        coverage,
        nonPerformingCoverage,
        distribution,
        interval,
        classes,
        pools,
        unfunded,
        stages,
        scorecard,
        sensitivity,
        scenarios,
        reversionMonths,
        longRun,
        longRunWindows,
        lagMonths,
        severityFit,
        adjustments,
        reconciliation,
        excluded,
        outOfScope,
        segments,
        vintages,
        ageing,
        contracts,
        assumedTerms,
        amortisedCost,
        vintageByAgeing,
        lossesByYear,
        loansUrl,
        workbookUrl,
        request);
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

  /** reportedBalance + derivedBalance - outOfScopeBalance - excludedBalance = balance. */
  public record Reconciliation(
      long loansOnBook,
      double reportedBalance,
      double derivedBalance,
      long excludedLoans,
      double excludedBalance,
      double balance,
      @Nullable Double ledgerBalance,
      @Nullable Double difference,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double outOfScopeBalance,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double comparedBalance) {

    /** The part of the reported balance that the ledger is taken to hold. */
    public double comparedOrReported() {
      return Objects.requireNonNullElse(comparedBalance, reportedBalance);
    }
  }

  /** Whether release 0.1.0 measured it, which took every loan as level-payment, at its balance. */
  public boolean predatesContracts() {
    return contracts == null;
  }

  /** Its request, under which the loans given to release 0.2.0 or 0.1.0 are read as they were. */
  ReserveRequest asMeasured() {
    List<LoanInput> given = request.loans();
    return given == null || reconciliation.outOfScopeBalance() != null
        ? request
        : request.with(
            Map.of(
                "loans",
                given.stream()
                    .map(
                        loan ->
                            StoredJson.merge(
                                loan, Map.of(Field.EARLIER_RULES.key(), true), LoanInput.class))
                    .toList()));
  }

  /** A run of release 0.1.0 was one pool, carried at its balance, with nothing undrawn. */
  public List<PoolReport> poolsOrWholeBook() {
    return pools != null
        ? pools
        : List.of(
            new PoolReport(
                Pool.WHOLE_BOOK.name(),
                method,
                model,
                version,
                loans,
                balance,
                balance,
                modelled,
                adjustment,
                allowance,
                coverage,
                reconciliation.excludedLoans(),
                reconciliation.excludedBalance(),
                new PoolReserve.NamedLoans(0, 0, 0),
                new PoolReserve.Unfunded(0, 0, 0),
                scenarios.stream().map(ScenarioResult::allowance).toList(),
                null,
                severityFit,
                lagMonths,
                lossesByYear));
  }

  /**
   * In cents, from this result alone, so that one quarter's closing figures are the next one's
   * opening.
   */
  public StatedRun stated() {
    List<PoolReport> all = poolsOrWholeBook();
    long[] balances = Cents.shares(all, PoolReport::balance, Cents.of(balance));
    long[] costs = Cents.shares(all, PoolReport::amortisedCost, Cents.of(costOrBalance()));
    long[] adjustments = Cents.shares(all, PoolReport::adjustment, Cents.of(adjustment));
    long[] allowances = Cents.shares(all, PoolReport::allowance, Cents.of(allowance));
    long[] liabilities =
        Cents.shares(
            all,
            pool -> pool.unfunded().liability(),
            unfunded == null ? 0 : Cents.of(unfunded.liability()));
    List<StatedPool> stated = new ArrayList<>();
    for (PoolReport pool : all) {
      int p = stated.size();
      stated.add(
          new StatedPool(
              pool.name(),
              pool.method(),
              pool.loans(),
              balances[p],
              costs[p],
              adjustments[p],
              allowances[p],
              liabilities[p]));
    }
    List<StatedRun.LeftOff> leftOff =
        outOfScope.stream()
            .filter(line -> !line.cause().equals(OutOfScope.Cause.NO_LOSS_RATE.key()))
            .map(line -> new StatedRun.LeftOff(line.reason(), line.loans(), line.balance()))
            .toList();
    return new StatedRun(
        Months.parse("asOf", asOf),
        stated,
        new StatedRun.Tape(
            reconciliation.reportedBalance(),
            reconciliation.comparedOrReported(),
            reconciliation.ledgerBalance(),
            leftOff),
        ReserveRequestReader.listed(request.purchases()).stream().map(Purchase::stated).toList(),
        Boolean.TRUE.equals(request.includeAccruedInterest()));
  }

  /** The amortised cost. */
  public double costOrBalance() {
    return Objects.requireNonNullElse(amortisedCost, balance);
  }

  ReserveLine total() {
    return new ReserveLine(Map.of(), loans, balance, modelled, adjustment, allowance, coverage);
  }
}
