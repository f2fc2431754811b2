package io.rollcast.engine.reserve.change;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.disclosure.LedgerReading;
import io.rollcast.engine.disclosure.WriteOff;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.pool.Scope;
import io.rollcast.engine.severity.LossBasis;
import java.util.Map;

/**
 * The losses and gains that an allowance bore in a period, both positive and in currency units: a
 * roll-forward's write-offs and recoveries (ASC 326-20-50-13).
 *
 * @param unknown the disposals whose loss is not known
 */
public record SettledLosses(double writeOffs, double recoveries, long unknown) {
  /** After one reserve's month and up to another's, on the loans that either covers. */
  public static SettledLosses between(
      Attribution.Side opening, Attribution.Side closing, Progress progress) {
    Map<String, Covariate.Type> attributes = opening.book().attributes();
    attributes.putAll(closing.book().attributes());
    PreparedPools before = opening.spec().prepare(attributes);
    PreparedPools after = closing.spec().prepare(attributes);
    LossBasis earlierBasis =
        closing.spec().method() instanceof ExpectedLoss
            ? LossBasis.EXPECTED_LOSS
            : LossBasis.DISCOUNTED_CASH_FLOW;
    int since = opening.book().month();
    double[] sums =
        closing
            .book()
            .parts()
            .sum(
                (part, site) ->
                    sum(part, before.scope(), after.scope(), earlierBasis, since, site.progress()),
                Kernels::add,
                progress);
    return new SettledLosses(sums[0], sums[1], (long) sums[2]);
  }

  private static double[] sum(
      LoanBook.Part part,
      Scope before,
      Scope after,
      LossBasis earlierBasis,
      int since,
      Progress progress) {
    double[] sums = new double[3];
    part.stored()
        .loans()
        .forEach(
            progress,
            loan -> {
              for (WriteOff each : WriteOff.of(loan, earlierBasis, since, part.month())) {
                LoanFacts facts = new LoanFacts(loan, part.stored().economy());
                int then = loan.indexOf(since);
                boolean coveredThen =
                    then >= 0
                        && loan.isOnBook(then)
                        && before.outside(new LoanMonth(facts, then)) == null;
                if (each.ofInvestment()
                    && (coveredThen || LedgerReading.outside(each, facts, after) == null)) {
                  sums[0] += each.gross();
                  sums[1] += each.recovered();
                  sums[2] += each.unknown() ? 1 : 0;
                }
              }
            });
    return sums;
  }
}
