package io.rollcast.data.datasets.analysis;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.state.BookTotals;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.web.Tabular;
import java.util.List;
import java.util.Map;

/** The loans on a dataset's book and their balance, month by month. */
record BookHistory(
    String dataset,
    int revision,
    List<Warning> warnings,
    Map<String, String> exampleLoans,
    List<BookMonth> months)
    implements Tabular {

  /**
   * By delinquency state. DEFAULT is a loan in default and not yet liquidated; UNKNOWN has no
   * status.
   */
  record BookMonth(
      String month,
      long totalLoans,
      double totalBalance,
      Map<String, Long> loans,
      Map<String, Double> balance) {
    static BookMonth of(int month, BookTotals.Month totals) {
      Map<String, Long> loans = totals.loans();
      Map<String, Double> balance = totals.balance();
      return new BookMonth(
          Months.format(month),
          loans.values().stream().mapToLong(Long::longValue).sum(),
          balance.values().stream().mapToDouble(Double::doubleValue).sum(),
          loans,
          balance);
    }
  }

  static BookHistory of(Revision revision, Loans loans) {
    BookTotals totals = new BookTotals();
    loans.forEach(Progress.NONE, totals::add);
    return new BookHistory(
        revision.name(),
        revision.number(),
        totals.withoutBalance() == 0
            ? List.of()
            : List.of(
                UnrankedMessage.BALANCES_LEFT_OUT.say(
                    Words.count(totals.withoutBalance(), "record"))),
        totals.months().isEmpty() ? Map.of() : totals.months().lastEntry().getValue().examples(),
        totals.months().entrySet().stream()
            .map(month -> BookMonth.of(month.getKey(), month.getValue()))
            .toList());
  }

  @Override
  public List<?> table() {
    return months;
  }
}
