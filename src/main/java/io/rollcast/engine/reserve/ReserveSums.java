package io.rollcast.engine.reserve;

import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.YearlyLosses;
import io.rollcast.engine.reserve.pool.PreparedPool;
import io.rollcast.engine.reserve.stage.StageCause;
import io.rollcast.engine.reserve.stage.StageReserve;
import io.rollcast.engine.reserve.trial.Trial;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.engine.warning.WarningTally;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reserve's result needs of its loans. Mergeable. */
final class ReserveSums implements Serializable {
  private static final long serialVersionUID = 1L;

  final Breakdowns breakdowns = new Breakdowns();
  final Exclusions exclusions = new Exclusions();
  final WarningTally warnings = new WarningTally();
  final ChargeOffsDue chargeOffsDue = new ChargeOffsDue();
  final ScopeSums scope = new ScopeSums();
  final RecentLosses recentLosses = new RecentLosses();

  /** By pool, its severity's segments that hold any loan, by their place in the spec. */
  final List<BitSet> usedSeverities;

  final List<PoolSums> pools;

  /** Empty under CECL. */
  final Map<StageCause, PoolSums.Part> stages = new EnumMap<>(StageCause.class);

  /** That of a {@link StillCheck}, if the run has one. */
  Trial.@Nullable Outcome sample;

  /** The ids of the loans that took an individual allowance. */
  final Set<String> namedLoans = new HashSet<>();

  final double[] byScenario;

  /** See {@link PortfolioReserve#byDraw}. */
  final double[] byDraw;

  /**
   * In a simulated run, the balance by the property's state. Those of no known state are together.
   */
  final Map<String, Double> byState = new TreeMap<>();

  final Map<LoanClass, ClassCoverage.Sums> byClass = new EnumMap<>(LoanClass.class);

  final YearlyLosses byYear = new YearlyLosses();

  /** As the month's records give it. */
  double reportedBalance;

  /** With the balances that had to be carried forward or derived. */
  double bookBalance;

  /** The loans reserved for whose balance had to be derived, and that balance. */
  long guessedLoans;

  double guessedBalance;

  /** The sum of the squares of the loans' modelled allowances. */
  double squaredAllowances;

  double amortisedCost;

  /** What the book's allowance cannot be below. */
  double leastAllowance;

  /** The loans with a term that had to be assumed, and their balance. */
  long assumedLoans;

  double assumedBalance;

  /** The macro series that move any adjustable rate. */
  final Set<String> indexSeries = new TreeSet<>();

  /** Each with the number of loans that it applies to. */
  final Map<Correction, Long> corrections = new EnumMap<>(Correction.class);

  ReserveSums(int scenarios, int draws, int poolCount) {
    byDraw = new double[draws];
    usedSeverities = Stream.generate(BitSet::new).limit(poolCount).toList();
    pools = Stream.generate(() -> new PoolSums(scenarios)).limit(poolCount).toList();
    byScenario = new double[scenarios];
  }

  void add(Exposure loan, LoanNotes notes, double accruedInterest) {
    amortisedCost += loan.basis().cost() + accruedInterest;
    leastAllowance += loan.basis().leastAllowance();
    assumedLoans += notes.assumedTerm ? 1 : 0;
    assumedBalance += notes.assumedTerm ? loan.balance() : 0;

    notes.corrections.forEach(correction -> corrections.merge(correction, 1L, Long::sum));
  }

  void addToClassAndState(Exposure loan, double allowance) {
    LoanMonth at = loan.position();
    LoanHistory history = at.loan().history();
    byClass.merge(
        LoanClass.of(history, at.index()),
        ClassCoverage.Sums.of(at, loan.inDefault(), loan.balance(), allowance),
        ClassCoverage.Sums::plus);
    if (byDraw.length > 0) {
      String state = history.traits(at.index()).text(Field.PROPERTY_STATE);
      byState.merge(state != null && state.length() == 2 ? state : "", loan.balance(), Double::sum);
    }
  }

