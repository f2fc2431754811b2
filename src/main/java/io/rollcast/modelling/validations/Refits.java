package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.validation.tally.SharedRows;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.warning.ValidationMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.cluster.ClusterBackend;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.training.Training;
import io.rollcast.modelling.training.TrainingWindows;
import io.rollcast.platform.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Finds what a version learnt from, and fits its specification again without the held-out rows. */
@Service
class Refits {
  private final ModelRegistry registry;
  private final Training training;
  private final TrainingWindows windows;

  Refits(ModelRegistry registry, Training training, TrainingWindows windows) {
    this.registry = registry;
    this.training = training;
    this.windows = windows;
  }

  /** The versions that a version leans on, nearest first. An imported one's are not here. */
  List<LoadedModel> priors(LoadedModel version) {
    TrainingRequest.PriorVersion prior = version.description().specification().prior();
    if (prior == null || version.imported()) {
      return List.of();
    }
    LoadedModel nearest = Reach.behindModel(() -> registry.resolve(prior.model()));
    return Stream.concat(Stream.of(nearest), priors(nearest).stream()).toList();
  }

  /** How a version's priors stand to the scored transitions, under whatever name they met them. */
  Overlap.Priors priorsOn(
      LoadedModel version,
      Revision dataset,
      Partitions<TransitionSample> scored,
      Sources sources,
      Progress progress) {
    List<LoadedModel> priors = priors(version);
    if (priorHasSeen(version, dataset)
        || priors.stream()
            .map(prior -> shared(prior, scored, sources, progress))
            .anyMatch(shared -> shared != null && shared.rows())) {
      return Overlap.Priors.SEEN;
    }
    return priors.stream().anyMatch(LoadedModel::imported)
            || (version.imported() && version.description().specification().prior() != null)
        ? Overlap.Priors.UNKNOWN
        : Overlap.Priors.UNSEEN;
  }

  /** What a stored version's training shares with a sample; null if its loans are not here. */
  SharedRows.@Nullable Shared shared(
      LoadedModel version,
      Partitions<TransitionSample> scored,
      Sources sources,
      Progress progress) {
    Partitions<TransitionSample> trained = trainingSample(version, sources);
    return trained == null
        ? null
        : SharedRows.of(version.model().scheme(), trained, scored, progress);
  }

  static Refusal notHeldOut(LoadedModel version) {
    return new Refusal(
        "not-held-out",
        "The prior of "
            + name(version)
            + ", "
            + Objects.requireNonNull(version.description().specification().prior()).model()
            + ", rests on this dataset's loans, so none can be held out. Validate on another"
            + " dataset.");
  }

  private boolean priorHasSeen(LoadedModel version, Revision dataset) {
    return priors(version).stream()
        .anyMatch(prior -> dataset.name().equals(prior.description().specification().dataset()));
  }

  /** A given model, the reference, and one that learnt from counts are scored as they stand. */
  static boolean learntFromLoans(LoadedModel version) {
    return version.description().specification().dataset() != null;
  }

  /** Refuses a version that cannot be refitted with nothing held out leaking in. */
  void requirePossible(LoadedModel version, Revision dataset, Split split) {
    TrainingRequest specification = version.description().specification();
    if (!learntFromLoans(version)) {
      throw new Refusal(
              "inapplicable-field",
              name(version)
                  + " was not trained on loans, so there is nothing to refit. Leave split out.")
          .at(
              "split",
              name(version) + " was not trained on loans, so test it on every transition.");
    }
    split.narrow(specification);
    if (specification.prior() == null) {
      requireSameCovariates(version, dataset);
    } else if (version.imported()) {
      throw new Refusal(
              "inapplicable-field",
              name(version)
                  + " was imported without its prior, so it cannot be refitted. Leave split out.")
          .at(
              "split",
              name(version)
                  + " was imported without its prior, so it cannot be fitted again. Test on every"
                  + " transition.");
    } else if (priorHasSeen(version, dataset)) {
      throw notHeldOut(version);
    }
  }

