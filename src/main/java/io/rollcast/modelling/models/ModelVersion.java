package io.rollcast.modelling.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.HazardReport;
import io.rollcast.engine.model.report.MassPointReport;
import io.rollcast.engine.model.report.ModelCard;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.LaterColumn;
import io.rollcast.platform.web.Tabular;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable model version: what was asked, what came out, and where it came from. */
public record ModelVersion(
    String model,
    int version,
    String family,
    List<String> states,
    int stepMonths,
    boolean converged,
    List<Warning> warnings,
    long observations,
    @Nullable Double logLikelihood,
    @Nullable Double aic,
    @Nullable Double bic,
    TrainingRequest specification,
    Provenance provenance,
    Map<String, RegionalCoverage.Counts> regions,
    @Nullable List<double[]> matrix,
    List<EquationReport> equations,
    @Nullable HazardReport hazard,
    @Nullable MassPointReport massPoints,
    @Nullable TimeVariationReport timeVariation,
    @Nullable CredibilityReport credibility,
    @Nullable ModelCard card,
    @JsonInclude(JsonInclude.Include.NON_NULL) @LaterColumn @Nullable Promotion promotion)
    implements Tabular, Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.UNKNOWN.withRows(observations));
  }

  /** All that is needed, with the specification, to produce the version again. */
  public record Provenance(
      @Nullable String dataset,
      @Nullable Integer datasetRevision,
      String economy,
      int macroRevision,
      boolean simulated,
      long seed,
      String codeVersion,
      int formatVersion,
      Instant createdAt,
      String createdBy,
      @Nullable Origin importedFrom) {

    Provenance imported(Economies.Pin here, Origin origin) {
      return new Provenance(
          dataset,
          datasetRevision,
          here.name(),
          here.revision(),
          simulated,
          seed,
          codeVersion,
          ModelFormats.VERSION,
          createdAt,
          createdBy,
          origin);
    }
  }

  /** The export that a version was imported from. */
  public record Origin(
      String model, int version, String checksum, Instant importedAt, String importedBy) {}

  private record Row(String from, @JsonUnwrapped EquationReport.Coefficient coefficient) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  private record Cell(@Nullable String month, String from, String to, double probability) {}

  public static ModelVersion of(
      String model,
      int version,
      TrainingRequest asked,
      Provenance provenance,
      TrainedModel trained,
      List<Warning> ofData) {
    TrainingRequest specification =
        trained.covariates() != null
            ? asked.orElse(Map.of("covariates", trained.covariates()))
            : asked;
    List<EquationReport> equations = trained.equations();
    List<Warning> warnings = new ArrayList<>(trained.raised());
    warnings.addAll(ofData);
    if (!trained.converged()) {
      warnings.add(FitMessage.NOT_CHAMPION.say());
    }
    return new ModelVersion(
        model,
        version,
        Require.required("family", specification.family()),
        trained.model().scheme().names(),
        trained.model().stepMonths(),
        trained.converged(),
        warnings,
        equations.stream().mapToLong(EquationReport::observations).sum(),
        sum(equations, EquationReport::logLikelihood),
        sum(equations, EquationReport::aic),
        sum(equations, EquationReport::bic),
        specification,
        provenance,
        trained.regions(),
        trained.model() instanceof MatrixModel fixed ? List.of(fixed.effectiveMatrix()) : null,
        equations,
        trained.finding(HazardReport.class),
        trained.finding(MassPointReport.class),
        trained.finding(TimeVariationReport.class),
        trained.finding(CredibilityReport.class),
        trained.finding(ModelCard.class),
        null);
  }

  /** The same fit, as another version, which met no champion. */
  ModelVersion as(String otherModel, int otherVersion, Provenance otherProvenance) {
    return StoredJson.merge(
        with(null),
        Map.of("model", otherModel, "version", otherVersion, "provenance", otherProvenance),
        ModelVersion.class);
  }

  public ModelVersion with(@Nullable Promotion decision) {
    return StoredJson.merge(
        this, Collections.singletonMap("promotion", decision), ModelVersion.class);
  }

  /** The same, with more to warn of. */
  ModelVersion warning(List<Warning> more) {
    return more.isEmpty()
        ? this
        : StoredJson.merge(
            this,
            Map.of("warnings", Stream.concat(more.stream(), warnings.stream()).toList()),
            ModelVersion.class);
  }

  private static @Nullable Double sum(
      List<EquationReport> equations, ToDoubleFunction<EquationReport> part) {
    return equations.stream().allMatch(each -> each.observations() == 0)
        ? null
        : equations.stream().mapToDouble(part).sum();
  }

  /** The coefficients, or the matrix, or each month's forecast of it. */
  @Override
  public List<?> table() {
    List<Object> rows = new ArrayList<>();
    equations.forEach(
        equation ->
            equation
                .coefficients()
                .forEach(coefficient -> rows.add(new Row(equation.from(), coefficient))));
    if (matrix != null) {
      addCells(null, matrix, rows);
    }
    if (timeVariation != null && rows.isEmpty()) {
      timeVariation
          .forecasts()
          .forEach(forecast -> addCells(forecast.month(), forecast.matrix(), rows));
    }
    return rows;
  }

  private void addCells(@Nullable String month, List<double[]> cells, List<Object> rows) {
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        rows.add(new Cell(month, states.get(from), states.get(to), cells.get(from)[to]));
      }
    }
  }
}
