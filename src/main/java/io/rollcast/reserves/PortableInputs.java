package io.rollcast.reserves;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelVersion;
import io.rollcast.platform.Portable;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's inputs as they go with a task, which finds the loans and the economy where it runs. */
record PortableInputs(Portable<Pinned> pinned, Portable<TransitionModel> model)
    implements Serializable {

  record Pinned(
      ReserveRequest request,
      ModelVersion description,
      @Nullable Revision dataset,
      List<StoredScenario> scenarios,
      @Nullable SeverityFit fit) {}

  static PortableInputs of(RunInputs inputs) {
    return new PortableInputs(
        new Portable<>(
            new Pinned(
                inputs.request(),
                inputs.version().description(),
                inputs.portfolio().dataset(),
                inputs.scenarios(),
                inputs.fit())),
        new Portable<>(inputs.version().model()));
  }

  RunInputs on(LoanPartition partition) {
    Pinned run = pinned.get();
    return new RunInputs(
        run.request,
        new LoadedModel(run.description, model.get()),
        new Portfolio(run.request, run.dataset, partition.loans()),
        partition.economy(),
        run.scenarios,
        run.fit);
  }
}
