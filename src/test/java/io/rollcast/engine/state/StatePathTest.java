package io.rollcast.engine.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatePathTest {
  private static final StateScheme SCHEME = StateScheme.delinquency();

  /** One word a month: months behind, X for unknown, R for REO, - for no record, or an exit. */
  private static LoanHistory history(String months, boolean eventRows) {
    List<LoanRecord> records = new ArrayList<>();
    String[] words = months.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      LoanRecord record =
          new LoanRecord().loanId("A").month(Months.of(2020, 1) + i).eventRow(eventRows);
      if (words[i].matches("[0-9]+")) {
        record.number(Field.MONTHS_DELINQUENT, Integer.parseInt(words[i]));
      } else if (words[i].equals("R")) {
        record.number(Field.REO, 1);
      } else if (words[i].length() > 1) {
        record.number(Field.MONTHS_DELINQUENT, 0).ending(Ending.of(Exit.valueOf(words[i])));
      }
      if (!words[i].equals("-")) {
        records.add(record.number(Field.BALANCE, 0));
      }
    }
    return LoanHistory.of(records);
  }

  private static String moves(LoanHistory loan, StateScheme scheme) {
    StatePath path = new StatePath(loan, scheme);
    return IntStream.range(0, loan.size())
        .filter(i -> path.next(i) >= 0)
        .mapToObj(i -> scheme.state(path.state(i)).name() + ">" + scheme.state(path.next(i)).name())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 3 0, CURRENT>D30 D30>D90 D90>CURRENT",
    "0 - 1 2, D30>D60",
    "0 X 1 2, D30>D60",
    "1 PREPAID 0 0, D30>PREPAID",
    "6 7 0 0, D180>DEFAULT",
    "2 R 0, D60>DEFAULT",
    "0 - 9 0 0, ''",
    "0 0 REPURCHASED 0 0, CURRENT>CURRENT",
    "1 SOLD, ''",
    "0, ''"
  })
  void onlyAdjacentKnownRecordsBeforeTheEndArePaired(String months, String expected) {
    assertThat(moves(history(months, false), SCHEME)).isEqualTo(expected);
  }

  @Test
  void theThresholdAndRepurchasesAreOptions() {
    assertThat(moves(history("2 3 0", false), SchemeKind.delinquency(3, false)))
        .isEqualTo("D60>DEFAULT");
    assertThat(moves(history("1 REPURCHASED", false), SchemeKind.delinquency(7, true)))
        .isEqualTo("D30>PREPAID");
  }

  @Test
  void anEventHistoryRowIsItselfATransition() {
    assertThat(moves(history("0 - 0 DEFAULT 0", true), SCHEME))
        .isEqualTo("CURRENT>CURRENT CURRENT>CURRENT CURRENT>DEFAULT");
  }

  @Test
  void aCountsStandardErrorIsBinomial() {
    TransitionCounts counts = new TransitionCounts(SCHEME);
    counts.add(history("0 0 0 0 1", false), month -> true);

    assertThat(counts.probability(1, 2)).isEqualTo(0.25);
    assertThat(counts.standardError(1, 2)).isCloseTo(0.216506, within(1e-6));
  }
}
