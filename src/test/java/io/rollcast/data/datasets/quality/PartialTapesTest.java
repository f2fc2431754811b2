package io.rollcast.data.datasets.quality;

import static io.rollcast.data.datasets.CoreTapes.left;
import static io.rollcast.data.datasets.CoreTapes.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.data.datasets.CoreTapes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Tapes that lack more than payoffs explain, and the answers to them. */
class PartialTapesTest {
  private final Api api = TestService.api();
  private final CoreTapes book = new CoreTapes(api);

  private void assertAsks(JsonNode report, int missing, String sign) {
    assertThat(left(report.path("reconciliation"))).containsExactly(0, 0, 0, missing);
    assertThat(warnings(report)).contains(sign, "No payoff or default was inferred", "?");
    assertThat(report.at("/readiness/readyToReserve").asBoolean()).isFalse();
  }

  @Test
  void halfATapeWaitsForItsOtherHalf() {
    book.with(15, "00", "0.").load(1);
    assertAsks(book.load(2), 15, "lacks 50% of the book");
    assertThat(warnings(book.reserve())).contains("15 loans that left its tapes with no exit");

    JsonNode rest =
        book.send(
            "",
            book.tape(1)
                .replaceAll("L10.[02468],.*\n|L1029,.*\n", "")
                .replace("2024-01", "2024-02"));
    assertThat(left(rest.path("reconciliation"))).containsExactly(1, 0, 0, 0);
  }

  @Test
  void aTapeCutShort() {
    assertAsks(book.with(150, "00").with(6, "0.").loadFirst(2), 6, "6 loans in a row");
  }

  @Test
  void aMissingMonth() {
    assertAsks(book.with(20, "000").with(1, "0..").load(1, 3), 1, "no tape for 2024-02");
  }

  @Test
  void aWholeProductGone() {
    IntStream.range(0, 6).forEach(i -> book.with(1, "0.:Farm").with(25, "00"));
    assertAsks(book.loadFirst(2), 6, "'Product' is 'Farm'");
  }

  @Test
  void aSaleInTheFirstMonthIsJudgedByTheLaterOnes() {
    IntStream.range(0, 20).forEach(i -> book.with(1, "0....").with(19, "00000"));
    assertAsks(book.loadFirst(5), 20, "lacks 5% of the book");
  }

  @Test
  void mostOfASmallBook() {
    assertAsks(book.with(1, "00", "0.", "0.").loadFirst(2), 2, "lacks 67%");
  }

  @Test
  void aRowSkippedAsBadIsNoPayoff() {
    book.with(20, "00").load(1);
    assertAsks(
        book.send("&onError=skip", book.tape(2).replaceFirst("99800", "much")),
        1,
        "left out as bad");
    assertThat(left(book.load(2).path("reconciliation"))).containsExactly(0, 0, 0, 0);
  }

  @Test
  void aFileThatCodesEveryExitImpliesNone() {
    assertAsks(
        book.send(
            "",
            """
            loanId,month,monthsDelinquent,balance,Zero Balance Code
            A,2024-01,0,100,
            B,2024-01,0,100,
            C,2024-01,0,100,
            A,2024-02,0,90,
            B,2024-02,0,90,
            """),
        1,
        "cut short");
  }

  @ParameterizedTest
  @CsvSource({"sold, 0, 12, 0", "prepaid, 12, 0, 0", "infer, 0, 0, 12", "unknown, 0, 0, 12"})
  void anAnswerHoldsForItsTapeAndNotForTheNextPartialOne(
      String answer, int paid, int sold, int missing) {
    book.with(12, "000", "0..", "00.").loadFirst(2);
    book.send("", book.tape(2), "{'vanishedLoans': '" + answer + "'}");
    assertThat(left(book.reconciliation())).containsExactly(paid, 0, sold, missing);

    book.load(3);
    assertThat(left(book.reconciliation())).containsExactly(paid, 0, sold, missing + 12);
  }

  @Test
  void aChangedMappingAnswersForEachTapeThatIsSentAgainAndNoOther() {
    IntStream.of(1, 2, 3).forEach(book.with(10, "0000", "0...", "00..", "000.")::load);
    book.patch("{'vanishedLoans': 'prepaid'}").ok();

    book.load(4);
    assertThat(left(book.reconciliation())).containsExactly(0, 0, 0, 30);
    book.load(2);
    assertThat(warnings(book.load(3))).contains("left as prepaid", "lacks 33%");
    assertThat(left(book.reconciliation())).containsExactly(20, 0, 0, 10);
    assertThat(book.load(3).path("revision").asInt()).isEqualTo(6);
    book.patch("{'vanishedLoans': 'prepaid'}").ok();
    book.load(4);
    assertThat(left(book.reconciliation())).containsExactly(30, 0, 0, 0);
  }

  @Test
  void aSaleTooSmallToNoticeIsStillASale() {
    book.with(30, "00").with(1, "0.").loadFirst(2);
    book.send("", book.tape(2), "{'vanishedLoans': 'sold'}");
    assertThat(book.exits("L1030")).containsExactly("2024-02 sold missing-row");
  }

  @Test
  void aSaleInOneOfManyMonthsLeavesTheOthersPayoffs() {
    book.with(15, "000", "00.")
        .with(1, "0..")
        .send("", book.tape(1, 2, 3), "{'vanishedLoans': 'sold'}");
    assertThat(left(book.reconciliation())).containsExactly(1, 0, 15, 0);
  }

  @Test
  void aSavedPrepaidThatHidesADefaultSaysSo() {
    book.with(30, "00").with(1, "5.").send("", book.tape(1), "{'vanishedLoans': 'prepaid'}");
    assertThat(warnings(book.load(2))).contains("1 of them, being far behind");
  }
}
