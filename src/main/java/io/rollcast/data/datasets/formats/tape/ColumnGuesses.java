package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.Privacy;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderGrammar;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out what each column of a tape is for, from its name and its first values. */
public final class ColumnGuesses {
  private static final int MAPPED = -1;
  private static final int LOOSE = 2;
  private static final Pattern UNNAMED = Pattern.compile("(Unnamed: \\d+)?");

  /** By column, from 0. */
  public final Map<Integer, ColumnNames.Match> matches = new TreeMap<>();

  final Map<Integer, String> reasons = new HashMap<>();
  final Set<Integer> ignored = new HashSet<>();

  /**
   * Personal and erased columns. They may still show a row's class, but none is stored or quoted.
   */
  private final Set<Integer> dropped = new HashSet<>();

  final List<Warning> warnings = new ArrayList<>();
  final Questions questions = new Questions();
  final Namesakes namesakes;

  /** Columns with a close name that are read only for want of another's values. */
  final Set<Integer> tentative = new HashSet<>();

  /** The runner-up for a field, in case the column chosen proves mostly empty. */
  final Map<Target, Integer> standIns = new HashMap<>();

  /** By the month's column, the other parts of a date that is kept in several. */
  final Map<Integer, DateParts> dateParts = new HashMap<>();

  private final Map<Integer, Target> refutedAs = new TreeMap<>();
  private final Set<Integer> doubtful = new HashSet<>();
  private final List<String> names;
  final List<Row> sample;
  private final Mapping mapping;

  /** {@code sample}: the first rows of loans. */
  ColumnGuesses(
      Table table, List<String> names, List<Row> sample, Mapping mapping, Precedent precedent) {
    this.names = names;
    this.sample = sample;
    this.mapping = mapping;
    namesakes = new Namesakes(table, names, sample);
    guessEach(precedent.privacy());
    sample.stream()
        .filter(row -> row.hasSize(names.size()))
        .forEach(row -> namesakes.see(row, questions));
    placeBareState();
    DateParts.find(this, names, mapping);
    RivalColumns rivals = new RivalColumns(this, table, names);
    Target.ALL.stream()
        .filter(
            target -> target.isStatus() || List.of(Target.LOAN_ID, Target.MONTH).contains(target))
        .forEach(rivals::dropBlanks);
    dropNeedlessTentative();
    new IdColumns(this, names, sample).settle(precedent);
    dropUnneeded();
    LedgerColumns.dropRivals(this, names);
    ContractColumns.settle(this, names, sample);
    Target.ALL.forEach(rivals::keepBest);
    int balance = columnOf(Target.of(Field.BALANCE));
    if (balance >= 0 && (doubtful.contains(balance) || isTentative(balance))) {
      warnings.add(
          FileMessage.LOOSE_NAME.say(Refusal.quote(names.get(balance)), Field.BALANCE.key()));
    }
    LedgerColumns.settle(this, names);
    if (has(Target.YEAR::equals)
        && !isMapped(columnOf(Target.YEAR))
        && (mapping.firstPeriod() != null || !values(columnOf(Target.MONTH)).areMonthsOfYear())) {
      keepAsAttribute(columnOf(Target.YEAR), "No month needs it.");
    }
  }

  /** What a name alone may mean, the mapping's word first. */
  static List<ColumnNames.Match> candidates(String name, Mapping mapping) {
    for (Map.Entry<String, String> column : Mapping.orEmpty(mapping.columns()).entrySet()) {
      if (ColumnNames.key(column.getValue()).equals(ColumnNames.key(name))) {
        return List.of(
            new ColumnNames.Match(Objects.requireNonNull(Target.of(column.getKey())), MAPPED));
      }
    }
    return isListedAttribute(name, mapping)
        ? List.of()
        : ColumnNames.candidates(name).stream().map(LedgerColumns::firmness).toList();
  }

  static boolean isListedAttribute(String name, Mapping mapping) {
    return lists(mapping.attributes(), name);
  }

  private static boolean lists(@Nullable List<String> columns, String name) {
    return columns != null
        && columns.stream().map(ColumnNames::key).anyMatch(ColumnNames.key(name)::equals);
  }

