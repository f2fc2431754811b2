package io.rollcast.engine.control.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.apps.demo.Product;
import io.rollcast.apps.demo.SimulatedTapes;
import io.rollcast.apps.demo.WholeExport;
import io.rollcast.data.datasets.formats.Loaded;
import io.rollcast.engine.Months;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TapeTallyTest {

  private static final int DECEMBER = Months.of(2024, 12);
  private static final List<Integer> QUARTER =
      List.of(DECEMBER - 3, DECEMBER - 2, DECEMBER - 1, DECEMBER);

  /** 200 loans of 150,000 at 6%, with 59 payments made by December. One is two months behind. */
  private static List<LoanHistory> book(
      List<Integer> months, BiConsumer<Integer, LoanRecord> change) {
    List<LoanRecord> rows = new ArrayList<>();
    for (int number = 0; number < 200; number++) {
      for (int month : months) {
        int behind = number == 199 ? 2 : 0;
        double grown = Math.pow(1.005, 59 + month - DECEMBER - behind);
        LoanRecord row =
            new LoanRecord()
                .loanId("L" + (100 + number))
                .month(month)
                .number(Field.MONTHS_DELINQUENT, behind)
                .number(Field.BALANCE, Math.rint(150_000 * grown - 899.33 * (grown - 1) / 0.005))
                .number(Field.ORIGINAL_BALANCE, 150_000)
                .number(Field.INTEREST_RATE, 6)
                .number(Field.PAYMENT, 899.33)
                .number(Field.FIRST_PAYMENT_MONTH, DECEMBER - 58)
                .number(Field.TERM_MONTHS, 360)
                .number(Field.CREDIT_SCORE, 620 + number)
                .number(Field.ORIGINAL_LTV, 50 + number % 40);
        change.accept(number, row);
        if (row.month() != Months.NONE) {
          rows.add(row);
        }
      }
    }
    return Books.ofTapes(rows);
  }

  private static List<Control> close(BiConsumer<Integer, LoanRecord> inDecember) {
    return Books.close(
        book(
            QUARTER,
            (number, row) -> {
              if (row.month() == DECEMBER) {
                inDecember.accept(number, row);
              }
            }),
        DECEMBER);
  }

  private static Control of(List<Control> controls, String code) {
    return controls.stream().filter(each -> each.code().equals(code)).findFirst().orElseThrow();
  }

  @Test
  void aSoundBookPassesEveryControlAndAFirstTapeListsThoseThatNeedAPast() {
    assertThat(close((number, row) -> {}))
        .hasSize(9)
        .allMatch(each -> each.status().equals(Control.PASS));
    assertThat(Books.close(book(List.of(DECEMBER), (number, row) -> {}), DECEMBER))
        .hasSize(9)
        .filteredOn(each -> !each.status().equals(Control.NOT_RUN))
        .extracting(Control::code)
        .containsExactly("loans-inconsistent", "values-implausible");
  }

  @Test
  void aFailureNamesTheFieldTheLoansTheirBalanceAndExamples() {
    Control changed =
        of(
            close(
                (number, row) ->
                    row.number(
                        Field.ORIGINAL_LTV, number < 20 ? 95 : row.number(Field.ORIGINAL_LTV))),
            "fields-changed");

    assertThat(changed.failed()).isTrue();
    assertThat(changed.loans()).isEqualTo(20);
    // Each owed 139,982 after 58 payments. The late loan counts 20 times.
    assertThat(changed.balance()).isCloseTo(20 * 139_982.0, within(40.0));
    assertThat(changed.value()).isCloseTo(20.0 / 219, within(0.001));
    assertThat(changed.exampleLoans()).containsExactly("L100", "L101", "L102");
    assertThat(changed.detail()).contains("2024-12", "originalLtv changed", "'L100' (50 to 95)");
  }

  @Test
  void everyStandingNumberIsWatchedWithNoRuleOfItsOwn() {
    for (Field field : Field.STANDING) {
      if (field.kind() == Field.Kind.TEXT
          || field == Field.VALUATION_MONTH
          || field == Field.NEXT_RESET_MONTH) {
        continue;
      }
      double before = field.kind() == Field.Kind.MONTH ? DECEMBER - 60 : field.max() == 1 ? 1 : 8;
      double after = field.max() == 1 ? before / 4 : before - 4;
      List<Control> controls =
          Books.close(
              book(
                  QUARTER,
                  (number, row) -> row.number(field, row.month() == DECEMBER ? after : before)),
              DECEMBER);
      assertThat(of(controls, "fields-changed").detail() + of(controls, "fields-shifted").detail())
          .as(field.key())
          .contains(field.key());
      assertThat(Books.failed(controls))
          .as(field.key())
          .containsAnyOf("fields-changed", "fields-shifted");
    }
  }

  @Test
  void aFewCorrectionsPassAndAPolicyMayAllowMore() {
    assertThat(
            Books.failed(
                close((number, row) -> row.number(Field.TERM_MONTHS, number < 4 ? 370 : 360))))
        .isEmpty();
    TapeTally tally = Books.quarter(DECEMBER);
    book(
            QUARTER,
            (number, row) ->
                row.text(
                    Field.PROPERTY_STATE, number < 40 && row.month() == DECEMBER ? "OH" : "TX"))
        .forEach(tally::add);
    Controls lenient = new Controls(Map.of("fields-changed", 0.25));
    tally.judge(lenient);

    assertThat(Books.failed(Books.judged(tally))).containsExactly("fields-changed");
    assertThat(Books.failed(lenient.list())).isEmpty();
  }

  @Test
  void whatABookHasDoneTwiceIsAHabit() {
    List<Integer> year = IntStream.rangeClosed(DECEMBER - 12, DECEMBER).boxed().toList();
    List<LoanHistory> refreshed =
        book(
            year,
            (number, row) ->
                row.number(
                    Field.CREDIT_SCORE,
                    620 + number + 15 * (((row.month() + 1) / 3 + number) % 2)));

    assertThat(Books.failed(Books.close(refreshed, DECEMBER - 9)))
        .containsExactly("fields-changed");
    assertThat(Books.failed(Books.close(refreshed, DECEMBER))).isEmpty();
  }

  @Test
  void eachKindOfFaultFailsItsOwnControl() {
    double november = book(QUARTER, (number, row) -> {}).get(0).number(Field.BALANCE, 2);

    assertThat(Books.failed(close((number, row) -> row.number(Field.BALANCE, november))))
        .contains("tape-repeats", "balances-unexplained");
    assertThat(
            Books.failed(close((number, row) -> row.month(number < 40 ? Months.NONE : DECEMBER))))
        .containsExactly("unusual-turnover");
    assertThat(
            Books.failed(
                close((number, row) -> row.number(Field.MONTHS_DELINQUENT, number < 6 ? 12 : 0))))
        .contains("unusual-rolls");
    assertThat(
            Books.failed(
                close(
                    (number, row) ->
                        row.number(
                            Field.ORIGINAL_LTV,
                            number < 8 ? 200 : row.number(Field.ORIGINAL_LTV)))))
        .contains("fields-shifted");
    assertThat(Books.failed(close((number, row) -> row.number(Field.INTEREST_RATE, Double.NaN))))
        .containsExactly("fields-shifted");
    assertThat(
            Books.failed(
                close((number, row) -> row.number(Field.GUARANTEED_SHARE, number < 30 ? 0.9 : 0))))
        .containsExactly("fields-changed");
    assertThat(
            Books.failed(
                close(
                    (number, row) ->
                        row.number(
                            Field.BALANCE, row.number(Field.BALANCE) * (number == 0 ? 100 : 1)))))
        .containsExactly("loans-inconsistent", "balances-unexplained");
    assertThat(
            Books.failed(
                Books.close(
                    book(List.of(DECEMBER - 13, DECEMBER - 12, DECEMBER), (number, row) -> {}),
                    DECEMBER)))
        .containsExactly("gap-between-tapes");
  }

  @Test
  void aFirstTapeIsHeldToItsOwnArithmeticAndToWhatIsPlausible() {
    Map<Field, Double> faults =
        Map.of(
            Field.PAYMENT,
            400.0,
            Field.INTEREST_RATE,
            16.0,
            Field.ORIGINATION_MONTH,
            DECEMBER + 9.0,
            Field.ORIGINAL_BALANCE,
            90_000.0,
            Field.CREDIT_SCORE,
            700.0,
            Field.DTI,
            80.0,
            Field.MONTHS_DELINQUENT,
            1.0);
    faults.forEach(
        (field, value) ->
            assertThat(
                    Books.failed(
                        Books.close(
                            book(List.of(DECEMBER), (number, row) -> row.number(field, value)),
                            DECEMBER)))
                .as(field.key())
                .isNotEmpty());
  }

  @Test
  void lossesOfClosedLoansMayNotBeRestated() {
    List<LoanHistory> loans =
        book(
            QUARTER,
            (number, row) -> {
              if (number < 12) {
                row.number(Field.BALANCE, 0)
                    .number(Field.CUMULATIVE_CHARGE_OFF, row.month() == DECEMBER ? 0 : 50_000);
              }
            });
    assertThat(of(Books.close(loans, DECEMBER), "fields-changed").detail())
        .contains("12 loans", "cumulativeChargeOff", "50,000.00 to 0.00");
  }

  @Test
  void noOutcomeDependsOnTheOrderOfLoansOrOnHowTheyAreParted() throws IOException {
    int last = Months.of(2009, 12);
    SimulatedTapes simulator = new SimulatedTapes(5);
    List<LoanRecord> rows =
        IntStream.range(0, 1500)
            .mapToObj(each -> simulator.next(last - 6, last))
            .flatMap(List::stream)
            .toList();
    rows.stream().filter(row -> row.month() == last).forEach(row -> row.number(Field.DTI, 20));
    List<LoanHistory> loans = new ArrayList<>(Books.ofTapes(rows));
    List<Control> whole = Books.close(loans, last);
    assertThat(Books.failed(whole)).contains("fields-changed");
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      Collections.shuffle(loans, random);
      List<TapeTally> parts = IntStream.range(0, 4).mapToObj(each -> Books.quarter(last)).toList();
      loans.forEach(loan -> parts.get(random.nextInt(4)).add(loan));
      TapeTally merged = Books.quarter(last);
      parts.forEach(merged::merge);
      try (ObjectOutputStream toCluster = new ObjectOutputStream(new ByteArrayOutputStream())) {
        toCluster.writeObject(merged);
      }
      assertThat(Books.judged(merged)).isEqualTo(whole);
    }
  }

  @Test
  void aWholeExportOfEveryProductPasses(@TempDir Path directory) throws IOException {
    Path file =
        new WholeExport(5000, 1)
            .write(directory.resolve("whole.csv"), EnumSet.allOf(Product.class));
    List<LoanHistory> loans = Books.ofTapes(Loaded.from(new InputFile("whole.csv", file)).records);
    for (int close = Months.of(2008, 3); close <= Months.of(2009, 12); close += 3) {
      assertThat(Books.close(loans, close)).filteredOn(Control::failed).isEmpty();
    }
  }

  @Test
  void chanceExplainsUpToTheBinomialsQuantile() {
    for (int loans : List.of(1, 12, 100, 5000)) {
      for (double share : List.of(0.002, 0.05, 0.6)) {
        assertThat(Chance.most(loans, share))
            .isEqualTo(new BinomialDistribution(loans, share).inverseCumulativeProbability(0.999));
      }
    }
  }
}
