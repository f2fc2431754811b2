package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.Position;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.Period;
import io.rollcast.platform.Given;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The loans and months that a specification trains on. */
final class Selection {
  private static final int MAX_CONDITIONS = 50;
  private static final int MAX_VALUES = 10_000;

  private final Period window;
  private final List<Period> excluded;
  private final List<Predicate<Position>> conditions = new ArrayList<>();
  private final double share;
  private final long seed;
  private final Economy economy;

  /** Refuses a faulty window, filter or sample. */
  Selection(Specification specification, Map<String, Covariate.Type> attributes, Economy economy) {
    this.economy = economy;
    window = Period.parse(specification.from(), specification.to());
    excluded =
        Objects.requireNonNullElse(specification.excludePeriods(), List.<Specification.Span>of())
            .stream()
            .map(span -> Period.parse(span.from(), span.to()))
            .toList();
    Objects.requireNonNullElse(specification.filter(), Map.<String, Specification.Condition>of())
        .forEach((name, condition) -> conditions.add(test(name, condition, attributes)));
    Given.between(
        "The number of excluded periods and conditions",
        excluded.size() + conditions.size(),
        0,
        MAX_CONDITIONS);
    share =
        Given.between("sample", Objects.requireNonNullElse(specification.sample(), 1.0), 1e-6, 1);
    seed = Given.required("seed", specification.seed());
  }

  boolean includes(int month) {
    for (Period period : excluded) {
      if (period.contains(month)) {
        return false;
      }
    }
    return window.contains(month);
  }

  /** Judged by the first record alone, so that what became of a loan cannot select it. */
  boolean includes(LoanHistory loan) {
    // The seed is inverted so that a validation's split under the same seed is a different lottery.
    if (loan.size() == 0 || (share < 1 && Loans.lot(loan.loanId(), ~seed) >= share)) {
      return false;
    }
    if (conditions.isEmpty()) {
      return true;
    }
    Position first = new Position(new LoanFacts(loan, economy), 0);
    return conditions.stream().allMatch(condition -> condition.test(first));
  }

  private static Predicate<Position> test(
      String name, Specification.Condition condition, Map<String, Covariate.Type> attributes) {
    LoanField field = LoanField.named(name, attributes);
    boolean bounded = condition.min() != null || condition.max() != null;
    double min = Objects.requireNonNullElse(condition.min(), Double.NEGATIVE_INFINITY);
    double max = Objects.requireNonNullElse(condition.max(), Double.POSITIVE_INFINITY);
    if ((!bounded && condition.in() == null)
        || !(min <= max)
        || (condition.in() != null && condition.in().size() > MAX_VALUES)
        || Stream.of(condition.min(), condition.max())
            .anyMatch(bound -> bound != null && bound.isInfinite())) {
      throw new Refusal(
          "invalid-value",
          "The filter on "
              + Refusal.quote(name)
              + " needs in, with up to "
              + MAX_VALUES
              + " values, or a finite min and max in that order.");
    }
    Set<String> values =
        condition.in() == null
            ? null
            : condition.in().stream()
                .map(
                    value ->
                        field.covariate().type() == Covariate.Type.NUMBER
                            ? Words.exact(Catalogue.asNumber(value))
                            : value)
                .collect(Collectors.toSet());
    return at ->
        (values == null || values.contains(field.text(at)))
            && (!bounded || (field.number(at) >= min && field.number(at) <= max));
  }
}