  /** Herfindahl's index of the states: 1 for a book in one. */
  double concentration() {
    double all = byState.values().stream().mapToDouble(Double::doubleValue).sum();
    return all > 0
        ? byState.values().stream().mapToDouble(each -> Math.pow(each / all, 2)).sum()
        : 1;
  }

  StageReserve stage(int stage) {
    PoolSums.Part all = new PoolSums.Part();
    Map<String, Long> causes = new LinkedHashMap<>();
    for (StageCause cause : StageCause.values()) {
      if (cause.stage() == stage) {
        PoolSums.Part part = stages.getOrDefault(cause, new PoolSums.Part());
        all.merge(part);
        causes.put(cause.key(), part.loans);
      }
    }
    return new StageReserve(
        stage,
        all.loans,
        all.balance,
        all.cost,
        all.modelled,
        all.adjustment,
        all.allowance(),
        causes);
  }

  List<Warning> balanceWarnings() {
    return guessedLoans == 0
        ? List.of()
        : List.of(
            ReserveMessage.BALANCES_DERIVED.say(
                Slot.loans(guessedLoans),
                Slot.balance(guessedBalance),
                Words.money(breakdowns.total().balance())));
  }

  /** A misspelt segment would leave its loans to the fallback unnoticed. Pools may share one. */
  private List<Warning> idleSeverities(List<PreparedPool> prepared) {
    List<List<Map<String, String>>> segments =
        prepared.stream()
            .map(
                pool ->
                    pool.modelled() == null
                        ? List.<Map<String, String>>of()
                        : pool.modelled().severityFields())
            .toList();
    Set<Map<String, String>> used = new HashSet<>();
    for (int p = 0; p < segments.size(); p++) {
      usedSeverities.get(p).stream().mapToObj(segments.get(p)::get).forEach(used::add);
    }
    return segments.stream()
        .flatMapToInt(own -> IntStream.range(0, own.size()).filter(s -> !used.contains(own.get(s))))
        .distinct()
        .mapToObj(s -> ReserveMessage.EMPTY_SEVERITY_SEGMENT.say(s))
        .toList();
  }

  List<Warning> loanWarnings(List<PreparedPool> prepared) {
    List<Warning> all = new ArrayList<>(idleSeverities(prepared));
    for (Exclusion each : exclusions.list()) {
      all.add(LoanMessage.LEFT_OUT.say(Slot.loans(each.loans()), each.reason()));
    }
    all.addAll(warnings.counted());
    all.addAll(chargeOffsDue.warnings());
    return all;
  }

  void merge(ReserveSums next) {
    breakdowns.merge(next.breakdowns);
    exclusions.merge(next.exclusions);
    scope.merge(next.scope);
    recentLosses.merge(next.recentLosses);
    squaredAllowances += next.squaredAllowances;
    warnings.merge(next.warnings);
    chargeOffsDue.merge(next.chargeOffsDue);
    for (int p = 0; p < pools.size(); p++) {
      usedSeverities.get(p).or(next.usedSeverities.get(p));
      pools.get(p).merge(next.pools.get(p));
    }
    namedLoans.addAll(next.namedLoans);
    next.stages.forEach((cause, part) -> stages.merge(cause, part, PoolSums.Part::merge));
    if (sample != null && next.sample != null) {
      sample.merge(next.sample);
    }
    Kernels.add(byScenario, next.byScenario);
    Kernels.add(byDraw, next.byDraw);
    next.byState.forEach((state, balance) -> byState.merge(state, balance, Double::sum));
    next.byClass.forEach(
        (loanClass, sums) -> byClass.merge(loanClass, sums, ClassCoverage.Sums::plus));
    byYear.merge(next.byYear);
    reportedBalance += next.reportedBalance;
    bookBalance += next.bookBalance;

    amortisedCost += next.amortisedCost;
    leastAllowance += next.leastAllowance;
    assumedLoans += next.assumedLoans;
    assumedBalance += next.assumedBalance;
    indexSeries.addAll(next.indexSeries);
    next.corrections.forEach(
        (correction, loans) -> corrections.merge(correction, loans, Long::sum));
    guessedLoans += next.guessedLoans;
    guessedBalance += next.guessedBalance;
  }
}
