package io.rollcast.access;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A key, without its secret. */
record ApiKey(
    String name,
    String role,
    @Schema(description = "Null for the usual limit") @Nullable Integer requestsPerMinute,
    String createdBy,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant revokedAt) {

  @Schema(name = "KeyRequest")
  record Request(
      @Schema(description = "Stands for the holder in the audit log") @Nullable String name,
      @Schema(allowableValues = {"scorer", "reader", "modeller", "admin"}) @Nullable String role,
      @Schema(description = "Never, by default") @Nullable Integer expiresInDays,
      @Schema(description = "rollcast.limits.requests-per-minute by default")
          @Nullable Integer requestsPerMinute) {}

  @Schema(name = "IssuedKey")
  record Issued(
      String name,
      String role,
      @Schema(description = "Shown only this once") String key,
      @Nullable Instant expiresAt) {}
}
