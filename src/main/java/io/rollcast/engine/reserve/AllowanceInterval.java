package io.rollcast.engine.reserve;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Quantiles;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.projection.IntervalSpec;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.ExpectedCashFlows;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.warning.ResultMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * Where the allowance would lie if the model's coefficients and the LGD were known, in currency
 * units. A sample of loans is measured again under draws of the coefficients, and scales the run.
 *
 * @param level the probability that it holds that allowance
 */
public record AllowanceInterval(double level, double lower, double upper) {

  /** A pool's loans answer differently as they are current, behind, or in default. */
  static final int STRATA = 3;

  /** About so many of a pool's loans are sampled in each. */
  private static final double SAMPLE = 128;

  /** How much lenders' LGDs differ from the reference's, in logs. A judgement. */
  private static final double LENDERS_SPREAD = 0.6;

  /** The variance of a sale's loss over its mean squared, as in {@code LossEvidence}. */
  private static final double SALES_SCATTER = 0.3;

  static int stratum(Assigned assigned) {
    return assigned.loan().inDefault() ? 2 : Math.min(1, assigned.loan().monthsBehind());
  }

  static AllowanceInterval of(
      IntervalSpec asked,
      ReservePass.Plan plan,
      ReserveSums sums,
      LoanBook book,
      Progress progress) {
    double[] shares =
        sums.pools.stream()
            .flatMapToDouble(pool -> Arrays.stream(pool.loansByStratum))
            .map(loans -> SAMPLE / loans)
            .toArray();
    PreparedPools pools = plan.pools();
    List<PortfolioReserve.EconomicPath> paths = plan.forecast().central();
    double[][] sampled =
        book.parts()
            .sum(
                (part, site) -> sampled(asked, pools, paths, shares, part, site),
                Kernels::add,
                progress);

    // The LGD's errors are evenly spread normal scores, in a random order.
    List<Integer> ranks =
        IntStream.range(0, asked.draws()).boxed().collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(ranks, new Random(asked.seed()));
    double allowance = sums.breakdowns.total().allowance();
    double[] totals = new double[asked.draws()];
    for (int d = 0; d < totals.length; d++) {
      double normal = Math.sqrt(2) * Erf.erfInv((2.0 * ranks.get(d) + 1) / totals.length - 1);
      totals[d] = allowance;
      for (int cell = 0; cell < shares.length; cell++) {
        PreparedMethod method = pools.pools().get(cell / STRATA).modelled();
        double byModel = sampled[0][cell] > 0 ? sampled[d + 1][cell] / sampled[0][cell] : 1;
        double bySeverity = Math.exp(normal * severityError(method == null ? null : method.fit()));
        totals[d] +=
            sums.pools.get(cell / STRATA).modelledByStratum[cell % STRATA]
                * (byModel * bySeverity - 1);
      }
    }
    Arrays.sort(totals);
    Quantiles quantiles = new Quantiles(totals);
    double lower = Math.max(sums.leastAllowance, quantiles.at((1 - asked.level()) / 2));
    double upper = Math.min(sums.amortisedCost, quantiles.at((1 + asked.level()) / 2));
    return new AllowanceInterval(
        asked.level(), Math.min(allowance, lower), Math.max(allowance, upper));
  }

  /** By the model as it is and then each draw of it; and then by pool and stratum. */
  private static double[][] sampled(
      IntervalSpec asked,
      PreparedPools pools,
      List<PortfolioReserve.EconomicPath> paths,
      double[] shares,
      LoanBook.Part part,
      Partitions.Site site) {
    List<LoanMeasure> measures = pools.measures();
    Map<Integer, List<Assigned>> byPool = new TreeMap<>();
    pools.forEach(
        part,
        site.progress(),
        loan -> {
          double chance = new SplittableRandom(loan.loan().loanId().hashCode()).nextDouble();
          if (!loan.hasOwnAllowance() && chance < shares[STRATA * loan.pool() + stratum(loan)]) {
            byPool.computeIfAbsent(loan.pool(), absent -> new ArrayList<>()).add(loan);
          }
        });
    double[][] sums = new double[asked.draws() + 1][shares.length];
    Workers.Pipeline<Runnable> pipeline = site.workers().pipeline(Runnable::run);
    byPool.forEach(
        (pool, loans) -> {
          if (measures.get(pool) instanceof ExpectedCashFlows flows) {
            Uncertainty uncertainty = flows.model().uncertainty();
            for (int d = 0; uncertainty != null && d < sums.length; d++) {
              // Pools that share a model share its draws.
              List<LoanMeasure> drawn = new ArrayList<>(measures);
              drawn.set(
                  pool,
                  d == 0
                      ? flows
                      : flows.by(
                          uncertainty.draw(
                              new Well19937c(
                                  new int[] {(int) asked.seed(), (int) (asked.seed() >> 32), d}))));
              double[] row = sums[d];
              pipeline.submit(
                  () -> {
                    double[] byStratum = new double[STRATA];
                    PortfolioReserve reserve =
                        new PortfolioReserve(
                            drawn,
                            pools.stager(),
                            paths,
                            Workers.CALLING_THREAD,
                            valued -> byStratum[stratum(valued.assigned())] += valued.modelled());
                    loans.forEach(reserve::add);
                    reserve.finish();
                    return () -> {
                      System.arraycopy(byStratum, 0, row, STRATA * pool, STRATA);
                      site.progress().report(0, "Measuring the interval");
                    };
                  });
            }
          }
        });
    pipeline.finish();
    return sums;
  }

  /** The standard error of the log of the mean LGD; 0 for one that was given. */
  static double severityError(@Nullable SeverityFit fit) {
    if (fit == null) {
      return 0;
    }
    double losses = (double) (fit.resolved() - fit.withoutLoss());
    double own = losses == 0 ? 0 : losses / (SALES_SCATTER + 1 - losses / (double) fit.resolved());
    return 1
        / Math.sqrt(
            own + (fit.credibility() != null || own == 0 ? Math.pow(LENDERS_SPREAD, -2) : 0));
  }

  /** What the interval takes to be exact in a pool. */
  static List<Warning> warnings(@Nullable PreparedMethod method, double balance) {
    String what =
        method == null
            ? "the loss rate or the collateral's value"
            : method.model().uncertainty() == null
                ? method.fit() == null ? "the rates of default or the LGD" : "the rates of default"
                : method.fit() == null ? "the LGD" : null;
    return what == null || balance == 0
        ? List.of()
        : List.of(ResultMessage.INTERVAL_PARTIAL.say(Slot.balance(balance), what));
  }
}
