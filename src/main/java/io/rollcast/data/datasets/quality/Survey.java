package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.data.datasets.revision.Readiness;
import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.control.tape.TapeTally;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanColumns;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sums up a dataset's size and quality as its loans stream past. */
public final class Survey {
  private static final List<Field> ORIGINATION =
      List.of(
          Field.ORIGINATION_MONTH,
          Field.FIRST_PAYMENT_MONTH,
          Field.ORIGINAL_BALANCE,
          Field.ORIGINAL_LTV,
          Field.CREDIT_SCORE);

  private static final StateScheme USUAL_STATES = StateScheme.delinquency();

  private final Economies.Edition economy;
  private final Tally gaps = new Tally();
  private final Tally jumps = new Tally();
  private final Tally afterExit = new Tally();
  private final Tally inferredExits = new Tally();
  private final Tally returns = new Tally();
  private final Tally runningTotals = new Tally();
  private final Tally repeatedRecoveries = new Tally();
  private final Absences absences = new Absences();
  private final YearEnds yearEnds = new YearEnds();
  private final KeptChargeOffs keptChargeOffs = new KeptChargeOffs();
  private final BookMovements movements = new BookMovements();
  private final ReadinessCheck readiness = new ReadinessCheck();
  private final Tally unknownStatus = new Tally();
  private final Tally noHistory = new Tally();
  private final Tally noOrigination = new Tally();
  private final NavigableMap<Integer, Tally> openByLastMonth = new TreeMap<>();
  private final long[] missing = new long[Field.ALL.size()];
  private final Map<String, Covariate.Type> attributes = new HashMap<>();
  private final Map<Integer, long[][]> rolls = new HashMap<>();
  private final MacroJoin macro;
  private final @Nullable TapeTally tape;
  private boolean payoffCausesKnown;
  private boolean mixed;
  private long losses;
  private long loans;
  private long loanMonths;
  private int first = Integer.MAX_VALUE;
  private int last = Months.NONE;

  public Survey(Economies.Edition economy) {
    this(economy, null);
  }

  /** {@code tape} takes the loans too, if there are months to judge. */
  public Survey(Economies.Edition economy, @Nullable TapeTally tape) {
    this.tape = tape;
    this.economy = economy;
    macro = new MacroJoin(economy);
  }

  public void add(LoanHistory loan) {
    int size = loan.size();
    if (size == 0) {
      noHistory.add(loan);
      return;
    }
    loans++;
    mixed |= !SimilarLoans.FIRST_LIENS.test(loan);
    first = Math.min(first, loan.month(0));
    last = Math.max(last, loan.month(size - 1));
    for (int i = 0; i < size; i++) {
      loanMonths += loan.isInferredRecord(i) ? 0 : 1;
      if (loan.returnsAt(i)) {
        returns.add(loan);
      }
      if (loan.exitBy(i) >= 0 && loan.exitBy(i) < i) {
        afterExit.add(loan);
      } else {
        checkRecord(loan, i);
      }
      Ending ending = loan.ending(i);
      if (ending != null && ending.inferredFrom() != null) {
        inferredExits.add(loan);
      }
      losses += Math.abs(NetLoss.of(loan, i)) > 0 ? 1 : 0;
      payoffCausesKnown |=
          ending != null && (ending.exit() == Exit.REFINANCED || ending.exit() == Exit.MOVED);
    }
    Catalogue.noteTypes(loan, attributes);
    LoanColumns.countMissing(loan, missing);
    if (ChargeOffs.isRunningTotal(loan) || ChargeOffs.lossIsRunningTotal(loan)) {
      runningTotals.add(loan);
    }
    if (ChargeOffs.recoveriesMayBeTotal(loan)) {
      repeatedRecoveries.add(loan);
    }
    if (loan.exitBy(size - 1) < 0) {
      openByLastMonth.computeIfAbsent(loan.month(size - 1), month -> new Tally()).add(loan);
    }
    if (ORIGINATION.stream().allMatch(field -> Double.isNaN(loan.number(field, size - 1)))) {
      noOrigination.add(loan);
    }
    LoanFacts facts = new LoanFacts(loan, economy.series());
    macro.add(facts);
    absences.add(loan);
    yearEnds.add(loan);
    keptChargeOffs.add(loan);
    MonthlyCounts.count(loan, USUAL_STATES, month -> true, rolls);
    movements.add(facts);
    readiness.add(facts);
    if (tape != null) {
      tape.add(facts);
    }
  }

