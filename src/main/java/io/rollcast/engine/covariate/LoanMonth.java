package io.rollcast.engine.covariate;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Region;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import java.util.List;
import java.util.Objects;

/** A loan at one of its records. */
public record LoanMonth(LoanFacts loan, int index) {
  /**
   * A loan of which nothing is known, so that a model fills every covariate with its typical value.
   */
  public static final LoanMonth UNKNOWN_LOAN =
      new LoanMonth(
          new LoanFacts(
              LoanHistory.of(List.of(new LoanRecord().month(Months.EARLIEST))), Economy.EMPTY),
          0);

  /**
   * The record whose history shows what the loan has survived: this, unless it is a what-if copy.
   */
  public LoanMonth survivor() {
    return Objects.requireNonNullElse(loan.original, this);
  }

  public int month() {
    return loan.history().month(index);
  }

  public double number(Field field) {
    return loan.history().number(field, index);
  }

  public Region region() {
    return loan.region(index);
  }
}
