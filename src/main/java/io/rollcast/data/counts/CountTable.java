package io.rollcast.data.counts;

import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.jobs.uploads.Upload;
import java.time.Instant;
import java.util.List;

/** A table of transition counts as it stood after one import. It never changes. */
public record CountTable(
    String name,
    int revision,
    SchemeChoice scheme,
    List<String> states,
    int stepMonths,
    String firstMonth,
    String lastMonth,
    int periods,
    long transitions,
    List<Upload> files,
    List<Warning> warnings,
    Instant createdAt) {}
