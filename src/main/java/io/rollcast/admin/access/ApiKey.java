package io.rollcast.admin.access;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key, without its secret. */
record ApiKey(
    String name,
    String role,
    @Nullable Integer requestsPerMinute,
    @Nullable List<String> datasets,
    @Nullable List<String> models,
    String createdBy,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant revokedAt) {

  @Schema(name = "KeyRequest")
  record Request(
      @Nullable String name,
      @Schema(allowableValues = {"scorer", "reader", "modeller", "admin"}) @Nullable String role,
      @Nullable Integer expiresInDays,
      @Nullable Integer requestsPerMinute,
      @Nullable List<String> datasets,
      @Nullable List<String> models) {}

  @Schema(name = "IssuedKey")
  record Issued(String name, String role, String key, @Nullable Instant expiresAt) {}
}
