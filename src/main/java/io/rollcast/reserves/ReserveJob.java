package io.rollcast.reserves;

import io.rollcast.cluster.ComputeBackend;
import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import io.rollcast.jobs.reports.LoanResultTable;
import io.rollcast.jobs.reports.Reports;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** The job that measures and stores a reserve. Its work order is the pinned request. */
@Component
class ReserveJob implements OldJobKind<ReserveRequest> {
  static final String KIND = "reserve";

  private final RunLoader loader;
  private final Datasets datasets;
  private final RunRows rows;
  private final Reports reports;
  private final ComputeBackends engines;

  ReserveJob(
      RunLoader loader, Datasets datasets, RunRows rows, Reports reports, ComputeBackends engines) {
    this.loader = loader;
    this.datasets = datasets;
    this.rows = rows;
    this.reports = reports;
    this.engines = engines;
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
  public void run(ReserveRequest request, JobRun run) throws IOException {
    RunInputs inputs = loader.load(request, null);
    Revision dataset = inputs.portfolio().dataset();
    try (ComputeBackend engine = engines.open(request.engine(), dataset, inputs.economy(), run);
        LoanResultTable table = engine.table(ReservePass.header(inputs))) {
      SeverityFit fit = loader.severity(request, engine.loans(), run.part(0, 0.05));
      ReserveReport reserve =
          new ReserveRun(inputs.with(fit))
              .measure(run.id(), engine.loans(), table, run.part(0.05, 1));
      reports.publish(
          run,
          KIND,
          reserve,
          table,
          () -> {
            if (dataset != null) {
              datasets.keep(dataset);
            }
            rows.save(new RunRow(reserve, dataset == null ? null : dataset.datasetId()));
          });
    }
  }
}
