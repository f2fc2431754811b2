package io.rollcast.platform.files.workbook;

import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.RowCells;
import io.rollcast.platform.files.SheetAddress;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of a sheet's formulas that have no result. Only a formula's stored result is ever
 * read, and programs that write workbooks store none: openpyxl leaves it empty, and XlsxWriter puts
 * 0.
 */
final class SheetFormulas {
  /** Reads like Excel's own errors, so that no reader takes it for a number, a date or a blank. */
  static final String UNCALCULATED = "#FORMULA!";

  private final boolean neverCalculated;

  /** By column, the last row that a formula with no result covers. */
  private long[] lastRows = {};

  private long cells;
  private String first = "";

  SheetFormulas(boolean neverCalculated) {
    this.neverCalculated = neverCalculated;
  }

  /**
   * Notes a cell's formula.
   *
   * @param range the cells that an array formula fills; empty for any other
   * @param type the cell's; only a text result, {@code str}, can be empty
   */
  void see(int column, long line, String range, String type, @Nullable String result) {
    boolean text = type.equals("str") || type.equals("inlineStr");
    if (!neverCalculated && result != null && (text || !result.isBlank())) {
      return;
    }
    String corner = range.substring(range.indexOf(':') + 1).replace("$", "");
    int last = corner.isEmpty() ? column : Math.max(column, SheetAddress.column(corner));
    if (last >= lastRows.length) {
      lastRows = Arrays.copyOf(lastRows, last + 1);
    }
    long lastRow = corner.isEmpty() ? line : Math.max(line, SheetAddress.row(corner));
    Arrays.fill(lastRows, column, last + 1, lastRow);
  }

  /** Marks the row's cells that await a result, among them those that the sheet leaves out. */
  void mark(long line, RowCells row) {
    for (int column = 0; column < lastRows.length; column++) {
      if (lastRows[column] >= line) {
        row.set(column, UNCALCULATED, Cell.PLAIN);
        first = cells++ == 0 ? SheetAddress.letters(column) + line : first;
      }
    }
  }

  List<Warning> warnings() {
    return cells == 0
        ? List.of()
        : List.of(FileMessage.UNCALCULATED_FORMULAS.say(cells, first, UNCALCULATED));
  }
}
