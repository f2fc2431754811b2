package io.rollcast.platform.warnings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.StoredJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StoredWarningsTest {
  record Part(Warning caveat) {}

  record Result(String name, List<Warning> warnings, Part part) {}

  /** No message has this wording, as if its own had been reworded or removed since. */
  private static final Warning BYGONE =
      new Warning(
          "In 'A': Gone since 2020-01.",
          Kind.SERIES_ENDS,
          "Gone since {month}.",
          List.of(List.of("2020-01")),
          List.of("A"),
          Size.departed(3, 10.5));

  private static final Result RESULT =
      new Result(
          "a",
          List.of(
              LoanMessage.NO_CAPS.say().ofLoans(2, 100),
              FileMessage.IN_CREDIT
                  .say("'\"{x}: 1'", Slot.rows(4, "row"), Slot.exposure(9))
                  .about("3 loans")),
          new Part(BYGONE));

  @Test
  void valuesComeBackWhereverInADocumentTheyStand() {
    String stored = StoredJson.write(RESULT);

    assertThat(StoredJson.read(stored, Result.class)).isEqualTo(RESULT);
    assertThat(StoredJson.read(stored.getBytes(StandardCharsets.UTF_8), Result.class))
        .isEqualTo(RESULT);
    assertThat(StoredJson.merge(RESULT, Map.of("name", "b"), Result.class))
        .isEqualTo(new Result("b", RESULT.warnings(), RESULT.part()));
  }

  @Test
  void theRestOfTheDocumentAndItsFingerprintAreThoseOfTheText() {
    record Text(String name, List<String> warnings, Map<String, String> part) {}
    Text text = new Text("a", Warning.texts(RESULT.warnings()), Map.of("caveat", BYGONE.text()));

    assertThat(StoredJson.JSON.writeValueAsString(RESULT)).isEqualTo(StoredJson.write(text));
    assertThat(StoredJson.write(RESULT)).endsWith(StoredJson.write(text).substring(1));
    assertThat(StoredJson.fingerprint(RESULT)).isEqualTo(StoredJson.fingerprint(text));
  }

  @Test
  void theStoredFormIsReadEvenIfItsKindIsNotKnown() {
    String stored =
        """
        {"warningValues": [{"text": "In 'A': Gone since 2020-01.", "kind": "series-ends",
           "template": "Gone since {month}.", "values": [["2020-01"]], "pools": ["A"],
           "size": {"loans": 3, "balance": 10.5, "departed": true}}],
         "caveat": "In 'A': Gone since 2020-01."}
        """;

    assertThat(StoredJson.read(stored, Part.class).caveat()).isEqualTo(BYGONE);
    Warning strange = StoredJson.read(stored.replace("series-ends", "later"), Part.class).caveat();
    assertThat(Ranker.of(List.of(strange), Book.UNKNOWN))
        .singleElement()
        .extracting(RankedWarning::level, RankedWarning::code, RankedWarning::details)
        .containsExactly("action", "other", List.of(BYGONE.text()));
  }

  @Test
  void textAloneIsReadAsAnEarlierReleasesButNeverByAccident() {
    String old = "{\"caveat\": \"Left out as bad: 12 rows. See /rejected.\"}";

    assertThat(StoredJson.read(old, Part.class).caveat())
        .extracting(Warning::kind, warning -> warning.size().rows())
        .containsExactly(Kind.ROWS_REJECTED, 12L);
    assertThatThrownBy(() -> StoredJson.JSON.readValue(old, Part.class))
        .hasMessageContaining("StoredJson.read");
  }
}
