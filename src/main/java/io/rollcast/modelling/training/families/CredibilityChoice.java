package io.rollcast.modelling.training.families;

import io.rollcast.engine.Require;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a logit starts from the reference, and reads the request of one that does. */
final class CredibilityChoice {

  static final String FIELD = "credibility";
  private static final String NONE = "none";
  private static final String[] CHOICES =
      Stream.of(
              Stream.of(BuiltInModel.NAME),
              Stream.of(ReferenceVersion.values()).map(CredibilityChoice::pinned),
              Stream.of(NONE))
          .flatMap(each -> each)
          .toArray(String[]::new);

  /** Each says how to fit, and so keeps the meaning that it has without the reference. */
  private static final List<String> OWN_WAYS =
      List.of(
          "preset",
          "covariates",
          "covariatesByState",
          "shape",
          "prior",
          "penalty",
          "penaltyStrength",
          "minEvents",
          "missing",
          "housePriceVolatility",
          "moves",
          "pooled",
          "weights",
          "standardErrors",
          "estimator",
          "draws",
          "baseline",
          "baselineMonths",
          "massPoints",
          "maxMassPoints",
          "starts");

  private CredibilityChoice() {}

  /** Whether a request asks for the reference, or leaves the choice open on data that suit it. */
  static boolean applies(TrainingRequest given, int stepMonths) {
    if (given.credibility() != null) {
      return !Require.oneOf(FIELD, given.credibility(), CHOICES).equals(NONE);
    }
    return stepMonths == 1
        && Collections.disjoint(given.given(), OWN_WAYS)
        && given.stateScheme().kind() == SchemeKind.DELINQUENCY;
  }

  static TrainingRequest complete(TrainingRequest given) {
    given.refuse(
        "with credibility, which takes the reference's terms and way of fitting",
        OWN_WAYS.toArray(String[]::new));
    return given.with(Map.of(FIELD, pinned(chosen(given).orElse(ReferenceVersion.CURRENT))));
  }

  /** The version that a request names by its number, as a complete one does. */
  static Optional<ReferenceVersion> chosen(TrainingRequest request) {
    return Stream.of(ReferenceVersion.values())
        .filter(version -> pinned(version).equals(request.credibility()))
        .findFirst();
  }

  private static String pinned(ReferenceVersion version) {
    return BuiltInModel.NAME + "/" + version.number();
  }
}
