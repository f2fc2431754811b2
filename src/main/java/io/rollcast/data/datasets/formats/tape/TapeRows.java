package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.LoanIds;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.UnpivotedTable;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.function.Consumer;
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
  private final ReportRows report;
  final IdSample idSample;

  /** How the ids are to be spelt; null to leave them as they are. */
  LeadingZeros.@Nullable Spelling spelling;

  private long respelt;
  private String respelling = "";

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
    report = new ReportRows(found, mapping, wide, columns.personal);
    idSample = new IdSample(idAt, suffixAt, monthAt, snapshot);
  }

  /** Takes a row in the first pass, and hands it on if it is a loan. */
  void see(Row row, Consumer<Row> loans) {
    if (found.header().isFurniture(row)) {
      return;
    } else if (isNote(row)) {
      report.seeNote(row);
    } else if (report.see(row) && row.hasSize(found.header().width())) {
      idSample.see(row, report);
      loans.accept(row);
    }
  }

  /** Hands on the odd rows that are loans after all. */
  void settle(Consumer<Row> loans, List<Warning> warnings) {
    report.settle(warnings).stream()
        .filter(row -> row.hasSize(found.header().width()))
        .forEach(loans);
  }

  void warn(List<Warning> warnings) {
    if (respelt > 0) {
      warnings.add(FileMessage.ZEROS_MATCHED.say(Slot.rows(respelt, "row"), respelling));
    }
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
      heedHeading(row);
      return false;
    } else if (report.isLeftOut(row)) {
      heedHeading(row);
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

  private void heedHeading(Row row) {
    if (report.isHeading(row) && !isTitle(row)) {
      columns.nature.under(Texts.cut(TapeHeader.line(row), TapeColumn.LONGEST_TEXT));
    }
  }

  private String id(Row row) {
    String id = ids.read(row, row.cell(idAt));
    String suffix =
        suffixAt < 0 || row.cell(suffixAt).isMissing()
            ? ""
            : suffixes.read(row, row.cell(suffixAt));
    String written = suffix.isEmpty() ? id : id + "-" + suffix;
    String spelt = spelling == null ? written : spelling.of(new LeadingZeros.Id(id, suffix)).text();
    if (spelling != null && !spelt.equals(written) && respelt++ == 0) {
      respelling = Refusal.quote(written) + " as " + Refusal.quote(spelt);
    }
    return spelt;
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
