package io.rollcast.engine.reserve;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.PoolSorter;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.scorecard.Scorecard;
import io.rollcast.engine.reserve.scorecard.ScoredPools;
import io.rollcast.engine.reserve.trial.Sensitivities;
import io.rollcast.engine.reserve.trial.StillCheck;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Measures a book's allowance for credit losses, wherever its loans are. It fits severity if asked,
 * sizes the adjustments and the scorecard, and then places, projects, measures and sums each
 * partition's loans. Last it tries them under other assumptions.
 */
public final class ReserveCalculator {
  private final ReserveSpec spec;

  public ReserveCalculator(ReserveSpec spec) {
    this.spec = spec;
  }

  /** Refuses what can be seen to be wrong without reading the book's histories. */
  public void check(LoanBook book) {
    prepare(book, ForecastPaths.of(spec.forecast(), book));
  }

  public ReserveResult calculate(LoanBook book) {
    return calculate(book, Progress.NONE, LoanSink.none());
  }

  /** The same, with a row for every loan on the book. */
  public ReserveResult calculate(LoanBook book, Progress progress, LoanSink<LoanReserve> sink) {
    ForecastPaths forecast = ForecastPaths.of(spec.forecast(), book);
    PreparedPools pools = prepare(book, forecast).fittedTo(book, progress.part(0, 0.05));
    Progress rest = progress.part(0.05, 1);
    // Each stage's share of the progress is about its share of the projections.
    double scoring = spec.scorecard == null ? 0 : 2;
    double work = scoring + 1 + (spec.sensitivity ? 12 : 0);
    if (spec.sensitivity || spec.intervals != null) {
      book.histories().partitions().willReadAgain();
    }
    Adjustments.Sizes sizes =
        Adjustments.size(spec.adjustments, pools, book, rest.part(0, 0).named("Reading loans"));
    ScoredPools scored =
        score(pools, forecast, book, rest.part(0, scoring / work).named("Bounding the scorecard"));
    StillCheck check =
        StillCheck.of(forecast.central(), months -> forecast.still(months, book), pools);
    ReservePass.Plan plan =
        new ReservePass.Plan(spec, pools, forecast, sizes, scored, check, book.month());
    double measured = (scoring + 1) / work;
    ReserveSums sums =
        book.parts()
            .sum(
                (part, site) -> new ReservePass(plan, sink.open(site)).measure(part, site),
                ReserveSums::merge,
                rest.part(scoring / work, measured).named("Measuring loans"));
    ReserveResult.requireSound(plan, sums);
    Map<Integer, List<Warning>> againstStill =
        check == null || sums.sample == null
            ? Map.of()
            : check.warnings(
                sums.sample,
                pool -> sums.pools.get(pool).central,
                pools,
                book,
                rest.part(measured, measured).named("Checking that stress raises losses"));
    return new ReserveResult(
        plan,
        sums,
        againstStill,
        sensitivities(plan, sums, book, rest.part(measured, 1).named("Measuring sensitivity")),
        spec.intervals == null
            ? null
            : AllowanceInterval.of(
                spec.intervals, plan, sums, book, rest.part(1, 1).named("Measuring the interval")));
  }

  private ScoredPools score(
      PreparedPools pools, ForecastPaths forecast, LoanBook book, Progress progress) {
    Scorecard card = spec.scorecard;
    return card == null
        ? ScoredPools.NONE
        : ScoredPools.of(
            card,
            pools,
            forecast.paths(),
            bound(card.mild(), Scorecard.MILD, forecast, book),
            bound(card.severe(), Scorecard.SEVERE, forecast, book),
            book,
            progress);
  }

  /**
   * A built-in bound runs its own course. One that was given is followed as the run's scenarios
   * are.
   */
  private PortfolioReserve.EconomicPath bound(
      @Nullable Scenario given, Scenario builtIn, ForecastPaths forecast, LoanBook book) {
    Scenario scenario = Objects.requireNonNullElse(given, builtIn);
    boolean shifted = spec.forecast().shifted;
    Integer asked = given == null ? null : spec.forecast().rules.forecastMonths();
    int months =
        Objects.requireNonNullElse(asked, Math.max(0, scenario.length(book.month(), shifted)));
    return forecast.alongside("bound", scenario, months, shifted, book);
  }

