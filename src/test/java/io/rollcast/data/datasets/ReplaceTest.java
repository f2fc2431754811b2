package io.rollcast.data.datasets;

import static io.rollcast.data.datasets.CoreTapes.left;
import static io.rollcast.data.datasets.CoreTapes.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Tapes that take the place of all that was sent for their months. */
class ReplaceTest {
  private static final String REPLACE = "&replace=true";

  private final Api api = TestService.api();
  private final CoreTapes book = new CoreTapes(api).with(1, "0..").with(40, "000");

  /** February's, with a loan that had paid off and one that never was. */
  private final String wrong = new CoreTapes(api).with(42, "000").tape(2);

  private Api.Reply send(String query, String tape) {
    return api.upload(book.path + "/imports?wait=60" + query, Api.Part.file("tape.csv", tape));
  }

  private int closingLoans() {
    return book.reconciliation().at("/closing/loans").asInt();
  }

  @Test
  void aBookedMonthIsRestatedAndItsRunStillReruns() {
    book.load(1);
    book.send("", wrong);
    JsonNode booked = book.reserve();
    String run = "/reserves/" + booked.path("id").asString();
    api.post(run + "/approval", "{}").ok();
    assertThat(api.delete(book.path + "/imports/2").text()).contains("replace=true");

    JsonNode report = book.send(REPLACE, book.tape(2));

    assertThat(Api.texts(report.path("replaced"))).containsExactly("2024-02");
    assertThat(warnings(report))
        .contains("rows of 2 loans, such as 'L1000'")
        .doesNotContain("restate most");
    assertThat(report.path("loans").asInt()).isEqualTo(41);
    assertThat(report.at("/quality/loansWithoutHistory/count").asInt()).isZero();
    assertThat(book.exits("L1000")).containsExactly("2024-02 prepaid missing-row");
    assertThat(api.get(book.path + "/loans/L1041").status()).isEqualTo(404);
    CoreTapes clean = new CoreTapes(api).with(1, "0..").with(40, "000");
    clean.load(1, 2);
    assertThat(book.reconciliation()).isEqualTo(clean.reconciliation());
    assertThat(book.reserve().path("allowance")).isEqualTo(clean.reserve().path("allowance"));
    assertThat(api.run(run + "/rerun", "{}").path("allowance")).isEqualTo(booked.path("allowance"));
  }

  @Test
  void aTapeThatWasOverwrittenTakesEffectAgainAndOnlyOnce() {
    book.load(1);
    book.load(2);
    book.send("", wrong);
    assertThat(send("", book.tape(2)).json().path("step").asString())
        .contains("nothing changed", "replace=true");
    assertThat(closingLoans()).isEqualTo(42);

    assertThat(book.send(REPLACE, book.tape(2)).path("revision").asInt()).isEqualTo(4);
    assertThat(closingLoans()).isEqualTo(40);
    assertThat(send(REPLACE, book.tape(2)).json().path("unchanged").asBoolean()).isTrue();

    api.result(api.delete(book.path + "/imports/4?wait=60"));
    assertThat(closingLoans()).isEqualTo(42);
  }

  @Test
  void aPreviewJudgesTheBookAsItWouldBeReplaced() {
    book.load(1);
    book.send("", wrong);
    String preview = book.path + "/preview?ledgerBalance=3992000";

    assertThat(api.upload(preview, book.tape(2)).ok().at("/controls/0/status").asString())
        .isEqualTo("fail");
    assertThat(api.upload(preview + REPLACE, book.tape(2)).ok().at("/controls/0/status").asString())
        .isEqualTo("pass");
  }

  @Test
  void otherMonthsAndLaterCorrectionsStand() {
    book.load(1, 3);
    book.send("", wrong);
    book.send(REPLACE, book.tape(2));
    assertThat(left(book.reconciliation())).containsExactly(1, 0, 0, 0);

    book.send("", wrong.lines().limit(2).reduce("", (a, b) -> a + b + "\n"));
    assertThat(book.exits("L1000")).containsExactly("2024-03 prepaid missing-row");
  }

  @Test
  void anAnswerAboutTheReplacedTapeGoesWithIt() {
    book.load(1);
    book.send(
        "",
        new CoreTapes(api).with(20, "0..").with(21, "000").tape(2),
        "{'vanishedLoans': 'sold'}");
    assertThat(left(book.reconciliation())).containsExactly(0, 0, 20, 0);

    book.send(REPLACE, book.tape(2));
    assertThat(left(book.reconciliation())).containsExactly(1, 0, 0, 0);
  }

  @Test
  void whatIsNoWholeTapeIsRefused() {
    book.load(1, 2);

    send(REPLACE, book.tape(2) + "L1000,2024-01,0,5,6,2049-12,Fixed,0.00\n").failure("stray-rows");
    api.upload(
            book.path + "/imports?wait=60" + REPLACE,
            Api.Part.file("static.csv", "loanId,creditScore\nL1001,700\n"),
            Api.Part.mapping("{\"staticFile\": true}"))
        .failure("nothing-to-replace");
    assertThat(api.get(book.path).ok().path("revision").asInt()).isOne();
  }
}
