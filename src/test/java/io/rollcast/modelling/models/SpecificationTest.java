package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SpecificationTest {
  private final Api api = TestService.api();

  private long observations(String fields) {
    return api.train("{'dataset': 'demo', 'family': 'empirical', " + fields + "}")
        .path("observations")
        .asLong();
  }

  private long counted(String query) {
    return api.get("/datasets/demo/transitions" + query)
        .ok()
        .path("counts")
        .valueStream()
        .mapToLong(row -> (long) Api.sum(row))
        .sum();
  }

  private double heldOutLoss(JsonNode version) {
    return api.run("/validations", "{'model': " + version.path("model") + ", 'dataset': 'demo'}")
        .at("/states/0/logLoss")
        .asDouble();
  }

  @Test
  void theWindowFilterAndSampleChooseTheRows() {
    long all = counted("");

    assertThat(
            observations(
                "'from': '2008-01', 'to': '2012-12', 'excludePeriods': [{'from': '2010-01', 'to':"
                    + " '2010-06'}]"))
        .isEqualTo(counted("?from=2008-01&to=2012-12") - counted("?from=2010-01&to=2010-06"));
    assertThat(
            observations("'filter': {'creditScore': {'max': 699}}")
                + observations("'filter': {'creditScore': {'min': 700}}"))
        .isEqualTo(all);
    assertThat(
            (double)
                    observations(
                        "'filter': {'propertyState': {'in': ['CA', 'OH']}, 'termMonths': {'in':"
                            + " [240, 360]}}")
                / (double) all)
        .isCloseTo(0.25, within(0.03));
    assertThat((double) observations("'sample': 0.3") / (double) all).isCloseTo(0.3, within(0.03));
    assertThat(observations("'sample': 0.3"))
        .isEqualTo(observations("'sample': 0.3, 'seed': 1"))
        .isNotEqualTo(observations("'sample': 0.3, 'seed': 2"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'preset': 'yang'",
        "'preset': 'cecl-five'",
        "'preset': 'wesseling'",
        "'scheme': 'termination'",
        "'scheme': 'days-past-due', 'partialBands': true",
        "'buckets': [{'name': 'OK', 'fromDays': 0}, {'name': 'LATE', 'fromDays': 30}],"
            + " 'defaultAtMonths': 3",
        "'prior': {'model': 'demo'}"
      })
  void everySpecificationTrainsAgainScoresProjectsAndValidates(String fields) {
    JsonNode version = api.train("{'dataset': 'demo', 'sample': 0.2, " + fields + "}");
    String model = "'model': " + version.path("model");

    assertThat(api.train(version.path("specification").toString()).path("equations"))
        .isEqualTo(version.path("equations"));
    JsonNode score =
        api.post(
                "/score",
                "{"
                    + model
                    + ", 'horizonMonths': 12, 'explain': true, 'loans': [{'month': '2019-12',"
                    + " 'state': 'D30'}]}")
            .ok()
            .at("/results/0");
    assertThat(Api.sum(score.at("/horizon/distribution"))).isCloseTo(1, within(1e-12));
    JsonNode months =
        api.run("/projections", "{" + model + ", 'dataset': 'demo', 'months': 6}").path("months");
    assertThat(Api.sum(months.at("/6/loans")))
        .isCloseTo(Api.sum(months.at("/0/loans")), within(1e-8));
    assertThat(months.at("/6").has("interest"))
        .isEqualTo(!fields.contains("wesseling") && !fields.contains("days-past-due"));
    assertThat(heldOutLoss(version)).isBetween(0.05, 0.2);
    assertThat(
            api.post("/matrix", "{" + model + "}")
                .ok()
                .path("standardErrors")
                .valueStream()
                .mapToDouble(Api::sum)
                .sum())
        .isPositive();
  }

  @Test
  void everyCovariateCanBeTrainedOnAndProjected() {
    List<String> names =
        api.get("/covariates")
            .ok()
            .path("items")
            .valueStream()
            .map(each -> each.path("name").asString())
            .toList();

    JsonNode version =
        api.train(
            "{'dataset': 'demo', 'sample': 0.2, 'covariates': ['"
                + String.join("', '", names)
                + "']}");

    assertThat(version.path("converged").asBoolean()).isTrue();
    assertThat(Api.texts(version.path("warnings")))
        .noneMatch(warning -> warning.contains("is unknown in"));
    JsonNode months =
        api.run(
                "/projections",
                "{'model': "
                    + version.path("model")
                    + ", 'dataset': 'demo', 'months': 24, 'scenario': 'demo-bust'}")
            .path("months");
    assertThat(Api.sum(months.at("/24/loans")))
        .isCloseTo(Api.sum(months.at("/0/loans")), within(1e-8));
  }

  @Test
  void yangsWeightsGiveEachLoanOneVote() {
    StringBuilder tape =
        new StringBuilder("loan_id,month,months_delinquent\nshort,2020-01,0\nshort,2020-02,1\n");
    IntStream.rangeClosed(1, 10)
        .forEach(month -> tape.append(String.format(Locale.ROOT, "long,2020-%02d,0\n", month)));

    JsonNode version =
        api.train(
            "{'dataset': '"
                + api.dataset(tape.toString())
                + "', 'covariates': [], 'weights': 'inverse-months-in-state'}");

    assertThat(version.at("/equations/0/coefficients/0/estimate").asDouble())
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void aSmallLenderGainsFromAPriorAndATightOneReturnsItsSource() {
    String small = "{'dataset': 'demo', 'sample': 0.03";
    JsonNode agency =
        api.train(
            "{'dataset': 'demo', 'filter': {'propertyState': {'in': ['CA', 'OH', 'NY', 'GA']}}}");
    String prior = ", 'prior': {'model': " + agency.path("model");

    assertThat(heldOutLoss(api.train(small + prior + "}}")))
        .isLessThan(heldOutLoss(api.train(small + "}")));
    JsonNode tight = api.train(small + prior + ", 'spread': 0.0001}}");
    assertThat(tight.at("/specification/prior/model").asString()).endsWith("/1");
    for (int i = 0; i < agency.at("/equations/0/coefficients").size(); i++) {
      String estimate = "/equations/0/coefficients/" + i + "/estimate";
      assertThat(tight.at(estimate).asDouble())
          .isCloseTo(agency.at(estimate).asDouble(), within(1e-4));
    }
    api.post(
            "/validations",
            "{'model': " + tight.path("model") + ", 'dataset': 'demo', 'split': {}}")
        .problem(422, "not-held-out");
  }

  /**
   * Under flat priors on the log-odds the posterior is Dirichlet, whose log-odds have known
   * moments.
   */
  @Test
  void thePolyaGammaPosteriorMatchesTheExactOne() {
    StringBuilder tape = new StringBuilder("loan_id,month,months_delinquent,exit\n");
    for (int loan = 0; loan < 17; loan++) {
      tape.append(
          loan
              + ",2020-01,0,\n"
              + loan
              + ",2020-02,"
              + (loan < 2 ? "0,prepaid\n" : loan < 7 ? "1,\n" : "0,\n"));
    }

    JsonNode coefficients =
        api.train(
                "{'dataset': '"
                    + api.dataset(tape.toString())
                    + "', 'covariates': [], 'estimator': 'polya-gamma', 'draws': 20000}")
            .at("/equations/0/coefficients");

    int[] events = {2, 5};
    for (int k = 0; k < events.length; k++) {
      assertThat(coefficients.get(k).path("estimate").asDouble())
          .isCloseTo(Gamma.digamma(events[k]) - Gamma.digamma(10), within(0.04));
      assertThat(coefficients.get(k).path("standardError").asDouble())
          .isCloseTo(
              Math.sqrt(Gamma.trigamma(events[k]) + Gamma.trigamma(10)), withinPercentage(4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'covariates': ['spline(currentLtv)']                      | invalid-term       | spline(name, 4)
          'covariates': ['spline(currentLtv, 40)']                  | invalid-term       | 2 to 12
          'covariates': ['log(purpose)']                            | invalid-term       | not a number
          'covariates': ['dti:dti']                                 | invalid-term       | twice
          'covariates': ['dti:']                                    | invalid-term       | joined by
          'covariatesByState': {'DEFAULT': []}                      | unknown-state      | absorbs
          'shape': 'auto', 'penalty': 'none'                        | inapplicable-field | chooses the penalty
          'scheme': 'payment', 'moves': 'adjacent'                  | inapplicable-field | Adjacent
          'scheme': 'days-past-due', 'defaultAtMonths': 3           | inapplicable-field | defaultAtMonths
          'buckets': [{'name': 'LATE', 'fromDays': 30}]             | invalid-states     | start at 0
          'filter': {'dti': {}}                                     | invalid-value      | min and max
          'weights': 'purpose'                                      | invalid-value      | not a number
          'weights': 'balance', 'standardErrors': 'model'           | inapplicable-field | weighted
          'prior': {'model': 'demo'}, 'defaultAtMonths': 3          | invalid-prior      | states
          'prior': {'model': 'demo'}, 'covariates': []              | inapplicable-field | prior
          'sample': 20                                              | invalid-value      | sample
          """)
  void aFaultyFieldIsRefusedAtOnce(String fields, String code, String cause) {
    assertThat(
            api.post("/models/x/versions", "{'dataset': 'demo', " + fields + "}")
                .problem(422, code))
        .contains(cause);
  }
}
