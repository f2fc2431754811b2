package io.rollcast.allowance;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.reserve.PoolReserve;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.DiscountedCashFlow;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.severities.Severities;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Resolves the model and severity of a run and of each pool, and reads their methods. */
@Component
class MethodReader {
  private final InputResolver inputs;
  private final Severities severities;

  MethodReader(InputResolver inputs, Severities severities) {
    this.inputs = inputs;
    this.severities = severities;
  }

  /** A request that names no model is the same request with the reference named. */
  static ReserveRequest orReference(ReserveRequest request) {
    return request.model() != null ? request : request.with(Map.of("model", BuiltInModel.NAME));
  }

  /**
   * Whether some pool's severity is to be fitted to the dataset's losses, with no reference to fall
   * back on.
   */
  boolean needsLosses(ReserveRequest request, LoadedInputs loaded) {
    return request.poolsOrWholeBook().stream()
        .anyMatch(
            pool ->
                pool.hasModel()
                    && request.severityOf(pool).estimated()
                    && !SeveritySpec.startsFromReference(model(pool, loaded).model())
                    && !borrowsReference(request, pool, loaded));
  }

  /**
   * A run on the reference, or on a user's model of that name, needs no loss: every pool can take
   * the reference's LGD.
   */
  private boolean borrowsReference(ReserveRequest request, PoolRequest pool, LoadedInputs loaded) {
    TransitionModel own = model(pool, loaded).model();
    return request.severityOf(pool).estimated()
        && (loaded.dataset() == null || loaded.dataset().summary().losses() == 0)
        && (SeveritySpec.startsFromReference(loaded.model().model())
            || loaded.model().key().model().equals(BuiltInModel.NAME))
        && !SeveritySpec.startsFromReference(own)
        && own.scheme().defaultAtMonths() == SchemeKind.DEFAULT_AT_MONTHS;
  }

  /** The run's. */
  LoadedModel model(ReserveRequest request) {
    return inputs.model(request.model());
  }

  /** A pool's own, or else the run's. */
  LoadedModel model(PoolRequest pool, LoadedInputs loaded) {
    return pool.model() == null ? loaded.model() : inputs.model(pool.model());
  }

  static String pinned(LoadedModel version) {
    return version.key().pinned();
  }

  ReserveRequest.SeverityChoice pinned(ReserveRequest.SeverityChoice severity) {
    if (severity.model() == null) {
      return severity;
    }

    return new ReserveRequest.SeverityChoice(
        null,
        null,
        severities.pinned(severity.model()),
        severity.lagMonths(),
        severity.inDefault());
  }

  /** What a pool takes from the run is pinned there. */
  PoolRequest pinned(PoolRequest pool, LoadedInputs loaded) {
    Map<String, Object> pins = new HashMap<>();
    if (pool.model() != null) {
      pins.put("model", pinned(model(pool, loaded)));
    }
    if (pool.severity() != null) {
      pins.put("severity", pinned(pool.severity()));
    }
    return StoredJson.merge(pool, pins, PoolRequest.class);
  }

  /**
   * Refuses a faulty pool, by name.
   *
   * @param stored the pool's result, if the run is being reopened
   */
  Pool pool(
      ReserveRequest request, PoolRequest pool, LoadedInputs loaded, @Nullable PoolReport stored) {
    String name = Require.required("A pool's name", pool.name());
    if (name.equals(Statement.NOT_MEASURED)) {
      throw new Refusal(
          "invalid-pool",
          "The disclosures use the name " + name + " for loans with no allowance. Choose another.");
    }
    try {
      pool.check();
      ReserveMethod method =
          pool.hasModel()
              ? modelled(request, pool, loaded, stored == null ? null : stored.severityFit())
              : withoutModel(pool, stored == null ? null : stored.warm());
      return new Pool(name, pool.conditions(), method, pool.fundingRate());
    } catch (Refusal refusal) {
      throw refusal instanceof HttpRefusal
          ? refusal
          : new Refusal(
              refusal.code(), "In the pool " + Refusal.quote(name) + ": " + refusal.detail());
    }
  }

  /** {@code fit} stands in place of the request's severity; null for that. */
  ReserveMethod modelled(
      ReserveRequest request, PoolRequest pool, LoadedInputs loaded, @Nullable SeverityFit fit) {
    TransitionModel model = model(pool, loaded).model();
    SeveritySpec severity =
        severity(
            request.severityOf(pool),
            fit == null && borrowsReference(request, pool, loaded)
                ? SeverityFit.reference(ReferenceVersion.behind(loaded.model().model().inputs()))
                : fit);
    String method = Objects.requireNonNullElse(pool.method(), request.measuredBy().key());
    return method.equals(LossBasis.EXPECTED_LOSS.key())
        ? new ExpectedLoss(model, severity)
        : new DiscountedCashFlow(model, severity);
  }

  private static ReserveMethod withoutModel(
      PoolRequest pool, PoolReserve.@Nullable WarmWorking stored) {
    if (CollateralDependent.KEY.equals(pool.method())) {
      return new CollateralDependent(Objects.requireNonNullElse(pool.costToSell(), 0.0));
    }
    double prepaying = Objects.requireNonNullElse(pool.annualPrepayRate(), 0.0);
    return stored == null
        ? new RemainingLife(pool.annualLossRate(), prepaying, pool.lookBackMonths())
        : RemainingLife.at(stored.annualLossRate()).prepaying(prepaying);
  }

  private SeveritySpec severity(ReserveRequest.SeverityChoice choice, @Nullable SeverityFit fit) {
    if (choice.model() != null && choice.given()) {
      throw new Refusal(
          "inapplicable-field",
          "severity has a model, so fixed and segments do not apply. Leave one or the others out.");
    }
    SeveritySpec severity = SeveritySpec.estimated();
    if (fit != null) {
      severity = SeveritySpec.fitted(fit);
    } else if (choice.model() != null) {
      severity = SeveritySpec.fitted(severities.resolve(choice.model()).fit());
    } else if (choice.given()) {
      severity =
          SeveritySpec.bySegment(
              ReserveRequestReader.listed(choice.segments()).stream()
                  .map(
                      each ->
                          new SeveritySpec.InSegment(
                              ReserveRequestReader.filter(each.segment()),
                              Require.required("A segment's severity", each.severity())))
                  .toList(),
              choice.fixed());
    }
    if (choice.inDefault() != null) {
      severity = severity.withInDefault(choice.inDefault());
    }
    return choice.lagMonths() == null ? severity : severity.withLagMonths(choice.lagMonths());
  }
}
