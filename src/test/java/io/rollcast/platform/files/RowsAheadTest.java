package io.rollcast.platform.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.text.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowsAheadTest {
  private static final String[] CELLS = {
    "",
    "7",
    "-0.50",
    "007",
    "6.375",
    "1234.567",
    " 12 ",
    "1.",
    "\"1,5\"",
    "\"two\nlines\"",
    "\"a\"\"b\"",
    "5\"",
    "NA",
    "\u00e9",
    "-"
  };

  @TempDir Path directory;

  private Table table(String text) throws IOException {
    return new TextTable(
        "t.csv",
        Content.of(Files.writeString(directory.resolve("t.csv"), text)),
        ',',
        null,
        FileLimits.DEFAULT);
  }

  private static void describe(Rows rows, List<String> into) {
    try (rows) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        StringBuilder line =
            new StringBuilder(
                row.line()
                    + " "
                    + row.isUnended()
                    + row.hasSize(row.size())
                    + row.bad(null, "").text());
        for (int i = 0; i < row.size(); i++) {
          Cell cell = row.cell(i);
          line.append(
              List.of(
                  cell,
                  cell.isMissing(),
                  cell.number(NumberForm.POINT),
                  cell.number(NumberForm.COMMA)));
        }
        into.add(line.toString());
      }
      into.addAll(Warning.texts(rows.warnings()));
    }
  }

  @Test
  void rowsReadAheadAreTheRowsReadInTurn() throws IOException {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder();
    while (text.length() < 600_000) {
      for (int left = random.nextInt(20) == 0 ? 400 : random.nextInt(9); left > 0; left--) {
        text.append(CELLS[random.nextInt(CELLS.length)]).append(',');
      }
      text.append(random.nextBoolean() ? "\n" : "\r\n");
    }
    Table table = table(text + "9");
    List<String> inTurn = new ArrayList<>();
    List<String> ahead = new ArrayList<>();

    describe(table.open(ReadProgress.NONE), inTurn);
    describe(new RowsAhead(table, ReadProgress.NONE), ahead);

    assertThat(ahead).hasSizeGreaterThan(3_000).isEqualTo(inTurn);
  }

  @Test
  void aFaultComesAfterTheRowsBeforeItWithItsLine() throws IOException {
    Rows rows =
        new RowsAhead(
            table("a,1\n".repeat(50_000) + ",".repeat(3_000) + "\nb,2\n"), ReadProgress.NONE);
    List<String> read = new ArrayList<>();

    assertThatThrownBy(() -> describe(rows, read))
        .hasMessageContaining("line 50001, has more than 2000 columns");
    assertThat(read).hasSize(50_000);
  }

  /** A dollar sign changes no reading, and keeps a cell from the short cut. */
  @Test
  void aBareNumberTellsASurveyWhatItsCellWould() throws IOException {
    String[] values = {"6.375", "0.375", "125.000", "1234.567", "-6.375", "12", "1.5", "0.000"};
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      double most = Math.pow(10, random.nextInt(7));
      double least = random.nextBoolean() ? -1e9 : 100;
      NumberSurvey bare = new NumberSurvey(value -> value >= least && value <= most);
      NumberSurvey marked = new NumberSurvey(value -> value >= least && value <= most);
      RowCells cells = new RowCells("t", FileLimits.DEFAULT);
      for (int line = 0; line < 4; line++) {
        String value = values[random.nextInt(values.length)];
        cells.begin(line);
        cells.set(0, value, Cell.PLAIN);
        cells.set(1, value.replaceFirst("(?=[0-9])", "\\$"), Cell.PLAIN);
        Row row = cells.end();
        assertThat(bare.see(row.cell(0), line)).isEqualTo(marked.see(row.cell(1), line));
        assertThat(bare.shown()).isEqualTo(marked.shown());
      }
    }
  }

  @Test
  void aReaderCanStopAmongEndlessBlankLines() {
    Content endless =
        () ->
            new Content.Pass() {
              @Override
              public double fraction() {
                return 0;
              }

              @Override
              public int read(byte[] bytes, int offset, int length) {
                Arrays.fill(bytes, offset, offset + length, (byte) '\n');
                return length;
              }
            };
    Rows rows =
        new RowsAhead(
            new TextTable("t.csv", endless, ',', null, FileLimits.DEFAULT),
            fraction -> {
              throw new IllegalStateException("stopped");
            });

    assertThatThrownBy(() -> describe(rows, new ArrayList<>())).hasMessage("stopped");
  }
}
