package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.LoanFileTable;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.RecordSink;
import io.rollcast.data.datasets.formats.TapeSample;
import io.rollcast.data.datasets.formats.agency.AgencyTable;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.tape.TapeTable;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.OpenQuestions;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Source;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.upload.UploadedFiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads loan files of every kind, in memory that does not grow with their size. */
public final class LoanFiles {
  /** The share of a read that goes to the first pass over tapes. */
  private static final double SURVEY_SHARE = 0.4;

  /** A refusal at once looks at so many rows for more to ask, which takes a few seconds. */
  private static final long ROWS_CHECKED = 1_000_000;

  private static final int FILES_SHOWN = 24;

  /** Takes a preview's rows, and goes on past bad ones. */
  private record Sample(List<LoanRecord> records, List<BadRow> badRows) implements RecordSink {
    Sample() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    @Override
    public void accept(LoanRecord record, String file, long line) {
      records.add(record.copy());
    }

    @Override
    public void reject(BadRow row) {
      badRows.add(row);
    }

    @Override
    public boolean skipsBadRows() {
      return true;
    }

    @Override
    public void outOfRange(Field field) {
      // The record shows the field as unknown.
    }
  }

  private LoanFiles() {}

  /** Sends every row to the sink. All files are recognised and surveyed before any is read. */
  public static List<FileReading> read(
      List<InputFile> files,
      Mapping mapping,
      Precedent precedent,
      FileLimits limits,
      RecordSink sink,
      ReadProgress progress) {
    return read(
        files,
        mapping,
        precedent,
        limits,
        sink,
        progress,
        Long.MAX_VALUE,
        new Questions(),
        tape -> {});
  }

  /** Refuses files whose headers leave anything open, and then lists what their values do too. */
  public static void check(
      List<InputFile> files, Mapping mapping, Precedent precedent, FileLimits limits) {
    try (UploadedFiles upload =
        UploadedFiles.open(files, limits, mapping.encoding(), ReadProgress.NONE)) {
      List<TapeTable> tapes = tapes(recognise(upload, mapping, precedent)).toList();
      if (tapes.stream().anyMatch(tape -> !tape.questions().isEmpty())) {
        Questions questions = new Questions();
        long rows = ROWS_CHECKED;
        for (TapeTable tape : tapes) {
          rows -= tape.survey(questions, ReadProgress.NONE, rows);
        }
        throw refusal(questions, mapping, tapes);
      }
    }
  }

  /** Surveys every row, as a full read would, and reads the first {@code rows} of each file. */
  public static Preview preview(
      List<InputFile> files, Mapping mapping, Precedent precedent, FileLimits limits, int rows) {
    return preview(files, mapping, precedent, limits, rows, false);
  }

  /** With {@code listQuestions}, files that cannot be read yet give a preview with no records. */
  public static Preview preview(
      List<InputFile> files,
      Mapping mapping,
      Precedent precedent,
      FileLimits limits,
      int rows,
      boolean listQuestions) {
    Sample sample = new Sample();
    Questions questions = new Questions();
    List<TapeSample> samples = new ArrayList<>();
    Consumer<TapeTable> sampler =
        tape -> {
          if (samples.size() < FILES_SHOWN) {
            samples.add(tape.sample());
          }
        };
    List<FileReading> readings;
    try {
      readings =
          read(
              files,
              mapping,
              precedent,
              limits,
              sample,
              ReadProgress.NONE,
              Math.max(1, rows),
              questions,
              sampler);
    } catch (OpenQuestions open) {
      if (!listQuestions) {
        throw open;
      }
      readings = open.files().stream().map(FileReading.class::cast).toList();
      open.questions().forEach(questions::add);
    }
    return new Preview(
        readings,
        sample.records(),
        sample.badRows(),
        questions.list(),
        questions.list().isEmpty() ? null : questions.mapping(mapping),
        samples);
  }

