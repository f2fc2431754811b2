package io.rollcast.engine.model.fit;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.covariate.design.Term;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Expands terms into one equation's columns.
 *
 * @param label the from-state, as messages name it
 */
public record TermColumns(
    String label, List<Input> inputs, StateRows rows, Consumer<Warning> warn) {
  /** The information matrix grows with the square of this, and its factorisation with the cube. */
  private static final int MAX_PARAMETERS = 3000;

  /** The columns that vary. They are counted first: three crossed categories can make a million. */
  public List<DesignColumn> of(List<Term> terms) {
    checkSize(label, 1 + terms.stream().mapToLong(term -> term.width(inputs)).sum());
    return varying(
        terms.stream().flatMap(term -> term.columns(inputs, rows, warn).stream()).toList());
  }

  public static void checkSize(String label, long coefficients) {
    if (coefficients > MAX_PARAMETERS) {
      throw new Refusal(
          "limit-exceeded",
          "The equation from "
              + label
              + " needs at least "
              + Words.count(coefficients, "coefficient")
              + "; the limit is "
              + MAX_PARAMETERS
              + ". Use fewer or smaller terms.");
    }
  }

  private List<DesignColumn> varying(List<DesignColumn> columns) {
    Moments[] moments = rows.moments(columns);
    List<String> constant =
        IntStream.range(0, columns.size())
            .filter(j -> !moments[j + 1].varies())
            .mapToObj(j -> columns.get(j).name())
            .toList();
    if (!constant.isEmpty()) {
      warn.accept(FitMessage.CONSTANT_TERMS.say(Slot.listing(constant)));
    }
    return IntStream.range(0, columns.size())
        .filter(j -> moments[j + 1].varies())
        .mapToObj(columns::get)
        .toList();
  }
}
