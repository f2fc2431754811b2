package io.rollcast.engine.control;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.engine.warning.Weight;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ControlsTest {

  private static Controls tied(Map<String, Double> thresholds, @Nullable Double ledger) {
    Controls controls = new Controls(thresholds);
    Ledger.control(controls, "2024-12", 4_000_000.4, ledger);
    return controls;
  }

  @Test
  void everyControlHasItsOwnCodeAndItsFailureAlwaysNeedsAction() {
    assertThat(Stream.of(Check.values()).map(Check::code)).doesNotHaveDuplicates();
    assertThat(Check.values())
        .allMatch(check -> check.warning().guidance().weight() == Weight.ALWAYS);
  }

  @Test
  void aDifferenceBeyondRoundingFailsUnlessThePolicyAllowsIt() {
    assertThat(tied(Map.of(), 4_000_000.0).list().get(0).status()).isEqualTo("pass");
    assertThat(tied(Map.of(), null).list().get(0).status()).isEqualTo("not-run");
    assertThat(tied(Map.of("ledger-difference", 10.0), 4_000_005.0).warnings()).isEmpty();

    Controls failed = tied(Map.of(), 4_000_005.0);
    assertThat(failed.list().get(0))
        .extracting(Control::status, Control::value, Control::threshold, Control::balance)
        .containsExactly("fail", 4.6, 0.5, 4.6);
    assertThat(failed.warnings().get(0).text()).isEqualTo(failed.list().get(0).detail());
  }
}
