package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.curves.CurveModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class GivenCurvesFamily implements Family {
  private static final int USUAL_RECOVERY_LAG = 12;
  private static final int MAX_SPEED = 100_000;

  @Override
  public String name() {
    return "given-curves";
  }

  @Override
  public Class<CurveModel> modelType() {
    return CurveModel.class;
  }

  @Override
  public Set<String> fields() {
    return Set.of("cpr", "psa", "cdr", "sda", "recoveryLagMonths");
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    TrainingRequest specification = given.orElse(Map.of("scheme", SchemeKind.TERMINATION.key()));
    return given.sda() == null
        ? specification
        : specification.orElse(Map.of("recoveryLagMonths", USUAL_RECOVERY_LAG));
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    StateScheme scheme = specification.stateScheme();
    if (scheme.kind() != SchemeKind.TERMINATION
        || Boolean.TRUE.equals(specification.splitPayoffs())) {
      throw new Refusal(
          "inapplicable-field",
          "Curves know only the states ACTIVE, PREPAID and DEFAULT. Leave scheme and splitPayoffs"
              + " out.");
    }
    if (Stream.of(
            specification.cpr(), specification.psa(), specification.cdr(), specification.sda())
        .allMatch(Objects::isNull)) {
      throw new Refusal(
          "missing-field",
          "Give a prepayment speed (cpr or psa), a default speed (cdr or sda), or both.");
    }
    if (specification.cpr() != null) {
      specification.refuse("with cpr", "psa");
    }
    if (specification.cdr() != null) {
      specification.refuse("with cdr", "sda");
    }
    if (specification.sda() == null) {
      specification.refuse("without sda", "recoveryLagMonths");
    }
    CurveModel model =
        new CurveModel(
            scheme,
            rate("cpr", specification.cpr()),
            speed("psa", specification.psa()),
            rate("cdr", specification.cdr()),
            speed("sda", specification.sda()),
            (int)
                Require.between(
                    "recoveryLagMonths",
                    Objects.requireNonNullElse(specification.recoveryLagMonths(), 0),
                    0,
                    120));
    List<String> warnings = new ArrayList<>();
    if (specification.cpr() == null && specification.psa() == null) {
      warnings.add("No prepayment speed was given, so no loan prepays.");
    }
    if (specification.cdr() == null && specification.sda() == null) {
      warnings.add("No default speed was given, so no loan defaults.");
    }
    return (data, progress) -> TrainedModel.given(model, warnings);
  }

  private static double rate(String field, @Nullable Double given) {
    if (given != null && given >= 1 && given <= 100) {
      throw new Refusal(
          "wrong-unit",
          field
              + " is "
              + Words.number(given)
              + ", which looks like percent. Give it as a fraction: "
              + Words.number(given / 100)
              + ".");
    }
    return given == null ? 0 : Require.between(field, given, 0, 1);
  }

  private static double speed(String field, @Nullable Double given) {
    if (given != null && given > 0 && given < 5) {
      throw new Refusal(
          "wrong-unit",
          field
              + " is "
              + Words.number(given)
              + ", which looks like a multiple. Give it in percent of the standard curve: "
              + Words.number(100 * given)
              + ".");
    }
    return given == null ? 0 : Require.between(field, given, 0, MAX_SPEED);
  }
}
