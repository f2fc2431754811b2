package io.rollcast.engine.disclosure;

import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.WriteDowns;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Realised;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one record of a loan wrote off and recovered: the lender's part, both positive and in
 * currency units. Not public API.
 *
 * @param index of the record
 * @param stood the record at which the loan last stood on the book, as it was held when this fell
 * @param month in which it was settled
 * @param unknown whether it is a disposal whose loss is not known yet
 * @param ofInvestment false for what no allowance bears: another owner's loss, or an expense on a
 *     loan already held for sale or on property already foreclosed
 * @param forSale whether it is the write-down on a transfer to held for sale
 */
public record WriteOff(
    int index,
    int stood,
    int month,
    double gross,
    double recovered,
    boolean unknown,
    boolean ofInvestment,
    boolean forSale)
    implements Serializable {

  /**
   * Those settled after one month and up to another. A write-off is of amortised cost (ASC
   * 326-20-35-8), so the agencies' lost interest is left out.
   *
   * @param earlierBasis for records of earlier releases, which counted a loss as the run's method
   *     did
   */
  public static List<WriteOff> of(
      LoanHistory whole, LossBasis earlierBasis, int since, int through) {
    LoanHistory loan = whole.owned();
    List<WriteOff> found = new ArrayList<>();
    for (int i = 0; i < loan.size(); i++) {
      int month = Realised.month(loan, i);
      if (month > since && month <= through) {
        double loss =
            Realised.loss(
                loan, i, loan.hasEarlierRules(i) ? earlierBasis : LossBasis.DISCOUNTED_CASH_FLOW);
        double net = DerivedHistory.orElse(loss, 0);
        double gross = Math.max(0, net + ChargeOffs.recovered(loan, i));
        boolean unknown = Double.isNaN(loss) && Realised.isDisposal(loan, i);
        if (gross != 0 || net != 0 || unknown) {
          found.addAll(divided(loan, i, month, gross, gross - net, unknown));
        }
      }
    }
    return found;
  }

  /** The write-down in the month that a loan stops being an investment is the allowance's last. */
  private static List<WriteOff> divided(
      LoanHistory loan, int index, int month, double gross, double recovered, boolean unknown) {
    int stood = lastOnBook(loan, index);
    Holding holding = Holding.of(loan, stood);
    if (holding == Holding.INVESTMENT) {
      return List.of(new WriteOff(index, stood, month, gross, recovered, unknown, true, false));
    }
    if (stood == index && !isFirst(loan, index)) {
      int before = lastOnBook(loan, index - 1);
      if (Holding.of(loan, before) == Holding.INVESTMENT) {
        boolean forSale = holding == Holding.HELD_FOR_SALE;
        return List.of(
            new WriteOff(index, before, month, gross, recovered, unknown, true, forSale));
      }
    }
    // The agencies report none of a loan's loss until its property is sold.
    Ending ending = loan.ending(index);
    boolean foreclosed = holding == Holding.FORECLOSED;
    boolean wholeLoss = foreclosed && ending != null && !ending.disposal().isEmpty();
    if (!wholeLoss && foreclosed && ChargeOffs.recovered(loan, index) > 0) {
      int transfer = stood;
      while (!isFirst(loan, transfer) && Holding.of(loan, transfer - 1) == Holding.FORECLOSED) {
        transfer--;
      }
      // What the allowance bore comes back to it, whoever has the property since.
      double since =
          IntStream.range(transfer + 1, index)
              .mapToDouble(i -> ChargeOffs.recovered(loan, i))
              .sum();
      double back = Math.min(recovered, WriteDowns.of(loan, transfer).total() - since);
      if (back > 0) {
        return Stream.of(
                new WriteOff(index, stood, month, 0, back, false, true, false),
                new WriteOff(index, stood, month, gross, recovered - back, unknown, false, false))
            .filter(each -> each.gross + each.recovered > 0)
            .toList();
      }
    }
    return List.of(new WriteOff(index, stood, month, gross, recovered, unknown, wholeLoss, false));
  }

  private static int lastOnBook(LoanHistory loan, int index) {
    int last = index;
    while (last > 0 && !loan.isOnBook(last)) {
      last--;
    }
    return last;
  }

  private static boolean isFirst(LoanHistory loan, int index) {
    return index == 0 || loan.isNewLoan(index);
  }

  public double net() {
    return gross - recovered;
  }
}
