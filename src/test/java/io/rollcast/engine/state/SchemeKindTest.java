package io.rollcast.engine.state;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeKindTest {
  private static final Curtailment USUAL = new Curtailment(Curtailment.DEFAULT_TOLERANCE, false);

  private static String states(StateScheme scheme, List<LoanRecord> records) {
    IntStream.range(0, records.size())
        .forEach(i -> records.get(i).loanId("A").month(Months.of(2020, 1) + i));
    StatePath path = new StatePath(LoanHistory.of(records), scheme);
    return IntStream.range(0, records.size())
        .mapToObj(i -> scheme.state(path.state(i)).name())
        .collect(Collectors.joining(" "));
  }

  /** 1,200 at no interest over 12 months owes 100 less each month. */
  private static LoanRecord owing(double balance, int behind) {
    return new LoanRecord()
        .number(Field.BALANCE, balance)
        .number(Field.MONTHS_DELINQUENT, behind)
        .number(Field.INTEREST_RATE, 0)
        .number(Field.MATURITY_MONTH, Months.of(2021, 2));
  }

  private static LoanRecord late(int days) {
    return new LoanRecord().number(Field.DAYS_PAST_DUE, days);
  }

  @Test
  void partialPrepaymentLastsWhileTheBalanceIsBelowItsSchedule() {
    List<LoanRecord> records =
        List.of(
            owing(0, 0),
            owing(1200, 0),
            owing(1098, 0),
            owing(850, 0),
            owing(850, 1),
            owing(500, 0),
            owing(700, 0),
            owing(700, 6));

    assertThat(states(SchemeKind.payment(6, false, USUAL, false), records))
        .isEqualTo(
            "ON_SCHEDULE ON_SCHEDULE ON_SCHEDULE PARTIAL_PREPAID DELINQUENT PARTIAL_PREPAID"
                + " ON_SCHEDULE DEFAULT");
    assertThat(states(SchemeKind.payment(6, false, USUAL, true), records))
        .contains("PARTIAL_PREPAID_10_20 DELINQUENT PARTIAL_PREPAID_30_40");
  }

  @Test
  void daysPastDueKeepTheirBoundsAndOnlyAPayoffAbsorbs() {
    StateScheme scheme = SchemeKind.daysPastDue(false, USUAL, false);

    assertThat(
            states(
                scheme,
                List.of(
                    late(7),
                    late(8),
                    late(30),
                    late(31),
                    late(90),
                    late(900),
                    late(0),
                    late(0).ending(Ending.of(Exit.DEFAULT)))))
        .isEqualTo("CURRENT D8_30 D8_30 D31_60 D61_90 D90_PLUS CURRENT D90_PLUS");
    assertThat(states(scheme, List.of(owing(5, 1), owing(5, 2), owing(5, 3))))
        .isEqualTo("D31_60 D61_90 D90_PLUS");
  }

  @ParameterizedTest
  @CsvSource({"true, MOVED, MOVED", "false, MOVED, PREPAID", "true, MATURED, PREPAID"})
  void terminationSplitsPayoffsOnlyWhenAsked(boolean split, Exit exit, String state) {
    assertThat(
            states(
                SchemeKind.termination(3, false, split),
                List.of(late(89), late(0).ending(Ending.of(exit)))))
        .isEqualTo("ACTIVE " + state);
  }

  @Test
  void bucketsRunUpToTheNextOneAndToDefault() {
    StateScheme scheme =
        SchemeKind.buckets(List.of(Map.entry("OK", 0), Map.entry("LATE", 15)), 3, false);

    assertThat(states(scheme, List.of(late(14), late(15), late(89), late(90))))
        .isEqualTo("OK LATE LATE DEFAULT");
  }
}
