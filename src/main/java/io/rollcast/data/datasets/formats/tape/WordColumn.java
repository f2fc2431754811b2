package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A column of few distinct values, each of which is interpreted once. */
final class WordColumn<T> extends TapeColumn {
  /** As many as a mapping can explain. */
  static final int MOST_VALUES = 2_000;

  final ColumnRole role;

  private final Function<String, T> interpreter;
  private final Map<String, T> meanings = new HashMap<>();
  private final Set<String> values = new HashSet<>();
  private boolean blanks;

  WordColumn(
      int index, String name, ColumnRole role, Mapping mapping, Function<String, T> interpreter) {
    super(index, name, null, mapping);
    this.role = role;
    this.interpreter = interpreter;
  }

  /** Empty where the value is missing. */
  String text(Row row) {
    Cell cell = row.cell(index);
    return isMissing(cell) ? "" : Texts.cut(cell.toString(), LONGEST_TEXT);
  }

  /** Takes every row, in the first pass. */
  void see(Row row) {
    if (values.size() < MOST_VALUES) {
      String text = text(row);
      if (text.isEmpty()) {
        blanks = true;
      } else {
        values.add(text);
      }
    }
  }

  Set<String> values() {
    return values;
  }

  boolean hasBlanks() {
    return blanks;
  }

  /** The part of the distinct values that pass a test; 0 if there are none. */
  double share(Predicate<String> test) {
    return (double) values.stream().filter(test).count() / Math.max(1, values.size());
  }

  T meaning(String text) {
    T meaning = meanings.get(text);
    if (meaning == null) {
      meaning = interpreter.apply(text);
      if (meanings.size() < 2 * MOST_VALUES) {
        meanings.put(text, meaning);
      }
    }
    return meaning;
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    // Its meaning depends on the row's other columns, so its owner reads it.
  }
}
