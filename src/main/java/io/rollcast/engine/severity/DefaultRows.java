package io.rollcast.engine.severity;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.OtherHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The resolved defaults that a severity is fitted to, in all their partitions. */
final class DefaultRows {

  /**
   * Losses are by {@link LossBasis}; {@code reference} is the severity that the reference expects.
   */
  private record Row(
      double[] x,
      double exposure,
      double[] losses,
      double reference,
      double lagMonths,
      boolean insured,
      boolean junior)
      implements Serializable {}

  private record Found(
      List<Row> rows,
      long loans,
      long unresolved,
      long withoutBalance,
      int lastMonth,
      OtherHistory others)
      implements Serializable {}

  /** What the defaults say as a whole. Mergeable. */
  static final class Census implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Of each covariate's known values. */
    final Moments[] covariates;

    /** Of the known months from default to recovery. */
    final Moments lags = new Moments();

    /** In currency units. */
    double exposure;

    double referenceLoss;
    long resolved;
    long withoutLoss;
    long insured;
    long junior;
    long unresolved;

    /** Of those left out as unresolved, the ones that have a loss and lack only a balance. */
    long withoutBalance;

    int lastMonth;

    /** The similar loans, whether or not they defaulted. */
    long loans;

    /** The defaults of any others. */
    final OtherHistory others = new OtherHistory();

    private Census(Found found, int count) {
      List<Row> rows = found.rows;
      covariates = Moments.empty(count);
      for (int j = 0; j < count; j++) {
        int column = j;
        covariates[j].add(rows.stream().mapToDouble(row -> row.x[column]).toArray(), rows.size());
      }
      double[] known = rows.stream().mapToDouble(Row::lagMonths).filter(lag -> lag >= 0).toArray();
      lags.add(known, known.length);
      exposure = rows.stream().mapToDouble(Row::exposure).sum();
      referenceLoss = rows.stream().mapToDouble(row -> row.exposure * row.reference).sum();
      resolved = rows.size();
      withoutLoss = rows.stream().filter(row -> row.losses[0] == 0).count();
      insured = rows.stream().filter(Row::insured).count();
      junior = rows.stream().filter(Row::junior).count();
      unresolved = found.unresolved;
      withoutBalance = found.withoutBalance;
      lastMonth = found.lastMonth;
      loans = found.loans;
      others.merge(found.others);
    }

    private void merge(Census next) {
      Moments.mergeEach(covariates, next.covariates);
      lags.merge(next.lags);
      exposure += next.exposure;
      referenceLoss += next.referenceLoss;
      resolved += next.resolved;
      withoutLoss += next.withoutLoss;
      insured += next.insured;
      junior += next.junior;
      unresolved += next.unresolved;
      withoutBalance += next.withoutBalance;
      lastMonth = Math.max(lastMonth, next.lastMonth);
      loans += next.loans;
      others.merge(next.others);
    }
  }

  /** A default's weight in a sum, given its columns. */
  @FunctionalInterface
  interface Weight extends Serializable {
    double of(double[] x, double exposure, double[] losses);
  }

  final Census census;
  private final Partitions<Found> partitions;

  DefaultRows(
      Partitions<LoanPartition> loans,
      SeveritySample sample,
      StateScheme scheme,
      List<Input> inputs,
      @Nullable ReferenceSeverity reference,
      Progress progress) {
    partitions =
        loans
            .map(
                (partition, site) ->
                    find(partition, sample, scheme, inputs, reference, site.progress()))
            .cache();
    census =
        partitions.sum(
            (found, site) -> new Census(found, inputs.size()),
            Census::merge,
            progress.named("Reading loans"));
  }

  private static Found find(
      LoanPartition partition,
      SeveritySample sample,
      StateScheme scheme,
      List<Input> inputs,
      @Nullable ReferenceSeverity reference,
      Progress progress) {
    Function<LoanHistory, @Nullable String> otherKind = sample.otherKind(partition.economy());
    OtherHistory others = new OtherHistory();
    AtomicLong loans = new AtomicLong();
    List<Row> rows = new ArrayList<>();
    AtomicLong unresolved = new AtomicLong();
    AtomicLong withoutBalance = new AtomicLong();
    AtomicInteger last = new AtomicInteger(Months.EARLIEST);
    partition
        .loans()
        .forEach(
            progress,
            history -> {
              PastDefault past = PastDefault.of(history, scheme, partition.economy());
              String kind = otherKind.apply(history);
              if (kind != null) {
                if (past != null) {
                  others.add(kind, history);
                }
                return;
              }
              loans.addAndGet(history.size() == 0 ? 0 : 1);
              last.accumulateAndGet(
                  history.size() == 0 ? 0 : history.month(history.size() - 1), Math::max);
              if (past != null && past.isResolved() && past.exposure() > 0) {
                LoanBlock block = new LoanBlock(List.of(past.before()), Outlook.FLAT);
                rows.add(
                    new Row(
                        inputs.stream().mapToDouble(input -> input.raw(block)[0]).toArray(),
                        past.exposure(),
                        past.losses(),
                        reference == null ? 0 : reference.expects(past.before(), block),
                        past.lagMonths(),
                        Collateral.insuredShare(past.before()) > 0,
                        past.before().isJuniorLien()));
              } else if (past != null) {
                unresolved.incrementAndGet();
                withoutBalance.addAndGet(past.losses()[0] > 0 ? 1 : 0);
              }
            });
    return new Found(rows, loans.get(), unresolved.get(), withoutBalance.get(), last.get(), others);
  }

  /**
   * X' diag(w) X. The columns are the constant and then every covariate, an unknown value taking
   * the mean.
   */
  double[][] gram(Weight weight) {
    double[] means = Arrays.stream(census.covariates).mapToDouble(Moments::mean).toArray();
    return partitions.sum(
        (found, site) -> {
          double[] x = new double[means.length + 1];
          double[][] gram = new double[x.length][x.length];
          for (Row row : found.rows) {
            Arrays.setAll(x, j -> j == 0 ? 1 : DerivedHistory.orElse(row.x[j - 1], means[j - 1]));
            double w = weight.of(x, row.exposure, row.losses);
            for (int j = 0; j < x.length; j++) {
              Kernels.addScaled(gram[j], w * x[j], x, x.length);
            }
          }
          return gram;
        },
        Kernels::add);
  }

  void release() {
    partitions.release();
  }
}