  /** Takes in the survey of the loans that follow. */
  void merge(Survey next) {
    for (int i = 0; i < tallies().size(); i++) {
      tallies().get(i).merge(next.tallies().get(i));
    }
    next.openByLastMonth.forEach(
        (month, open) -> openByLastMonth.computeIfAbsent(month, absent -> new Tally()).merge(open));
    next.attributes.forEach(
        (name, type) ->
            attributes.merge(name, type, (a, b) -> a == b ? a : Covariate.Type.CATEGORY));
    absences.merge(next.absences);
    yearEnds.merge(next.yearEnds);
    keptChargeOffs.merge(next.keptChargeOffs);
    next.rolls.forEach(
        (month, counts) ->
            Kernels.add(
                rolls.computeIfAbsent(month, absent -> new long[counts.length][counts.length]),
                counts));
    movements.merge(next.movements);
    readiness.merge(next.readiness);
    if (tape != null && next.tape != null) {
      tape.merge(next.tape);
    }
    macro.merge(next.macro);
    Kernels.add(missing, next.missing);
    payoffCausesKnown |= next.payoffCausesKnown;
    mixed |= next.mixed;
    losses += next.losses;
    loans += next.loans;
    loanMonths += next.loanMonths;
    first = Math.min(first, next.first);
    last = Math.max(last, next.last);
  }

  private List<Tally> tallies() {
    return List.of(
        gaps,
        jumps,
        afterExit,
        inferredExits,
        returns,
        runningTotals,
        repeatedRecoveries,
        unknownStatus,
        noHistory,
        noOrigination);
  }

  private void checkRecord(LoanHistory loan, int i) {
    int behind = loan.monthsBehind(i);
    boolean follows = i > 0 && !loan.returnsAt(i);
    if (follows && loan.month(i) != loan.month(i - 1) + loan.monthsToNext(i - 1)) {
      gaps.add(loan);
    } else if (follows
        && loan.monthsBehind(i - 1) >= 0
        && behind > loan.monthsBehind(i - 1) + loan.monthsToNext(i - 1)) {
      jumps.add(loan);
    }
    if (behind < 0 && loan.ending(i) == null && loan.number(Field.REO, i) != 1) {
      unknownStatus.add(loan);
    }
  }

  /** For other loans, of the same months as this one's. */
  public @Nullable TapeTally emptyTally() {
    return tape == null ? null : tape.empty();
  }

  /** Adds the controls on the tapes. */
  public void judge(Controls controls) {
    if (tape == null) {
      TapeTally.skip(controls, "No month's records were sent.");
    } else {
      tape.judge(controls);
    }
  }

  public Absences absences() {
    return absences;
  }

  /** A decision, with what these loans show of how their ledger is kept. */
  public ExitInference.Decision withLedger(ExitInference.Decision decision) {
    return new ExitInference.Decision(
        decision.rules().forLedger(yearEnds.firstMonth(), keptChargeOffs.decides(last)),
        decision.doubts(),
        decision.overruled());
  }

  /** What was inferred of the ledger, for a report that bears on some months. */
  public List<Warning> ledgerWarnings(Reconciliation moves) {
    List<Warning> warnings = new ArrayList<>(yearEnds.warnings());
    if (keptChargeOffs.decides(last)) {
      warnings.addAll(
          keptChargeOffs.warnings(
              Months.parse("from", moves.from()), Months.parse("to", moves.to())));
    }
    return warnings;
  }

  /** The transitions between the usual states. */
  public MonthlyCounts rolls(int stepMonths) {
    return MonthlyCounts.of(USUAL_STATES, stepMonths, rolls);
  }

  public BookMovements movements() {
    return movements;
  }

  public Readiness readiness() {
    return readiness.result(losses > 0);
  }

  /** Loans whose monthly charge-offs were read as life to date. */
  public Quality.Finding runningTotals() {
    return runningTotals.finding();
  }

  /** Loans whose recoveries repeat, and were read as each month's. */
  public Quality.Finding repeatedRecoveries() {
    return repeatedRecoveries.finding();
  }

  public Summary summary(ExitInference.Decision decision, @Nullable ImportedTapes tape) {
    return new Summary(
        loans,
        loanMonths,
        loans == 0 ? null : Months.format(first),
        Months.formatOrNull(last),
        payoffCausesKnown,
        losses,
        new TreeMap<>(attributes),
        decision.rules(),
        ExitWarnings.caveat(movements.reconcile(first, last, null), decision.doubts()),
        tape,
        readiness(),
        mixed ? true : null);
  }

  public Quality quality() {
    Map<String, Long> missingByField = new LinkedHashMap<>();
    Field.REPORTED.forEach(field -> missingByField.put(field.key(), missing[field.ordinal()]));
    return new Quality(
        gaps.finding(),
        jumps.finding(),
        afterExit.finding(),
        unknownStatus.finding(),
        noHistory.finding(),
        noOrigination.finding(),
        Tally.together(openByLastMonth.headMap(last, false).values()),
        inferredExits.finding(),
        returns.finding(),
        missingByField,
        macro.result());
  }
}
