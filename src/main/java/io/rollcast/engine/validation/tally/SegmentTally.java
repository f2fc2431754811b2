package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.math.stats.Independence;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.verdict.Rate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums events and their probabilities in the segments of some dimensions. */
public final class SegmentTally implements Batch.Tally {
  private final class Cell {
    final double order;
    final long[] trials = new long[events.size()];
    final long[] seen = new long[events.size()];
    final double[] expected = new double[events.size()];

    /** Real transitions, by from-state and next state. */
    final Map<Integer, long[]> moves = new TreeMap<>();

    Cell(Object key) {
      order =
          key instanceof Number number
              ? number.doubleValue()
              : key.equals(Dimension.UNKNOWN) ? Double.NaN : 0;
    }

    long[] movesFrom(int from) {
      return moves.computeIfAbsent(from, absent -> new long[scheme.size()]);
    }

    Cell add(Cell other) {
      Arrays.setAll(trials, e -> trials[e] + other.trials[e]);
      Arrays.setAll(seen, e -> seen[e] + other.seen[e]);
      Kernels.addScaled(expected, 1, other.expected, expected.length);
      other.moves.forEach(
          (from, row) -> {
            long[] own = movesFrom(from);
            Arrays.setAll(own, to -> own[to] + row[to]);
          });
      return this;
    }
  }

  private final StateScheme scheme;
  private final List<Event> events;
  private final Map<Dimension, Map<String, Cell>> cells = new LinkedHashMap<>();

  public SegmentTally(StateScheme scheme, List<Dimension> dimensions) {
    this.scheme = scheme;
    // With one live state, to worsen is to default.
    events =
        Event.ALL.stream()
            .filter(event -> event != Event.WORSEN || scheme.live().length > 1)
            .toList();
    dimensions.forEach(dimension -> cells.put(dimension, new HashMap<>()));
  }

  @Override
  public Runnable read(Batch batch) {
    List<double[][]> chances =
        batch.blocks().stream()
            .map(rows -> events.stream().map(rows::chance).toArray(double[][]::new))
            .toList();
    Map<Dimension, Map<String, Cell>> found = new HashMap<>();
    cells.keySet().forEach(dimension -> found.put(dimension, read(batch, dimension, chances)));
    return () ->
        found.forEach(
            (dimension, part) ->
                part.forEach((label, cell) -> cells(dimension).merge(label, cell, Cell::add)));
  }

  private Map<String, Cell> read(Batch batch, Dimension dimension, List<double[][]> chances) {
    Map<String, Cell> byLabel = new HashMap<>();
    Map<Object, Cell> byKey = new HashMap<>();
    for (int b = 0; b < chances.size(); b++) {
      Batch.Rows rows = batch.blocks().get(b);
      State from = scheme.state(rows.from());
      int[] possible =
          IntStream.range(0, events.size())
              .filter(e -> events.get(e).targets(scheme, rows.from()).length > 0)
              .toArray();
      IntFunction<Object> keys = dimension.keys().apply(batch, rows);
      for (int i = 0; i < rows.size(); i++) {
        Object key = keys.apply(i);
        Cell cell = byKey.get(key);
        if (cell == null) {
          cell =
              byLabel.computeIfAbsent(dimension.label().of(key, rows, i), label -> new Cell(key));
          byKey.put(key, cell);
        }
        cell.movesFrom(rows.from())[rows.block().to()[i]]++;
        for (int e : possible) {
          cell.trials[e]++;
          cell.seen[e] += events.get(e).covers(from, scheme.state(rows.outcome()[i])) ? 1 : 0;
          cell.expected[e] += chances.get(b)[e][i];
        }
      }
    }
    return byLabel;
  }

  public Breakdown breakdown(Dimension dimension) {
    return new Breakdown(
        dimension.name(),
        cells(dimension).entrySet().stream()
            .sorted(
                Comparator.<Map.Entry<String, Cell>>comparingDouble(each -> each.getValue().order)
                    .thenComparing(Map.Entry::getKey))
            .map(each -> rates(each.getKey(), each.getValue()))
            .toList());
  }

  private Breakdown.SegmentRates rates(String label, Cell cell) {
    Map<String, Rate> rates = new LinkedHashMap<>();
    for (int e = 0; e < events.size(); e++) {
      if (cell.seen[e] > 0 || cell.expected[e] > 0) {
        rates.put(events.get(e).key(), Rate.of(cell.trials[e], cell.seen[e], cell.expected[e]));
      }
    }
    return new Breakdown.SegmentRates(
        label, cell.moves.values().stream().flatMapToLong(Arrays::stream).sum(), rates);
  }

  /** Whether the next state depends on the segment, given the present state and no covariate. */
  public @Nullable ChiSquare dependence(Dimension dimension) {
    Independence test = new Independence();
    for (int from : scheme.live()) {
      test.add(
          new TreeMap<>(cells(dimension))
              .entrySet().stream()
                  .filter(each -> !each.getKey().equals(Dimension.UNKNOWN))
                  .map(each -> each.getValue().movesFrom(from))
                  .toList());
    }
    return test.test();
  }

  /** All real transitions out of a state, by next state. */
  public long[] moves(int from) {
    long[] total = new long[scheme.size()];
    cells(Dimension.YEAR)
        .values()
        .forEach(cell -> Arrays.setAll(total, to -> total[to] + cell.movesFrom(from)[to]));
    return total;
  }

  private Map<String, Cell> cells(Dimension dimension) {
    return Objects.requireNonNull(cells.get(dimension));
  }
}
