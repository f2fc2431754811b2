package io.rollcast.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionSynchronizationUtils;

class PointersTest {
  private int stored = 1;
  private boolean away;
  private final List<Integer> loaded = new ArrayList<>();
  private final Pointers<String> pointers =
      new Pointers<>(
          name -> stored,
          (name, target) -> {
            if (away) {
              throw new IllegalStateException(new SQLException("Connection refused", "08001"));
            }
            loaded.add(target);
          });

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNameKeepsItsTargetUntilTheNewOneIsInMemory(boolean movedHere) {
    assertThat(pointers.get("default")).isEqualTo(1);
    stored = 2;
    if (movedHere) {
      TransactionSynchronizationManager.initSynchronization();
      pointers.forgetOnCommit("default");
      TransactionSynchronizationUtils.triggerAfterCommit();
      TransactionSynchronizationManager.clearSynchronization();
    }
    away = true;
    pointers.refresh();
    assertThat(pointers.get("default")).isEqualTo(1);

    away = false;
    pointers.refresh();
    assertThat(loaded).containsExactly(2);
    assertThat(pointers.get("default")).isEqualTo(2);
  }
}
