package io.rollcast.reserves;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.severity.Realised;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.loans.LoanInput;
import io.rollcast.models.ModelRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that explains the change between two runs, and rolls the allowance forward. */
@Component
class ChangeJob implements OldJobKind<ChangeRequest> {
  static final String KIND = "reserve-change";

  private final RunLoader loader;
  private final ModelRegistry registry;
  private final Reports reports;
  private final Workers workers;

  ChangeJob(RunLoader loader, ModelRegistry registry, Reports reports, Workers workers) {
    this.loader = loader;
    this.registry = registry;
    this.reports = reports;
    this.workers = workers;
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
  ChangeRequest check(ChangeRequest request) {
    ReserveReport opening = read("from", request.from());
    ReserveReport closing = read("to", request.to());
    Stream.of(request.writeOffs(), request.recoveries())
        .filter(Objects::nonNull)
        .forEach(amount -> Require.between("writeOffs or recoveries", amount, 0, 1e13));
    if (closing.request().month() < opening.request().month()) {
      throw new Refusal(
          "invalid-period",
          "from is as of "
              + opening.asOf()
              + ", after to, which is as of "
              + closing.asOf()
              + ". Swap them.");
    }
    if (registry.resolve(opening.request().model()).model().stepMonths()
        != registry.resolve(closing.request().model()).model().stepMonths()) {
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
    ReserveReport opening = read("from", request.from());
    ReserveReport closing = read("to", request.to());
    RunInputs after = loader.load(closing.request(), closing.severityFit());
    List<ReserveChange.ChangeStep> steps =
        new Attribution(loader.load(opening.request(), opening.severityFit()), after, workers)
            .steps(opening, closing, run.part(0, 0.95));

    List<String> warnings = new ArrayList<>();
    double[] realised =
        realised(
            after,
            opening.request().month(),
            run.part(0.95, 1),
            request.writeOffs() == null ? warnings : new ArrayList<>());
    double writeOffs = Objects.requireNonNullElse(request.writeOffs(), realised[0]);
    double recoveries = Objects.requireNonNullElse(request.recoveries(), realised[1]);
    reports.publish(
        run,
        KIND,
        new ReserveChange(
            run.id(),
            opening.id(),
            closing.id(),
            opening.asOf(),
            closing.asOf(),
            warnings,
            steps,
            new ReserveChange.RollForward(
                opening.allowance(),
                writeOffs,
                recoveries,
                closing.allowance() - opening.allowance() + writeOffs - recoveries,
                closing.allowance())),
        null);
  }

  /**
   * The losses, then the gains, settled after one month and up to the run's, as its method counts
   * them.
   */
  private static double[] realised(
      RunInputs run, int since, Progress progress, List<String> warnings) {
    double[] sums = new double[2];
    AtomicLong unknown = new AtomicLong();
    int until = run.request().month();
    run.portfolio()
        .histories()
        .forEach(
            progress,
            loan ->
                IntStream.range(0, loan.size())
                    .forEach(
                        i -> {
                          double loss = Realised.loss(loan, i, run.request().measuredBy());
                          int month = Realised.month(loan, i);
                          if (month > since && month <= until) {
                            double net = DerivedHistory.orElse(loss, 0);
                            double gross = Math.max(0, net + ChargeOffs.recovered(loan, i));
                            sums[0] += gross;
                            sums[1] += gross - net;
                            unknown.addAndGet(
                                Double.isNaN(loss) && Realised.isDisposal(loan, i) ? 1 : 0);
                          }
                        }));
    if (run.portfolio().dataset() == null && until > since) {
      warnings.add(
          "The closing run has no dataset to take write-offs from, so they are 0. Give writeOffs"
              + " and recoveries.");
    }
    if (unknown.get() > 0) {
      warnings.add(
          "The write-offs leave out "
              + Words.count(unknown.get(), "disposal")
              + " whose loss is not known. Give writeOffs from your ledger.");
    }
    return sums;
  }

  private ReserveReport read(String field, @Nullable UUID id) {
    return reports.read(ReserveJob.KIND, Require.required(field, id), ReserveReport.class);
  }
}
