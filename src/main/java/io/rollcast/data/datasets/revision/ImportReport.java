package io.rollcast.data.datasets.revision;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.TapeProduct;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.LaterColumn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What made a revision, and the dataset's size and quality after it. */
public record ImportReport(
    String dataset,
    int revision,
    Instant createdAt,
    @Nullable Integer withdrew,
    List<FileReading> files,
    Rows rows,
    long loans,
    long loanMonths,
    @Nullable String firstMonth,
    @Nullable String lastMonth,
    List<Warning> warnings,
    @Nullable Reconciliation reconciliation,
    @Nullable Readiness readiness,
    Quality quality,
    @LaterColumn List<Control> controls,
    @LaterColumn List<String> replaced)
    implements Ranked {

  /** Nothing in the stored loans shows these, so a run cannot find them again. */
  private static final Set<Kind> DOUBTS =
      Set.of(
          Kind.OWNERSHIP_IN_DOUBT,
          Kind.CHARGE_OFFS_UNUSED,
          Kind.EXIT_COLUMN_UNUSED,
          Kind.DATES_IN_DOUBT,
          Kind.IDS_IN_DOUBT,
          Kind.ROW_MAY_BE_TOTAL);

  private static final Set<Kind> OF_WHICH_LOANS =
      Set.of(
          Kind.EARLIER_ROWS_STAND,
          Kind.EXIT_COLUMN_UNUSED,
          Kind.DATES_IN_DOUBT,
          Kind.IDS_IN_DOUBT,
          Kind.ROW_MAY_BE_TOTAL);

  /** Releases 0.1.0 and 0.2.0 ran no controls, and replaced no month. */
  public ImportReport {
    controls = Objects.requireNonNullElse(controls, List.of());
    replaced = Objects.requireNonNullElse(replaced, List.of());
  }

  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @LaterColumn
  public List<TapeProduct> products() {
    return TapeProduct.of(files);
  }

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

  /** Those of its doubts about the files that need action, and could move an allowance. */
  public List<Warning> doubts() {
    return needingAction(DOUBTS::contains);
  }

  /** The same for a loan's score: failed controls, and doubts about which loans there are. */
  public List<Warning> faults() {
    return needingAction(
        kind ->
            OF_WHICH_LOANS.contains(kind)
                || controls.stream().anyMatch(control -> control.code().equals(kind.code())));
  }

  private List<Warning> needingAction(Predicate<Kind> wanted) {
    List<String> needAction =
        rankedWarnings().stream()
            .filter(RankedWarning::needsAction)
            .map(RankedWarning::code)
            .toList();
    return warnings.stream()
        .filter(each -> wanted.test(each.kind()) && needAction.contains(each.kind().code()))
        .toList();
  }

  /** The rows of this import's files. */
  @Schema(name = "ImportedRows")
  public record Rows(
      long loaded,
      long duplicates,
      long restated,
      long rejected,
      @Nullable String rejectedUrl,
      Map<String, Long> outOfRange,
      Map<String, Long> lostValues) {
    public static final Rows NONE = new Rows(0, 0, 0, 0, null, Map.of(), Map.of());
  }
}
