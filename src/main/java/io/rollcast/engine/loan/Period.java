package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A span of months, both ends included. A transition belongs to the month it starts in. */
public record Period(int first, int last) implements Serializable {

  public Period {
    if (first > last) {
      throw new Refusal(
          "invalid-period",
          "The period starts in "
              + Months.format(first)
              + ", after its end in "
              + Months.format(last)
              + "; swap from and to.");
    }
  }

  /** A user's period; either end may be open. */
  public static Period parse(@Nullable String from, @Nullable String to) {
    return new Period(
        from == null ? Months.EARLIEST : Months.parse("from", from),
        to == null ? Months.LATEST : Months.parse("to", to));
  }

  public boolean contains(int month) {
    return month >= first && month <= last;
  }
}
