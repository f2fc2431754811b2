package io.rollcast.validations;

import io.rollcast.datasets.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.validation.Validator;
import io.rollcast.models.Specification;
import io.rollcast.models.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the transitions that a validation scores stand to those that a stored version was trained on.
 *
 * @param priorHasSeen whether the version leans on another that was trained on the scored dataset
 */
record Overlap(Version version, ValidationOrder order, boolean priorHasSeen) {
  static final String IN_SAMPLE = "in-sample";

  /**
   * Names the sample. Any revision of the training dataset may hold training rows, so none is
   * called held out but by its months.
   *
   * @param shared null where the training loans were not compared
   */
  String sample(Validator.@Nullable Shared shared) {
    if (version.description().equations().isEmpty()) {
      return "not-trained";
    }
    if (priorHasSeen || (shared != null && shared.rows())) {
      return IN_SAMPLE;
    }
    if (!sameDataset()) {
      return "other-dataset";
    }
    return (shared != null ? shared.months() : scoredMonths().anyMatch(this::inWindow))
        ? IN_SAMPLE
        : Split.OUT_OF_TIME;
  }

  List<String> warnings(Validator.@Nullable Shared shared) {
    List<String> warnings = new ArrayList<>();
    Specification trained = trained();
    // Training's window, filter and sample do not narrow what is scored, which a reader may assume.
    boolean someLoans =
        (trained.filter() != null && !trained.filter().isEmpty())
            || (order.split() == null && trained.sample() != null && trained.sample() < 1);
    boolean someMonths =
        scoredMonths().anyMatch(this::inWindow) && !scoredMonths().allMatch(this::inWindow);
    if ((someLoans || someMonths) && (order.split() != null || sameDataset())) {
      warnings.add(
          "The figures include "
              + (someLoans && someMonths ? "loans and months" : someLoans ? "loans" : "months")
              + " that the version's specification leaves out of training.");
    }
    if (order.split() != null) {
      return warnings;
    }
    if (shared == null) {
      warnings.add("The count matrix is counted on the scored transitions, which flatters it.");
      if (!version.description().equations().isEmpty()) {
        warnings.add(
            "The version's training loans are not here, so it could not be checked whether these"
                + " are among them.");
      }
    } else if (shared.rows() && !sameDataset()) {
      warnings.add(
          "Some of these loan-months are also in "
              + trained.dataset()
              + ", which the version was trained on, so the sample is not held out.");
    }
    return warnings;
  }

  private Specification trained() {
    return version.description().specification();
  }

  private boolean sameDataset() {
    return order.dataset().name().equals(trained().dataset());
  }

  private IntStream scoredMonths() {
    Revision dataset = order.dataset();
    int first = Months.parse("month", Objects.requireNonNull(dataset.summary().firstMonth()));
    int last = dataset.monthOrLast("month", null);
    return IntStream.iterate(last, month -> month >= first, month -> month - dataset.stepMonths())
        .filter(order.scored()::contains);
  }

  private boolean inWindow(int month) {
    return Period.parse(trained().from(), trained().to()).contains(month)
        && Objects.requireNonNullElse(trained().excludePeriods(), List.<Specification.Span>of())
            .stream()
            .noneMatch(span -> Period.parse(span.from(), span.to()).contains(month));
  }
}
