package io.rollcast.reserves;

import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;

/** Why the allowance moved between two runs. */
record ReserveChange(
    UUID id,
    UUID from,
    UUID to,
    String openingAsOf,
    String closingAsOf,
    List<String> warnings,
    @Schema(description = "In the order applied; they sum to closing less opening")
        List<ChangeStep> attribution,
    RollForward rollForward)
    implements Tabular {

  /** One cause, and the allowance once it and those before it are applied. */
  record ChangeStep(String step, double amount, double allowance) {}

  /** opening - writeOffs + recoveries + provision = closing. */
  record RollForward(
      double opening, double writeOffs, double recoveries, double provision, double closing) {}

  @Override
  public List<?> table() {
    return attribution;
  }
}
