package io.rollcast.modelling.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.rollcast.Api;
import io.rollcast.CsvRows;
import io.rollcast.TestService;
import io.rollcast.engine.Months;
import io.rollcast.modelling.models.AliasMove;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A servicer's two years: tapes, grades, alerts and retraining. */
class MonitoringTest {
  private static final String MATRIX =
      "{'family': 'given-matrix', 'states': ['PREPAID', 'CURRENT', 'D30', 'D60', 'DEFAULT'],"
          + " 'matrix': [[1, 0, 0, 0, 0], [0.01, %s, %s, 0, 0], [0.01, 0.39, 0.3, 0.3, 0], [0.01,"
          + " 0.39, 0, 0.3, 0.3], [0, 0, 0, 0, 1]]}";

  private final Api api = TestService.api();
  private final String model = Api.fresh("own");

  private JsonNode train(ServicedBook book, String more) {
    return api.run(
        "/models/" + model + "/versions",
        "{'dataset': '" + book.name + "', 'covariates': ['creditScore']" + more + "}");
  }

  private JsonNode retrain(ServicedBook book, String more) {
    return train(book, ", 'promote': 'if-better'" + more).path("promotion");
  }

  private JsonNode monitoring(ServicedBook book) {
    return api.get("/models/" + model + "/monitoring?dataset=" + book.name).ok();
  }

  private static List<String> each(JsonNode monitoring, String field) {
    return monitoring
        .path("months")
        .valueStream()
        .map(month -> month.path(field).asString())
        .toList();
  }

  private String gauge(String name) {
    return api.get("/actuator/prometheus")
        .text()
        .lines()
        .filter(line -> line.startsWith(name + "{") && line.contains("\"" + model + "\""))
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .collect(Collectors.joining());
  }

  private int champion() {
    return api.get("/models/" + model).ok().at("/aliases/champion").asInt();
  }

  private void matrix(double fallsBehind) {
    api.run("/models/" + model + "/versions", MATRIX.formatted(0.99 - fallsBehind, fallsBehind));
  }

  @Test
  void aDoublingOfRiskRaisesTheAlertAndRetrainingEndsIt() {
    ServicedBook book = new ServicedBook(api, 2000, 1);
    for (int month = 0; month <= 12; month++) {
      book.send(1, 1);
      if (month == 6) {
        train(book, "");
      }
    }
    JsonNode before = monitoring(book);
    assertThat(each(before, "month")).hasSize(6).startsWith(ServicedBook.month(7));
    assertThat(each(before, "verdict")).doesNotContain("watch", "fail").contains("pass");
    JsonNode twelfth = before.at("/months/5");
    assertThat(twelfth.path("auc").asDouble()).isBetween(0.6, 0.85);
    assertThat(twelfth.path("psi").asDouble()).isBetween(0.0, 0.1);
    assertThat(
            twelfth
                .path("moves")
                .valueStream()
                .filter(move -> move.path("actual").asLong() > 0)
                .collect(
                    Collectors.toMap(
                        move -> move.path("from").asString() + " " + move.path("to").asString(),
                        move -> move.path("actual").asLong())))
        .isEqualTo(book.moves);

    for (int month = 13; month <= 15; month++) {
      book.send(1, 2);
    }
    // Nobody has asked since.
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> gauge("rollcast_monitoring_verdict").equals("3.0"));

