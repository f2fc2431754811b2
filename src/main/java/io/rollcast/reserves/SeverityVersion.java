package io.rollcast.reserves;

import io.rollcast.engine.reserve.SeverityFit;
import java.time.Instant;

/** An immutable severity model, with the account of its fit. */
record SeverityVersion(
    String name,
    int version,
    SeverityRequest specification,
    boolean simulated,
    Instant createdAt,
    SeverityFit fit) {}
