package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.LoanIds;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.UnpivotedTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a tape's loans from its titles, notes and totals, and makes a record of each. */
final class TapeRows {
  private final TapeHeader found;
  private final TapeColumns columns;
  private final Mapping mapping;
  private final boolean wide;
  private final boolean eventRows;
  private final boolean alwaysCurrent;

  private final int idAt;
  private final int suffixAt;
  private final int monthAt;
  private final LoanIds ids;
  private final LoanIds suffixes;

  /** Reports for several months may follow one another in one file. */
  private @Nullable Snapshot section;

  TapeRows(
      Table table,
      TapeHeader found,
      TapeColumns columns,
      Mapping mapping,
      @Nullable Snapshot snapshot,
      boolean hasHistory) {
    this.found = found;
    this.columns = columns;
    this.mapping = mapping;
    section = snapshot;
    wide = table instanceof UnpivotedTable;
    eventRows = hasHistory && mapping.hasEventRows();
    alwaysCurrent = hasHistory && !found.has(Target::isStatus);

    idAt = found.columnOf(Target.LOAN_ID);
    suffixAt = found.columnOf(Target.LOAN_SUFFIX);
    monthAt = found.columnOf(Target.MONTH);
    ids = new LoanIds(table.file(), idAt < 0 ? "" : found.name(idAt), false);
    suffixes = new LoanIds(table.file(), suffixAt < 0 ? "" : found.name(suffixAt), false);
  }

  boolean isLoan(Row row) {
    return !found.header().isFurniture(row) && !isNote(row) && row.hasSize(found.header().width());
  }

  /** Fills the feed's record; false if the row is no loan. */
  boolean read(Row row, RecordFeed feed) {
    if (found.header().isFurniture(row)) {
      return false;
    } else if (isNote(row)) {
      section = section == null ? null : section.after(TapeHeader.line(row), mapping);
      feed.passOverNote(row);
      return false;
    }
    row.requireSize(found.header().width());
    LoanRecord record = feed.record().loanId(id(row)).eventRow(eventRows);
    if (section != null) {
      feed.asOf(section.date(), mapping);
    }
    for (TapeColumn column : columns.all) {
      if (column instanceof AttributeColumn own && own.readBare(row.bare(own.index), feed)) {
        continue;
      }
      Cell cell = row.cell(column.index);
      if (!column.isMissing(cell)) {
        column.read(row, cell, feed);
      } else if (column.index == monthAt) {
        throw row.bad(column.name, "the month is missing; every row needs one.");
      }
    }
    if (alwaysCurrent) {
      feed.set(Field.MONTHS_DELINQUENT, 0);
    }
    ExitDateColumn.settleChargeOff(record);
    columns.nature.read(row, feed);
    return true;
  }

  private String id(Row row) {
    String id = ids.read(row, row.cell(idAt));
    return suffixAt < 0 || row.cell(suffixAt).isMissing()
        ? id
        : id + "-" + suffixes.read(row, row.cell(suffixAt));
  }

  /** A footnote, a total, or a title that a new page repeats. */
  private boolean isNote(Row row) {
    // A wide tape's totals come through as they are, and its loans have a month in front.
    if (Header.isNote(row) || (wide && Header.isTotal(row)) || isTitle(row)) {
      return true;
    }
    Cell id = row.cell(idAt);
    boolean namesLoan =
        !id.isMissing()
            && Character.isDigit(id.charAt(id.length() - 1))
            && !Header.isNamedTotal(id);
    return !namesLoan
        && (id.isMissing() || idAt == 0)
        && Header.isTotal(row)
        && (monthAt == 0 || row.text(monthAt).chars().noneMatch(Character::isDigit));
  }

  private boolean isTitle(Row row) {
    if (found.titles().isEmpty() || row.filledSize() > 2) {
      return false;
    }
    String line = TapeHeader.line(row);
    return found.titles().contains(line)
        || (section != null && !Snapshot.stated(List.of(line), mapping).isEmpty());
  }
}
