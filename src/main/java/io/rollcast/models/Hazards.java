package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.logit.LogitSettings;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.platform.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the specifications of the three families that model hazards. */
final class Hazards {
  /** The fields that make a logit one of hazards. */
  static final List<String> SHAPE_FIELDS =
      List.of("baseline", "baselineMonths", "massPoints", "maxMassPoints", "starts");

  private static final int MAX_CLASSES = 6;
  private static final int MAX_STARTS = 50;
  private static final int DEFAULT_STARTS = 5;
  private static final int MAX_STEP_MONTHS = 1200;

  private Hazards() {}

  /** The fields of every hazard family, and some more. */
  static Set<String> fieldsAnd(List<String> others) {
    return Family.dataFieldsAnd(
        Stream.concat(
                Stream.of(
                    "covariates",
                    "penalty",
                    "penaltyStrength",
                    "missing",
                    "minEvents",
                    "housePriceVolatility"),
                others.stream())
            .toArray(String[]::new));
  }

  /** Fills in the defaults that the families share. */
  static TrainingRequest complete(TrainingRequest given, String usualPenalty) {
    String termination = SchemeKind.TERMINATION.key();
    if (given.buckets() != null
        || (given.scheme() != null && !given.scheme().equals(termination))) {
      throw new Refusal(
          "inapplicable-field",
          "Baselines, mass points and hazard families need the termination scheme, which has one"
              + " live state. Leave scheme and buckets out.");
    }
    return Regressions.withPenalty(given, usualPenalty)
        .orElse(
            Map.of(
                "scheme",
                termination,
                "missing",
                "impute",
                "minEvents",
                LogitSettings.DEFAULT_MIN_EVENTS,
                "housePriceVolatility",
                Catalogue.DEFAULT_VOLATILITY));
  }

  /** Fills in the baseline and the classes. */
  static TrainingRequest withShape(TrainingRequest given, Baseline.Shape usual) {
    TrainingRequest specification =
        given.orElse(
            Map.of(
                "baseline",
                given.baselineMonths() == null ? usual.key() : Baseline.Shape.STEP.key()));
    if (shape(specification) == Baseline.Shape.STEP) {
      specification = specification.orElse(Map.of("baselineMonths", 1));
    } else {
      given.refuse("unless baseline is step", "baselineMonths");
    }
    if (given.maxMassPoints() != null) {
      given.refuse("with maxMassPoints, which chooses the number", "massPoints");
    }
    if (classes(given).count() > 1) {
      return specification.orElse(Map.of("starts", DEFAULT_STARTS));
    }
    given.refuse("without 2 or more mass points", "starts");
    return specification;
  }

  /** What to fit, once checked. The ties are null but for a Cox model. */
  static HazardSettings read(
      TrainingRequest specification, Link link, HazardSettings.@Nullable Ties ties, Limits limits) {
    Regressions.checkCount(
        Objects.requireNonNullElse(specification.covariates(), List.of()), limits);
    return new HazardSettings(
        specification.stateScheme(),
        link,
        ties,
        shape(specification),
        (int)
            Require.between(
                "baselineMonths",
                Objects.requireNonNullElse(specification.baselineMonths(), 1),
                1,
                MAX_STEP_MONTHS),
        new HazardSettings.Regression(
            specification.covariates(),
            Regressions.dropMissing(specification),
            Regressions.volatility(specification),
            Regressions.minEvents(specification),
            Regressions.ridge(specification)),
        classes(specification));
  }

  private static Baseline.Shape shape(TrainingRequest specification) {
    String[] keys =
        Stream.of(Baseline.Shape.values()).map(Baseline.Shape::key).toArray(String[]::new);
    return Baseline.Shape.valueOf(
        Require.oneOf("baseline", specification.baseline(), keys).toUpperCase(Locale.ROOT));
  }

  private static HazardSettings.Classes classes(TrainingRequest specification) {
    Integer most = specification.maxMassPoints();
    double count =
        most != null
            ? Require.between("maxMassPoints", most, 1, MAX_CLASSES)
            : Require.between(
                "massPoints",
                Objects.requireNonNullElse(specification.massPoints(), 1),
                1,
                MAX_CLASSES);
    return new HazardSettings.Classes(
        (int) count,
        most != null,
        (int)
            Require.between(
                "starts",
                Objects.requireNonNullElse(specification.starts(), DEFAULT_STARTS),
                1,
                MAX_STARTS),
        Objects.requireNonNullElse(specification.seed(), 1L));
  }
}
