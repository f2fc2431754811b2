package io.rollcast.allowance.booking;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whether the booked allowances were enough, as far as can be told yet. */
public record ReserveBacktest(
    String dataset, int datasetRevision, String through, List<Warning> warnings, List<Outcome> runs)
    implements Tabular {

  /** One booked run, and what became of the loans that were on the book then. */
  @Schema(name = "ReserveOutcome")
  public record Outcome(
      UUID reserve,
      String asOf,
      boolean simulated,
      int monthsSince,
      double allowance,
      double expectedToDate,
      double netChargeOffs,
      @Nullable Double actualOverExpected,
      @Nullable Double allowanceUsed,
      double balanceLeft,
      double otherNetChargeOffs) {}

  @Override
  public List<?> table() {
    return runs;
  }
}
