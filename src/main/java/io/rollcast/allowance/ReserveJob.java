package io.rollcast.allowance;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.Policy;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.control.tape.TapeTally;
import io.rollcast.engine.reserve.AllowanceControls;
import io.rollcast.engine.reserve.ReserveCalculator;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.modelling.cluster.ComputeBackend;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.severities.Severities;
import io.rollcast.platform.Memory;
import io.rollcast.platform.executor.tables.ReserveColumns;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.LoanResultTable;
import io.rollcast.platform.jobs.reports.Reports;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that measures and stores a reserve. Its work order is the pinned request. */
@Component
public class ReserveJob implements JobKind<ReserveRequest, ReserveRequest> {
  public static final String KIND = "reserve";

  /** The most segments and scenarios, and the report of them. Loans are not held. */
  private static final long SUMS_BYTES = 32 * Memory.MB;

  private final InputResolver inputs;
  private final ReserveRequestReader reader;
  private final MethodReader methods;
  private final ComputeBackends backends;
  private final Datasets datasets;
  private final RunRows rows;
  private final Reports reports;

  ReserveJob(
      InputResolver inputs,
      ReserveRequestReader reader,
      MethodReader methods,
      ComputeBackends backends,
      Datasets datasets,
      RunRows rows,
      Reports reports) {
    this.inputs = inputs;
    this.reader = reader;
    this.methods = methods;
    this.backends = backends;
    this.datasets = datasets;
    this.rows = rows;
    this.reports = reports;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Class<ReserveRequest> workType() {
    return ReserveRequest.class;
  }

  @Override
  public ReserveRequest plan(UUID id, ReserveRequest given) {
    ReserveRequest request = MethodReader.orReference(given);
    Require.text("note", request.note(), 2000);
    Ledger.checked(request.ledgerBalance());
    rerunOf(request);
    LoadedModel version = methods.model(request);
    if ((request.dataset() == null) == (request.loans() == null)
        || (request.dataset() == null && request.datasetRevision() != null)) {
      throw new Refusal(
          "invalid-portfolio",
          "Give either dataset or loans. datasetRevision goes with a dataset.");
    }
    backends.check(request.engine(), request.dataset() == null ? ComputeBackends.NO_DATASET : null);
    LoadedInputs loaded = inputs.load(inputs.pin(request, version, InputResolver.EconomyOf.MODEL));
    ReserveCalculator calculator = new ReserveCalculator(reader.spec(request, loaded, null));
    int month = inputs.month(loaded, request.asOf(), request.loans());
    calculator.check(loaded.book(month, request.loans()));
    if (request.pools() != null && request.rerunOf() == null) {
      RunLoan.byCell(
          "pool",
          "invalid-pool",
          request.pools().stream().map(pool -> Objects.toString(pool.name(), "")).toList());
    }
    if (methods.needsLosses(request, loaded)) {
      Severities.requireLosses(loaded.dataset());
    }
    return LedgerLosses.pinned(
        reader.pinned(request, loaded, month), () -> openingMonth(request.dataset(), month));
  }

  /** Where a new draft's roll-forward starts, as {@link Reserves#before} will find it. */
  private int openingMonth(@Nullable String dataset, int month) {
    return Stream.of(ReservePoint.BOOKED, ReservePoint.DRAFT)
        .flatMap(
            status ->
                Stream.ofNullable(dataset)
                    .flatMap(name -> rows.monthly(name, status).stream())
                    .map(run -> Months.parse("asOf", run.asOf()))
                    .filter(each -> each < month)
                    .max(Comparator.naturalOrder())
                    .stream())
        .findFirst()
        .orElse(month - LedgerLosses.USUAL_MONTHS);
  }

  @Override
  public void run(ReserveRequest request, JobRun run) throws IOException {
    LoadedInputs loaded = reader.load(request);
    Revision dataset = loaded.dataset();
    Memory.allow(SUMS_BYTES);
    ReserveCalculator calculator = new ReserveCalculator(reader.spec(request, loaded, null));
    ReserveWriteUp writeUp =
        new ReserveWriteUp(
            request,
            loaded,
            request.poolsOrWholeBook().stream().map(pool -> methods.model(pool, loaded)).toList(),
            reader.scenarios(request),
            dataset == null ? List.of() : datasets.doubtsAbout(dataset, request.month()),
            request.ledgerBalance() != null || dataset == null
                ? request.ledgerBalance()
                : datasets.ledgerBalance(dataset, request.month()));
    try (ComputeBackend backend =
        backends.open(request.engine(), dataset, loaded.economy().series(), run)) {
      LoanBook book = loaded.on(backend).book(request.month(), request.loans());
      book.histories().partitions().willReadAgain();
      ReserveColumns columns = writeUp.columns(book, run.part(0, 0).named("Reading loans"));
      try (LoanResultTable table = backend.table(columns.header())) {
        ReserveResult result = calculator.calculate(book, run.part(0, 0.95), table.sink(columns));
        Controls controls =
            (dataset == null ? Policy.USUAL : datasets.policy(dataset.name())).controls();
        AllowanceControls.Booked last = lastBooked(request);
        int checked =
            last == null
                ? request.month() - TapeTally.USUAL_MONTHS
                : Months.parse("asOf", last.month());
        TapeTally.of(book, checked + 1, run.part(0.95, 1).named("Checking the tapes"))
            .judge(controls);
        AllowanceControls.judge(
            result, book.economy(), last, LedgerLosses.chargedOff(request), controls);
        ReserveReport report = writeUp.report(run.id(), result, rerunOf(request), controls);
        reports.publish(
            run,
            KIND,
            report,
            table,
            () -> {
              if (dataset != null) {
                datasets.keep(dataset);
              }
              rows.add(
                  report, dataset == null ? null : dataset.datasetId(), controls.ownThresholds());
            });
      }
    }
  }

  /** The latest run that was booked for an earlier month. */
  private AllowanceControls.@Nullable Booked lastBooked(ReserveRequest request) {
    return request.dataset() == null
        ? null
        : rows.monthly(request.dataset(), ReservePoint.BOOKED).stream()
            .filter(run -> Months.parse("asOf", run.asOf()) < request.month())
            .reduce((earlier, later) -> later)
            .map(run -> new AllowanceControls.Booked(run.asOf(), run.allowance()))
            .orElse(null);
  }

  /** An auditor may come long after the cluster has gone, and the figures do not depend on it. */
  ReserveRequest again(ReserveReport stored) {
    ReserveRequest pinned =
        stored.predatesContracts()
            ? stored.asMeasured().with(Map.of("rerunOf", stored.id()))
            : stored.asMeasured();
    boolean stranded = ComputeBackends.isSpark(pinned.engine()) && !backends.hasCluster();
    return stranded ? pinned.with(Map.of("engine", ComputeBackends.LOCAL)) : pinned;
  }

  /** Refuses a run that there is not. */
  private @Nullable ReserveReport rerunOf(ReserveRequest request) {
    return request.rerunOf() == null
        ? null
        : reports.read(KIND, request.rerunOf(), ReserveReport.class);
  }
}
