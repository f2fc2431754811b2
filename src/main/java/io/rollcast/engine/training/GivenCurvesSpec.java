package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.model.curves.CurveModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prepayment and default at given speeds, by the Bond Market Association's standard formulas. Each
 * takes an annual rate or a multiple of its standard curve; with neither, it never happens.
 *
 * @param cpr the annual prepayment rate, as a fraction; {@code cdr} is that of default
 * @param psa in percent of the standard curve, such as 150; as is {@code sda}
 * @param recoveryLagMonths with {@code sda}: no loan defaults in this many last months; null for 12
 */
public record GivenCurvesSpec(
    StateScheme scheme,
    @Nullable Double cpr,
    @Nullable Double psa,
    @Nullable Double cdr,
    @Nullable Double sda,
    @Nullable Integer recoveryLagMonths)
    implements ModelSpec {
  private static final int MAX_SPEED = 100_000;

  public GivenCurvesSpec {
    if (scheme.kind() != SchemeKind.TERMINATION || scheme.withRole(State.Role.REFINANCED) >= 0) {
      throw new Refusal(
          "inapplicable-field",
          "Curves know only the states ACTIVE, PREPAID and DEFAULT. Leave scheme and splitPayoffs"
              + " out.");
    }
    if (cpr == null && psa == null && cdr == null && sda == null) {
      throw new Refusal(
          "missing-field",
          "Give a prepayment speed (cpr or psa), a default speed (cdr or sda), or both.");
    }
    Require.absent("psa", cpr == null ? null : psa, "with cpr");
    Require.absent("sda", cdr == null ? null : sda, "with cdr");
    Require.absent("recoveryLagMonths", sda == null ? recoveryLagMonths : null, "without sda");
    rate("cpr", cpr);
    speed("psa", psa);
    rate("cdr", cdr);
    speed("sda", sda);
    if (sda != null) {
      recoveryLagMonths = Objects.requireNonNullElse(recoveryLagMonths, 12);
      Require.between("recoveryLagMonths", recoveryLagMonths, 0, 120);
    }
  }

  /** Multiples of the standard curves, in percent. */
  public static GivenCurvesSpec standard(double psa, double sda) {
    return new GivenCurvesSpec(StateScheme.termination(), null, psa, null, sda, null);
  }

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    List<Warning> warnings = new ArrayList<>();
    if (cpr == null && psa == null) {
      warnings.add(FitMessage.NO_PREPAYMENT_SPEED.say());
    }
    if (cdr == null && sda == null) {
      warnings.add(FitMessage.NO_DEFAULT_SPEED.say());
    }
    int lag = Objects.requireNonNullElse(recoveryLagMonths, 0);
    return TrainedModel.unfitted(
        new CurveModel(
            scheme, rate("cpr", cpr), speed("psa", psa), rate("cdr", cdr), speed("sda", sda), lag),
        warnings);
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
