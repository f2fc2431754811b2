package io.rollcast.engine.book;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loans and months that a specification trains on: first liens, unless it names classes. */
public final class TrainingSelection {
  private static final int MAX_CONDITIONS = 50;
  private static final int MAX_VALUES = 10_000;
  private static final int MAX_NAMED = 10;

  /**
   * A loan passes if its value is among {@code in} and within the bounds, where those are given.
   */
  public record Condition(@Nullable List<String> in, @Nullable Double min, @Nullable Double max)
      implements Serializable {}

  /** The from-months that are trained on. */
  public record Months(Period window, List<Period> excluded) implements IntPredicate, Serializable {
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

  /**
   * What was asked for, which is all that goes to a cluster.
   *
   * @param share of the loans, drawn by lot
   */
  public record Spec(Months months, Map<String, Condition> filter, double share, long seed)
      implements Serializable {
    /** The classes that the filter names; null if it names none. */
    @Nullable SimilarLoans classes() {
      Condition named = filter.get(Field.LOAN_CLASS.key());
      return named == null ? null : SimilarLoans.ofKeys(named.in);
    }
  }

  private final Spec spec;
  private final SimilarLoans similar;
  private final Map<String, Covariate.Type> attributes;
  private final List<Predicate<LoanMonth>> conditions = new ArrayList<>();

  /** By field, the listed values that no loan has had so far. */
  private final Map<String, Set<String>> unmatched = new TreeMap<>();

  private Consumer<String> onFirstMatch = note -> {};

  private final Economy economy;

  /** Refuses a faulty window, filter or sample. */
  public TrainingSelection(Spec spec, Map<String, Covariate.Type> attributes, Economy economy) {
    this.spec = spec;
    // A filter on class is one of the conditions.
    similar = spec.classes() == null ? SimilarLoans.FIRST_LIENS : SimilarLoans.ANY;
    this.attributes = attributes;
    this.economy = economy;
    spec.filter.forEach((name, condition) -> conditions.add(test(name, condition)));
    Require.between(
        "The number of excluded periods and conditions",
        spec.months.excluded.size() + conditions.size(),
        0,
        MAX_CONDITIONS);
    Require.between("sample", spec.share, 1e-6, 1);
  }

  public Months months() {
    return spec.months;
  }

  /** What the filter and the sample take of loans that are in this process, whatever they are. */
  public LoanData ofEveryClass(LoanData all) {
    return all.on(all.partitions().map((partition, site) -> partition.where(this::passes)));
  }

  /** Selects, of those kept, among loans that are in this process. */
  public LoanData here(LoanData all, Predicate<LoanHistory> keep) {
    Predicate<LoanHistory> chosen = keep.and(this::includes);
    return all.on(all.partitions().map((partition, site) -> partition.where(chosen)));
  }

  /**
   * Selects where the loans are. Each listed value that is met there is noted, for {@link #met}.
   */
  public Partitions<LoanPartition> on(Partitions<LoanPartition> loans, @Nullable Notes notes) {
    Spec asked = spec;
    Map<String, Covariate.Type> columns = new LinkedHashMap<>(attributes);
    return loans.map(
        (partition, site) -> {
          TrainingSelection selection = new TrainingSelection(asked, columns, partition.economy());
          if (notes != null) {
            selection.onFirstMatch = notes::add;
          }
          return partition.where(selection::includes);
        });
  }

  public void met(Set<String> notes) {
    unmatched.forEach(
        (field, values) -> values.removeIf(value -> notes.contains(note(field, value))));
  }

  /** No field's name holds a NUL. */
  private static String note(String field, String value) {
    return field + '\0' + value;
  }

  /** Judged by the first record alone, so that what became of a loan cannot select it. */
  public boolean includes(LoanHistory loan) {
    return passes(loan) && similar.test(loan);
  }

  private boolean passes(LoanHistory loan) {
    // The seed is inverted so that a validation's split under the same seed is a different lottery.
    if (loan.size() == 0
        || (spec.share < 1 && Loans.lot(loan.loanId(), ~spec.seed) >= spec.share)) {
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
  public List<Warning> warnings() {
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

  private Predicate<LoanMonth> test(String name, Condition condition) {
    LoanField field =
        LoanField.filtered(name, Objects.requireNonNullElse(condition.in(), List.of()), attributes);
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
