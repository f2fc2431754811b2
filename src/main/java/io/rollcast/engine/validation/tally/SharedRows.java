package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises a model's training transitions among others, without scoring either. */
public final class SharedRows {
  static final int CAPACITY = 1 << 18;

  /** Whether any scored transition, or any scored month, was met in training. */
  public record Shared(boolean rows, boolean months) {}

  private SharedRows() {}

  public static SharedRows.Shared of(
      StateScheme scheme, TransitionSample training, TransitionSample scored, Progress progress) {
    RowSample identities = new RowSample(CAPACITY, 0);
    BitSet months = new BitSet();
    training
        .loans()
        .forEach(
            progress.part(0, 0.5),
            loan -> {
              int[] rows = transitions(scheme, training, loan);
              identities.add(lots(loan, rows), List.of());
              Arrays.stream(rows).forEach(row -> months.set(loan.month(row)));
            });
    double[] trained = identities.sortedLots();
    boolean[] shared = new boolean[2];
    scored
        .loans()
        .forEach(
            progress.part(0.5, 1),
            loan -> {
              int[] rows = transitions(scheme, scored, loan);
              shared[0] |=
                  Arrays.stream(lots(loan, rows))
                      .anyMatch(lot -> Arrays.binarySearch(trained, lot) >= 0);
              shared[1] |= Arrays.stream(rows).anyMatch(row -> months.get(loan.month(row)));
            });
    return new SharedRows.Shared(shared[0], shared[1]);
  }

  /** The records at which a loan's transitions start. */
  static int[] transitions(StateScheme scheme, TransitionSample sample, LoanHistory loan) {
    StatePath path = new StatePath(loan, scheme);
    return IntStream.range(0, loan.size())
        .filter(row -> path.next(row) != StatePath.NONE && sample.months().test(loan.month(row)))
        .toArray();
  }

  static long key(LoanHistory loan) {
    return Double.doubleToLongBits(Loans.lot(loan.loanId(), 0));
  }

  /** A number from 0 to 1, the same wherever that id, month and balance are met. */
  static double lot(long key, LoanHistory loan, int row) {
    return Loans.lot(
        loan.month(row), key + 31 * Double.doubleToLongBits(loan.number(Field.BALANCE, row)));
  }

  private static double[] lots(LoanHistory loan, int[] rows) {
    long key = key(loan);
    return Arrays.stream(rows).mapToDouble(row -> lot(key, loan, row)).toArray();
  }
}
