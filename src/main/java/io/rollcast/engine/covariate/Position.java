package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.Region;
import io.rollcast.engine.loan.Field;

/** A loan at one of its records. */
public record Position(LoanFacts loan, int index) {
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
