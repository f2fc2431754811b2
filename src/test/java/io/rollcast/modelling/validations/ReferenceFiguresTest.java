package io.rollcast.modelling.validations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Against src/test/reference/validation.py, on its simulated tape. */
class ReferenceFiguresTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final JsonNode EXPECTED =
      JsonMapper.shared().readTree(REFERENCE.resolve("validation.json"));
  private static final Api API = TestService.api();

  private static List<String> tape;
  private static String dataset;
  private static String model;

  @BeforeAll
  static void train() throws IOException {
    tape = Files.readAllLines(REFERENCE.resolve("simulated-tape.csv"));
    dataset = API.dataset(String.join("\n", tape));
    model =
        train(
            dataset,
            "'penalty': 'none', 'covariates': ['creditScore', 'loanAge', 'utilisation', 'branch']");
  }

  private static String train(String on, String fields) {
    return API.train("{'dataset': '" + on + "', 'defaultAtMonths': 2, " + fields + "}")
        .path("model")
        .asString();
  }

  private static JsonNode validate(String name, String on, String fields) {
    return API.run(
        "/validations", "{'model': '" + name + "', 'dataset': '" + on + "', " + fields + "}");
  }

  @Test
  void everyStatisticInSample() {
    JsonNode report =
        validate(
            model,
            dataset,
            "'against': '"
                + train(dataset, "'penalty': 'none', 'covariates': ['creditScore']")
                + "'");

    assertThat(agree("", report, EXPECTED.path("report"))).isGreaterThan(300);
    agree(
        "",
        Api.where(report.path("segments"), "by", "creditScore").path("segments"),
        EXPECTED.path("byScore"));
  }

  @Test
  void populationStability() {
    JsonNode drift = validate(model, dataset, "'split': {'cutoff': '2021-01'}").path("drift");

    EXPECTED
        .path("psi")
        .forEachEntry((name, psi) -> agree(name, Api.where(drift, "name", name).path("psi"), psi));
  }

  @Test
  void theBacktestAllowsForCensoredLoans() {
    String censored =
        API.dataset(
            tape.stream()
                .filter(
                    line -> {
                      String[] cells = line.split(",", -1);
                      int number =
                          cells[0].equals("loanId") ? 1 : Integer.parseInt(cells[0].substring(1));
                      return number % 3 != 0 || Integer.parseInt(cells[5]) <= 3 + number % 7;
                    })
                .collect(Collectors.joining("\n")));

    JsonNode horizon =
        validate(
                train(censored, "'family': 'empirical'"),
                censored,
                "'backtest': {'asOf': '2020-01', 'horizons': [12]}")
            .at("/backtest/horizons/0");

    assertThat(horizon.path("censored").asInt()).isGreaterThan(50);
    agree("", horizon, EXPECTED.path("backtest"));
  }

  /** Holds every expected value to the one in its place, and returns their number. */
  private static int agree(String path, JsonNode ours, JsonNode theirs) {
    if (theirs.isArray()) {
      assertThat(ours.size()).as(path).isEqualTo(theirs.size());
      return IntStream.range(0, theirs.size())
          .map(i -> agree(path + "/" + i, ours.path(i), theirs.get(i)))
          .sum();
    }
    if (theirs.isObject()) {
      return theirs.propertyNames().stream()
          .mapToInt(name -> agree(path + "/" + name, ours.path(name), theirs.get(name)))
          .sum();
    }
    if (theirs.isNumber()) {
      assertThat(ours.isNumber()).as(path).isTrue();
      assertThat(ours.asDouble())
          .as(path)
          .isCloseTo(theirs.asDouble(), within(1e-6 * Math.abs(theirs.asDouble()) + 1e-12));
    } else {
      assertThat(ours).as(path).isEqualTo(theirs);
    }
    return 1;
  }
}
