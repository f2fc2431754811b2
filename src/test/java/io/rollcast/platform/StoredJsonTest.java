package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class StoredJsonTest {
  record Pin(String economy, int macroRevision) {}

  record Misspelt(int macroRevison) {}

  private static final Pin PIN = new Pin("base", 1);

  @Test
  void aMergeReplacesFields() {
    assertThat(StoredJson.merge(PIN, Map.of("macroRevision", 2), Pin.class))
        .isEqualTo(new Pin("base", 2));
    assertThat(StoredJson.merge(Map.of("macroRevision", 2), PIN, Pin.class)).isEqualTo(PIN);
  }

  @Test
  void aMergeRefusesAKeyThatIsNoComponentOnEitherSide() {
    for (Object other : new Object[] {Map.of("macroRevison", 2), new Misspelt(2)}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> StoredJson.merge(PIN, other, Pin.class))
          .withMessage("Pin has no [macroRevison]");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> StoredJson.merge(other, PIN, Pin.class));
    }
  }
}
