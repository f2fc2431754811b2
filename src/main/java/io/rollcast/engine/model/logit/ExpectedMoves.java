package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import java.io.Serializable;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The tables of {@link TapeMoves} as monthly models expect them. Each loan is projected to its next
 * tape as a reserve would project it, so every path between the two counts.
 *
 * @param all under the first model
 * @param sampled under each model, for a sample of each row. That is enough to show how a table
 *     answers a change in the model
 */
record ExpectedMoves(double[][] all, double[][][] sampled) implements Serializable {
  /** About so many moves of a row are sampled. */
  private static final double SAMPLE = 200;

  /** One block's part of a row. */
  private record Part(int row, double[] all, double[][] sampled) {}

  static ExpectedMoves of(
      TapeMoves moves,
      TapeMoves.Seen seen,
      List<LogitModel> models,
      TrainingData data,
      Progress progress) {
    int states = moves.scheme().size();
    double[] shares =
        IntStream.range(0, moves.rows())
            .mapToDouble(row -> SAMPLE / (double) Math.max(1, seen.inRow(row)))
            .toArray();
    return data.loans()
        .partitions()
        .sum(
            (partition, site) -> {
              ExpectedMoves sums =
                  new ExpectedMoves(
                      new double[moves.rows()][states],
                      new double[models.size()][moves.rows()][states]);
              Workers.Pipeline<Part> pipeline = site.workers().pipeline(sums::add);
              moves.forEachBlock(
                  partition,
                  site,
                  loan -> {},
                  block -> pipeline.submit(() -> project(block, models, shares[block.row()])));
              pipeline.finish();
              return sums;
            },
            ExpectedMoves::merge,
            progress);
  }

  private static Part project(TapeMoves.Block block, List<LogitModel> models, double share) {
    List<LiveLoan> sample = block.loans().stream().filter(loan -> draw(loan) < share).toList();
    return new Part(
        block.row(),
        project(models.get(0), block.loans(), block.span()),
        models.stream()
            .map(model -> project(model, sample, block.span()))
            .toArray(double[][]::new));
  }

  /** From 0 to 1, and the same wherever the loan is read. */
  private static double draw(LiveLoan loan) {
    long id = loan.position().loan().history().loanId().hashCode();
    return new SplittableRandom((id << Integer.SIZE) + loan.position().month()).nextDouble();
  }

  private static double[] project(LogitModel model, List<LiveLoan> loans, int months) {
    double[] byState = new double[model.scheme().size()];
    if (!loans.isEmpty()) {
      BlockProjection projection = new BlockProjection(model, loans, Assumptions.FLAT);
      for (int month = 0; month < months; month++) {
        projection.step();
      }
      for (int state = 0; state < byState.length; state++) {
        byState[state] = Kernels.sum(projection.probability(state), loans.size());
      }
    }
    return byState;
  }

  private void add(Part part) {
    Kernels.add(all[part.row], part.all);
    for (int m = 0; m < sampled.length; m++) {
      Kernels.add(sampled[m][part.row], part.sampled[m]);
    }
  }

  private void merge(ExpectedMoves next) {
    Kernels.add(all, next.all);
    for (int m = 0; m < sampled.length; m++) {
      Kernels.add(sampled[m], next.sampled[m]);
    }
  }
}
