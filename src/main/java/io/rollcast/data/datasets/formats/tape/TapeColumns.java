package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tape's columns, each with the reader that suits it. */
final class TapeColumns {
  /**
   * In the order of reading: counts before states, and the balance before a loss that is a share of
   * it.
   */
  final List<TapeColumn> all = new ArrayList<>();

  final NatureColumns nature;
  final PersonalColumns personal;

  private final TapeHeader found;
  private final Mapping mapping;
  private final Chronology chronology;
  private long rows;

  TapeColumns(TapeHeader found, Mapping mapping, Precedent precedent) {
    this.found = found;
    this.mapping = mapping;
    nature = new NatureColumns(found, mapping);
    Stream.concat(
            Field.REPORTED.stream().map(Target::of),
            Target.ALL.stream().filter(target -> target.field() == null))
        .filter(
            target ->
                found.columnOf(target) >= 0
                    && !target.isNature()
                    && !List.of(Target.LOAN_ID, Target.LOAN_SUFFIX, Target.YEAR, Target.TERM_UNIT)
                        .contains(target))
        .forEach(this::addReaders);
    chronology = new Chronology(all, mapping);
    personal = new PersonalColumns(found, mapping, precedent.privacy());
    List<String> keys = found.header().names().stream().map(ColumnNames::key).toList();
    for (int i = 0; i < keys.size(); i++) {
      ColumnNames.Match match = found.columns().matches.get(i);
      String name = found.name(i);
      // Rate % and Rate # are two columns, though their names differ only in punctuation.
      boolean alone = Collections.frequency(keys, keys.get(i)) == 1;
      // Release 0.1.0 kept these columns as attributes, and programs may still name them so.
      if (match == null
          ? !found.columns().withholds(i)
          : isContractDetail(match) || found.columns().isTentative(i)) {
        all.add(
            new AttributeColumn(
                i, alone ? precedent.attributes().getOrDefault(keys.get(i), name) : name, mapping));
      } else if (match != null && match.byWords() && alone && precedent.asAttribute(name) != null) {
        all.add(
            new AttributeColumn(i, Objects.requireNonNull(precedent.asAttribute(name)), mapping));
      }
    }
    List.copyOf(all).stream()
        .filter(AttributeColumn.class::isInstance)
        .filter(
            column ->
                !found.columns().matches.containsKey(column.index)
                    || found.columns().isTentative(column.index))
        .flatMap(column -> ExitMarks.in(column, found.columns().values(column.index)).stream())
        .forEach(all::add);
    ContractColumns.complete(all, mapping);
  }

  private static boolean isContractDetail(ColumnNames.Match match) {
    Field field = match.target().field();
    return match.target().isNature()
        || match.target().equals(Target.TERM_UNIT)
        || (field != null && field.isContractDetail());
  }

  private void addReaders(Target target) {
    ColumnGuesses guesses = found.columns();
    int index = found.columnOf(target);
    TapeColumn reader = reader(target, index);
    if (reader instanceof DateColumn date) {
      int yearAt = target.equals(Target.MONTH) ? found.columnOf(Target.YEAR) : -1;
      date.parts =
          yearAt < 0 || guesses.dateParts.containsKey(index)
              ? guesses.dateParts.get(index)
              : new DateParts(yearAt, -1, HeaderWords.of(reader.name).contains("quarter"));
    }
    // A tape cannot do without its month or its only status, so their doubts are asked about.
    boolean needed =
        target.equals(Target.MONTH)
            || (target.isStatus()
                && !guesses.has(other -> other.isStatus() && !other.equals(target)));
    all.add(
        guesses.isTentative(index) && !needed
            ? new TentativeColumn(reader, null, guesses)
            : reader);
    Integer standIn = guesses.standIns.get(target);
    if (standIn != null && !guesses.matches.containsKey(standIn)) {
      TapeColumn second = reader(target, standIn);
      if (second instanceof DateColumn date) {
        date.parts = guesses.dateParts.get(standIn);
      }
      all.add(new TentativeColumn(second, reader, guesses));
    }
  }

