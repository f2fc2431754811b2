package io.rollcast.engine.covariate.design;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.math.regression.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Transitions and their covariates, read once and kept by from-state in all their partitions. */
public final class TrainingRows {
  private final Partitions<RowReader.Rows> partitions;
  private final RowSummary summary;

  /** For each input, its place among those that were read. */
  private final int[] columns;

  private TrainingRows(Partitions<RowReader.Rows> partitions, RowSummary summary, int[] columns) {
    this.partitions = partitions;
    this.summary = summary;
    this.columns = columns;
  }

  public static TrainingRows read(
      Partitions<LoanPartition> loans, RowReader.Order order, Progress progress) {
    Partitions<RowReader.Rows> partitions =
        loans.map((partition, site) -> RowReader.read(order, partition, site)).cache();
    return new TrainingRows(
        partitions,
        partitions.sum(
            (rows, site) -> RowSummary.of(rows, order.inputs()),
            RowSummary::merge,
            progress.named("Reading loans")),
        IntStream.range(0, order.inputs().size()).toArray());
  }

  public long size() {
    return summary.rows();
  }

  /** With loans and levels numbered as they would be in one partition. */
  public StateRows from(int state) {
    int[] kept = columns;
    List<Input> trained = inputs();
    long[] firstLoans = RowTally.starts(summary.loans());
    return new StateRows(
        partitions.map(
            (rows, site) ->
                renumbered(rows, state, kept, trained, Math.toIntExact(firstLoans[site.index()]))),
        summary.byState().size(),
        kept.length,
        summary.byState().get(state));
  }

  private static Chunks renumbered(
      RowReader.Rows rows, int state, int[] columns, List<Input> inputs, int firstLoan) {
    int[][] codes = new int[columns.length][];
    Arrays.setAll(
        codes,
        j ->
            rows.levels().get(columns[j]).stream()
                .mapToInt(inputs.get(j).levels()::indexOf)
                .toArray());
    return rows.byState()
        .get(state)
        .viewed(
            chunk -> {
              double[][] raw = new double[columns.length][];
              Arrays.setAll(raw, j -> recoded(chunk.raw()[columns[j]], codes[j]));
              int[] loan =
                  firstLoan == 0
                      ? chunk.loan()
                      : Arrays.stream(chunk.loan()).map(number -> firstLoan + number).toArray();
              return new StateRows.Chunk(raw, chunk.to(), loan, null);
            });
  }

  private static double[] recoded(double[] values, int[] codes) {
    return codes.length == 0
        ? values
        : Arrays.stream(values).map(code -> code >= 0 ? codes[(int) code] : code).toArray();
  }

  /** Of an input's known values, over all states. */
  public Moments moments(int input) {
    return summary.moments()[columns[input]];
  }

  /** Rows in which an input is unknown. */
  public long missing(int input) {
    return size() - moments(input).count();
  }

  /** The inputs, each untrained one with what these rows say should stand in for it. */
  public List<Input> inputs() {
    return Arrays.stream(columns).mapToObj(summary::trained).toList();
  }

  /** Of the loans that have any of the rows. */
  public RegionalCoverage coverage() {
    return summary.coverage();
  }

  /** Keeps only the inputs at these indexes, in this order. */
  public TrainingRows select(int[] indexes) {
    return new TrainingRows(
        partitions, summary, Arrays.stream(indexes).map(j -> columns[j]).toArray());
  }

  public void release() {
    partitions.release();
  }
}
