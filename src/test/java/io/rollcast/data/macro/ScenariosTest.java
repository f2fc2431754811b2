package io.rollcast.data.macro;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The Federal Reserve's tables here are made up. Each test has a year of its own. */
class ScenariosTest {
  private static final String HEADER =
      "Scenario Name,Date,Unemployment rate,Mortgage rate,House Price Index (Level)\n";

  private final Api api = TestService.api();
  private final String name = Api.fresh("adverse");
  private final String path = "/scenarios/" + name;

  private JsonNode load(String... files) {
    return api.result(
        api.upload(
            "/macro/imports?wait=60&economy=" + name,
            Stream.of(files)
                .map(file -> Api.Part.file("table.csv", file))
                .toArray(Api.Part[]::new)));
  }

  private String table(int year) {
    return HEADER
        + "Supervisory "
        + name
        + ","
        + year
        + " Q1,6,4,270\nSupervisory "
        + name
        + ","
        + year
        + " Q2,8,3.5,250\n";
  }

  private static String history(int lastYear) {
    return HEADER
        + "Actual,"
        + lastYear
        + " Q3,4.2,6.5,298\nActual,"
        + lastYear
        + " Q4,4.1,6.6,300\n";
  }

  @Test
  void aChangeAddsARevisionAndARepeatDoesNot() {
    String mild = "{'shocks': {'hpi': {'change': -10, 'overMonths': 12}}}";

    assertThat(
            Stream.of(mild, mild, mild.replace("-10", "-30"))
                .map(body -> api.put(path, body).ok().path("revision").asInt()))
        .containsExactly(1, 1, 2);
    assertThat(api.get(path).ok().at("/shocks/hpi/change").asDouble()).isEqualTo(-30);
    assertThat(api.get(path + "?revision=1").ok().at("/shocks/hpi/change").asDouble())
        .isEqualTo(-10);
    api.get(path + "?revision=3").problem(404, "scenario-not-found");
  }

  @Test
  void aFaultyScenarioIsNotStored() {
    api.put(path, "{'shocks': {'hpi': {'change': -0.2, 'overMonths': 12}}}")
        .problem(422, "wrong-unit");
    api.put(path, "{'paths': {'unemployment': {'2020-01': 0.04, '2021-01': 0.1}}}")
        .problem(422, "wrong-unit");
    api.put(path, "{'paths': {'hpi': {'2020-01': 100}}}").problem(422, "invalid-scenario");
    api.get(path).problem(404, "scenario-not-found");
  }

  @ParameterizedTest
  @CsvSource({"together, 2011", "history first, 2012", "history last, 2013"})
  void theHistoricTableGivesTheJumpOffInAnyOrder(String order, int year) {
    switch (order) {
      case "together" -> load(table(year), history(year - 1));
      case "history first" -> List.of(history(year - 1), table(year)).forEach(this::load);
      default -> List.of(table(year), history(year - 1)).forEach(this::load);
    }

    JsonNode scenario = api.get(path).ok();

    assertThat(scenario.at("/paths/hpi").toString())
        .isEqualTo(
            "{\""
                + (year - 1)
                + "-12\":300.0,\""
                + year
                + "-03\":270.0,\""
                + year
                + "-06\":250.0}");
    assertThat(scenario.at("/paths/unemployment/" + (year - 1) + "-12").asDouble()).isEqualTo(4.1);
    assertThat(scenario.path("warnings")).isEmpty();
  }

  @Test
  void withoutItTheFirstQuartersMoveIsLeftOutWithAWarning() {
    assertThat(load(table(2001)).path("warnings").toString()).contains("historic table");

    JsonNode scenario = api.get(path).ok();
    assertThat(scenario.at("/paths/hpi/2000-12").asDouble()).isEqualTo(270);
    assertThat(scenario.at("/warnings/0").asString()).contains("hpi, mortgageRate, unemployment");
  }

  @Test
  void aLaterYearsHistoryGivesRatesButNotAnIndexThatMayBeRebased() {
    load(table(2003), history(2002) + "Actual,2003 Q1,4,6,310\n");

    JsonNode scenario = api.get(path).ok();
    assertThat(scenario.at("/paths/unemployment/2002-12").asDouble()).isEqualTo(4.1);
    assertThat(scenario.at("/warnings/0").asString()).contains("for hpi, so");
  }

  @Test
  void nextYearsTableSaysThatItTakesTheName() {
    load(table(2015), history(2014));

    assertThat(load(table(2016), history(2015)).at("/warnings/0").asString())
        .contains(name, "revision 1");
    assertThat(api.get(path + "?revision=1").ok().at("/paths/hpi").has("2014-12")).isTrue();
  }
}
