package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.Readiness;
import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds what a dataset lacks as its loans stream past. */
final class ReadinessCheck {
  private static final StateScheme SCHEME = StateScheme.delinquency();
  private static final String TRAIN = "train";
  private static final String RESERVE = "reserve";

  /** What a reserve needs of each loan, with the columns that can give it. */
  private enum Need {
    BALANCE("balance", "reported balance", "balance"),
    STATUS("status", "known status", "daysPastDue, monthsDelinquent, nextDueDate or state"),
    RATE("interestRate", "interest rate", "interestRate"),
    TERM("maturityMonth", "remaining term", "maturityMonth, or termMonths with originationMonth"),
    EXIT("exits", "row and no exit", "exit, or set vanishedLoans");

    final String key;
    final String words;
    final String columns;

    Need(String key, String words, String columns) {
      this.key = key;
      this.words = words;
      this.columns = columns;
    }
  }

  private final long[] loans = new long[Need.values().length];
  private final double[] balances = new double[loans.length];
  private int lastMonth = Months.NONE;
  private long onBook;
  private double bookBalance;
  private long transitions;
  private boolean anyDefault;
  private boolean anyPayoff;

  void add(DerivedHistory derived) {
    LoanHistory loan = derived.history();
    StatePath path = StatePath.fromTapeToTape(loan, SCHEME);
    for (int i = 0; i < loan.size(); i++) {
      transitions += path.next(i) >= 0 ? 1 : 0;
      anyDefault |= path.next(i) == SCHEME.ofExit(Exit.DEFAULT);
      anyPayoff |= path.next(i) == SCHEME.ofExit(Exit.PREPAID);
    }
    int last = loan.size() - 1;
    if (loan.month(last) > lastMonth) {
      moveTo(loan.month(last));
    }
    if (loan.exitBy(last) >= 0) {
      return;
    }
    double balance = DerivedHistory.orElse(derived.balance(last), 0);
    if (loan.month(last) < lastMonth) {
      count(Need.EXIT, true, balance);
      return;
    }
    onBook++;
    bookBalance += balance;
    boolean live = path.state(last) != SCHEME.ofExit(Exit.DEFAULT);
    count(Need.BALANCE, loan.number(Field.BALANCE, last) != derived.balance(last), balance);
    count(Need.STATUS, path.state(last) < 0, balance);
    count(Need.RATE, live && Double.isNaN(derived.rate(last)), balance);
    count(Need.TERM, live && Double.isNaN(derived.instalmentsLeft(last)), balance);
  }

  /** Takes in what other loans showed. */
  void merge(ReadinessCheck other) {
    for (ReadinessCheck each : List.of(this, other)) {
      if (each.lastMonth < Math.max(lastMonth, other.lastMonth)) {
        each.moveTo(Math.max(lastMonth, other.lastMonth));
      }
    }
    Kernels.add(loans, other.loans);
    Kernels.addScaled(balances, 1, other.balances, balances.length);
    onBook += other.onBook;
    bookBalance += other.bookBalance;
    transitions += other.transitions;
    anyDefault |= other.anyDefault;
    anyPayoff |= other.anyPayoff;
  }

  /** The loans taken so far to be on the closing book turn out to have stopped early. */
  private void moveTo(int month) {
    int exit = Need.EXIT.ordinal();
    loans[exit] += onBook;
    balances[exit] += bookBalance;
    Arrays.fill(loans, 0, exit, 0);
    Arrays.fill(balances, 0, exit, 0);
    onBook = 0;
    bookBalance = 0;
    lastMonth = month;
  }

  private void count(Need need, boolean lacks, double balance) {
    if (lacks) {
      loans[need.ordinal()]++;
      balances[need.ordinal()] += balance;
    }
  }

  Readiness result(boolean anyLoss) {
    List<Readiness.Lack> missing = new ArrayList<>();
    if (transitions == 0) {
      missing.add(
          lack(
              TRAIN,
              "transitions",
              "No loan has a known status in two months running, or at two quarter-ends. Import"
                  + " more tapes."));
    }
    if (transitions > 0 && !anyDefault) {
      missing.add(
          lack(
              TRAIN,
              "defaults",
              "No loan defaults, so a model trained here would expect no loss. Import earlier"
                  + " tapes, or map the column that marks charge-offs."));
    }
    if (transitions > 0 && !anyPayoff) {
      missing.add(
          lack(
              TRAIN,
              "payoffs",
              "No loan pays off, so a model trained here would overstate every loan's life. Import"
                  + " earlier tapes, or map the column that marks payoffs."));
    }
    if (onBook == 0) {
      missing.add(
          lack(
              RESERVE,
              "history",
              "No loan is on the book in the last month. Import the latest tape."));
    }
    for (Need need : Need.values()) {
      if (loans[need.ordinal()] > 0) {
        missing.add(
            new Readiness.Lack(
                RESERVE,
                need.key,
                loans[need.ordinal()],
                Math.rint(balances[need.ordinal()] * 100) / 100,
                "In "
                    + Months.format(lastMonth)
                    + ", there is no "
                    + need.words
                    + " for "
                    + Words.count(loans[need.ordinal()], "loan")
                    + ". Send the tape again with a column mapped as "
                    + need.columns
                    + "."));
      }
    }
    return new Readiness(
        missing.stream().noneMatch(lack -> lack.neededTo().equals(TRAIN)),
        missing.stream().noneMatch(lack -> lack.neededTo().equals(RESERVE)),
        missing,
        anyLoss
            ? List.of()
            : List.of(
                "No charge-off or loss amount is known, so a reserve must be given its severity, or"
                    + " take the reference's."));
  }

  private static Readiness.Lack lack(String neededTo, String what, String detail) {
    return new Readiness.Lack(neededTo, what, null, null, detail);
  }
}
