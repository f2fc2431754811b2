package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.TestService;
import io.rollcast.admin.views.ViewFigures;
import io.rollcast.engine.Words;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.warnings.RankedAnswers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Holds the present code to what each release promised. */
class CompatibilityTest {
  private static final String RELEASES = "io.rollcast.compatibility.Release#all";

  /** Words for people, which a later release may improve. */
  private static final Set<String> WORDING = Set.of("warnings", "rankedWarnings", "detail");

  @BeforeAll
  static void recordARelease(@TempDir Path scratch) throws IOException {
    String version = System.getProperty("rollcast.write-release");
    if (version != null) {
      Release.write(version, scratch);
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theContractBreaksNoCaller(Release release) throws IOException {
    assertThat(
            ContractBreaks.between(
                ContractBreaks.read(Files.readString(release.contract())),
                ContractBreaks.read(Files.readString(Path.of("openapi/rollcast.yaml")))))
        .isEmpty();
  }

  /** Flyway would refuse every database that has run the old text. */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void noReleasedMigrationHasChanged(Release release) throws IOException {
    assertThat(Release.presentMigrations()).containsAll(Files.readAllLines(release.migrations()));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsDatabaseOpensAndAnswersTheSame(Release release) throws IOException {
    List<String> database = TestService.newDatabase();
    Command.run("restore", release.backup(), database).succeeded();
    try (ConfigurableApplicationContext instance = TestService.another(database)) {
      Api api = TestService.api(instance);
      Release.Call[] calls =
          StoredJson.read(Files.readString(release.answers()), Release.Call[].class);
      assertThat(calls).hasSizeGreaterThan(10);
      for (Release.Call call : calls) {
        JsonNode answer = call.askAgain(api);
        assertSame(call.path() + " " + Objects.toString(call.body(), ""), call.answer(), answer);
        if (answer.has("rankedWarnings")) {
          RankedAnswers.assertRanked(answer);
        }
      }
      JsonNode stored = api.get("/reserves").ok().at("/items/0");
      assertThat(stored.path("status").asString()).isEqualTo("draft");
      assertThat(RankedAnswers.assertRanked(api.get(stored.path("url").asString()).ok()))
          .isNotEmpty();
      assertViewed(
          new ViewFigures(api, instance.getBean(JdbcClient.class)), stored.path("url").asString());
      assertThat(
              api.post(stored.path("url").asString() + "/approval", "{}")
                  .ok()
                  .path("status")
                  .asString())
          .isEqualTo("booked");
      assertThat(api.get(stored.path("url").asString() + "/memo").text())
          .contains("The allowance is " + Words.dollars(stored.path("allowance").asDouble()));
      assertThat(api.bytes(stored.path("url").asString() + "/evidence")).isNotEmpty();
      assertThat(
              api.run(
                      "/models/empirical/versions",
                      "{'dataset': 'simulated', 'family': 'empirical'}")
                  .path("version")
                  .asInt())
          .isEqualTo(2);

      JsonNode extended =
          api.result(
              api.upload(
                  "/datasets/simulated/imports?wait=60",
                  "loanId,month,dpd,balance\nNEW,2020-01,0,100\n"));
      assertThat(extended.at("/quality/inferredExits/count").asInt(-1))
          .as("an agency's loans are not missing from a lender's tape")
          .isZero();
      assertThat(extended.at("/reconciliation/missing"))
          .isEqualTo(extended.at("/reconciliation/opening"));
    }
  }

  private static void assertViewed(ViewFigures views, String run) {
    await().atMost(Duration.ofMinutes(1)).until(() -> views.rows("pending").isEmpty());
    String projection = views.api().get("/projections").ok().at("/items/0/url").asString();
    views.tieRun(run);
    views.tieProjection(projection);
    views.tieRolls("simulated");
    assertThat(views.api().get(projection + "/loans").text())
        .contains(",0.0000")
        .doesNotContainPattern("[0-9]E-[0-9]");
  }

  /** Fields may have been added. Vector and plain arithmetic differ in rounding. */
  static void assertSame(String at, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.forEachEntry(
          (name, value) -> {
            if (!WORDING.contains(name)) {
              assertSame(at + "/" + name, value, now.path(name));
            }
          });
    } else if (then.isArray()) {
      assertThat(now.size()).as(at).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertSame(at + "/" + i, then.path(i), now.path(i));
      }
    } else if (then.isNumber() && now.isNumber()) {
      assertThat(now.asDouble())
          .as(at)
          .isCloseTo(then.asDouble(), within(1e-12 + 1e-10 * Math.abs(then.asDouble())));
    } else {
      assertThat(now.toString()).as(at).isEqualTo(then.toString());
    }
  }
}
