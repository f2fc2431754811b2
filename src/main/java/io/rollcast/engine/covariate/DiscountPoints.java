package io.rollcast.engine.covariate;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.regression.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Points paid at closing, which no file reports, estimated as minus the residual of the note rate
 * regressed on the market rate and the loan's traits. A borrower who bought the rate down means to
 * stay.
 */
final class DiscountPoints {
  static final String NAME = "discountPoints";

  private static final List<LoanCovariates.Fact> REGRESSORS =
      List.of(
          LoanFacts::marketRateAtOrigination,
          (loan, index) -> loan.history().number(Field.CREDIT_SCORE, index) / 100,
          (loan, index) -> loan.history().number(Field.ORIGINAL_LTV, index) / 10,
          (loan, index) -> loan.term(index) / 120,
          (loan, index) -> Math.log(loan.wholeOriginalBalance(index)));

  private static final int COUNT = REGRESSORS.size();

  private DiscountPoints() {}

  /** The parameters are the regressors' means, their slopes, and the mean note rate. */
  static Covariate covariate(double[] parameters) {
    return Covariate.numeric(
            NAME,
            EconomicCovariates.POINTS,
            Covariate.Motion.FIXED,
            "How far the original note rate is below that predicted, over the training loans, from"
                + " the market rate, score, LTV, term and size.",
            (block, row) -> {
              double[] x = regressors(block.position(row));
              double predicted =
                  Double.isNaN(x[0]) || parameters.length == 0 ? Double.NaN : parameters[2 * COUNT];
              for (int j = 0; j < parameters.length / 2; j++) {
                predicted += parameters[COUNT + j] * DerivedHistory.orElse(x[j] - parameters[j], 0);
              }
              return predicted - LoanCovariates.fact(block, row, LoanFacts::originalRate);
            })
        .reading(PublishedSeries.MORTGAGE_RATE);
  }

  /** Least squares over loans, an unknown trait taking its mean. Empty if no loan has the rates. */
  static double[] fit(Partitions<LoanPartition> loans, Progress progress) {
    loans.willReadAgain();
    Partitions<List<double[]>> rows = loans.map(DiscountPoints::rows).cache();
    Moments[] moments =
        rows.sum(
            (held, site) -> {
              Moments[] each = Moments.empty(COUNT + 1);
              for (int j = 0; j <= COUNT; j++) {
                int column = j;
                each[j].add(held.stream().mapToDouble(row -> row[column]).toArray(), held.size());
              }
              return each;
            },
            Moments::mergeEach,
            progress);
    double[] means = Arrays.stream(moments).mapToDouble(Moments::mean).toArray();
    double[][] products = rows.sum((held, site) -> products(held, means), Kernels::add);
    rows.release();
    if (moments[COUNT].count() == 0) {
      return new double[0];
    }
    double[][] gram = Arrays.copyOf(products, COUNT);
    double[] moment = products[COUNT];
    // The pseudo-inverse gives a trait that does not vary no slope.
    double[] slopes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(gram, false))
            .getSolver()
            .solve(new ArrayRealVector(moment, false))
            .toArray();
    return Stream.of(Arrays.copyOf(means, COUNT), slopes, new double[] {means[COUNT]})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** For each loan that has both rates: its regressors, and then its note rate. */
  private static List<double[]> rows(LoanPartition partition, Partitions.Site site) {
    List<double[]> rows = new ArrayList<>();
    partition
        .loans()
        .forEach(
            site.progress(),
            history -> {
              if (history.size() > 0) {
                LoanMonth first = new LoanMonth(new LoanFacts(history, partition.economy()), 0);
                double[] row = Arrays.copyOf(regressors(first), COUNT + 1);
                row[COUNT] = first.loan().originalRate(0);
                if (!Double.isNaN(row[0] + row[COUNT])) {
                  rows.add(row);
                }
              }
            });
    return rows;
  }

  /** Of each centred column with each regressor. */
  private static double[][] products(List<double[]> rows, double[] means) {
    double[][] products = new double[COUNT + 1][COUNT];
    double[] centred = new double[COUNT + 1];
    for (double[] row : rows) {
      Arrays.setAll(centred, j -> DerivedHistory.orElse(row[j] - means[j], 0));
      for (int j = 0; j <= COUNT; j++) {
        Kernels.addScaled(products[j], centred[j], centred, COUNT);
      }
    }
    return products;
  }

  private static double[] regressors(LoanMonth at) {
    return REGRESSORS.stream()
        .mapToDouble(regressor -> regressor.of(at.loan(), at.index()))
        .toArray();
  }
}
