package io.rollcast.apps.demo;

import io.rollcast.engine.Months;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Simulated loans as rows of Fannie Mae's layouts. Field positions count from 1, as the agency's
 * do.
 */
final class FannieRows {
  private static final String SELLER = "SIMULATED LENDER";
  private static final int MASKED_MONTHS = 6;

  private FannieRows() {}

  /** One row of the two-file layout's 25-field acquisition file. */
  static void acquisition(SimulatedLoan loan, Writer out) throws IOException {
    SimulatedLoan.Terms terms = loan.terms();
    new Row(25)
        .put(1, terms.id())
        .put(2, "R")
        .put(3, SELLER)
        .put(4, terms.rate())
        .put(5, (long) terms.balance())
        .put(6, terms.termMonths())
        .put(7, date(terms.originationMonth(), "/"))
        .put(8, date(terms.firstPaymentMonth(), "/"))
        .put(9, terms.ltv())
        .put(10, terms.ltv())
        .put(11, 1)
        .put(12, terms.dti())
        .put(13, terms.creditScore())
        .put(14, "N")
        .put(15, terms.purchase() ? "P" : "R")
        .put(16, "SF")
        .put(17, 1)
        .put(18, "P")
        .put(19, SimulatedEconomy.STATES.get(terms.state()))
        .put(20, "000")
        .put(21, insurance(terms))
        .put(22, "FRM")
        .put(25, "N")
        .write(out);
  }

  /** A loan's rows of the two-file layout's 31-field performance file. */
  static void performance(SimulatedLoan loan, Writer out) throws IOException {
    SimulatedLoan.Terms terms = loan.terms();
    Row row =
        new Row(31)
            .put(1, terms.id())
            .put(4, terms.rate())
            .put(9, date(maturity(terms), "/"))
            .put(10, "00000");
    for (SimulatedLoan.Month month : loan.months()) {
      int left = terms.termMonths() - month.age();
      row.put(2, date(month.month(), "/01/"))
          .put(3, month.age() == 0 ? SELLER : "")
          .put(5, month.age() < MASKED_MONTHS ? "" : money(month.balance()))
          .put(6, month.age())
          .put(7, left)
          .put(8, left)
          .put(11, month.behind())
          .put(12, month.modified() ? "Y" : "N");
      if (exits(loan, month)) {
        row.put(11, "X").put(13, "0" + loan.exitCode()).put(14, date(month.month(), "/"));
        putDisposal(row, 15, loan, month, "/01/");
      }
      row.write(out);
    }
  }

  /** A loan's rows of the 108-field single file. */
  static void singleFile(SimulatedLoan loan, Writer out) throws IOException {
    SimulatedLoan.Terms terms = loan.terms();
    Row row =
        new Row(108)
            .put(2, terms.id())
            .put(4, "R")
            .put(5, SELLER)
            .put(6, SELLER)
            .put(8, terms.rate())
            .put(9, terms.rate())
            .put(10, money(terms.balance()))
            .put(13, terms.termMonths())
            .put(14, date(terms.originationMonth(), ""))
            .put(15, date(terms.firstPaymentMonth(), ""))
            .put(19, date(maturity(terms), ""))
            .put(20, terms.ltv())
            .put(21, terms.ltv())
            .put(22, 1)
            .put(23, terms.dti())
            .put(24, terms.creditScore())
            .put(26, "N")
            .put(27, terms.purchase() ? "P" : "R")
            .put(28, "SF")
            .put(29, 1)
            .put(30, "P")
            .put(31, SimulatedEconomy.STATES.get(terms.state()))
            .put(32, "00000")
            .put(33, "000")
            .put(34, insurance(terms))
            .put(35, "FRM")
            .put(36, "N")
            .put(37, "N")
            .put(74, "N")
            .put(81, "N")
            .put(87, "N")
            .put(103, "N");
    for (SimulatedLoan.Month month : loan.months()) {
      int left = terms.termMonths() - month.age();
      row.put(3, date(month.month(), ""))
          .put(12, month.age() < MASKED_MONTHS ? "0.00" : money(month.balance()))
          .put(16, month.age())
          .put(17, left)
          .put(18, left)
          .put(40, (month.behind() < 10 ? "0" : "") + month.behind())
          .put(42, month.modified() ? "Y" : "N");
      if (exits(loan, month)) {
        IntStream.of(6, 9, 16, 17, 18, 19, 42).forEach(position -> row.put(position, ""));
        row.put(12, "0.00")
            .put(40, "XX")
            .put(44, "0" + loan.exitCode())
            .put(45, date(month.month(), ""))
            .put(46, money(month.balance()));
        putDisposal(row, 51, loan, month, "");
      }
      row.write(out);
    }
  }

  /** Both layouts list three dates, five costs and then the proceeds, from the position given. */
  private static void putDisposal(
      Row row, int at, SimulatedLoan loan, SimulatedLoan.Month last, String separator) {
    if (loan.exitCode() == 9) {
      // The lender keeps no more of a sale than it is owed, and insurance covers part of what is
      // left.
      double costs = 0.06 * last.balance();
      double proceeds = Math.min(loan.saleProceeds(), last.balance() + costs);
      double claim =
          Math.min(
              loan.terms().mortgageInsurance() / 100.0 * last.balance(),
              last.balance() + costs - proceeds);
      row.put(at, date(last.month() - last.behind(), separator))
          .put(at + 1, date(last.month(), separator))
          .put(at + 2, date(last.month(), separator))
          .put(at + 3, money(costs))
          .put(at + 8, money(proceeds))
          .put(at + 9, money(claim));
    }
  }

  private static boolean exits(SimulatedLoan loan, SimulatedLoan.Month month) {
    return loan.exitCode() != 0 && month.age() == loan.months().size() - 1;
  }

  private static int maturity(SimulatedLoan.Terms terms) {
    return terms.firstPaymentMonth() + terms.termMonths() - 1;
  }

  private static String insurance(SimulatedLoan.Terms terms) {
    return terms.mortgageInsurance() == 0 ? "" : Integer.toString(terms.mortgageInsurance());
  }

  private static String date(int month, String separator) {
    return (Months.monthOfYear(month) < 10 ? "0" : "")
        + Months.monthOfYear(month)
        + separator
        + Months.year(month);
  }

  private static String money(double amount) {
    long cents = Math.round(amount * 100);
    return cents / 100 + (cents % 100 < 10 ? ".0" : ".") + cents % 100;
  }

  private static final class Row {
    private final String[] fields;

    Row(int width) {
      fields = new String[width];
      Arrays.fill(fields, "");
    }

    Row put(int position, Object value) {
      fields[position - 1] = value.toString();
      return this;
    }

    void write(Writer out) throws IOException {
      out.write(String.join("|", fields));
      out.write('\n');
    }
  }
}
