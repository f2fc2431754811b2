package io.rollcast.manual;

import static io.rollcast.manual.Markdown.code;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.TestService;
import io.rollcast.apps.cli.Commands;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.warning.Guidance;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Weight;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Each page of docs/reference has a written opening, and then what its source now says. */
class ReferencePagesTest {
  private static final String MARK =
      "[//]: # (The rest is generated: see docs/development.md. Edit its source, not this page.)\n";

  @Test
  void theApi() throws IOException {
    assertCurrent("api", ContractPage.of(TestService.api().get("/v3/api-docs").ok()));
  }

  @Test
  void theSettings() throws IOException {
    assertCurrent("settings", SettingsPage.of());
  }

  @Test
  void theWarnings() throws IOException {
    Markdown page = new Markdown().heading(2, "Codes");
    for (Kind kind : Stream.of(Kind.values()).sorted(Comparator.comparing(Kind::code)).toList()) {
      Guidance guidance = kind.guidance();
      page.heading(3, code(kind.code()))
          .block(
              "**%s.** Weight: %s.%s"
                  .formatted(
                      guidance.title(),
                      guidance.weight().name().toLowerCase(Locale.ROOT),
                      Check.ofCode(kind.code()) == null
                          ? ""
                          : " It is also a [control](controls.md#" + kind.code() + ")."))
          .block(guidance.each() + " " + guidance.meaning())
          .block(
              guidance.steps().stream()
                  .map(step -> "- " + step.action())
                  .collect(Collectors.joining("\n")));
    }
    assertThat(assertCurrent("warnings", page))
        .contains(
            "at least " + Words.number(100 * Weight.FAULT.material) + "%",
            "at least " + Words.number(100 * Weight.ASSUMPTION.material) + "%",
            "more than " + Weight.USUAL_LAG_MONTHS + " months");
  }

  @Test
  void theControls() throws IOException {
    Markdown page = new Markdown();
    for (Check.Subject subject : Check.Subject.values()) {
      page.heading(2, "Kind: " + subject.key());
      for (Check check : Check.values()) {
        if (check.subject() == subject) {
          page.heading(3, code(check.code()))
              .block("**" + check.title() + ".** " + Javadoc.of(check))
              .block(
                  "- Value: %s.\n- Usual threshold: %s.\n- [What to do if it fails](warnings.md#%s)."
                      .formatted(check.measure(), Words.number(check.threshold()), check.code()));
        }
      }
    }
    assertCurrent("controls", page);
  }

  @Test
  void theCommands() throws IOException {
    String overview = help("--help");
    Markdown page = new Markdown().block("```text\n" + overview + "\n```");
    List<String> names =
        Pattern.compile("(?m)^  ([a-z]+) ")
            .matcher(overview.substring(overview.indexOf("Commands:")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(names).contains("reserve", "completion");
    for (String name : names) {
      page.heading(2, code(name)).block("```text\n" + help("help", name) + "\n```");
    }
    assertCurrent("commands", page);
  }

  private static String help(String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    var around = new Commands.Surroundings(SpringApplication::new, Map.of(), out, out, false);
    assertThat(Commands.run(around, arguments)).isZero();
    return text.toString().lines().map(String::stripTrailing).collect(Collectors.joining("\n"));
  }

  @Test
  void theViews() throws IOException {
    Markdown page = new Markdown();
    TestService.bean(JdbcClient.class)
        .sql(
            """
            select relname, obj_description(c.oid, 'pg_class') as about, attnum, attname,
                   format_type(atttypid, null) as type, col_description(c.oid, attnum) as meaning
            from pg_class c join pg_attribute on attrelid = c.oid
            where relnamespace = 'rollcast_results'::regnamespace order by c.oid, attnum
            """)
        .query(
            row -> {
              if (row.getInt("attnum") == 1) {
                page.heading(2, code(row.getString("relname")))
                    .block(row.getString("about"))
                    .table("Column", "Type", "Meaning");
              }
              page.row(
                  code(row.getString("attname")), row.getString("type"), row.getString("meaning"));
            });
    assertCurrent("sql", page);
  }

  /** Returns the written opening. */
  private static String assertCurrent(String name, Markdown generated) throws IOException {
    Path file = Path.of("docs/reference", name + ".md");
    String stored = Files.readString(file).replace("\r\n", "\n");
    String opening = stored.substring(0, stored.indexOf(MARK));
    String current = opening + MARK + generated;
    if (Boolean.getBoolean("rollcast.write-contract")) {
      Files.writeString(file, current);
    } else {
      assertThat(stored.equals(current))
          .as(
              "%s is current. To rewrite it: mvn test -Dtest=ReferencePagesTest"
                  + " -Drollcast.write-contract",
              file)
          .isTrue();
    }
    return opening;
  }
}
