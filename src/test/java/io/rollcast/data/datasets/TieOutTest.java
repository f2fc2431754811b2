package io.rollcast.data.datasets;

import static io.rollcast.data.datasets.CoreTapes.left;
import static io.rollcast.data.datasets.CoreTapes.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.SharedData;
import io.rollcast.TestService;
import io.rollcast.engine.Progress;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.severity.PastDefault;
import io.rollcast.engine.state.StateScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The ledger's figures: balances, charge-offs and recoveries. */
@ExtendWith(AsService.class)
class TieOutTest {
  private final Api api = TestService.api();
  private final CoreTapes book = new CoreTapes(api);

  @Test
  void anImportAndAReserveShowTheirDifferenceFromTheLedger() {
    JsonNode report = book.with(3, "00").send("&ledgerBalance=299400.01", book.tape(1, 2));

    assertThat(report.at("/reconciliation/difference").asDouble()).isEqualTo(-0.01);
    assertThat(warnings(report)).contains("do not tie", "0.01 less");
    assertThat(warnings(book.reserve("'ledgerBalance': 299400"))).doesNotContain("tie");
    assertThat(book.reserve("'ledgerBalance': 299000").at("/reconciliation/difference").asDouble())
        .isEqualTo(400);
    api.get(book.path + "/reconciliation?ledgerBalance=-1").problem(422, "invalid-value");
  }

  @Test
  void aGuessedBalanceIsSaidFirstAndMappingItLosesNothing() {
    String tape =
        "loanId,month,dpd,originalBalance,interestRate,termMonths,originationMonth,Q7\n"
            + "A,2024-01,0,100000,6,360,2020-01,81000\n";
    JsonNode readiness = book.send("", tape).path("readiness");

    assertThat(readiness.path("missing").valueStream().map(lack -> lack.path("what").asString()))
        .containsExactly("transitions", "balance");
    assertThat(warnings(book.reserve("'ledgerBalance': 81000")))
        .startsWith("No balance was reported for 1 loan");

    book.patch("{'columns': {'balance': 'Q7'}}").ok();
    JsonNode corrected = book.send("", tape);
    assertThat(corrected.at("/rows/lostValues")).isEmpty();
    assertThat(corrected.path("warnings")).isEmpty();
    assertThat(corrected.at("/readiness/readyToReserve").asBoolean()).isTrue();
    assertThat(book.reserve().at("/reconciliation/reportedBalance").asDouble()).isEqualTo(81000);
  }

  @Test
  void aDatasetShowsOnlyTheDateOrdersThatWereReleased() {
    book.with(1, "0").load(1);
    book.patch("{'decimalMark': 'point'}").ok();
    assertThat(book.patch("{'decimalMark': null}").ok().toString()).doesNotContain("point");
    assertThat(book.patch("[]").status()).isEqualTo(400);
    book.patch("{'dateOrder': 'day-first', 'ignore': ['Product']}").ok();
    assertThat(api.get(book.path).ok().path("mapping"))
        .isEqualTo(api.get(book.path + "/mapping").ok());

    assertThat(book.patch("{'dateOrder': 'julian'}").ok().path("dateOrder").asString())
        .isEqualTo("julian");
    assertThat(api.get(book.path).ok().path("mapping").propertyNames()).containsExactly("ignore");
  }

  @Test
  void trainingNeedsBothPayoffsAndDefaults() {
    book.with(10, "000").with(1, "0..", "34.");
    assertThat(book.load(1, 2).at("/readiness/missing/0/what").asString()).isEqualTo("defaults");
    assertThat(book.load(3).at("/readiness/readyToTrain").asBoolean()).isTrue();
  }

  /** Written down by 20,000 in February and 15,000 in April, when 1,000 of it came back. */
  @ParameterizedTest
  @CsvSource({
    "chargeOff, 0 20000 0 15000 0 0, 0 0 0 1000 0 0",
    "cumulativeChargeOff, 0 20000 20000 35000 35000 35000, 0 0 0 1000 0 0",
    "chargeOff, 0 20000 20000 35000 35000 35000, 0 0 0 1000 1000 1000"
  })
  void chargeOffsAndRecoveriesCountOnceHoweverTheyAreKept(
      String column, String amounts, String recoveries) {
    List<String> rows = List.of("2,100000", "3,80000", "4,80000", "5,0", "5,0", "5,0");
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,recovery," + column);
    for (int i = 0; i < rows.size(); i++) {
      tape.append(
              "\nA,2024-0%d,%s,6,2049-12,%s,%s"
                  .formatted(
                      i + 1, rows.get(i), recoveries.split(" ", -1)[i], amounts.split(" ", -1)[i]))
          .append("\nB,2024-0%d,0,50000,6,2049-12,0,0".formatted(i + 1));
    }
    JsonNode moves = book.send("", tape.toString()).path("reconciliation");
    JsonNode roll =
        api.run(
                "/reserve-changes",
                "{'from': %s, 'to': %s}"
                    .formatted(
                        book.reserve("'asOf': '2024-01'").path("id"), book.reserve().path("id")))
            .path("rollForward");

    assertThat(moves.path("writtenDown").asDouble()).isEqualTo(20000);
    assertThat(moves.at("/chargedOff/balance").asDouble()).isEqualTo(80000);
    assertThat(List.of(moves.path("chargeOffAmount").asDouble(), roll.path("writeOffs").asDouble()))
        .containsOnly(35000.0);
    assertThat(List.of(moves.path("recoveries").asDouble(), roll.path("recoveries").asDouble()))
        .containsOnly(1000.0);
    assertThat(severity(book.name)).isCloseTo(0.34, within(1e-9));
  }

