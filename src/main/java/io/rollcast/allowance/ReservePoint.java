package io.rollcast.allowance;

import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.platform.web.LaterColumn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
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
    @Schema(allowableValues = {DRAFT, BOOKED, SUPERSEDED}) String status,
    boolean simulated,
    String createdBy,
    @Nullable Approval approval) {
  public static final String DRAFT = "draft";
  public static final String BOOKED = "booked";
  public static final String SUPERSEDED = "superseded";

  public static final String SIMULATED_NOTICE = ReserveMessage.SIMULATED.say().text();

  /** False for a draft. */
  public boolean approvedAfter(Instant moment) {
    return approval != null && approval.approvedAt().isAfter(moment);
  }

  /** Who booked a run, when and why. */
  public record Approval(
      String approvedBy,
      Instant approvedAt,
      @Nullable String reason,
      @Nullable UUID supersedes,
      @Nullable UUID supersededBy,
      @LaterColumn List<Waiver> waivers) {}
}
