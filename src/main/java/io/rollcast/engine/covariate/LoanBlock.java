package io.rollcast.engine.covariate;

import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.state.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loans that a model is asked about, with their covariates as columns. Training and validation
 * read a block as it opens. A projection moves it ahead in time and from state to state, and each
 * column is worked out again only when its {@link Covariate.Motion} calls for it.
 */
public final class LoanBlock {
  private final List<LoanMonth> positions;
  private final Outlook outlook;
  private final IdentityHashMap<Object, Column> kept = new IdentityHashMap<>();
  private final Map<String, double[]> fixed = new HashMap<>();

  private int @Nullable [] runEnds;
  private int monthsAhead;
  private double @Nullable [] shareOwed;
  private double everDelinquent = Double.NaN;
  private LateTier tier = LateTier.OWN;
  private @Nullable PaymentHistory @Nullable [] paymentHistories;
  private @Nullable State state;
  private int moves;
  private final @Nullable PaymentSchedule[] schedules;
  private @Nullable BitSet adjustable;
  private double @Nullable [] openingRates;
  private final Map<Covariate.NumberAt, Opening> openings = new HashMap<>();

  /** By row: the months ahead that {@link #countUpTo} has reached, and its count there. */
  private int @Nullable [][] counted;

  private final class Opening {
    final double[] values = new double[size()];
    int monthsAhead = -1;
  }

  /** Values that are kept until something that moves them has changed. */
  public final class Column {
    private final double[] values = new double[size()];
    private final Covariate.Motion motion;
    private final Consumer<double[]> fill;
    private int stamp = -1;

    private Column(Covariate.Motion motion, Consumer<double[]> fill) {
      this.motion = motion;
      this.fill = fill;
    }

    public Covariate.Motion motion() {
      return motion;
    }

    /** Wherever the block now stands. The array is the block's own: do not write. */
    public double[] values() {
      int now =
          switch (motion) {
            case FIXED -> 0;
            case MONTHLY -> monthsAhead;
            case BY_STATE -> moves;
          };
      if (stamp != now) {
        fill.accept(values);
        stamp = now;
      }
      return values;
    }
  }

  public LoanBlock(List<LoanMonth> positions, Outlook outlook) {
    this.positions = positions;
    this.outlook = outlook;
    schedules = new PaymentSchedule[positions.size()];
  }

  public int size() {
    return positions.size();
  }

  public LoanMonth position(int row) {
    return positions.get(row);
  }

  /** The row after each run of one loan's consecutive records, as training rows come. */
  int[] runEnds() {
    if (runEnds == null) {
      int[] ends = new int[size()];
      int runs = 0;
      for (int row = 1; row <= size(); row++) {
        if (row == size()
            || !position(row).loan().equals(position(row - 1).loan())
            || position(row).index() != position(row - 1).index() + 1) {
          ends[runs++] = row;
        }
      }
      runEnds = Arrays.copyOf(ends, runs);
    }
    return runEnds;
  }

  /** Months since the block opened. */
  public int monthsAhead() {
    return monthsAhead;
  }

  Outlook outlook() {
    return outlook;
  }

  /** What moves every region alike. Nothing does where each follows its own published series. */
  Outlook commonMoves() {
    return outlook.published() ? Outlook.FLAT : outlook;
  }

  /** The months ahead that are read from the published series. */
  int publishedMonths() {
    return outlook.published() ? monthsAhead : 0;
  }

  /** Of months 1 to where the block stands, those that pass a test. A block has only one test. */
  int countUpTo(int row, IntPredicate test) {
    if (counted == null) {
      counted = new int[2][size()];
    }
    if (counted[0][row] > monthsAhead) {
      counted[0][row] = 0;
      counted[1][row] = 0;
    }
    while (counted[0][row] < monthsAhead) {
      counted[1][row] += test.test(++counted[0][row]) ? 1 : 0;
    }
    return counted[1][row];
  }

  /**
   * Puts every loan some months ahead and on one branch of its future.
   *
   * @param shareOwed each loan's balance over its opening balance
   * @param everDelinquent 1 or 0 on this branch; NaN for what each loan's history says
   */
  public void moveTo(int monthsAhead, State state, double[] shareOwed, double everDelinquent) {
    moveTo(monthsAhead, state, shareOwed, everDelinquent, LateTier.OWN);
  }

  /** The same, on a branch that has a payment history of its own. */
  public void moveTo(
      int monthsAhead, State state, double[] shareOwed, double everDelinquent, LateTier tier) {
    this.tier = tier;
    this.monthsAhead = monthsAhead;
    this.shareOwed = shareOwed;
    this.everDelinquent = everDelinquent;
    freezeIn(state);
  }

