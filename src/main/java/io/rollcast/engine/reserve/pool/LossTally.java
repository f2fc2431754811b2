package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.OtherHistory;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Realised;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds up pools' past balances and net charge-offs. Mergeable.
 *
 * <p>A loan counts towards a pool from the first month in which it was in it, wherever it went
 * afterwards. Loans that fail usually leave for a pool of troubled loans first, and would otherwise
 * take every loss with them. Collateral pools are passed over for the same reason.
 *
 * <p>Only what the lender held for investment counts, and only the classes that the pool has now.
 */
final class LossTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] balances;
  private final double[] losses;
  private final long[] unknown;
  private final int[] firstMonth;
  private final OtherHistory[] others;

  /** The months that have a tape. A lender may send only quarter-ends, or have lost one. */
  private final BitSet tapes = new BitSet();

  private boolean anyLossReported;

  private LossTally(int pools) {
    balances = new double[pools];
    losses = new double[pools];
    unknown = new long[pools];
    others = new OtherHistory[pools];
    Arrays.setAll(others, pool -> new OtherHistory());
    firstMonth = new int[pools];
    Arrays.fill(firstMonth, Integer.MAX_VALUE);
  }

  static LossTally of(PoolHistories histories, LoanBook book, Progress progress) {
    return book.parts()
        .sum(
            (part, site) -> {
              LossTally tally = new LossTally(histories.run().pools().size());
              Scope scope = histories.run().scope();
              Predicate<LoanFacts> excluded = histories.excluded(scope);
              part.stored()
                  .loans()
                  .forEach(
                      site.progress(),
                      loan -> {
                        LoanFacts facts = new LoanFacts(loan, part.stored().economy());
                        tally.add(facts, histories, scope, excluded.test(facts), part.month());
                      });
              return tally;
            },
            LossTally::merge,
            progress);
  }

  private void add(
      LoanFacts facts, PoolHistories histories, Scope scope, boolean excluded, int asOf) {
    List<PreparedPool> pools = histories.run().pools();
    LoanHistory loan = facts.history().owned();
    BitSet joined = new BitSet();
    Map<Integer, String> keptOut = new HashMap<>();
    for (int i = 0; i < loan.size() && loan.month(i) <= asOf; i++) {
      if (loan.isNewLoan(i)) {
        joined.clear();
      }
      if (loan.isOnBook(i)) {
        tapes.set(loan.month(i));
      }
      Holding holding = Holding.of(loan, i);
      int pool =
          loan.isOnBook(i) || joined.isEmpty()
              ? scope.poolOf(
                  new LoanMonth(facts, i),
                  p -> !(pools.get(p).method() instanceof CollateralDependent))
              : -1;
      if (pool >= 0 && !joined.get(pool)) {
        String kind = excluded ? "excluded" : otherKind(loan, i, histories, pool);
        if (kind == null) {
          joined.set(pool);
          keptOut.remove(pool);
        } else {
          keptOut.putIfAbsent(pool, kind);
        }
      }
      // A charge-off is of principal, so the agencies' lost interest is left out.
      double loss = Realised.loss(loan, i, LossBasis.DISCOUNTED_CASH_FLOW);
      anyLossReported |= !Double.isNaN(loss);
      // What is written off as a loan is transferred, or as its property is sold, is still its
      // loss.
      boolean owned =
          holding == Holding.INVESTMENT
              || holding == Holding.FORECLOSED
              || (i > 0 && Holding.of(loan, i - 1) == Holding.INVESTMENT);
      for (int p = joined.nextSetBit(0); p >= 0 && owned; p = joined.nextSetBit(p + 1)) {
        int since =
            pools.get(p).method() instanceof RemainingLife life && life.lookBackMonths() != null
                ? asOf - life.lookBackMonths()
                : Integer.MIN_VALUE;
        if (loan.month(i) > since && loan.isOnBook(i) && holding == Holding.INVESTMENT) {
          balances[p] += DerivedHistory.orElse(facts.balance(i), 0) * loan.share(i);
          firstMonth[p] = Math.min(firstMonth[p], loan.month(i) - loan.step() + 1);
        }
        int settled = Realised.month(loan, i);
        if (settled > since && settled <= asOf) {
          losses[p] += DerivedHistory.orElse(loss, 0);
          unknown[p] += Double.isNaN(loss) && Realised.isDisposal(loan, i) ? 1 : 0;
        }
      }
    }
    keptOut.forEach((pool, kind) -> others[pool].add(kind, loan));
  }

  /**
   * What a loan that passes a pool's filter is, if it is no like of the pool's loans; else null.
   */
  private static @Nullable String otherKind(
      LoanHistory loan, int index, PoolHistories histories, int pool) {
    Holding holding = Holding.of(loan, index);
    if (holding != Holding.INVESTMENT && loan.isOnTape(index)) {
      return holding.key();
    }
    LoanClass stated = LoanClass.stated(loan, index);
    return stated == null || histories.holds(pool, stated) || histories.classesOf(pool).isEmpty()
        ? null
        : stated.key();
  }

  private void merge(LossTally next) {
    Kernels.add(balances, next.balances);
    Kernels.add(losses, next.losses);
    Kernels.add(unknown, next.unknown);
    Arrays.setAll(firstMonth, p -> Math.min(firstMonth[p], next.firstMonth[p]));
    IntStream.range(0, others.length).forEach(p -> others[p].merge(next.others[p]));
    anyLossReported |= next.anyLossReported;
    tapes.or(next.tapes);
  }

  /** Refuses loans that report no losses at all, and a rate that cannot be right. */
  LossHistory history(int pool, String name, int asOf) {
    if (!anyLossReported) {
      throw noHistory(name);
    }
    int first = Math.min(asOf, firstMonth[pool]);
    int months = asOf - first + 1;
    LossHistory history =
        new LossHistory(
            Months.format(first),
            months,
            losses[pool],
            balances[pool] / Math.max(1, tapes.get(first, asOf + 1).cardinality()),
            unknown[pool]);
    if (history.annualLossRate() > RemainingLife.MAX_LOSS_RATE) {
      throw new Refusal(
          "no-loss-rate",
          "The pool "
              + Refusal.quote(name)
              + " charged off "
              + Words.money(losses[pool])
              + " on a mean balance of "
              + Words.money(history.meanBalance())
              + " in "
              + Words.count(months, "month")
              + ", which is too much to hold for its whole life. Give annualLossRate.");
    }
    return history;
  }

  /** What a pool's rate leaves out, and whether it blends homes with other loans. */
  List<Warning> notes(int pool, List<LoanClass> held) {
    if (held.isEmpty()) {
      return List.of();
    }
    SimilarLoans taken = new SimilarLoans(Set.copyOf(held));
    List<Warning> notes = new ArrayList<>(others[pool].warnings("The loss rate", taken));
    if (held.stream().map(LoanClass::onHome).distinct().count() > 1) {
      notes.add(ReserveMessage.LOSS_RATE_BLENDS_CLASSES.say(String.join(", ", taken.keys())));
    }
    return notes;
  }

  static Refusal noHistory(String pool) {
    return new Refusal(
        "no-loss-rate",
        "The pool "
            + Refusal.quote(pool)
            + " has no annualLossRate, and the loans report no charge-offs to take one from. Give"
            + " it, or import tapes with a chargeOff column.");
  }
}
