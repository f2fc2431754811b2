package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.reserve.method.PreparedMethod;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Which loans a run's allowance covers, and in which pool. Not public API. */
public final class Scope {

  private final PreparedPools run;
  private final List<LoanFilter.Matcher> filters;
  private final List<LoanFilter.Matcher> exclusions;

  /** By pool, whether it may measure a loan that is not on a home. */
  private final List<Boolean> beyondHomes;

  /** Refuses a field that the loans do not have. */
  public Scope(PreparedPools run) {
    this.run = run;
    filters = run.filters();
    exclusions =
        run.excluded().stream().map(each -> each.filter().matcher(run.attributes())).toList();
    beyondHomes = run.pools().stream().map(this::goesBeyondHomes).toList();
  }

  /**
   * It has no model; or it picks loans by class, and has a model and a given LGD for them alone.
   */
  private boolean goesBeyondHomes(PreparedPool pool) {
    PreparedMethod modelled = pool.modelled();
    return modelled == null
        || (pool.pool().filter().reads(Field.LOAN_CLASS.key())
            && !modelled.model().equals(run.placing())
            && !Input.anyTypical(modelled.model().inputs())
            && modelled.hasGivenSeverity());
  }

  /** Why the allowance leaves a loan out; null if it does not. */
  public @Nullable OutOfScope outside(LoanMonth at) {
    LoanHistory loan = at.loan().history();
    OutOfScope notHeld =
        switch (Holding.of(loan, at.index())) {
          case SERVICED -> OutOfScope.SERVICED;
          case FORECLOSED -> OutOfScope.FORECLOSED;
          case HELD_FOR_SALE -> OutOfScope.HELD_FOR_SALE;
          case INVESTMENT -> null;
        };
    return notHeld != null ? notHeld : unchosen(at);
  }

  /** Why it would leave the loan out even as an investment; null if it would not. */
  public @Nullable OutOfScope unchosen(LoanMonth at) {
    LoanHistory loan = at.loan().history();
    for (int e = 0; e < exclusions.size(); e++) {
      if (exclusions.get(e).test(at)) {
        return new OutOfScope(OutOfScope.Cause.EXCLUDED, run.excluded().get(e).reason(), null);
      }
    }
    LoanClass loanClass = LoanClass.of(loan, at.index());
    return loanClass.onHome() || poolOf(at, pool -> true) >= 0
        ? null
        : OutOfScope.withNoLossRate(loanClass);
  }

  /** The first of some pools that may measure a loan and whose filter it passes; -1 if none. */
  public int poolOf(LoanMonth at, IntPredicate among) {
    for (int pool = 0; pool < filters.size(); pool++) {
      if (among.test(pool) && mayMeasure(pool, at) && filters.get(pool).test(at)) {
        return pool;
      }
    }
    return -1;
  }

  /** A loan with an allowance of its own takes nothing from its pool's method. */
  boolean mayMeasure(int pool, LoanMonth at) {
    LoanHistory loan = at.loan().history();
    return beyondHomes.get(pool)
        || LoanClass.of(loan, at.index()).onHome()
        || run.individual().containsKey(loan.loanId());
  }

  /** The run's exclusions, in order. */
  public List<LoanFilter.Matcher> exclusions() {
    return exclusions;
  }
}
