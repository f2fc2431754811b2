package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.validation.tally.SharedRows;
import io.rollcast.engine.warning.ValidationMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the transitions that a validation scores stand to those that a stored version was trained on.
 */
record Overlap(LoadedModel version, ValidationOrder order, Priors priors) {
  static final String IN_SAMPLE = "in-sample";

  /** Whether the versions that it leans on were trained on the scored transitions. */
  enum Priors {
    UNSEEN,
    SEEN,
    UNKNOWN
  }

  /**
   * Names the sample. Any revision of the training dataset may hold training rows, so none is
   * called held out but by its months.
   *
   * @param shared null where the training loans were not compared
   */
  String sample(SharedRows.@Nullable Shared shared) {
    if (!version.fitted()) {
      return "not-trained";
    }
    if (inSample(shared)) {
      return IN_SAMPLE;
    }
    if (priors == Priors.UNKNOWN || (shared == null && sharesMonths(null))) {
      return "unverified";
    }
    return sameDataset() ? Split.OUT_OF_TIME : "other-dataset";
  }

  boolean inSample(SharedRows.@Nullable Shared shared) {
    return version.fitted()
        && (priors == Priors.SEEN
            || (shared != null && shared.rows())
            || (sharesMonths(shared) && sameDataset()));
  }

  private boolean sharesMonths(SharedRows.@Nullable Shared shared) {
    int untrained = version.model() instanceof Dated dated ? dated.nextMonth() : Integer.MAX_VALUE;
    return shared != null
        ? shared.months()
        : scoredMonths().anyMatch(month -> month < untrained && inWindow(month));
  }

  List<Warning> warnings(SharedRows.@Nullable Shared shared) {
    List<Warning> warnings = new ArrayList<>();
    TrainingRequest trained = trained();
    // Training's window, filter and sample do not narrow what is scored, which a reader may assume.
    boolean someLoans =
        (trained.filter() != null && !trained.filter().isEmpty())
            || (order.split() == null && trained.sample() != null && trained.sample() < 1);
    boolean someMonths =
        scoredMonths().anyMatch(this::inWindow) && !scoredMonths().allMatch(this::inWindow);
    if ((someLoans || someMonths) && (order.split() != null || sameDataset())) {
      warnings.add(
          ValidationMessage.BEYOND_SPECIFICATION.say(
              someLoans && someMonths ? "loans and months" : someLoans ? "loans" : "months"));
    }
    if (priors != Priors.UNSEEN) {
      warnings.add(
          priors == Priors.SEEN
              ? ValidationMessage.PRIOR_SEEN.say()
              : ValidationMessage.PRIOR_LOANS_ABSENT.say());
    }
    if (order.split() != null) {
      return warnings;
    }
    if (shared == null) {
      warnings.add(ValidationMessage.BENCHMARK_FLATTERED.say());
      if (version.fitted()) {
        warnings.add(ValidationMessage.TRAINING_LOANS_ABSENT.say());
      }
    } else if (shared.rows() && !sameDataset()) {
      warnings.add(ValidationMessage.SHARED_LOAN_MONTHS.say(String.valueOf(trained.dataset())));
    }
    return warnings;
  }

  private TrainingRequest trained() {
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
        && Objects.requireNonNullElse(trained().excludePeriods(), List.<TrainingRequest.Span>of())
            .stream()
            .noneMatch(span -> Period.parse(span.from(), span.to()).contains(month));
  }
}
