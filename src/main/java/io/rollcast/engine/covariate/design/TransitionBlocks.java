package io.rollcast.engine.covariate.design;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gathers loans' transitions into blocks that share a from-state. */
public final class TransitionBlocks {
  /**
   * Transitions out of one state.
   *
   * @param to each row's next state
   * @param loan each row's loan, numbered in the order met
   */
  public record Block(int from, LoanBlock loans, int[] to, int[] loan) {}

  private final class Pending {
    final int from;
    List<LoanMonth> positions = new ArrayList<>();
    final int[] to = new int[DesignBlock.ROWS];
    final int[] loan = new int[DesignBlock.ROWS];

    Pending(int from) {
      this.from = from;
    }

    void add(LoanMonth position, int next) {
      to[positions.size()] = next;
      loan[positions.size()] = loans;
      positions.add(position);
      if (positions.size() == DesignBlock.ROWS) {
        flush();
      }
    }

    void flush() {
      int size = positions.size();
      if (size > 0) {
        action.accept(
            new Block(
                from,
                new LoanBlock(positions, Outlook.FLAT),
                Arrays.copyOf(to, size),
                Arrays.copyOf(loan, size)));
        positions = new ArrayList<>(DesignBlock.ROWS);
      }
    }
  }

  private final StateScheme scheme;
  private final IntPredicate months;
  private final boolean pooled;
  private final Consumer<Block> action;
  private final List<Pending> pending;
  private int loans;
  private long unlisted;

  /**
   * Starts gathering.
   *
   * @param months which from-months count
   * @param pooled whether all transitions are filed under the first live state
   */
  public TransitionBlocks(
      StateScheme scheme, IntPredicate months, boolean pooled, Consumer<Block> action) {
    this.pooled = pooled;
    this.scheme = scheme;
    this.months = months;
    this.action = action;
    pending = IntStream.range(0, scheme.size()).mapToObj(Pending::new).toList();
  }

  /** Returns whether the loan had any transition. */
  public boolean add(LoanFacts loan) {
    LoanHistory history = loan.history();
    StatePath path = new StatePath(history, scheme);
    boolean any = false;
    for (int i = 0; i < history.size(); i++) {
      if (path.next(i) == StatePath.NONE || !months.test(history.month(i))) {
        continue;
      }
      if (path.state(i) < 0 || path.next(i) < 0) {
        unlisted++;
      } else {
        pending
            .get(pooled ? scheme.ofDaysPastDue(0) : path.state(i))
            .add(new LoanMonth(loan, i), path.next(i));
        any = true;
      }
    }
    loans += any ? 1 : 0;
    return any;
  }

  public void finish() {
    pending.forEach(Pending::flush);
  }

  /** Loans with at least one transition. */
  public int loans() {
    return loans;
  }

  /** Transitions left out because the scheme lacks the state at one end. */
  public long unlisted() {
    return unlisted;
  }
}
