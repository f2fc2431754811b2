package io.rollcast.engine.loan;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoanHistoryTest {
  private static final int JANUARY = Months.of(2020, 1);

  private static LoanRecord row(int offset, int behind) {
    return new LoanRecord()
        .loanId("A")
        .month(JANUARY + offset)
        .number(Field.MONTHS_DELINQUENT, behind);
  }

  @Test
  void theNewestImportWinsForAMonth() {
    List<HistorySegment> stored =
        new ArrayList<>(
            HistorySegment.cut(
                List.of(row(0, 0), row(1, 0), row(2, 0).ending(Ending.of(Exit.PREPAID))), 1));
    stored.addAll(HistorySegment.cut(List.of(row(2, 1), row(3, 2)), 1));

    LoanHistory loan = new LoanHistory("A", 1, stored);

    assertThat(IntStream.range(0, loan.size()).map(loan::monthsBehind)).containsExactly(0, 0, 1, 2);
    assertThat(loan.ending(1)).isNull();
    assertThat(loan.ending(2)).isNull();
  }

  @Test
  void traitsCarryForwardButNeverBack() {
    LoanRecord origination = new LoanRecord().loanId("A").number(Field.CREDIT_SCORE, 700);
    LoanHistory loan =
        LoanHistory.of(
            List.of(origination, row(0, 0), row(1, 0).number(Field.CREDIT_SCORE, 640), row(5, 0)));

    assertThat(IntStream.range(0, 3).mapToDouble(i -> loan.number(Field.CREDIT_SCORE, i)))
        .containsExactly(700.0, 640.0, 640.0);
  }

  @Test
  void segmentsGiveBackEveryValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      List<LoanRecord> records = new ArrayList<>();
      for (int offset = 0; offset < 20; offset += 1 + random.nextInt(5) / 4) {
        records.add(
            row(offset, random.nextInt(4) / 3)
                .number(Field.BALANCE, random.nextBoolean() ? Double.NaN : random.nextInt(2))
                .attributes(
                    random.nextBoolean()
                        ? Attributes.NONE
                        : Attributes.of(Map.of("branch", "b" + random.nextInt(2)))));
      }
      LoanHistory loan = LoanHistory.of(records);

      assertThat(loan.size()).isEqualTo(records.size());
      for (int i = 0; i < loan.size(); i++) {
        assertThat(loan.month(i)).isEqualTo(records.get(i).month());
        assertThat(loan.attributes(i)).isEqualTo(records.get(i).attributes());
        for (Field field : Field.MONTHLY) {
          assertThat(Double.valueOf(loan.number(field, i)))
              .isEqualTo(Double.valueOf(records.get(i).number(field)));
        }
      }
    }
  }
}
