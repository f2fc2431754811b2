package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Status;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderGrammar;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.PackedDate;
import io.rollcast.platform.files.cells.UsStates;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column's values in a file's first rows, which confirm or refute a guess from its name. */
record ColumnValues(List<String> values) {
  private static final Pattern AMOUNT = Pattern.compile("[0-9]{1,6}[.,][0-9]{2}");

  static ColumnValues of(List<Row> rows, int column) {
    return new ColumnValues(
        rows.stream()
            .filter(row -> !row.cell(column).isMissing())
            .map(row -> row.text(column))
            .toList());
  }

  /** With words for none as 0, without words for unknown, and with lateness in whole units. */
  ColumnValues asFigures(Target target) {
    Field field = target.field();
    if (field == null) {
      return this;
    } else if (target.isCount()) {
      return new ColumnValues(
          values.stream()
              .map(
                  value ->
                      value.replaceFirst("^(-?[0-9]{1,3})([.,][0-9]+)?([eE][-+]0[0-2])?$", "$1"))
              .toList());
    }
    return new ColumnValues(
        values.stream()
            .filter(value -> !NumberWords.meansUnknown(field, value))
            .map(
                value -> {
                  double number = NumberWords.read(field, value);
                  return Double.isNaN(number) ? value : Long.toString((long) number);
                })
            .toList());
  }

  /** Whether the values are of the kind that a guess from words needs. */
  boolean confirm(ColumnNames.Match guess, List<String> words, Mapping mapping) {
    Target target = guess.target();
    Field field = target.equals(Target.CO_BORROWER_SCORE) ? Field.CREDIT_SCORE : target.field();
    if (target.equals(Target.MONTH)) {
      return mapping.firstPeriod() != null
          || areMonthsOfYear()
          || (areDates() && (guess.rank() < 2 || mayDateTapes()));
    } else if (target.isDueDate()) {
      // Interest Paid To Date may be an amount, and 41020.37 would pass for an Excel serial.
      return most(
          value -> !AMOUNT.matcher(value).matches() && (NoDate.matches(value) || isDate(value)));
    } else if (target.isDate()) {
      // An empty Charge Off may as well be an amount, and 12500 may be either.
      boolean saysDate = words.contains("date") || words.contains("month") || !target.isExitDate();
      return areDates()
          && (saysDate
              || values.stream().anyMatch(value -> !NumberForm.isNumber(value) && isDate(value)));
    } else if (target.equals(Target.YEAR)) {
      return !values.isEmpty() && most(value -> Codes.key(value).matches("(19|20)[0-9]{2}"));
    } else if (target.equals(Target.STATE)) {
      return values.isEmpty() || hasStatusWord(mapping);
    } else if (target.equals(Target.EXIT)) {
      return values.isEmpty()
          || mapping.exitCodes() != null
          || words.contains("zero")
          || values.stream().anyMatch(value -> Status.ofExitWord(value) != null);
    } else if (target.equals(Target.TERM_UNIT) || field == Field.PAYMENTS_PER_YEAR) {
      return ContractColumns.confirm(guess, words, values);
    } else if (field == Field.NON_ACCRUAL) {
      // Under Accrual Status, an N may be either answer.
      return values.stream()
              .allMatch(
                  value ->
                      !Double.isNaN(Codes.nonAccrual(value))
                          || (words.contains("nonaccrual") && !Double.isNaN(Codes.flag(value))))
          && (words.contains("nonaccrual") || !values.isEmpty());
    } else if (field == Field.RATE_INDEX) {
      return values.stream().noneMatch(NumberForm::isNumber) || guess.rank() < 2;
    } else if (target.isExit() || (field != null && field.kind() == Field.Kind.FLAG)) {
      boolean allZero = values.stream().allMatch(value -> Codes.key(value).equals("0"));
      return values.stream().allMatch(value -> !Double.isNaN(Codes.flag(value)))
          && (field != null || words.contains("flag") || !allZero);
    } else if (target.isCount() && words.contains("payments")) {
      // Payments past due may be their amount.
      return new ColumnValues(
              values.stream().filter(value -> !Codes.key(value).equals("0")).toList())
          .most(value -> Codes.key(value).matches("-?[0-9]{1,2}"));
    } else if (target.isCount()) {
      return most(
          value -> Codes.key(value).matches("-?[0-9]{1,5}") || Status.ofWord(value) != null);
    } else if (field == null || field.kind() == Field.Kind.TEXT) {
      return suit(target);
    }
    return switch (field) {
      case CREDIT_SCORE ->
          most(
                  value ->
                      Codes.key(value).matches("0|[2-9][0-9]{2}|9999")
                          || !NumberForm.isNumber(value))
              && (values.isEmpty()
                  || values.stream().anyMatch(value -> Codes.key(value).matches("[2-9][0-9]{2}")));
      case TERM_MONTHS, REMAINING_MONTHS ->
          most(value -> NumberForm.isNumber(value) || TermColumn.hasUnit(value));
      case LOAN_AGE, AMORTISATION_MONTHS, INTEREST_ONLY_MONTHS, RESET_EVERY_MONTHS, LIEN ->
          most(value -> NumberForm.isNumber(value) || !Double.isNaN(CountWords.read(field, value)));
      // A lifetime cap of 5 is points above the first rate, and no ceiling.
      case RATE_CEILING ->
          most(NumberForm::isNumber)
              && !(words.contains("cap")
                  && values.stream().anyMatch(value -> Codes.key(value).matches("[1-6]")));
      // A bare Index may number the rows.
      case INDEX_VALUE ->
          most(NumberForm::isNumber)
              && (guess.rank() < 2
                  || values.stream().anyMatch(value -> value.matches(".*[.,]0*[1-9].*")));
      case BALANCE ->
          most(NumberForm::isNumber)
              && (guess.rank() < HeaderGrammar.FARTHEST
                  || most(value -> value.chars().anyMatch(c -> c > '0' && c <= '9')));
      default -> most(NumberForm::isNumber) && suit(target);
    };
  }

