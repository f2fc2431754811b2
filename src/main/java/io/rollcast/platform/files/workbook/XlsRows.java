package io.rollcast.platform.files.workbook;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of an .xls sheet. */
final class XlsRows implements Rows {
  private static final int ROWS_BETWEEN_REPORTS = 2_048;

  private final String file;
  private final XlsRecords records;
  private final XlsGlobals globals;
  private final SheetCells cells;
  private final ReadProgress progress;
  private final Deque<XlsCell> coming = new ArrayDeque<>();
  private boolean ended;
  private long count;

  /** {@code sorted}: whether the sheet stores its cells row by row, as Excel does. */
  XlsRows(
      String file,
      XlsRecords records,
      XlsGlobals globals,
      SheetCells cells,
      boolean sorted,
      ReadProgress progress) {
    this.file = file;
    this.records = records;
    this.globals = globals;
    this.cells = cells;
    this.progress = progress;
    if (!sorted) {
      List<XlsCell> all = new ArrayList<>();
      while (hasCell()) {
        all.add(coming.remove());
      }
      all.sort(Comparator.comparingInt(XlsCell::row));
      coming.addAll(all);
    }
  }

  @Override
  public @Nullable Row next() {
    while (true) {
      if (count++ % ROWS_BETWEEN_REPORTS == 0) {
        progress.at(records.fraction());
      }
      if (!XlsTable.decoding(file, this::advance)) {
        return null;
      }
      Row row = cells.end();
      if (row != null) {
        return row;
      }
    }
  }

  private boolean advance() {
    if (!hasCell()) {
      return false;
    }
    int row = coming.element().row();
    cells.begin(row + 1L);
    while (hasCell() && coming.element().row() == row) {
      put(coming.remove());
    }
    return true;
  }

  private boolean hasCell() {
    while (coming.isEmpty() && !ended) {
      ended = !records.next();
      coming.addAll(XlsCell.in(records, globals.strings));
    }
    return !coming.isEmpty();
  }

  private void put(XlsCell cell) {
    if (cell.formula()) {
      cells.seeFormula(cell.column(), "", "str", ""); // the record always has room for a result
    }
    if (cell.text() != null) {
      cells.putText(cell.column(), cell.text());
    } else if (Double.isFinite(cell.number())) {
      cells.putNumber(
          cell.column(), BigDecimal.valueOf(cell.number()), globals.format(cell.style()));
    } else {
      cells.putText(cell.column(), Double.toString(cell.number()));
    }
  }

  @Override
  public @Nullable String encoding() {
    return null;
  }

  @Override
  public List<Warning> warnings() {
    return cells.warnings();
  }

  /** The file is the upload's to close. */
  @Override
  public void close() {}
}
