package io.rollcast.forecasting.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ScoringTest {
  private static final String LOAN =
      "'month': '2019-12', 'creditScore': 700, 'dti': 35, 'originalBalance': 200000, 'originalLtv':"
          + " 80, 'interestRate': 4.5, 'termMonths': 360, 'propertyState': 'OH', 'modified': false,"
          + " 'everDelinquent': false";

  private final Api api = TestService.api();

  private JsonNode score(String loan) {
    return api.post("/score", "{'model': 'demo', 'horizonMonths': 12, 'loans': [{" + loan + "}]}")
        .ok()
        .at("/results/0");
  }

  @Test
  void whatCanBeDerivedIsDerived() {
    JsonNode dated = score(LOAN + ", 'state': 'D30', 'firstPaymentMonth': '2018-01'");

    assertThat(dated.path("warnings")).isEmpty();
    assertThat(score(LOAN + ", 'monthsDelinquent': 1, 'loanAge': 24")).isEqualTo(dated);
    assertThat(score(LOAN + ", 'daysPastDue': 59, 'originationMonth': '2017-11'")).isEqualTo(dated);
  }

  @Test
  void assumptionsAreStated() {
    JsonNode reply =
        api.post(
                "/score",
                "{'model': 'demo', 'loans': [{'month': '2024-06', 'state': 'CURRENT',"
                    + " 'creditScore': 400, 'propertyState': 'pr'}]}")
            .ok();

    assertThat(Api.texts(reply.path("warnings"))).singleElement().asString().contains("simulated");
    assertThat(String.join("\n", Api.texts(reply.at("/results/0/warnings"))))
        .contains(
            "dti is unknown",
            "everDelinquent was not given",
            "creditScore is outside its training range",
            "The hpi series ends in 2019-12",
            "the nation's was used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'state': 'CURRENT'                                            | missing-field      | month
          'month': '2019-12'                                            | missing-field      | monthsDelinquent
          'month': '13/2019', 'state': 'CURRENT'                        | invalid-month      | 2017-06
          'month': '2019-12', 'state': 'LATE'                           | unknown-state      | D30
          'month': '2019-12', 'state': 'D30', 'monthsDelinquent': 3     | conflicting-status | 3 months
          'month': '2019-12', 'monthsDelinquent': -1                    | invalid-value      | monthsDelinquent
          'month': '2019-12', 'state': 'D30', 'originalLtv': 0.8        | wrong-unit         | 80
          'month': '2019-12', 'state': 'D30', 'currentLtv': 1.1         | wrong-unit         | 110
          'month': '2019-12', 'state': 'D30', 'interestRate': 0.0625    | wrong-unit         | 6.25
          'month': '2019-12', 'state': 'D30', 'creditScore': 9999       | invalid-value      | creditScore
          'month': '2019-12', 'state': 'D30', 'balance': 'NaN'          | invalid-value      | balance
          'month': '2019-12', 'state': 'D30', 'balance': 1e999          | invalid-value      | balance
          'month': '2019-12', 'state': 'D30', 'originationMonth': '2021-01' | invalid-value  | before the loan was made
          """)
  void aBadLoanGetsAnErrorInItsPlace(String loan, String code, String cause) {
    String good = "{'month': '2019-12', 'state': 'CURRENT'}";
    JsonNode results =
        api.post(
                "/score",
                "{'model': 'demo', 'loans': ["
                    + good
                    + ", {'loanId': 'bad', "
                    + loan
                    + "}, "
                    + good
                    + "]}")
            .ok()
            .path("results");

    assertThat(results.at("/1/loanId").asString()).isEqualTo("bad");
    assertThat(results.at("/1/error/code").asString()).isEqualTo(code);
    assertThat(results.at("/1/error/detail").asString()).contains(cause);
    assertThat(results.get(2)).isEqualTo(results.get(0));
    assertThat(Api.sum(results.at("/0/nextMonth"))).isCloseTo(1, within(1e-12));
  }

  @Test
  void thousandsOfExtremeLoansKeepTheirOrderAndScoreAsTheyDoAlone() {
    Random random = new Random(1);
    List<String> loans =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "'loanId': 'L%d', 'month': '%d-06', 'monthsDelinquent': %d, 'balance': %s,"
                            + " 'interestRate': %d, 'currentLtv': %d, 'loanAge': %d, 'termMonths':"
                            + " %d",
                        i,
                        1990 + random.nextInt(60),
                        random.nextInt(9),
                        Math.pow(10, 13 * random.nextDouble()),
                        random.nextInt(101),
                        2 + random.nextInt(990),
                        random.nextInt(500),
                        1 + random.nextInt(480)))
            .toList();

    JsonNode results =
        api.post(
                "/score",
                "{'model': 'demo', 'horizonMonths': 12, 'loans': [{"
                    + String.join("}, {", loans)
                    + "}]}")
            .ok()
            .path("results");

    for (int i = 0; i < loans.size(); i++) {
      assertThat(results.get(i).path("loanId").asString()).isEqualTo("L" + i);
      assertThat(Api.sum(results.get(i).at("/horizon/distribution"))).isCloseTo(1, within(1e-12));
    }
    IntStream.of(0, 255, 256, 2999)
        .forEach(i -> assertThat(results.get(i)).isEqualTo(score(loans.get(i))));
  }

  @Test
  void storedLoansAreScoredAtTheirLastRecord() {
    String dataset =
        api.dataset(
            """
            loan_id,month,months_delinquent,exit
            007,2019-10,0,
            007,2019-11,1,
            paid,2019-10,0,prepaid
            sold,2019-10,0,sold
            """);

    JsonNode results =
        api.post(
                "/score",
                "{'model': 'demo', 'dataset': '"
                    + dataset
                    + "', 'loanIds': ['007', '7', 'paid', 'sold']}")
            .ok()
            .path("results");

    assertThat(results.at("/0/state").asString()).isEqualTo("D30");
    assertThat(results.at("/1/error/code").asString()).isEqualTo("loan-not-found");
    assertThat(results.at("/2/nextMonth/PREPAID").asDouble()).isEqualTo(1);
    assertThat(results.at("/3/error/code").asString()).isEqualTo("left-the-book");
  }
}
