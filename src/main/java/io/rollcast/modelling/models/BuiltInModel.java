package io.rollcast.modelling.models;

import io.rollcast.data.macro.Economies;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.reference.ReferenceFigures;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.platform.StoredJson;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * The reference model as a version. It is part of the program and is never stored, so a user's own
 * model can take its name. {@link #NAME} then means theirs, and {@link #OWN_NAME} still means this.
 */
public final class BuiltInModel {

  public static final String NAME = "reference";

  /** No user's model or severity can have a name with a colon. */
  public static final String OWN_NAME = NAME + ":built-in";

  public static final int VERSION = ReferenceFigures.VERSION;

  /** When this version's figures were built. */
  public static final Instant CREATED_AT = Instant.parse("2026-12-24T00:00:00Z");

  static final LoadedModel LOADED = load();

  private BuiltInModel() {}

  private static LoadedModel load() {
    TrainedModel reference = CredibilitySpec.reference();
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
            "0.2.0",
            ModelFormats.VERSION,
            CREATED_AT,
            "Rollcast",
            null);
    return new LoadedModel(
        ModelVersion.of(NAME, VERSION, specification, provenance, reference, List.of()),
        reference.model(),
        true);
  }
}
