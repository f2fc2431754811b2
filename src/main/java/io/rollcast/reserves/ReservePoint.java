package io.rollcast.reserves;

import io.rollcast.engine.warning.ReserveMessage;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run, as a point in a time series. */
public record ReservePoint(
    UUID id,
    String url,
    @Nullable String dataset,
    String asOf,
    String model,
    int version,
    String method,
    double balance,
    double allowance,
    @Nullable String note,
    Instant createdAt,
    @Schema(
            description = STATUS,
            allowableValues = {DRAFT, BOOKED, SUPERSEDED})
        String status,
    @Schema(description = SIMULATED) boolean simulated,
    @Schema(description = "Who asked for the run") String createdBy,
    @Schema(description = "Null for a draft") @Nullable Approval approval) {
  public static final String DRAFT = "draft";
  public static final String BOOKED = "booked";
  public static final String SUPERSEDED = "superseded";

  public static final String STATUS =
      "A run is a draft until it is approved, and then booked until another supersedes it";
  public static final String SIMULATED =
      "Whether the loans, a model, a severity or the economy is simulated, as the demo's are";
  public static final String SIMULATED_NOTICE = ReserveMessage.SIMULATED.say();

  /** Who booked a run, when and why. */
  public record Approval(
      String approvedBy,
      Instant approvedAt,
      @Nullable String reason,
      @Schema(description = "The run that was booked for the month until then")
          @Nullable UUID supersedes,
      @Schema(description = "The run that has since taken its place; that one's approval says why")
          @Nullable UUID supersededBy) {}
}