  /** Why a cluster could not refit a version or its rival, as a clause; null if it could. */
  @Nullable String clusterObstacle(LoadedModel version, @Nullable LoadedModel rival) {
    String obstacle = training.clusterObstacle(version.description().specification());
    return obstacle != null || rival == null || !learntFromLoans(rival)
        ? obstacle
        : clusterObstacle(rival, null);
  }

  /** A refit reads names afresh, and must not take one for something else. */
  private static void requireSameCovariates(LoadedModel version, Revision dataset) {
    for (Input input : version.model().inputs()) {
      Covariate there = Catalogue.require(input.name(), dataset.summary().attributes());
      if (input.typical() == null
          && (there.isAttribute() != input.attribute() || there.type() != input.type())) {
        throw new Refusal(
                "inapplicable-field",
                Refusal.quote(input.name())
                    + " is another kind of covariate in "
                    + dataset.name()
                    + " than in training, so a refit would be another model. Leave split out.")
            .at(
                "split",
                "This dataset has another kind of "
                    + input.name()
                    + " than training had. Test on every transition.");
      }
    }
  }

  /** One model for each fold. A given model needs no refit. */
  List<TransitionModel> models(
      LoadedModel version,
      ValidationOrder order,
      Sources sources,
      Consumer<Warning> warn,
      Progress progress) {
    Split split = order.split();
    if (split == null || !learntFromLoans(version)) {
      if (split != null && version.fitted()) {
        warn.accept(ValidationMessage.RIVAL_NOT_REFITTED.say(name(version)));
      }
      return Collections.nCopies(split == null ? 1 : split.fits(), version.model());
    }
    List<TransitionModel> models = new ArrayList<>();
    Set<Object> said = new HashSet<>();
    for (int fit = 0; fit < split.fits(); fit++) {
      Training.Plan plan = plan(version, order, split);
      LoanPartition.Choice keep = split.loans().trained(fit);
      Progress part = progress.part(fit / (double) split.fits(), (fit + 1.0) / split.fits());
      TrainedModel refit =
          sources.of(order) instanceof ClusterBackend cluster
              ? training.train(plan, keep, cluster, part)
              : training.train(plan, keep, part);
      String which =
          "In " + (split.fits() == 1 ? "the refit" : "refit " + (fit + 1)) + " of " + name(version);
      refit.raised().stream()
          .filter(warning -> !said.contains(withoutFigures(warning)))
          .forEach(warning -> warn.accept(warning.about(which)));
      refit.raised().forEach(warning -> said.add(withoutFigures(warning)));
      models.add(refit.model());
    }
    return models;
  }

  /** Folds share most of their loans, and would each say the same with other counts. */
  private static Object withoutFigures(Warning warning) {
    return List.of(
        warning.template(),
        warning.values().stream()
            .flatMap(List::stream)
            .filter(value -> Double.isNaN(Attributes.asNumber(value.replace(",", ""))))
            .toList());
  }

  /** What the scored model was trained on; null if those loans are not here. */
  @Nullable Partitions<TransitionSample> trainingSample(
      LoadedModel version, ValidationOrder order, Sources sources) {
    Split split = order.split();
    return split == null
        ? trainingSample(version, sources)
        : training.sample(
            plan(version, order, split),
            LoanPartition.where(sources.of(order).loans(), split.loans().trained()));
  }

  private @Nullable Partitions<TransitionSample> trainingSample(
      LoadedModel version, Sources sources) {
    Training.Plan plan = windows.planOf(version);
    return plan == null
        ? null
        : training.sample(
            plan, sources.of(Objects.requireNonNull(plan.dataset()), plan.economy()).loans());
  }

  private Training.Plan plan(LoadedModel version, ValidationOrder order, Split split) {
    return training.inClass(
        new Training.Plan(
            split.narrow(version.description().specification()), order.dataset(), order.economy()),
        leftOut -> {});
  }

  static String name(LoadedModel version) {
    return version.key().pinned();
  }
}
