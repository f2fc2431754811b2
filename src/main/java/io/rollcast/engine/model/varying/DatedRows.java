package io.rollcast.engine.model.varying;

import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers for a block from a model that needs only each loan's month. */
final class DatedRows {
  private DatedRows() {}

  /** The month in which the block opened for a loan. */
  static int asOf(Dated model, LoanMonth loan) {
    return isUndated(loan) ? model.nextMonth() : loan.month();
  }

  static boolean isUndated(LoanMonth loan) {
    return loan.month() == LoanMonth.UNKNOWN_LOAN.month();
  }

  /** Asks for a row once for each run of loans that opened in the same month. */
  static void fill(LoanBlock block, double[][] into, Function<LoanMonth, double[]> rowOf) {
    forEachRun(
        block,
        (first, end) -> {
          double[] row = rowOf.apply(block.position(first));
          for (int to = 0; to < into.length; to++) {
            Arrays.fill(into[to], first, end, row[to]);
          }
        });
  }

  /** Gives each loan its month's warnings, as the block opens. */
  static void warn(
      LoanBlock block, InputCautions.Sink sink, Function<LoanMonth, List<Warning>> warningsOf) {
    if (block.monthsAhead() == 0) {
      forEachRun(
          block,
          (first, end) ->
              warningsOf
                  .apply(block.position(first))
                  .forEach(
                      warning ->
                          IntStream.range(first, end).forEach(row -> sink.warn(row, warning))));
    }
  }

  static @Nullable Warning caveat(StateScheme scheme, List<EmptyState> emptyStates, int state) {
    return Optional.ofNullable(EmptyState.at(emptyStates, state))
        .map(empty -> empty.caveat(scheme))
        .orElse(null);
  }

  private interface Run {
    void of(int first, int end);
  }

  private static void forEachRun(LoanBlock block, Run run) {
    int first = 0;
    while (first < block.size()) {
      int month = block.position(first).month();
      int end = first + 1;
      while (end < block.size() && block.position(end).month() == month) {
        end++;
      }
      run.of(first, end);
      first = end;
    }
  }
}
