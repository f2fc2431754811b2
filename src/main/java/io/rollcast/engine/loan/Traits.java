package io.rollcast.engine.loan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A loan's {@link Field#STANDING} fields. Immutable, and shared by the months that they cover. */
public final class Traits {
  private static final double[] NO_NUMBERS = {};
  private static final String[] NO_TEXTS = {};

  public static final Traits UNKNOWN = new Traits(0);

  /** A bit for each field that has a value. The arrays hold only those, in order. */
  final long known;

  private final double[] numbers;
  private final @Nullable String[] texts;

  private Traits(long known) {
    this.known = known;
    numbers = known == 0 ? NO_NUMBERS : new double[Long.bitCount(known)];
    texts = known == 0 ? NO_TEXTS : new String[numbers.length];
  }

  public static Traits of(LoanRecord record) {
    Traits traits = new Traits(record.known(false));
    int place = 0;
    for (long left = traits.known; left != 0; left &= left - 1) {
      traits.numbers[place] = record.number(Field.firstOf(left, false));
      traits.texts[place++] = record.text(Field.firstOf(left, false));
    }
    return traits;
  }

  public double number(Field field) {
    return knows(field) ? numbers[place(field)] : Double.NaN;
  }

  public @Nullable String text(Field field) {
    return knows(field) ? texts[place(field)] : null;
  }

  public boolean knows(Field field) {
    return (known & field.bit()) != 0 && !field.isMonthly();
  }

  private int place(Field field) {
    return Long.bitCount(known & (field.bit() - 1));
  }

  /** These traits, with each unknown one taken from {@code fallback}. */
  Traits orElse(Traits fallback) {
    if ((fallback.known & ~known) == 0) {
      return this;
    } else if (known == 0) {
      return fallback;
    }
    Traits merged = new Traits(known | fallback.known);
    int place = 0;
    for (long left = merged.known; left != 0; left &= left - 1) {
      Field field = Field.firstOf(left, false);
      Traits source = knows(field) ? this : fallback;
      merged.numbers[place] = source.number(field);
      merged.texts[place++] = source.text(field);
    }
    return merged;
  }

  /** Whether the record gives a standing field a value other than the one here. */
  boolean changedBy(LoanRecord record) {
    for (long left = record.known(false); left != 0; left &= left - 1) {
      Field field = Field.firstOf(left, false);
      double number = record.number(field);
      String text = record.text(field);
      if ((!Double.isNaN(number) && number != number(field))
          || (text != null && !text.equals(text(field)))) {
        return true;
      }
    }
    return false;
  }

  boolean sameAs(Traits other) {
    return known == other.known
        && Arrays.equals(numbers, other.numbers)
        && Arrays.equals(texts, other.texts);
  }

  /** On the heap, in bytes, with some 40 for each text. */
  long weight() {
    return 64 + 32L * numbers.length;
  }
}
