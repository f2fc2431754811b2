package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.engine.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Every figure is worked by hand from {@link SmallBook}. */
class DisclosuresTest {
  private static final String POOLS =
      """
      , 'pools': [{'name': 'Late', 'filter': {'monthsDelinquent': {'min': 7}}, 'method': 'collateral', 'costToSell': 0.1},
      {'name': '=Juniors', 'filter': {'lien': {'min': 2}}, 'fundingRate': 0.5}, {'name': 'Rest'}]\
      """;

  private final Api api = TestService.api();
  private final SmallBook book = new SmallBook(api);

  /** Each row's values, with nested ones in their places. */
  private static List<String> rows(JsonNode table) {
    return table.valueStream().map(DisclosuresTest::row).toList();
  }

  private static String row(JsonNode node) {
    return node.isContainer()
        ? node.valueStream().map(DisclosuresTest::row).collect(Collectors.joining(" "))
        : node.isNumber() ? Words.exact(node.asDouble()) : node.isNull() ? "-" : node.asString();
  }

  private static List<String> filed(JsonNode form, String... codes) {
    return Stream.of(codes)
        .map(
            code ->
                row(
                    form.path("lines")
                        .valueStream()
                        .filter(line -> line.path("code").asString().equals(code))
                        .findFirst()
                        .orElseThrow()
                        .path("filed")))
        .toList();
  }

  @Test
  void twoQuartersByPool() {
    // C: 50,000 - 0.9 x 40,000 = 14,000. Then A: 100,000 - 0.9 x 80,000 = 28,000.
    String september = book.book(POOLS);
    book.measure(", 'note': 'A later trial, which no roll-forward opens with'");
    book.add(SmallBook.DECEMBER);
    String december = book.book(POOLS + ", 'ledgerBalance': 138500.55");
    JsonNode all = api.get(december + "/disclosures").ok();

    assertThat(all.path("openingReserve").asString()).isEqualTo(SmallBook.id(september));
    assertThat(rows(all.path("rollForward")))
        .containsExactly(
            "Late 14000 23000 1000 36000 28000 0", "=Juniors 0 500 0 500 0 0", "Rest 0 0 0 0 0 0");
    assertThat(rows(all.path("vintages")))
        .contains(
            "Late non-performing 0 0 0 0 0 100000 0 0 0 100000",
            "=Juniors performing 9500 0 0 0 0 0 29000.55 0 0 38500.55");
    assertThat(rows(all.path("writeOffsByVintage")))
        .contains("Late - 0 0 0 23000 0 0 0 0 0 23000", "=Juniors - 500 0 0 0 0 0 0 0 0 500");
    assertThat(rows(all.path("ageing")))
        .contains("Late 0 0 0 100000 0 100000", "=Juniors 9500 29000.55 0 0 0 38500.55");
    assertThat(rows(all.path("nonAccrual"))).contains("Late 50000 1 100000 0 28000 0");
    assertThat(rows(all.path("collateralDependent")))
        .containsExactly("Late first 1 100000 80000 0 28000");
    assertThat(row(all.path("tieOut"))).isEqualTo("138500.55 0 138500.55 0 0 138500.55 ");
    assertThat(
            filed(
                all.at("/forms/0"),
                "RIAD5411",
                "RIADC234",
                "RIADC235",
                "RIAD4635",
                "RIADC217",
                "RIADB522",
                "RIAD4230",
                "RIAD3123",
                "RCONJJ06"))
        .containsExactly("0", "23", "1", "24", "1", "-", "-", "28", "139");
    assertThat(
            filed(
                all.at("/forms/1"),
                "AS0048",
                "CH0017",
                "CH0018",
                "CH0019",
                "DL0060",
                "DL0062",
                "DL0063",
                "DL0064",
                "DL0069",
                "DL0145"))
        .containsExactly(
            "28000", "23000", "1000", "500", "100000", "100000", "1", "29001", "0", "100000");
    assertThat(all.path("warnings").toString())
        .contains("last December", "the dataset starts in 2024-09");
    assertThat(api.get(december + "/disclosures", "Accept", "text/csv").text())
        .contains(
            "Roll-forward,Total,Provision,36500.00,booked,false",
            "Past due,'=Juniors,30-59 days,29000.55");
    assertThat(
            api.run("/reserve-changes", "{'to': '" + SmallBook.id(december) + "'}")
                .at("/rollForward/provision")
                .asDouble())
        .isCloseTo(36_500, within(0.005));
  }

  @Test
  void theYearToDateOpensWithLastDecemberAndAddsUpInThousands() {
    book.add(SmallBook.DECEMBER);
    book.book(", 'adjustments': [{'amount': 400, 'reason': 'Floods'}]");
    book.add(
        SmallBook.HEADER
            + """
            A,2025-01,8,0,6,2044-01,2014-01,1,,Y,80000,default,30400,
            B,2025-01,0,29000,8,2043-05,2023-05,2,45000,N,90000,,,
            D,2025-01,0,9000,7,2034-11,2024-11,2,,N,90000,,,600
            """);
    JsonNode all =
        api.get(
                book.measure(", 'adjustments': [{'amount': 1700, 'reason': 'Floods'}]")
                    + "/disclosures")
            .ok();

    // 1,700 - 40,400 + 30,400 - 600 = -8,900, and as filed 2 - 40 + 30 - 1 = -9.
    assertThat(rows(all.path("rollForward")).get(0)).endsWith(" 40400 30400 600 -8900 1700 0");
    assertThat(
            filed(all.at("/forms/0"), "RIADB522", "RIAD4605", "RIADC079", "RIAD4230", "RIAD3123"))
        .containsExactly("40", "1", "30", "-9", "2");
    assertThat(filed(all.at("/forms/1"), "IS0011")).containsExactly("-8900");
  }

