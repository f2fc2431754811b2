package io.rollcast.engine.control.tape;

import io.rollcast.engine.control.Control;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Joins rows into histories, and judges them, as an import and a run do. */
final class Books {

  private Books() {}

  /** For a lender's tapes of these months, in order, which drop the loans that leave. */
  static BiFunction<String, List<HistorySegment>, LoanHistory> onTapes(List<Integer> months) {
    Map<Integer, VanishedLoans> tapes = new HashMap<>();
    Map<Integer, TapeRules.Vanishing> vanishings = new HashMap<>();
    for (int i = 0; i < months.size(); i++) {
      tapes.put(months.get(i), VanishedLoans.INFER);
      if (i > 0) {
        vanishings.put(
            months.get(i - 1), new TapeRules.Vanishing(months.get(i), VanishedLoans.INFER));
      }
    }
    return TapeRules.of(tapes, vanishings).histories(1);
  }

  static List<LoanHistory> ofTapes(List<LoanRecord> rows) {
    return histories(
        rows, onTapes(rows.stream().map(LoanRecord::month).distinct().sorted().toList()));
  }

  static List<LoanHistory> histories(
      List<LoanRecord> rows, BiFunction<String, List<HistorySegment>, LoanHistory> rules) {
    return rows.stream()
        .sorted(Comparator.comparingInt(LoanRecord::month))
        .collect(Collectors.groupingBy(LoanRecord::loanId, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(loan -> rules.apply(loan.getKey(), HistorySegment.cut(loan.getValue(), 1)))
        .toList();
  }

  /** The quarter that ends in a month. */
  static TapeTally quarter(int last) {
    return new TapeTally(last - 2, last);
  }

  static List<Control> close(List<LoanHistory> loans, int month) {
    TapeTally tally = quarter(month);
    loans.forEach(tally::add);
    return judged(tally);
  }

  static List<Control> judged(TapeTally tally) {
    Controls controls = new Controls(Map.of());
    tally.judge(controls);
    return controls.list();
  }

  static List<String> failed(List<Control> controls) {
    return controls.stream().filter(Control::failed).map(Control::code).toList();
  }
}
