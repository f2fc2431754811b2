package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.severity.SeveritySample;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which past loans each of a run's pools may take its severity or its loss rate from.
 *
 * @param held a bit for each pool and class, set if the pool now has a loan of that class
 */
record PoolHistories(PreparedPools run, BitSet held) implements SeveritySample.Apart, Serializable {
  private static final int CLASSES = LoanClass.values().length;

  /** With the lender's own columns, these say what a loan is, and not how it is doing. */
  private static final Set<String> NATURE =
      Set.of(Field.LOAN_CLASS.key(), Field.GUARANTOR.key(), Field.LIEN.key());

  static PoolHistories of(PreparedPools run, LoanBook book, Progress progress) {
    book.histories().partitions().willReadAgain();
    return new PoolHistories(
        run,
        book.parts().sum((part, site) -> held(run, part, site.progress()), BitSet::or, progress));
  }

  private static BitSet held(PreparedPools run, LoanBook.Part part, Progress progress) {
    Scope scope = run.scope();
    BitSet held = new BitSet();
    part.stored()
        .loans()
        .forEach(
            progress,
            loan -> {
              int index = loan.indexOf(part.month());
              if (index >= 0 && loan.isOnBook(index)) {
                LoanMonth at = new LoanMonth(new LoanFacts(loan, part.stored().economy()), index);
                int pool = scope.outside(at) == null ? scope.poolOf(at, any -> true) : -1;
                if (pool >= 0) {
                  held.set(pool * CLASSES + SimilarLoans.classOf(loan, index).ordinal());
                }
              }
            });
    return held;
  }

  List<LoanClass> classesOf(int pool) {
    return Stream.of(LoanClass.values()).filter(each -> holds(pool, each)).toList();
  }

  boolean holds(int pool, LoanClass loanClass) {
    return held.get(pool * CLASSES + loanClass.ordinal());
  }

  /** Whose defaults a pool's severity is fitted to, the best first. */
  List<SimilarLoans> forSeverity(int pool) {
    return !holds(pool, LoanClass.FIRST_LIEN)
            && classesOf(pool).stream().anyMatch(LoanClass::onHome)
        ? List.of(SimilarLoans.JUNIORS_AND_LINES, SimilarLoans.FIRST_LIENS)
        : List.of(SimilarLoans.FIRST_LIENS, SimilarLoans.JUNIORS_AND_LINES);
  }

  /**
   * Where the tapes do not give a loan's class, the run's own pools are the best sign of it: one
   * that a loss rate takes for what it is, from first to last, is no like of the modelled loans.
   */
  @Override
  public Function<LoanHistory, @Nullable String> kinds(Economy economy) {
    Scope scope = run.scope();
    Predicate<LoanFacts> excluded = excluded(scope);
    boolean anyApart =
        !run.excluded().isEmpty()
            || IntStream.range(0, run.pools().size()).anyMatch(this::mayHoldOtherKinds);
    return loan -> {
      if (!anyApart || loan.hasEarlierRules(loan.size() - 1)) {
        return null;
      }
      LoanFacts facts = new LoanFacts(loan, economy);
      if (excluded.test(facts)) {
        return "excluded";
      }
      return LoanClass.stated(loan, 0) == null
              && always(facts, at -> mayHoldOtherKinds(scope.poolOf(at, any -> true)))
          ? "separately pooled"
          : null;
    };
  }

  /**
   * Whether the run excludes a loan for what it is. One excluded for being late is still history.
   */
  Predicate<LoanFacts> excluded(Scope scope) {
    List<LoanFilter.Matcher> byNature =
        IntStream.range(0, run.excluded().size())
            .filter(e -> readsNature(run.excluded().get(e).filter()))
            .mapToObj(scope.exclusions()::get)
            .toList();
    return facts -> byNature.stream().anyMatch(filter -> always(facts, filter::test));
  }

  /** A last pool with no filter has what the filters before it leave. */
  private boolean mayHoldOtherKinds(int pool) {
    if (pool < 0 || !(run.pools().get(pool).method() instanceof RemainingLife)) {
      return false;
    }
    LoanFilter own = run.pools().get(pool).pool().filter();
    return own.passesAll()
        ? run.pools().subList(0, pool).stream().anyMatch(each -> readsNature(each.pool().filter()))
        : readsNature(own);
  }

  private boolean readsNature(LoanFilter filter) {
    return filter.readsOnly(field -> NATURE.contains(field) || isOwnColumn(field));
  }

  /** A tape's nonAccrual, say, is kept as an attribute too. */
  private boolean isOwnColumn(String field) {
    return run.attributes().containsKey(field)
        && Field.MONTHLY.stream().noneMatch(monthly -> monthly.key().equals(field));
  }

  /** At a loan's first record, and at its last on the book. */
  private static boolean always(LoanFacts facts, Predicate<LoanMonth> test) {
    int last = facts.history().size() - 1;
    while (last > 0 && !facts.history().isOnBook(last)) {
      last--;
    }
    return last >= 0 && test.test(new LoanMonth(facts, 0)) && test.test(new LoanMonth(facts, last));
  }
}
