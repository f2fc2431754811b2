package io.rollcast.validations;

import io.rollcast.datasets.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Period;
import io.rollcast.models.Specification;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** How the transitions that a validation scores stand to those that its version was trained on. */
record Overlap(Specification trained, ValidationJob.Order order) {
  /** Any revision of the training dataset may hold training rows, so none is called held out. */
  String sample() {
    if (order.split() != null) {
      return ValidationRequest.Split.HELD_OUT_LOANS;
    }
    if (trained.dataset() == null) {
      return "not-trained";
    }
    if (!trained.dataset().equals(order.dataset().name())) {
      return "other-dataset";
    }
    return scoredMonths().anyMatch(this::inWindow) || trained.prior() != null
        ? "in-sample"
        : "out-of-time";
  }

  /**
   * Training's window, filter and sample do not narrow what is scored, which a reader may assume.
   */
  List<String> warnings() {
    boolean someLoans =
        (trained.filter() != null && !trained.filter().isEmpty())
            || (order.split() == null && trained.sample() != null && trained.sample() < 1);
    boolean someMonths =
        scoredMonths().anyMatch(this::inWindow) && !scoredMonths().allMatch(this::inWindow);
    return (someLoans || someMonths)
            && (order.split() != null || order.dataset().name().equals(trained.dataset()))
        ? List.of(
            "The figures include "
                + (someLoans && someMonths ? "loans and months" : someLoans ? "loans" : "months")
                + " that the version's specification leaves out of training.")
        : List.of();
  }

  private IntStream scoredMonths() {
    Period period = Period.parse(order.from(), order.to());
    Revision dataset = order.dataset();

    int first = Months.parse("month", Objects.requireNonNull(dataset.summary().firstMonth()));
    int last = dataset.monthOrLast("month", null);
    return IntStream.iterate(last, month -> month >= first, month -> month - dataset.stepMonths())
        .filter(period::contains);
  }

  private boolean inWindow(int month) {
    return Period.parse(trained.from(), trained.to()).contains(month)
        && Objects.requireNonNullElse(trained.excludePeriods(), List.<Specification.Span>of())
            .stream()
            .noneMatch(span -> Period.parse(span.from(), span.to()).contains(month));
  }
}
