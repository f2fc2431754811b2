package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.fit.TrainingInputs;
import io.rollcast.engine.model.hazard.ClassEntry;
import io.rollcast.engine.model.hazard.HazardModel;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.MassPoints;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Trains a Cox model, a grouped hazard or a logit of hazards. */
public record HazardTrainer(HazardSettings specification) {
  /** Refuses what can be seen to be wrong without reading any loan. */
  public void check(TrainingData data) {
    TrainingInputs.requireSeries(
        HazardData.covariates(
            Objects.requireNonNullElse(specification.regression().terms(), List.of()),
            data.attributes()),
        data.economy());
  }

  public TrainedModel train(TrainingData training, Progress progress) {
    check(training);
    MassPoints classes = specification.classes();
    boolean mixed = classes.count() > 1 || classes.byBic();
    Progress first = progress.part(0, mixed ? 0.15 : 1);
    List<Warning> warnings = new ArrayList<>();
    HazardData data = HazardData.read(specification, training, first.part(0, 0.5), warnings);
    HazardFit fit =
        specification.ties() == null
            ? HazardFit.ofOneClass(data, first.part(0.5, 1))
            : CoxFitter.fit(data, specification.ties(), first.part(0.5, 1));
    ClassReports mixture = null;
    if (mixed) {
      MixtureSearch search = new MixtureSearch(data, fit);
      List<MixtureSearch.Candidate> candidates = search.candidates(progress.part(0.15, 1));
      mixture = new ClassReports(data, search.choose(candidates), candidates);
      fit = mixture.chosen().fit();
      warnings.addAll(mixture.warnings());
    }
    if (fit.failure() != null) {
      warnings.add(
          FitMessage.HAZARD_NOT_CONVERGED.say(
              fit.failure(), fit.layout().classes() > 1 ? ", fewer classes" : ""));
    }
    ClassEntry entry =
        fit.layout().classes() == 1
            ? null
            : ClassEntry.of(
                data.rows(),
                specification.link(),
                fit.layout(),
                fit.parameters(),
                training.months());
    HazardModel model =
        new HazardModel(
            specification.scheme(),
            specification.link(),
            data.inputs(),
            data.ranges(),
            data.causes(),
            data.rows().predictor(),
            fit.layout(),
            fit.parameters(),
            Symmetric.of(fit.covariance()),
            entry);
    Optional.ofNullable(model.warning(model.scheme().live()[0])).ifPresent(warnings::add);
    warnings.addAll(ContrarySlopes.warnings(model));
    HazardReports reports = new HazardReports(data, fit);
    return new TrainedModel(
            model, List.of(reports.equation()), data.terms(), data.regions(), warnings)
        .with(data.defaults())
        .with(reports.hazard())
        .with(mixture == null ? null : mixture.report(entry));
  }
}
