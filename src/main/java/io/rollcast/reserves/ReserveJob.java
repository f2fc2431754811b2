package io.rollcast.reserves;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.math.Workers;
import io.rollcast.jobs.JobKind;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.LoanTable;
import io.rollcast.jobs.Reports;
import io.rollcast.platform.Scratch;
import java.io.IOException;
import org.springframework.stereotype.Component;

/** The job that measures and stores a reserve. Its work order is the pinned request. */
@Component
class ReserveJob implements JobKind<ReserveRequest> {
  static final String KIND = "reserve";

  private final RunLoader loader;
  private final Datasets datasets;
  private final RunRows rows;
  private final Reports reports;
  private final Scratch scratch;
  private final Workers workers;

  ReserveJob(
      RunLoader loader,
      Datasets datasets,
      RunRows rows,
      Reports reports,
      Scratch scratch,
      Workers workers) {
    this.loader = loader;
    this.datasets = datasets;
    this.rows = rows;
    this.reports = reports;
    this.scratch = scratch;
    this.workers = workers;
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
    RunInputs inputs = loader.load(request, loader.severity(request, run.part(0, 0.05)));
    ReserveRun pass = new ReserveRun(inputs);
    Revision dataset = inputs.portfolio().dataset();
    try (LoanTable table = new LoanTable(scratch, pass.header())) {
      Reserve reserve = pass.measure(run.id(), table, workers, run.part(0.05, 1));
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
