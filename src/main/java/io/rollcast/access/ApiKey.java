package io.rollcast.access;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key, without its secret. */
record ApiKey(
    String name,
    String role,
    @Schema(description = "Null for the usual limit") @Nullable Integer requestsPerMinute,
    @Schema(description = "The datasets that it may use; null for all")
        @Nullable List<String> datasets,
    @Schema(description = "The models that it may use; null for all") @Nullable List<String> models,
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
          @Nullable Integer requestsPerMinute,
      @Schema(
              description =
                  "The only datasets and count tables that it may use, up to 1,000; all by default,"
                      + " and none if empty")
          @Nullable List<String> datasets,
      @Schema(
              description =
                  "The same for models and severity models. Every key may use the built-in"
                      + " reference")
          @Nullable List<String> models) {}

  @Schema(name = "IssuedKey")
  record Issued(
      String name,
      String role,
      @Schema(description = "Shown only this once") String key,
      @Nullable Instant expiresAt) {}
}
