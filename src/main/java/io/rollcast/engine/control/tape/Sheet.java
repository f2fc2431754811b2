package io.rollcast.engine.control.tape;

import io.rollcast.engine.loan.Field;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loans that were tested for each sign, and those that show it, on one tape or between two. */
final class Sheet implements Serializable {

  /**
   * What is counted.
   *
   * @param field null for a sign that is not of one field
   * @param late whether it is of past-due loans alone
   * @param value for a {@link Sign#FILLER}; else 0
   */
  record Key(Sign sign, @Nullable Field field, boolean late, int value) implements Serializable {}

  private static final long serialVersionUID = 1;
  private static final int SIGNS = Sign.values().length;
  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::sign)
          .thenComparing(Key::late)
          .thenComparing(Key::field, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(Key::value);

  /** Every loan on the sheet. */
  final Count book = new Count();

  private final @Nullable Count[] tested = new Count[2 * SIGNS];
  private final Map<Key, Count> shown = new HashMap<>();

  /** Counts a loan as tested. One that may prove to have left is kept as an example. */
  void test(Sign sign, Witness loan) {
    for (int late = 0; late <= (loan.late() ? 1 : 0); late++) {
      if (sign.isDeparture()) {
        tested(sign, late == 1).add(loan, () -> "");
      } else {
        tested(sign, late == 1).add(loan);
      }
    }
  }

  void test(Sign sign, Witness loan, boolean shows) {
    test(sign, loan);
    if (shows) {
      show(sign, null, loan, () -> "");
    }
  }

  void show(Sign sign, @Nullable Field field, Witness loan, Supplier<String> values) {
    count(new Key(sign, field, false, 0)).add(loan, values);
    if (loan.late()) {
      count(new Key(sign, field, true, 0)).add(loan, values);
    }
  }

  void showValue(Field field, int value, Witness loan) {
    count(new Key(Sign.FILLER, field, false, value)).add(loan, () -> Integer.toString(value));
  }

  Count tested(Sign sign, boolean late) {
    int place = sign.ordinal() + (late ? SIGNS : 0);
    Count count = tested[place];
    if (count == null) {
      count = new Count();
      tested[place] = count;
    }
    return count;
  }

  Count shown(Key key) {
    return shown.getOrDefault(key, new Count());
  }

  /** Those that some loan shows, in a fixed order. */
  List<Key> keys() {
    return shown.keySet().stream().sorted(ORDER).toList();
  }

  void merge(Sheet other) {
    book.merge(other.book);
    for (Sign sign : Sign.values()) {
      tested(sign, false).merge(other.tested(sign, false));
      tested(sign, true).merge(other.tested(sign, true));
    }
    other.shown.forEach((key, count) -> count(key).merge(count));
  }

  /** Takes in loans that the later tape lacks, as having left. */
  void mergeAbsent(Sheet absent) {
    book.merge(absent.book);
    for (Sign sign : List.of(Sign.LEFT, Sign.LEFT_FAR_BEHIND)) {
      for (boolean late : new boolean[] {false, true}) {
        tested(sign, late).merge(absent.tested(sign, late));
        count(new Key(sign, null, late, 0)).merge(absent.tested(sign, late));
      }
    }
  }

  private Count count(Key key) {
    return shown.computeIfAbsent(key, absent -> new Count());
  }
}
