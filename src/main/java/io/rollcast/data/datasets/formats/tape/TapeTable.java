package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.LoanFileTable;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.RecordSink;
import io.rollcast.data.datasets.formats.TapeSample;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Question;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.UnpivotedTable;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A servicer's tape, or its static file. It is read twice, since a column's date order, number form
 * and unit are decided from all its values.
 */
public final class TapeTable implements LoanFileTable {
  private static final int COLUMNS_LISTED = 12;

  private final Table table;
  private final TapeHeader found;
  private final @Nullable Snapshot snapshot;
  private final boolean hasHistory;
  private final TapeColumns columns;
  private final List<Warning> warnings;
  private final TapeRows rows;

  /** Asks for what the header lacks of a tape or a static file. */
  public TapeTable(Table table, TapeHeader found, Mapping mapping, Precedent precedent) {
    this.table = table;
    this.found = found;
    warnings = found.columns().warnings;
    withdrawHalfATape(mapping);
    int dateAt = found.columnOf(Target.MONTH);
    if (dateAt >= 0
        && found.columns().rank(dateAt) > 2
        && (mapping.month() != null || !Snapshot.stated(found.titles(), mapping).isEmpty())) {
      found.columns().keepAsAttribute(dateAt, "The tape's month is stated outright.");
    }
    int monthAt = found.columnOf(Target.MONTH);
    boolean declaredStatic =
        monthAt < 0 && mapping.month() == null && Boolean.TRUE.equals(mapping.staticFile());
    boolean status =
        found.has(target -> target.isStatus() && !(declaredStatic && target.isDueDate()))
            || (mapping.hasEventRows() && found.has(Target::isExit));
    snapshot = monthAt < 0 && status ? Snapshot.of(table, found, mapping) : null;
    hasHistory = status;
    if (found.columnOf(Target.LOAN_ID) < 0) {
      askFor("loan id", "columns.loanId", "name it in the mapping as columns.loanId.");
    }
    if (monthAt >= 0 && !status) {
      askFor(
          "status",
          "columns.state",
          "name one in the mapping as columns.state, columns.monthsDelinquent, columns.daysPastDue"
              + " or columns.nextDueDate. For event-history rows, set eventRows and columns.exit.");
    } else if (status && monthAt < 0 && snapshot == null) {
      askFor(
          "month",
          "columns.month",
          "name it in the mapping as columns.month, or give a snapshot's month as month.");
    } else if (!status) {
      toStatic();
    }
    if (snapshot != null && snapshot.source() != null) {
      warnings.add(
          FileMessage.DATED_FROM_TITLE.say(
              Months.format(snapshot.date().month()),
              Refusal.quote(snapshot.written()),
              snapshot.source()));
    }
    columns = new TapeColumns(found, mapping, precedent);
    rows = new TapeRows(table, found, columns, mapping, snapshot, hasHistory);
  }

