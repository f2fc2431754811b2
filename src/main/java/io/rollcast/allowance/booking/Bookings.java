package io.rollcast.allowance.booking;

import io.rollcast.allowance.Governance;
import io.rollcast.allowance.ReserveJob;
import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunSources;
import io.rollcast.allowance.Waiver;
import io.rollcast.allowance.changes.ChangeJob;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Control;
import io.rollcast.platform.Caller;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.reports.Dependents;
import io.rollcast.platform.web.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Books runs, deletes drafts, and keeps what a booked run rests on from being withdrawn. */
@Service
public class Bookings {

  /** Approvals, deletions and withdrawals take turns. Each holds this only as it commits. */
  static final String LOCK = "bookings";

  /**
   * Published before a draft is booked, and to ask whether it could be. A listener changes nothing,
   * and throws a refusal if it objects.
   *
   * @param repeats the earlier drafts of the same assumptions
   */
  public record Approving(UUID run, String author, List<ReservePoint> repeats) {}

  /** Published in the transaction that books or deletes a run, with what was done in words. */
  public record Changed(String detail) {}

  /** Published in the transaction that deletes a draft. */
  public record Deleted(UUID run) {}

  private final Reserves reserves;
  private final RunSources sources;
  private final Governance governance;
  private final Datasets datasets;
  private final Dependents dependents;
  private final JdbcClient sql;
  private final Locks locks;
  private final ApplicationEventPublisher events;

  Bookings(
      Reserves reserves,
      RunSources sources,
      Governance governance,
      Datasets datasets,
      Dependents dependents,
      JdbcClient sql,
      Locks locks,
      ApplicationEventPublisher events) {
    this.reserves = reserves;
    this.sources = sources;
    this.governance = governance;
    this.datasets = datasets;
    this.dependents = dependents;
    this.sql = sql;
    this.locks = locks;
    this.events = events;
  }

  /**
   * Makes a draft the booked run for its dataset and month, in the caller's name. Approving the
   * booked run again changes nothing, so a retry is safe.
   */
  @Transactional
  public ReservePoint approve(UUID id, @Nullable String givenReason, List<Waiver> givenWaivers) {
    Require.text("reason", givenReason, Waiver.MAX_REASON);
    String reason = givenReason == null || givenReason.isBlank() ? null : givenReason.strip();
    locks.hold(LOCK);
    ReservePoint run = reserves.point(id);
    if (run.status().equals(ReservePoint.BOOKED)) {
      events.publishEvent(new Changed("Nothing changed: the run was booked already."));
      return run;
    }
    ReserveReport report = reserves.get(id);
    Revision book = admit(report, run);
    Governance.Outcome judged = governance.judge(report, run);
    List<Control> controls = report.with(judged).controls();
    List<Waiver> waivers = Waiver.checked(givenWaivers, controls);
    List<Control> unwaived = Waiver.lacking(waivers, controls);
    requireWaived(book.name(), unwaived);
    ReservePoint replaced =
        reserves.booked(book.name()).stream()
            .filter(booked -> booked.asOf().equals(run.asOf()))
            .findFirst()
            .map(booked -> reserves.point(booked.id()))
            .orElse(null);
    if (replaced != null) {
      supersede(replaced, id, reason);
    }
    sql.sql(
            "update reserve_run set status = 'booked', approved_by = ?, approved_at ="
                + " clock_timestamp(), reason = ?, supersedes = ?::uuid, governance = ?::json,"
                + " waivers = ?::json where id = ?")
        .params(
            Arrays.asList(
                Caller.name(),
                reason,
                replaced == null ? null : replaced.id(),
                StoredJson.write(judged),
                StoredJson.write(waivers),
                id))
        .update();
    lockImports(id, book);
    sources.fittedTo(report).forEach(revision -> lockImports(id, revision));
    events.publishEvent(
        new Changed(
            "Booked "
                + inWords(run)
                + "."
                + (replaced == null ? "" : " It supersedes " + inWords(replaced) + ".")
                + unwaived.stream()
                    .map(each -> " Approved with no waiver: " + each.code() + ".")
                    .collect(Collectors.joining())
                + waivers.stream()
                    .map(each -> " Waived " + each.code() + " (" + each.reason() + ").")
                    .collect(Collectors.joining())
                + (reason == null ? "" : " Reason: " + reason)));
    return reserves.point(id);
  }

  /** What a page needs to offer an approval only where it could succeed. */
  record Approvability(boolean outOfDate, @Nullable Problem obstacle) {}

  Approvability approvability(UUID id) {
    ReservePoint run = reserves.point(id);
    if (run.status().equals(ReservePoint.BOOKED)) {
      return new Approvability(false, null);
    }
    ReserveReport report = reserves.get(id);
    boolean outOfDate =
        run.approval() == null
            && governance.judge(report, run).controls().stream()
                .anyMatch(each -> each.failed() && each.code().equals(Check.INPUTS_CURRENT.code()));
    try {
      admit(report, run);
      return new Approvability(outOfDate, null);
    } catch (Refusal refusal) {
      return new Approvability(outOfDate, Problem.of(refusal));
    }
  }

  /** Refuses a run that no waiver or reason would let the caller book, and returns its book. */
  private Revision admit(ReserveReport report, ReservePoint run) {
    if (run.status().equals(ReservePoint.SUPERSEDED)) {
      throw HttpRefusal.conflict(
          "reserve-superseded",
          "The run "
              + run.id()
              + " has been superseded, and stays so. To go back to its figures, rerun it and"
              + " approve the new run.");
    }
    Revision book = bookOf(report);
    events.publishEvent(new Approving(run.id(), run.createdBy(), governance.repeated(report, run)));
    return book;
  }

