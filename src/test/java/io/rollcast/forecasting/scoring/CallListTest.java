package io.rollcast.forecasting.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.CsvRows;
import io.rollcast.TestService;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CallListTest {
  private static final List<String> STATES =
      List.of("PREPAID", "CURRENT", "D30", "D60", "D90", "DEFAULT");
  private static final String HEADER =
      "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,creditScore,Desk,Escrow"
          + " Gap\n";

  private final Api api = TestService.api();

  /** By following every path. */
  private static double reaches(double[][] matrix, int from, int target, int months) {
    double chance = from >= target ? 1 : 0;
    for (int to = 0; to < matrix.length && months > 0 && from < target; to++) {
      chance += matrix[from][to] * reaches(matrix, to, target, months - 1);
    }
    return chance;
  }

  @Test
  void reachedIsTheSumOverEveryPathThatTouchesTheStateOrAWorseOne() {
    Random random = new Random(1);
    for (int trial = 0; trial < 4; trial++) {
      double[][] matrix = new double[6][6];
      matrix[0][0] = 1;
      matrix[5][5] = 1;
      for (int from = 1; from < 5; from++) {
        double[] row = random.doubles(6).toArray();
        double sum = Arrays.stream(row).sum();
        matrix[from] = Arrays.stream(row).map(each -> each / sum).toArray();
      }
      String model =
          api.train(
                  JsonMapper.shared()
                      .writeValueAsString(
                          Map.of("family", "given-matrix", "states", STATES, "matrix", matrix)))
              .path("model")
              .asString();
      List<String> loans = new ArrayList<>(STATES);
      Collections.shuffle(loans, random);
      int target = 2 + trial;
      int months = 1 + random.nextInt(6);

      JsonNode results =
          api.post(
                  "/score",
                  "{'model': '%s', 'horizonMonths': %d, 'reach': '%s', 'loans': [%s]}"
                      .formatted(
                          model,
                          months,
                          STATES.get(target),
                          loans.stream()
                              .map(state -> "{'month': '2024-12', 'state': '" + state + "'}")
                              .collect(Collectors.joining(","))))
              .ok()
              .path("results");

      for (int i = 0; i < loans.size(); i++) {
        assertThat(results.get(i).at("/horizon/reached").asDouble())
            .isCloseTo(
                reaches(matrix, STATES.indexOf(loans.get(i)), target, months), within(1e-12));
      }
    }
  }

  private JsonNode horizon(String reach, int months) {
    return api.post(
            "/score",
            "{'model': 'reference', 'horizonMonths': %d, 'reach': '%s', 'loans': [{'month': '2024-12', 'state': 'D30', 'creditScore': 640, 'timesLate12m': 3}]}"
                .formatted(months, reach))
        .ok()
        .at("/results/0/horizon");
  }

  /** A loan falls a month behind at a time, so it cannot reach 90 days and cure in under three. */
  @Test
  void aModelThatFollowsPaymentHistoryAgreesWithItsOwnDistribution() {
    ToDoubleFunction<JsonNode> there =
        horizon ->
            Stream.of("D90", "D120", "D150", "D180", "DEFAULT")
                .mapToDouble(state -> horizon.at("/distribution/" + state).asDouble())
                .sum();
    JsonNode year = horizon("D90", 12);
    JsonNode ended = horizon("DEFAULT", 12);
    JsonNode first = horizon("D90", 1);

    assertThat(first.path("reached").asDouble())
        .isCloseTo(there.applyAsDouble(first), within(1e-12));
    assertThat(year.path("reached").asDouble()).isGreaterThan(1.2 * there.applyAsDouble(year));
    assertThat(ended.path("reached").asDouble())
        .isCloseTo(ended.at("/distribution/DEFAULT").asDouble(), within(1e-12));
    assertThat(year.path("distribution")).isEqualTo(ended.path("distribution"));
  }

  /** Each digit is a month's arrears, up to December 2024. */
  private static String history(String id, String arrears, int balance, int score, String desk) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < arrears.length(); i++) {
      rows.append(
          "%s,%s,%s,%d,6,2050-01,%d,%s,-12.5\n"
              .formatted(
                  id,
                  YearMonth.of(2024, 12).minusMonths(arrears.length() - 1 - i),
                  arrears.charAt(i),
                  balance,
                  score,
                  desk));
    }
    return rows.toString();
  }

  private static String request(String dataset, String more) {
    return "{'model': 'reference', 'dataset': '"
        + dataset
        + "', 'horizonMonths': 6, 'reach': 'D90'"
        + more
        + "}";
  }

  private List<Map<String, String>> rows(JsonNode run) {
    return CsvRows.of(api.get(run.path("loansUrl").asString()));
  }

  private static List<String> column(List<Map<String, String>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }

  @Test
  void theListIsRankedWithReasonsAndTheTapesColumns() {
    String dataset =
        api.censoredDataset(
            HEADER
                + history("sound", "000000000000", 900_000, 790, "007")
                + history("twice", "000001001000", 200_000, 600, "=1+1")
                + history("late", "001200000012", 5_000, 790, "North")
                + history("there", "000000001234", 100, 790, "North")
                + history("silent", "000", 70_000, 790, "South").replaceAll(".*2024-12.*\n", ""));

    JsonNode run =
        api.run(
            "/scorings", request(dataset, ", 'columns': ['Desk', 'Escrow Gap', 'creditScore']"));
    List<Map<String, String>> rows = rows(run);

    assertThat(column(rows, "loanId")).containsExactly("there", "late", "twice", "sound", "silent");
    assertThat(column(rows, "rank")).containsExactly("1", "2", "3", "4", "");
    assertThat(column(rows, "reason1"))
        .containsExactly(
            "Now 120 days late", "Now 60 days late", "30 days late twice since June 2024", "", "");
    assertThat(column(rows, "reason2"))
        .containsExactly(
            "",
            "Late 3 times since March 2024, by up to 60 days",
            "Low credit score of 600",
            "",
            "");
    assertThat(column(rows, "Desk")).containsExactly("North", "North", "'=1+1", "007", "South");
    assertThat(rows.get(0))
        .containsEntry("balanceAtRisk", "100.0")
        .containsEntry("Escrow Gap", "-12.5")
        .containsEntry("creditScore", "790");
    assertThat(rows.get(4).get("error")).contains("no record for the month");
    assertThat(run.path("warnings").toString()).contains("dti is unknown");
    assertThat(column(rows, "warnings").toString()).doesNotContain("dti is unknown");

    JsonNode page = api.get("/scorings/" + run.path("id").asString() + "/calls?size=2&page=1").ok();
    assertThat(page.path("total").asInt()).isEqualTo(5);
    assertThat(page.at("/items/0/rank").asInt()).isEqualTo(3);
    assertThat(page.at("/items/0/columns/Desk").asString()).isEqualTo("=1+1");
    assertThat(
            api.post("/score", request(dataset, ", 'explain': true, 'loanIds': ['twice']"))
                .ok()
                .at("/results/0/reasons"))
        .isEqualTo(page.at("/items/0/reasons"));

    List<Double> atRisk =
        column(
                rows(api.run("/scorings", request(dataset, ", 'rankBy': 'balanceAtRisk'"))),
                "balanceAtRisk")
            .stream()
            .limit(4)
            .map(Double::valueOf)
            .toList();
    assertThat(atRisk).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
  }

  @Test
  void aNightlyTapeReplacesTheMonthAndTheListSaysWhatChanged() {
    String stays = history("-stays", "0", 100_000, 700, "A");
    String dataset =
        api.dataset(
            HEADER
                + stays
                + history("slips", "0", 100_000, 700, "A")
                + history("leaves", "2", 100_000, 700, "A"));
    JsonNode first = api.run("/scorings", request(dataset, ""));
    api.run("/scorings", request(dataset, "").replace("D90", "D60"));
    String tonight =
        HEADER
            + stays
            + history("slips", "1", 100_000, 700, "A")
            + history("new", "0", 1000, 800, "A");

    api.result(api.upload("/datasets/" + dataset + "/imports?wait=60", tonight));
    JsonNode merged = api.run("/scorings", request(dataset, "").replace("D90", "D60"));
    api.result(api.upload("/datasets/" + dataset + "/imports?wait=60&replace=true", tonight));
    JsonNode second = api.run("/scorings", request(dataset, ""));

    assertThat(merged.path("rankedWarnings").findValuesAsString("code"))
        .contains("earlier-rows-stand");
    assertThat(first.path("previous").isNull()).isTrue();
    assertThat(second.at("/previous/id")).isEqualTo(first.path("id"));
    List<Map<String, String>> rows = rows(second);
    assertThat(column(rows, "loanId")).containsExactly("slips", "'-stays", "new");
    assertThat(Double.parseDouble(rows.get(0).get("change"))).isGreaterThan(0.02);
    assertThat(rows.get(0).get("reachedBefore")).isEqualTo(rows.get(1).get("reached"));
    assertThat(rows.get(1).get("change")).isEqualTo("0.0");
    assertThat(rows.get(2)).containsEntry("reachedBefore", "").containsEntry("change", "");
  }

  @Test
  void whatMakesNoListIsRefusedAtOnce() {
    String dataset = api.dataset(HEADER + history("A", "0", 1000, 700, "A"));
    String usual = request(dataset, "");

    for (String state : List.of("CURRENT", "PREPAID", "D45", "")) {
      assertThat(api.post("/scorings", usual.replace("D90", state)).problem(422, "invalid-value"))
          .contains("D30");
    }
    api.post("/scorings", usual.replace("'horizonMonths': 6,", "")).problem(422, "missing-field");
    api.post("/scorings", usual.replace("'reach': 'D90'", "'columns': ['Desk']"))
        .problem(422, "inapplicable-field");
    api.post("/scorings", request(dataset, ", 'rankBy': 'balance'")).problem(422, "invalid-value");
    api.post("/scorings", request(dataset, ", 'columns': ['balance']"))
        .problem(422, "invalid-value");
    assertThat(
            api.post("/scorings", request(dataset, ", 'columns': ['desk']"))
                .problem(422, "unknown-column"))
        .contains("Desk");
    JsonNode plain = api.run("/scorings", usual.replace(", 'reach': 'D90'", ""));
    api.get("/scorings/" + plain.path("id").asString() + "/calls")
        .problem(404, "call-list-not-found");
  }
}
