package io.rollcast.admin.access;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request to change something. */
record AuditEntry(
    long id,
    Instant at,
    String who,
    String role,
    String credential,
    String action,
    String method,
    String path,
    @Nullable String requestId,
    @Nullable Integer status,
    @Nullable UUID jobId,
    @Nullable String jobStatus,
    @Nullable String resultUrl,
    @Nullable String detail) {}
