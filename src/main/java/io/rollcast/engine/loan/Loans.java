package io.rollcast.engine.loan;

import io.rollcast.engine.Progress;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Loan histories, streamed in a fixed order, as often as asked. */
@FunctionalInterface
public interface Loans {
  void forEach(Progress progress, Consumer<LoanHistory> action);

  static Loans of(List<LoanHistory> loans) {
    return (progress, action) -> loans.forEach(action);
  }

  default Loans where(Predicate<LoanHistory> keep) {
    return (progress, action) ->
        forEach(
            progress,
            loan -> {
              if (keep.test(loan)) {
                action.accept(loan);
              }
            });
  }

  /**
   * A loan's place in a seeded lottery, uniform from 0 to 1. It depends on the id and the seed
   * alone, so a sample stays the same as the dataset grows.
   */
  static double lot(String loanId, long seed) {
    long hash = mix(seed);
    for (int i = 0; i < loanId.length(); i++) {
      hash = mix(hash + loanId.charAt(i));
    }
    return (double) (hash >>> 11) * 0x1p-53;
  }

  /** The same for a loan's number. */
  static double lot(int loan, long seed) {
    return (double) (mix(mix(seed) + loan) >>> 11) * 0x1p-53;
  }

  /** One round of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
