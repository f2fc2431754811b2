package io.rollcast.engine.validation.tally;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the training transitions looked like, to measure drift from and to recognise them by. */
public final class TrainingProfile implements Batch.Tally<TrainingProfile> {
  private static final long serialVersionUID = 1L;

  private final List<Input> inputs;
  private final RowSample values;
  private final RowSample identities = new RowSample(SharedRows.CAPACITY, 0);
  private final BitSet months = new BitSet();
  private long loans;

  public TrainingProfile(List<Input> inputs) {
    this.inputs = inputs;
    values = new RowSample(1 << 16, inputs.size() + 1);
  }

  @Override
  public Runnable read(Batch batch) {
    List<double[]> lots = batch.blocks().stream().map(Batch.Rows::lots).toList();
    List<List<double[]>> columns =
        batch.blocks().stream().map(rows -> columns(inputs, rows)).toList();
    return () -> {
      loans += batch.paths().size();
      for (int b = 0; b < lots.size(); b++) {
        values.add(lots.get(b), columns.get(b));
        identities.add(lots.get(b), List.of());
        Batch.Rows rows = batch.blocks().get(b);
        IntStream.range(0, rows.size()).forEach(row -> months.set(rows.position(row).month()));
      }
    };
  }

  @Override
  public void merge(TrainingProfile next) {
    loans += next.loans;
    values.merge(next.values);
    identities.merge(next.identities);
    months.or(next.months);
  }

  /** The score, which is the probability of a worse state next step, and then the covariates. */
  private static List<double[]> columns(List<Input> inputs, Batch.Rows rows) {
    return Stream.concat(
            Stream.of(rows.chance(Event.WORSEN)),
            inputs.stream().map(input -> input.raw(rows.block().loans())))
        .toList();
  }

  public long loans() {
    return loans;
  }

  /** Makes tallies of other transitions against the profile, once that is complete. */
  public Batch.Blank<Beside> beside() {
    List<Input> read = inputs;
    List<Bins> bins =
        IntStream.rangeClosed(0, inputs.size())
            .mapToObj(c -> Bins.of(c == 0 ? null : inputs.get(c - 1), values.sorted(c)))
            .toList();
    List<long[]> before = bins.stream().map(Bins::empty).toList();
    for (int c = 0; c < bins.size(); c++) {
      bins.get(c).count(values.sorted(c), before.get(c));
    }
    double[] trained = identities.sortedLots();
    BitSet seen = months;
    return () -> new Beside(read, bins, before, trained, seen);
  }

  /** Other transitions, counted in the profile's bins. It takes no training values with it. */
  public static final class Beside implements Batch.Tally<Beside> {
    private static final long serialVersionUID = 1L;

    private final List<Input> inputs;
    private final List<Bins> bins;
    private final List<long[]> before;
    private final double[] trained;
    private final BitSet months;
    private final List<long[]> counts;
    private boolean sharesRows;
    private boolean sharesMonths;

    private Beside(
        List<Input> inputs, List<Bins> bins, List<long[]> before, double[] trained, BitSet months) {
      this.before = before;
      this.inputs = inputs;
      this.bins = bins;
      this.trained = trained;
      this.months = months;
      counts = bins.stream().map(Bins::empty).toList();
    }

    @Override
    public Runnable read(Batch batch) {
      List<long[]> found = bins.stream().map(Bins::empty).toList();
      for (Batch.Rows rows : batch.blocks()) {
        List<double[]> columns = columns(inputs, rows);
        for (int c = 0; c < columns.size(); c++) {
          bins.get(c).count(columns.get(c), found.get(c));
        }
      }
      boolean anyRow =
          batch.blocks().stream()
              .flatMapToDouble(rows -> Arrays.stream(rows.lots()))
              .anyMatch(lot -> Arrays.binarySearch(trained, lot) >= 0);
      boolean anyMonth =
          batch.blocks().stream()
              .anyMatch(
                  rows ->
                      IntStream.range(0, rows.size())
                          .anyMatch(row -> months.get(rows.position(row).month())));
      return () -> add(anyRow, anyMonth, found);
    }

    /** The values that {@link #count} takes some of. */
    List<double[]> values(Batch.Rows rows) {
      return columns(inputs, rows);
    }

    void count(List<double[]> values, int[] rows) {
      for (int c = 0; c < counts.size(); c++) {
        double[] column = values.get(c);
        bins.get(c)
            .count(Arrays.stream(rows).mapToDouble(row -> column[row]).toArray(), counts.get(c));
      }
    }

    @Override
    public void merge(Beside next) {
      add(next.sharesRows, next.sharesMonths, next.counts);
    }

    private void add(boolean anyRow, boolean anyMonth, List<long[]> found) {
      sharesRows |= anyRow;
      sharesMonths |= anyMonth;
      for (int c = 0; c < counts.size(); c++) {
        Kernels.add(counts.get(c), found.get(c));
      }
    }

    public SharedRows.Shared shared() {
      return new SharedRows.Shared(sharesRows, sharesMonths);
    }

    /** The score's, and then each covariate's; none if nothing was profiled. */
    public List<Stability> drift() {
      return IntStream.range(0, Arrays.stream(before.get(0)).sum() == 0 ? 0 : bins.size())
          .mapToObj(this::stability)
          .toList();
    }

    private Stability stability(int column) {
      long[] then = before.get(column);
      long[] now = counts.get(column);
      return Stability.of(
          column == 0 ? Stability.SCORE : inputs.get(column - 1).name(),
          IntStream.range(0, now.length)
              .filter(bin -> then[bin] + now[bin] > 0)
              .mapToObj(
                  bin ->
                      new Stability.Bin(
                          bins.get(column).label(bin), share(then, bin), share(now, bin)))
              .toList());
    }
  }

  private static double share(long[] counts, int bin) {
    return (double) counts[bin] / (double) Arrays.stream(counts).sum();
  }
}
