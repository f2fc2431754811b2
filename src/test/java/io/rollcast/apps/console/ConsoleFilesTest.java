package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.platform.jobs.Jobs;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What can be checked without a browser. */
class ConsoleFilesTest {
  private final Api api = TestService.api();

  @Test
  void theConsoleHasAStrictPolicyAndSwaggerUiNone() {
    Api.Reply home = api.get("/");

    assertThat(home.text()).contains("/console/main.js").doesNotContain("http");
    assertThat(home.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "script-src 'self'")
        .doesNotContain("unsafe");
    assertThat(
            Pattern.compile("(?:src|href)=\"(/[^\"]+\\.(?:js|css|svg))\"")
                .matcher(home.text())
                .results()
                .map(found -> api.get(found.group(1)).status()))
        .isNotEmpty()
        .containsOnly(200);
    assertThat(api.get("/swagger-ui/index.html").headers().firstValue("Content-Security-Policy"))
        .isEmpty();
  }

  @Test
  void theReportGivesItsVerdictsAndLineageWithoutScripts() {
    JsonNode validation = api.get("/validations/" + Jobs.idFor("demo-validation")).ok();

    Api.Reply report = api.get("/validations/" + validation.path("id").asString() + "/report");

    assertThat(report.headers().firstValue("Content-Type")).contains("text/html;charset=UTF-8");
    String markup = report.text().substring(0, report.text().indexOf("<script"));
    String text = org.springframework.web.util.HtmlUtils.htmlUnescape(markup);
    assertThat(validation.path("sections"))
        .isNotEmpty()
        .allSatisfy(section -> assertThat(text).contains(section.path("summary").asString()));
    assertThat(text).contains("demo, revision 1 (simulated)", "champion to version 1");
    assertThat(markup).doesNotContain(" src=", "url(", "href=\"/", "href=\"http");
  }

  @Test
  void anAbsentReportIsAProblem() {
    api.get("/validations/" + UUID.randomUUID() + "/report", "Accept", "text/html")
        .problem(404, "validation-not-found");
  }

  @Test
  void aUsersNoteStaysTextInTheReport() {
    String dataset =
        api.dataset("loan_id,month,dpd\nA,2024-01,0\nA,2024-02,30\nA,2024-03,0\nA,2024-04,0\n");
    String model =
        api.train(
                "{'dataset': '"
                    + dataset
                    + "', 'family': 'empirical', 'note': '</script><i>&{{id}}'}")
            .path("model")
            .asString();
    JsonNode validation =
        api.run("/validations", "{'model': '" + model + "', 'dataset': '" + dataset + "'}");

    String page = api.get("/validations/" + validation.path("id").asString() + "/report").text();

    assertThat(page)
        .contains("<dd>&lt;/script&gt;&lt;i&gt;&amp;{{id}}</dd>")
        .doesNotContain("</script><i>");
  }

  @Test
  void aColumnCanBeReadAsAnyFieldThatAMappingTakes() {
    String fields = api.get("/console/lib/fields.js").text();

    assertThat(Target.ALL)
        .allSatisfy(target -> assertThat(fields).contains(" " + target.key() + ": ['"));
  }
}
