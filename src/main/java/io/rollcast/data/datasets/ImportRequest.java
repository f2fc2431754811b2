package io.rollcast.data.datasets;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.platform.jobs.uploads.Received;
import org.jspecify.annotations.Nullable;

/** Files for a dataset, as they were received. */
public record ImportRequest(String dataset, Received received, Options options) {
  /**
   * What a request says besides its files.
   *
   * @param month the month of a snapshot that has no date column
   * @param replace true, or else null
   */
  public record Options(
      @Nullable String month,
      boolean skipBadRows,
      @Nullable String economy,
      boolean simulated,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double ledgerBalance,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean replace) {}
}
