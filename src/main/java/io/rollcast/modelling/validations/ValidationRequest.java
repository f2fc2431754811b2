package io.rollcast.modelling.validations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.validation.BacktestSpec;
import io.rollcast.engine.validation.ExpectedSigns;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputNames;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A model, and the loans to test it on. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ValidationRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String model,
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String from,
    @Nullable String to,
    @Nullable Split split,
    @Nullable String against,
    @Nullable BacktestRequest backtest,
    @Nullable GivenThresholds thresholds,
    @Nullable Map<String, Signs> expectedSigns,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Schema(allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine,
    @Nullable TestedSeverity severity)
    implements InputNames {

  private static final int MAX_SIGNS = 1000;

  public ValidationRequest {
    from = WrittenMonth.opening("from", from);
    to = WrittenMonth.standard("to", to);
  }

  /** The LGD to test, in place of one fitted to the dataset. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record TestedSeverity(@Nullable Double fixed, @Nullable String model) {}

  /** The portfolio to project, and how far. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record BacktestRequest(@Nullable String asOf, @Nullable List<Integer> horizons) {

    public BacktestRequest {
      asOf = WrittenMonth.standard("asOf", asOf);
    }
  }

  /** Which way a higher value should move the odds of falling further behind, and of paying off. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Signs(
      @Schema(allowableValues = {"up", "down", "any"}) @Nullable String worsen,
      @Schema(allowableValues = {"up", "down", "any"}) @Nullable String prepay) {}

  BacktestSpec horizons(Revision dataset) {
    return backtest == null
        ? BacktestSpec.DEFAULT
        : new BacktestSpec(
            backtest.asOf == null ? null : dataset.monthOrLast("backtest.asOf", backtest.asOf),
            Objects.requireNonNullElse(backtest.horizons, BacktestSpec.DEFAULT.months()));
  }

  ExpectedSigns signs(LoadedModel version) {
    Map<String, Integer> worsen = new TreeMap<>(ExpectedSigns.USUAL.worsen());
    Map<String, Integer> prepay = new TreeMap<>(ExpectedSigns.USUAL.prepay());
    Map<String, Signs> given = Objects.requireNonNullElse(expectedSigns, Map.of());
    Require.between("The number of expectedSigns", given.size(), 0, MAX_SIGNS);
    given.forEach(
        (name, signs) -> {
          if (!Catalogue.isBuiltIn(name) && Input.indexOf(version.model().inputs(), name) < 0) {
            throw new Refusal(
                "unknown-covariate",
                "expectedSigns names "
                    + Refusal.quote(name)
                    + ", which is neither built in nor read by the model. Check its spelling.");
          }
          set(worsen, name, Require.required("Each of expectedSigns", signs).worsen);
          set(prepay, name, signs.prepay);
        });
    return new ExpectedSigns(worsen, prepay);
  }

  private static void set(Map<String, Integer> signs, String name, @Nullable String direction) {
    if (direction != null) {
      signs.put(
          name,
          List.of("down", "any", "up")
                  .indexOf(Require.oneOf("An expected sign", direction, "up", "down", "any"))
              - 1);
    }
  }
}
