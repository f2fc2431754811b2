package io.rollcast.allowance.evidence;

import io.rollcast.allowance.PoolReport;
import io.rollcast.allowance.PoolRequest;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.ReserveRequest;
import io.rollcast.allowance.ScorecardRequest;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.reserve.PoolReserve;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.pool.LossHistory;
import io.rollcast.engine.severity.SeverityFit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run assumed, in words. */
record AssumptionTables(ReserveReport run) {
  /** These have tables of their own. Any other field of the request is listed as it stands. */
  private static final Set<String> SHOWN_ELSEWHERE =
      Set.of(
          "model",
          "method",
          "severity",
          "pools",
          "scenarios",
          "adjustments",
          "individualAllowances",
          "loans",
          "dataset",
          "datasetRevision",
          "asOf",
          "economy",
          "macroRevision",
          "reversionMonths",
          "longRun",
          "ledgerBalance",
          "scorecard",
          "peers",
          "sensitivity");

  /** How each pool is measured. */
  Exhibit methods() {
    Exhibit.Builder table = Exhibit.of("Methods", "Pool", "Loans in it", "Method", "Inputs");
    List<PoolRequest> asked = run.request().poolsOrWholeBook();
    List<PoolReport> pools = run.poolsOrWholeBook();
    for (int p = 0; p < asked.size(); p++) {
      PoolRequest pool = asked.get(p);
      String which =
          pool.filter() == null || pool.filter().isEmpty()
              ? (p == 0 ? "All" : "All the rest")
              : InWords.of(pool.filter());
      table.row(
          pools.get(p).name(),
          which,
          method(pools.get(p).method()),
          inputs(p)
              + (pool.fundingRate() == null
                  ? ""
                  : " " + InWords.percent(pool.fundingRate()) + " of undrawn credit is drawn."));
    }
    return (asked.size() > 1 ? table.note("A loan is in the first pool that takes it.") : table)
        .build();
  }

  Exhibit general() {
    Exhibit.Builder table =
        Exhibit.of("Assumptions", "Item", "Value")
            .note("This product uses FHFA data but is neither endorsed nor certified by FHFA.")
            .row(
                "Loans",
                run.dataset() == null
                    ? "Given in the request"
                    : run.dataset() + ", revision " + run.datasetRevision())
            .row(
                "Economic data",
                run.macroRevision() == 0
                    ? "None loaded"
                    : run.economy() + ", revision " + run.macroRevision())
            .row(
                "Reversion",
                run.longRun() == null
                    ? "None: the economy stays as it is"
                    : "Over "
                        + Words.count(run.reversionMonths(), "month")
                        + ", to "
                        + longRun(run.longRun()));
    ScorecardRequest scorecard = run.request().scorecard();
    if (scorecard != null) {
      String bounds =
          InWords.of(
              new ScorecardRequest(
                  null,
                  scorecard.mild(),
                  scorecard.severe(),
                  scorecard.mildMultiple(),
                  scorecard.severeMultiple()));
      table.row(
          "Scorecard's bounds",
          bounds.isEmpty() ? "The default mild and severe scenarios and multiples" : bounds);
    }
    return InWords.addFields(run.request(), SHOWN_ELSEWHERE, table).build();
  }

  /** The coefficients of each fitted severity. */
  Optional<Exhibit> severities() {
    Exhibit.Builder table = Exhibit.of("LGD", "Pool", "Factor", "Estimate", "Standard error");
    List<PoolReport> pools = run.poolsOrWholeBook();
    for (int p = 0; p < pools.size(); p++) {
      String name = pools.get(p).name();
      equation(p)
          .ifPresent(
              line ->
                  line.coefficients()
                      .forEach(
                          term ->
                              table.row(
                                  name,
                                  Labels.ofTerm(term.term()),
                                  term.estimate(),
                                  term.standardError())));
    }
    return Optional.of(
            table
                .note(
                    "LGD, loss given default, is the share of a defaulted balance that is lost: the"
                        + " intercept plus each estimate times its factor, and never below 0."
                        + (IntStream.range(0, pools.size()).anyMatch(this::isBlended)
                            ? " This fit is of your own losses. Where it is blended with the"
                                + " reference, the LGD used differs from it: the assumptions give"
                                + " its average, and a warning the weights."
                            : ""))
                .build())
        .filter(made -> !made.rows().isEmpty());
  }

  Optional<Exhibit> namedLoans() {
    Exhibit.Builder table = Exhibit.of("Named loans", "Loan", "Reason", "Allowance given");
    Objects.requireNonNullElse(
            run.request().individualAllowances(), List.<ReserveRequest.OwnAllowance>of())
        .forEach(
            loan ->
                table.row(
                    loan.loanId(),
                    loan.reason(),
                    Cents.round(Objects.requireNonNull(loan.allowance()))));
    return Optional.of(
            table.note("Each is in its pool's figures, up to its amortized cost.").totalled())
        .filter(Exhibit::totalled);
  }

  /** Of a run with one pool. */
  String severityInWords() {
    return severity(0);
  }

  static String method(String key) {
    return switch (key) {
      case RemainingLife.KEY -> "Weighted-average remaining maturity";
      case CollateralDependent.KEY -> "Collateral less costs to sell";
      default -> InWords.heading(key);
    };
  }

