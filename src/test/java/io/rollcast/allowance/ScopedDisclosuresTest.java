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

/**
 * A quarter of a tape that holds more than loans for investment. Homes lose a tenth of their cost.
 */
class ScopedDisclosuresTest {
  private static final String HEADER =
      "loanId,month,daysPastDue,balance,loanClass,holding,ownedShare,collateralValue,chargeOff,accruedInterest\n";

  private static final String DECEMBER =
      """
      home,2024-12,0,100000,first-lien,investment,1,90000,0,400
      part,2024-12,0,200000,first-lien,investment,0.5,180000,0,0
      sale,2024-12,60,50000,first-lien,investment,1,45000,0,0
      taken,2024-12,150,80000,first-lien,investment,1,72000,0,0
      owned,2024-12,0,60000,first-lien,foreclosed,1,60000,0,0
      back,2024-12,0,30000,first-lien,held-for-sale,1,27000,0,0
      car,2024-12,90,20000,vehicle,investment,1,,0,0
      staff,2024-12,0,10000,first-lien,investment,1,9000,0,0
      """;

  private static final String JANUARY =
      """
      home,2025-01,0,100000,first-lien,investment,1,90000,0,400
      part,2025-01,0,200000,first-lien,investment,0.25,180000,0,0
      sale,2025-01,90,47000,first-lien,held-for-sale,1,45000,3000,0
      taken,2025-01,180,80000,first-lien,foreclosed,1,72000,0,0
      owned,2025-01,0,55000,first-lien,foreclosed,1,60000,5000,0
      back,2025-01,0,30000,first-lien,investment,1,27000,0,0
      car,2025-01,120,12000,vehicle,investment,1,,8000,0
      staff,2025-01,0,9900,first-lien,investment,1,9000,100,0
      """;

  private final Api api = TestService.api();
  private final String dataset = api.dataset(HEADER + DECEMBER + JANUARY);
  private final String model = new SmallBook(api).model;

  private String request(String more) {
    return """
    {'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.4},
     'pools': [{'name': 'Homes', 'filter': {'loanClass': {'in': ['first-lien']}}, 'method': 'collateral', 'costToSell': 0}],
     'exclude': [{'filter': {'loanId': {'in': ['staff']}}, 'reason': 'At fair value'}], %s}\
    """
        .formatted(dataset, model, more);
  }

  private String measure(String more) {
    return SmallBook.url(api.run("/reserves", request(more)));
  }

  private static List<String> rows(JsonNode table) {
    return table.valueStream().map(ScopedDisclosuresTest::row).toList();
  }

  private static String row(JsonNode node) {
    return node.valueStream()
        .filter(cell -> !cell.isContainer())
        .map(cell -> cell.isNumber() ? Words.exact(cell.asDouble()) : cell.asString("-"))
        .collect(Collectors.joining(" "));
  }

  private static List<Long> filed(JsonNode all, String... codes) {
    return Stream.of(codes)
        .map(
            code ->
                all.at("/forms/0/lines")
                    .valueStream()
                    .filter(line -> line.path("code").asString().equals(code))
                    .findFirst()
                    .orElseThrow()
                    .path("filed")
                    .asLong())
        .toList();
  }

