package io.rollcast.engine.covariate.design;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The least and greatest training value of one of a model's inputs. */
public record InputRange(int input, double min, double max) implements Serializable {
  /** The ranges of those of the used inputs that are numbers. */
  public static List<InputRange> of(IntStream used, List<Input> inputs, StateRows rows) {
    return used.filter(input -> inputs.get(input).type() == Covariate.Type.NUMBER)
        .mapToObj(
            input -> {
              Moments moments = rows.moments(input);
              return new InputRange(input, moments.min(), moments.max());
            })
        .toList();
  }

  /** The least and greatest value in any of the ranges that are an input's; null if none is. */
  public static double @Nullable [] span(
      Stream<InputRange> ranges, List<Input> inputs, Input wanted) {
    return ranges
        .filter(range -> inputs.get(range.input).name().equals(wanted.name()))
        .map(range -> new double[] {range.min, range.max})
        .reduce((a, b) -> new double[] {Math.min(a[0], b[0]), Math.max(a[1], b[1])})
        .orElse(null);
  }

  /** Warns of each loan that is outside the range. */
  public void warn(List<Input> inputs, State from, LoanBlock block, InputCautions.Sink sink) {
    double rounding = 1e-9 * (max - min);
    // The block has these at hand, but only the raw values tell a stand-in from a loan's own.
    double[] summary = Kernels.summarise(inputs.get(input).read(block), min, block.size());
    if (summary[2] >= min - rounding && summary[3] <= max + rounding) {
      return;
    }
    double[] values = inputs.get(input).raw(block);
    Warning message = null;
    for (int row = 0; row < values.length; row++) {
      if (values[row] < min - rounding || values[row] > max + rounding) {
        if (message == null) {
          message =
              LoanMessage.EXTRAPOLATES.say(
                  inputs.get(input).name(), from.name(), Words.number(min), Words.number(max));
        }
        sink.warn(row, message);
      }
    }
  }
}
