package io.rollcast.engine.loan;

import org.jspecify.annotations.Nullable;

/** A loan's {@link Field#STANDING} fields. Immutable, and shared by the months that they cover. */
public final class Traits {
  public static final Traits UNKNOWN = of(new LoanRecord());

  private final double[] numbers = new double[Field.ALL.size()];
  private final @Nullable String[] texts = new String[Field.ALL.size()];

  private Traits() {}

  public static Traits of(LoanRecord record) {
    Traits traits = new Traits();
    for (Field field : Field.STANDING) {
      traits.numbers[field.ordinal()] = record.number(field);
      traits.texts[field.ordinal()] = record.text(field);
    }
    return traits;
  }

  public double number(Field field) {
    return numbers[field.ordinal()];
  }

  public @Nullable String text(Field field) {
    return texts[field.ordinal()];
  }

  /** These traits, with each unknown one taken from {@code fallback}. */
  Traits orElse(Traits fallback) {
    Traits merged = new Traits();
    for (int i = Field.MONTHLY.size(); i < numbers.length; i++) {
      merged.numbers[i] = Double.isNaN(numbers[i]) ? fallback.numbers[i] : numbers[i];
      merged.texts[i] = texts[i] == null ? fallback.texts[i] : texts[i];
    }
    return merged;
  }

  /** Whether the record gives a standing field a value other than the one here. */
  boolean changedBy(LoanRecord record) {
    for (Field field : Field.STANDING) {
      double number = record.number(field);
      String text = record.text(field);
      if ((!Double.isNaN(number) && number != number(field))
          || (text != null && !text.equals(text(field)))) {
        return true;
      }
    }
    return false;
  }
}
