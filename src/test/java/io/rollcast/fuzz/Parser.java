package io.rollcast.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.RecordSink;
import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.macro.formats.MacroFiles;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.book.SegmentFilter;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.design.Term;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.state.State;
import io.rollcast.modelling.models.EditedExports;
import io.rollcast.platform.Failures;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Source;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.TestFiles;
import io.rollcast.platform.files.cells.DateInText;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.PackedDate;
import io.rollcast.platform.files.cells.WrittenDate;
import io.rollcast.platform.files.upload.UploadedFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tools.jackson.core.JacksonException;

/**
 * The parsers that we wrote, each fed by bytes. Whatever they are, it gives a result or a named
 * refusal.
 */
enum Parser {
  /** A loan file, and after a NUL its mapping. */
  TAPE,
  MACRO,
  DATE,
  /** A workbook's parts, with a NUL after each one's name and content. They are zipped here. */
  WORKBOOK,
  /** An .xls, or its records alone, which are put in their container here. */
  XLS,
  WEB,
  ARCHIVE,
  PARQUET,
  /** A term on each line. */
  TERM,
  /** A field on the first line, and its values on the rest. */
  FILTER,
  /** See {@link EditedExports#read}. */
  MODEL;

  private static final Map<String, Covariate.Type> COLUMNS =
      Map.of(
          "branch",
          Covariate.Type.CATEGORY,
          "Rate (%)",
          Covariate.Type.NUMBER,
          "watched",
          Covariate.Type.FLAG);

  /** Throws only for a fault of the parser's. */
  void read(byte[] input, Path directory) throws IOException {
    String text = new String(input, StandardCharsets.UTF_8);
    try {
      switch (this) {
        case TAPE -> tape(input, directory);
        case MACRO ->
            MacroFiles.read(file(input, directory), FileLimits.DEFAULT, ReadProgress.NONE);
        case DATE -> date(text);
        case WORKBOOK -> rows(file(workbook(input), directory));
        case XLS ->
            rows(
                file(
                    text.startsWith("\t") ? TestFiles.officeContainer("Workbook", input) : input,
                    directory));
        case WEB, ARCHIVE, PARQUET -> rows(file(input, directory));
        case TERM -> Term.parse(text.lines().toList(), COLUMNS);
        case FILTER -> filter(text.lines().toList());
        case MODEL -> EditedExports.read(input);
      }
    } catch (RuntimeException e) {
      Refusal refusal = Failures.refusal(e);
      if (refusal == null) {
        throw e;
      }
      assertThat(refusal.code()).matches("[a-z]+(-[a-z]+)*");
      assertThat(refusal.detail()).isNotBlank().doesNotContain("\0");
    }
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static List<InputFile> file(byte[] bytes, Path directory) throws IOException {
    return List.of(new InputFile("upload", Files.write(directory.resolve("upload"), bytes)));
  }

  private static void tape(byte[] input, Path directory) throws IOException {
    String bytes = new String(input, StandardCharsets.ISO_8859_1);
    int end = bytes.lastIndexOf("\0{");
    Mapping mapping;
    try {
      mapping = end < 0 ? Mapping.NONE : StoredJson.read(bytes.substring(end + 1), Mapping.class);
    } catch (JacksonException refusedByTheRoute) {
      return;
    }
    loans(file(end < 0 ? input : Arrays.copyOf(input, end), directory), mapping);
  }

  /** Bad rows are skipped, so that one does not hide the rest. */
  private static void loans(List<InputFile> files, Mapping mapping) {
    RecordSink sink =
        new RecordSink() {
          @Override
          public void accept(LoanRecord record, String file, long line) {
            assertThat(record.loanId()).isNotEmpty().doesNotContain("\0");
            assertThat(Field.ALL).noneMatch(field -> Double.isInfinite(record.number(field)));
          }

          @Override
          public void reject(BadRow row) {
            assertThat(row.detail()).isNotBlank();
          }

          @Override
          public boolean skipsBadRows() {
            return true;
          }

          @Override
          public void outOfRange(Field field) {}
        };
    LoanFiles.read(files, mapping, Precedent.NONE, FileLimits.DEFAULT, sink, ReadProgress.NONE);
  }

  private static byte[] workbook(byte[] input) {
    String[] parts = new String(input, StandardCharsets.ISO_8859_1).split("\0", -1);
    Map<String, byte[]> members = new HashMap<>();
    for (int i = 0; i + 1 < parts.length; i += 2) {
      members.put(parts[i], parts[i + 1].getBytes(StandardCharsets.ISO_8859_1));
    }
    return TestFiles.zip(members);
  }

  private static void rows(List<InputFile> files) {
    try (UploadedFiles upload =
        UploadedFiles.open(files, FileLimits.DEFAULT, null, ReadProgress.NONE)) {
      for (Source source : upload.sources()) {
        for (Table table : source.tables()) {
          try (Rows rows = table.open(ReadProgress.NONE)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
              for (int column = 0; column < row.size(); column++) {
                assertThat(row.text(column)).isNotNull();
                for (NumberForm form : NumberForm.values()) {
                  row.cell(column).number(form);
                }
              }
            }
          }
        }
      }
    }
  }

  private static void date(String text) {
    List<WrittenDate> dates = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      dates.add(WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY));
    }
    for (PackedDate packed : PackedDate.values()) {
      dates.add(packed.parse(text));
    }
    DateInText.find(text).forEach(found -> dates.addAll(found.readings(null)));
    dates.stream()
        .filter(Objects::nonNull)
        .forEach(date -> assertThat(date.orFirstDay()).isBeforeOrEqualTo(date.orLastDay()));
    text.lines().forEach(new DateSurvey(WrittenDate.SERIES_CENTURY)::see);
    assertThat(Months.parse("month", text)).isBetween(Months.EARLIEST, Months.LATEST);
  }

  /**
   * One value is a segment as groupBy writes it, two that start with a bar are a range, and others
   * a list.
   */
  private static void filter(List<String> lines) {
    if (lines.size() < 2) {
      return;
    }
    String field = lines.get(0);
    List<String> values = lines.subList(1, lines.size());
    if (values.size() == 1) {
      boolean unused =
          SegmentFilter.of(Map.of(field, values.get(0)))
              .matcher(COLUMNS)
              .test(LoanMonth.UNKNOWN_LOAN, State.behind(1));
      return;
    }
    LoanFilter filter =
        values.get(0).startsWith("|")
            ? LoanFilter.ALL.between(
                field,
                Attributes.asNumber(values.get(0).substring(1)),
                Attributes.asNumber(values.get(1)))
            : LoanFilter.ALL.in(field, values);
    LoanFilter.Matcher matcher = filter.matcher(COLUMNS);
    if (matcher.test(LoanMonth.UNKNOWN_LOAN)) {
      assertThat(matcher.listed()).containsAll(matcher.metBy(LoanMonth.UNKNOWN_LOAN));
    }
  }
}
