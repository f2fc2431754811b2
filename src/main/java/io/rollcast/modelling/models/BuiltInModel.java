package io.rollcast.modelling.models;

import io.rollcast.data.macro.Economies;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.StoredJson;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The reference model as a version. It is part of the program and is never stored, so a user's own
 * model can take its name. {@link #NAME} then means theirs, and {@link #OWN_NAME} still means this.
 */
public final class BuiltInModel {

  public static final String NAME = "reference";

  /** No user's model or severity can have a name with a colon. */
  public static final String OWN_NAME = NAME + ":built-in";

  /** What the name means without a number. */
  public static final int CHAMPION = ReferenceVersion.CURRENT.number();

  /** From version 1 up. */
  static final List<LoadedModel> VERSIONS =
      Stream.of(ReferenceVersion.values()).map(BuiltInModel::load).toList();

  private BuiltInModel() {}

  private static LoadedModel load(ReferenceVersion version) {
    TrainedModel reference = CredibilitySpec.reference(version.number());
    TrainingRequest specification =
        StoredJson.JSON.convertValue(
            Map.of(
                "family", ModelFormats.LOGIT,
                "scheme", "delinquency",
                "defaultAtMonths", SchemeKind.DEFAULT_AT_MONTHS,
                "repurchases", "censored",
                "note", "Built from published figures, and trained on no loan. See its card."),
            TrainingRequest.class);
    ModelVersion.Provenance provenance =
        new ModelVersion.Provenance(
            null,
            null,
            Economies.DEFAULT,
            0,
            false,
            1,
            version.release(),
            ModelFormats.VERSION,
            version.builtAt(),
            "Rollcast",
            null);
    return new LoadedModel(
        ModelVersion.of(NAME, version.number(), specification, provenance, reference, List.of()),
        reference.model(),
        true);
  }

  /** What a user's model or severity of this name should say. */
  public static List<Warning> ifShadowedBy(String name) {
    return name.equals(NAME) ? List.of(FitMessage.REFERENCE_SHADOWED.say()) : List.of();
  }
}
