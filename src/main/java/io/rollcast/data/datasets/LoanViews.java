package io.rollcast.data.datasets;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.loan.Traits;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Loans and their records as JSON objects, under the names that requests use. Unknowns are left
 * out.
 */
final class LoanViews {
  private LoanViews() {}

  static Map<String, Object> record(LoanRecord record) {
    Map<String, Object> view = new LinkedHashMap<>();
    view.put("loanId", record.loanId());
    put(view, "month", Months.formatOrNull(record.month()));
    Field.ALL.forEach(
        field -> put(view, field.key(), value(field, record.number(field), record.text(field))));
    putEnding(view, record.ending());
    put(view, "attributes", record.attributes().isEmpty() ? null : record.attributes().asTexts());
    return view;
  }

  static Map<String, Object> traits(Traits traits) {
    Map<String, Object> view = new LinkedHashMap<>();
    Field.STANDING.forEach(
        field -> put(view, field.key(), value(field, traits.number(field), traits.text(field))));
    return view;
  }

  /** Each month as reported, with its state. A trait appears in the months in which it changes. */
  static List<Map<String, Object>> history(LoanHistory loan) {
    StateScheme scheme = StateScheme.delinquency();
    StatePath path = new StatePath(loan, scheme);
    List<Map<String, Object>> months = new ArrayList<>();
    Map<String, Object> before = loan.size() == 0 ? Map.of() : traits(loan.traits(0));
    for (int i = 0; i < loan.size(); i++) {
      Map<String, Object> view = new LinkedHashMap<>();
      view.put("month", Months.format(loan.month(i)));
      put(view, "state", path.state(i) < 0 ? null : scheme.state(path.state(i)).name());
      for (Field field : Field.MONTHLY) {
        put(view, field.key(), value(field, loan.number(field, i), null));
      }
      Map<String, Object> now = traits(loan.traits(i));
      for (Map.Entry<String, Object> trait : now.entrySet()) {
        put(
            view,
            trait.getKey(),
            trait.getValue().equals(before.get(trait.getKey())) ? null : trait.getValue());
      }
      before = now;
      put(view, "returned", loan.returnsAt(i) ? true : null);
      putEnding(view, loan.ending(i));
      double netLoss = NetLoss.of(loan, i);
      put(view, "netLoss", Double.isNaN(netLoss) ? null : Math.round(netLoss * 100) / 100.0);
      put(view, "attributes", loan.attributes(i).isEmpty() ? null : loan.attributes(i).asTexts());
      months.add(view);
    }
    return months;
  }

  private static void putEnding(Map<String, Object> view, @Nullable Ending ending) {
    if (ending != null) {
      view.put("exit", ending.exit().key());
      put(view, "exitInferred", ending.inferredFrom() == null ? null : ending.inferredFrom().key());
      put(view, "zeroBalanceCode", ending.code());
      Map<String, Object> disposal = new TreeMap<>();
      ending
          .disposal()
          .forEach(
              (name, value) ->
                  disposal.put(
                      name, name.endsWith("Month") ? Months.format(value.intValue()) : value));
      put(view, "disposal", disposal.isEmpty() ? null : disposal);
    }
  }

  private static @Nullable Object value(Field field, double number, @Nullable String text) {
    if (Double.isNaN(number)) {
      return text;
    }
    return switch (field.kind()) {
      case MONEY, PERCENT, FRACTION -> Double.valueOf(number);
      case WHOLE -> Integer.valueOf((int) number);
      case MONTH -> Months.format((int) number);
      case FLAG -> number == 1;
      case TEXT -> text;
    };
  }

  private static void put(Map<String, Object> view, String name, @Nullable Object value) {
    if (value != null) {
      view.put(name, value);
    }
  }
}
