package io.rollcast.forecasting.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CashFlowTest {
  private static final String NEW_POOL =
      "'loans': [{'month': '2020-01', 'state': 'CURRENT', 'balance': 100000000, 'interestRate': 8,"
          + " 'termMonths': 360, 'loanAge': 0}]";

  private final Api api = TestService.api();

  private JsonNode project(String curves, String fields) {
    return api.run(
            "/projections",
            "{'model': "
                + api.train("{'family': 'given-curves', " + curves + "}").path("model")
                + ", "
                + fields
                + "}")
        .path("months");
  }

  private static double total(JsonNode months, String pointer) {
    return months.valueStream().mapToDouble(month -> month.at(pointer).asDouble()).sum();
  }

  /** The Bond Market Association's Standard Formulas, sample cash flow B. */
  @Test
  void theStandardCaseComesOutToTheDollar() {
    JsonNode months = project("'psa': 150, 'sda': 100", NEW_POOL);

    assertThat(months.size()).isEqualTo(361);
    assertThat(months.at("/360/cumulativeDefaults/balance").asDouble())
        .isCloseTo(2_776_019, within(0.5));
    assertThat(months.at("/360/cumulativePrepayments/balance").asDouble())
        .isCloseTo(76_052_023, within(0.5));
    assertThat(months.at("/10/cpr").asDouble()).isCloseTo(0.03, within(1e-12));
    assertThat(months.at("/45/cdr").asDouble()).isCloseTo(0.006, within(1e-12));
    assertThat(months.at("/349/cdr").asDouble()).isZero();
  }

  @Test
  void interestPaidAndLostToPrepaymentMakeUpTheContracts() {
    double instalment = 1e8 / 150 / (1 - Math.pow(1 + 1 / 150.0, -360));

    JsonNode months = project("'cpr': 0.1", NEW_POOL);

    assertThat(total(months, "/interest") + total(months, "/interestLostToPrepayment"))
        .isCloseTo(360 * instalment - 1e8, within(0.01));
    assertThat(total(months, "/scheduledPrincipal") + total(months, "/newPrepayments/balance"))
        .isCloseTo(1e8, within(0.01));
    assertThat(total(months, "/newPrepayments/loans") + total(months, "/maturedLoans"))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aMultiplierScalesItsMoveInItsMonthsOnly() {
    JsonNode months =
        project(
            "'cpr': 0.1, 'cdr': 0.02",
            NEW_POOL
                + ", 'months': 4, 'multipliers': [{'to': 'DEFAULT', 'factor': 3, 'firstMonth':"
                + " '2020-03', 'lastMonth': '2020-04'}]");
    double tripled = 1 - Math.pow(1 - 3 * (1 - Math.pow(0.98, 1 / 12.0)), 12);

    assertThat(
            IntStream.rangeClosed(1, 4)
                .mapToDouble(step -> months.get(step).path("cdr").asDouble())
                .toArray())
        .containsExactly(new double[] {0.02, tripled, tripled, 0.02}, within(1e-12));
    assertThat(months.at("/2/cpr").asDouble()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void loansSumToSegmentsAndSegmentsToTheTotal() {
    JsonNode result =
        api.run(
            "/projections",
            "{'model': 'demo', 'dataset': 'demo', 'months': 12, 'groupBy': ['purpose',"
                + " 'band(currentLtv, 50, 75)']}");
    double defaulted = result.at("/months/12/cumulativeDefaults/balance").asDouble();
    List<List<String>> table =
        api.get(result.path("loansUrl").asString())
            .text()
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    int column = table.get(0).indexOf("defaultedBalance");

    assertThat(
            result
                .path("segments")
                .valueStream()
                .limit(3)
                .map(each -> each.at("/segment/currentLtv").asString()))
        .containsExactly("under 50", "50 to under 75", "75 and over");
    assertThat(total(result.path("segments"), "/months/12/cumulativeDefaults/balance"))
        .isCloseTo(defaulted, within(1e-4));
    assertThat(table).hasSize(1 + (int) Api.sum(result.at("/months/0/loans")));
    assertThat(table.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(column))).sum())
        .isCloseTo(defaulted, within(1e-4));
  }

  @Test
  void intervalsAreAsWideAsTheDeltaMethodSays() {
    String loan = "{'month': '2019-12', 'state': 'CURRENT', 'creditScore': 640}";
    double error =
        api.post("/matrix", "{'model': 'demo', 'horizonMonths': 12, 'loan': " + loan + "}")
            .ok()
            .at("/horizon/standardErrors/1/0")
            .asDouble();

    JsonNode month =
        api.run(
                "/projections",
                "{'model': 'demo', 'months': 12, 'covariates': 'frozen', 'intervals': {'draws':"
                    + " 1000}, 'loans': ["
                    + loan
                    + "]}")
            .at("/months/12");

    assertThat(month.at("/loans/PREPAID").asDouble())
        .isBetween(
            month.at("/lower/loans/PREPAID").asDouble(),
            month.at("/upper/loans/PREPAID").asDouble());
    assertThat(
            month.at("/upper/loans/PREPAID").asDouble()
                - month.at("/lower/loans/PREPAID").asDouble())
        .isCloseTo(2 * 1.645 * error, withinPercentage(10));
  }

  @Test
  void curvesRefuseTheWrongUnitAndALoanWithNoAge() {
    api.post("/models/x/versions", "{'family': 'given-curves', 'cpr': 6}")
        .problem(422, "wrong-unit");
    api.post("/models/x/versions", "{'family': 'given-curves', 'psa': 1.5}")
        .problem(422, "wrong-unit");
    JsonNode model = api.train("{'family': 'given-curves', 'psa': 100}").path("model");

    assertThat(
            api.post(
                    "/score",
                    "{'model': " + model + ", 'loans': [{'month': '2020-01', 'state': 'ACTIVE'}]}")
                .ok()
                .at("/results/0/error/detail")
                .asString())
        .contains("no age");
  }
}
