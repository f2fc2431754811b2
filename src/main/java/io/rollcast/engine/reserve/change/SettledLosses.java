package io.rollcast.engine.reserve.change;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.disclosure.WriteOff;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.severity.LossBasis;

/**
 * The losses and gains that were settled in a period, both positive and in currency units: a
 * roll-forward's write-offs and recoveries (ASC 326-20-50-13).
 *
 * @param unknown the disposals whose loss is not known
 */
public record SettledLosses(double writeOffs, double recoveries, long unknown) {

  /** After one month and up to the book's, as a method counts them. */
  public static SettledLosses of(
      LoanBook book, ReserveMethod method, int since, Progress progress) {
    LossBasis basis =
        method instanceof ExpectedLoss ? LossBasis.EXPECTED_LOSS : LossBasis.DISCOUNTED_CASH_FLOW;
    double[] sums =
        book.parts()
            .sum((part, site) -> sum(part, basis, since, site.progress()), Kernels::add, progress);
    return new SettledLosses(sums[0], sums[1], (long) sums[2]);
  }

  private static double[] sum(LoanBook.Part part, LossBasis basis, int since, Progress progress) {
    double[] sums = new double[3];
    Loans loans = part.stored().loans();
    loans.forEach(
        progress,
        loan -> {
          for (WriteOff each : WriteOff.of(loan, basis, since, part.month())) {
            sums[0] += each.gross();
            sums[1] += each.recovered();
            sums[2] += each.unknown() ? 1 : 0;
          }
        });
    return sums;
  }
}
