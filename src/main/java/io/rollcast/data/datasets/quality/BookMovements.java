package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.math.linear.Kernels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sums how each loan moves from one record to the next, to reconcile any span of months. */
public final class BookMovements {

  private enum Line {
    /** On the book at the earlier of two records. */
    HELD,
    NEW,
    RETURNED,
    ADVANCED,
    REPAID,
    WRITTEN_DOWN,
    PAID_OFF,
    CHARGED_OFF,
    OTHER_EXITS,
    MISSING,
    CLOSING,
    MATURED,
    INFERRED_PAYOFFS,
    INFERRED_DEFAULTS,
    INFERRED_SALES,
    UNREPORTED,
    CHARGE_OFF_AMOUNT,
    RECOVERIES,
    /** Of the closing balance, the parts that a ledger's account may leave out. */
    SERVICED,
    SHARE_SOLD,
    FORECLOSED,
    HELD_FOR_SALE,
    NOT_ON_HOMES
  }

  /** In the order of a run's tie-out. */
  private static final List<Line> OUTSIDE =
      List.of(
          Line.SERVICED, Line.SHARE_SOLD, Line.FORECLOSED, Line.HELD_FOR_SALE, Line.NOT_ON_HOMES);

  /** Amounts are whole cents, which a double adds exactly. */
  private static final class Sums {
    private static final int LINES = Line.values().length;
    private final long[] loans = new long[LINES];
    private final double[] cents = new double[LINES];

    void add(Line line, double amount) {
      loans[line.ordinal()]++;
      cents[line.ordinal()] += amount;
    }

    void add(Line line, Sums other, Line from) {
      loans[line.ordinal()] += other.loans[from.ordinal()];
      cents[line.ordinal()] += other.cents[from.ordinal()];
    }

    Sums addAll(Sums other) {
      Kernels.add(loans, other.loans);
      Kernels.addScaled(cents, 1, other.cents, LINES);
      return this;
    }

    double amount(Line line) {
      return cents[line.ordinal()] / 100;
    }

    Reconciliation.LoansAndBalance of(Line line) {
      return new Reconciliation.LoansAndBalance(loans[line.ordinal()], amount(line));
    }
  }

  /** Two records of a loan with months between them; {@code to} is NONE if it has no later one. */
  private record Gap(int from, int to) {}

  private final @Nullable Sums[] byMonth = new Sums[Months.LATEST - Months.EARLIEST + 4];
  private final Map<Gap, Sums> gaps = new HashMap<>();
  private final BitSet reported = new BitSet();

  public void add(DerivedHistory derived) {
    LoanHistory loan = derived.history();
    double before = 0;
    for (int i = 0; i < loan.size(); i++) {
      int month = loan.month(i);
      reported.set(month);
      Sums sums = in(month);
      double balance = cents(derived.balance(i));
      double loss = cents(NetLoss.of(loan, i));
      double recovered = cents(ChargeOffs.recovered(loan, i));
      double writtenOff = Math.max(0, loss + recovered);
      sums.add(Line.CHARGE_OFF_AMOUNT, writtenOff);
      sums.add(Line.RECOVERIES, writtenOff - loss);

      boolean held = i > 0 && loan.exitBy(i - 1) < 0;
      Ending ending = loan.ending(i);
      if (held && month != loan.month(i - 1) + loan.step()) {
        gap(loan.month(i - 1), month).add(Line.HELD, before);
      }
      if (loan.isOnBook(i)) {
        sums.add(Line.CLOSING, balance);
        addOutside(sums, loan, i, balance);
        if (loan.number(Field.BALANCE, i) != derived.balance(i)) {
          sums.add(Line.UNREPORTED, balance);
        }
        if (held) {
          double writtenDown = Math.min(writtenOff, Math.max(0, before - balance));
          sums.add(Line.WRITTEN_DOWN, writtenDown);
          sums.add(
              balance > before ? Line.ADVANCED : Line.REPAID,
              Math.abs(before - balance) - writtenDown);
        } else {
          sums.add(i == 0 || loan.isNewLoan(i) ? Line.NEW : Line.RETURNED, balance);
        }
        if (ending != null) { // an event row's exit comes in the period after it
          leave(in(month + loan.step()), ending, balance);
        } else if (i == loan.size() - 1) {
          gap(month, Months.NONE).add(Line.HELD, balance);
        }
      } else if (held && ending != null) {
        leave(sums, ending, before);
      }
      before = balance;
    }
  }

  private static void addOutside(Sums sums, LoanHistory loan, int index, double balance) {
    Holding holding = Holding.of(loan, index);
    double share = loan.number(Field.OWNED_SHARE, index);
    double owned = holding != Holding.SERVICED && share < 1 ? Math.rint(balance * share) : balance;
    sums.add(Line.SHARE_SOLD, balance - owned);
    switch (holding) {
      case SERVICED -> sums.add(Line.SERVICED, owned);
      case FORECLOSED -> sums.add(Line.FORECLOSED, owned);
      case HELD_FOR_SALE -> sums.add(Line.HELD_FOR_SALE, owned);
      case INVESTMENT ->
          sums.add(Line.NOT_ON_HOMES, LoanClass.of(loan, index).onHome() ? 0 : owned);
    }
  }

