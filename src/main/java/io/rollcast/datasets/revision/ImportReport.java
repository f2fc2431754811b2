package io.rollcast.datasets.revision;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.warnings.Book;
import io.rollcast.warnings.Ranked;
import io.rollcast.warnings.RankedWarning;
import io.rollcast.warnings.Ranker;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What made a revision, and the dataset's size and quality after it. */
public record ImportReport(
    String dataset,
    int revision,
    Instant createdAt,
    @Schema(description = "The import that this revision took out, if it is a withdrawal")
        @Nullable Integer withdrew,
    List<FileReading> files,
    Rows rows,
    long loans,
    long loanMonths,
    @Nullable String firstMonth,
    @Nullable String lastMonth,
    List<String> warnings,
    @Schema(
            description =
                "From the tape before this import's months, or else their first, to their last")
        @Nullable Reconciliation reconciliation,
    @Nullable Readiness readiness,
    Quality quality)
    implements Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    Book book =
        reconciliation == null
            ? Book.UNKNOWN
            : Book.of(
                reconciliation.closing().loans(),
                reconciliation.closing().balance(),
                reconciliation.to());
    return Ranker.of(warnings, book.withRows(rows.loaded() + rows.rejected()));
  }

  /** The rows of this import's files. */
  @Schema(name = "ImportedRows")
  public record Rows(
      long loaded,
      @Schema(description = "Exact copies of another row, which count once") long duplicates,
      @Schema(description = "Loaded rows that replaced one of an earlier import") long restated,
      long rejected,
      @Nullable String rejectedUrl,
      @Schema(description = "Impossible values by field, which were stored as unknown")
          Map<String, Long> outOfRange,
      @Schema(
              description =
                  "By field: records that had a value before this import, and now have none")
          Map<String, Long> lostValues) {
    public static final Rows NONE = new Rows(0, 0, 0, 0, null, Map.of(), Map.of());
  }
}
