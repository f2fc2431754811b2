package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.warning.Kind;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.web.problem.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RemediesTest {
  private static JsonNode json(Object value) {
    return JsonMapper.shared().valueToTree(value);
  }

  @Test
  void eachStepNamesTheOptionThatDoesIt() {
    assertThat(Remedies.toDo(json(Map.of("steps", Kind.STRESS_LOWERS_LOSS.guidance().steps()))))
        .containsExactly(
            "To do, with --model on reserve or score, or in a pool: Choose the reference model or"
                + " one blended with it.",
            "To do, in --assumptions: Check the forecast period and the long-run economy. If it"
                + " remains, cover the stress with a Q factor and record why.");
  }

  @Test
  void productsToAnswerJoinTheSavedMapping() {
    assertThat(
            Remedies.classes(List.of("110"), json(Map.of("classCodes", Map.of("ZX", "vehicle")))))
        .containsSubsequence("mapping:", "  classCodes:", "    ZX: vehicle")
        .last()
        .asString()
        .startsWith("    \"110\":      # first-lien, junior-lien");
  }

  @Test
  void anotherReleasesRemedyIsSaidPlainly() {
    assertThat(Remedies.toDo(json(Map.of("remedy", "In Tape, look."))))
        .containsExactly("To do: In Tape, look.");
    assertThat(
            Remedies.toDo(
                JsonMapper.shared()
                    .readTree("{\"steps\": [{\"place\": \"new\", \"action\": \"Look.\"}]}")))
        .containsExactly("To do: Look.");
  }

  @Test
  void aUsersWordsDoNotChooseTheRemedy() {
    BadRow row = new BadRow("cut short /macro/imports.csv", 3, "Balance", "'x' is no number.", "");

    assertThat(Remedies.explain(new Failure(json(Problem.of(row)))))
        .contains("--skip-bad-rows")
        .doesNotContain("Export the file again", "--macro");
  }
}
