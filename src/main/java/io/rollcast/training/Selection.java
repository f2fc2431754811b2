package io.rollcast.training;

import io.rollcast.cluster.Cluster;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.models.TrainingRequest;
import io.rollcast.platform.StoredJson;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loans and months that a specification trains on. */
final class Selection {
  private static final int MAX_CONDITIONS = 50;
  private static final int MAX_VALUES = 10_000;
  private static final int MAX_NAMED = 10;

  private final TrainingMonths months;
  private final List<Predicate<LoanMonth>> conditions = new ArrayList<>();

  /** By field, the listed values that no loan has had so far. */
  private final Map<String, Set<String>> unmatched = new TreeMap<>();

  private Consumer<String> onFirstMatch = note -> {};

  private final double share;
  private final long seed;
  private final Economy economy;

  /** Refuses a faulty window, filter or sample. */
  Selection(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    this.economy = economy;
    months = TrainingMonths.of(specification);
    Objects.requireNonNullElse(specification.filter(), Map.<String, TrainingRequest.Condition>of())
        .forEach((name, condition) -> conditions.add(test(name, condition, attributes)));
    Require.between(
        "The number of excluded periods and conditions",
        months.excluded().size() + conditions.size(),
        0,
        MAX_CONDITIONS);
    share =
        Require.between("sample", Objects.requireNonNullElse(specification.sample(), 1.0), 1e-6, 1);
    seed = Require.required("seed", specification.seed());
  }

  TrainingMonths months() {
    return months;
  }

  /**
   * Selects where the loans are. Each listed value that is met there is noted, for {@link #met}.
   */
  static Partitions<LoanPartition> on(
      Partitions<LoanPartition> loans,
      TrainingRequest specification,
      Map<String, Covariate.Type> attributes,
      Cluster.@Nullable Notes notes) {
    String asked = StoredJson.write(specification);
    Map<String, Covariate.Type> columns = new LinkedHashMap<>(attributes);
    return loans.map(
        (partition, site) -> {
          Selection selection =
              new Selection(
                  StoredJson.read(asked, TrainingRequest.class), columns, partition.economy());
          if (notes != null) {
            selection.onFirstMatch = notes::add;
          }
          return partition.where(selection::includes);
        });
  }

  void met(Set<String> notes) {
    unmatched.forEach(
        (field, values) -> values.removeIf(value -> notes.contains(note(field, value))));
  }

  /** No field's name holds a NUL. */
  private static String note(String field, String value) {
    return field + '\0' + value;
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
    LoanMonth first = new LoanMonth(new LoanFacts(loan, economy), 0);
    // Every condition sees every loan, so that its unmatched values do not depend on the others.
    return conditions.stream().filter(condition -> !condition.test(first)).toList().isEmpty();
  }

  /** Once the loans have been read: the listed values, likely misspelt, that selected none. */
  List<String> warnings() {
    return unmatched.entrySet().stream()
        .filter(field -> !field.getValue().isEmpty())
        .map(
            field ->
                FitMessage.FILTER_VALUES_ABSENT.say(
                    Refusal.quote(field.getKey()),
                    field.getValue().stream()
                        .sorted()
                        .limit(MAX_NAMED)
                        .map(Refusal::quote)
                        .collect(Collectors.joining(", ")),
                    field.getValue().size() > MAX_NAMED ? " and more." : "."))
        .toList();
  }

  private Predicate<LoanMonth> test(
      String name, TrainingRequest.Condition condition, Map<String, Covariate.Type> attributes) {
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
    Predicate<LoanMonth> within =
        at -> !bounded || (field.number(at) >= min && field.number(at) <= max);
    return condition.in() == null ? within : among(name, field, condition.in()).and(within);
  }

  private Predicate<LoanMonth> among(String name, LoanField field, List<String> listed) {
    Set<String> values =
        listed.stream()
            .map(value -> LoanFilter.spelled(name, field.covariate().type(), value))
            .collect(Collectors.toSet());
    Set<String> unseen = ConcurrentHashMap.newKeySet();
    unseen.addAll(values);
    unmatched.put(name, unseen);
    return at -> {
      String value = field.text(at);
      if (value == null) {
        return false;
      }
      if (unseen.remove(value)) {
        onFirstMatch.accept(note(name, value));
      }
      return values.contains(value);
    };
  }
}
