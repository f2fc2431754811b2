package io.rollcast.platform.files.workbook;

import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.MergedCells;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * One visible sheet of an .xlsx workbook.
 *
 * @param neverCalculated whether the results stored with its formulas are mere placeholders
 */
public record SheetTable(
    String file,
    String sheet,
    Content content,
    WorkbookParts workbook,
    boolean neverCalculated,
    List<MergedCells.Range> merged,
    FileLimits limits)
    implements Table {

  /** The zip's visible sheets; none if it is no workbook. */
  public static List<Table> of(
      String file,
      ZipFile zip,
      List<ZipArchiveEntry> entries,
      FileLimits limits,
      ReadProgress progress)
      throws IOException {

    Map<String, Content> members = new HashMap<>();
    for (ZipArchiveEntry entry : entries) {
      members.put(WorkbookParts.key(entry), Unpacker.member(file, zip, entry));
    }
    Optional<String> main =
        Unpacker.guarded(file, () -> Optional.ofNullable(WorkbookParts.mainPart(members)));
    if (main.isEmpty()) {
      return List.of();
    }
    WorkbookAudit audit = WorkbookAudit.check(file, zip, entries, limits, progress);
    WorkbookParts workbook = Unpacker.guarded(file, () -> WorkbookParts.read(members, main.get()));
    if (workbook.sheets().isEmpty() || workbook.sheets().size() > limits.archiveEntries()) {
      throw Unpacker.damaged(file);
    }
    boolean neverCalculated = workbook.asksForCalculation() && !audit.hasResults();
    return workbook.sheets().stream()
        .<Table>map(
            sheet ->
                new SheetTable(
                    file,
                    sheet.name(),
                    Objects.requireNonNull(members.get(sheet.part())),
                    workbook,
                    neverCalculated,
                    audit.mergedIn(sheet.part()),
                    limits))
        .toList();
  }

  @Override
  public @Nullable String delimiter() {
    return null;
  }

  @Override
  public Rows open(ReadProgress progress) {
    return new SheetRows(this, Unpacker.guarded(file, () -> new WorkbookXml(content)), progress);
  }
}
