package io.rollcast.allowance;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.severities.Severities;
import io.rollcast.modelling.severities.SeverityVersion;
import io.rollcast.platform.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * What a run rests on: its loans, its models and severities, and the loans that those were fitted
 * to.
 */
@Component
public class RunSources {
  private final InputResolver inputs;
  private final Severities severities;
  private final Datasets datasets;

  RunSources(InputResolver inputs, Severities severities, Datasets datasets) {
    this.inputs = inputs;
    this.severities = severities;
    this.datasets = datasets;
  }

  /** Each version once. */
  public List<LoadedModel> models(ReserveReport run) {
    return Stream.concat(
            Stream.of(run.request().model()),
            run.request().poolsOrWholeBook().stream().map(PoolRequest::model))
        .filter(Objects::nonNull)
        .distinct()
        .map(inputs::model)
        .toList();
  }

  /** Those of them that some pool is measured by. */
  public List<LoadedModel.Key> measuredBy(ReserveReport run) {
    return run.request().poolsOrWholeBook().stream()
        .filter(PoolRequest::hasModel)
        .map(
            pool -> inputs.model(pool.model() == null ? run.request().model() : pool.model()).key())
        .distinct()
        .toList();
  }

  /** The severity models that it names or starts from, each once. */
  public List<SeverityVersion> severities(ReserveReport run) {
    ReserveRequest request = run.request();
    return Stream.concat(
            Stream.of(request.severityChoice().model()),
            request.poolsOrWholeBook().stream().map(pool -> severityBehind(request, pool)))
        .filter(Objects::nonNull)
        .distinct()
        .map(severities::resolve)
        .toList();
  }

  private @Nullable String severityBehind(ReserveRequest request, PoolRequest pool) {
    ReserveRequest.SeverityChoice choice = request.severityOf(pool);
    if (!pool.hasModel() || !choice.estimated()) {
      return choice.model();
    }
    TransitionModel model =
        inputs.model(pool.model() == null ? request.model() : pool.model()).model();
    return SeveritySpec.startsFromReference(model)
        ? BuiltInModel.OWN_NAME + "/" + ReferenceVersion.behind(model.inputs()).number()
        : null;
  }

  /** The revision that it measured; null for loans given in the request. */
  public @Nullable Revision book(ReserveReport run) {
    return run.dataset() == null ? null : datasets.revision(run.dataset(), run.datasetRevision());
  }

  /** The revisions here that its models, their priors and its severities were fitted to. */
  public List<Revision> fittedTo(ReserveReport run) {
    List<Revision> revisions = new ArrayList<>();
    models(run).forEach(model -> addTrainingData(model, revisions));
    for (SeverityVersion severity : severities(run)) {
      add(
          severity.specification().dataset(),
          severity.specification().datasetRevision(),
          revisions);
    }
    return revisions;
  }

  boolean simulated(ReserveReport run) {
    Revision book = book(run);
    return (book != null && book.simulated())
        || datasets.isSimulatedEconomy(run.economy())
        || models(run).stream().anyMatch(model -> model.description().provenance().simulated())
        || severities(run).stream().anyMatch(SeverityVersion::simulated);
  }

  private void addTrainingData(LoadedModel model, List<Revision> revisions) {
    if (!model.imported()) {
      ModelVersion version = model.description();
      add(version.provenance().dataset(), version.provenance().datasetRevision(), revisions);
      TrainingRequest.PriorVersion prior = version.specification().prior();
      if (prior != null) {
        addTrainingData(Reach.behindModel(() -> inputs.model(prior.model())), revisions);
      }
    }
  }

  private void add(@Nullable String dataset, @Nullable Integer revision, List<Revision> revisions) {
    if (dataset != null && !dataset.isEmpty()) {
      revisions.add(Reach.behindModel(() -> datasets.revision(dataset, revision)));
    }
  }
}
