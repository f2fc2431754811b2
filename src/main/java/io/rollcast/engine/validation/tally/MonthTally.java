package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Ranking;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums each month's moves and their probabilities apart, all in one pass. */
public final class MonthTally implements Batch.Tally<MonthTally> {
  private static final long serialVersionUID = 1L;

  /** The transitions that start in one month. */
  public static final class Month implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By from-state and next state. */
    public final long[][] actual;

    public final double[][] expected;

    /** Of the loans that were not behind, by their chance of falling behind. */
    public final Ranking ranking = new Ranking();

    public final TrainingProfile.@Nullable Beside beside;

    private Month(int states, TrainingProfile.@Nullable Beside beside) {
      actual = new long[states][states];
      expected = new double[states][states];
      this.beside = beside;
    }

    private void add(Batch.Rows rows, int[] some, double[] worsening) {
      State from = rows.scheme().state(rows.from());
      for (int row : some) {
        actual[rows.from()][rows.outcome()[row]]++;
        for (int to = 0; to < expected.length; to++) {
          expected[rows.from()][to] += rows.probabilities()[to][row];
        }
        if (from.fromDays() == 0) {
          ranking.add(worsening[row], rows.scheme().state(rows.outcome()[row]).worseThan(from));
        }
      }
    }

    private Month add(Month other) {
      Kernels.add(actual, other.actual);
      for (int from = 0; from < expected.length; from++) {
        Kernels.add(expected[from], other.expected[from]);
      }
      ranking.merge(other.ranking);
      if (beside != null) {
        beside.merge(Objects.requireNonNull(other.beside));
      }
      return this;
    }
  }

  private final Batch.@Nullable Blank<TrainingProfile.Beside> blank;
  private final TrainingProfile.@Nullable Beside reader;
  private final TreeMap<Integer, Month> months = new TreeMap<>();

  /**
   * Starts with no month.
   *
   * @param training null where there is nothing to measure drift from
   */
  public MonthTally(Batch.@Nullable Blank<TrainingProfile.Beside> training) {
    blank = training;
    reader = training == null ? null : training.get();
  }

  @Override
  public Runnable read(Batch batch) {
    List<Runnable> merges = batch.blocks().stream().map(this::read).toList();
    return () -> merges.forEach(Runnable::run);
  }

  private Runnable read(Batch.Rows rows) {
    double[] worsening = rows.chance(Event.WORSEN);
    List<double[]> values = reader == null ? List.of() : reader.values(rows);
    Map<Integer, IntStream.Builder> byMonth = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      byMonth.computeIfAbsent(rows.position(row).month(), absent -> IntStream.builder()).add(row);
    }
    return () ->
        byMonth.forEach(
            (start, chosen) -> {
              Month month =
                  months.computeIfAbsent(
                      start,
                      absent ->
                          new Month(rows.scheme().size(), blank == null ? null : blank.get()));
              int[] some = chosen.build().toArray();
              month.add(rows, some, worsening);
              if (month.beside != null) {
                month.beside.count(values, some);
              }
            });
  }

  @Override
  public void merge(MonthTally next) {
    next.months.forEach((start, month) -> months.merge(start, month, Month::add));
  }

  /** By the month that they start in, earliest first. */
  public Map<Integer, Month> months() {
    return months;
  }
}
