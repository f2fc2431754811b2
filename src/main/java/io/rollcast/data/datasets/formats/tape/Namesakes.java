package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.Doubt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Columns that share a name, as fillers and the keys of joined tables do. One of them is read. The
 * others must be empty or say the same in every row, so that leaving them out loses nothing.
 */
final class Namesakes {
  private final Table table;
  private final List<String> names;

  /** By column, the one of its name that is read. */
  private final int[] read;

  private final List<Integer> spare = new ArrayList<>();

  Namesakes(Table table, List<String> names, List<Row> sample) {
    this.table = table;
    this.names = names;
    read = new int[names.size()];
    Map<String, Integer> fullest = new HashMap<>();
    for (int column = 0; column < read.length; column++) {
      fullest.merge(
          names.get(column), column, (a, b) -> filled(sample, b) > filled(sample, a) ? b : a);
    }
    for (int column = 0; column < read.length; column++) {
      read[column] = fullest.getOrDefault(names.get(column), column);
    }
  }

  /** Whether another of its name is read in its place. If so, it is watched from now on. */
  boolean leaveOut(int column) {
    if (read[column] != column) {
      spare.add(column);
    }
    return read[column] != column;
  }

  /** Asks about a column that differs from the one that is read. */
  void see(Row row, Questions questions) {
    for (int i = spare.size() - 1; i >= 0; i--) {
      int column = spare.get(i);
      if (!row.cell(column).isMissing() && !row.text(column).equals(row.text(read[column]))) {
        spare.remove(i);
        String name = names.get(column);
        questions.ask(
            table,
            name,
            "ignore",
            List.of(),
            new Doubt(
                "ambiguous-column",
                Refusal.quote(table.file())
                    + " has two columns named "
                    + Refusal.quote(name)
                    + ", which differ on line "
                    + row.line(),
                "rename one, or list the name in the mapping's ignore."));
      }
    }
  }

  private static long filled(List<Row> sample, int column) {
    return sample.stream().filter(row -> !row.cell(column).isMissing()).count();
  }
}
