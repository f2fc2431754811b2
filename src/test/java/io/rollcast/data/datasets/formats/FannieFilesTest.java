package io.rollcast.data.datasets.formats;

import static io.rollcast.data.datasets.formats.AgencyRows.acquisition;
import static io.rollcast.data.datasets.formats.AgencyRows.performance;
import static io.rollcast.data.datasets.formats.AgencyRows.single;
import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.platform.files.TestFiles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FannieFilesTest extends ReadsFiles {
  private static final String FORECLOSURE =
      "3=102013 9= 12=0.00 16= 40=XX 42= 44=09 45=102013 46=161950.86 51=122010 52=102013 ";

  @ParameterizedTest
  @ValueSource(ints = {22, 23, 24, 25})
  void readsAcquisitions(int width) {
    assertThat(read(acquisition(width, "")).described())
        .containsExactly(
            "900000000001 null originalBalance=200000 originalRate=6.375 originationMonth=2007-06"
                + " firstPaymentMonth=2007-08 termMonths=360 creditScore="
                + (width == 22 ? 720 : 690)
                + " originalLtv=80 cltv=85 dti=41 mortgageInsurance=0 units=1 borrowers=2"
                + " propertyState=MA zip=023 purpose=no-cash-out occupancy=investor"
                + " propertyType=planned-unit channel=broker seller=Lender,Inc");
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 28, 29, 31})
  void readsPerformance(int width) {
    Loaded loaded =
        read(
            performance(width, "")
                + performance(width, "2=04/01/2009 5= 11=X 13=06 14=04/2009 15=04/01/2009"));

    assertThat(loaded.described().get(0))
        .isEqualTo(
            "900000000001 2009-03 monthsDelinquent=2 balance=190000.25 interestRate=6.375"
                + " loanAge=20 modified=0 maturityMonth=2037-07");
    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT).get(1)).isNaN();
    assertThat(loaded.records.get(1).ending().disposal().containsKey(NetLoss.LAST_PAID_MONTH))
        .isEqualTo(width > 15);
    assertThat(loaded.exits()).containsExactly(null, Exit.REPURCHASED);
    assertThat(loaded.file().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {108, 110, 113, 114})
  void readsTheSingleFile(int width) {
    Loaded loaded = read(single(width, "25=740 63=1000.10 102=F 108=500.20 109=7 111=735"));

    assertThat(loaded.file().layout()).isEqualTo(width + " columns");
    assertThat(loaded.described().get(0))
        .startsWith(
            "900000000001 2013-09 monthsDelinquent=5 balance=162000 deferredBalance=1500.3"
                + " interestRate=4.625 loanAge=48 modified=0 forbearance=1")
        .contains("creditScore=" + (width < 113 ? 740 : 735), "msa=29820", "purpose=cash-out");
  }

  @Test
  void worksOutTheLossOnAForeclosure() {
    // Interest is 44 months x (4.625 - 0.35) / 1200 x 161,950.86 = 25,385.80.
    Loaded loaded =
        read(
            single(108, "")
                + single(
                    108,
                    FORECLOSURE
                        + "53=082014 54=10000 55=9000 57=-13.08 58=300 59=120000 60=2077.75"));
    assertThat(loaded.loss("900000000001")).isEqualTo(84_545.83);
  }

  @Test
  void takesTheTwoFileLossFromTheLastBalanceAndChargesNoInterestOnTheDeferredPart() {
    Loaded loaded =
        read(
            performance(31, "4=6.35 5=110000 27=10000")
                + performance(
                    31,
                    "2=04/01/2009 4= 5= 11=X 13=03 15=06/01/2008 17=04/01/2009 18=2000 23=90000"
                        + " 28=500"));
    assertThat(loaded.loss("900000000001"))
        .isEqualTo(110_000 + 10 * 0.005 * 100_000 + 2_000 + 500 - 90_000);
  }

  @Test
  void aLossIsUnknownUntilItsAmountsAreIn() {
    assertThat(read(single(108, "") + single(108, FORECLOSURE)).loss("900000000001")).isNaN();
    assertThat(read(single(108, "") + single(108, FORECLOSURE + "53=082014")).loss("900000000001"))
        .isNaN();
  }

  @Test
  void readsCopiesFromADataFrameOrASpreadsheet() {
    List<String> expected = read(single(108, "")).described();
    String resaved =
        single(108, "2=900000000001.0 3=92013 13=360.0 14=82009.0 19=2039-09-01 32=29820.0 40=5");
    String header =
        IntStream.range(0, 108)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("|", "|", "\n"));

    assertThat(read((header + "0|" + resaved).replace('|', ',')).described()).isEqualTo(expected);
    assertThat(read(resaved.substring(1)).described()).isEqualTo(expected);
    assertThat(read(resaved.replace('|', ';').replace('.', ',')).described()).isEqualTo(expected);
    assertThat(
            Loaded.from(
                    files.bytes(
                        TestFiles.xlsx(
                            book -> TestFiles.sheet(book, "S", resaved.replace('|', ',')))))
                .described())
        .isEqualTo(expected);
    assertThat(read(performance(31, "2=01/03/2009 9=Jul-37")).described())
        .isEqualTo(read(performance(31, "")).described());
  }

  @Test
  void extraColumnsAreNotTakenForALaterLayouts() {
    Loaded loaded = read(single(113, "109=batch 110=x 111=600"));

    assertThat(loaded.numbers(Field.CREDIT_SCORE)).containsExactly(750.0);
    assertThat(loaded.file().warnings())
        .singleElement()
        .asString()
        .contains("5 column(s) after the 108");
  }

  @Test
  void aHeaderThatShowsSwappedColumnsIsBelieved() {
    String header =
        "loan_id|month|servicer|balance|rate|a|b|c|d|msa|months_delinquent|modified|exit|e|f\n";
    Loaded loaded = read(header + performance(15, "2=2009-03 4=190000.25 5=6.375"));

    assertThat(loaded.file().format()).isEqualTo("tape");
    assertThat(loaded.numbers(Field.INTEREST_RATE)).containsExactly(6.375);
  }

  @Test
  void namesTheLineAndColumnOfABadRow() {
    String good = performance(31, "");
    assertRefused(
        () -> read(good + performance(31, "5=12x")), "bad-row", "line 2", "5 (balance)", "'12x'");
    assertRefused(() -> read(good + performance(31, "13=77")), "bad-row", "zero balance code");
    assertRefused(() -> read(good + good.substring(0, 40)), "bad-row", "cut short");
    assertRefused(() -> read(good.substring(0, 20) + "\n" + good), "bad-row", "line 1");
    assertRefused(() -> read(performance(31, "1=9.00001E+11")), "rounded-ids");
  }

  @Test
  void aSavedMappingChangesNothing() {
    String mapping =
        "{'columns': {'loanId': 'Acct'}, 'units': {'balance': 'thousands'}, 'dateOrder':"
            + " 'day-first', 'decimalMark': 'comma', 'encoding': 'UTF-16', 'sheet': 'X',"
            + " 'eventRows': true, 'statusCodes': {'2': 'prepaid'}}";
    assertThat(read(mapping, performance(31, "")).described())
        .isEqualTo(read(performance(31, "")).described());
  }
}
