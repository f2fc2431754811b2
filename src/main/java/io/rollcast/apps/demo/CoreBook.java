package io.rollcast.apps.demo;

import io.rollcast.engine.Months;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Two years of a small lender's book. The lender charges a loan off when it defaults, and takes a
 * loss on any that leaves when far behind.
 *
 * @param loans each loan's months, the last of which may be its exit
 */
record CoreBook(List<List<Row>> loans) {
  static final int FIRST = Months.of(2008, 1);
  static final int LAST = Months.of(2009, 12);
  private static final int FAR_BEHIND = 3;

  /**
   * A loan at a month's end.
   *
   * @param number counts the book's loans from 0
   * @param chargedOff life to date
   * @param exitMonth {@link Months#NONE} while the loan is open
   */
  record Row(
      SimulatedLoan.Terms terms,
      int number,
      int month,
      int behind,
      double balance,
      double chargedOff,
      int exitMonth) {
    boolean isOpen() {
      return exitMonth == Months.NONE;
    }

    /** Two loans share an account. */
    String account() {
      return String.format(Locale.ROOT, "SIM%07d", number / 2 + 1);
    }

    String note() {
      return Integer.toString(number % 2 + 1);
    }

    String id() {
      return account() + "-" + note();
    }

    LocalDate asOf() {
      return monthEnd(month);
    }

    /** Instalments fall due on the first, and some borrowers keep one in hand. */
    LocalDate nextDue() {
      return day(month + 1 - behind + (behind == 0 && number % 7 == 0 ? 1 : 0), 1);
    }

    @Nullable LocalDate paidOffOn() {
      return isOpen() || chargedOff > 0 ? null : day(exitMonth, 14);
    }

    @Nullable LocalDate chargedOffOn() {
      return chargedOff > 0 ? monthEnd(exitMonth) : null;
    }

    /** The same row on a later tape. */
    Row in(int later) {
      return new Row(terms, number, later, behind, balance, chargedOff, exitMonth);
    }
  }

  /** Draws whole loans until the two years have at least {@code loanMonths} rows. */
  static CoreBook draw(LoanSimulator simulator, long loanMonths) {
    List<List<Row>> loans = new ArrayList<>();
    for (long rows = 0; rows < loanMonths; ) {
      List<Row> loan = rows(simulator.next(), loans.size());
      if (!loan.isEmpty()) {
        loans.add(loan);
        rows += loan.size();
      }
    }
    return new CoreBook(loans);
  }

  private static List<Row> rows(SimulatedLoan loan, int number) {
    List<Row> rows = new ArrayList<>();
    for (SimulatedLoan.Month now : loan.months()) {
      int month = now.month();
      boolean leaves = loan.exitCode() != 0 && now.age() == loan.months().size() - 1;
      if (month > LAST) {
        break;
      } else if (leaves || now.behind() >= TrueModel.DEFAULT) {
        if (!rows.isEmpty()) {
          rows.add(new Row(loan.terms(), number, month, 0, 0, loss(last(rows)), month));
        }
        break;
      } else if (month >= FIRST) {
        rows.add(new Row(loan.terms(), number, month, now.behind(), now.balance(), 0, Months.NONE));
      }
    }
    return rows;
  }

  /** The house fetches 55% of its first value, and costs take a tenth of the balance at least. */
  private static double loss(Row before) {
    double proceeds = 55 * before.terms().balance() / before.terms().ltv();
    return before.behind() < FAR_BEHIND
        ? 0
        : SimulatedEconomy.cents(Math.max(0.1 * before.balance(), before.balance() - proceeds));
  }

  /** A loan's row in a month, which repeats its exit ever after; null before it is made. */
  static @Nullable Row in(List<Row> loan, int month) {
    int index = month - loan.get(0).month();
    return index < 0 ? null : index < loan.size() ? loan.get(index) : last(loan).in(month);
  }

  static Row last(List<Row> loan) {
    return loan.get(loan.size() - 1);
  }

  static LocalDate day(int month, int day) {
    return LocalDate.of(Months.year(month), Months.monthOfYear(month), day);
  }

  static LocalDate monthEnd(int month) {
    return YearMonth.from(day(month, 1)).atEndOfMonth();
  }

  long loanMonths() {
    return loans.stream().mapToLong(List::size).sum();
  }
}
