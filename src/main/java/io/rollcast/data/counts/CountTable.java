package io.rollcast.data.counts;

import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.jobs.uploads.Upload;
import io.rollcast.platform.web.LaterColumn;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of transition counts as it stood after one import or withdrawal. It never changes.
 *
 * @param imports the revisions whose uploads are in force, oldest first
 * @param sent null for a withdrawal, and for an import that a release before 0.3.0 stored
 */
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
    Instant createdAt,
    @LaterColumn Boolean simulated,
    @LaterColumn List<Integer> imports,
    @LaterColumn @Nullable Integer withdrawn,
    @LaterColumn @Nullable SentCounts sent) {

  /** Releases before 0.3.0 had no withdrawals, and no simulated tables. */
  public CountTable {
    simulated = Boolean.TRUE.equals(simulated);
    if (imports == null) {
      imports = IntStream.rangeClosed(1, revision).boxed().toList();
    }
  }

  /**
   * What an import held.
   *
   * @param replace whether it was the whole table, and not only its months
   */
  public record SentCounts(List<String> months, boolean replace) {}

  /** What a revision has besides its counts. */
  record Change(
      String name,
      int revision,
      boolean simulated,
      List<Integer> imports,
      @Nullable Integer withdrawn,
      @Nullable SentCounts sent,
      List<Upload> files,
      List<Warning> warnings) {}
}
