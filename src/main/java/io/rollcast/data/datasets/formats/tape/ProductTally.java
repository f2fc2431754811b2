package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.TapeProduct;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts a tape's loans by product and class, in its last month. */
final class ProductTally {
  /** Stands for the products past the limit. */
  private static final String REST = "(others)";

  private record Key(String column, String product, LoanClass loanClass, boolean recognised) {}

  private static final class Sum {
    int month = Months.NONE;
    long loans;
    double balance;
  }

  private final Map<Key, Sum> sums = new LinkedHashMap<>();
  private int last = Months.NONE;

  void add(String column, String product, LoanClass its, boolean recognised, LoanRecord record) {
    Key key = new Key(column, product, its, recognised);
    Sum sum = sums.get(key);
    if (sum == null) {
      boolean room = sums.size() < WordColumn.MOST_VALUES;
      sum =
          sums.computeIfAbsent(room ? key : new Key(column, REST, its, recognised), k -> new Sum());
    }
    last = Math.max(last, record.month());
    if (sum.month != last) {
      sum.month = last;
      sum.loans = 0;
      sum.balance = 0;
    }
    if (record.month() == last && record.ending() == null) {
      sum.loans++;
      sum.balance += DerivedHistory.orElse(record.number(Field.BALANCE), 0);
    }
  }

  void clear() {
    sums.clear();
    last = Months.NONE;
  }

  /** Null if there are none. */
  @Nullable List<TapeProduct> products() {
    List<TapeProduct> products = new ArrayList<>();
    sums.forEach(
        (key, sum) ->
            products.add(
                new TapeProduct(
                    key.column,
                    key.product,
                    key.loanClass.key(),
                    key.recognised,
                    Months.formatOrNull(last),
                    sum.month == last ? sum.loans : 0,
                    sum.month == last ? Math.rint(sum.balance * 100) / 100 : 0)));
    return products.isEmpty() ? null : products;
  }
}
