package io.rollcast.platform.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** What holds of every answer that has ranked warnings. */
public final class RankedAnswers {
  private RankedAnswers() {}

  /** Each warning is in one entry of a known kind. Gives the entries by code, in order. */
  public static Map<String, JsonNode> assertRanked(JsonNode answer) {
    assertThat(answer.path("rankedWarnings").isArray()).isTrue();
    Map<String, JsonNode> byCode = new LinkedHashMap<>();
    answer
        .path("rankedWarnings")
        .forEach(entry -> byCode.put(entry.path("code").asString(), entry));
    assertThat(byCode).doesNotContainKey("other");
    JsonNode warnings =
        answer.has("fit") && !answer.has("warnings")
            ? answer.at("/fit/warnings")
            : answer.path("warnings");
    assertThat(byCode.values().stream().flatMap(entry -> entry.path("details").valueStream()))
        .containsExactlyInAnyOrderElementsOf(warnings.valueStream().toList());
    return byCode;
  }
}
