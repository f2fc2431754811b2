package io.rollcast.allowance.changes;

import io.rollcast.allowance.LedgerLosses;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.ReserveRequestReader;
import io.rollcast.allowance.Reserves;
import io.rollcast.data.loans.LoanInput;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.engine.reserve.change.SettledLosses;
import io.rollcast.engine.reserve.change.StageMove;
import io.rollcast.engine.warning.GovernanceMessage;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.Ranker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that explains the change between two runs, and rolls the allowance forward. */
@Component
public class ChangeJob implements JobKind<ChangeRequest, ChangeRequest> {
  public static final String KIND = "reserve-change";

  private static final long BYTES_A_STAGED_LOAN = 200;

  private final Reserves reserves;
  private final ReserveRequestReader reader;
  private final InputResolver inputs;
  private final Reports reports;
  private final Attributions attributions;

  ChangeJob(
      Reserves reserves,
      ReserveRequestReader reader,
      InputResolver inputs,
      Reports reports,
      Attributions attributions) {
    this.attributions = attributions;
    this.reserves = reserves;
    this.reader = reader;
    this.inputs = inputs;
    this.reports = reports;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Class<ChangeRequest> workType() {
    return ChangeRequest.class;
  }

  /** Refuses two runs that cannot be walked between. */
  @Override
  public ChangeRequest plan(UUID id, ChangeRequest given) {
    ChangeRequest request =
        given.from() != null
            ? given
            : StoredJson.merge(
                given,
                Map.of("from", reserves.opening(Require.required("to", given.to()))),
                ChangeRequest.class);
    ReserveReport opening = read("from", request.from());
    ReserveReport closing = read("to", request.to());
    Stream.of(request.writeOffs(), request.recoveries())
        .filter(Objects::nonNull)
        .forEach(amount -> Require.between("writeOffs or recoveries", amount, 0, 1e13));
    if (Months.parse("asOf", closing.asOf()) < Months.parse("asOf", opening.asOf())) {
      throw new Refusal(
          "invalid-period",
          "from is as of "
              + opening.asOf()
              + ", after to, which is as of "
              + closing.asOf()
              + ". Swap them.");
    }
    if (stepMonths(opening) != stepMonths(closing)) {
      throw new Refusal(
          "step-mismatch",
          "One run is monthly and the other quarterly, so neither's model can measure the other's"
              + " loans.");
    }
    if (Stream.of(opening, closing)
        .flatMap(
            run -> Objects.requireNonNullElse(run.request().loans(), List.<LoanInput>of()).stream())
        .anyMatch(loan -> loan.loanId() == null)) {
      throw new Refusal(
          "missing-field", "Loans are matched between runs by loanId, and some have none.");
    }
    return request;
  }

  @Override
  public void run(ChangeRequest request, JobRun run) {
    reports.publish(run, KIND, explain(run.id(), request, run), null);
  }

  /** Works out a planned change, and stores nothing. */
  public ReserveChange explain(UUID id, ChangeRequest request, Progress run) {
    ReserveReport opening = read("from", request.from());
    ReserveReport closing = read("to", request.to());
    Attribution.Side before = reader.reopen(opening);
    Attribution.Side after = reader.reopen(closing);
    boolean staged = opening.stages() != null && closing.stages() != null;
    Memory.allow(
        staged
            ? BYTES_A_STAGED_LOAN
                * (opening.reconciliation().loansOnBook() + closing.reconciliation().loansOnBook())
            : 0);
    double attributed = staged ? 0.7 : 0.95;
    Attributions.Causes causes =
        attributions.of(
            new Attributions.Runs(
                opening.id(),
                reserves.point(opening.id()).createdAt(),
                closing.id(),
                reserves.point(closing.id()).createdAt()),
            run,
            () ->
                new Attributions.Causes(
                    new Attribution(before, after).steps(run.part(0, attributed)),
                    staged ? StageMove.between(before, after, run.part(attributed, 0.95)) : null,
                    SettledLosses.between(before, after, run.part(0.95, 1))));
    List<Attribution.ChangeStep> steps = causes.steps();
    List<StageMove> moves = causes.moves();
    int since = before.book().month();
    SettledLosses settled = causes.settled();

    List<Warning> warnings = new ArrayList<>(reserves.cautions(opening.id(), closing.id()));
    if (opening.predatesContracts() || closing.predatesContracts()) {
      warnings.add(StatementMessage.RUN_OF_FIRST_RELEASE.say());
    }
    if (!staged && (opening.stages() != null || closing.stages() != null)) {
      warnings.add(StatementMessage.STANDARDS_DIFFER.say());
    }
    LedgerLosses ledger = LedgerLosses.since(since, closing, warnings);
    double ownWriteOffs = Objects.requireNonNullElse(ledger.writeOffs(), settled.writeOffs());
    double ownRecoveries = Objects.requireNonNullElse(ledger.recoveries(), settled.recoveries());
    boolean fromTapes = request.writeOffs() == null && ledger.writeOffs() == null;
    if (fromTapes && closing.dataset() == null && after.book().month() > since) {
      warnings.add(StatementMessage.CHANGE_WITHOUT_DATASET.say());
    }
    if (fromTapes && settled.unknown() > 0) {
      warnings.add(
          StatementMessage.CHANGE_LACKS_DISPOSALS.say(Words.count(settled.unknown(), "disposal")));
    }
    double writeOffs = Objects.requireNonNullElse(request.writeOffs(), ownWriteOffs);
    double recoveries = Objects.requireNonNullElse(request.recoveries(), ownRecoveries);
    if (Math.abs(writeOffs - ownWriteOffs) + Math.abs(recoveries - ownRecoveries) >= 0.005
        && reserves.point(closing.id()).approval() != null) {
      warnings.add(GovernanceMessage.GIVEN_AFTER_APPROVAL.say(Caller.name()));
    }
    double purchased = closing.stated().purchased(since) / 100.0;
    return new ReserveChange(
        id,
        opening.id(),
        closing.id(),
        opening.asOf(),
        closing.asOf(),
        warnings,
        Ranker.of(warnings, closing.book()),
        steps,
        new ReserveChange.RollForward(
            opening.allowance(),
            writeOffs,
            recoveries,
            closing.allowance() - opening.allowance() + writeOffs - recoveries - purchased,
            closing.allowance(),
            purchased == 0 ? null : Double.valueOf(purchased)),
        moves);
  }

  /** The model comes with the run, which is what the change rests on. */
  private int stepMonths(ReserveReport run) {
    return Reach.behindModel(() -> inputs.model(run.request().model())).model().stepMonths();
  }

  private ReserveReport read(String field, @Nullable UUID id) {
    return reserves.get(Require.required(field, id));
  }
}
