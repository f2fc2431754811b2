package io.rollcast.engine.book;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Conditions that a loan must all meet in a month. Each is on a covariate, one of the loans' own
 * columns, a numeric field or {@code loanId}. An unknown value fails. Immutable.
 */
public final class LoanFilter implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_CONDITIONS = 50;
  private static final int MAX_VALUES = 10_000;

  /** Passes every loan. */
  public static final LoanFilter ALL = new LoanFilter(List.of());

  /** With no values, it is a range. */
  private record Condition(String field, List<String> values, double min, double max)
      implements Serializable {}

  /** How one field is read. */
  private record Reading(
      Covariate.Type type,
      ToDoubleFunction<LoanMonth> number,
      Function<LoanMonth, @Nullable String> text) {}

  private final List<Condition> conditions;

  private LoanFilter(List<Condition> conditions) {
    this.conditions = conditions;
  }

  /** Also requires one of some values. A flag's are true and false. */
  public LoanFilter in(String field, List<String> values) {
    Require.between(
        "The number of values of " + Refusal.quote(field), values.size(), 1, MAX_VALUES);
    return and(new Condition(field, List.copyOf(values), 0, 0));
  }

  /** Also requires a range, both ends included; null for no bound. */
  public LoanFilter between(String field, @Nullable Double min, @Nullable Double max) {
    double low = Objects.requireNonNullElse(min, -Double.MAX_VALUE);
    double high = Objects.requireNonNullElse(max, Double.MAX_VALUE);
    if ((min == null && max == null)
        || !(low <= high)
        || Double.isInfinite(low)
        || Double.isInfinite(high)) {
      throw new Refusal(
          "invalid-value",
          "The filter on "
              + Refusal.quote(field)
              + " needs in, or a finite min and max in that order.");
    }
    return and(new Condition(field, List.of(), low, high));
  }

  private LoanFilter and(Condition next) {
    Require.between(
        "The number of a filter's conditions", conditions.size() + 1, 1, MAX_CONDITIONS);
    return new LoanFilter(Stream.concat(conditions.stream(), Stream.of(next)).toList());
  }

  /** Whether it has a condition on a field. */
  public boolean reads(String field) {
    return conditions.stream().anyMatch(each -> each.field.equals(field));
  }

  /** Whether it has conditions, and all are on fields that pass a test. */
  public boolean readsOnly(Predicate<String> fields) {
    return !passesAll() && conditions.stream().map(Condition::field).allMatch(fields);
  }

  public boolean passesAll() {
    return conditions.isEmpty();
  }

  /** Refuses a field that the loans do not have, and a value that it cannot take. */
  public Matcher matcher(Map<String, Covariate.Type> attributes) {
    return new Matcher(conditions, attributes);
  }

  /** A filter, ready for one book's loans. */
  public static final class Matcher {
    private record Listed(String field, Reading reading, Set<String> values) {}

    private final List<Predicate<LoanMonth>> tests = new ArrayList<>();
    private final List<Listed> lists = new ArrayList<>();

    private Matcher(List<Condition> conditions, Map<String, Covariate.Type> attributes) {
      for (Condition each : conditions) {
        Reading reading = reading(each.field, each.values, attributes);
        if (each.values.isEmpty()) {
          tests.add(
              at -> {
                double value = reading.number.applyAsDouble(at);
                return value >= each.min && value <= each.max;
              });
        } else {
          Set<String> values = new LinkedHashSet<>();
          each.values.forEach(value -> values.add(spelled(each.field, reading.type, value)));
          lists.add(new Listed(each.field, reading, values));
          tests.add(at -> values.contains(reading.text.apply(at)));
        }
      }
    }

    public boolean test(LoanMonth at) {
      return tests.stream().allMatch(test -> test.test(at));
    }

    /** Every listed value, in words. */
    public List<String> listed() {
      return lists.stream()
          .flatMap(list -> list.values.stream().map(value -> words(list.field, value)))
          .toList();
    }

    /** Those of {@link #listed} that a loan which passes has. */
    public List<String> metBy(LoanMonth at) {
      return lists.stream()
          .map(list -> words(list.field, String.valueOf(list.reading.text.apply(at))))
          .toList();
    }

    private static String words(String field, String value) {
      return Refusal.quote(field) + " " + Refusal.quote(value);
    }
  }

  private static Reading reading(
      String name, List<String> values, Map<String, Covariate.Type> attributes) {
    if (!attributes.containsKey(name) && !Catalogue.isBuiltIn(name)) {
      if (name.equals("loanId")) {
        return new Reading(
            Covariate.Type.CATEGORY,
            at -> Attributes.asNumber(at.loan().history().loanId()),
            at -> at.loan().history().loanId());
      }
      for (Field field : Field.ALL) {
        if (field.key().equals(name)
            && field.kind() != Field.Kind.TEXT
            && field.kind() != Field.Kind.MONTH) {
          return reported(field);
        }
      }
    }
    LoanField field = LoanField.filtered(name, values, attributes);
    return new Reading(field.covariate().type(), field::number, field::text);
  }

  /** A tape leaves a flag blank where it is not set, and may give months behind for days. */
  private static Reading reported(Field field) {
    if (field.kind() == Field.Kind.FLAG) {
      return new Reading(
          Covariate.Type.FLAG,
          at -> at.number(field) == 1 ? 1 : 0,
          at -> Boolean.toString(at.number(field) == 1));
    }
    ToDoubleFunction<LoanMonth> number =
        field == Field.DAYS_PAST_DUE ? LoanFilter::daysPastDue : at -> at.number(field);
    return new Reading(Covariate.Type.NUMBER, number, at -> Words.exact(number.applyAsDouble(at)));
  }

  private static double daysPastDue(LoanMonth at) {
    int days = at.loan().history().daysPastDue(at.index());
    return days < 0 ? Double.NaN : days;
  }

  /** A listed value as a loan's would be written. Refuses one that the field cannot take. */
  public static String spelled(String field, Covariate.Type type, String value) {
    boolean number = type == Covariate.Type.NUMBER;
    if (number
        ? Double.isNaN(Attributes.asNumber(value))
        : type == Covariate.Type.FLAG && !value.equals("true") && !value.equals("false")) {
      throw new Refusal(
          "invalid-value",
          "The filter on "
              + Refusal.quote(field)
              + " lists "
              + Refusal.quote(value)
              + "; give "
              + (number ? "numbers." : "true or false."));
    }
    return number ? Words.exact(Attributes.asNumber(value)) : value;
  }
}