  private static List<FileReading> read(
      List<InputFile> files,
      Mapping mapping,
      Precedent precedent,
      FileLimits limits,
      RecordSink sink,
      ReadProgress progress,
      long mostRows,
      Questions questions,
      Consumer<TapeTable> whenSurveyed) {
    TwoPasses passes = new TwoPasses(progress);
    try (UploadedFiles upload = UploadedFiles.open(files, limits, mapping.encoding(), passes)) {
      List<List<LoanFileTable>> bySource = recognise(upload, mapping, precedent);

      List<Warning> unmatched = unmatched(bySource, mapping);
      passes.nextEndsAt(tapes(bySource).findAny().isPresent() ? SURVEY_SHARE : 0);
      for (int i = 0; i < bySource.size(); i++) {
        for (TapeTable tape : tapes(List.of(bySource.get(i))).toList()) {
          tape.survey(questions, upload.progressOf(i), Long.MAX_VALUE);
        }
      }

      Precedent surveyed =
          tapes(bySource).map(TapeTable::readings).reduce(precedent, Precedent::after, (a, b) -> b);
      tapes(bySource).forEach(tape -> tape.heed(surveyed));
      tapes(bySource).forEach(whenSurveyed);
      if (questions.stop(sink.skipsBadRows())) {
        throw refusal(questions, mapping, tapes(bySource).toList());
      }
      TapeTable.matchIds(tapes(bySource).toList(), precedent);
      passes.nextEndsAt(1);
      List<FileReading> readings = new ArrayList<>();
      for (int i = 0; i < bySource.size(); i++) {
        // A table's columns remember its values, so it is let go once read.
        List<LoanFileTable> tables = bySource.set(i, List.of());
        ReadProgress share = upload.progressOf(i);
        for (int j = 0; j < tables.size(); j++) {
          RecordFeed feed = new RecordFeed(sink, mostRows);
          if (tables.get(j) instanceof TapeTable) {
            feed.warnings().addAll(unmatched);
          }
          readings.add(
              read(
                  tables.get(j),
                  feed,
                  share.between((double) j / tables.size(), (j + 1.0) / tables.size())));
        }
        readings.addAll(unreadSheets(upload.sources().get(i), tables));
      }
      for (String name : upload.documents()) {
        readings.add(FileReading.skipped(name, null, FileMessage.DOCUMENT.say()));
      }
      progress.at(1);
      return readings;
    }
  }

  private static FileReading read(LoanFileTable table, RecordFeed feed, ReadProgress progress) {
    FileReading reading = table.read(feed, progress);
    if (reading.rows() + reading.badRows() == 0) {
      throw new Refusal(
          "empty-file",
          Refusal.quote(table.table().name())
              + " has a header and no rows; send a file with rows in it.");
    }
    return reading;
  }

  private static List<FileReading> unreadSheets(Source source, List<LoanFileTable> read) {
    List<Table> sheets = source.isWorkbook() ? source.tables() : List.of();
    return sheets.stream()
        .filter(
            sheet ->
                read.stream()
                    .noneMatch(table -> Objects.equals(table.table().sheet(), sheet.sheet())))
        .map(
            sheet ->
                FileReading.skipped(source.name(), sheet.sheet(), FileMessage.SHEET_NOT_READ.say()))
        .toList();
  }

  private static Refusal refusal(Questions questions, Mapping mapping, List<TapeTable> tapes) {
    return questions.refusal(
        mapping,
        tapes.stream()
            .limit(FILES_SHOWN)
            .map(tape -> tape.reading(new RecordFeed(new Sample(), 0)))
            .toList());
  }

  private static List<List<LoanFileTable>> recognise(
      UploadedFiles upload, Mapping mapping, Precedent precedent) {
    List<List<LoanFileTable>> bySource =
        new ArrayList<>(
            upload.sources().stream().map(new Recogniser(mapping, precedent)::tablesOf).toList());
    for (LoanFileTable table : bySource.stream().flatMap(List::stream).toList()) {
      if (table instanceof AgencyTable && mapping.stepMonths() != 1) {
        throw new Refusal(
            "step-mismatch",
            Refusal.quote(table.table().name())
                + " is an agency's file, whose records are monthly, and the mapping's step is"
                + " quarter. Import it into a monthly dataset, with no step in the mapping.");
      }
    }
    // Unless declared, a table of ids with no month or status is far likelier a tape with unknown
    // names.
    if (!Boolean.TRUE.equals(mapping.staticFile())) {
      boolean withTape = tapes(bySource).anyMatch(TapeTable::hasHistory);
      for (TapeTable tape : tapes(bySource).filter(table -> !table.hasHistory()).toList()) {
        if (tape.found().columnOf(Target.MONTH) < 0
            && (!withTape || !tape.found().has(target -> target.field() != null))) {
          tape.askFor(
              "month or status",
              "columns.month",
              "name them in the mapping's columns, or set staticFile if this file has one row a"
                  + " loan.");
        }
      }
    }
    return bySource;
  }

  /** Warnings for names in the mapping that no tape has, which may be misspelt. */
  private static List<Warning> unmatched(List<List<LoanFileTable>> bySource, Mapping mapping) {
    Set<String> names =
        tapes(bySource)
            .flatMap(tape -> tape.found().header().names().stream())
            .map(ColumnNames::key)
            .collect(Collectors.toSet());
    return Stream.of(
            Mapping.orEmpty(mapping.columns()).values(),
            Objects.requireNonNullElse(mapping.ignore(), List.<String>of()),
            Objects.requireNonNullElse(mapping.attributes(), List.<String>of()),
            Mapping.orEmpty(mapping.missing()).keySet().stream()
                .filter(name -> !name.equals("*") && Target.of(name) == null)
                .toList())
        .flatMap(Collection::stream)
        .filter(name -> !names.contains(ColumnNames.key(name)))
        .map(name -> FileMessage.MAPPED_COLUMN_ABSENT.say(Refusal.quote(name)))
        .toList();
  }

  private static Stream<TapeTable> tapes(List<List<LoanFileTable>> bySource) {
    return bySource.stream()
        .flatMap(List::stream)
        .filter(TapeTable.class::isInstance)
        .map(TapeTable.class::cast);
  }
}
