package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.Fits;
import io.rollcast.SharedData;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Against the figures that src/test/reference/hazards.R stored: on a simulated monthly tape, and on
 * real quarterly loans.
 */
class SurvivalAgreementTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final JsonNode EXPECTED =
      JsonMapper.shared().readTree(REFERENCE.resolve("hazards.json"));
  private static final Api API = TestService.api();
  private static final Map<String, String> DATASETS = new HashMap<>();

  /**
   * The real loans have one cause when their defaults are read as sales; the simulated ones, at the
   * usual default threshold.
   */
  private static String dataset(String source, boolean oneCause) throws IOException {
    String key = source.equals("simulated") ? source : source + oneCause;
    if (!DATASETS.containsKey(key)) {
      DATASETS.put(
          key,
          source.equals("simulated")
              ? API.dataset(Files.readString(REFERENCE.resolve("simulated-tape.csv")))
              : securitised(oneCause));
    }
    return Objects.requireNonNull(DATASETS.get(key));
  }

  private static String securitised(boolean oneCause) throws IOException {

    String name = Api.fresh("securitised");
    API.result(
        API.upload(
            "/datasets/" + name + "/imports?wait=120",
            Api.Part.file(SharedData.file("rmbs/dcr.csv")),
            Api.Part.mapping(
                SharedData.securitisedMapping()
                    .replace("\"default\"", oneCause ? "\"sold\"" : "\"default\""))));
    return name;
  }

  private static JsonNode train(String source, boolean oneCause, String fields) throws IOException {
    return API.train(
        "{'dataset': '"
            + dataset(source, oneCause)
            + "', 'penalty': 'none', 'defaultAtMonths': "
            + (oneCause ? 7 : 2)
            + ", 'covariates': "
            + EXPECTED.path(source).path("covariates")
            + ", "
            + fields
            + "}");
  }

  private static void assertClose(JsonNode ours, JsonNode theirs, double relative) {
    assertThat(ours.isNumber() && theirs.isNumber()).as("%s and %s", ours, theirs).isTrue();
    assertThat(ours.asDouble())
        .isCloseTo(theirs.asDouble(), within(1e-13 + relative * Math.abs(theirs.asDouble())));
  }

  /**
   * Compares one of R's columns with a field of our rows, at each of R's ages where it has a
   * figure.
   */
  private static void assertByAge(
      JsonNode rows, String pointer, JsonNode theirs, String column, double relative) {
    assertThat(theirs.path("age").size()).isGreaterThan(10);
    for (int i = 0; i < theirs.path("age").size(); i++) {
      if (!theirs.path(column).path(i).isNull()) {
        assertClose(
            Api.where(rows, "age", theirs.path("age").path(i).asString()).at(pointer),
            theirs.path(column).path(i),
            relative);
      }
    }
  }

  /** R's baseline has other terms, so only the covariates' are compared. */
  private static void assertSlopes(JsonNode version, JsonNode theirs, double relative) {
    ObjectNode ours = (ObjectNode) version.at("/equations/0").deepCopy();
    ours.withArray("coefficients")
        .removeIf(each -> each.path("term").asString().matches("intercept|baseline.*"));
    ObjectNode expected = ((ObjectNode) theirs.deepCopy()).put("from", "ACTIVE");
    Fits.assertSame(
        JsonMapper.shared().createArrayNode().add(ours),
        JsonMapper.shared().createArrayNode().add(expected),
        relative);
    assertThat(ours.path("parameters").asInt()).isEqualTo(theirs.path("parameters").asInt());
  }

  @ParameterizedTest
  @CsvSource({"simulated,efron", "simulated,breslow", "securitised,efron", "securitised,breslow"})
  void coxMatchesCoxph(String source, String ties) throws IOException {
    JsonNode version = train(source, false, "'family': 'cox', 'ties': '" + ties + "'");

    Fits.assertSame(
        version.path("equations"), EXPECTED.path(source).path(ties).path("equations"), 1e-6);
    for (JsonNode theirs : EXPECTED.path(source).path(ties).path("causes")) {
      JsonNode ours =
          Api.where(version.at("/hazard/causes"), "cause", theirs.path("cause").asString());
      for (String test : List.of("likelihoodRatio", "wald", "score")) {
        assertClose(ours.path("tests").path(test).path("statistic"), theirs.path(test), 1e-6);
      }
      assertClose(ours.path("coxSnell"), theirs.path("coxSnell"), 1e-6);
      assertByAge(ours.path("ages"), "/cumulativeHazard", theirs, "cumulativeHazard", 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "simulated,step",
    "simulated,polynomial",
    "simulated,psa",
    "securitised,step",
    "securitised,polynomial",
    "securitised,psa"
  })
  void oneCauseMatchesAComplementaryLogLogGlm(String source, String baseline) throws IOException {
    JsonNode version =
        train(source, true, "'family': 'grouped-hazard', 'baseline': '" + baseline + "'");

    JsonNode theirs = EXPECTED.path(source).path("cloglog").path(baseline);
    assertSlopes(version, theirs, 1e-5);
    assertClose(
        version.at("/equations/0/tests/likelihoodRatio/statistic"),
        theirs.path("likelihoodRatio"),
        1e-6);
  }

  @Test
  void theLogitWithABaselineMatchesMultinom() throws IOException {
    assertSlopes(
        train("simulated", false, "'baseline': 'polynomial'"),
        EXPECTED.at("/simulated/logit"),
        1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"simulated|branch", "securitised|band(creditScore,620,700)"})
  void curvesMatchSurvfit(String source, String groupBy) throws IOException {
    JsonNode ours =
        API.get(
                "/datasets/"
                    + dataset(source, false)
                    + "/survival?defaultAtMonths=2&groupBy="
                    + groupBy)
            .ok();

    JsonNode theirs = EXPECTED.path(source).path("survival");
    assertClose(ours.at("/logRank/statistic"), theirs.path("logRank"), 1e-8);
    assertClose(ours.at("/logRank/degreesOfFreedom"), theirs.path("degreesOfFreedom"), 0);
    for (int segment = 0; segment < 3; segment++) {
      JsonNode points = ours.path("curves").path(segment).path("points");
      for (String column : List.of("atRisk", "survival", "lower", "upper")) {
        assertByAge(points, "/" + column, theirs.path("curves").path(segment), column, 1e-8);
      }
      for (String cause : List.of("PREPAID", "DEFAULT")) {
        assertByAge(
            points,
            "/causes/" + cause + "/incidence",
            theirs.path("curves").path(segment),
            cause,
            1e-8);
      }
    }
  }

  @Test
  void errorsOfIncidenceAndOneCausesLogRankMatch() throws IOException {
    String path = "/datasets/" + dataset("simulated", false) + "/survival?defaultAtMonths=2";
    JsonNode points = API.get(path).ok().at("/curves/0/points");

    JsonNode theirs = EXPECTED.at("/simulated/errors");
    assertByAge(points, "/standardError", theirs, "survival", 1e-8);
    assertByAge(points, "/causes/PREPAID/standardError", theirs, "PREPAID", 1e-8);
    assertByAge(points, "/causes/DEFAULT/standardError", theirs, "DEFAULT", 1e-8);
    assertClose(
        API.get(path + "&cause=DEFAULT&groupBy=branch").ok().at("/logRank/statistic"),
        theirs.path("defaultLogRank"),
        1e-8);
  }
}
