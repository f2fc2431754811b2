package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.math.stats.Independence;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.verdict.Rate;
import java.io.Serializable;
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

/** Sums events and their probabilities in the segments of every dimension. */
public final class SegmentTally implements Batch.Tally<SegmentTally> {
  private static final long serialVersionUID = 1L;

  private static final class Cell implements Serializable {
    private static final long serialVersionUID = 1L;

    final double order;
    final int states;
    final long[] trials;
    final long[] seen;
    final double[] expected;

    /** Real transitions, by from-state and next state. */
    final Map<Integer, long[]> moves = new TreeMap<>();

    Cell(Object key, int states, int events) {
      this.states = states;
      trials = new long[events];
      seen = new long[events];
      expected = new double[events];
      order =
          key instanceof Number number
              ? number.doubleValue()
              : key.equals(Dimension.UNKNOWN) ? Double.NaN : 0;
    }

    long[] movesFrom(int from) {
      return moves.computeIfAbsent(from, absent -> new long[states]);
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

  /** By dimension's name, then segment. */
  private final Map<String, Map<String, Cell>> cells = new HashMap<>();

  public SegmentTally(StateScheme scheme) {
    this.scheme = scheme;
    // With one live state, to worsen is to default.
    events =
        Event.ALL.stream()
            .filter(event -> event != Event.WORSEN || scheme.live().length > 1)
            .toList();
    Dimension.ALL.forEach(dimension -> cells.put(dimension.name(), new HashMap<>()));
  }

  @Override
  public Runnable read(Batch batch) {
    List<double[][]> chances =
        batch.blocks().stream()
            .map(rows -> events.stream().map(rows::chance).toArray(double[][]::new))
            .toList();
    List<Map<String, Cell>> found =
        Dimension.ALL.stream().map(dimension -> read(batch, dimension, chances)).toList();
    return () ->
        IntStream.range(0, found.size()).forEach(d -> add(Dimension.ALL.get(d), found.get(d)));
  }

  @Override
  public void merge(SegmentTally next) {
    Dimension.ALL.forEach(dimension -> add(dimension, next.cells(dimension)));
  }

  private void add(Dimension dimension, Map<String, Cell> found) {
    found.forEach((label, cell) -> cells(dimension).merge(label, cell, Cell::add));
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
              byLabel.computeIfAbsent(
                  dimension.label().of(key, rows, i),
                  label -> new Cell(key, scheme.size(), events.size()));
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
    return Objects.requireNonNull(cells.get(dimension.name()));
  }
}
