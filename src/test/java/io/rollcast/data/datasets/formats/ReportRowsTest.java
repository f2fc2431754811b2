package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.warning.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals and headings are known by their arithmetic and their shape. */
class ReportRowsTest extends ReadsFiles {
  private static final String HEAD = "Loan Number,Days Past Due,Current Balance,Note Rate,Branch\n";

  private Loaded december(String tape) {
    return read("{'month': '2024-12'}", tape);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Whole book,3.33,61500.75,5.5,All",
        ",,61500.75,,",
        "Pool 7,,\"$61,501\",,",
        "3,,61500.75,,",
        "999999,0,61500.75,0,",
        "Book,,61500.75",
        "Fixed,,41000.50,,\nAdjustable,,20500.25,,",
        "Book,3,61500.75,5.5,\nMean,3,20500.25,5.5,\nAccounts,3,,,"
      })
  void aTotalUnderAnyNameIsLeftOutAndNamed(String total) {
    Loaded loaded =
        december(
            HEAD + "71,0,10000.10,5,1\n72,0,20500.25,6,2\n73,10,31000.40,5.5,2\n" + total + "\n");

    assertThat(loaded.ids()).containsExactly("71", "72", "73");
    assertThat(loaded.said(Kind.PARTS_NOT_READ)).contains("line 5");
    assertThat(loaded.file().warnings()).hasSize(1);
  }

  @Test
  void aLoanWhoseBalanceHappensToBeASumIsKept() {
    String tape =
        """
        Loan Number,DPD,Balance,Original Balance,Maturity Date,FICO
        71,0,10000,11000,2040-01-01,700
        72,0,20000,22000,2041-01-01,710
        SMITH,0,30000,33000,2042-01-01,
        74,0,60000,66000,2043-01-01,
        """;
    Loaded loaded = december(tape);

    assertThat(loaded.ids()).containsExactly("71", "72", "SMITH", "74");
    assertThat(loaded.said(Kind.ROW_MAY_BE_TOTAL))
        .contains("'SMITH' on line 4, the sum of 2 loans");
  }

  @Test
  void aRowThatOnlyItsArithmeticTellsApartIsKeptWithAWarning() {
    Loaded loaded = december(HEAD + "Ash,0,100,5,1\nElm,0,250,5,1\nOak,0,75,5,1\nWood,0,425,5,1\n");

    assertThat(loaded.records).hasSize(4);
    assertThat(loaded.said(Kind.ROW_MAY_BE_TOTAL)).contains("line 5, the sum of 3 loans");
  }

  @Test
  void aTotalThatEqualsNothingIsKeptWithAWarning() {
    Loaded loaded = december(HEAD + "71,0,100,5,1\n72,0,250,5,1\nBook,,9000,,\n");

    assertThat(loaded.said(Kind.ROW_MAY_BE_TOTAL)).contains("'Book'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Branch: North,,,,",
        "North",
        "Branch 12,,,,",
        "Branch:,North,,,",
        ",,,,North",
        "BR01,,,,"
      })
  void aHeadingIsNoLoan(String heading) {
    Loaded loaded = december(HEAD + heading + "\n71,0,100,5,1\n" + heading + "\n72,0,250,5,1\n");

    assertThat(loaded.ids()).containsExactly("71", "72");
    assertThat(loaded.said(Kind.PARTS_NOT_READ)).contains("2 rows", "a heading");
  }

  @Test
  void aHeadingMayStandInAnyColumn() {
    Loaded loaded = read("As Of Date,Loan No,DPD,Balance\nBranch 12,,,\n2024-12-31,71,0,900\n");

    assertThat(loaded.ids()).containsExactly("71");
  }

  @Test
  void aWideTapesTotalIsFoundMonthByMonth() {
    Loaded loaded =
        read(
            """
            Loan No,DPD Jan-24,Balance Jan-24,DPD Feb-24,Balance Feb-24
            71,0,900,0,890
            72,0,500,30,500
            Book,,1400,,1390
            """);

    assertThat(loaded.ids()).containsExactly("71", "71", "72", "72");
  }

  @Test
  void aReportOfAnyGroupingGivesItsLoansAndNoOthers() {
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 60; trial++) {
      boolean above = random.nextBoolean();
      boolean headings = !above && random.nextBoolean();
      List<String> ids = new ArrayList<>();
      StringBuilder rows = new StringBuilder();
      long all = 0;
      for (int group = random.nextInt(1, 5); group > 0; group--) {
        StringBuilder loans = new StringBuilder();
        long sum = 0;
        for (int i = random.nextInt(ids.isEmpty() ? 3 : 1, 6); i > 0; i--) {
          long cents = random.nextLong(1_000_000, 50_000_000);
          ids.add(ids.size() == 1 && trial % 2 == 0 ? "ESTATE" : "50" + ids.size());
          loans.append(ids.get(ids.size() - 1) + ",0," + cents / 100.0 + ",5,1\n");
          sum += cents;
        }
        String subtotal = "Office " + (char) ('A' + group) + ",," + sum / 100.0 + ",,\n";
        rows.append(above ? subtotal + loans : (headings ? "Region,,,,\n" : "") + loans + subtotal);
        all += sum;
      }
      String total = "Bank,," + all / 100.0 + ",,\n";
      String tape = HEAD + (random.nextBoolean() ? total + rows : rows + total);

      assertThat(december(tape).ids()).as(tape).isEqualTo(ids);
    }
  }
}
