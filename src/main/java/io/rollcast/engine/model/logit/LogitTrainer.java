package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.fit.AdjacentMoves;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.fit.TrainingInputs;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Reads the transitions once, then fits each live state's equation. */
public record LogitTrainer(LogitSettings specification) {
  /** Refuses what can be seen to be wrong without reading any loan. */
  public void check(Map<String, Covariate.Type> attributes, Economy economy) {

    TrainingSet.weights(specification, attributes);
    Anchor anchor = specification.anchor();
    List<Covariate> covariates =
        anchor != null
            ? // The reference's inputs have stand-ins for their series.
            anchor.model().inputs().stream()
                .filter(input -> input.typical() == null)
                .map(Input::covariate)
                .toList()
            : TrainingSet.covariates(
                specification,
                Objects.requireNonNullElse(specification.regression().terms(), List.of()),
                attributes);
    TrainingInputs.requireSeries(covariates, economy);
  }

  public TrainedModel train(TrainingData data, Progress progress) {
    StateScheme scheme = specification.scheme();
    Anchor anchor = specification.anchor();
    if (anchor != null && anchor.model().stepMonths() != data.stepMonths()) {
      throw new Refusal(
          "step-mismatch",
          "The prior's model and the dataset have different steps: one is monthly and one"
              + " quarterly.");
    }
    double reading =
        specification.autoShape() || specification.estimation().posteriorDraws() > 0 ? 0.05 : 0.5;
    List<Warning> warnings = new ArrayList<>();
    TrainingSet set = TrainingSet.read(specification, data, progress.part(0, reading), warnings);

    if (specification.adjacent()) {
      IntFunction<long[]> seen = from -> set.rows().from(from).outcomes();
      if (anchor == null) {
        AdjacentMoves.requireDelinquencies(scheme, seen);
      }
      warnings.addAll(AdjacentMoves.warnings(scheme, seen));
    }
    List<Equation> equations = new ArrayList<>();
    Map<Integer, EquationReport> reports = new TreeMap<>();
    double done = 0;
    for (int from : specification.pooled() ? new int[] {scheme.ofDaysPastDue(0)} : scheme.live()) {
      double share = (double) set.rows().from(from).size() / (double) set.rows().size();
      EquationFitter.Result result =
          new EquationFitter(specification, from, set, data, warnings)
              .fit(progress.part(reading, 1).part(done, done + share));
      if (result != null) {
        equations.add(result.equation());
        reports.put(from, result.report());
      }
      done += share;
    }
    if (reports.values().stream().allMatch(report -> report.observations() == 0)) {
      throw new Refusal(
          "no-transitions",
          "Every transition was dropped, for an unknown covariate or a weight of 0. Impute, or use"
              + " fewer covariates.");
    }
    List<EmptyState> emptyStates =
        EmptyState.find(
            scheme,
            state -> specification.pooled() || reports.containsKey(state),
            specification.adjacent());
    for (EmptyState empty : emptyStates) {
      reports.put(empty.state(), empty.report(scheme));
    }
    LogitModel model =
        new LogitModel(
            scheme,
            data.stepMonths(),
            specification.adjacent(),
            specification.pooled(),
            set.inputs(),
            equations,
            emptyStates);
    warnings.addAll(ModelWarnings.of(model, specification));
    return new TrainedModel(
            model,
            List.copyOf(reports.values()),
            anchor == null ? set.terms() : null,
            set.regions(),
            warnings)
        .with(set.defaults());
  }
}
