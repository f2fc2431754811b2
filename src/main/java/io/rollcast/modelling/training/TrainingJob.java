package io.rollcast.modelling.training;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.ModelFormats;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Reach;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import org.springframework.boot.info.BuildProperties;
import org.springframework.boot.info.GitProperties;
import org.springframework.stereotype.Component;

/** The job that trains and stores a version. */
@Component
public class TrainingJob implements JobKind<TrainingJob.Request, TrainingJob.Order> {
  /** The next version of a model. */
  public record Request(String model, TrainingRequest specification) {}

  public record Order(String model, Training.Plan plan) {}

  /** A fit that has yet to be stored, and how it is described under a number. */
  public record Fit(TransitionModel model, IntFunction<ModelVersion> description) {}

  private final Training training;
  private final TrainingWindows windows;
  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Limits limits;
  private final String codeVersion;

  TrainingJob(
      Training training,
      TrainingWindows windows,
      ModelRegistry registry,
      Datasets datasets,
      Limits limits,
      Optional<BuildProperties> build,
      Optional<GitProperties> git) {
    this.training = training;
    this.windows = windows;
    this.registry = registry;
    this.datasets = datasets;
    this.limits = limits;
    codeVersion =
        build.map(BuildProperties::getVersion).orElse("unreleased")
            + git.map(
                    commit ->
                        "+"
                            + commit.getShortCommitId()
                            + ("true".equals(commit.get("dirty")) ? ".modified" : ""))
                .orElse("");
  }

  @Override
  public String kind() {
    return "training";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public String lane(Request request) {
    return ModelRegistry.lane(Require.name("model", request.model()));
  }

  /** The model's name is in the lane. */
  @Override
  public Object identity(Request request) {
    return request.specification();
  }

  @Override
  public Order plan(UUID id, Request request) {
    Reach.useModel(request.model());
    Training.Plan plan = training.plan(windows.settle(request.specification()).without("promote"));
    List<String> listed = plan.specification().states();
    int states = listed != null ? listed.size() : plan.specification().stateScheme().size();
    Limits.check("The number of states", states, limits.states(), "states");
    return new Order(request.model(), plan);
  }

  @Override
  public void run(Order order, JobRun run) {
    Fit fit = fit(order, run, run);
    run.succeed(() -> new JobRun.Result(url(store(order, fit, run))));
  }

  public static String url(ModelVersion version) {
    return "/models/" + version.model() + "/versions/" + version.version();
  }

  public Fit fit(Order order, JobRun run, Progress progress) {
    List<Warning> said = new ArrayList<>(BuiltInModel.ifShadowedBy(order.model()));
    Training.Plan plan = training.inClass(order.plan(), said::add);
    TrainedModel trained =
        training.train(plan, run, progress).raising(said).raising(windows.openMonthIn(plan));
    Revision dataset = plan.dataset();
    TrainingRequest.PriorVersion prior = plan.specification().prior();
    ModelVersion.Provenance provenance =
        new ModelVersion.Provenance(
            plan.specification().dataset(),
            plan.specification().datasetRevision(),
            plan.economy().name(),
            plan.economy().revision(),
            training.isSimulated(plan)
                || (prior != null
                    && registry.resolve(prior.model()).description().provenance().simulated()),
            Require.required("seed", plan.specification().seed()),
            codeVersion,
            ModelFormats.VERSION,
            Instant.now(),
            Caller.name(),
            null);
    return new Fit(
        trained.model(),
        number ->
            ModelVersion.of(
                order.model(),
                number,
                plan.specification(),
                provenance,
                trained,
                dataset == null ? List.of() : dataset.summary().caveats()));
  }

  /** Call in the transaction that ends the job. */
  public ModelVersion store(Order order, Fit fit, JobRun run) {
    Revision dataset = order.plan().dataset();
    if (dataset != null) {
      datasets.keep(dataset);
    }
    return registry.add(
        order.model(),
        fit.description,
        fit.model,
        dataset == null ? null : dataset.datasetId(),
        run.sources().restsOn());
  }
}
