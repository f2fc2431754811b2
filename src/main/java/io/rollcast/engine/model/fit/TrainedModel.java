package io.rollcast.engine.model.fit;

import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.warning.ReleasedText;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model, and the account of its training.
 *
 * @param covariates the terms that were used, whether asked for or chosen; null where none can be
 *     asked for
 * @param regions for each macro series used, the loans joined at each level
 * @param findings the reports that only some families make, at most one of each type
 */
public record TrainedModel(
    TransitionModel model,
    List<EquationReport> equations,
    @Nullable List<String> covariates,
    Map<String, RegionalCoverage.Counts> regions,
    List<Warning> raised,
    List<Record> findings) {

  public TrainedModel(
      TransitionModel model,
      List<EquationReport> equations,
      @Nullable List<String> covariates,
      Map<String, RegionalCoverage.Counts> regions,
      List<Warning> warnings) {
    this(model, equations, covariates, regions, warnings, List.of());
  }

  /** A model that was given rather than fitted. */
  public static TrainedModel given(TransitionModel model, List<String> warnings) {
    return unfitted(model, List.of()).warning(warnings);
  }

  public static TrainedModel unfitted(TransitionModel model, List<Warning> warnings) {
    return new TrainedModel(model, List.of(), null, Map.of(), warnings);
  }

  public List<String> warnings() {
    return Warning.texts(raised);
  }

  /** The same, with more to warn of. */
  public TrainedModel warning(List<String> more) {
    return raising(more.stream().map(ReleasedText::read).toList());
  }

  public TrainedModel raising(List<Warning> more) {
    return new TrainedModel(
        model,
        equations,
        covariates,
        regions,
        Stream.concat(more.stream(), raised.stream()).toList(),
        findings);
  }

  /** The same, with one more report if there is one. */
  public TrainedModel with(@Nullable Record finding) {
    return new TrainedModel(
        model,
        equations,
        covariates,
        regions,
        raised,
        Stream.concat(findings.stream(), Stream.ofNullable(finding)).toList());
  }

  public <T extends Record> @Nullable T finding(Class<T> type) {
    return findings.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(null);
  }

  public boolean converged() {
    return equations.stream().allMatch(EquationReport::converged);
  }
}
