package io.rollcast.allowance.disclosures;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunSources;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.LedgerReading;
import io.rollcast.engine.disclosure.PoolLoss;
import io.rollcast.engine.disclosure.RegulatoryForms;
import io.rollcast.engine.disclosure.StatedLoan;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.disclosure.StatementNotes;
import io.rollcast.engine.disclosure.WriteOff;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Works out a run's disclosures. */
@Service
public class Discloser {

  private static final String NO_POOL = "(no pool)";
  private static final int QUARTER = 3;

  /** The disclosures, and the loans that they add up. */
  public record Disclosed(Disclosures tables, Statement statement) {}

  private final Reserves reserves;
  private final RunSources sources;
  private final Statements statements;

  Discloser(Reserves reserves, RunSources sources, Statements statements) {
    this.reserves = reserves;
    this.sources = sources;
    this.statements = statements;
  }

  /**
   * {@code from} is the run that the roll-forward opens with; null for the last one booked before.
   */
  public Disclosed disclose(UUID id, @Nullable UUID from) {
    ReservePoint point = reserves.point(id);
    List<ReservePoint> earlier = earlier(point, from);
    ReservePoint opening = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
    int asOf = month(point);
    int december = asOf - Months.monthOfYear(asOf);
    int since = opening == null ? asOf - QUARTER : month(opening);
    ReservePoint lastDecember =
        earlier.stream().filter(each -> month(each) == december).findFirst().orElse(null);

    ReserveReport run = reserves.get(id);
    Statement now = statements.of(run, Math.min(since, december));
    StatementNotes notes =
        new StatementNotes(
            now, opening == null ? null : statements.of(reserves.get(opening.id()), since));
    List<PoolLoss> losses = inPools(now, earlier);
    List<PoolLoss> inYear = losses.stream().filter(loss -> loss.month() > december).toList();
    RegulatoryForms forms =
        new RegulatoryForms(
            now, inYear, lastDecember == null ? null : reserves.get(lastDecember.id()).stated());

    List<Warning> warnings = new ArrayList<>(aboutTheLedger(run));
    warnings.addAll(aboutTheRuns(point, opening, lastDecember));
    warnings.addAll(aboutTheWriteOffs(run, now, Math.min(since, december)));
    warnings.addAll(aboutTheLoans(run, now));
    return new Disclosed(
        new Disclosures(
            id,
            point.dataset(),
            point.asOf(),
            point.status(),
            point.simulated(),
            warnings,
            opening == null ? null : opening.id(),
            Months.format(since),
            notes.rollForward(losses.stream().filter(loss -> loss.month() > since).toList()),
            notes.unfunded(),
            notes.vintages(),
            notes.writeOffsByVintage(inYear),
            notes.ageing(),
            notes.nonAccrual(),
            notes.collateralDependent(),
            notes.tieOut(),
            List.of(forms.callReport(), forms.form5300())),
        now);
  }

  /** The runs that stand for earlier months, the opening one last. */
  private List<ReservePoint> earlier(ReservePoint run, @Nullable UUID from) {
    if (from == null) {
      return reserves.before(run);
    }
    ReservePoint opening = reserves.point(from);
    if (month(opening) >= month(run)) {
      throw new Refusal(
          "invalid-period",
          "from is as of "
              + opening.asOf()
              + ". Give a run for a month before "
              + run.asOf()
              + ".");
    }
    return Stream.concat(
            reserves.before(run).stream().filter(each -> month(each) < month(opening)),
            Stream.of(opening))
        .toList();
  }

