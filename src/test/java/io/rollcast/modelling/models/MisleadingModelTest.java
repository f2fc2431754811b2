package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** Models that fit well and would still give a wrong projection. */
@ExtendWith(AsService.class)
class MisleadingModelTest {
  private static final String EVENT_ROWS =
      """
      loan_id,month,exit
      A,2020-03,
      A,2020-06,default
      B,2020-03,
      B,2020-06,
      """;

  private final Api api = TestService.api();

  private JsonNode onDemo(String fields) {
    return api.train("{'dataset': 'demo', " + fields + "}");
  }

  private JsonNode project(JsonNode version) {
    return api.run(
        "/projections",
        "{'model': "
            + version.path("model")
            + ", 'dataset': 'demo', 'asOf': '2008-06', 'months': 60}");
  }

  private static List<String> warnings(JsonNode result) {
    return Api.texts(result.path("warnings"));
  }

  private String eventRows(String step) {
    String name = Api.fresh("events");
    api.result(
        api.upload(
            "/datasets/" + name + "/imports?wait=60",
            Api.Part.file("tape.csv", EVENT_ROWS),
            Api.Part.mapping("{\"eventRows\": true, \"step\": \"" + step + "\"}")));
    return name;
  }

  /** With everDelinquent among its covariates, the coarse model gives under a third as many. */
  @Test
  void aCoarseSchemeDoesNotLoseMostDefaults() {
    String defaults = "/months/60/loans/DEFAULT";
    JsonNode coarse = project(onDemo("'scheme': 'termination'"));

    double full = project(api.get("/models/demo/versions/1").ok()).at(defaults).asDouble();
    assertThat(coarse.at(defaults).asDouble() / full).isBetween(0.6, 1.2);
    assertThat(warnings(coarse)).noneMatch(warning -> warning.contains("cannot be followed"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'preset': 'wesseling'",
        "'scheme': 'termination', 'covariates': ['everDelinquent']"
      })
  void arrearsThatAProjectionCannotFollowAreWarnedOf(String fields) {
    JsonNode version = onDemo("'sample': 0.2, " + fields);

    for (JsonNode result :
        List.of(
            version,
            project(version),
            api.post("/matrix", "{'model': " + version.path("model") + "}").ok())) {
      assertThat(warnings(result))
          .anyMatch(warning -> warning.contains("defaults may be far too low"));
    }
  }

  @Test
  void adjacentMovesAreRefusedWhereNoLoanCouldDefault() {
    String quarterly = "{'dataset': '" + eventRows("quarter") + "', 'covariates': [], ";
    assertThat(
            api.post("/models/x/versions", quarterly + "'moves': 'adjacent'}")
                .problem(422, "inapplicable-field"))
        .contains("quarterly");
    assertThat(
            api.train(quarterly + "'preset': 'cecl-five'}")
                .at("/equations/0/outcomes/DEFAULT")
                .asInt())
        .isEqualTo(1);

    String monthly = "{'dataset': '" + eventRows("month") + "', 'moves': 'adjacent', 'family': ";
    for (String family : List.of("'empirical'}", "'multinomial-logit'}")) {
      assertThat(
              api.post("/models/x/versions?wait=60", monthly + family)
                  .failure("inapplicable-field")
                  .path("detail")
                  .asString())
          .contains("none would ever reach DEFAULT");
    }
  }

  @Test
  void trainingSaysWhatWillBiasAProjection() {
    String start =
        "{'dataset': '"
            + api.dataset(
                """
                loan_id,month,months_delinquent,exit,unemployment
                A,2020-01,0,,4
                A,2020-02,1,,5
                A,2020-03,1,prepaid,6
                B,2020-01,0,,4
                B,2020-02,0,,5
                """)
            + "', 'covariates': ['unemployment'], ";

    assertThat(String.join("\n", warnings(api.train(start + "'preset': 'yang'}"))))
        .contains(
            "count 1 payoff and 0 defaults",
            "favours short-lived loans",
            "unemployment is the dataset's attribute");
    assertThat(warnings(api.train(start + "'pooled': true}")))
        .anyMatch(warning -> warning.contains("cannot tell the live states apart"));
  }

  @Test
  void aFilterValueThatSelectsNothingIsNamed() {
    String start = "'family': 'empirical', 'filter': ";

    assertThat(
            warnings(
                onDemo(
                    start
                        + "{'creditScore': {'min': 700}, 'propertyState': {'in': ['ca', 'OH']}}")))
        .containsOnlyOnce("No loan has these values of the filter on 'propertyState': 'ca'.");
    for (String filter :
        List.of("{'modified': {'in': ['N']}}", "{'creditScore': {'in': ['good']}}")) {
      assertThat(
              api.post("/models/x/versions", "{'dataset': 'demo', " + start + filter + "}")
                  .problem(422, "invalid-value"))
          .contains("The filter on");
    }
  }

  @Test
  void crossedCategoriesAreCountedBeforeTheyAreBuilt() {
    StringBuilder tape = new StringBuilder("loan_id,month,months_delinquent,a,b,c\n");
    for (int loan = 0; loan < 100; loan++) {
      String levels = (",L" + loan).repeat(3) + "\n";
      tape.append(loan + ",2020-01,0" + levels).append(loan + ",2020-02," + loan % 2 + levels);
    }

    assertThat(
            api.post(
                    "/models/x/versions?wait=60",
                    "{'dataset': '" + api.dataset(tape.toString()) + "', 'covariates': ['a:b:c']}")
                .failure("limit-exceeded")
                .path("detail")
                .asString())
        .contains("970,300 coefficients");
  }

  @Test
  void aFitThatDidNotConvergeBecomesChampionOnlyByHand() {
    ModelRegistry registry = TestService.bean(ModelRegistry.class);
    LoadedModel demo = registry.resolve("demo/1");
    EquationReport stalled =
        EquationReport.of(
            demo.model().scheme(),
            "CURRENT",
            new long[] {1, 1},
            "CURRENT",
            new EquationReport.Quality(-1, 1, false, 100, null),
            List.of());
    TrainedModel trained =
        new TrainedModel(demo.model(), List.of(stalled), null, Map.of(), List.of());
    String model = Api.fresh("stalled");
    new TransactionTemplate(TestService.bean(PlatformTransactionManager.class))
        .executeWithoutResult(
            status ->
                registry.add(
                    model,
                    number ->
                        ModelVersion.of(
                            model,
                            number,
                            demo.description().specification(),
                            demo.description().provenance(),
                            trained,
                            List.of()),
                    demo.model(),
                    null,
                    List.of()));
    String byName = "{'model': '" + model + "'}";

    api.post("/matrix", byName).problem(404, "alias-not-found");
    api.run(
        "/models/" + model + "/versions",
        "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}");
    assertThat(api.post("/matrix", byName).ok().path("version").asInt()).isEqualTo(2);
    api.put("/models/" + model + "/aliases/champion", "{'version': 1}").ok();
    assertThat(warnings(api.post("/matrix", byName).ok()))
        .contains("This version's fit did not converge.");
  }
}
