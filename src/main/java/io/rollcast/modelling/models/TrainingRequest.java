package io.rollcast.modelling.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.TrainingSelection;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.web.LaterColumn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to train. A stored version holds its specification with every default filled in. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(name = "Specification")
public record TrainingRequest(
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String countTable,
    @Nullable Integer countTableRevision,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Schema(allowableValues = {"yang", "cecl-five", "wesseling"}) @Nullable String preset,
    @Nullable String family,
    @Nullable String scheme,
    @Nullable Integer defaultAtMonths,
    @Schema(allowableValues = {"censored", "prepaid"}) @Nullable String repurchases,
    @Nullable List<SchemeChoice.Bucket> buckets,
    @Nullable Double partialTolerance,
    @Nullable Boolean partialBands,
    @Schema(allowableValues = {"monthly", "annual"}) @Nullable String compounding,
    @Nullable Boolean splitPayoffs,
    @Nullable String from,
    @Nullable String to,
    @Nullable List<Span> excludePeriods,
    @Nullable Map<String, Condition> filter,
    @Nullable Double sample,
    @Schema(allowableValues = {"all", "adjacent"}) @Nullable String moves,
    @Nullable Boolean pooled,
    @Nullable List<String> covariates,
    @Nullable Map<String, List<String>> covariatesByState,
    @Schema(allowableValues = {"given", "auto"}) @Nullable String shape,
    @Schema(allowableValues = {"ridge", "none"}) @Nullable String penalty,
    @Nullable Double penaltyStrength,
    @Nullable PriorVersion prior,
    @Schema(example = "reference") @Nullable String credibility,
    @Schema(allowableValues = {"impute", "drop"}) @Nullable String missing,
    @Nullable Integer minEvents,
    @Nullable String weights,
    @Schema(allowableValues = {"model", "clustered"}) @Nullable String standardErrors,
    @Schema(allowableValues = {"newton", "polya-gamma"}) @Nullable String estimator,
    @Nullable Integer draws,
    @Nullable Double housePriceVolatility,
    @Schema(allowableValues = {"efron", "breslow"}) @Nullable String ties,
    @Schema(allowableValues = {"step", "polynomial", "psa", "constant"}) @Nullable String baseline,
    @Nullable Integer baselineMonths,
    @Nullable Integer massPoints,
    @Nullable Integer maxMassPoints,
    @Nullable Integer starts,
    @Nullable Integer window,
    @Nullable List<Integer> order,
    @Nullable String series,
    @Nullable String region,
    @Schema(allowableValues = {"level", "change", "growth"}) @Nullable String measure,
    @Nullable Integer overMonths,
    @Nullable List<Double> thresholds,
    @Nullable Integer regimes,
    @Nullable RateOf rateOf,
    @Schema(allowableValues = {"static", "tvp", "gas"}) @Nullable String dynamics,
    @Nullable Integer bootstrapDraws,
    @Nullable Integer forecastMonths,
    @Nullable Integer reversionMonths,
    @Nullable List<String> states,
    @Nullable List<List<Double>> matrix,
    @Nullable Integer stepMonths,
    @Nullable Double cpr,
    @Nullable Double psa,
    @Nullable Double cdr,
    @Nullable Double sda,
    @Nullable Integer recoveryLagMonths,
    @Nullable Long seed,
    @Nullable String note,
    @Schema(allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine,
    @LaterColumn @Nullable Integer lastMonths,
    @Schema(allowableValues = TrainingRequest.IF_BETTER) @LaterColumn @Nullable String promote) {

  public static final String IF_BETTER = "if-better";

  public TrainingRequest {
    from = WrittenMonth.opening("from", from);
    to = WrittenMonth.standard("to", to);
  }

  /** A move between states. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record RateOf(@Nullable String from, @Nullable String to) {}

  /** Months, both ends included. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Span(@Nullable String from, @Nullable String to) {

    public Span {
      from = WrittenMonth.opening("from", from);
      to = WrittenMonth.standard("to", to);
    }
  }

  /**
   * A loan passes if its value is among {@code in} and within the bounds, where those are given.
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Condition(@Nullable List<String> in, @Nullable Double min, @Nullable Double max) {}

  /** Another logit, whose states and terms are taken over, and on which the prior is centred. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record PriorVersion(@Nullable String model, @Nullable Double spread) {}

  /** The loans and months that it trains on. */
  public TrainingSelection.Spec selection() {
    Map<String, TrainingSelection.Condition> conditions = new LinkedHashMap<>();
    Objects.requireNonNullElse(filter, Map.<String, Condition>of())
        .forEach(
            (field, given) ->
                conditions.put(
                    field, new TrainingSelection.Condition(given.in, given.min, given.max)));
    return new TrainingSelection.Spec(
        new TrainingSelection.Months(
            Period.parse(from, to),
            Objects.requireNonNullElse(excludePeriods, List.<Span>of()).stream()
                .map(span -> Period.parse(span.from, span.to))
                .toList()),
        conditions,
        Objects.requireNonNullElse(sample, 1.0),
        Require.required("seed", seed));
  }

  /** The classes that its filter names; null for first liens. */
  public @Nullable SimilarLoans loanClasses() {
    Condition named = filter == null ? null : filter.get(Field.LOAN_CLASS.key());
    return named == null ? null : SimilarLoans.ofKeys(named.in);
  }

  /** The fields that were given. */
  public Set<String> given() {
    return new TreeSet<>(StoredJson.JSON.valueToTree(this).propertyNames());
  }

  /** This specification, with each field that it leaves out taken from a map or record. */
  public TrainingRequest orElse(Object defaults) {
    return StoredJson.merge(defaults, this, TrainingRequest.class);
  }

  /** This specification, with some fields replaced. */
  public TrainingRequest with(Map<String, ?> fields) {
    return StoredJson.merge(this, fields, TrainingRequest.class);
  }

  public TrainingRequest without(String... fields) {
    Map<String, @Nullable Object> blanks = new HashMap<>();
    Stream.of(fields).forEach(field -> blanks.put(field, null));
    return with(blanks);
  }

  /** Refuses the fields, for a reason that completes "... does not apply". */
  public void refuse(String when, String... fields) {
    Set<String> given = given();
    for (String field : fields) {
      Require.absent(field, given.contains(field) ? field : null, when);
    }
  }

  public SchemeChoice schemeChoice() {
    return new SchemeChoice(
        scheme,
        defaultAtMonths,
        repurchases,
        buckets,
        partialTolerance,
        partialBands,
        compounding,
        splitPayoffs);
  }

  public StateScheme stateScheme() {
    return schemeChoice().build();
  }
}