  @Test
  void theTablesHoldInvestmentsAndExplainWhatMoved() {
    api.post(measure("'asOf': '2024-12'") + "/approval", "{}").ok();
    String run = measure("'purchases': [{'allowance': 2000}], 'ledgerBalance': 533900");
    JsonNode all = api.get(run + "/disclosures").ok();

    // 10,000 + 10,000 + 5,000 + 8,000, and then 10,000 + 5,000 + 3,000.
    assertThat(rows(all.path("rollForward")))
        .containsExactly("Homes 33000 3000 0 -14000 18000 2000");
    assertThat(rows(all.path("transfers")))
        .containsExactly(
            "out Participations sold to other lenders 1 50000 5000 0",
            "out Foreclosed property (OREO) 1 80000 8000 0",
            "out Held for sale 1 50000 5000 3000",
            "in Held for sale 1 30000 3000 0");
    assertThat(
            all.path("writeOffsOutside").valueStream().map(line -> line.path("writeOffs").asInt()))
        .containsExactly(100, 5000, 8000);
    assertThat(row(all.path("tieOut"))).isEqualTo("533900 0 533900 0 0 192000");
    assertThat(all.at("/tieOut/leftOff").valueStream().map(line -> line.path("balance").asInt()))
        .containsExactly(150_000, 135_000, 47_000, 9900);
    assertThat(rows(all.path("ageing")))
        .containsExactly("Homes 180000 0 0 0 0 180000", "(not measured) 0 0 0 12000 0 12000");
    assertThat(rows(all.path("accruedInterest"))).contains("Homes 0 400");
    assertThat(
            filed(
                all,
                "RCONJJ06",
                "RIAD4635",
                "RIADB522",
                "RIADC079",
                "RIAD5523",
                "RIAD4230",
                "RIADC233",
                "RIAD3123"))
        .containsExactly(180L, 3L, 33L, 0L, 3L, -14L, 2L, 18L);
    assertThat(all.path("rankedWarnings").valueStream().map(each -> each.path("code").asString()))
        .contains("foreclosed-without-charge-off", "loans-transferred", "charge-offs-out-of-scope");

    JsonNode change = api.run("/reserve-changes", "{'to': '" + SmallBook.id(run) + "'}");
    assertThat(change.at("/rollForward/provision").asDouble()).isCloseTo(-14_000, within(0.005));
    assertThat(change.at("/attribution/0/step").asString()).isEqualTo("left-scope");
    assertThat(
            change
                .path("attribution")
                .valueStream()
                .map(step -> Math.round(step.path("amount").asDouble()))
                .filter(amount -> amount != 0))
        .containsExactly(-18_000L, 3000L);

    JsonNode outcome = api.get("/datasets/" + dataset + "/reserve-backtest").ok().at("/runs/0");
    assertThat(
            Stream.of("netChargeOffs", "otherNetChargeOffs", "balanceLeft")
                .map(name -> outcome.path(name).asInt()))
        .containsExactly(3000, 8100, 150_000);

    assertThat(api.get(run + "/memo").text())
        .contains("Transfers", "that came with purchased loans");
    assertThat(
            Pack.sheets(api.bytes(run + "/workbook")).get("Checks").stream()
                .skip(1)
                .filter(row -> row.size() > 1)
                .map(row -> row.get(4)))
        .isNotEmpty()
        .containsOnly("0.00");
    assertThat(Pack.of(api.bytes(run + "/evidence")).text("disclosures/roll-forward.csv"))
        .contains("Provision,Closing,Purchased");
  }

  @Test
  void theWorkbookRedoesAnExpectedRecovery() {
    String tape =
        HEADER
            + """
            A,2024-12,200,90000,first-lien,investment,1,75000,0,0
            A,2025-01,230,60000,first-lien,investment,1,75000,30000,0
            """;
    String run =
        SmallBook.url(
            api.run(
                "/reserves", request("'note': 'Revalued'").replace(dataset, api.dataset(tape))));

    assertThat(Pack.sheets(api.bytes(run + "/workbook")).get("Recompute").get(1))
        .containsSequence("-15000.0", "-15000.00", "0.0");
  }

  @Test
  void aTapeWithNothingInScopeHasEmptyTablesThatTie() {
    String tape = HEADER + "A,2024-12,0,90000,first-lien,serviced,1,75000,0,0\n";
    String run =
        SmallBook.url(
            api.run("/reserves", request("'note': 'Sold'").replace(dataset, api.dataset(tape))));

    assertThat(row(api.get(run + "/disclosures").ok().path("tieOut"))).endsWith(" 90000 0 0 0");
    assertThat(Pack.of(api.bytes(run + "/evidence")).sum("loans.csv", "amortisedCost")).isZero();
  }

  @Test
  void accruedInterestStaysOffTheFormsAndPurchasesCarryForward() {
    String first =
        measure(
            "'asOf': '2024-12', 'includeAccruedInterest': true, 'purchases': [{'allowance': 700}]");
    JsonNode all = api.get(first + "/disclosures").ok();

    assertThat(rows(all.path("accruedInterest"))).contains("Homes 400 0");
    assertThat(
            all.at("/forms/0/lines")
                .valueStream()
                .filter(line -> line.path("code").asString().equals("RCONJJ06"))
                .map(line -> line.path("amount").asInt()))
        .containsExactly(330_000);

    JsonNode next = api.run(first + "/next", "{}");
    assertThat(rows(next.at("/request/purchases"))).containsExactly("2024-12 700 Homes");
    assertThat(
            api.get(SmallBook.url(next) + "/disclosures")
                .ok()
                .at("/rollForward/0/purchased")
                .asInt(-1))
        .isZero();

    api.post("/reserves", request("'purchases': [{'allowance': 1, 'pool': 'Boats'}]"))
        .problem(422, "invalid-purchase");
    api.post("/reserves", request("'purchases': [{'allowance': 1, 'month': '2025-02'}]"))
        .problem(422, "invalid-purchase");
    api.post("/reserves", request("'purchases': [{'allowance': -1}]"))
        .problem(422, "invalid-value");
  }
}
