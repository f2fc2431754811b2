package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Recognises a model's training transitions among others, without scoring either. */
public final class SharedRows {
  static final int CAPACITY = 1 << 18;

  private static final int A_ROW = 0;
  private static final int A_MONTH = 1;

  /** Whether any scored transition, or any scored month, was met in training. */
  public record Shared(boolean rows, boolean months) {}

  private SharedRows() {}

  /** A sample of some transitions' identities, and all their months. */
  private record Met(RowSample identities, BitSet months) implements Serializable {
    static Met in(StateScheme scheme, TransitionSample sample, Progress progress) {
      Met met = new Met(new RowSample(CAPACITY, 0), new BitSet());
      sample
          .loans()
          .forEach(
              progress,
              loan -> {
                int[] rows = transitions(scheme, sample, loan);
                met.identities.add(lots(loan, rows), List.of());
                Arrays.stream(rows).forEach(row -> met.months.set(loan.month(row)));
              });
      return met;
    }

    void merge(Met next) {
      identities.merge(next.identities);
      months.or(next.months);
    }
  }

  public static SharedRows.Shared of(
      StateScheme scheme,
      Partitions<TransitionSample> training,
      Partitions<TransitionSample> scored,
      Progress progress) {
    Met met =
        training.sum(
            new Partitions.Sized<TransitionSample, Met>(
                CAPACITY, (part, site) -> Met.in(scheme, part, site.progress())),
            Met::merge,
            progress.part(0, 0.5));
    double[] trained = met.identities.sortedLots();
    BitSet months = met.months;
    BitSet shared =
        scored.sum(
            (part, site) -> {
              BitSet found = new BitSet();
              part.loans()
                  .forEach(
                      site.progress(),
                      loan -> {
                        int[] rows = transitions(scheme, part, loan);
                        if (Arrays.stream(lots(loan, rows))
                            .anyMatch(lot -> Arrays.binarySearch(trained, lot) >= 0)) {
                          found.set(A_ROW);
                        }
                        if (Arrays.stream(rows).anyMatch(row -> months.get(loan.month(row)))) {
                          found.set(A_MONTH);
                        }
                      });
              return found;
            },
            BitSet::or,
            progress.part(0.5, 1));
    return new SharedRows.Shared(shared.get(A_ROW), shared.get(A_MONTH));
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
