package io.rollcast.training;

import io.rollcast.engine.loan.Period;
import io.rollcast.models.TrainingRequest;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/** The from-months that a specification trains on. */
record TrainingMonths(Period window, List<Period> excluded) implements IntPredicate, Serializable {

  static TrainingMonths of(TrainingRequest specification) {
    return new TrainingMonths(
        Period.parse(specification.from(), specification.to()),
        Objects.requireNonNullElse(specification.excludePeriods(), List.<TrainingRequest.Span>of())
            .stream()
            .map(span -> Period.parse(span.from(), span.to()))
            .toList());
  }

  @Override
  public boolean test(int month) {
    for (Period period : excluded) {
      if (period.contains(month)) {
        return false;
      }
    }
    return window.contains(month);
  }
}
