package io.rollcast.data.datasets;

import static io.rollcast.data.datasets.CoreTapes.left;
import static io.rollcast.data.datasets.CoreTapes.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Loans that leave a full tape with no exit code. */
class InferredExitsTest {
  private final Api api = TestService.api();
  private final CoreTapes book = new CoreTapes(api);

  private static CoreTapes usual(CoreTapes book) {
    return book.with(1, "00..", "234.", "0.00", "012.").with(30, "0000");
  }

  @Test
  void tapesGiveOneHistoryInWhateverOrderTheyCome() {
    JsonNode report = usual(book).loadFirst(4);
    CoreTapes shuffled = usual(new CoreTapes(api));
    IntStream.of(4, 1, 3, 2).forEach(shuffled::load);

    assertThat(left(report.path("reconciliation"))).containsExactly(2, 1, 0, 1);
    assertThat(report.at("/quality/inferredExits/count").asInt()).isEqualTo(3);
    assertThat(book.exits("L1000")).containsExactly("2024-03 prepaid missing-row");
    assertThat(book.exits("L1001")).containsExactly("2024-04 default missing-row");
    assertThat(book.exits("L1002")).isEmpty();
    assertThat(shuffled.reconciliation()).isEqualTo(book.reconciliation());
  }

  @Test
  void aTapeThatComesLateReportsTheExitsItReveals() {
    usual(book).load(3);
    assertThat(warnings(book.load(2)))
        .contains("1 loan that last owed 99,800", "taken as paid off");
  }

  @Test
  void aReturnUndoesTheExitInTheNewRevisionOnly() {
    usual(book).loadFirst(2);
    assertThat(book.exits("L1002")).containsExactly("2024-02 prepaid missing-row");

    assertThat(book.load(3).at("/reconciliation/returned/loans").asInt()).isOne();
    assertThat(book.exits("L1002")).isEmpty();
    assertThat(left(api.get(book.path + "/reconciliation?revision=1").ok()))
        .containsExactly(1, 0, 0, 0);
  }

  @Test
  void withdrawingATapeTakesBackWhatItImplied() {
    IntStream.of(2, 3, 4).forEach(usual(book)::load);
    JsonNode report = api.result(api.delete(book.path + "/imports/2?wait=60"));

    assertThat(book.exits("L1000")).isEmpty();
    assertThat(warnings(report)).contains("no tape for 2024-03");
  }

  @Test
  void aCorrectionOfOneLoanIsNoTape() {
    usual(book).loadFirst(4);
    JsonNode report =
        book.send(
            "",
            book.tape(3).lines().limit(2).reduce("", (a, b) -> a + b + "\n").replace("99700", "5"));

    assertThat(left(book.reconciliation())).containsExactly(2, 1, 0, 1);
    assertThat(warnings(report)).doesNotContain("restate most");
  }

  @Test
  void aTapeSentAgainWithoutALoanSaysThatItStays() {
    usual(book).loadFirst(2);
    assertThat(warnings(book.send("", book.tape(2).replaceFirst("L1010.*\n", ""))))
        .contains("restate most of 2024-02", "'L1010'");
  }

  @Test
  void rowsThatStayOwingNothingHaveLeftUnlessTheyAreLines() {
    book.with(1, "00zz", "34zz", "zzzz", "00zz:HELOC", "0zz0", "0000").load(1, 2, 3, 4);

    assertThat(book.exits("L1000")).containsExactly("2024-03 prepaid zero-balance");
    assertThat(book.exits("L1001")).containsExactly("2024-03 default zero-balance");
    assertThat(book.exits("L1002")).containsExactly("2024-01 prepaid zero-balance");
    assertThat(left(book.reconciliation())).containsExactly(1, 1, 0, 0);
    assertThat(book.reconciliation().at("/closing/loans").asInt()).isEqualTo(3);
  }

  @Test
  void aNumberUsedAgainIsANewLoanAndAReinstatedOneReturns() {
    JsonNode moves =
        book.send(
                "",
                """
                loanId,month,monthsDelinquent,balance,originationMonth,exit
                A,2024-01,0,100,2015-01,
                A,2024-03,0,900,2024-03,
                B,2024-01,0,200,2015-01,
                B,2024-02,0,0,2015-01,
                B,2024-03,0,800,2024-03,
                C,2024-01,5,300,2015-01,
                C,2024-02,6,0,2015-01,default
                C,2024-03,0,290,2015-01,
                """)
            .path("reconciliation");

    assertThat(left(moves)).containsExactly(2, 1, 0, 0);
    assertThat(moves.at("/newLoans/balance").asDouble()).isEqualTo(1700);
    assertThat(moves.at("/returned/balance").asDouble()).isEqualTo(290);
    assertThat(moves.at("/closing/loans").asInt()).isEqualTo(3);
  }

  @Test
  void aLateLoanThatLeavesATapeWhichKeepsItsChargeOffsDidNotDefault() {
    JsonNode report = book.send("", withChargeOff("C,2024-03,0,0,90\n"));
    assertThat(book.exits("A")).containsExactly("2024-03 prepaid missing-row");
    assertThat(warnings(report)).contains("not taken as defaults: 1 loan that last owed 500.00");

    CoreTapes purged = new CoreTapes(api);
    purged.send("", withChargeOff(""));
    assertThat(purged.exits("A")).containsExactly("2024-03 default missing-row");
  }

  /** A leaves far behind in March. C was charged off in February. */
  private static String withChargeOff(String inMarch) {
    StringBuilder tape =
        new StringBuilder(
            """
            loanId,month,monthsDelinquent,balance,LTD Charge-Off
            A,2024-01,4,500,0
            A,2024-02,5,500,0
            C,2024-01,5,300,0
            C,2024-02,0,0,90
            """);
    for (int row = 0; row < 90; row++) {
      tape.append("L" + row / 3 + ",2024-0" + (row % 3 + 1) + ",0,100,0\n");
    }
    return tape + inMarch;
  }

  @Test
  void aFiscalYearIsKeptWithTheRevision() {
    JsonNode report =
        book.send(
            "",
            """
            loanId,month,monthsDelinquent,balance,YTD Charge-Off
            A,2024-05,6,900,0
            A,2024-06,7,900,100
            A,2024-07,8,900,150
            B,2024-05,6,900,0
            B,2024-06,7,900,200
            B,2024-07,8,900,0
            """);

    assertThat(warnings(report)).contains("each July, as the tapes show");
    assertThat(book.reconciliation().path("chargeOffAmount").asDouble()).isEqualTo(450);
  }

  @Test
  void quarterlyTapesInferByTheQuarter() {
    book.with(1, "..0......", "..1..4...")
        .with(6, "..0..0..0")
        .send("", book.tape(3, 6, 9), "{'step': 'quarter'}");

    assertThat(book.exits("L1000")).containsExactly("2024-06 prepaid missing-row");
    assertThat(book.exits("L1001")).containsExactly("2024-09 default missing-row");
  }

  @Test
  void aColumnThatChangesWithEachTapeIsNoProduct() {
    IntStream.range(0, 5).forEach(i -> book.with(1, "0.").with(20, "00"));
    book.send("", book.tape(1).replace("Fixed", "Jan"));

    assertThat(left(book.send("", book.tape(2).replace("Fixed", "Feb")).path("reconciliation")))
        .containsExactly(5, 0, 0, 0);
  }
}