  private void requireWaived(String dataset, List<Control> unwaived) {
    if (!unwaived.isEmpty() && Boolean.TRUE.equals(datasets.policy(dataset).requireWaivers())) {
      throw HttpRefusal.conflict(
          "waiver-required",
          "The policy of "
              + dataset
              + " requires a waiver for each control that fails. "
              + unwaived.stream()
                  .map(each -> each.code() + " has none: " + each.detail() + " ")
                  .collect(Collectors.joining())
              + "Put that right and measure again, or waive each with a reason.");
    }
  }

  /** Deletes a draft, with its table of loans and the stored changes from or to it. */
  @Transactional
  public void deleteDraft(UUID id) {
    locks.hold(LOCK);
    ReservePoint run = reserves.point(id);
    if (run.approval() != null) {
      throw HttpRefusal.conflict(
          "reserve-booked",
          "The run "
              + id
              + " is "
              + run.status()
              + ", and only a draft can be deleted. To replace a booked run, approve another for"
              + " its month, with a reason.");
    }
    List<Dependents.Dependent> results = dependents.results(Named.result(ReserveJob.KIND, id));
    List<String> dependent =
        results.stream()
            .filter(result -> result.kind().equals(ReserveJob.KIND))
            .map(result -> result.id().toString())
            .limit(10)
            .toList();
    if (!dependent.isEmpty()) {
      throw HttpRefusal.conflict(
          "reserve-in-use",
          "The draft "
              + id
              + " cannot be deleted, because these runs name it and could not then be reproduced: "
              + String.join(", ", dependent)
              + ".");
    }
    results.stream()
        .filter(result -> result.kind().equals(ChangeJob.KIND))
        .forEach(change -> sql.sql("delete from report where id = ?").param(change.id()).update());
    sql.sql("delete from reserve_run where id = ?").param(id).update();
    sql.sql("delete from report where id = ?").param(id).update();
    events.publishEvent(new Deleted(id));
    events.publishEvent(new Changed("Deleted the draft of " + inWords(run) + "."));
  }

  /** Deletes a stored change, unless it was before the approver of its closing run. */
  @Transactional
  public void deleteChange(UUID id, UUID closing) {
    locks.hold(LOCK);
    if (sql.sql(
            "select exists (select from report c, reserve_run r where c.id = ? and r.id = ? and"
                + " c.created_at < r.approved_at)")
        .params(id, closing)
        .query(Boolean.class)
        .single()) {
      throw HttpRefusal.conflict(
          "change-booked",
          "The change "
              + id
              + " was stored when the run "
              + closing
              + " was approved, and is part of its evidence.");
    }
    sql.sql("delete from report where id = ?").param(id).update();
  }

  @EventListener
  void refuseIfBookedOn(Datasets.Withdrawing withdrawal) {
    locks.hold(LOCK);
    List<UUID> booked =
        sql.sql("select run_id from booked_import where dataset_id = ? and revision = ?")
            .params(withdrawal.datasetId(), withdrawal.revision())
            .query((row, number) -> row.getObject(1, UUID.class))
            .list();
    BookedImport.refuseIfAny(
        booked,
        withdrawal.revision(),
        withdrawal.name(),
        "There is no need to: import the right tapes with replace=true",
        withdrawal.reader(),
        sql);
  }

  /** Refuses a run that is of no dataset, or of loans that have since been withdrawn. */
  private Revision bookOf(ReserveReport run) {
    Revision book = sources.book(run);
    if (book == null) {
      throw HttpRefusal.conflict(
          "no-dataset",
          "A run is booked for a dataset and month, and this one's loans were given in its request."
              + " Import them, and measure the dataset.");
    }
    List<Integer> inForce = datasets.revision(book.name(), null).imports();
    for (int imported : book.imports()) {
      if (!inForce.contains(imported)) {
        throw HttpRefusal.conflict(
            "import-withdrawn",
            "The run rests on import "
                + imported
                + " of "
                + book.name()
                + ", which has since been withdrawn. Measure again, and approve the new run.");
      }
    }
    return book;
  }

  private void supersede(ReservePoint booked, UUID successor, @Nullable String reason) {
    if (reason == null) {
      throw HttpRefusal.conflict(
          "reason-required",
          "The month has a booked run already: "
              + inWords(booked)
              + ". To supersede it, give a reason.");
    }
    sql.sql("update reserve_run set status = 'superseded', superseded_by = ? where id = ?")
        .params(successor, booked.id())
        .update();
    // Its revision keeps its imports, so it can be reproduced whatever is withdrawn later.
    sql.sql("delete from booked_import where run_id = ?").param(booked.id()).update();
  }

  private void lockImports(UUID run, Revision revision) {
    for (int imported : revision.imports()) {
      sql.sql("insert into booked_import values (?, ?, ?) on conflict do nothing")
          .params(run, revision.datasetId(), imported)
          .update();
    }
  }

  private static String inWords(ReservePoint run) {
    return Words.money(run.allowance())
        + " for "
        + Objects.requireNonNullElse(run.dataset(), "given loans")
        + " at "
        + run.asOf()
        + " ("
        + (run.simulated() ? "simulated " : "")
        + "run "
        + run.id()
        + ", by "
        + run.createdBy()
        + ")";
  }
}
