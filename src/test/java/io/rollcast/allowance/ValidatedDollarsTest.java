package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.SharedData;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ValidatedDollarsTest {
  private static final String CONTROL = "model-failed-validation";

  private final Api api = TestService.api();

  /**
   * 40 loans owe 120,000 in January. In February 8 are charged off for 60,000 each, and 8 are last
   * seen. In March 2 are charged off for 30,000 each, and 1 is in default with no loss yet.
   */
  private String book() {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,exit,chargeOff\n");
    String row = "L%d,2024-0%d,%d,%d,6,2034-01,%s\n";
    for (int loan = 0; loan < 40; loan++) {
      tape.append(row.formatted(loan, 1, 0, 120_000, ","));
      tape.append(
          loan < 8
              ? row.formatted(loan, 2, 0, 0, "default,60000")
              : row.formatted(loan, 2, 0, 119_000, ","));
      if (loan >= 16) {
        tape.append(
            loan < 18
                ? row.formatted(loan, 3, 0, 0, "default,30000")
                : row.formatted(loan, 3, loan == 18 ? 7 : 0, 118_000, ","));
      }
    }
    return api.censoredDataset(tape.toString());
  }

  /** A tenth of the loans default each month. */
  private String model() {
    return api.train(
            "{'family': 'given-matrix', 'states': ['CURRENT', 'DEFAULT'], 'matrix': [[0.9, 0.1],"
                + " [0, 1]]}")
        .path("model")
        .asString();
  }

  private JsonNode validate(String model, String dataset, String fields) {
    return api.run(
        "/validations", "{'model': '%s', 'dataset': '%s', %s}".formatted(model, dataset, fields));
  }

  private static String verdict(JsonNode report, String section) {
    return Api.where(report.path("sections"), "name", section).path("verdict").asString();
  }

  private JsonNode control(String run) {
    return Api.where(api.get(run).ok().path("controls"), "code", CONTROL);
  }

  @Test
  void theLossesAreThoseWorkedByHand() {
    JsonNode report =
        validate(model(), book(), "'severity': {'fixed': 0.2}, 'backtest': {'horizons': [1, 2]}");

    JsonNode losses = report.path("losses");
    assertThat(losses.path("resolved").asInt()).isEqualTo(10);
    assertThat(losses.path("unresolved").asInt()).isOne();
    assertThat(losses.path("predictedLgd").asDouble()).isCloseTo(0.2, within(1e-12));
    assertThat(losses.path("realisedLgd").asDouble())
        .isCloseTo(540_000.0 / (8 * 120_000 + 2 * 119_000), within(1e-12));
    double first = 40 * 0.1 * 120_000 * 0.2;
    double afterOnePayment = 120_000 * 1.005 - 120_000 * 0.005 / (1 - Math.pow(1.005, -120));
    assertThat(losses.at("/horizons/0/predicted").asDouble()).isCloseTo(first, within(0.01));
    assertThat(losses.at("/horizons/0/realised").asDouble()).isEqualTo(480_000);
    // Of the 32 loans left after February, 24 were followed into March.
    assertThat(losses.at("/horizons/1/predicted").asDouble())
        .isCloseTo(first + 40 * 0.9 * 0.1 * afterOnePayment * 0.2 * 24 / 32, within(0.01));
    assertThat(losses.at("/horizons/1/realised").asDouble())
        .isCloseTo(540_000 + 0.2 * 119_000, within(0.01));
    assertThat(List.of(verdict(report, "lgd"), verdict(report, "loss"))).containsOnly("fail");
    assertThat(api.get("/validations/" + report.path("id").asString() + "/report").text())
        .containsSubsequence(
            "10 resolved defaults lost 45.1%",
            "<details id=\"unjudged\"><summary>Too little data to judge: Calibration",
            "<section id=\"calibration\">",
            "</details>");
  }

  @Test
  void aFailedValidationFailsAControlAndAnApprovedRunKeepsWhatItWasJudgedBy() {
    String model = model();
    String book = book();
    String run =
        SmallBook.url(
            api.run(
                "/reserves",
                "{'model': '%s', 'dataset': '%s', 'severity': {'fixed': 0.2}}"
                    .formatted(model, book)));
    assertThat(control(run).path("status").asString()).isEqualTo("not-run");

    String failed = validate(model, book, "'severity': {'fixed': 0.2}").path("id").asString();
    // A later one on other loans does not speak for these.
    validate(model, book(), "'severity': {'fixed': 0.45}");

    assertThat(control(run).path("status").asString()).isEqualTo("fail");
    assertThat(api.get(run).ok().path("rankedWarnings").findValuesAsString("code"))
        .contains(CONTROL);
    api.post(run + "/approval", "{'waivers': [{'code': '" + CONTROL + "', 'reason': 'Overlay'}]}")
        .ok();
    validate(model, book, "'severity': {'fixed': 0.45}");
    assertThat(control(run).path("status").asString()).isEqualTo("fail");
    Pack pack = Pack.of(api.bytes(run + "/evidence"));
    assertThat(pack.text("validation-" + model + "-1.json")).contains(failed);
    assertThat(pack.text("validation-" + model + "-1.html"))
        .contains("Verdict: fail", "lost 45.1%, against an LGD of 20.0%");

    String again = SmallBook.url(api.run(run + "/rerun", "{}"));
    assertThat(control(again).path("status").asString())
        .as("after one that could not tell")
        .isEqualTo("fail");
  }

  @Test
  void aSplitFitsTheLgdWithoutTheDefaultsThatItTests() {
    String book = book();
    String model =
        api.train("{'dataset': '" + book + "', 'family': 'empirical', 'scheme': 'termination'}")
            .path("model")
            .asString();

    JsonNode losses = validate(model, book, "'split': {'cutoff': '2024-02'}").path("losses");

    assertThat(losses.path("severityInSample").asBoolean()).isFalse();
    assertThat(losses.path("predictedLgd").asDouble()).isCloseTo(0.5, within(1e-9));
    assertThat(losses.path("realisedLgd").asDouble()).isCloseTo(30.0 / 119, within(1e-9));
  }

  @Test
  void theBanksTenLossesRejectTheReferenceLgdAndItsEconomyFailsNothing() {
    String bank = Api.fresh("bank");
    api.result(
        api.upload(
            "/macro/imports?wait=60&economy=" + bank, List.of(SharedData.file("bank/macro.csv"))));
    api.result(
        api.upload(
            "/datasets/" + bank + "/imports?wait=120", List.of(SharedData.file("bank/tapes.zip"))));
    String model =
        api.train("{'dataset': '%s', 'economy': '%s'}".formatted(bank, bank))
            .path("model")
            .asString();

    JsonNode borrowed = validate(model, bank, "'severity': {'model': 'reference'}");
    JsonNode later =
        validate(model, bank, "'split': {'cutoff': '2024-01'}, 'against': 'reference'");

    for (JsonNode r :
        List.of(
            borrowed,
            later,
            validate(model, bank, "'split': {'folds': 5}"),
            validate(model, bank, "'from': '2023-01'"),
            validate("demo/1", "demo", "'split': {'folds': 3}"),
            api.run("/validations", "{'model': 'demo/1', 'dataset': 'demo'}"))) {
      System.out.println(
          "RATES " + r.path("summary") + r.path("losses") + r.path("warnings").size());
      for (JsonNode s : r.path("sections"))
        if (s.path("name").asString().matches("lgd|loss|drift|comparison"))
          System.out.println(
              "RATES   " + s.path("verdict") + s.path("summary") + s.at("/checks/0/pValue"));
    } // TMP
    System.out.println(
        "RATES "
            + api.run("/reserves", "{'model': '%s', 'dataset': '%s'}".formatted(model, bank))
                .path("allowance")); // TMP
    assertThat(borrowed.at("/losses/realisedLgd").asDouble())
        .isCloseTo(799_986.39 / 2_262_480.38, within(1e-6));
    assertThat(verdict(borrowed, "lgd")).isEqualTo("fail");
    assertThat(later.path("against").asString()).startsWith("reference/");
    assertThat(later.at("/comparison/overall/loans").asInt())
        .isEqualTo(later.path("loans").asInt());
    assertThat(Api.where(later.path("drift"), "name", "unemployment").path("psi").asDouble())
        .isGreaterThan(1);
    assertThat(verdict(later, "drift")).isEqualTo("watch");
  }
}