  /** Puts every loan in a state, and changes nothing else. */
  public void freezeIn(State live) {
    state = live;
    moves++;
  }

  /** Sets one input's values by hand, before the block is first read. */
  public void fix(Input input, double[] values) {
    fixed.put(input.name(), values);
  }

  double @Nullable [] fixedValues(Input input) {
    return fixed.get(input.name());
  }

  /** A loan's instalments under the block's outlook, its arrears first. */
  PaymentSchedule schedule(int row) {
    PaymentSchedule schedule = schedules[row];
    if (schedule == null) {
      schedule = position(row).schedule(position(row).monthsBehind(), outlook);
      schedules[row] = schedule;
    }
    return schedule;
  }

  boolean isAdjustable(int row) {
    return adjustable().get(row);
  }

  private BitSet adjustable() {
    if (adjustable == null) {
      adjustable = new BitSet();
      for (int row = 0; row < size(); row++) {
        adjustable.set(
            row, ContractTerms.isAdjustable(position(row).loan().history(), position(row).index()));
      }
    }
    return adjustable;
  }

  /** In percent a year, some months after the block opened. */
  double noteRate(int row, int months) {
    if (months <= 0) {
      return openingRate(row);
    }
    if (isAdjustable(row)) {
      return schedule(row).rate(position(row).monthsBehind() + months + 1);
    }
    if (openingRates == null) {
      openingRates = IntStream.range(0, size()).mapToDouble(this::openingRate).toArray();
    }
    return openingRates[row];
  }

  private double openingRate(int row) {
    return position(row).loan().rate(position(row).index());
  }

  /** What moves a covariate in this block: the note rate is fixed unless some loan's is not. */
  public Covariate.Motion motion(Covariate covariate) {
    return covariate.equals(LoanCovariates.INTEREST_RATE) && !adjustable().isEmpty()
        ? Covariate.Motion.MONTHLY
        : covariate.motion();
  }

  /** A loan's balance on this branch, over its opening balance. */
  public double shareOwed(int row) {
    return shareOwed == null ? 1 : shareOwed[row];
  }

  /** Null until the block has moved. */
  double @Nullable [] sharesOwed() {
    return shareOwed;
  }

  /** On this branch; NaN where that is left to each loan's history. */
  public double everDelinquent() {
    return everDelinquent;
  }

  public LateTier tier() {
    return tier;
  }

  /** As the block opened. */
  public PaymentHistory paymentHistory(int row) {
    if (paymentHistories == null) {
      paymentHistories = new PaymentHistory[size()];
    }
    PaymentHistory history = paymentHistories[row];
    if (history == null) {
      history = PaymentHistory.of(position(row));
      paymentHistories[row] = history;
    }
    return history;
  }

  /** Whether all the loans have one payment history, which is the tier's in any month. */
  public boolean sharesPaymentHistory() {
    return tier != LateTier.OWN || monthsAhead >= PaymentHistory.MONTHS;
  }

  /** The loan's own count as long as that may still hold, and after that its state's. */
  double monthsBehind(int row) {
    LoanHistory history = position(row).loan().history();
    int index = position(row).index();
    return state == null || (monthsAhead == 0 && state.covers(history.daysPastDue(index)))
        ? Math.max(0, history.monthsBehind(index))
        : state.monthsBehind();
  }

  /**
   * Values that stop changing some months ahead. A block that has moved on keeps them, since it
   * will be asked again; one that has not puts them in {@code scratch}.
   */
  double[] opening(Covariate.NumberAt number, int settlesAfter, double[] scratch) {
    if (monthsAhead == 0) {
      number.fill(this, scratch);
      return scratch;
    }
    Opening opening = openings.computeIfAbsent(number, absent -> new Opening());
    int month = outlook.published() ? monthsAhead : Math.min(monthsAhead, settlesAfter);
    if (opening.monthsAhead != month) {
      number.fill(this, opening.values);
      opening.monthsAhead = month;
    }
    return opening.values;
  }

  /** A numeric covariate's values, NaN where unknown. */
  public double[] values(Covariate covariate) {
    double[] values = new double[size()];
    covariate.number().fill(this, values);
    return values;
  }

  /** The column that is kept under a key; null if none is yet. */
  public @Nullable Column column(Object key) {
    return kept.get(key);
  }

  public Column keep(Object key, Covariate.Motion motion, Consumer<double[]> fill) {
    Column column = new Column(motion, fill);
    kept.put(key, column);
    return column;
  }
}
