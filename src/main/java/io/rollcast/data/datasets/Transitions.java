package io.rollcast.data.datasets;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.state.TransitionCounts;
import io.rollcast.platform.web.Tabular;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Observed transitions. Each table has a row for each from-state and a column for each to-state.
 */
public record Transitions(
    String dataset,
    int revision,
    String scheme,
    List<String> states,
    List<long[]> counts,
    List<List<@Nullable Double>> probabilities,
    List<List<@Nullable Double>> standardErrors)
    implements Tabular {

  private record Cell(
      String from,
      String to,
      long count,
      @Nullable Double probability,
      @Nullable Double standardError) {}

  static Transitions of(Revision revision, StateScheme scheme, TransitionCounts counts) {
    return new Transitions(
        revision.name(),
        revision.number(),
        scheme.kind().key(),
        scheme.names(),
        IntStream.range(0, scheme.size()).mapToObj(counts::row).toList(),
        matrix(scheme.size(), counts::probability),
        matrix(scheme.size(), counts::standardError));
  }

  private static List<List<@Nullable Double>> matrix(
      int size, BiFunction<Integer, Integer, Double> cell) {
    List<List<@Nullable Double>> rows = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      List<@Nullable Double> row = new ArrayList<>();
      for (int to = 0; to < size; to++) {
        Double value = cell.apply(from, to);
        row.add(value.isNaN() ? null : value);
      }
      rows.add(row);
    }
    return rows;
  }

  @Override
  public List<?> table() {
    List<Cell> cells = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        cells.add(
            new Cell(
                states.get(from),
                states.get(to),
                counts.get(from)[to],
                probabilities.get(from).get(to),
                standardErrors.get(from).get(to)));
      }
    }
    return cells;
  }
}