    for (int month = 16; month <= 24; month++) {
      book.send(1, 2);
      if (month == 18) {
        JsonNode decision = retrain(book, ", 'lastMonths': 6");
        assertThat(decision.path("promoted").asBoolean()).as("%s", decision).isTrue();
        assertThat(decision.at("/test/from").asString()).isEqualTo(ServicedBook.month(12));
        assertThat(
                api.get("/validations/" + decision.path("validation").asString())
                    .ok()
                    .path("version")
                    .asInt())
            .isEqualTo(2);
        assertThat(
                api.get("/models/" + model + "/aliases/champion/moves").ok().at("/items/1/reason"))
            .isEqualTo(decision.path("reason"));
      }
    }
    JsonNode after = monitoring(book);
    assertThat(String.join("", each(after, "version"))).isEqualTo("1".repeat(12) + "2".repeat(6));
    assertThat(each(after, "verdict").subList(8, 12)).containsOnly("fail");
    assertThat(each(after, "verdict").subList(12, 18)).doesNotContain("watch", "fail");
    assertThat(gauge("rollcast_model_champion_version")).isEqualTo("2.0");
    assertThat(CsvRows.of(api.get("/models/" + model + "/monitoring?format=csv")).get(0))
        .containsKeys("month", "version", "from", "to", "expected", "actual");
  }

  @Test
  void aVersionWhoseMonthsSpanTheChangeIsPromotedToo() {
    ServicedBook book = new ServicedBook(api, 3000, 2);
    book.send(13, 1);
    train(book, "");
    book.send(12, 2);

    JsonNode decision = retrain(book, "");

    assertThat(decision.path("promoted").asBoolean()).as("%s", decision).isTrue();
    assertThat(decision.at("/test/championFails").asBoolean()).isTrue();
    assertThat(champion()).isEqualTo(2);
  }

  @Test
  void aSteadyBookPromotesNone() {
    ServicedBook book = new ServicedBook(api, 2000, 3);
    book.send(7, 1);
    assertThat(retrain(book, "").path("reason").asString()).contains("had no champion");
    for (int half = 0; half < 3; half++) {
      book.send(6, 1);
      assertThat(retrain(book, "").path("reason").asString()).startsWith("Not promoted");
    }

    assertThat(champion()).isEqualTo(1);
    assertThat(each(monitoring(book), "verdict")).hasSize(18).doesNotContain("watch", "fail");
  }

  @Test
  void withNoNewMonthBothAreRefittedAndAWinnerThatFailsValidationStaysOut() {
    ServicedBook book = new ServicedBook(api, 3000, 4);
    book.send(13, 1);
    String versions = "/models/" + model + "/versions";
    String counts =
        "{'dataset': '" + book.name + "', 'family': 'empirical', 'promote': 'if-better'}";
    api.run(versions, "{'dataset': '" + book.name + "', 'family': 'empirical', 'sample': 0.01}");

    JsonNode unranked = api.run(versions, counts).path("promotion");
    JsonNode ranked = retrain(book, "");

    assertThat(unranked.path("reason").asString()).contains("fails validation on discrimination");
    assertThat(ranked.at("/test/championRefitted").asBoolean()).isTrue();
    assertThat(champion()).as("%s", ranked).isEqualTo(3);
    assertThat(retrain(book, "").path("promoted").asBoolean()).isFalse();
    assertThat(api.get(versions + "/3").ok().path("specification").has("promote")).isFalse();
  }

  @Test
  void aWinOnASpoiltTapePromotesNothingAndItsWithdrawalIsSaid() {
    ServicedBook book = new ServicedBook(api, 1500, 8);
    book.send(6, 1);
    train(book, "");
    book.send(
        book.next(1, 1).replaceAll("(L[0-9]*,2022-06),0,(.*,6[2-5][0-9],80,)", "$1,1,$2"), "");

    JsonNode decision = retrain(book, ", 'lastMonths': 2");
    assertThat(decision.path("reason").asString())
        .startsWith("Not promoted")
        .contains("unusual-rolls");

    api.put("/models/" + model + "/aliases/champion", "{'version': 2}").ok();
    api.result(api.delete("/datasets/" + book.name + "/imports/2?wait=60"));
    JsonNode run =
        api.run("/scorings", "{'model': '" + model + "', 'dataset': '" + book.name + "'}");
    for (JsonNode result : List.of(run, monitoring(book))) {
      assertThat(
              Api.where(result.path("rankedWarnings"), "code", "learnt-from-withdrawn")
                  .path("level")
                  .asString())
          .isEqualTo("action");
    }
  }

  @Test
  void aVersionForOtherLoansIsNotPromotedAndAForecastMatrixDoesNotDrift() {
    ServicedBook book = new ServicedBook(api, 1200, 9);
    book.send(
        book.next(10, 1)
            .replace(",exit\n", ",exit,loanClass\n")
            .replaceAll("(?m)^(L[0-9]*[0-2],.*)$", "$1,vehicle")
            .replaceAll("(?m)^(L[0-9]*[3-9],.*)$", "$1,first-lien"),
        "");
    api.run(
        "/models/" + model + "/versions",
        "{'dataset': '" + book.name + "', 'family': 'grey', 'to': '2022-06'}");

    JsonNode decision = retrain(book, ", 'filter': {'loanClass': {'in': ['vehicle']}}");

    assertThat(decision.path("reason").asString()).contains("would refuse classes");
    assertThat(champion()).isEqualTo(1);
    assertThat(monitoring(book).path("months"))
        .hasSize(2)
        .allMatch(month -> month.path("psi").isNull());
  }

  @Test
  void whatCannotBeTestedIsRefusedAtOnce() {
    ServicedBook book = new ServicedBook(api, 300, 5);
    book.send(4, 1);
    train(book, "");
    String versions = "/models/" + model + "/versions";
    String asked = "{'dataset': '" + book.name + "', 'promote': 'if-better', %s}";

    api.post(versions, asked.formatted("'scheme': 'termination'")).problem(422, "scheme-mismatch");
    api.post(versions, asked.formatted("'prior': {'model': '" + model + "'}"))
        .problem(422, "not-held-out");
    api.post(versions, asked.formatted("'lastMonths': 2, 'from': '2022-01'"))
        .problem(422, "inapplicable-field");
    api.post(versions, asked.formatted("'lastMonths': 0")).problem(422, "invalid-value");
    api.post(versions, "{'dataset': '" + book.name + "', 'promote': 'always'}")
        .problem(422, "invalid-value");
    api.post(versions, "{'family': 'given-curves', 'promote': 'if-better'}")
        .problem(422, "inapplicable-field");
  }

  @Test
  void aCorrectedOrWithdrawnTapeIsGradedAgain() {
    ServicedBook book = new ServicedBook(api, 1500, 6);
    matrix(0.02);
    book.send(1, 1);
    String right = book.next(1, 1);
    book.send(right, "");
    JsonNode first = monitoring(book).at("/months/0");
    assertThat(first.at("/fellBehind/expected").asDouble()).isCloseTo(30, within(1e-9));
    assertThat(first.path("psi").isNull()).isTrue();

    book.send(right.replace(",2022-01,0,1", ",2022-01,1,1"), "&replace=true");
    assertThat(monitoring(book).path("verdict").asString()).isEqualTo("fail");

    api.result(api.delete("/datasets/" + book.name + "/imports/3?wait=60"));
    assertThat(monitoring(book).at("/months/0/moves")).isEqualTo(first.path("moves"));
    assertThat(api.delete("/datasets/" + book.name).status()).isEqualTo(204);
  }

  @Test
  void aNightlyTapeOfAMonthThatHasNotEndedIsNeitherGradedNorLearntFromUnsaid() {
    ServicedBook book = new ServicedBook(api, 300, 7);
    YearMonth now = YearMonth.now(ZoneOffset.UTC);
    String tapes = book.next(4, 1);
    for (int month = 0; month < 4; month++) {
      tapes = tapes.replace(ServicedBook.month(month), now.minusMonths(3 - month).toString());
    }
    book.send(tapes, "");
    matrix(0.02);

    JsonNode found = monitoring(book);
    JsonNode version = api.train("{'dataset': '" + book.name + "', 'lastMonths': 2}");

    assertThat(each(found, "month"))
        .containsExactly(now.minusMonths(2).toString(), now.minusMonths(1).toString());
    assertThat(each(found, "inHindsight")).containsOnly("true");
    assertThat(
            api.run("/scorings", "{'model': 'reference', 'dataset': '" + book.name + "'}")
                .path("warnings")
                .toString())
        .contains("came before that month's end");
    assertThat(found.path("summary").asString()).contains("waits for a tape");
    assertThat(version.at("/specification/from").asString())
        .isEqualTo(now.minusMonths(3).toString());
    assertThat(version.at("/specification/to").asString()).isEqualTo(now.minusMonths(2).toString());
    assertThat(version.path("warnings").toString()).doesNotContain("that month's end");
    assertThat(api.train("{'dataset': '" + book.name + "'}").path("warnings").toString())
        .contains("The tape for " + now + " came before that month's end");
  }

  @Test
  void aVersionPromotedDuringAMonthDoesNotAnswerForIt() {
    Champions champions = new Champions(List.of(move(1, "2024-01-10"), move(2, "2024-03-20")), 2);

    assertThat(champions.of(Months.of(2024, 3), at("2024-04-02")).version()).isEqualTo(1);
    assertThat(champions.of(Months.of(2024, 4), at("2024-05-02")).version()).isEqualTo(2);
    assertThat(champions.of(Months.of(2019, 4), at("2024-05-02")).version()).isEqualTo(2);
    assertThat(champions.of(Months.of(2019, 4), at("2024-01-02")))
        .isEqualTo(new Champions.Answering(1, true));
  }

  private static AliasMove move(int version, String day) {
    return new AliasMove("own", "champion", version, null, "local", at(day));
  }

  private static Instant at(String day) {
    return Instant.parse(day + "T12:00:00Z");
  }
}
