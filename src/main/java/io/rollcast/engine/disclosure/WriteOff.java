package io.rollcast.engine.disclosure;

import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Realised;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What one record of a loan wrote off and recovered, both positive and in currency units. Not
 * public API.
 *
 * @param index of the record
 * @param month in which it was settled
 * @param unknown whether it is a disposal whose loss is not known yet
 */
public record WriteOff(int index, int month, double gross, double recovered, boolean unknown)
    implements Serializable {
  /** Those settled after one month and up to another. */
  public static List<WriteOff> of(LoanHistory loan, LossBasis basis, int since, int through) {
    List<WriteOff> found = new ArrayList<>();
    for (int i = 0; i < loan.size(); i++) {
      int month = Realised.month(loan, i);
      if (month > since && month <= through) {
        double loss = Realised.loss(loan, i, basis);
        double net = DerivedHistory.orElse(loss, 0);
        double gross = Math.max(0, net + ChargeOffs.recovered(loan, i));
        boolean unknown = Double.isNaN(loss) && Realised.isDisposal(loan, i);
        if (gross != 0 || net != 0 || unknown) {
          found.add(new WriteOff(i, month, gross, gross - net, unknown));
        }
      }
    }
    return found;
  }

  public double net() {
    return gross - recovered;
  }
}
