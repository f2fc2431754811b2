package io.rollcast.datasets.formats;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.files.Cell;
import io.rollcast.files.DateSurvey;
import io.rollcast.files.Header;
import io.rollcast.files.NumberSurvey;
import io.rollcast.files.ReadProgress;
import io.rollcast.files.Row;
import io.rollcast.files.Rows;
import io.rollcast.files.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A servicer's tape, or its static file. It is read twice, since a column's date order, number form
 * and unit are decided from all its values.
 */
record TapeTable(Table table, TapeHeader found, Mapping mapping, boolean hasHistory)
    implements LoanTable {
  private static final double SURVEY_SHARE = 0.4;

  /** Refuses a header that lacks what a tape or a static file needs. */
  static TapeTable of(Table table, TapeHeader found, Mapping mapping) {
    boolean dated = found.columnOf(Target.MONTH) >= 0;
    boolean status =
        found.has(Target::isStatus) || (mapping.hasEventRows() && found.has(Target::isExit));
    if (found.columnOf(Target.LOAN_ID) < 0) {
      throw missing(table, found, "loan id", "name it in the mapping as columns.loanId.");
    } else if (dated && !status) {
      throw missing(
          table,
          found,
          "status",
          "name one in the mapping as columns.state, columns.monthsDelinquent or"
              + " columns.daysPastDue. For event-history rows, set eventRows and columns.exit.");
    } else if (status && !dated && mapping.month() == null) {
      throw missing(
          table,
          found,
          "month",
          "name it in the mapping as columns.month, or give a snapshot's month as month.");
    }
    if (!status) {
      toStatic(found);
    }
    return new TapeTable(table, found, mapping, status);
  }

  static Refusal missing(Table table, TapeHeader found, String what, String remedy) {
    List<String> names = found.header().names();
    String listed =
        names.stream().limit(12).map(Refusal::quote).collect(Collectors.joining(", "))
            + (names.size() > 12 ? ", ..." : "");
    return new Refusal(
        "missing-column",
        Refusal.quote(LoanFiles.nameOf(table))
            + " has no "
            + what
            + " column among those on line "
            + found.header().line()
            + " ("
            + listed
            + "); "
            + remedy);
  }

  /**
   * With no month, a rate is the original one, and other monthly columns can only be attributes.
   */
  private static void toStatic(TapeHeader found) {
    int rate = found.columnOf(Target.of(Field.INTEREST_RATE));
    if (rate >= 0 && found.columnOf(Target.of(Field.ORIGINAL_RATE)) < 0) {
      found.targets().put(rate, Target.of(Field.ORIGINAL_RATE));
    }
    for (int column : List.copyOf(found.targets().keySet())) {
      Target target = Objects.requireNonNull(found.targets().get(column));
      if (target.isExit() || (target.field() != null && target.field().isMonthly())) {
        found.targets().remove(column);
        found
            .warnings()
            .add(
                "Column "
                    + Refusal.quote(found.header().names().get(column))
                    + " is kept as an attribute, since "
                    + target.key()
                    + " needs a month.");
      }
    }
  }

  @Override
  public FileReading read(RecordFeed feed, ReadProgress progress) {
    List<TapeColumn> columns = columns();
    feed.warnings().addAll(found.warnings());
    survey(columns, progress.between(0, SURVEY_SHARE), feed.warnings());

    int idAt = found.columnOf(Target.LOAN_ID);
    int monthAt = found.columnOf(Target.MONTH);
    LoanIds ids = new LoanIds(table.file(), found.header().names().get(idAt), false);
    int snapshot =
        hasHistory && mapping.month() != null
            ? mapping.endOfStep(Months.parse("month", mapping.month()))
            : Months.NONE;
    boolean attributes = columns.stream().anyMatch(AttributeColumn.class::isInstance);
    boolean alwaysCurrent = hasHistory && !found.has(Target::isStatus);
    feed.run(
        table,
        LoanFiles.nameOf(table),
        progress.between(SURVEY_SHARE, 1),
        row -> {
          if (found.header().isFurniture(row)) {
            return false;
          } else if (isNote(row, idAt, monthAt)) {
            feed.passOverNote(row);
            return false;
          }
          row.requireSize(found.header().width());
          LoanRecord record =
              feed.record()
                  .loanId(ids.read(row, row.cell(idAt)))
                  .month(monthAt < 0 ? snapshot : Months.NONE);
          record
              .eventRow(hasHistory && mapping.hasEventRows())
              .attributes(attributes ? new LinkedHashMap<>() : Map.of());
          for (TapeColumn column : columns) {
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
          return true;
        });
    warn(columns, feed.warnings());
    return feed.reading(
        table, hasHistory ? "tape" : "static", null, found.header().line(), readings(columns));
  }

  /**
   * In the order of reading: counts before states, and the balance before a loss that is a share of
   * it.
   */
  private List<TapeColumn> columns() {
    List<TapeColumn> columns = new ArrayList<>();
    List<String> names = found.header().names();
    for (Field field : Field.ALL) {
      add(Target.of(field), columns);
    }
    Target.ALL.stream()
        .filter(target -> target.field() == null && !target.equals(Target.LOAN_ID))
        .forEach(target -> add(target, columns));
    for (int i = 0; i < names.size(); i++) {
      if (!found.targets().containsKey(i) && !found.ignored().contains(i)) {
        columns.add(new AttributeColumn(i, names.get(i), mapping));
      }
    }
    return columns;
  }

  private void add(Target target, List<TapeColumn> columns) {
    int index = found.columnOf(target);
    if (index < 0) {
      return;
    }
    String name = found.header().names().get(index);
    Field field = target.equals(Target.CO_BORROWER_SCORE) ? Field.CREDIT_SCORE : target.field();
    if (target.isStatus() || target.equals(Target.EXIT)) {
      // The lender's status codes belong to one column: a code 30 is not 30 days past due.
      Target coded =
          Stream.of(Target.STATE, Target.of(Field.MONTHS_DELINQUENT))
              .filter(t -> found.columnOf(t) >= 0)
              .findFirst()
              .orElse(target);
      columns.add(
          new StatusColumn(
              index,
              name,
              target,
              mapping,
              coded.equals(target),
              found.has(t -> t.isStatus() && !t.equals(target))));
    } else if (target.equals(Target.MONTH) || (field != null && field.kind() == Field.Kind.MONTH)) {
      columns.add(new DateColumn(index, name, target, mapping));
    } else if (field == null
        || field.kind() == Field.Kind.FLAG
        || field.kind() == Field.Kind.TEXT) {
      columns.add(new CodeColumn(index, name, target, mapping));
    } else {
      columns.add(new NumberColumn(index, name, target, field, mapping));
    }
  }

  private void survey(List<TapeColumn> columns, ReadProgress progress, List<String> warnings) {
    int idAt = found.columnOf(Target.LOAN_ID);
    int monthAt = found.columnOf(Target.MONTH);
    try (Rows rows = table.open(progress)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (!found.header().isFurniture(row)
            && !isNote(row, idAt, monthAt)
            && row.hasSize(found.header().width())) {
          for (TapeColumn column : columns) {
            Cell cell = row.cell(column.index);
            if (!column.isMissing(cell)) {
              column.see(cell, row.line());
            }
          }
        }
      }
    }
    List<NumberSurvey> numbers = new ArrayList<>();
    List<DateSurvey> dates = new ArrayList<>();
    for (TapeColumn column : columns) {
      if (column instanceof NumericColumn numeric && numeric.holdsNumbers()) {
        numbers.add(numeric.survey);
      } else if (column instanceof DateColumn date) {
        dates.add(date.survey);
      }
    }
    TapeColumn.Context context =
        new TapeColumn.Context(
            table, NumberSurvey.shared(numbers), DateSurvey.shared(dates), warnings);
    columns.forEach(column -> column.settle(context));
  }

  private static boolean isNote(Row row, int idAt, int monthAt) {
    if (Header.isNote(row)) {
      return true;
    }
    Cell id = row.cell(idAt);
    boolean namesLoan = !id.isMissing() && Character.isDigit(id.charAt(id.length() - 1));
    return !namesLoan
        && Header.isTotal(row)
        && (id.isMissing() || idAt == 0)
        && (monthAt == 0 || row.text(monthAt).chars().noneMatch(Character::isDigit));
  }

  private void warn(List<TapeColumn> columns, List<String> warnings) {
    boolean exits = found.has(target -> target.isExit() || target.equals(Target.STATE));
    for (TapeColumn column : columns) {
      if (column instanceof DateColumn date && date.looksQuarterly()) {
        warnings.add(
            "The months lie whole quarters apart, so no two are adjacent. If the data is quarterly,"
                + " set the mapping's step to quarter.");
      } else if (hasHistory
          && !exits
          && column instanceof AttributeColumn attribute
          && attribute.mayMarkExits()) {
        warnings.add(
            "The tape has no exit column, and "
                + Refusal.quote(column.name)
                + " is only an attribute. If it marks exits, name it in the mapping as"
                + " columns.exit, columns.prepaidFlag or columns.defaultFlag.");
      }
    }
    if (mapping.month() != null && found.columnOf(Target.MONTH) >= 0) {
      warnings.add(
          "The tape has its own month column, so the month given, "
              + mapping.month()
              + ", was not used.");
    }
  }

  private List<FileReading.ColumnReading> readings(List<TapeColumn> columns) {
    List<String> names = found.header().names();
    List<FileReading.ColumnReading> readings = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      boolean id = i == found.columnOf(Target.LOAN_ID);
      readings.add(
          new FileReading.ColumnReading(
              i + 1,
              names.get(i),
              id ? "field" : "ignored",
              id ? Target.LOAN_ID.key() : null,
              null,
              null));
    }
    columns.forEach(column -> readings.set(column.index, column.reading()));
    return readings;
  }
}
