package io.rollcast.forecasting.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.platform.StoredJson;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ProjectionTest {
  private static final List<String> STATES = StateScheme.delinquency().names();

  /** Yang (2017), "Mortgage Transition Model Based on Loan Performance Data", table 4. */
  private static final double[][] ONE_MONTH = {
    {1, 0, 0, 0, 0, 0, 0, 0, 0},
    {.012, .984, .004, 0, 0, 0, 0, 0, 0},
    {0, .369, .381, .250, 0, 0, 0, 0, 0},
    {0, 0, .230, .258, .512, 0, 0, 0, 0},
    {0, 0, 0, .185, .213, .602, 0, 0, 0},
    {0, 0, 0, 0, .137, .171, .692, 0, 0},
    {0, 0, 0, 0, 0, .118, .131, .751, 0},
    {0, 0, 0, 0, 0, 0, .112, .111, .777},
    {0, 0, 0, 0, 0, 0, 0, 0, 1}
  };

  /** Its table 6. */
  private static final double[][] SIX_MONTHS = {
    {1, 0, 0, 0, 0, 0, 0, 0, 0},
    {.069, .918, .008, .003, .002, 0, 0, 0, 0},
    {.032, .629, .034, .041, .054, .063, .065, .051, .031},
    {.007, .215, .037, .051, .077, .107, .132, .140, .234},
    {.001, .048, .018, .028, .048, .075, .113, .130, .539},
    {0, .006, .005, .009, .017, .032, .054, .076, .800},
    {0, 0, 0, .002, .004, .009, .019, .026, .938},
    {0, 0, 0, 0, .001, .002, .004, .006, .986},
    {0, 0, 0, 0, 0, 0, 0, 0, 1}
  };

  private final Api api = TestService.api();

  private String given(List<String> states, double[][] matrix) {
    return api.train(
            StoredJson.write(Map.of("family", "given-matrix", "states", states, "matrix", matrix)))
        .path("model")
        .asString();
  }

  @Test
  void yangsTableFourProjectsToTableSix() {
    String model = given(STATES, ONE_MONTH);
    for (int from = 0; from < STATES.size(); from++) {
      JsonNode projected =
          api.run(
                  "/projections",
                  "{'model': '"
                      + model
                      + "', 'months': 6, 'startDistribution': {'"
                      + STATES.get(from)
                      + "': 1}}")
              .at("/months/6/loans");
      JsonNode scored =
          api.post(
                  "/score",
                  "{'model': '"
                      + model
                      + "', 'horizonMonths': 6, 'loans': [{'month': '2017-06', 'state': '"
                      + STATES.get(from)
                      + "'}]}")
              .ok();
      for (int to = 0; to < STATES.size(); to++) {
        assertThat(projected.path(STATES.get(to)).asDouble())
            .isCloseTo(SIX_MONTHS[from][to], within(0.0015));
      }
      assertThat(scored.at("/results/0/horizon/distribution")).isEqualTo(projected);
    }
  }

  @Test
  void yangsTableFourGivesItsLifeAndDefaultProbability() {
    JsonNode current =
        api.post("/matrix", "{'model': '" + given(STATES, ONE_MONTH) + "'}")
            .ok()
            .at("/absorption/0");

    assertThat(current.path("expectedMonths").asDouble()).isCloseTo(77.282, within(0.0005));
    assertThat(current.at("/probabilities/DEFAULT").asDouble()).isCloseTo(0.090, within(0.0005));
  }

  /** 1,000 at 12% over 3 months: the instalment is 340.0221, leaving 669.9779 and then 336.6556. */
  @Test
  void aSmallLoanWorkedByHand() {
    String model =
        given(
            List.of("CURRENT", "D30", "PREPAID", "DEFAULT"),
            new double[][] {{.7, .2, .1, 0}, {.5, 0, 0, .5}, {0, 0, 1, 0}, {0, 0, 0, 1}});

    JsonNode months =
        api.run(
                "/projections",
                "{'model': '"
                    + model
                    + "', 'months': 4, 'loans': [{'month': '2020-01', 'state': 'CURRENT',"
                    + " 'balance': 1000, 'interestRate': 12, 'maturityMonth': '2020-04'}]}")
            .path("months");

    assertThat(months.at("/1/month").asString()).isEqualTo("2020-02");
    assertThat(months.at("/1/balance/CURRENT").asDouble()).isCloseTo(.7 * 669.9779, within(1e-3));
    assertThat(months.at("/1/balance/D30").asDouble()).isCloseTo(.2 * 1000, within(1e-9));
    assertThat(months.at("/1/balance/PREPAID").asDouble()).isCloseTo(.1 * 669.9779, within(1e-3));
    assertThat(months.at("/2/balance/CURRENT").asDouble())
        .isCloseTo((.49 + .1) * 336.6556, within(1e-3));
    assertThat(months.at("/2/balance/DEFAULT").asDouble()).isCloseTo(.1 * 1000, within(1e-9));
    assertThat(months.at("/3/loans/CURRENT").asDouble()).isZero();
    assertThat(months.at("/4/loans/DEFAULT").asDouble()).isCloseTo(.1 + .07 + .059, within(1e-12));
    assertThat(months.at("/4/loans/PREPAID").asDouble()).isCloseTo(1 - .229, within(1e-12));
  }

  @Test
  void everyLoanOnTheBookIsProjectedOrListed() {
    String dataset =
        api.censoredDataset(
            """
            loan_id,month,months_delinquent,balance,exit
            live,2020-02,1,100,
            paid,2020-01,0,0,prepaid
            sold,2020-02,0,50,sold
            late,2020-02,9,200,
            quiet,2020-01,0,400,
            blank,2020-02,,800,
            cured,2020-01,8,1600,
            cured,2020-02,0,1600,
            """);

    JsonNode result =
        api.run(
            "/projections",
            "{'model': '"
                + given(STATES, ONE_MONTH)
                + "', 'dataset': '"
                + dataset
                + "', 'months': 1}");

    assertThat(Api.sum(result.at("/months/0/balance"))).isEqualTo(1700);
    assertThat(
            result
                .path("excluded")
                .valueStream()
                .map(each -> each.at("/exampleLoans/0").asString() + " " + each.path("balance")))
        .containsExactlyInAnyOrder("late 200.0", "quiet 400.0", "blank 800.0");
  }

  @Test
  void countsAndBalancesAreConservedAndABustRaisesDefaults() {
    JsonNode calm =
        api.run("/projections", "{'model': 'demo', 'dataset': 'demo', 'months': 60}")
            .path("months");
    JsonNode bust =
        api.run(
                "/projections",
                "{'model': 'demo', 'dataset': 'demo', 'months': 60, 'scenario': 'demo-bust'}")
            .path("months");

    for (JsonNode month : bust) {
      assertThat(Api.sum(month.path("loans")))
          .isCloseTo(Api.sum(bust.at("/0/loans")), withinPercentage(1e-9));
      assertThat(
              Api.sum(month.path("balance"))
                  + month.path("cumulativeScheduledPrincipal").asDouble())
          .isCloseTo(Api.sum(bust.at("/0/balance")), withinPercentage(1e-9));
    }
    assertThat(bust.at("/60/loans/DEFAULT").asDouble())
        .isGreaterThan(2 * calm.at("/60/loans/DEFAULT").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'startDistribution': {'CURRENT': 1}                            | needs-loans
          'dataset': 'demo', 'loans': []                                 | invalid-portfolio
          'dataset': 'demo', 'asOf': '2030-01'                           | month-outside-dataset
          'dataset': 'demo', 'covariates': 'still'                       | invalid-value
          'loans': [{'month': '2019-12', 'state': 'D30', 'dti': 0.4}]    | wrong-unit
          'loans': [{'month': '2019-12', 'state': 'D30'}], 'asOf': '2019-11' | invalid-portfolio
          """)
  void whatIsWrongIsRefusedAtOnce(String portfolio, String code) {
    assertThat(
            api.post("/projections", "{'model': 'demo', 'months': 12, " + portfolio + "}")
                .problem(422, code))
        .isNotBlank();
  }
}
