package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The lists and previews that the close is built on. */
class ConsoleRoutesTest {
  private static final String TAPE =
      """
      loan_id,month,dpd,balance,rate,term,loan_age,score,Branch,exit
      =A,2024-01,0,100000,6,360,12,700,North,
      b1,2024-01,60,250000,6,360,12,619,North,
      B2,2024-01,0,50000,6,360,12,620,South,
      gone,2024-01,0,0,6,360,12,700,South,prepaid
      blank,2024-01,,70000,6,360,12,700,South,
      """;

  private final Api api = TestService.api();

  @Test
  void aPreviewCanListWhatItWouldRefuseWithTheRowsAsWritten() {
    String tape = "Ref 9,month,status,Memo\n007,2024-01,Blue," + "x".repeat(500) + "\n";
    api.upload("/datasets/none/preview", tape).problem(422, "missing-column");

    JsonNode preview = api.upload("/datasets/none/preview?questions=list", tape).ok();

    assertThat(preview.path("questions").findValuesAsString("setting"))
        .containsExactly("columns.loanId", "statusCodes");
    assertThat(preview.at("/questions/0/doubt").asString())
        .contains("has no loan id column")
        .doesNotContain("mapping");
    assertThat(preview.path("rows")).isEmpty();
    assertThat(preview.at("/files/0/columns")).hasSize(4);
    assertThat(Api.texts(preview.at("/samples/0/rows/0")))
        .startsWith("007", "2024-01", "Blue")
        .allMatch(cell -> cell.length() < 70);
  }

  @Test
  void segmentsAreThoseThatAReserveMeasures() {
    String dataset = api.dataset(TAPE);

    for (String by : List.of("Branch", "creditScore", "state")) {
      JsonNode measured =
          api.run("/reserves", "{'dataset': '" + dataset + "', 'groupBy': ['" + by + "']}")
              .path("segments");
      assertThat(api.get("/datasets/" + dataset + "/segments?by=" + by).ok().path("items"))
          .hasSize(measured.size())
          .zipSatisfy(
              measured,
              (listed, line) -> {
                assertThat(listed.path("value")).isEqualTo(line.path("segment").path(by));
                assertThat(listed.path("loans")).isEqualTo(line.path("loans"));
                assertThat(listed.path("balance")).isEqualTo(line.path("balance"));
              });
    }
    assertThat(
            api.get("/datasets/" + dataset + "/segments?by=Branch")
                .ok()
                .at("/items/0/balance")
                .asDouble())
        .isEqualTo(350_000);
    assertThat(api.get("/datasets/" + dataset + "/segments?by=absent").status()).isEqualTo(422);
  }

