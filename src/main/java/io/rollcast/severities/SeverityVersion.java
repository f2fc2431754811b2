package io.rollcast.severities;

import io.rollcast.engine.severity.SeverityFit;
import java.time.Instant;

/** An immutable severity model, with the account of its fit. */
public record SeverityVersion(
    String name,
    int version,
    SeverityRequest specification,
    boolean simulated,
    Instant createdAt,
    SeverityFit fit) {}
