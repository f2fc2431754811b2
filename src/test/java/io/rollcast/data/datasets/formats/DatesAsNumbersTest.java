package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Kind;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems' days zero, the counts of days from them, and dates kept in parts. */
class DatesAsNumbersTest extends ReadsFiles {
  private static final String HEAD = "Loan Number,As Of Date,DPD,Balance,";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1970-01-01",
        "12/31/1969 19:00:00",
        "19700101",
        "25569",
        "01JAN1960",
        "1601-01-01",
        "1904-01-01"
      })
  void aDayZeroIsNoDate(String none) {
    Loaded loaded =
        read(
            HEAD
                + "Charge Off Date,Payoff Date,Origination Date\n"
                + "71,2024-12-31,95,900,%1$s,%1$s,%1$s\n".formatted(none));

    assertThat(loaded.exits()).containsOnlyNulls();
    assertThat(loaded.months(Field.ORIGINATION_MONTH)).containsOnlyNulls();
  }

  @Test
  void aCurrentLoanThatOwesWasNotChargedOffDecadesAgo() {
    Loaded loaded =
        read(
            HEAD
                + "Charge Off Date\n"
                + "71,2024-12-31,0,900,1980-01-01\n"
                + "72,2024-12-31,0,500,2024-11-05\n");

    assertThat(loaded.exits()).containsExactly(null, Exit.DEFAULT);
    assertThat(loaded.said(Kind.BALANCES_ADJUSTED)).contains("'Charge Off Date'", "900");
  }

  @ParameterizedTest
  @CsvSource({
    "1899-12-30, 1",
    "1960-01-01, 1",
    "1970-01-01, 1",
    "1960-01-01, 86400",
    "1970-01-01, 86400000"
  })
  void countsFromAnyDayZeroGiveTheLoansOwnDates(LocalDate zero, long perDay) {
    SplittableRandom random = new SplittableRandom(3);
    LocalDate asOf = LocalDate.of(2024, 12, 31);
    for (int trial = 0; trial < 20; trial++) {
      StringBuilder tape = new StringBuilder(HEAD + "Origination Date,Maturity Date\n");
      List<String> maturities = new ArrayList<>();
      for (int loan = 0; loan < 12; loan++) {
        LocalDate made = asOf.minusDays(random.nextInt(loan == 0 ? 900 : 5000));
        LocalDate due = made.plusYears(random.nextBoolean() ? 15 : 30);
        maturities.add(due.toString().substring(0, 7));
        tape.append(
            "7%d,%s,0,900,%d,%d\n"
                .formatted(
                    loan,
                    asOf,
                    perDay * ChronoUnit.DAYS.between(zero, made),
                    perDay * ChronoUnit.DAYS.between(zero, due)));
      }
      Loaded loaded = read(tape.toString());

      assertThat(loaded.months(Field.MATURITY_MONTH)).as(tape.toString()).isEqualTo(maturities);
    }
  }

  @Test
  void aTapesOwnDateMayBeACountToo() {
    Loaded loaded = read(HEAD + "Origination Date\n71,23741,0,900,22000\n");

    assertThat(loaded.months()).containsExactly("2024-12");
    assertThat(loaded.said(Kind.READING_ASSUMED)).contains("days-since-1960");
  }

  @Test
  void twoDaysZeroThatBothFitAreSaidAndTheMappingSettlesThem() {
    String tape = HEAD + "Maturity Date\n71,2024-12-31,0,900,27800\n";

    assertThat(read(tape).said(Kind.DATES_IN_DOUBT)).contains("days-since-1960", "days-since-1970");
    Loaded told = read("{'dayCount': 'days-since-1970'}", tape);
    assertThat(told.months(Field.MATURITY_MONTH)).containsExactly("2046-02");
    assertThat(told.file().warnings()).isEmpty();
  }

  @Test
  void packedDatesThatMakeSenseStayPacked() {
    Loaded loaded =
        read(HEAD + "Origination Date,Maturity Date\n71,2024-12-31,0,900,21519,31549\n");

    assertThat(loaded.months(Field.MATURITY_MONTH)).containsExactly("2049-03");
  }

  @ParameterizedTest
  @CsvSource({
    "'orig_year,orig_month', '2016,4', ORIGINATION_MONTH, 2016-04",
    "'Maturity Mo,Maturity Yr', 'Sep,46', MATURITY_MONTH, 2046-09",
    "'first_pmt_yyyy,first_pmt_mm,first_pmt_dd', '2016,06,01', FIRST_PAYMENT_MONTH, 2016-06",
    "'Origination Year,Origination Quarter', '2016,2', ORIGINATION_MONTH, 2016-06",
    "'Origination Month,Note Date', '4,2016-04-02', ORIGINATION_MONTH, 2016-04",
    "'Origination Month', '4', ORIGINATION_MONTH,"
  })
  void aDateInPartsIsJoined(String names, String values, Field field, String month) {
    assertThat(read(HEAD + names + "\n71,2024-12-31,0,900," + values + "\n").months(field))
        .containsExactly(month);
  }

  @Test
  void aTapesMonthAndADueDateMayBeInParts() {
    Loaded loaded =
        read(
            """
            Loan Number,snapshot_year,snapshot_month,Next Due Year,Next Due Month,Next Due Day
            71,2023,3,2023,2,15
            """);

    assertThat(loaded.months()).containsExactly("2023-03");
    assertThat(loaded.numbers(Field.DAYS_PAST_DUE)).containsExactly(44.0);
  }
}