  private double severity(String dataset) {
    Datasets datasets = TestService.bean(Datasets.class);
    List<Double> shares = new ArrayList<>();
    datasets
        .loans(datasets.revision(dataset, null))
        .forEach(
            Progress.NONE,
            loan -> {
              PastDefault past = PastDefault.of(loan, StateScheme.delinquency(), Economy.EMPTY);
              if (past != null) {
                shares.add(past.losses()[0] / past.exposure());
              }
            });
    assertThat(shares).hasSize(1);
    return shares.get(0);
  }

  @Test
  void aSoundLoanWrittenOffDidNotPayOff() {
    JsonNode report =
        book.send(
            "",
            """
            loanId,month,monthsDelinquent,balance,cumulativeChargeOff,recovery
            A,2024-01,0,9000,0,0
            A,2024-02,0,0,9000,50
            A,2024-03,0,0,9000,50
            """);

    assertThat(left(report.path("reconciliation"))).containsExactly(0, 1, 0, 0);
    assertThat(report.at("/reconciliation/recoveries").asDouble()).isEqualTo(100);
    assertThat(warnings(report)).contains("recovery repeats");
  }

  @Test
  void aTapeExtendsADatasetOfTheFirstRelease() {
    String header = "loanId,month,dpd,balance,interestRate,maturityMonth,LTD Charge-Off\n";
    book.send(
        "",
        header + "A,2024-01,0,900,6,2049-12,300\nB,2024-01,0,500,6,2049-12,0\n",
        "{'attributes': ['LTD Charge-Off']}");
    // That release stored no rules, and kept this column as an attribute unasked.
    JdbcClient jdbc = TestService.bean(JdbcClient.class);
    jdbc.sql(
            "update dataset_revision set summary = (summary::jsonb - 'rules' - 'inference' - 'tape'"
                + " - 'readiness')::json where dataset_id = (select id from dataset where name ="
                + " ?)")
        .param(book.name)
        .update();
    jdbc.sql("update dataset set mapping = null where name = ?").param(book.name).update();

    JsonNode moves =
        book.send("", header + "A,2024-02,0,890,6,2049-12,300\n").path("reconciliation");

    JsonNode february = api.get(book.path + "/loans/A").ok().at("/history/1");
    assertThat(february.path("cumulativeChargeOff").asDouble()).isEqualTo(300);
    assertThat(february.at("/attributes/LTD Charge-Off").asDouble())
        .as("as old models read it")
        .isEqualTo(300);
    assertThat(moves.path("chargeOffAmount").asDouble()).as("written off long before").isZero();
    assertThat(left(moves)).containsExactly(1, 0, 0, 0);
  }

  @Test
  void aSimulatedBanksExportsTieToTheCent() throws IOException {
    JsonNode expected =
        JsonMapper.shared().readTree(Files.readString(SharedData.file("bank/expected.json")));
    JsonNode moves =
        api.result(
                api.upload(
                    book.path + "/imports?wait=120", List.of(SharedData.file("bank/tapes.zip"))))
            .path("reconciliation");

    Map.of(
            "/closing/loans",
            "loans",
            "/closing/balance",
            "balance",
            "/newLoans/loans",
            "newLoans",
            "/paidOff/loans",
            "payoffs",
            "/paidOff/balance",
            "payoffBalance",
            "/matured/loans",
            "maturities",
            "/chargedOff/loans",
            "chargeOffs",
            "/chargedOff/balance",
            "defaultedBalance",
            "/chargeOffAmount",
            "chargeOffAmount")
        .forEach(
            (ours, theirs) ->
                assertThat(moves.at(ours).asDouble())
                    .as(theirs)
                    .isEqualTo(expected.path(theirs).asDouble()));
    for (JsonNode loan : expected.path("chargedOff")) {
      assertThat(book.exits(loan.path("loanId").asString()).get(0))
          .startsWith(loan.path("month").asString() + " default");
    }
    List<Integer> behind =
        new ArrayList<>(Collections.nCopies(expected.path("loansByMonthsBehind").size(), 0));
    Datasets datasets = TestService.bean(Datasets.class);
    datasets
        .loans(datasets.revision(book.name, null))
        .forEach(
            Progress.NONE,
            loan -> {
              int last = loan.size() - 1;
              if (loan.isOnBook(last)) {
                behind.set(loan.monthsBehind(last), behind.get(loan.monthsBehind(last)) + 1);
              }
            });
    assertThat(behind)
        .isEqualTo(
            expected.path("loansByMonthsBehind").valueStream().map(JsonNode::asInt).toList());
  }
}
