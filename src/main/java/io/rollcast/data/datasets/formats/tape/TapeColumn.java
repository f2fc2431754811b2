package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One column of a tape. It sees all its values, settles how they are written, and then reads them.
 */
abstract class TapeColumn {
  static final int LONGEST_TEXT = Codes.LONGEST_TEXT;

  /**
   * What the file as a whole shows, for a column whose own values leave a doubt.
   *
   * @param packings see {@link PackedDateSurvey#ways}
   * @param secFiling see {@link TapeHeader#isSecFiling}
   */
  record Context(
      Table table,
      @Nullable NumberForm form,
      @Nullable DateOrder order,
      List<String> packings,
      boolean secFiling,
      List<Warning> warnings,
      Questions questions) {
    /** For a reading that may yet be given up. */
    Context apart(List<Warning> ownWarnings, Questions ownQuestions) {
      return new Context(table, form, order, packings, secFiling, ownWarnings, ownQuestions);
    }
  }

  final int index;
  final String name;
  final @Nullable Target target;
  final Mapping mapping;
  private final Set<String> missing = new HashSet<>();

  TapeColumn(int index, String name, @Nullable Target target, Mapping mapping) {
    this.index = index;
    this.name = name;
    this.target = target;
    this.mapping = mapping;
    Mapping.orEmpty(mapping.missing())
        .forEach(
            (column, values) -> {
              if (column.equals("*")
                  || ColumnNames.key(column).equals(ColumnNames.key(name))
                  || (target != null && column.equals(target.key()))) {
                values.forEach(value -> missing.add(Codes.key(value)));
              }
            });
  }

  /** Whether a report should show the column as read this way. */
  boolean isUsed() {
    return true;
  }

  /** Whether the mapping lists values that mean missing. */
  final boolean listsMissing() {
    return !missing.isEmpty();
  }

  boolean isMissing(Cell cell) {
    return cell.isMissing() || (!missing.isEmpty() && missing.contains(Codes.key(cell.toString())));
  }

  /** Takes a value that is not missing, in the first pass. */
  void see(Row row, Cell cell) {}

  void settle(Context context) {}

  /** Takes a value that is not missing, in the second pass. */
  abstract void read(Row row, Cell cell, RecordFeed feed);

  @Nullable String form() {
    return null;
  }

  @Nullable String unit() {
    return null;
  }

  /** Adds what the rows read have shown. */
  void warn(List<Warning> warnings) {}

  @Nullable List<FileReading.StatusWord> words() {
    return null;
  }

  final FileReading.ColumnReading reading(@Nullable String why) {
    return new FileReading.ColumnReading(
        index + 1,
        name,
        target == null ? "attribute" : "field",
        target == null ? null : target.key(),
        form(),
        unit(),
        why,
        words(),
        null,
        null);
  }

  /** Puts a doubt about this column to the sender; see {@link Questions#ask}. */
  final void ask(Context context, String setting, List<String> choices, Doubt doubt) {
    context.questions().ask(context.table(), name, setting, choices, doubt);
  }

  final BadRow bad(Row row, String problem) {
    return row.bad(name, Refusal.quote(row.text(index)) + " " + problem);
  }

  final String where(Context context) {
    return Refusal.quote(context.table().file()) + ", column " + Refusal.quote(name) + ": ";
  }
}
