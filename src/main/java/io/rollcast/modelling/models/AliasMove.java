package io.rollcast.modelling.models;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An alias was pointed at a version. */
public record AliasMove(
    String model,
    String alias,
    int version,
    @Nullable String reason,
    String movedBy,
    Instant movedAt) {}