  @Test
  void anOpeningIsNeverMadeUpAndARestatedOneIsPointedOut() {
    String draft = book.measure("");
    book.add(SmallBook.DECEMBER);
    String december = book.measure("");
    assertThat(api.get(december + "/disclosures").text()).contains("opens with a draft");

    api.post(december + "/approval", "{}").ok();
    JsonNode alone = api.get(december + "/disclosures").ok();
    assertThat(rows(alone.path("rollForward")).get(0)).endsWith(" - 23500 1000 - 40000 0");
    assertThat(
            api.get(december + "/disclosures?from=" + SmallBook.id(draft))
                .ok()
                .at("/rollForward/0/opening")
                .asDouble())
        .isEqualTo(20_000);
    api.get(draft + "/disclosures?from=" + SmallBook.id(december)).problem(422, "invalid-period");

    api.post(draft + "/approval", "{}").ok();
    api.post(
            book.measure(", 'asOf': '2024-09', 'adjustments': [{'amount': 7, 'reason': 'Missed'}]")
                + "/approval",
            "{'reason': 'Restated'}")
        .ok();
    JsonNode restated = api.get(december + "/disclosures").ok();
    assertThat(restated.at("/rollForward/0/opening").asDouble()).isEqualTo(20_007);
    assertThat(restated.path("warnings").toString())
        .contains("restated after this run was approved");
  }

  @Test
  void idsAndPoolsThatLookLikeFormulasAreReadBackAsGiven() {
    String header = "loanId,month,monthsDelinquent,balance,lien\n";
    String request =
        """
        {"dataset": "%s", "model": "%s", "severity": {"fixed": 0.4}, "pools": [{"name": "\\u0027+All"}]}\
        """;
    String apart = api.dataset(header + "=A,2024-12,8,1000,1\n'=B,2024-12,7,300,2\n");
    String run = SmallBook.url(api.run("/reserves", request.formatted(apart, book.model)));

    assertThat(rows(api.get(run + "/disclosures").ok().path("ageing")))
        .containsExactly("'+All 0 0 0 1300 0 1300");
    assertThat(api.get(run + "/loan-allowances").ok().at("/items/0/pool").asString())
        .isEqualTo("'+All");

    String alike = api.dataset(header + "=A,2024-12,8,1000,1\n'=A,2024-12,7,300,2\n");
    assertThat(
            api.get(
                    SmallBook.url(api.run("/reserves", request.formatted(alike, book.model)))
                        + "/disclosures")
                .problem(422, "missing-field"))
        .contains("cannot tell the loanId", "'=A");
  }

  @Test
  void givenLoansNeedIdsForDisclosuresButNotForAWorkbook() {
    String loan =
        "{%s'month': '2024-12', 'state': 'DEFAULT', 'monthsDelinquent': 8, 'balance': 1000}";
    String request =
        "{'model': '" + book.model + "', 'severity': {'fixed': 0.4}, 'loans': [%s, %s]}";
    String named =
        SmallBook.url(
            api.run(
                "/reserves",
                request.formatted(
                    loan.formatted("'loanId': '-1', "), loan.formatted("'loanId': 'a,b', "))));
    String nameless =
        SmallBook.url(
            api.run("/reserves", request.formatted(loan.formatted(""), loan.formatted(""))));

    JsonNode all = api.get(named + "/disclosures").ok();
    assertThat(rows(all.path("nonAccrual")).get(0)).endsWith(" - 2 2000 0 800 0");
    assertThat(all.path("warnings").toString())
        .contains("no nonAccrual flag", "2,000.00", "no dataset");
    assertThat(Pack.sheets(api.bytes(named + "/workbook?loanId=a,b")).get("Recompute").get(1))
        .startsWith("a,b")
        .contains("400.0");
    api.post(named + "/approval", "{}").problem(409, "no-dataset");
    assertThat(Pack.sheets(api.bytes(nameless + "/workbook"))).containsKey("Pools");
  }

  /** A spreadsheet's guard writes -A as '-A. */
  @Test
  void poolsThatTheTableOfLoansWouldConfuseAreRefusedBeforeTheyCanBeBooked() {
    SmallBook own = new SmallBook(api);
    String pools =
        ", 'pools': [{'name': '%s', 'filter': {'balance': {'min': 60000}}}, {'name': '%s'}]";
    String apostrophe = "\\u0027";
    assertThat(
            api.post(
                    "/reserves",
                    "{'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.4}%s}"
                        .formatted(own.name, own.model, pools.formatted("-A", apostrophe + "-A")))
                .problem(422, "invalid-pool"))
        .contains("cannot tell the pool");
    for (List<String> names :
        List.of(List.of("-A", apostrophe + "-B"), List.of(" =A ", apostrophe + "A"))) {
      String run = own.measure(pools.formatted(names.toArray()));
      api.get(run + "/disclosures").ok();
      assertThat(api.bytes(run + "/evidence")).isNotEmpty();
    }
  }
}