  /** Takes in the sums of other loans. */
  void merge(BookMovements other) {
    for (int slot = 0; slot < byMonth.length; slot++) {
      Sums sums = other.byMonth[slot];
      if (sums != null) {
        in(Months.EARLIEST + slot).addAll(sums);
      }
    }
    other.gaps.forEach((gap, sums) -> gap(gap.from(), gap.to()).addAll(sums));
    reported.or(other.reported);
  }

  private static void leave(Sums sums, Ending ending, double balance) {
    Exit exit = ending.exit();
    boolean defaulted = exit == Exit.DEFAULT;
    sums.add(
        exit.isPayoff() ? Line.PAID_OFF : defaulted ? Line.CHARGED_OFF : Line.OTHER_EXITS, balance);
    if (exit == Exit.MATURED) {
      sums.add(Line.MATURED, balance);
    }
    if (ending.inferredFrom() != null) {
      sums.add(
          exit.isPayoff()
              ? Line.INFERRED_PAYOFFS
              : defaulted ? Line.INFERRED_DEFAULTS : Line.INFERRED_SALES,
          balance);
    }
  }

  /**
   * Reconciles the months from one to another, opening on the last tape before them, or else on
   * their own first. Null if none of them has a record.
   */
  public @Nullable Reconciliation reconcile(int first, int last, @Nullable Double ledgerBalance) {
    int start = reported.nextSetBit(Math.max(0, first));
    if (start < 0 || start > last) {
      return null;
    }
    int earlier = reported.previousSetBit(start - 1);
    int from = earlier < 0 ? start : earlier;
    NavigableMap<Integer, Sums> moves = new TreeMap<>();
    reported.stream()
        .filter(month -> month > from && month <= last)
        .forEach(month -> moves.put(month, new Sums().addAll(in(month))));
    // A loan misses a tape only where there is one.
    gaps.forEach(
        (gap, sums) -> {
          int next = reported.nextSetBit(gap.from() + 1);
          if (next != gap.to()) {
            moves.getOrDefault(next, new Sums()).add(Line.MISSING, sums, Line.HELD);
            moves.getOrDefault(gap.to(), new Sums()).add(Line.RETURNED, sums, Line.HELD);
          }
        });
    Sums total = new Sums();
    List<Reconciliation> months = new ArrayList<>();
    int to = from;
    for (Map.Entry<Integer, Sums> month : moves.entrySet()) {
      months.add(line(to, month.getKey(), month.getValue(), null, null));
      total.addAll(month.getValue());
      to = month.getKey();
    }
    return line(from, to, total, ledgerBalance, months);
  }

  private Reconciliation line(
      int from,
      int to,
      Sums moves,
      @Nullable Double ledgerBalance,
      @Nullable List<Reconciliation> months) {
    Sums closing = in(to);
    return new Reconciliation(
        Months.format(from),
        Months.format(to),
        in(from).of(Line.CLOSING),
        moves.of(Line.NEW),
        moves.of(Line.RETURNED),
        moves.amount(Line.ADVANCED),
        moves.amount(Line.REPAID),
        moves.amount(Line.WRITTEN_DOWN),
        moves.of(Line.PAID_OFF),
        moves.of(Line.CHARGED_OFF),
        moves.of(Line.OTHER_EXITS),
        moves.of(Line.MISSING),
        closing.of(Line.CLOSING),
        moves.of(Line.MATURED),
        moves.of(Line.INFERRED_PAYOFFS),
        moves.of(Line.INFERRED_DEFAULTS),
        moves.of(Line.INFERRED_SALES),
        closing.of(Line.UNREPORTED),
        moves.amount(Line.CHARGE_OFF_AMOUNT),
        moves.amount(Line.RECOVERIES),
        ledgerBalance,
        ledgerBalance == null
            ? null
            : Ledger.difference(
                Ledger.nearest(
                    closing.amount(Line.CLOSING),
                    OUTSIDE.stream().mapToDouble(closing::amount).toArray(),
                    ledgerBalance),
                ledgerBalance),
        months);
  }

  private Sums in(int month) {
    Sums sums = byMonth[month - Months.EARLIEST];
    if (sums == null) {
      sums = new Sums();
      byMonth[month - Months.EARLIEST] = sums;
    }
    return sums;
  }

  private Sums gap(int from, int to) {
    return gaps.computeIfAbsent(new Gap(from, to), each -> new Sums());
  }

  private static double cents(double amount) {
    return Double.isNaN(amount) ? 0 : Math.rint(amount * 100);
  }
}
