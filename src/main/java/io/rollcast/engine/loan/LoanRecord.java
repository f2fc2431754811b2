package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row about a loan: a loan-month, or with no month its origination. Mutable, so that a reader
 * can fill one instance millions of times; whoever keeps a record takes a {@link #copy}.
 */
public final class LoanRecord {
  private final double[] numbers = new double[Field.ALL.size()];
  private final @Nullable String[] texts = new String[Field.ALL.size()];

  /** A bit for each field that has a value. Most of a tape's rows have few. */
  private long knownMonthly;

  private long knownStanding;

  private String loanId = "";
  private int month = Months.NONE;
  private @Nullable Ending ending;
  private boolean eventRow;
  private Attributes attributes = Attributes.NONE;

  static {
    if (Math.max(Field.MONTHLY.size(), Field.STANDING.size()) > Long.SIZE) {
      throw new IllegalStateException("A record has one bit of a long for each field.");
    }
  }

  public LoanRecord() {
    Arrays.fill(numbers, Double.NaN);
  }

  public LoanRecord clear() {
    Arrays.fill(numbers, Double.NaN);
    Arrays.fill(texts, null);
    knownMonthly = 0;
    knownStanding = 0;
    loanId = "";
    month = Months.NONE;
    ending = null;
    eventRow = false;
    attributes = Attributes.NONE;
    return this;
  }

  public LoanRecord copy() {
    return new LoanRecord().copyFrom(this);
  }

  public LoanRecord copyFrom(LoanRecord other) {
    System.arraycopy(other.numbers, 0, numbers, 0, numbers.length);
    System.arraycopy(other.texts, 0, texts, 0, texts.length);
    knownMonthly = other.knownMonthly;
    knownStanding = other.knownStanding;
    loanId = other.loanId;
    month = other.month;
    ending = other.ending;
    eventRow = other.eventRow;
    attributes = other.attributes;
    return this;
  }

  public String loanId() {
    return loanId;
  }

  public LoanRecord loanId(String value) {
    loanId = value;
    return this;
  }

  /** {@link Months#NONE} on an origination row. */
  public int month() {
    return month;
  }

  public LoanRecord month(int value) {
    month = value;
    return this;
  }

  public double number(Field field) {
    return numbers[field.ordinal()];
  }

  public LoanRecord number(Field field, double value) {
    numbers[field.ordinal()] = value + 0.0; // -0.0 becomes 0.0, so that equal values compare equal
    return mark(field, !Double.isNaN(value) || texts[field.ordinal()] != null);
  }

  public @Nullable String text(Field field) {
    return texts[field.ordinal()];
  }

  public LoanRecord text(Field field, @Nullable String value) {
    texts[field.ordinal()] = value;
    return mark(field, value != null || !Double.isNaN(numbers[field.ordinal()]));
  }

  private LoanRecord mark(Field field, boolean has) {
    long bit = field.bit();
    if (field.isMonthly()) {
      knownMonthly = has ? knownMonthly | bit : knownMonthly & ~bit;
    } else {
      knownStanding = has ? knownStanding | bit : knownStanding & ~bit;
    }
    return this;
  }

  long known(boolean monthly) {
    return monthly ? knownMonthly : knownStanding;
  }

  public @Nullable Ending ending() {
    return ending;
  }

  public LoanRecord ending(@Nullable Ending value) {
    ending = value;
    return this;
  }

  /** Whether this is an event-history row, whose exit follows its covariates by one period. */
  public boolean eventRow() {
    return eventRow;
  }

  public LoanRecord eventRow(boolean value) {
    eventRow = value;
    return this;
  }

  public Attributes attributes() {
    return attributes;
  }

  public LoanRecord attributes(Attributes value) {
    attributes = value;
    return this;
  }

  /** The name of the first thing on which two rows differ, or null if they are duplicates. */
  public @Nullable String firstDifference(LoanRecord other) {
    for (Field field : Field.ALL) {
      if (Double.compare(number(field), other.number(field)) != 0
          || !Objects.equals(text(field), other.text(field))) {
        return field.key();
      }
    }
    if (!Objects.equals(ending, other.ending) || eventRow != other.eventRow) {
      return "exit";
    }
    return attributes.equals(other.attributes) ? null : "attributes";
  }
}
