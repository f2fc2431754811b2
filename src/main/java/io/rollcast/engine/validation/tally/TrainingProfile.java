package io.rollcast.engine.validation.tally;

import io.rollcast.engine.covariate.Input;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the training transitions looked like, to measure drift from and to recognise them by. */
public final class TrainingProfile implements Batch.Tally {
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
    List<List<double[]>> columns = batch.blocks().stream().map(this::columns).toList();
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

  /** The score, which is the probability of a worse state next step, and then the covariates. */
  private List<double[]> columns(Batch.Rows rows) {
    return Stream.concat(
            Stream.of(rows.chance(Event.WORSEN)),
            inputs.stream().map(input -> input.raw(rows.block().loans())))
        .toList();
  }

  public long loans() {
    return loans;
  }

  /** Counts other transitions against the profile, once that is complete. */
  public final class Beside implements Batch.Tally {
    private final List<Bins> bins =
        IntStream.rangeClosed(0, inputs.size())
            .mapToObj(c -> Bins.of(c == 0 ? null : inputs.get(c - 1), values.sorted(c)))
            .toList();
    private final List<long[]> counts = bins.stream().map(Bins::empty).toList();
    private final double[] trained = identities.sortedLots();
    private boolean sharesRows;
    private boolean sharesMonths;

    @Override
    public Runnable read(Batch batch) {
      List<long[]> found = bins.stream().map(Bins::empty).toList();
      for (Batch.Rows rows : batch.blocks()) {
        List<double[]> columns = columns(rows);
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
      return () -> {
        sharesRows |= anyRow;
        sharesMonths |= anyMonth;
        for (int c = 0; c < counts.size(); c++) {
          for (int bin = 0; bin < counts.get(c).length; bin++) {
            counts.get(c)[bin] += found.get(c)[bin];
          }
        }
      };
    }

    public SharedRows.Shared shared() {
      return new SharedRows.Shared(sharesRows, sharesMonths);
    }

    public List<Stability> finish() {
      return IntStream.range(0, loans == 0 ? 0 : bins.size()).mapToObj(this::stability).toList();
    }

    private Stability stability(int column) {
      long[] before = bins.get(column).empty();
      bins.get(column).count(values.sorted(column), before);
      long[] now = counts.get(column);
      return Stability.of(
          column == 0 ? "score" : inputs.get(column - 1).name(),
          IntStream.range(0, now.length)
              .filter(bin -> before[bin] + now[bin] > 0)
              .mapToObj(
                  bin ->
                      new Stability.Bin(
                          bins.get(column).label(bin), share(before, bin), share(now, bin)))
              .toList());
    }
  }

  private static double share(long[] counts, int bin) {
    return (double) counts[bin] / (double) Arrays.stream(counts).sum();
  }
}
