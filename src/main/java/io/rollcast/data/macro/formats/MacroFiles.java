package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Layout;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Source;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.upload.UploadedFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads macro files. It is all or nothing: a series with a row left out would be interpolated over.
 */
public final class MacroFiles {
  private static final int MOST_TITLE_ROWS = 50;

  private MacroFiles() {}

  public static MacroContent read(List<InputFile> files, FileLimits limits, ReadProgress progress) {
    try (UploadedFiles upload = UploadedFiles.open(files, limits, null, progress)) {
      Deque<List<MacroTable>> pending =
          new ArrayDeque<>(upload.sources().stream().map(MacroFiles::tablesOf).toList());
      MacroCollector collector = new MacroCollector();
      List<MacroReading> readings = new ArrayList<>();
      for (int i = 0; !pending.isEmpty(); i++) {
        List<MacroTable> tables = pending.remove();
        ReadProgress share = upload.progressOf(i);
        for (int j = 0; j < tables.size(); j++) {
          readings.add(
              tables
                  .get(j)
                  .read(
                      collector,
                      share.between((double) j / tables.size(), (j + 1.0) / tables.size())));
        }
      }
      upload
          .documents()
          .forEach(
              name ->
                  readings.add(
                      new MacroReading(name, "skipped", 0, List.of(FileMessage.DOCUMENT.say()))));
      progress.at(1);
      return collector.content(readings);
    }
  }

  /** Refuses, from the files' first rows, what {@link #read} would not recognise. */
  public static void check(List<InputFile> files, FileLimits limits) {
    try (UploadedFiles upload = UploadedFiles.open(files, limits, null, ReadProgress.NONE)) {
      upload.sources().forEach(MacroFiles::tablesOf);
    }
  }

  /**
   * Every sheet that holds series, since FRED gives one for each frequency; or the one text table.
   */
  private static List<MacroTable> tablesOf(Source source) {
    List<MacroTable> found = new ArrayList<>();
    List<Warning> otherSheets = new ArrayList<>();
    for (Table table : source.tables()) {
      MacroTable recognised = recognise(table);
      if (recognised != null) {
        found.add(recognised);
        if (!source.isWorkbook()) {
          break;
        }
      } else if (table.sheet() != null) {
        otherSheets.add(MacroMessage.SHEET_NOT_KNOWN.say(Refusal.quote(table.sheet())));
      }
    }
    if (found.isEmpty()) {
      throw new Refusal(
          "unrecognised-file",
          Refusal.quote(source.name())
              + " has no header that dates its values by month or quarter; send a publisher's file"
              + " as downloaded, or a table with the columns series, region, month and"
              + " value.");
    }
    found.get(0).warnings.addAll(otherSheets);
    return found;
  }

  private static @Nullable MacroTable recognise(Table table) {
    List<Row> head = table.head();
    for (int i = 0; i < Math.min(head.size(), MOST_TITLE_ROWS); i++) {
      if (head.get(i).filledSize() < 2 || head.get(i).isDecoration()) {
        continue;
      }
      Header header = Header.of(head, i);
      List<Row> below = head.subList(i + 1, head.size());
      Layout layout = new Layout(table, head.subList(0, i), header, below);
      List<Supplier<@Nullable MacroTable>> kinds =
          List.of(
              () -> FederalReserveTable.recognise(table, header),
              () -> BlsTable.recognise(table, header, below),
              () -> DivisionTable.recognise(table, header),
              () -> FhfaTable.withHeader(table, header),
              () -> LongTable.recognise(layout),
              () -> WideTable.recognise(layout),
              () -> AcrossTable.recognise(layout));
      for (Supplier<@Nullable MacroTable> kind : kinds) {
        MacroTable found = kind.get();
        if (found != null) {
          return found;
        }
      }
    }
    return FhfaTable.withoutHeader(table, head);
  }
}
