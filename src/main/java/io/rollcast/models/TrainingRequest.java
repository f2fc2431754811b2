package io.rollcast.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.SchemeChoice;
import io.rollcast.engine.Require;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.files.cells.WrittenMonth;
import io.rollcast.platform.StoredJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What to train. A stored version holds its specification with every default filled in. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
    name = "Specification",
    description =
        "Only dataset is required, and the defaults give a sound model. The given families take no"
            + " dataset, and those without covariates may take a countTable instead.")
public record TrainingRequest(
    @Nullable String dataset,
    @Schema(description = "The latest by default") @Nullable Integer datasetRevision,
    @Schema(
            description =
                "Uploaded counts in place of a dataset, for empirical and the families that change"
                    + " over time")
        @Nullable String countTable,
    @Schema(description = "The latest by default") @Nullable Integer countTableRevision,
    @Schema(description = "The macro series to join; the dataset's by default")
        @Nullable String economy,
    @Schema(description = "The latest by default") @Nullable Integer macroRevision,
    @Schema(
            description = "A paper's specification; any field given overrides it",
            allowableValues = {"yang", "cecl-five", "wesseling"})
        @Nullable String preset,
    @Schema(
            description =
                "multinomial-logit (the default), cox, grouped-hazard, empirical, given-matrix or"
                    + " given-curves; or, changing over time, grey, arima, regime, markov-switching"
                    + " or score-driven")
        @Nullable String family,
    @Schema(
            description =
                "delinquency (the default), payment, days-past-due, termination or buckets")
        @Nullable String scheme,
    @Schema(description = "Months behind that count as default; 7 by default, and 6 under payment")
        @Nullable Integer defaultAtMonths,
    @Schema(allowableValues = {"censored", "prepaid"}) @Nullable String repurchases,
    @Schema(description = "Your own live states; PREPAID and DEFAULT are added")
        @Nullable List<SchemeChoice.Bucket> buckets,
    @Schema(
            description =
                "The share of the scheduled balance that a partial prepayment must exceed; 0.005 by"
                    + " default")
        @Nullable Double partialTolerance,
    @Schema(description = "Splits partial prepayment by tenths of the scheduled balance")
        @Nullable Boolean partialBands,
    @Schema(
            description = "Of the rate in the schedule that partial prepayment is measured against",
            allowableValues = {"monthly", "annual"})
        @Nullable String compounding,
    @Schema(
            description =
                "Under termination: refinancing and moving as exits of their own; by default, if"
                    + " the data say which")
        @Nullable Boolean splitPayoffs,
    @Schema(description = "The first from-month to train on") @Nullable String from,
    @Schema(description = "The last from-month to train on") @Nullable String to,
    @Schema(description = "From-months to leave out") @Nullable List<Span> excludePeriods,
    @Schema(description = "By field: what a loan's first record must meet")
        @Nullable Map<String, Condition> filter,
    @Schema(description = "The share of loans to draw, by the seed") @Nullable Double sample,
    @Schema(
            description = "adjacent counts any improvement or worsening as one step",
            allowableValues = {"all", "adjacent"})
        @Nullable String moves,
    @Schema(description = "One equation for all live states together") @Nullable Boolean pooled,
    @Schema(
            description =
                "Covariates, attributes, and terms such as spline(currentLtv, 4), log(balance) and"
                    + " creditScore:currentLtv")
        @Nullable List<String> covariates,
    @Schema(description = "Terms that take the place of covariates for some from-states")
        @Nullable Map<String, List<String>> covariatesByState,
    @Schema(
            description = "auto chooses curves, interactions and the penalty by cross-validation",
            allowableValues = {"given", "auto"})
        @Nullable String shape,
    @Schema(allowableValues = {"ridge", "none"}) @Nullable String penalty,
    @Schema(
            description =
                "The ridge's prior precision for the effect of one standard deviation; 1 by"
                    + " default")
        @Nullable Double penaltyStrength,
    @Nullable PriorVersion prior,
    @Schema(
            description =
                "reference starts from the reference model, and moves towards these loans as far as"
                    + " they can be believed. It is the default where no covariates or other ways"
                    + " of fitting are given. none fits the loans unaided",
            example = "reference")
        @Nullable String credibility,
    @Schema(
            description = "What to do with a row whose covariate is unknown",
            allowableValues = {"impute", "drop"})
        @Nullable String missing,
    @Schema(
            description =
                "A move seen fewer times gets an intercept only, and under score-driven does not"
                    + " vary; 30 by default")
        @Nullable Integer minEvents,
    @Schema(description = "none, inverse-months-in-state, or a numeric covariate or attribute")
        @Nullable String weights,
    @Schema(
            description = "clustered is by loan; weighted fits always are",
            allowableValues = {"model", "clustered"})
        @Nullable String standardErrors,
    @Schema(
            description = "polya-gamma samples the posterior, for thin data",
            allowableValues = {"newton", "polya-gamma"})
        @Nullable String estimator,
    @Schema(description = "For polya-gamma; 2,000 by default") @Nullable Integer draws,
    @Schema(description = "For negativeEquityProbability, in percent a year; 10 by default")
        @Nullable Double housePriceVolatility,
    @Schema(
            description = "For cox: how events at one age are handled",
            allowableValues = {"efron", "breslow"})
        @Nullable String ties,
    @Schema(
            description =
                "The hazard's shape in loan age, for grouped-hazard or a logit under termination",
            allowableValues = {"step", "polynomial", "psa", "constant"})
        @Nullable String baseline,
    @Schema(description = "The least width of a step of the baseline, in months")
        @Nullable Integer baselineMonths,
    @Schema(description = "Hidden classes of borrower, each with its own intercepts")
        @Nullable Integer massPoints,
    @Schema(description = "Tries up to this many classes, and keeps the number with the best BIC")
        @Nullable Integer maxMassPoints,
    @Schema(description = "Seeded starting points, for a likelihood with several peaks")
        @Nullable Integer starts,
    @Schema(description = "For grey: the periods that each forecast rests on; 6 by default")
        @Nullable Integer window,
    @Schema(description = "For arima: [p, d, q]; by default each move's is chosen by AICc")
        @Nullable List<Integer> order,
    @Schema(
            description =
                "The macro series that sets the regime: unemployment by default for regime, and in"
                    + " place of rateOf for markov-switching")
        @Nullable String series,
    @Schema(description = "Of the series; US by default") @Nullable String region,
    @Schema(
            description = "What is taken from the series; growth is in percent",
            allowableValues = {"level", "change", "growth"})
        @Nullable String measure,
    @Schema(description = "Of a change or growth; 3 by default") @Nullable Integer overMonths,
    @Schema(
            description =
                "For regime: where each higher regime begins; by default, quantiles of the training"
                    + " months")
        @Nullable List<Double> thresholds,
    @Schema(
            description =
                "For markov-switching, and regime without thresholds: 2 (the default) to 5")
        @Nullable Integer regimes,
    @Schema(
            description =
                "For markov-switching: the move whose monthly rate shows the regime; payoffs by"
                    + " default")
        @Nullable RateOf rateOf,
    @Schema(
            description =
                "How the logits follow their score: static by default for markov-switching, and gas"
                    + " for score-driven",
            allowableValues = {"static", "tvp", "gas"})
        @Nullable String dynamics,
    @Schema(description = "For the test of tvp or gas against static; 0 skips it")
        @Nullable Integer bootstrapDraws,
    @Schema(
            description =
                "How long a forecast matrix is followed: 3 by default for grey, and 12 for the"
                    + " others")
        @Nullable Integer forecastMonths,
    @Schema(
            description =
                "After that, the months over which it reverts to the pooled matrix; 12 by default")
        @Nullable Integer reversionMonths,
    @Schema(description = "For given-matrix: states of the scheme, CURRENT among them")
        @Nullable List<String> states,
    @Schema(description = "For given-matrix: a row for each from-state")
        @Nullable List<List<Double>> matrix,
    @Schema(description = "For given-matrix: 1, or 3 for a quarterly matrix")
        @Nullable Integer stepMonths,
    @Schema(description = "For given-curves: the annual prepayment rate, as a fraction")
        @Nullable Double cpr,
    @Schema(description = "For given-curves: percent of the PSA curve, such as 150")
        @Nullable Double psa,
    @Schema(description = "For given-curves: the annual default rate, as a fraction")
        @Nullable Double cdr,
    @Schema(description = "For given-curves: percent of the SDA curve, such as 100")
        @Nullable Double sda,
    @Schema(description = "With sda: no loan defaults in this many last months; 12 by default")
        @Nullable Integer recoveryLagMonths,
    @Schema(description = "For anything drawn at random; 1 by default") @Nullable Long seed,
    @Schema(description = "Free text, kept with the version") @Nullable String note,
    @Schema(
            description = ComputeBackends.DESCRIPTION,
            allowableValues = {ComputeBackends.LOCAL, ComputeBackends.SPARK})
        @Nullable String engine) {

  public TrainingRequest {
    from = WrittenMonth.opening("from", from);
    to = WrittenMonth.standard("to", to);
  }

  /** A move between states. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record RateOf(
      @Schema(description = "Every live state by default") @Nullable String from,
      @Schema(description = "A payoff of any cause by default") @Nullable String to) {}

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
  public record PriorVersion(
      @Nullable String model,
      @Schema(
              description =
                  "How far these loans' log-odds are expected to differ, as a standard deviation;"
                      + " 0.5 by default")
          @Nullable Double spread) {}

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
