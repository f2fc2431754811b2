package io.rollcast.engine.state;

import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.LoanHistory;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the loans on the book in each month, by delinquency state. As in a reserve, a loan is on
 * the book until it exits, and a balance that was not reported is derived.
 */
public final class BookTotals {
  private static final StateScheme SCHEME = StateScheme.delinquency();
  private static final int UNKNOWN = SCHEME.size();

  /** One month's loans and balances by state, UNKNOWN last. */
  public static final class Month {
    private final long[] loans = new long[UNKNOWN + 1];
    private final double[] balance = new double[UNKNOWN + 1];
    private final @Nullable String[] example = new String[UNKNOWN + 1];

    public Map<String, Long> loans() {
      return byState(state -> loans[state]);
    }

    public Map<String, Double> balance() {
      return byState(state -> balance[state]);
    }

    /** The first loan seen in each state that has one. */
    public Map<String, String> examples() {
      return byState(state -> example[state]);
    }
  }

  private final NavigableMap<Integer, Month> months = new TreeMap<>();
  private long withoutBalance;

  public void add(LoanHistory loan) {
    DerivedHistory derived = new DerivedHistory(loan);
    StatePath path = new StatePath(loan, SCHEME);
    for (int i = 0; i < loan.size(); i++) {
      if (loan.isOnBook(i)) {
        int state = path.state(i) < 0 ? UNKNOWN : path.state(i);
        Month month = months.computeIfAbsent(loan.month(i), each -> new Month());
        if (month.loans[state]++ == 0) {
          month.example[state] = loan.loanId();
        }
        if (Double.isNaN(derived.balance(i))) {
          withoutBalance++;
        } else {
          month.balance[state] += derived.balance(i);
        }
      }
    }
  }

  /** The months in which any loan was on the book. */
  public NavigableMap<Integer, Month> months() {
    return months;
  }

  /** Records whose balance is unknown and cannot be derived. They count as loans only. */
  public long withoutBalance() {
    return withoutBalance;
  }

  private static <T> Map<String, T> byState(IntFunction<@Nullable T> figure) {
    Map<String, T> figures = new LinkedHashMap<>();
    for (int state = 0; state <= UNKNOWN; state++) {
      T value = figure.apply(state);
      if (value != null && (state == UNKNOWN || SCHEME.state(state).role() != State.Role.PREPAID)) {
        figures.put(state == UNKNOWN ? "UNKNOWN" : SCHEME.state(state).name(), value);
      }
    }
    return figures;
  }
}