  @Test
  void aRunsLoansAreRankedFilteredAndPaged() {
    JsonNode run =
        api.run(
            "/reserves",
            "{'dataset': '"
                + api.dataset(TAPE)
                + "', 'pools': [{'name': '-N', 'filter': {'Branch': {'in': ['North']}}}, {'name':"
                + " 'Rest'}]}");
    String path = "/reserves/" + run.path("id").asString() + "/loan-allowances";

    JsonNode loans = api.get(path).ok().path("items");

    assertThat(loans.valueStream().map(loan -> loan.path("allowance").asDouble()).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(loans.valueStream().mapToDouble(loan -> loan.path("allowance").asDouble()).sum())
        .isCloseTo(run.path("allowance").asDouble(), within(1e-6));
    assertThat(Api.where(loans, "loanId", "blank").path("excluded").asString()).contains("status");
    assertThat(api.get(path + "?pool=-N").ok().findValuesAsString("loanId"))
        .containsExactly("b1", "=A");
    assertThat(api.get(path + "?search=B").ok().path("total").asInt()).isEqualTo(3);
    assertThat(api.get(path + "?loanId=b").ok().path("items")).isEmpty();
    assertThat(api.get(path + "?size=1&page=1").ok().at("/items/0")).isEqualTo(loans.get(1));
    assertThat(api.get(path + "?size=10000&page=2").status()).isEqualTo(422);
  }

  @Test
  void versionsAndJobsNameTheirDataset() {
    String dataset = api.dataset("loan_id,month,dpd\nA,2024-01,0\nA,2024-02,30\nA,2024-03,0\n");
    String model =
        api.train("{'dataset': '" + dataset + "', 'family': 'empirical', 'note': 'Mine'}")
            .path("model")
            .asString();

    assertThat(api.get("/model-versions?dataset=" + dataset).ok().path("items"))
        .singleElement()
        .satisfies(
            version -> {
              assertThat(version.path("model").asString()).isEqualTo(model);
              assertThat(version.path("note").asString()).isEqualTo("Mine");
            });
    assertThat(api.get("/jobs?search=" + dataset).ok().path("total").asInt()).isEqualTo(2);
    assertThat(api.get("/jobs?search=TRAIN%20" + dataset).ok().path("items"))
        .singleElement()
        .satisfies(
            job -> {
              assertThat(Api.texts(job.path("datasets"))).containsExactly(dataset);
              assertThat(Api.texts(job.path("models"))).contains(model);
            });
    assertThat(api.get("/jobs?search=%25").ok().path("items")).isEmpty();
  }

  @Test
  void aJobIsFoundByItsScenarioTheReferenceAndTheWordLgd() {
    String dataset = api.dataset(TAPE);
    String request = "{'dataset': '" + dataset + "', 'months': 1, 'model': ";
    api.run("/projections", request + "'reference', 'scenario': 'demo-bust'}");
    api.run("/projections", request + "'demo'}");

    for (String word : List.of("Reference", "demo-bust")) {
      JsonNode found = api.get("/jobs?search=" + dataset + "%20" + word).ok().path("items");
      assertThat(found).hasSize(1);
      assertThat(Api.texts(found.at("/0/scenarios"))).containsExactly("demo-bust");
      assertThat(found.at("/0/usesReference").asBoolean()).isTrue();
    }
    assertThat(api.get("/jobs?search=LGD%20demo").ok().findValuesAsString("kind"))
        .contains("severity");
  }

  @Test
  void onlyAVersionThatLearntFromAWithdrawnImportIsMarked() {
    String dataset = api.dataset("loan_id,month,dpd\nA,2024-01,0\nA,2024-02,30\n");
    String imports = "/datasets/" + dataset + "/imports";
    String specification = "{'dataset': '" + dataset + "', 'family': 'empirical'}";
    api.train(specification);
    api.result(api.upload(imports + "?wait=60", "loan_id,month,dpd\nA,2024-03,0\n"));
    api.train(specification);
    api.result(api.delete(imports + "/2?wait=60"));
    api.train(specification);
    api.result(api.upload(imports + "?wait=60&replace=true", "loan_id,month,dpd\nA,2024-03,30\n"));

    assertThat(api.get("/model-versions?dataset=" + dataset).ok().findValuesAsString("withdrawn"))
        .containsExactly("false", "true", "false");
  }

  @Test
  void aMonthBetweenQuartersIsRefusedWithTheOneToGive() {
    String dataset = Api.fresh("quarters");
    api.result(
        api.upload(
            "/datasets/" + dataset + "/imports?wait=60",
            Api.Part.file(
                "tape.csv", "loan_id,month,dpd\nA,2024-03,0\nA,2024-06,30\nA,2024-09,0\n"),
            Api.Part.mapping("{\"step\": \"quarter\"}")));
    JsonNode model =
        api.train("{'dataset': '" + dataset + "', 'family': 'empirical'}").path("model");

    Map.of("2024-04", "2024-06", "2023-12", "2024-03", "2024-12", "2024-09")
        .forEach(
            (given, wanted) ->
                assertThat(
                        api.post(
                                "/validations",
                                "{'model': %s, 'dataset': '%s', 'split': {'cutoff': '%s'}}"
                                    .formatted(model, dataset, given))
                            .problem(422, "month-outside-dataset"))
                    .endsWith("such as " + wanted + "."));
  }
}
