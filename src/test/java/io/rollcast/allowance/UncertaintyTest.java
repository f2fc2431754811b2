package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A simulated run, from its request to its pack. */
class UncertaintyTest {
  private static final String HEADER =
      "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,originationMonth,creditScore,originalLtv\n";

  private final Api api = TestService.api();

  private static String tape(int... months) {
    StringBuilder tape = new StringBuilder(HEADER);
    for (int month : months) {
      for (int loan = 0; loan < 6; loan++) {
        tape.append(
            "L%d,2024-%02d,%d,%d,6.5,2039-01,2024-01,%d,%d\n"
                .formatted(
                    loan, month, loan / 5, 200_000 - 700 * month, 650 + 20 * loan, 95 - 4 * loan));
      }
    }
    return tape.toString();
  }

  private JsonNode measure(String dataset, String fields) {
    return api.run(
        "/reserves",
        "{'dataset': '%s', 'model': 'reference', 'longRun': {'hpiGrowth': 4}, %s}"
            .formatted(dataset, fields));
  }

  @ParameterizedTest
  @CsvSource({"expected-loss, cecl", "discounted-cash-flow, cecl", "discounted-cash-flow, ifrs9"})
  void thePackAddsUpAndTheRunRepeats(String method, String standard) {
    JsonNode run =
        measure(
            api.dataset(tape(9)),
            """
            'method': '%s', 'standard': '%s', 'simulation': {'paths': 10}, 'intervals': {'draws': 20},
            'peers': [{'who': '<b>Banks nearby', 'asOf': '2024Q2', 'rate': 0.004}]
            """
                .formatted(method, standard));
    String url = SmallBook.url(run);
    double allowance = run.path("allowance").asDouble();
    Pack pack = Pack.of(api.bytes(url + "/evidence"));
    Map<String, List<List<String>>> sheets = Pack.sheets(pack.files().get("workbook.xlsx"));

    assertThat(allowance)
        .isStrictlyBetween(
            run.at("/interval/lower").asDouble(), run.at("/interval/upper").asDouble());
    assertThat(pack.sum("loans.csv", "allowance").doubleValue()).isCloseTo(allowance, within(0.01));
    assertThat(Double.parseDouble(sheets.get("Recompute").get(1).get(7)))
        .isCloseTo(0, within(0.02));
    assertThat(sheets).containsKeys("Uncertainty", "Peers");
    assertThat(pack.text("memo.html"))
        .contains("<svg", "Simulated economies", "&lt;b&gt;Banks nearby")
        .doesNotContain("<b>Banks", "Fannie Mae</text>");
    JsonNode again = api.run(url + "/rerun", "{}");
    for (String field : List.of("allowance", "distribution", "interval", "classes")) {
      assertThat(again.path(field)).as(field).isEqualTo(run.path(field));
    }
  }

  @Test
  void turningItOnIsAChangeOfAssumptionsAndTheNextQuarterIsNoNoise() {
    String dataset = api.dataset(tape(9, 10, 11, 12));
    String simulated = ", 'simulation': {'paths': 10}";
    JsonNode plain = measure(dataset, "'asOf': '2024-09'");
    JsonNode first = measure(dataset, "'asOf': '2024-09'" + simulated);
    JsonNode next = measure(dataset, "'asOf': '2024-12'" + simulated);

    assertThat(step(plain, first, "assumptions"))
        .isCloseTo(
            first.path("allowance").asDouble() - plain.path("allowance").asDouble(), within(1e-6));
    assertThat(step(first, next, "assumptions")).isCloseTo(0, within(1e-6));
    assertThat(step(first, next, "economy")).isCloseTo(0, within(1e-6));
  }

  /** SmallBook's first liens lose 22,000 net in the quarter, and then owe 100,000. */
  @Test
  void aShortHistorysChargeOffsAreAtAYearlyPace() {
    SmallBook book = new SmallBook(api);
    assertThat(api.get(book.measure("")).ok().at("/classes/0/annualChargeOffs").isNull()).isTrue();

    book.add(SmallBook.DECEMBER);

    assertThat(api.get(book.measure("")).ok().at("/classes/0/annualChargeOffs").asDouble())
        .isCloseTo(4 * 22_000.0 / 100_000, within(1e-9));
  }

  private double step(JsonNode from, JsonNode to, String name) {
    JsonNode change =
        api.run(
            "/reserve-changes", "{'from': %s, 'to': %s}".formatted(from.path("id"), to.path("id")));
    return Api.where(change.path("attribution"), "step", name).path("amount").asDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'simulation': {'paths': 5001} | simulation.paths",
        "'simulation': {'volatility': -1} | simulation.volatility",
        "'intervals': {'level': 90} | level",
        "'peers': [{'who': 'A', 'asOf': '2024', 'rate': 0.21}] | looks like a percentage",
        "'peers': [{'who': 'A', 'rate': 0.002}] | asOf"
      })
  void aFaultyRequestIsRefusedAtOnce(String fields, String cause) {
    Api.Reply reply =
        api.post(
            "/reserves",
            "{'dataset': '%s', 'model': 'reference', %s}".formatted(api.dataset(tape(9)), fields));

    assertThat(reply.status()).isBetween(400, 422);
    assertThat(reply.json().path("detail").asString()).contains(cause);
  }

  @Test
  void aClassCountsAsNonPerformingWhatTheRestOfTheRunDoes() {
    String dataset =
        api.dataset(
            """
            loanId,month,monthsDelinquent,balance,interestRate,maturityMonth
            SOUND,2024-12,0,100000,6,2044-01
            UNPAID,2024-12,0,20000,6,2024-03
            LATE,2024-12,3,3000,6,2044-01
            """);
    assertThat(
            api.run("/reserves", "{'dataset': '" + dataset + "'}")
                .at("/classes/0/nonPerforming")
                .asDouble())
        .isEqualTo(23_000 / 123_000.0);
  }
}
