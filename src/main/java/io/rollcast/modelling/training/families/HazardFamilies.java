package io.rollcast.modelling.training.families;

import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.MassPoints;
import io.rollcast.engine.model.hazard.Ties;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.CoxSpec;
import io.rollcast.engine.training.GroupedHazardSpec;
import io.rollcast.engine.training.HazardLogitSpec;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Cox, the grouped hazard, and the hazards' part of the logit. */
final class HazardFamilies {
  /** The fields that make a logit one of hazards. */
  private static final String[] SHAPE = {
    "baseline", "baselineMonths", "massPoints", "maxMassPoints", "starts"
  };

  private static final CoxSpec COX = CoxSpec.of(StateScheme.termination());
  private static final GroupedHazardSpec GROUPED = GroupedHazardSpec.of(StateScheme.termination());

  static final Set<String> FIELDS = Fields.and(Fields.REGRESSION, SHAPE);

  static final List<Family> ALL =
      List.of(
          new Family(
              "cox",
              Fields.and(Fields.REGRESSION, "ties", "baselineMonths"),
              HazardFamilies::completeCox,
              HazardFamilies::cox),
          new Family(
              "grouped-hazard",
              FIELDS,
              given -> withShape(given, GROUPED.baseline()),
              HazardFamilies::grouped));

  private HazardFamilies() {}

  static boolean hasShape(TrainingRequest request) {
    return !Collections.disjoint(request.given(), List.of(SHAPE));
  }

  /** The penalty is that of {@link CoxSpec#of}, or of {@link CoxSpec#withTerms}. */
  private static TrainingRequest completeCox(TrainingRequest given) {
    return complete(given, given.covariates() == null ? "ridge" : "none")
        .orElse(Map.of("ties", Fields.key(COX.ties()), "baselineMonths", COX.baselineMonths()));
  }

  private static TrainingRequest complete(TrainingRequest given, String usualPenalty) {
    TrainingRequest filled = given.orElse(Map.of("scheme", SchemeKind.TERMINATION.key()));
    if (given.buckets() != null || !SchemeKind.TERMINATION.key().equals(filled.scheme())) {
      throw HazardSettings.needsTermination();
    }
    return Fields.withRegression(Fields.withPenalty(filled, usualPenalty));
  }

  /** Fills in every default of a family with a baseline and classes. */
  static TrainingRequest withShape(TrainingRequest given, Baseline.Shape usual) {
    Baseline.Shape shape = given.baselineMonths() == null ? usual : Baseline.Shape.STEP;
    TrainingRequest filled = complete(given, "ridge").orElse(Map.of("baseline", shape.key()));
    if (shape(filled) == Baseline.Shape.STEP) {
      filled = filled.orElse(Map.of("baselineMonths", GROUPED.baselineMonths()));
    } else {
      given.refuse("unless baseline is step", "baselineMonths");
    }
    if (given.maxMassPoints() != null) {
      given.refuse("with maxMassPoints, which chooses the number", "massPoints");
    }
    MassPoints classes = massPoints(given);
    if (classes.count() > 1) {
      return filled.orElse(Map.of("starts", classes.starts()));
    }
    given.refuse("without 2 or more mass points", "starts");
    return filled;
  }

  private static CoxSpec cox(TrainingRequest request) {
    Ties ties = Fields.choice("ties", request.ties(), Ties.class);
    return new CoxSpec(
        request.stateScheme(), Fields.regression(request), ties, baselineMonths(request));
  }

  private static GroupedHazardSpec grouped(TrainingRequest request) {
    return new GroupedHazardSpec(
        request.stateScheme(),
        Fields.regression(request),
        shape(request),
        baselineMonths(request),
        massPoints(request));
  }

  static HazardLogitSpec logit(TrainingRequest request) {
    return new HazardLogitSpec(
        request.stateScheme(),
        Fields.regression(request),
        shape(request),
        baselineMonths(request),
        massPoints(request));
  }

  private static Baseline.Shape shape(TrainingRequest request) {
    return Fields.choice("baseline", request.baseline(), Baseline.Shape.class);
  }

  private static int baselineMonths(TrainingRequest request) {
    return Objects.requireNonNullElse(request.baselineMonths(), GROUPED.baselineMonths());
  }

  private static MassPoints massPoints(TrainingRequest request) {
    Integer most = request.maxMassPoints();
    return new MassPoints(
        most != null ? most : Objects.requireNonNullElse(request.massPoints(), 1),
        most != null,
        Objects.requireNonNullElse(request.starts(), MassPoints.ONE.starts()),
        Objects.requireNonNullElse(request.seed(), MassPoints.ONE.seed()));
  }
}