  private String inputs(int pool) {
    PoolRequest asked = run.request().poolsOrWholeBook().get(pool);
    PoolReport result = run.poolsOrWholeBook().get(pool);
    if (asked.hasModel()) {
      int lag = Objects.requireNonNull(result.lagMonths());
      return "Model "
          + Objects.requireNonNullElse(asked.model(), run.model() + "/" + run.version())
          + ". LGD: "
          + severity(pool)
          + ". Recovery after "
          + Words.count(lag, "month")
          + ".";
    }
    PoolReserve.WarmWorking warm = result.warm();
    if (warm == null) {
      return "Selling costs "
          + InWords.percent(Objects.requireNonNullElse(asked.costToSell(), 0.0))
          + " of the value.";
    }
    LossHistory history = warm.history();
    return "Loses "
        + InWords.percent(warm.annualLossRate())
        + " a year"
        + (history == null
            ? ", as given"
            : ", its own rate: "
                + Words.dollars(history.netChargeOffs())
                + " on a mean "
                + Words.dollars(history.meanBalance())
                + " in "
                + Words.count(history.months(), "month"))
        + ". Prepays "
        + InWords.percent(warm.annualPrepayRate())
        + " a year. Remaining life "
        + String.format(Locale.ROOT, "%.2f", warm.remainingYears())
        + " years.";
  }

  private String severity(int pool) {
    ReserveRequest.SeverityChoice choice =
        run.request().severityOf(run.request().poolsOrWholeBook().get(pool));
    SeverityFit fit = fit(pool);
    List<String> parts = new ArrayList<>();
    if (fit != null) {
      String fitted =
          fit.resolved() == 0
              ? "from published figures"
              : "fitted to " + Words.count(fit.resolved(), "resolved default");
      parts.add(
          (choice.model() == null ? "" : "the model " + choice.model() + ", ")
              + fitted
              + equation(pool)
                  .map(line -> ", with a mean of " + Words.percent(line.meanSeverity(), 2) + "%")
                  .orElse("")
              + (isBlended(pool) ? ", then blended with the reference" : "")
              + used(pool));
    }
    Objects.requireNonNullElse(choice.segments(), List.<ReserveRequest.SegmentSeverity>of())
        .forEach(
            each ->
                parts.add(
                    InWords.percent(Objects.requireNonNull(each.severity()))
                        + " where "
                        + InWords.of(Objects.requireNonNullElse(each.segment(), Map.of()))));
    if (choice.fixed() != null) {
      parts.add(
          InWords.percent(choice.fixed()) + (parts.isEmpty() ? ", as given" : " for the rest"));
    }
    if (choice.inDefault() != null) {
      parts.add(InWords.percent(choice.inDefault()) + " for loans in default");
    }
    return String.join("; ", parts);
  }

  /**
   * A fitted LGD differs by loan and month, so this is its mean over what is expected to default.
   */
  private String used(int pool) {
    List<ReserveResult.FutureLoss> years =
        run.request().pools() == null
            ? run.lossesByYear()
            : Objects.requireNonNullElse(
                run.poolsOrWholeBook().get(pool).lossesByYear(), List.of());
    double defaulted = years.stream().mapToDouble(ReserveResult.FutureLoss::defaultedBalance).sum();
    double lost = years.stream().mapToDouble(ReserveResult.FutureLoss::loss).sum();
    return defaulted > 0
        ? "; the LGD used averages "
            + Words.percent(lost / defaulted, 2)
            + "% of the balance expected to default"
        : "";
  }

  private boolean isBlended(int pool) {
    SeverityFit fit = fit(pool);
    return fit != null && fit.resolved() > 0 && fit.credibility() != null;
  }

  private @Nullable SeverityFit fit(int pool) {
    return run.poolsOrWholeBook().get(pool).severityFit();
  }

  /** A fit has an equation for each method. */
  private Optional<SeverityFit.SeverityEquation> equation(int pool) {
    String method = run.poolsOrWholeBook().get(pool).method();
    return Stream.ofNullable(fit(pool))
        .flatMap(fit -> fit.equations().stream())
        .filter(line -> line.method().equals(method))
        .findFirst();
  }

  private String longRun(ReserveRequest.LongRunValues values) {
    return Stream.of(
            longRun("yearly house price growth", PublishedSeries.HOUSE_PRICES, values.hpiGrowth()),
            longRun("unemployment", PublishedSeries.UNEMPLOYMENT, values.unemployment()),
            longRun("a mortgage rate", PublishedSeries.MORTGAGE_RATE, values.mortgageRate()))
        .flatMap(Optional::stream)
        .reduce((one, other) -> one + ", " + other)
        .orElse("the long run");
  }

  private Optional<String> longRun(String what, String series, @Nullable Double percent) {
    String window =
        run.longRunWindows().stream()
            .filter(each -> each.series().equals(series))
            .map(each -> " (the mean from " + each.from() + " to " + each.to() + ")")
            .findFirst()
            .orElse("");
    return Optional.ofNullable(percent)
        .map(known -> String.format(Locale.ROOT, "%s of %.2f%%%s", what, known, window));
  }
}
