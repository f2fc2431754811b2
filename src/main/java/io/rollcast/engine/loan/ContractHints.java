package io.rollcast.engine.loan;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the arithmetic reads into a lender's own column without being asked: that a loan which owes
 * nothing is an open line, or that a short one ends in a balloon. Not public API.
 */
public final class ContractHints {
  private ContractHints() {}

  /** Whether a column's values bear on the figures of the loan that has these segments. */
  public static boolean areIn(String column, List<HistorySegment> loan) {
    boolean owesNothing =
        loan.stream()
            .anyMatch(
                segment ->
                    IntStream.range(0, segment.length())
                        .anyMatch(index -> segment.value(Field.BALANCE, index) == 0));
    return loan.stream()
        .flatMap(segment -> segment.attributes().values(column).stream())
        .distinct()
        .anyMatch(
            value ->
                isBalloon(column, value) || (owesNothing && TapeRules.namesLine(column, value)));
  }

  /** A value that says the same under a name that says nothing, and holds nothing else. */
  public static String alone(String column, String value) {
    if (value.isEmpty()) {
      return value;
    } else if (TapeRules.namesLine(column, value)) {
      return isBalloon(column, value) ? "line, balloon" : "line";
    }
    return isBalloon(column, value) ? "balloon" : "neither";
  }

  private static boolean isBalloon(String column, String value) {
    return !value.isEmpty()
        && ContractKind.namedIn(Attributes.of(Map.of(column, value)))
            .contains(ContractKind.BALLOON);
  }
}
