package io.rollcast.modelling.models;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.curves.CurveModel;
import io.rollcast.engine.model.hazard.HazardModel;
import io.rollcast.engine.model.logit.Equation;
import io.rollcast.engine.model.logit.LogitModel;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.model.varying.ForecastModel;
import io.rollcast.engine.model.varying.RegimeModel;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.platform.StoredJson;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and writes each family's parameters as they are stored and exported. Needs no database. */
public final class ModelFormats {
  /** Of parameters and descriptions. Raise it only with a reader for the old one. */
  public static final int VERSION = 1;

  public static final String LOGIT = "multinomial-logit";

  /** By family, the record whose components are its stored JSON. */
  private static final Map<String, Class<?>> TYPES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(LOGIT, StoredLogit.class),
              Map.entry("cox", HazardModel.class),
              Map.entry("grouped-hazard", HazardModel.class),
              Map.entry("empirical", MatrixModel.class),
              Map.entry("given-matrix", MatrixModel.class),
              Map.entry("given-curves", CurveModel.class),
              Map.entry("grey", ForecastModel.class),
              Map.entry("arima", ForecastModel.class),
              Map.entry("regime", RegimeModel.class),
              Map.entry("markov-switching", ForecastModel.class),
              Map.entry("score-driven", ForecastModel.class)));

  /** A logit with a baseline or hidden classes is kept in {@code hazard}, and has no equations. */
  private record StoredLogit(
      StateScheme scheme,
      int stepMonths,
      boolean adjacent,
      boolean pooled,
      List<Input> inputs,
      List<Equation> equations,
      List<EmptyState> emptyStates,
      @Nullable HazardModel hazard) {
    static StoredLogit of(TransitionModel model) {
      return model instanceof LogitModel logit
          ? new StoredLogit(
              logit.scheme(),
              logit.stepMonths(),
              logit.adjacent(),
              logit.pooled(),
              logit.inputs(),
              logit.equations(),
              logit.emptyStates(),
              null)
          : new StoredLogit(
              model.scheme(),
              model.stepMonths(),
              false,
              false,
              model.inputs(),
              List.of(),
              List.of(),
              (HazardModel) model);
    }

    TransitionModel model() {
      return hazard != null
          ? hazard
          : new LogitModel(scheme, stepMonths, adjacent, pooled, inputs, equations, emptyStates);
    }
  }

  private ModelFormats() {}

  public static String write(String family, TransitionModel model) {
    return StoredJson.write(family.equals(LOGIT) ? StoredLogit.of(model) : model);
  }

  /** Refuses a family that it does not know. */
  public static TransitionModel read(@Nullable String family, String json) {
    String known =
        Require.oneOf(
            "family", Require.required("family", family), TYPES.keySet().toArray(String[]::new));
    Object stored = StoredJson.read(json, Objects.requireNonNull(TYPES.get(known)));
    return stored instanceof StoredLogit logit ? logit.model() : (TransitionModel) stored;
  }
}
