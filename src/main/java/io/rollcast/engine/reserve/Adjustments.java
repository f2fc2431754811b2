package io.rollcast.engine.reserve;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A run's qualitative adjustments, each spread over its segment's loans by balance. */
final class Adjustments {
  private final List<QualitativeAdjustment> given;
  private final List<BiPredicate<LoanMonth, State>> segments;

  /** Each adjustment's segment. Mergeable. */
  record Sizes(long[] loans, double[] balances) implements Serializable {
    void merge(Sizes next) {
      Kernels.add(loans, next.loans);
      Kernels.add(balances, next.balances);
    }
  }

  /** Refuses a segment whose field the loans do not have. */
  Adjustments(List<QualitativeAdjustment> given, PreparedPools pools) {
    this.given = given;
    segments = given.stream().map(each -> each.segment().matcher(pools.attributes())).toList();
  }

  /** No loan's share is known until its whole segment has been seen. Refuses an empty segment. */
  static Sizes size(
      List<QualitativeAdjustment> given, PreparedPools pools, LoanBook book, Progress progress) {
    if (given.isEmpty()) {
      return new Sizes(new long[0], new double[0]);
    }
    book.histories().partitions().willReadAgain();
    Sizes sizes =
        book.parts()
            .sum(
                (part, site) -> new Adjustments(given, pools).size(pools, part, site.progress()),
                Sizes::merge,
                progress);
    for (int a = 0; a < given.size(); a++) {
      if (sizes.balances[a] == 0) {
        throw new Refusal(
            "empty-segment",
            "adjustments["
                + a
                + "] has no balance in its segment. Write its values as groupBy shows them.");
      }
    }
    return sizes;
  }

  private Sizes size(PreparedPools pools, LoanBook.Part part, Progress progress) {
    Sizes sizes = new Sizes(new long[given.size()], new double[given.size()]);
    pools.forEach(
        part,
        progress,
        loan ->
            covering(loan)
                .forEach(
                    a -> {
                      sizes.balances[a] += loan.loan().balance();
                      sizes.loans[a]++;
                    }));
    return sizes;
  }

  /** Each adjustment's amount, times the loan's balance over its segment's; in currency units. */
  double shareOf(Assigned assigned, Sizes sizes) {
    Exposure loan = assigned.loan();
    return covering(assigned)
        .mapToDouble(a -> given.get(a).on(sizes.balances[a]) * loan.balance() / sizes.balances[a])
        .sum();
  }

  /** A loan with its own allowance takes none. */
  IntStream covering(Assigned assigned) {
    Exposure loan = assigned.loan();
    return IntStream.range(0, assigned.hasOwnAllowance() ? 0 : given.size())
        .filter(a -> segments.get(a).test(loan.position(), loan.state()));
  }
}
