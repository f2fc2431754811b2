package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.platform.jobs.Jobs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  void everyHelpLinkLeadsToAPageAndHeadingThatTheServiceServes() throws IOException {
    Set<String> links = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/console"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("'([a-z-]+\\.md(?:#[a-z-]+)?)'")
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> links.add(found.group(1)));
      }
    }

    assertThat(links)
        .hasSizeGreaterThan(15)
        .allSatisfy(
            link -> {
              String[] parts = link.split("#", 2);
              Api.Reply page = api.get("/docs/" + parts[0]);
              assertThat(page.headers().firstValue("Content-Type").orElseThrow())
                  .as(link)
                  .startsWith("text/html");
              assertThat(page.text())
                  .as(link)
                  .contains(parts.length == 1 ? "<h1" : "id=\"" + parts[1] + "\"");
            });
  }

  @Test
  void theManualHasItsTablesPicturesAndAPolicy() {
    Api.Reply page = api.get("/docs/glossary.md");

    assertThat(page.text()).contains("<table", "<title>Glossary");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'");
    assertThat(api.get("/README.md").text()).contains("src=\"docs/console.png\"");
    assertThat(api.get("/docs/console.png").headers().firstValue("Content-Type"))
        .contains("image/png");
    assertThat(api.get("/docs/absent.md").status()).isEqualTo(404);
  }

  @Test
  void aColumnCanBeReadAsAnyFieldThatAMappingTakes() {
    String fields = api.get("/console/lib/fields.js").text();

    assertThat(Target.ALL)
        .allSatisfy(target -> assertThat(fields).contains(" " + target.key() + ": ['"));
  }

  /** The jar holds the manual alone, so a link to another file of the repository leads nowhere. */
  @Test
  void everyLinkInTheServedManualLeadsSomewhere() {
    assertThat(api.get("/docs/").headers().firstValue("Location").orElseThrow())
        .endsWith("/docs/README.md");
    List<String> paths = new ArrayList<>(List.of("/README.md"));
    for (int i = 0; i < paths.size(); i++) {
      URI page = URI.create(paths.get(i));
      Api.Reply reply = api.get(paths.get(i));
      assertThat(reply.status()).as("%s", page).isIn(200, 302);
      if (paths.get(i).endsWith(".md")) {
        Pattern.compile("<(?:a|img) (?:href|src)=\"([^\"#:]+)[\"#]")
            .matcher(reply.text())
            .results()
            .map(link -> page.resolve(link.group(1)).getPath())
            .filter(path -> !paths.contains(path))
            .forEach(paths::add);
      }
    }
    assertThat(paths).contains("/docs/deployment.md", "/docs/states.svg");
  }
}
