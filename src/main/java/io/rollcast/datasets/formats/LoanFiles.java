package io.rollcast.datasets.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.files.BadRow;
import io.rollcast.files.FileLimits;
import io.rollcast.files.InputFile;
import io.rollcast.files.ReadProgress;
import io.rollcast.files.Source;
import io.rollcast.files.Table;
import io.rollcast.files.Upload;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads loan files of every kind, in memory that does not grow with their size. */
public final class LoanFiles {
  private LoanFiles() {}

  /** Sends every row to the sink. All files are recognised before any is read. */
  public static List<FileReading> read(
      List<InputFile> files,
      Mapping mapping,
      FileLimits limits,
      RecordSink sink,
      ReadProgress progress) {
    return read(files, mapping, limits, sink, progress, Long.MAX_VALUE);
  }

  /**
   * Refuses, from the files' first rows, what {@link #read} would refuse before its first record.
   */
  public static void check(List<InputFile> files, Mapping mapping, FileLimits limits) {
    try (Upload upload = Upload.open(files, limits, mapping.encoding(), ReadProgress.NONE)) {
      recognise(upload, mapping);
    }
  }

  /**
   * Reads the first {@code rows} of each file, deciding each column's form as a full read would.
   */
  public static Preview preview(
      List<InputFile> files, Mapping mapping, FileLimits limits, int rows) {
    List<LoanRecord> records = new ArrayList<>();
    List<BadRow> badRows = new ArrayList<>();
    RecordSink sink =
        new RecordSink() {
          @Override
          public void accept(LoanRecord record, String file, long line) {
            records.add(record.copy());
          }

          @Override
          public void reject(BadRow row) {
            badRows.add(row);
          }

          @Override
          public void outOfRange(Field field) {
            // The record shows the field as unknown.
          }
        };
    return new Preview(
        read(files, mapping, limits, sink, ReadProgress.NONE, Math.max(1, rows)), records, badRows);
  }

  /** The file's name, with the sheet's where it has one. */
  static String nameOf(Table table) {
    return table.sheet() == null ? table.file() : table.file() + "[" + table.sheet() + "]";
  }

  private static List<FileReading> read(
      List<InputFile> files,
      Mapping mapping,
      FileLimits limits,
      RecordSink sink,
      ReadProgress progress,
      long mostRows) {
    try (Upload upload = Upload.open(files, limits, mapping.encoding(), progress)) {
      List<List<LoanTable>> bySource = recognise(upload, mapping);
      List<String> unmatched = unmatched(bySource, mapping);
      List<FileReading> readings = new ArrayList<>();
      for (int i = 0; i < bySource.size(); i++) {
        List<LoanTable> tables = bySource.get(i);
        ReadProgress share = upload.progressOf(i);
        for (int j = 0; j < tables.size(); j++) {
          RecordFeed feed = new RecordFeed(sink, mostRows);
          if (tables.get(j) instanceof TapeTable) {
            feed.warnings().addAll(unmatched);
          }
          FileReading reading =
              tables
                  .get(j)
                  .read(feed, share.between((double) j / tables.size(), (j + 1.0) / tables.size()));
          if (reading.rows() + reading.badRows() == 0) {
            throw new Refusal(
                "empty-file",
                Refusal.quote(nameOf(tables.get(j).table()))
                    + " has a header and no rows; send a file with rows in it.");
          }
          readings.add(reading);
        }
        Source source = upload.sources().get(i);
        for (Table sheet : source.isWorkbook() ? source.tables() : List.<Table>of()) {
          if (tables.stream().noneMatch(table -> table.table().equals(sheet))) {
            readings.add(
                FileReading.skipped(source.name(), sheet.sheet(), "This sheet was not read."));
          }
        }
      }
      upload
          .documents()
          .forEach(
              name ->
                  readings.add(
                      FileReading.skipped(
                          name, null, "This looks like a document, and was not read.")));
      progress.at(1);
      return readings;
    }
  }

  private static List<List<LoanTable>> recognise(Upload upload, Mapping mapping) {
    List<List<LoanTable>> bySource =
        upload.sources().stream().map(new Recogniser(mapping)::tablesOf).toList();
    for (LoanTable table : bySource.stream().flatMap(List::stream).toList()) {
      if (table instanceof AgencyTable && mapping.stepMonths() != 1) {
        throw new Refusal(
            "step-mismatch",
            Refusal.quote(nameOf(table.table()))
                + " is an agency's file, whose records are monthly, and the mapping's step is"
                + " quarter. Import it into a monthly dataset, with no step in the mapping.");
      }
    }
    // Unless declared, a table of ids with no month or status is far likelier a tape with unknown
    // names.
    if (!Boolean.TRUE.equals(mapping.staticFile())) {
      boolean withTape = tapes(bySource).anyMatch(TapeTable::hasHistory);
      for (TapeTable tape : tapes(bySource).filter(table -> !table.hasHistory()).toList()) {
        if (!withTape || !tape.found().has(target -> target.field() != null)) {
          throw TapeTable.missing(
              tape.table(),
              tape.found(),
              "month or status",
              "name them in the mapping's columns, or set staticFile if this file has one row a"
                  + " loan.");
        }
      }
    }
    return bySource;
  }

  /** Warnings for names in the mapping that no tape has, which may be misspelt. */
  private static List<String> unmatched(List<List<LoanTable>> bySource, Mapping mapping) {
    Set<String> names =
        tapes(bySource)
            .flatMap(tape -> tape.found().header().names().stream())
            .map(ColumnNames::key)
            .collect(Collectors.toSet());
    return Stream.of(
            Mapping.orEmpty(mapping.columns()).values(),
            Objects.requireNonNullElse(mapping.ignore(), List.<String>of()),
            Mapping.orEmpty(mapping.missing()).keySet().stream()
                .filter(name -> !name.equals("*") && Target.of(name) == null)
                .toList())
        .flatMap(Collection::stream)
        .filter(name -> !names.contains(ColumnNames.key(name)))
        .map(
            name ->
                "The mapping names a column "
                    + Refusal.quote(name)
                    + " that no file in this import has.")
        .toList();
  }

  private static Stream<TapeTable> tapes(List<List<LoanTable>> bySource) {
    return bySource.stream()
        .flatMap(List::stream)
        .filter(TapeTable.class::isInstance)
        .map(TapeTable.class::cast);
  }
}
