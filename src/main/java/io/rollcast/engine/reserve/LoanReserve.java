package io.rollcast.engine.reserve;

import io.rollcast.engine.reserve.stage.StageCause;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One loan on the book, with its allowance or the reason why it has none. */
public sealed interface LoanReserve {
  String loanId();

  String pool();

  /**
   * Amounts are in currency units.
   *
   * @param method its pool's, or individual
   * @param stage null under CECL
   * @param segment its value or band of each field that the reserve is grouped by
   * @param byScenario the modelled allowance if each scenario were certain
   */
  record Measured(
      String loanId,
      String pool,
      String method,
      double balance,
      double amortisedCost,
      String state,
      @Nullable StageCause stage,
      double modelled,
      double adjustment,
      Map<String, String> segment,
      List<Double> byScenario,
      List<Warning> raised)
      implements LoanReserve {
    public List<String> warnings() {
      return Warning.texts(raised);
    }

    public double allowance() {
      return modelled + adjustment;
    }
  }

  /** The balance is the last one known, and the reason is a sentence. */
  record Excluded(String loanId, String pool, @Nullable Double balance, String reason)
      implements LoanReserve {

    /** The pool of a loan that is out of scope. No real one has a blank name. */
    public static final String NO_POOL = "";
  }
}