  private TapeColumn reader(Target target, int index) {
    String name = found.name(index);
    Field field = target.equals(Target.CO_BORROWER_SCORE) ? Field.CREDIT_SCORE : target.field();
    TapeColumn ofContract = ContractColumns.reader(index, field, found, mapping);
    if (ofContract != null) {
      return ofContract;
    } else if (target.equals(Target.MONTH)) {
      return new MonthColumn(index, name, mapping);
    } else if (target.isDueDate()) {
      return new DueDateColumn(index, name, target, mapping, found.columns().rank(index) > 1);
    } else if (target.isExitDate()) {
      return new ExitDateColumn(index, name, target, mapping);
    } else if (target.isDate()) {
      return new DateColumn(index, name, target, mapping);
    } else if (target.isStatus() || target.equals(Target.EXIT)) {
      return new StatusColumn(index, target, found, mapping);
    } else if (field == null
        || field.kind() == Field.Kind.FLAG
        || field.kind() == Field.Kind.TEXT) {
      return new CodeColumn(index, name, target, mapping);
    }
    return new NumberColumn(index, name, target, field, mapping);
  }

  void see(Row row) {
    nature.see(row);
    personal.see(row);
    rows++;
    chronology.see(row);
    for (TapeColumn column : all) {
      if (row.lacks(column.index)
          || (column instanceof AttributeColumn own && own.seeBare(row.bare(own.index)))) {
        continue;
      }
      Cell cell = row.cell(column.index);
      if (!column.isMissing(cell)) {
        column.see(row, cell);
      }
    }
  }

  /** Settles each column's form, once all rows have been seen. */
  void settle(
      Table table, @Nullable Snapshot snapshot, List<Warning> warnings, Questions questions) {
    personal.settle(table, questions);
    leaveOutWithheld();
    List<NumberSurvey> numbers = new ArrayList<>();
    List<DateSurvey> dates = new ArrayList<>(List.of(new DateSurvey(WrittenDate.LOAN_CENTURY)));
    dates.get(0).see(snapshot == null ? "" : snapshot.written());
    List<String> packings = new ArrayList<>();
    for (TapeColumn column : all) {
      if (column instanceof NumericColumn numeric && numeric.holdsNumbers()) {
        numbers.add(numeric.survey);
      } else if (column instanceof DateColumn date) {
        List<String> ways = date.digits.ways(List.of());
        packings.addAll(ways.size() == 1 ? ways : List.of());
        dates.addAll(ways.isEmpty() ? List.of(date.survey) : List.of());
      }
    }
    DateOrder shown = DateSurvey.shared(dates);
    TapeColumn.Context context =
        new TapeColumn.Context(
            table,
            NumberSurvey.shared(numbers),
            shown == null && found.isMonthFirst() ? DateOrder.MONTH_FIRST : shown,
            packings,
            found.isSecFiling(),
            warnings,
            questions);
    chronology.settle(all, snapshot, context);
    nature.settle(context);
  }

  /** Takes what the import's other tapes have shown. */
  void heed(Precedent surveyed) {
    nature.heedHoldings(surveyed.holdings());
    personal.heed(surveyed.privacy());
    leaveOutWithheld();
  }

  private void leaveOutWithheld() {
    all.removeIf(
        column -> column instanceof AttributeColumn && found.columns().withholds(column.index));
  }

  void warn(boolean hasHistory, List<Warning> warnings) {
    personal.warn(warnings);
    boolean exits =
        found.has(
            target ->
                target.isExit()
                    || target.equals(Target.STATE)
                    || LedgerColumns.CHARGE_OFFS.stream()
                        .anyMatch(field -> field == target.field()));
    for (TapeColumn column : all) {
      column.warn(warnings);
      if (hasHistory && column instanceof ExitMarks marks) {
        marks.warn(exits, rows, warnings);
      }
    }
  }

  List<FileReading.ColumnReading> readings() {
    List<FileReading.ColumnReading> readings = new ArrayList<>();
    Map<Integer, String> reasons = found.columns().reasons;
    for (int i = 0; i < found.header().names().size(); i++) {
      int index = i;
      List<TapeColumn> readers =
          all.stream()
              .filter(column -> column.index == index && column.isUsed())
              .sorted(Comparator.comparing(column -> column.target == null))
              .toList();
      ColumnNames.Match match = found.columns().matches.get(i);
      String why = reasons.get(i);
      if (match != null && readers.stream().anyMatch(AttributeColumn.class::isInstance)) {
        why +=
            " It is also kept as an attribute"
                + (isContractDetail(match) || found.columns().isTentative(i)
                    ? "."
                    : ", which the dataset or a model already has.");
      }
      readings.add(
          !readers.isEmpty() && (match == null || readers.get(0).target != null)
              ? readers.get(0).reading(why)
              : new FileReading.ColumnReading(
                  i + 1,
                  found.name(i),
                  match == null ? "ignored" : "field",
                  match == null ? null : match.target().key(),
                  null,
                  null,
                  why,
                  null,
                  null,
                  null));
      readings.set(i, personal.marked(readings.get(i).giving(nature.gives(i))));
    }
    return readings;
  }
}
