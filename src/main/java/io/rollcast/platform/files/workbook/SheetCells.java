package io.rollcast.platform.files.workbook;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.MergedCells;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.RowCells;
import io.rollcast.platform.files.Serials1904;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of text from a sheet's cells, alike for .xlsx and .xls: dates in ISO form, percentages
 * with their sign, numbers in plain form.
 */
final class SheetCells {
  private final RowCells cells;
  private final SheetFormulas formulas;
  private final boolean from1904;
  private final Serials1904 serials = new Serials1904();
  private final MergedCells merged = new MergedCells();
  private long line;

  SheetCells(
      String file,
      FileLimits limits,
      boolean from1904,
      boolean neverCalculated,
      List<MergedCells.Range> ranges) {
    cells = new RowCells(file, limits);
    formulas = new SheetFormulas(neverCalculated);
    this.from1904 = from1904;
    ranges.forEach(merged::add);
  }

  void begin(long lineNumber) {
    line = lineNumber;
    cells.begin(line);
  }

  void putText(int column, String text) {
    if (!text.isEmpty()) {
      cells.set(column, text, Cell.PLAIN);
    }
  }

  void putNumber(int column, BigDecimal number, SheetFormat format) {
    if (from1904 && format.kind() == SheetFormat.Kind.NUMBER) {
      serials.see(column, number);
    }
    cells.set(column, format.show(number, from1904), Cell.STORED_NUMBER);
  }

  /** See {@link SheetFormulas#see}. */
  void seeFormula(int column, String range, String type, @Nullable String result) {
    formulas.see(column, line, range, type, result);
  }

  /** Null if the row is blank. */
  @Nullable Row end() {
    formulas.mark(line, cells);
    serials.endRow();
    Row row = merged.complete(cells);
    if (row.isBlank()) {
      return null;
    }
    row.markOpenEnded();
    row.countDaysFrom(from1904 ? serials : null);
    return row;
  }

  List<Warning> warnings() {
    return Stream.of(formulas.warnings(), serials.warnings(), merged.warnings())
        .flatMap(List::stream)
        .toList();
  }
}