  /** A tentative month with no status, or status with no month, would spoil a static file. */
  private void withdrawHalfATape(Mapping mapping) {
    if (!found.has(Target::isStatus) && !mapping.hasEventRows()) {
      found.columns().withdraw(Target.MONTH::equals, "No column gives a status.");
    } else if (!found.has(Target.MONTH::equals)
        && found.columns().matches.values().stream()
            .noneMatch(match -> match.target().isStatus() && !match.isTentative())
        && (Boolean.TRUE.equals(mapping.staticFile())
            || Snapshot.of(table, found, mapping) == null)) {
      found.columns().withdraw(Target::isStatus, "Nothing gives a month.");
    }
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public boolean hasHistory() {
    return hasHistory;
  }

  public TapeHeader found() {
    return found;
  }

  /** What the header leaves open. */
  public List<Question> questions() {
    return found.columns().questions.list();
  }

  public void askFor(String what, String setting, String remedy) {
    List<String> names = found.header().names();
    String listed =
        names.stream().limit(COLUMNS_LISTED).map(Refusal::quote).collect(Collectors.joining(", "))
            + (names.size() > COLUMNS_LISTED ? ", ..." : "");
    found
        .columns()
        .questions
        .ask(
            table,
            null,
            setting,
            List.of(),
            new Doubt(
                "missing-column",
                Refusal.quote(table.name())
                    + " has no "
                    + what
                    + " column among those on line "
                    + found.header().line()
                    + " ("
                    + listed
                    + ")",
                remedy));
  }

  /**
   * With no month, a rate is the original one, and other monthly columns can only be attributes.
   */
  private void toStatic() {
    ColumnGuesses guesses = found.columns();
    int rate = found.columnOf(Target.of(Field.INTEREST_RATE));
    if (rate >= 0 && found.columnOf(Target.of(Field.ORIGINAL_RATE)) < 0) {
      guesses.take(
          rate,
          new ColumnNames.Match(Target.of(Field.ORIGINAL_RATE), 1),
          "With no month, a rate is the original one.");
    }
    new TreeMap<>(guesses.matches)
        .forEach(
            (column, match) -> {
              Target target = match.target();
              if (target.isExit()
                  || target.isStatus()
                  || (target.field() != null && target.field().isMonthly())) {
                guesses.keepAsAttribute(column, target.key() + " needs a month.");
                warnings.add(
                    FileMessage.FIELD_NEEDS_MONTH.say(
                        Refusal.quote(found.name(column)), target.key()));
              }
            });
  }

  /**
   * The first pass, which settles each column's form or asks about it.
   *
   * @return the rows seen, which stop at {@code mostRows}
   */
  public long survey(Questions questions, ReadProgress progress, long mostRows) {
    questions().forEach(questions::add);
    Consumer<Row> loans =
        row -> {
          columns.see(row);
          found.columns().namesakes.see(row, questions);
        };
    long seen = 0;
    try (Rows all = table.open(progress, mostRows)) {
      for (Row row = all.next(); row != null && seen < mostRows; row = all.next()) {
        rows.see(row, loans);
        seen++;
      }
    }
    rows.settle(loans, warnings);
    columns.settle(table, snapshot, warnings, questions);
    return seen;
  }

  /**
   * Once all are surveyed, has the tapes spell each loan's id as the dataset and one another do.
   */
  public static void matchIds(List<TapeTable> tapes, Precedent precedent) {
    if (!tapes.isEmpty()) {
      LeadingZeros.Spelling spelling =
          new LeadingZeros(
                  tapes.stream().map(tape -> tape.rows.idSample).toList(), precedent.stored())
              .settle(tapes.get(0).warnings);
      tapes.forEach(tape -> tape.rows.spelling = spelling);
    }
  }

  /** Once surveyed, since that shows which columns are withheld. */
  public TapeSample sample() {
    List<List<String>> first = new ArrayList<>();
    try (Rows all = table.open(ReadProgress.NONE, TapeSample.ROWS)) {
      for (Row row = all.next(); row != null && first.size() < TapeSample.ROWS; row = all.next()) {
        if (rows.isLoan(row)) {
          first.add(
              columns.personal.shown(row).stream()
                  .map(text -> Texts.cut(text, TapeSample.LONGEST_CELL))
                  .toList());
        }
      }
    }
    return new TapeSample(table.name(), found.header().names(), first);
  }

  /** The second pass. */
  @Override
  public FileReading read(RecordFeed feed, ReadProgress progress) {
    feed.warnings().addAll(warnings);
    columns.all.stream()
        .filter(AttributeColumn.class::isInstance)
        .forEach(column -> feed.expectAttribute(column.name));
    feed.run(table, table.name(), progress, row -> read(row, feed));
    columns.warn(hasHistory, feed.warnings());
    rows.warn(feed.warnings());
    if (feed.stoppedShort() && columns.nature.listsProducts()) {
      // A preview reads the first rows, and lists the products of them all.
      RecordFeed counting = new RecordFeed(RecordSink.NOWHERE, Long.MAX_VALUE);
      columns.nature.countAfresh();
      counting.run(table, table.name(), ReadProgress.NONE, row -> rows.read(row, counting));
    }
    columns.nature.warn(feed.warnings());
    return reading(feed).listing(columns.nature.products());
  }

  private boolean read(Row row, RecordFeed feed) {
    try {
      return rows.read(row, feed);
    } catch (BadRow bad) {
      throw columns.personal.withhold(bad, row, table.delimiter());
    }
  }

  /** Takes the columns that have given a loan's holding or were personal, on any tape. */
  public void heed(Precedent precedent) {
    columns.heed(precedent);
  }

  /** How the tape is read, with the rows that a feed has taken. */
  public FileReading reading(RecordFeed feed) {
    return feed.reading(
        table,
        hasHistory ? "tape" : "static",
        table instanceof UnpivotedTable ? "wide: columns for each month" : null,
        found.header().line(),
        readings());
  }

  public List<FileReading.ColumnReading> readings() {
    return columns.readings();
  }
}
