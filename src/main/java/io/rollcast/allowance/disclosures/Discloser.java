package io.rollcast.allowance.disclosures;

import io.rollcast.allowance.LedgerLosses;
import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunSources;
import io.rollcast.data.datasets.Datasets;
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
import io.rollcast.engine.disclosure.UnplacedLosses;
import io.rollcast.engine.disclosure.WriteOff;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.warning.GovernanceMessage;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Collections;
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

  /** The disclosures, and the loans that they add up. */
  public record Disclosed(Disclosures tables, Statement statement) {}

  /**
   * The write-offs and recoveries that the allowance bore, and the rest.
   *
   * @param outside each with its reason in place of a pool
   * @param unknown the month of each disposal that it will bear, whose loss is not known
   */
  private record Losses(List<PoolLoss> borne, List<PoolLoss> outside, List<Integer> unknown) {}

  private final Reserves reserves;
  private final RunSources sources;
  private final Statements statements;
  private final Datasets datasets;

  Discloser(Reserves reserves, RunSources sources, Statements statements, Datasets datasets) {
    this.datasets = datasets;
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
    int since = opening == null ? asOf - LedgerLosses.USUAL_MONTHS : month(opening);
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
            now,
            inYear,
            lastDecember == null ? null : reserves.get(lastDecember.id()).stated(),
            unplacedInYear(point, earlier, december, inYear));

    List<Warning> warnings = new ArrayList<>(aboutTheLedger(run));
    warnings.addAll(aboutTheRuns(point, opening, lastDecember));
    LedgerLosses ledger = LedgerLosses.since(since, run, warnings);
    UnplacedLosses unplaced = UnplacedLosses.of(ledger.writeOffs(), ledger.recoveries(), inPeriod);
    if (!unplaced.equals(UnplacedLosses.NONE)) {
      long onTapes = inPeriod.stream().mapToLong(loss -> loss.gross() - loss.recovered()).sum();
      warnings.add(
          GovernanceMessage.LEDGER_CHARGE_OFFS.say(
              Months.format(since),
              Words.money((onTapes + unplaced.gross() - unplaced.recovered()) / 100.0),
              Words.money(onTapes / 100.0)));
    }
    long unknown =
        all.unknown().stream()
            .filter(month -> ledger.writeOffs() == null || month <= since)
            .count();
    warnings.addAll(aboutTheWriteOffs(run, unknown, Math.min(since, december)));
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
            notes.rollForward(inPeriod, since, unplaced),
            notes.unfunded(),
            notes.vintages(),
            notes.writeOffsByVintage(inYear),
            notes.ageing(),
            notes.nonAccrual(),
            notes.collateralDependent(),
            notes.tieOut(),
            filed(forms, point.dataset()),
            forms.otherClasses(),
            transfers,
            outside,
            notes.accruedInterest()),
        now);
  }

  /** The form of the policy's institution, or both. */
  private List<RegulatoryForms.RegulatoryForm> filed(
      RegulatoryForms forms, @Nullable String dataset) {
    String institution = dataset == null ? null : datasets.policy(dataset).institution();
    return institution == null
        ? List.of(forms.callReport(), forms.form5300())
        : List.of(institution.equals("bank") ? forms.callReport() : forms.form5300());
  }

  /**
   * What this year's runs were given beyond the tapes. Where two periods overlap, the later run's
   * stands.
   */
  private UnplacedLosses unplacedInYear(
      ReservePoint last, List<ReservePoint> earlier, int december, List<PoolLoss> inYear) {
    List<ReservePoint> runs = new ArrayList<>(earlier);
    runs.add(last);
    Collections.reverse(runs);
    UnplacedLosses sum = UnplacedLosses.NONE;
    int open = month(last);
    for (ReservePoint run : runs) {
      int month = month(run);
      LedgerLosses ledger =
          month > december && month <= open ? LedgerLosses.of(reserves.get(run.id())) : null;
      if (ledger != null && ledger.after() >= december) {
        sum =
            sum.plus(
                UnplacedLosses.of(
                    ledger.writeOffs(),
                    ledger.recoveries(),
                    inYear.stream()
                        .filter(loss -> loss.month() > ledger.after() && loss.month() <= month)
                        .toList()));
        open = ledger.after();
      }
    }
    return sum;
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
    List<Integer> unknown = new ArrayList<>();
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
        if (why == null) {
          unknown.add(amounts.month());
        }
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
      if (opening.approval() == null) {
        warnings.add(StatementMessage.OPENING_IS_DRAFT.say(opening.id()));
      }
    }
    if (lastDecember == null) {
      warnings.add(StatementMessage.NO_DECEMBER_RUN.say());
    } else if (run.approval() != null
        && !lastDecember.equals(opening)
        && lastDecember.approvedAfter(run.approval().approvedAt())) {
      warnings.add(GovernanceMessage.DECEMBER_BOOKED_LATE.say(lastDecember.asOf()));
    }
    return warnings;
  }

  private List<Warning> aboutTheWriteOffs(ReserveReport run, long unknown, int since) {
    Revision book = sources.book(run);
    if (book == null) {
      return run.request().writeOffs() != null
          ? List.of()
          : List.of(StatementMessage.RUN_WITHOUT_DATASET.say());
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