  private Sensitivities.Measured sensitivities(
      ReservePass.Plan plan, ReserveSums sums, LoanBook book, Progress progress) {
    if (!spec.sensitivity) {
      return new Sensitivities.Measured(List.of(), Map.of());
    }
    ForecastPaths forecast = plan.forecast();
    Sensitivities.Periods periods =
        forecast.longRun() == null
            ? null
            : (months, reversion) -> forecast.longerBy(months, reversion, spec.forecast(), book);
    return new Sensitivities(plan.pools(), forecast.paths(), periods)
        .measure(
            sums.breakdowns.total().allowance(),
            sums.pools.stream().mapToDouble(pool -> pool.collective.modelled).toArray(),
            book,
            progress);
  }

  /** One loan's working; empty if it is not on the book. Refuses a loan that is left out. */
  public Optional<LoanCashFlows> cashFlows(LoanBook book, String loanId) {
    ForecastPaths forecast = ForecastPaths.of(spec.forecast(), book);
    PreparedPools pools = prepare(book, forecast).fittedTo(book, Progress.NONE);
    List<QualitativeAdjustment> given = spec.adjustments;
    return book
        .parts()
        .sum((part, site) -> cashFlows(part, loanId, pools, forecast, given), List::addAll)
        .stream()
        .findFirst();
  }

  private static List<LoanCashFlows> cashFlows(
      LoanBook.Part part,
      String loanId,
      PreparedPools pools,
      ForecastPaths forecast,
      List<QualitativeAdjustment> given) {
    Adjustments adjustments = new Adjustments(given, pools);
    List<LoanCashFlows> found = new ArrayList<>();
    LoanBook.Part alone =
        new LoanBook.Part(
            part.month(),
            part.stored().where(loan -> loanId.equals(loan.loanId())),
            part.entries().stream().filter(loan -> loanId.equals(loan.loanId())).toList());
    new PoolSorter(
            pools,
            id -> null,
            loan -> found.add(LoanCashFlows.of(loan, pools, forecast, adjustments, part.month())),
            new PoolSorter.Unmeasured() {
              @Override
              public void leftOut(Placement.Excluded loan, int pool) {
                throw noCashFlows(loan.reason());
              }

              @Override
              public void outOfScope(LoanMonth loan, OutOfScope why) {
                throw noCashFlows(ReservePass.isOutOfScope(why));
              }
            })
        .sort(alone, Progress.NONE);
    return found;
  }

  private static Refusal noCashFlows(String reason) {
    return new Refusal(
        "loan-excluded", "The loan " + reason + ", so the run has no cash flows for it.");
  }

  private PreparedPools prepare(LoanBook book, ForecastPaths forecast) {
    List<String> ids =
        book.entries().stream().map(BookEntry::loanId).filter(Objects::nonNull).toList();
    if (new HashSet<>(ids).size() < ids.size()) {
      throw new Refusal(
          "invalid-portfolio",
          "Two loans have the same loanId, and would be reserved for twice. Give each loan once.");
    }
    PreparedPools pools = spec.prepare(book.attributes(), forecast);
    pools.check(book);
    if (spec.scorecard != null) {
      ScoredPools.check(spec.scorecard, pools);
      // Each refuses a scenario that does not cover the book's month.
      bound(spec.scorecard.mild(), Scorecard.MILD, forecast, book);
      bound(spec.scorecard.severe(), Scorecard.SEVERE, forecast, book);
    }
    // Each of these refuses a field that the loans do not have.
    new Grouping(spec.groupBy, pools.attributes()).names();
    spec.adjustments.forEach(each -> each.segment().matcher(pools.attributes()));
    return pools;
  }
}
