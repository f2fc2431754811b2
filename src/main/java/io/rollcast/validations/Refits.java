package io.rollcast.validations;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.model.Trained;
import io.rollcast.engine.model.TrainingData;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.Sample;
import io.rollcast.macro.Economies;
import io.rollcast.models.ModelVersion;
import io.rollcast.models.Registry;
import io.rollcast.models.Specification;
import io.rollcast.models.Training;
import io.rollcast.models.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Finds what a version learnt from, and fits its specification again without the held-out rows. */
@Service
class Refits {
  private final Registry registry;
  private final Training training;
  private final Datasets datasets;

  Refits(Registry registry, Training training, Datasets datasets) {
    this.registry = registry;
    this.training = training;
    this.datasets = datasets;
  }

  /** The versions that a version leans on, nearest first. An imported one's are not here. */
  List<Version> priors(Version version) {
    Specification.PriorVersion prior = version.description().specification().prior();
    if (prior == null || version.imported()) {
      return List.of();
    }
    Version nearest = registry.resolve(prior.model());
    return Stream.concat(Stream.of(nearest), priors(nearest).stream()).toList();
  }

  boolean priorHasSeen(Version version, Revision dataset) {
    return priors(version).stream()
        .anyMatch(prior -> dataset.name().equals(prior.description().specification().dataset()));
  }

  /** Refuses a version that cannot be refitted with nothing held out leaking in. */
  void requirePossible(Version version, Revision dataset, Split split) {
    Specification specification = version.description().specification();
    if (specification.dataset() == null) {
      throw new Refusal(
          "inapplicable-field",
          name(version)
              + " was not trained on loans, so there is nothing to refit. Leave split out.");
    }
    split.narrow(specification);
    if (specification.prior() == null) {
      requireSameCovariates(version, dataset);
    } else if (version.imported()) {
      throw new Refusal(
          "inapplicable-field",
          name(version)
              + " was imported without its prior, so it cannot be refitted. Leave split out.");
    } else if (priorHasSeen(version, dataset)) {
      throw new Refusal(
          "not-held-out",
          "The prior of "
              + name(version)
              + ", "
              + specification.prior().model()
              + ", rests on this dataset, so no loan of it can be held out. Validate on another"
              + " dataset.");
    }
  }

  /** A refit reads names afresh, and must not take one for something else. */
  private static void requireSameCovariates(Version version, Revision dataset) {
    for (Input input : version.model().inputs()) {
      Covariate there = Catalogue.require(input.name(), dataset.summary().attributes());
      if (there.isAttribute() != input.attribute() || there.type() != input.type()) {
        throw new Refusal(
            "inapplicable-field",
            Refusal.quote(input.name())
                + " is another kind of covariate in "
                + dataset.name()
                + " than in training, so a refit would be another model. Leave split out.");
      }
    }
  }

  /** One model for each fold. A given model needs no refit. */
  List<TransitionModel> models(
      Version version, ValidationOrder order, Consumer<String> warn, Progress progress) {
    Split split = order.split();
    if (split == null || version.description().equations().isEmpty()) {
      return Collections.nCopies(split == null ? 1 : split.fits(), version.model());
    }
    List<TransitionModel> models = new ArrayList<>();
    for (int fit = 0; fit < split.fits(); fit++) {
      int fold = fit;
      Trained refit =
          training.train(
              plan(version, order, split),
              loan -> split.trains(fold, loan),
              progress.part(fit / (double) split.fits(), (fit + 1.0) / split.fits()));
      String which =
          "In "
              + (split.fits() == 1 ? "the refit" : "refit " + (fit + 1))
              + " of "
              + name(version)
              + ": ";
      refit.warnings().forEach(warning -> warn.accept(which + warning));
      models.add(refit.model());
    }
    return models;
  }

  /** What the scored model was trained on; null if those loans are not here. */
  @Nullable Sample trainingSample(Version version, ValidationOrder order) {
    Split split = order.split();
    ModelVersion.Provenance origin = version.description().provenance();
    if (split == null && (origin.dataset() == null || version.imported())) {
      return null;
    }
    TrainingData data =
        split != null
            ? training.data(plan(version, order, split), split::trains)
            : training.data(
                new Training.Plan(
                    version.description().specification(),
                    datasets.revision(origin.dataset(), origin.datasetRevision()),
                    new Economies.Pin(origin.economy(), origin.macroRevision())),
                loan -> true);
    return new Sample(data.loans(), data.months(), data.economy());
  }

  private static Training.Plan plan(Version version, ValidationOrder order, Split split) {
    return new Training.Plan(
        split.narrow(version.description().specification()), order.dataset(), order.economy());
  }

  static String name(Version version) {
    return version.key().model() + "/" + version.key().version();
  }
}
