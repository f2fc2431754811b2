package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual as the service serves it, and the console's links to it. */
class ManualTest {
  private final Api api = TestService.api();
  private final Map<String, Api.Reply> fetched = new HashMap<>();

  @Test
  void itHasItsTablesPicturesAndAPolicy() {
    Api.Reply page = api.get("/docs/reference/settings.md");

    assertThat(page.text()).contains("<table", "<title>Settings").doesNotContain("[//]");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "form-action 'self'");
    assertThat(api.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("form-action 'none'");
    assertThat(api.get("/docs/console.png").headers().firstValue("Content-Type"))
        .contains("image/png");
    assertThat(Stream.of("/docs/absent.md", "/docs/reference", "/docs/reference/"))
        .allSatisfy(path -> assertThat(api.get(path).status()).isEqualTo(404));
    assertThat(movedTo("/docs/")).isEqualTo("/docs/README.md");
  }

  /** The jar holds the manual alone, so a link to another file of the repository leads nowhere. */
  @Test
  void everyLinkLeadsToAPageAndHeading() {
    List<String> pages = new ArrayList<>(List.of("/README.md"));
    List<String> dead = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      String page = pages.get(i);
      for (String link : all("<(?:a|img) (?:href|src)=\"([^\":]+)\"", fetch(page).text())) {
        URI target = URI.create(page).resolve(link);
        if (!leadsSomewhere(target.toString())) {
          dead.add(page + ": " + link);
        } else if (target.getPath().endsWith(".md") && !pages.contains(target.getPath())) {
          pages.add(target.getPath());
        }
      }
    }
    assertThat(dead).isEmpty();
    assertThat(pages).contains("/docs/deployment.md", "/docs/reference/api.md");
  }

  @Test
  void aRetiredPageLeadsToTheOneThatReplacedIt() {
    assertThat(movedTo("/docs/access.md")).isEqualTo("/docs/running.md");
    assertThat(ConsoleFiles.RETIRED.keySet())
        .noneMatch(name -> Files.exists(Path.of("docs", name + ".md")))
        .allMatch(name -> leadsSomewhere(movedTo("/docs/" + name + ".md")));
  }

  @Test
  void everyPageOfTheConsoleHasHelpThatLeadsSomewhere() throws IOException {
    List<String> links = new ArrayList<>();
    List<String> headers = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/console"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".js")).toList()) {
        String script = Files.readString(file);
        links.addAll(all("'([a-z/-]+\\.md[^']*)'", script));
        // The first argument of page(), which may hold braces two deep.
        headers.addAll(
            all("\\bpage\\(\\s*(\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+}|\\S)", script));
      }
    }

    assertThat(headers)
        .hasSizeGreaterThan(20)
        .filteredOn(header -> !header.contains("help: "))
        .isEmpty();
    assertThat(links)
        .hasSizeGreaterThan(20)
        .filteredOn(link -> !leadsSomewhere("/docs/" + link))
        .isEmpty();
  }

  @Test
  void theSearchFindsAnEntryByItsNameAndAFieldByItsRow() {
    assertThat(found("Tape-Repeats").subList(0, 2))
        .containsExactlyInAnyOrder(
            "/docs/reference/controls.md#tape-repeats", "/docs/reference/warnings.md#tape-repeats");
    assertThat(found("POST /score")).startsWith("/docs/reference/api.md#post-score");
    assertThat(search("rollcast.limits.json-depth")).contains("32 · Levels of nesting");
    assertThat(found("the")).hasSize(30).allMatch(this::leadsSomewhere);
    assertThat(search("tape xylophone")).contains("No section has all of these words.");
  }

  @Test
  void aQueryStaysTextAndHasALimit() {
    assertThat(search("\"><b>%s&("))
        .contains("value=\"&quot;&gt;&lt;b&gt;%s&amp;(\"")
        .doesNotContain("<b>");
    assertThat(found("a ".repeat(50))).isNotEmpty();
    assertThat(List.of(search("a ".repeat(51)), search(" "), api.get("/docs/search").text()))
        .allSatisfy(page -> assertThat(page).contains("in up to 100 characters"));
  }

  private String search(String query) {
    return api.get("/docs/search?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8)).text();
  }

  private List<String> found(String query) {
    return all("<li><a href=\"([^\"]+)\"", search(query));
  }

  private String movedTo(String path) {
    return URI.create(api.get(path).headers().firstValue("Location").orElseThrow()).getPath();
  }

  /** A link to a retired page counts as dead: the redirect is for bookmarks. */
  private boolean leadsSomewhere(String address) {
    String[] parts = address.split("#", 2);
    Api.Reply reply = fetch(parts[0]);
    return (reply.status() == 200 || (reply.status() == 302 && !parts[0].endsWith(".md")))
        && (parts.length == 1 || reply.text().contains(" id=\"" + parts[1] + "\""));
  }

  private Api.Reply fetch(String path) {
    return fetched.computeIfAbsent(path, each -> api.get(each));
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
