package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ConventionsTest {
  private final Api api = TestService.api();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'model': 'demo', 'loan': []}                         | 400 | unknown-field      | 'loan' is not a field
          {'model': 'demo', 'loans': [{'fico': 700}]}           | 400 | unknown-field      | 'loans[0].fico' is not a field
          {'model': 'demo', 'loans': [null]}                    | 400 | invalid-json-value | must not be null
          {'model': 'demo', 'loans': {}}                        | 400 | invalid-json-value | 'loans' must be a list
          {'model': 'demo', 'loans': [], 'horizonMonths': 1.5}  | 400 | invalid-json-value | must be a whole number
          {'model': 'demo', 'loans': [], 'horizonMonths': 1e99} | 400 | invalid-json-value | must be a whole number
          {'model': 'demo', 'model': 'other'}                   | 400 | malformed-json     | Duplicate
          {'model': 'demo',                                     | 400 | malformed-json     | line 1
          null                                                  | 400 | missing-body       | JSON object
          {'loans': []}                                         | 422 | missing-field      | model is required
          {'model': 'demo', 'loans': [], 'horizonMonths': 721}  | 422 | limit-exceeded     | rollcast.limits.horizon-months
          {'model': 'demo', 'loans': [], 'horizonMonths': 0}    | 422 | invalid-value      | 1 or more
          {'model': 'demo'}                                     | 422 | invalid-portfolio  | either loans
          {'model': 'a b', 'loans': []}                         | 422 | invalid-name       | 'a b'
          {'model': 'absent', 'loans': []}                      | 404 | model-not-found    | no model named absent
          {'model': 'demo/99', 'loans': []}                     | 404 | version-not-found  | no 99
          {'model': 'demo@absent', 'loans': []}                 | 404 | alias-not-found    | has no absent
          {'model': 'demo', 'loans': [], 'macroRevision': 99}   | 404 | revision-not-found | no 99
          {'model': 'demo', 'loans': [], 'economy': 'absent'}   | 404 | economy-not-found  | absent
          """)
  void badJsonIsRefusedWithItsCause(String body, int status, String code, String cause) {
    assertThat(api.post("/score", body).problem(status, code))
        .contains(cause)
        .doesNotContain("io.rollcast", "java.");
  }

  @Test
  void badRequestsAreProblems() {
    api.get("/nowhere").problem(404, "not-found");
    api.get("/score").problem(405, "method-not-allowed");
    api.get("/jobs/7").problem(400, "invalid-parameter");
    api.get("/jobs?size=0").problem(400, "invalid-parameter");
    api.get("/datasets/demo", "Accept", "text/csv").problem(406, "not-acceptable");
    assertThat(
            api.get("/datasets/demo/transitions?defaultAtMonth=3")
                .problem(400, "unknown-parameter"))
        .contains("defaultAtMonths");
    assertThat(api.upload("/score", "{}").problem(415, "unsupported-media-type"))
        .contains("Content-Type: application/json");
    api.send(
            "POST",
            "/datasets/x/imports",
            BodyPublishers.ofString("junk"),
            "Content-Type",
            "multipart/form-data")
        .problem(400, "malformed-request");
  }

  @Test
  void oversizedInputIsRefusedByTheLimitsName() {
    byte[] body =
        ("{\"loans\": [" + "{},".repeat(1_500_000) + "{}]}").getBytes(StandardCharsets.UTF_8);
    assertThat(
            api.send(
                    "POST",
                    "/score",
                    BodyPublishers.ofByteArray(body),
                    "Content-Type",
                    "application/json")
                .problem(413, "too-large"))
        .contains("body-size");
    assertThat(
            api.send(
                    "POST",
                    "/score",
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)),
                    "Content-Type",
                    "application/json")
                .problem(413, "too-large"))
        .contains("body-size");
    assertThat(
            api.upload("/datasets/x/imports", new Api.Part("file", "big.csv", new byte[65 << 20]))
                .problem(413, "too-large"))
        .contains("upload-size");
    assertThat(
            api.post("/score", "{'model': 'demo', 'loans': [" + "{},".repeat(50_000) + "{}]}")
                .problem(422, "limit-exceeded"))
        .contains("loans-per-call");
    api.post(
            "/score",
            "{'loans': [{'attributes': {'a': " + "[".repeat(100) + "]".repeat(100) + "}}]}")
        .problem(400, "limit-exceeded");
  }

  @Test
  void listsArePaged() {
    JsonNode all = api.get("/covariates").ok();
    JsonNode second = api.get("/covariates?page=1&size=5").ok();

    assertThat(second.path("total").asInt()).isEqualTo(all.path("items").size());
    assertThat(second.path("items").size()).isEqualTo(5);
    assertThat(second.at("/items/0")).isEqualTo(all.at("/items/5"));
  }

  @Test
  void tablesComeAsCsvWithFormulasDefused() {
    String csv =
        api.post(
                "/score",
                "{'model': 'demo', 'loans': [{'loanId': '=1+1', 'month': '2019-12', 'state':"
                    + " 'PREPAID'}]}",
                "Accept",
                "text/csv")
            .text();

    assertThat(csv.lines()).hasSize(2);
    assertThat(csv)
        .startsWith("loanId,month,state,warnings,nextMonth.PREPAID,")
        .contains("\n'=1+1,2019-12,PREPAID,[],1.0,0.0");
    assertThat(api.get("/models/demo/versions/1", "Accept", "text/csv").text())
        .startsWith("from,to,term,estimate,standardError")
        .contains("CURRENT,PREPAID,intercept,-");
  }
}