  /**
   * A loss falls on the pool that held its loan's allowance, at the last run before it. A loan that
   * was not in that run goes by this run's filters.
   */
  private List<PoolLoss> inPools(Statement now, List<ReservePoint> earlier) {
    Set<String> ids =
        now.losses().stream().map(loss -> loss.loan().loanId()).collect(Collectors.toSet());
    Map<UUID, Map<String, String>> read = new HashMap<>();
    List<PoolLoss> losses = new ArrayList<>();
    for (LedgerReading.Loss loss : now.losses()) {
      WriteOff amounts = loss.writeOff();
      String pool =
          earlier.stream()
              .filter(run -> month(run) < amounts.month())
              .reduce((first, next) -> next)
              .map(
                  run ->
                      read.computeIfAbsent(
                              run.id(), id -> statements.poolsOf(reserves.get(id), ids))
                          .get(loss.loan().loanId()))
              .orElse(loss.filter() < 0 ? NO_POOL : now.run().pools().get(loss.filter()).name());
      if (!amounts.unknown()) {
        losses.add(
            new PoolLoss(
                pool,
                amounts.month(),
                loss.loan(),
                Cents.of(amounts.gross()),
                Cents.of(amounts.recovered())));
      }
    }
    return losses;
  }

  private static List<Warning> aboutTheLedger(ReserveReport run) {
    double derived = run.reconciliation().derivedBalance();
    return Cents.of(derived) == 0
        ? List.of()
        : List.of(StatementMessage.TABLES_DO_NOT_TIE.say(Slot.balance(derived)));
  }

  private List<Warning> aboutTheRuns(
      ReservePoint run, @Nullable ReservePoint opening, @Nullable ReservePoint lastDecember) {
    List<Warning> warnings = new ArrayList<>();
    if (opening == null) {
      warnings.addAll(run.simulated() ? List.of(ReserveMessage.SIMULATED.say()) : List.of());
      warnings.add(StatementMessage.NO_OPENING_RUN.say());
    } else {
      warnings.addAll(reserves.cautions(opening.id(), run.id()));
      ReservePoint.Approval then = opening.approval();
      if (then == null) {
        warnings.add(StatementMessage.OPENING_IS_DRAFT.say(opening.id()));
      } else if (run.approval() != null
          && then.supersedes() != null
          && then.approvedAt().isAfter(run.approval().approvedAt())) {
        warnings.add(StatementMessage.OPENING_RESTATED.say(opening.asOf()));
      }
    }
    if (lastDecember == null) {
      warnings.add(StatementMessage.NO_DECEMBER_RUN.say());
    }
    return warnings;
  }

  private List<Warning> aboutTheWriteOffs(ReserveReport run, Statement now, int since) {
    Revision book = sources.book(run);
    if (book == null) {
      return List.of(StatementMessage.RUN_WITHOUT_DATASET.say());
    }
    List<Warning> warnings = new ArrayList<>();
    String first = book.summary().firstMonth();
    if (first != null && Months.parse("firstMonth", first) > since) {
      warnings.add(StatementMessage.DATASET_STARTS_LATE.say(Months.format(since), first));
    }
    long unknown = now.losses().stream().filter(loss -> loss.writeOff().unknown()).count();
    if (unknown > 0) {
      warnings.add(
          StatementMessage.PROVISION_LACKS_DISPOSALS.say(Words.count(unknown, "disposal")));
    }
    return warnings;
  }

  private static List<Warning> aboutTheLoans(ReserveReport run, Statement now) {
    List<Warning> warnings = new ArrayList<>();
    if (run.stages() != null) {
      warnings.add(StatementMessage.IFRS_RUN.say());
    }
    if (!now.flagsNonAccrual()) {
      warnings.add(some(StatementMessage.NON_ACCRUAL_ASSUMED, now, StatedLoan::nonAccrual));
    }
    Predicate<StatedLoan> left = loan -> !loan.measured();
    if (now.loans().stream().anyMatch(left)) {
      warnings.add(some(StatementMessage.UNMEASURED_LOANS, now, left));
    }
    Predicate<StatedLoan> large = loan -> loan.facts().overFourUnits();
    if (now.loans().stream().anyMatch(large)) {
      warnings.add(some(StatementMessage.LARGE_PROPERTIES, now, large));
    }
    return warnings;
  }

  private static Warning some(
      Message.Two message, Statement statement, Predicate<StatedLoan> which) {
    return message.say(
        Slot.loans(statement.sum(which, loan -> 1)),
        Slot.balance(statement.cost(which).doubleValue()));
  }

  private static int month(ReservePoint run) {
    return Months.parse("asOf", run.asOf());
  }
}
