package io.rollcast.engine.covariate.design;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads one partition's transitions and their covariates, into memory and then into a spill. */
public final class RowReader {

  /**
   * What to read.
   *
   * @param months which from-months count
   * @param pooled whether all transitions are filed under the first live state
   * @param inputs untrained ones, or another version's, which are then read as it reads them
   * @param memoryBytes the most that a partition's rows may take
   * @param spill takes the rows past half of that, which leaves room for a filtered copy of the
   *     others
   */
  public record Order(
      StateScheme scheme,
      IntPredicate months,
      boolean pooled,
      List<Input> inputs,
      long memoryBytes,
      @Nullable Spill spill)
      implements Serializable {
    public Order {
      inputs = List.copyOf(inputs);
    }
  }

  /**
   * A partition's rows. Loans and new levels are numbered in the order met there.
   *
   * @param byState by from-state
   * @param levels by input, the labels in that order; empty unless they are being learnt
   */
  record Rows(
      List<Chunks> byState,
      List<List<String>> levels,
      long loans,
      Moments[] moments,
      RegionalCoverage coverage)
      implements Serializable {}

  /** A block with its covariates, but for categories whose levels are still being learnt. */
  private record Read(TransitionBlocks.Block block, double[][] raw, Moments[] moments) {}

  private final List<Input> inputs;
  private final long maxRows;
  private final @Nullable Spill spill;
  private final List<List<HeldChunk>> chunks = new ArrayList<>();
  private final List<Map<String, Integer>> levels = new ArrayList<>();
  private final Moments[] moments;
  private long rows;

  private RowReader(Order order) {
    inputs = order.inputs;
    spill = order.spill;
    maxRows =
        order.memoryBytes / (spill == null ? 1 : 2) / ((long) Double.BYTES * (inputs.size() + 2));
    order.scheme.states().forEach(state -> chunks.add(new ArrayList<>()));
    inputs.forEach(input -> levels.add(new LinkedHashMap<>()));
    moments = Moments.empty(inputs.size());
  }

  static Rows read(Order order, LoanPartition partition, Partitions.Site site) {
    RowReader reader = new RowReader(order);
    RegionalCoverage coverage = new RegionalCoverage(Input.seriesOf(order.inputs));
    Workers.Pipeline<Read> pipeline = site.workers().pipeline(reader::add);
    TransitionBlocks blocks =
        new TransitionBlocks(
            order.scheme,
            order.months,
            order.pooled,
            block -> pipeline.submit(() -> reader.covariates(block)));
    partition
        .loans()
        .forEach(
            site.progress(),
            history -> {
              LoanFacts loan = new LoanFacts(history, partition.economy());
              if (blocks.add(loan)) {
                coverage.add(loan);
              }
            });
    blocks.finish();
    pipeline.finish();
    return new Rows(
        reader.chunks.stream().map(Chunks::new).toList(),
        reader.levels.stream().map(known -> List.copyOf(known.keySet())).toList(),
        blocks.loans(),
        reader.moments,
        coverage);
  }

  /** Any thread may do this, ahead of {@link #add}. */
  private Read covariates(TransitionBlocks.Block block) {
    double[][] raw = new double[inputs.size()][];
    Moments[] ofBlock = Moments.empty(raw.length);
    for (int j = 0; j < raw.length; j++) {
      raw[j] = inputs.get(j).raw(block.loans());
      ofBlock[j].add(raw[j], raw[j].length);
    }
    return new Read(block, raw, ofBlock);
  }

  private void add(Read read) {
    TransitionBlocks.Block block = read.block();
    rows += block.to().length;
    if (rows > maxRows && spill == null) {
      throw new Refusal(
          "too-large-for-memory",
          "Memory holds "
              + Words.count(maxRows, "transition")
              + " with "
              + Words.count(inputs.size(), "covariate")
              + ", and the dataset has more. Raise the heap with -Xmx, or train on a sample.");
    }
    for (int j = 0; j < inputs.size(); j++) {
      if (inputs.get(j).learnsLevels()) {
        code(inputs.get(j).covariate(), levels.get(j), block.loans(), read.raw()[j]);
        read.moments()[j].add(read.raw()[j], block.to().length);
      }
    }
    Moments.mergeEach(moments, read.moments());
    StateRows.Chunk chunk = new StateRows.Chunk(read.raw(), block.to(), block.loan(), null);
    chunks
        .get(block.from())
        .add(
            rows > maxRows && spill != null
                ? HeldChunk.spilt(chunk, spill)
                : HeldChunk.inMemory(chunk));
  }

  private static void code(
      Covariate covariate, Map<String, Integer> known, LoanBlock block, double[] into) {
    for (int row = 0; row < into.length; row++) {
      String label = covariate.label().at(block, row);
      if (label != null) {
        known.putIfAbsent(label, known.size());
      }
      into[row] = label == null ? Double.NaN : Objects.requireNonNull(known.get(label));
    }
    RowSummary.checkLevels(covariate.name(), known.size());
  }
}
