package io.rollcast.platform.files.text;

import static io.rollcast.platform.files.TestFiles.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotationMarksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void strayMarksSwallowNoRows(String lineEnd) {
    for (int column = 0; column < 4; column++) {
      for (int between = 0; between < 3; between++) {
        List<String> lines = new ArrayList<>(List.of("a,b,c,d"));
        List<String> expected = new ArrayList<>(List.of("1 [a, b, c, d]"));
        for (int i = 0; i < between + 3; i++) {
          List<String> cells = new ArrayList<>(List.of("L" + i, "2024-12-31", "900"));
          cells.add(column, i == 0 ? "\"Oak lot" : i == between + 1 ? "Long pipe\"" : "House");
          lines.add(String.join(",", cells));
          expected.add((i + 2) + " " + cells);
        }

        List<String> rows = rows(utf8(String.join(lineEnd, lines) + lineEnd));
        assertThat(rows.subList(0, rows.size() - 1)).isEqualTo(expected);
        assertThat(rows.get(rows.size() - 1)).contains("line 2", "quotation");
      }
    }
  }

  @Test
  void aCellOfSeveralLinesStaysOneCell() {
    for (int column = 0; column < 4; column++) {
      for (String note :
          List.of(
              "12 Elm St\nApt 4, Akron, OH 44301",
              "Called 3/4, 3/9, 3/12\nNo answer, left word, sent 2 letters, closed")) {
        List<String> cells = new ArrayList<>(List.of("L1", "2024-12-31", "900"));
        cells.add(column, '"' + note + '"');
        String line = String.join(",", cells);
        cells.set(column, note.replace('\n', ' '));

        assertThat(rows(utf8("a,b,c,d\n" + line + "\n")))
            .containsExactly("1 [a, b, c, d]", "2 " + cells);
      }
    }
  }

  @Test
  void eitherWayOfEscapingGivesTheSameCellsWhereverTheBufferEnds() {
    SplittableRandom random = new SplittableRandom(3);
    List<String> pieces = List.of("\"", "\"", ", ", "Red", " 6", "a\\b");
    StringBuilder doubled = new StringBuilder("id,name,days\n");
    StringBuilder backslashed = new StringBuilder(doubled);
    List<String> expected = new ArrayList<>(List.of("1 [id, name, days]"));
    for (int i = 2; i < 20_000; i++) {
      StringBuilder cell = new StringBuilder("x\"");
      random.ints(random.nextInt(5), 0, pieces.size()).mapToObj(pieces::get).forEach(cell::append);
      String name = cell.toString();
      doubled.append(i + ",\"" + name.replace("\"", "\"\"") + "\",0\n");
      backslashed.append(i + ",\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\",0\n");
      expected.add(i + " [" + i + ", " + name.strip() + ", 0]");
    }

    assertThat(rows(utf8(doubled.toString()))).isEqualTo(expected);
    assertThat(rows(utf8(backslashed.toString()))).isEqualTo(expected);
  }

  @Test
  void aBackslashThatEndsACellIsNoEscape() {
    assertThat(rows(utf8("a,b,c\n1,\"C:\\tapes\\\",\"x\"\n")))
        .containsExactly("1 [a, b, c]", "2 [1, C:\\tapes\\, x]");
  }

  private List<String> rows(byte[] content) {
    return new TestFiles(folder).rows(content, FileLimits.DEFAULT);
  }
}
