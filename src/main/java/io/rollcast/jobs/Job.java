package io.rollcast.jobs;

import io.rollcast.web.problem.Problem;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Long work, as callers see it. */
public record Job(
    UUID id,
    String kind,
    JobStatus status,
    @Schema(description = "From 0 to 1") double progress,
    String step,
    @Schema(description = "Where the result is, once the job has succeeded")
        @Nullable String resultUrl,
    @Nullable Problem error,
    String submittedBy,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant endedAt,
    @Schema(description = "The datasets and count tables that it reads or changes")
        List<String> datasets,
    @Schema(description = "The stored models and severity models that it reads or makes")
        List<String> models) {}
