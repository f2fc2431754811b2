package io.rollcast.data.datasets;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A column of any tape that a dataset was ever sent, and the most that was kept of it. */
public record DatasetColumn(
    String name,
    String use,
    @Nullable String field,
    @Nullable String personal,
    @Nullable String erasedBy,
    @Nullable Instant erasedAt) {}
