package io.rollcast.allowance.evidence;

import io.rollcast.allowance.Governance;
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
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.StatedLoan;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.reserve.LoanCashFlows;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.HangUps;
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
  private final Governance governance;

  EvidenceGatherer(
      Reserves reserves,
      RunSources sources,
      Discloser discloser,
      Backtests backtests,
      ChangeJob changes,
      Reports reports,
      Governance governance) {
    this.governance = governance;
    this.reserves = reserves;
    this.sources = sources;
    this.discloser = discloser;
    this.backtests = backtests;
    this.changes = changes;
    this.reports = reports;
  }

  /** Refuses a run whose disclosures cannot be made, and explains its change if nobody has. */
  Evidence inFull(UUID id, EvidencePacks.Choices choices) {
    return gather(id, choices, discloser.disclose(id, choices.from()), true, new ArrayList<>());
  }

  /** The same without the loans' workings, which only the workbook shows. */
  Evidence forMemo(UUID id, @Nullable UUID from) {
    return gather(id, null, discloser.disclose(id, from), true, new ArrayList<>());
  }

  /** Any run has this much, however large. */
  Evidence whatIsAtHand(UUID id, EvidencePacks.Choices choices) {
    List<Warning> gaps = new ArrayList<>();
    return gather(id, choices, discloseIfPossible(id, choices, gaps), false, gaps);
  }

  /** All that the memo shows, or what there is of a run that is too large for one. */
  Evidence forReview(UUID id) {
    List<Warning> gaps = new ArrayList<>();
    return gather(id, null, discloseIfPossible(id, EvidencePacks.Choices.USUAL, gaps), true, gaps);
  }

  private Discloser.@Nullable Disclosed discloseIfPossible(
      UUID id, EvidencePacks.Choices choices, List<Warning> gaps) {
    try {
      return discloser.disclose(id, choices.from());
    } catch (Refusal refusal) {
      if (!choices.equals(EvidencePacks.Choices.USUAL) || refusal instanceof HttpRefusal) {
        throw refusal;
      }
      gaps.add(StatementMessage.NO_DISCLOSURES.say(refusal.detail()));
      return null;
    }
  }

  /**
   * Gathers the rest.
   *
   * @param choices null to recompute no loan
   * @param explain whether to work out a change that is not stored
   */
  private Evidence gather(
      UUID id,
      EvidencePacks.@Nullable Choices choices,
      Discloser.@Nullable Disclosed disclosed,
      boolean explain,
      List<Warning> gaps) {
    ReservePoint point = reserves.point(id);
    ReserveReport run = governance.addTo(reserves.get(id), point);
    UUID opening = disclosed == null ? null : disclosed.tables().openingReserve();
    ReserveChange change = opening == null ? null : storedChange(opening, point);
    if (change == null && opening != null && explain) {
      try {
        change =
            changes.explain(
                id, changes.plan(id, new ChangeRequest(opening, id, null, null)), HangUps.watch());
      } catch (Refusal refusal) {
        gaps.add(UnrankedMessage.CHANGE_NOT_DIVIDED.say(refusal.detail()));
      }
    }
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
        disclosed == null || choices == null
            ? List.of()
            : workings(run, disclosed.statement(), choices.loanIds());
    return new Evidence(
        point,
        run,
        disclosed,
        change,
        backtest,
        approvals(point),
        governance.ownThresholds(id),
        workings,
        Ranker.of(List.copyOf(warnings), run.book().asMeasuredFor(run.rankedWarnings())));
  }

  /** The one that the approver saw, or else the newest that was given no other amounts since. */
  private @Nullable ReserveChange storedChange(UUID opening, ReservePoint run) {
    Named from = Named.result(ReserveJob.KIND, opening);
    Named to = Named.result(ReserveJob.KIND, run.id());
    return Optional.ofNullable(run.approval())
        .flatMap(
            approval ->
                reports.newestOn(
                    ChangeJob.KIND, from, to, approval.approvedAt(), ReserveChange.class))
        .or(
            () ->
                reports
                    .newestOn(ChangeJob.KIND, from, to, null, ReserveChange.class)
                    .filter(
                        change ->
                            change.warnings().stream()
                                .noneMatch(each -> each.kind() == Kind.CHARGE_OFFS_NOT_APPROVED)))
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