  /**
   * Some known names serve for other things too: an MSA's title, a penalty's amount, an MI flag.
   */
  boolean suit(Target target) {
    Field field = target.field();
    Predicate<String> fits;
    if (field == Field.PROPERTY_STATE) {
      fits = value -> UsStates.code(value) != null;
    } else if (field == Field.MORTGAGE_INSURANCE) {
      boolean noneInsured = values.stream().allMatch(value -> Codes.key(value).equals("0"));
      fits =
          value ->
              noneInsured
                  || (Double.isNaN(Codes.flag(value))
                      && value.chars().anyMatch(Character::isDigit));
    } else if (field == Field.MSA) {
      fits = value -> value.chars().anyMatch(Character::isDigit);
    } else if (field != null && field.kind() == Field.Kind.FLAG) {
      fits = value -> !Double.isNaN(Codes.flag(value));
    } else {
      return true;
    }
    return values.isEmpty() || values.stream().anyMatch(fits);
  }

  /** Whether a column named State holds places, and not the loans' states. */
  boolean arePlaces(Mapping mapping, boolean otherStatus) {
    long statuses = statusWords(mapping);
    return values.stream().filter(value -> UsStates.code(value) != null).count() > statuses
        || (statuses == 0 && otherStatus);
  }

  boolean hasStatusWord(Mapping mapping) {
    return statusWords(mapping) > 0;
  }

  private long statusWords(Mapping mapping) {
    Set<String> codes =
        Mapping.orEmpty(mapping.statusCodes()).keySet().stream()
            .map(Codes::key)
            .collect(Collectors.toSet());
    return values.stream()
        .filter(value -> codes.contains(Codes.key(value)) || Status.ofWord(value) != null)
        .count();
  }

  /** 1 to 12, Q1 to Q4 or names, which need a year beside them. */
  boolean areMonthsOfYear() {
    return !values.isEmpty() && most(value -> DateParts.monthOfYear(value, false) > 0);
  }

  /** Whether they are too short to tell loans apart, as the 1, 2, 3 of an account's notes are. */
  boolean areSuffixes() {
    return !values.isEmpty()
        && values.stream()
            .allMatch(
                value ->
                    value.length() <= 4 && value.replaceFirst("^[A-Za-z]?0*", "").length() <= 2);
  }

  boolean areDates() {
    return most(value -> NoDate.matches(value) || isDate(value));
  }

  /** A tape's dates are few, or all at one end of a month. A loan's own dates are neither. */
  private boolean mayDateTapes() {
    return values.stream().distinct().count() <= Math.max(1, values.size() / 2)
        || most(value -> dates(value).anyMatch(date -> date.day() == 0 || date.day() > 25));
  }

  static boolean isDate(String text) {
    return dates(text).findAny().isPresent();
  }

  private static Stream<WrittenDate> dates(String text) {
    return Stream.concat(
        Stream.of(DateOrder.values())
            .flatMap(
                order ->
                    Stream.ofNullable(WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY))),
        Stream.of(PackedDate.values()).flatMap(form -> Stream.ofNullable(form.parse(text))));
  }

  /** A few may be slips, which are bad rows and no reason to give up the column. */
  boolean most(Predicate<String> test) {
    return 3 * values.stream().filter(test).count() >= 2L * values.size();
  }
}