  private void guessEach(Privacy privacy) {
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (UNNAMED.matcher(name).matches() || lists(mapping.ignore(), name)) {
        ignored.add(column);
      } else if (privacy.hasErased(name)) {
        drop(column, "It has been erased from this dataset.");
      } else if (namesakes.leaveOut(column)) {
        ignored.add(column);
        reasons.put(column, "Another column of this name is read.");
      } else {
        guess(column, name);
      }
    }
  }

  private void guess(int column, String name) {
    List<ColumnNames.Match> candidates = candidates(name, mapping);
    List<String> words = HeaderWords.of(name);
    for (ColumnNames.Match match : candidates) {
      Field total = match.rank() == MAPPED ? LedgerColumns.total(match.target(), words) : null;
      if (total != null) {
        take(
            column,
            new ColumnNames.Match(Target.of(total), MAPPED),
            "The mapping names it as "
                + match.target().key()
                + ", and its name says that it is a running total.");
        return;
      } else if (match.rank() == MAPPED) {
        take(column, match, "The mapping names it.");
        return;
      } else if (!match.byWords()
          && values(column).suit(match.target())
          && !lacksYear(column, match)) {
        take(
            column,
            match,
            match.rank() == 0
                ? "It has the field's own name."
                : "It has a usual name for the field.");
        return;
      } else if (match.byWords() && confirms(values(column), match, words)) {
        take(
            column,
            match,
            "Its name reads as "
                + Refusal.quote(String.join(" ", words))
                + (values(column).values().isEmpty()
                    ? ", and its first rows are blank."
                    : ", and its values fit."));
        if (match.rank() == HeaderGrammar.FARTHEST && match.target().field() == Field.BALANCE) {
          doubtful.add(column);
        }
        return;
      }
    }
    for (ColumnNames.Match match : candidates) {
      ColumnValues plain = values(column).asFigures(match.target());
      if (!plain.equals(values(column)) && confirms(plain, match.tentatively(), words)) {
        take(column, match.tentatively(), "Its name fits, and so do its figures and words.");
        return;
      }
    }
    Target refuted =
        candidates.isEmpty() || candidates.get(0).isTentative() ? null : candidates.get(0).target();
    if (refuted != null && !refuted.equals(Target.YEAR)) {
      refutedAs.put(column, refuted);
      keepAsAttribute(column, "Its values are not what " + refuted.key() + " holds.");
      warnings.add(doesNotHold(column, refuted));
    }
  }

  private boolean confirms(ColumnValues values, ColumnNames.Match match, List<String> words) {
    Target target = match.target();
    if (match.isTentative()
        && values.values().isEmpty()
        && (target.isStatus() || List.of(Target.LOAN_ID, Target.MONTH).contains(target))) {
      return false;
    }
    return values.confirm(match, words, mapping)
        || (target.equals(Target.EXIT)
            && words.contains("removal")
            && TapeHeader.isGinnieMaes(names));
  }

  /** Whether a date's column holds only months of the year. {@link DateParts} may find the year. */
  private boolean lacksYear(int column, ColumnNames.Match match) {
    return match.target().isDate()
        && !match.target().equals(Target.MONTH)
        && mapping.firstPeriod() == null
        && values(column).areMonthsOfYear();
  }

  /**
   * A tentative id or status never displaces a sure one, but a count is worth having beside words.
   */
  private void dropNeedlessTentative() {
    String why = "Another column gives it.";
    if (hasSure(Target.LOAN_ID::equals)) {
      withdraw(Target.LOAN_ID::equals, why);
    }
    withdraw(Target.LOAN_SUFFIX::equals, "The loan's id does not need it.");
    if (hasSure(target -> target.isCount() || target.isDueDate())) {
      withdraw(Target::isStatus, why);
    } else if (hasSure(Target.STATE::equals)) {
      withdraw(Target.STATE::equals, why);
    }
  }

  /** Takes a column whose values alone did not fit its name. */
  void takeAfterAll(int column, ColumnNames.Match match, String why) {
    Target refuted = refutedAs.remove(column);
    if (refuted != null) {
      warnings.remove(doesNotHold(column, refuted));
    }
    take(column, match, why);
  }

  private Warning doesNotHold(int column, Target target) {
    return FileMessage.NOT_THE_FIELD.say(Refusal.quote(names.get(column)), target.key());
  }

  /** A bare State that holds places gives way to a Property State. */
  private void placeBareState() {
    boolean otherStatus =
        matches.values().stream().filter(match -> match.target().isStatus()).count() > 1;
    for (int column : rivals(Target.STATE)) {
      if (rank(column) == 0 && values(column).arePlaces(mapping, otherStatus)) {
        Target place = Target.of(Field.PROPERTY_STATE);
        if (values(column).suit(place)) {
          take(column, new ColumnNames.Match(place, LOOSE), "Its values are US states.");
        } else {
          keepAsAttribute(column, "Its values are neither statuses nor US states.");
          warnings.add(doesNotHold(column, place));
        }
      }
    }
    // With no other status, words that are not known are asked about.
    if (!has(Target::isStatus)) {
      refutedAs.forEach(
          (column, target) -> {
            if (target.equals(Target.STATE)) {
              take(
                  column,
                  new ColumnNames.Match(target, LOOSE, true),
                  "No other column gives a status.");
              warnings.remove(doesNotHold(column, target));
            }
          });
    }
  }

  /** A count of days or months makes the dates needless, and a due date a paid-through date. */
  private void dropUnneeded() {
    // A bare Delq may be a flag, which must not outrank the days.
    if (has(Target.of(Field.DAYS_PAST_DUE)::equals)) {
      rivals(Target.of(Field.MONTHS_DELINQUENT)).stream()
          .filter(column -> rank(column) > LOOSE)
          .forEach(column -> keepAsAttribute(column, "Another column gives the days past due."));
    }
    for (Target date : List.of(Target.PAID_THROUGH_DATE, Target.NEXT_DUE_DATE)) {
      List<Integer> direct =
          Target.ALL.stream()
              .filter(
                  other ->
                      other.isCount()
                          || (other.equals(Target.NEXT_DUE_DATE) && !other.equals(date)))
              .flatMap(other -> rivals(other).stream())
              .toList();
      boolean blank = direct.stream().allMatch(column -> values(column).values().isEmpty());
      for (int column : direct.isEmpty() ? List.<Integer>of() : rivals(date)) {
        if (blank
            && !isMapped(column)
            && rank(column) < LOOSE
            && !values(column).values().isEmpty()) {
          tentative.add(column);
        } else if (!isMapped(column)) {
          keepAsAttribute(column, "Another column gives the status more directly.");
        }
      }
    }
  }

  /** Gives up the tentative matches of a kind. */
  void withdraw(Predicate<Target> kind, String why) {
    new TreeMap<>(matches)
        .forEach(
            (column, match) -> {
              if (match.isTentative() && kind.test(match.target())) {
                keepAsAttribute(column, why);
              }
            });
  }

  /** Whether a column of the kind has values, and is not tentative. */
  boolean hasSure(Predicate<Target> kind) {
    return matches.entrySet().stream()
        .anyMatch(
            match ->
                kind.test(match.getValue().target())
                    && !isTentative(match.getKey())
                    && !values(match.getKey()).values().isEmpty());
  }

  /** See {@link TentativeColumn}. */
  boolean isTentative(int column) {
    ColumnNames.Match match = matches.get(column);
    return match != null && (match.isTentative() || tentative.contains(column));
  }

  /** The columns that may be the target, the closest first. */
  List<Integer> rivals(Target target) {
    return matches.keySet().stream()
        .filter(column -> Objects.requireNonNull(matches.get(column)).target().equals(target))
        .sorted(Comparator.comparingInt(this::rank))
        .toList();
  }

  /** The target's column; -1 if the tape lacks it. */
  int columnOf(Target target) {
    return rivals(target).stream().findFirst().orElse(-1);
  }

  boolean has(Predicate<Target> kind) {
    return matches.values().stream().map(ColumnNames.Match::target).anyMatch(kind);
  }

  boolean isMapped(int column) {
    return matches.containsKey(column) && rank(column) == MAPPED;
  }

  int rank(int column) {
    return Objects.requireNonNull(matches.get(column)).rank();
  }

  ColumnValues values(int column) {
    return ColumnValues.of(sample, column);
  }

  void take(int column, ColumnNames.Match match, String why) {
    matches.put(column, match);
    reasons.put(column, why);
  }

  void drop(int column, String why) {
    dropped.add(column);
    reasons.put(column, why);
  }

  /** Whether a column's values must be kept nowhere. */
  boolean withholds(int column) {
    return ignored.contains(column) || dropped.contains(column);
  }

  /** A column that only repeats its namesake hides nothing. */
  boolean withholdsAny() {
    return !dropped.isEmpty() || ignored.stream().anyMatch(column -> !reasons.containsKey(column));
  }

  void keepAsAttribute(int column, String why) {
    matches.remove(column);
    reasons.put(column, why);
  }
}
