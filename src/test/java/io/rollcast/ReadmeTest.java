package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReadmeTest {
  @Test
  void theFirstCurlGivesTheAnswerShown() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    Matcher example =
        Pattern.compile("(?s)/score [^\\n]*? -d '(.*?)'.*?```json(.*?)```").matcher(readme);
    assertThat(example.find()).isTrue();

    JsonNode answer = TestService.api().post("/score", example.group(1)).ok();
    assertThat(answer.asObject().remove("rankedWarnings")).isNotEmpty();

    Comparator<JsonNode> toFourPlaces =
        (a, b) ->
            ((a.isNumber() && b.isNumber())
                    ? Math.abs(a.asDouble() - b.asDouble()) <= 5e-5
                    : a.equals(b))
                ? 0
                : 1;
    assertThat(answer.equals(toFourPlaces, JsonMapper.shared().readTree(example.group(2))))
        .as(answer.toString())
        .isTrue();
  }
}
