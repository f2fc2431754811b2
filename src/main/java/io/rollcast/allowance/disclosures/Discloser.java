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
import io.rollcast.engine.disclosure.ScopeNotes;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.disclosure.StatementNotes;
import io.rollcast.engine.disclosure.WriteOff;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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

  /**
   * The write-offs and recoveries that the allowance bore, and the rest.
   *
   * @param outside each with its reason in place of a pool
   * @param unknown the disposals that it will bear, whose loss is not known
   */
  private record Losses(List<PoolLoss> borne, List<PoolLoss> outside, long unknown) {}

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
    Statement before = opening == null ? null : statements.of(reserves.get(opening.id()), since);
    StatementNotes notes = new StatementNotes(now, before);
    ScopeNotes scope = new ScopeNotes(now, before);
    Losses all = inPools(now, earlier);
    List<PoolLoss> losses = all.borne();
    List<PoolLoss> inPeriod = losses.stream().filter(loss -> loss.month() > since).toList();
    List<PoolLoss> inYear = losses.stream().filter(loss -> loss.month() > december).toList();
    RegulatoryForms forms =
        new RegulatoryForms(
            now, inYear, lastDecember == null ? null : reserves.get(lastDecember.id()).stated());

    List<Warning> warnings = new ArrayList<>(aboutTheLedger(run));
    warnings.addAll(aboutTheRuns(point, opening, lastDecember));
    warnings.addAll(aboutTheWriteOffs(run, all.unknown(), Math.min(since, december)));
    warnings.addAll(TableWarnings.aboutTheLoans(run, now));
    List<ScopeNotes.TransferLine> transfers = scope.transfers(inPeriod);
    List<ScopeNotes.OutsideLossLine> outside = scope.lossesOutside(all.outside(), since);
    warnings.addAll(
        TableWarnings.aboutScope(transfers, scope.foreclosedWithNoWriteOff(inPeriod), outside));
    if (before != null) {
      warnings.addAll(TableWarnings.aboutPurchases(before.run(), now.run()));
    }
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
            notes.rollForward(inPeriod, since),
            notes.unfunded(),
            notes.vintages(),
            notes.writeOffsByVintage(inYear),
            notes.ageing(),
            notes.nonAccrual(),
            notes.collateralDependent(),
            notes.tieOut(),
            List.of(forms.callReport(), forms.form5300()),
            forms.otherClasses(),
            transfers,
            outside,
            notes.accruedInterest()),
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
   * was not in that run goes by this run's scope and filters.
   */
  private Losses inPools(Statement now, List<ReservePoint> earlier) {
    Set<String> ids =
        now.losses().stream().map(loss -> loss.loan().loanId()).collect(Collectors.toSet());
    Map<UUID, Map<String, String>> read = new HashMap<>();
    List<PoolLoss> borne = new ArrayList<>();
    List<PoolLoss> outside = new ArrayList<>();
    long unknown = 0;
    for (LedgerReading.Loss loss : now.losses()) {
      WriteOff amounts = loss.writeOff();
      Optional<String> heldIn =
          earlier.stream()
              .filter(run -> amounts.ofInvestment() && month(run) < amounts.month())
              .reduce((first, next) -> next)
              .map(
                  run ->
                      read.computeIfAbsent(
                              run.id(), id -> statements.poolsOf(reserves.get(id), ids))
                          .get(loss.loan().loanId()));
      OutOfScope why = heldIn.isPresent() ? null : loss.loan().outside();
      if (amounts.unknown()) {
        unknown += why == null ? 1 : 0;
      } else if (why != null) {
        outside.add(inCents(why.reason(), loss));
      } else {
        borne.add(
            inCents(
                heldIn.orElse(
                    loss.pool() < 0 ? NO_POOL : now.run().pools().get(loss.pool()).name()),
                loss));
      }
    }
    return new Losses(borne, outside, unknown);
  }

  private static PoolLoss inCents(String pool, LedgerReading.Loss loss) {
    WriteOff amounts = loss.writeOff();
    return new PoolLoss(
        pool,
        amounts.month(),
        loss.loan(),
        Cents.of(amounts.gross()),
        Cents.of(amounts.recovered()),
        amounts.forSale());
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

  private List<Warning> aboutTheWriteOffs(ReserveReport run, long unknown, int since) {
    Revision book = sources.book(run);
    if (book == null) {
      return List.of(StatementMessage.RUN_WITHOUT_DATASET.say());
    }
    List<Warning> warnings = new ArrayList<>();
    String first = book.summary().firstMonth();
    if (first != null && Months.parse("firstMonth", first) > since) {
      warnings.add(StatementMessage.DATASET_STARTS_LATE.say(Months.format(since), first));
    }

    if (unknown > 0) {
      warnings.add(
          StatementMessage.PROVISION_LACKS_DISPOSALS.say(Words.count(unknown, "disposal")));
    }
    return warnings;
  }

  private static int month(ReservePoint run) {
    return Months.parse("asOf", run.asOf());
  }
}
