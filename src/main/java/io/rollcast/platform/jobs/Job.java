package io.rollcast.platform.jobs;

import io.rollcast.platform.web.LaterColumn;
import io.rollcast.platform.web.problem.Problem;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Long work, as callers see it. */
public record Job(
    UUID id,
    String kind,
    JobStatus status,
    double progress,
    String step,
    @Nullable String resultUrl,
    @Nullable Problem error,
    String submittedBy,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant endedAt,
    List<String> datasets,
    List<String> models,
    @LaterColumn boolean unchanged,
    @LaterColumn List<String> scenarios,
    @LaterColumn boolean usesReference) {}
