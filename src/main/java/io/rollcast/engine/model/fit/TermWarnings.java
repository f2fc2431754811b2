package io.rollcast.engine.model.fit;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.PaymentCovariates;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Terms that fit well and still project badly, in any family. */
public final class TermWarnings {
  private TermWarnings() {}

  /** One warning for each attribute that has taken a built-in covariate's name. */
  public static List<Warning> shadowed(List<Input> inputs) {
    return inputs.stream()
        .filter(input -> input.attribute() && Catalogue.isBuiltIn(input.name()))
        .map(input -> FitMessage.ATTRIBUTE_SHADOWS.say(input.name()))
        .toList();
  }

  /**
   * A projection knows a loan's state, and not how far behind it falls within one. An equation that
   * leans on that finds nearly all its risk in loans that a projection never produces.
   */
  public static @Nullable Warning untrackedArrears(
      State state, List<Input> inputs, List<DesignColumn> columns) {
    List<Input> read = DesignColumn.inputsOf(columns).mapToObj(inputs::get).toList();
    // The reference's terms for days are fitted apart from the rest, which hold without them.
    for (Input input : read) {
      if (PaymentCovariates.isOfFirstStep(input)
          ? input.typical() == null
          : PaymentCovariates.isTiered(input) && state.spansMonths()) {
        return FitMessage.ARREARS_NOT_FOLLOWED.say(input.name(), state.name());
      }
    }
    if (!state.spansMonths()) {
      return null;
    }
    Predicate<String> reads = name -> Input.indexOf(read, name) >= 0;
    String name =
        reads.test(Catalogue.MONTHS_DELINQUENT)
            ? Catalogue.MONTHS_DELINQUENT
            : state.hidesSeriousDelinquency() && reads.test(Catalogue.EVER_DELINQUENT)
                ? Catalogue.EVER_DELINQUENT
                : null;
    return name == null ? null : FitMessage.ARREARS_NOT_FOLLOWED.say(name, state.name());
  }
}
