package io.rollcast.counts;

import io.rollcast.datasets.SchemeChoice;
import io.rollcast.jobs.uploads.Upload;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;

/** A table of transition counts as it stood after one import. It never changes. */
public record CountTable(
    String name,
    int revision,
    @Schema(description = "The states' definition, which a model trained on the table takes over")
        SchemeChoice scheme,
    List<String> states,
    int stepMonths,
    @Schema(description = "The first from-month") String firstMonth,
    String lastMonth,
    @Schema(description = "Those that have transitions") int periods,
    long transitions,
    @Schema(description = "The files of this revision's import") List<Upload> files,
    List<String> warnings,
    Instant createdAt) {}
