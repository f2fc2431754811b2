package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReserveJob;
import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunSources;
import io.rollcast.allowance.booking.Backtests;
import io.rollcast.allowance.booking.ReserveBacktest;
import io.rollcast.allowance.changes.ChangeJob;
import io.rollcast.allowance.changes.ChangeRequest;
import io.rollcast.allowance.changes.ReserveChange;
import io.rollcast.allowance.disclosures.Discloser;
import io.rollcast.allowance.disclosures.Disclosures;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.StatedLoan;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.reserve.LoanCashFlows;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.Ranker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Collects what is shown of a run. */
@Component
class EvidenceGatherer {
  private final Reserves reserves;
  private final RunSources sources;
  private final Discloser discloser;
  private final Backtests backtests;
  private final ChangeJob changes;
  private final Reports reports;

  EvidenceGatherer(
      Reserves reserves,
      RunSources sources,
      Discloser discloser,
      Backtests backtests,
      ChangeJob changes,
      Reports reports) {
    this.reserves = reserves;
    this.sources = sources;
    this.discloser = discloser;
    this.backtests = backtests;
    this.changes = changes;
    this.reports = reports;
  }

  /** Refuses a run whose disclosures cannot be made, and explains its change if nobody has. */
  Evidence inFull(UUID id, EvidencePacks.Choices choices) {
    Discloser.Disclosed disclosed = discloser.disclose(id, choices.from());
    List<Warning> gaps = new ArrayList<>();
    ReserveChange change = storedChange(disclosed.tables());
    UUID opening = disclosed.tables().openingReserve();
    if (change == null && opening != null) {
      try {
        change =
            changes.explain(
                id, changes.plan(id, new ChangeRequest(opening, id, null, null)), Progress.NONE);
      } catch (Refusal refusal) {
        gaps.add(UnrankedMessage.CHANGE_NOT_DIVIDED.say(refusal.detail()));
      }
    }
    return gather(id, choices, disclosed, change, gaps);
  }

  /** Any run has this much, however large. */
  Evidence whatIsAtHand(UUID id, EvidencePacks.Choices choices) {
    Discloser.Disclosed disclosed;
    try {
      disclosed = discloser.disclose(id, choices.from());
    } catch (Refusal refusal) {
      if (!choices.equals(EvidencePacks.Choices.USUAL) || refusal instanceof HttpRefusal) {
        throw refusal;
      }
      return gather(
          id, choices, null, null, List.of(StatementMessage.NO_DISCLOSURES.say(refusal.detail())));
    }
    return gather(id, choices, disclosed, storedChange(disclosed.tables()), List.of());
  }

  private Evidence gather(
      UUID id,
      EvidencePacks.Choices choices,
      Discloser.@Nullable Disclosed disclosed,
      @Nullable ReserveChange change,
      List<Warning> gaps) {
    ReservePoint point = reserves.point(id);
    ReserveReport run = reserves.get(id);
    Revision book = sources.book(run);
    ReserveBacktest backtest =
        book == null || disclosed == null
            ? null
            : backtests.through(book, Months.parse("asOf", run.asOf()));
    Set<Warning> warnings =
        new LinkedHashSet<>(
            point.simulated() ? List.of(ReserveMessage.SIMULATED.say()) : List.of());
    warnings.addAll(run.warnings());
    warnings.addAll(gaps);
    if (disclosed != null) {
      warnings.addAll(disclosed.tables().warnings());
    }
    if (change != null && disclosed != null) {
      warnings.addAll(change.warnings());
      otherWriteOffs(change, disclosed.tables()).ifPresent(warnings::add);
    }
    if (backtest != null && !backtest.runs().isEmpty()) {
      warnings.addAll(backtest.warnings());
    }
    List<LoanWorking> workings =
        disclosed == null ? List.of() : workings(run, disclosed.statement(), choices.loanIds());
    return new Evidence(
        point,
        run,
        disclosed,
        change,
        backtest,
        approvals(point),
        workings,
        Ranker.of(List.copyOf(warnings), run.book().asMeasuredFor(run.rankedWarnings())));
  }

  private @Nullable ReserveChange storedChange(Disclosures tables) {
    UUID opening = tables.openingReserve();
    return opening == null
        ? null
        : reports
            .newestOn(
                ChangeJob.KIND,
                Named.result(ReserveJob.KIND, opening),
                Named.result(ReserveJob.KIND, tables.reserve()),
                ReserveChange.class)
            .orElse(null);
  }

  /**
   * A stored change may have been given the ledger's write-offs, which no table here can divide.
   */
  private static Optional<Warning> otherWriteOffs(ReserveChange change, Disclosures tables) {
    double given = change.rollForward().writeOffs() - change.rollForward().recoveries();
    double found =
        tables.rollForward().stream()
            .mapToDouble(line -> line.writeOffs().subtract(line.recoveries()).doubleValue())
            .sum();
    return Math.abs(given - found) < 1
        ? Optional.empty()
        : Optional.of(
            StatementMessage.CHANGE_HAS_OTHER_WRITE_OFFS.say(
                change.id(), Words.money(given), Words.money(found)));
  }

  private List<LoanWorking> workings(ReserveReport run, Statement statement, List<String> chosen) {
    Map<String, StatedLoan> byId = new HashMap<>();
    statement.loans().forEach(loan -> byId.put(loan.facts().loanId(), loan));
    List<String> ids =
        !chosen.isEmpty()
            ? chosen
            : statement.run().pools().stream()
                .flatMap(
                    pool ->
                        statement.loans().stream()
                            .filter(loan -> loan.pool().equals(pool.name()))
                            .max(Comparator.comparingLong(StatedLoan::allowance))
                            .stream())
                .map(loan -> loan.facts().loanId())
                .filter(id -> !id.isEmpty())
                .limit(EvidencePacks.MAX_CHOSEN_LOANS)
                .toList();
    List<LoanWorking> workings = new ArrayList<>();
    for (String id : new LinkedHashSet<>(ids)) {
      try {
        LoanCashFlows flows = reserves.working(run, id);
        Optional.ofNullable(byId.get(id))
            .ifPresent(loan -> workings.add(new LoanWorking(run, loan, flows)));
      } catch (Refusal refusal) {
        // An earlier release may have measured a loan that this one leaves out.
        if (!chosen.isEmpty()) {
          throw refusal;
        }
      }
    }
    return workings;
  }

  private List<ReservePoint> approvals(ReservePoint run) {
    Deque<ReservePoint> chain = new ArrayDeque<>(List.of(run));
    for (ReservePoint.Approval at = run.approval();
        at != null && at.supersedes() != null;
        at = chain.getFirst().approval()) {
      chain.addFirst(reserves.point(at.supersedes()));
    }
    for (ReservePoint.Approval at = run.approval();
        at != null && at.supersededBy() != null;
        at = chain.getLast().approval()) {
      chain.addLast(reserves.point(at.supersededBy()));
    }
    return List.copyOf(chain);
  }
}
