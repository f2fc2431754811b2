package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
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
import io.rollcast.platform.files.cells.Doubt;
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
import java.util.stream.Collectors;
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
  final List<Warning> warnings = new ArrayList<>();
  final Questions questions = new Questions();
  final Namesakes namesakes;

  private final Map<Integer, Target> refutedAs = new TreeMap<>();
  private final Set<Integer> doubtful = new HashSet<>();
  private final Table table;
  private final List<String> names;
  private final List<Row> sample;
  private final Mapping mapping;

  /** {@code sample}: the first rows of loans. */
  ColumnGuesses(
      Table table, List<String> names, List<Row> sample, Mapping mapping, Precedent precedent) {
    this.table = table;
    this.names = names;
    this.sample = sample;
    this.mapping = mapping;
    namesakes = new Namesakes(table, names, sample);
    guessEach();
    sample.stream()
        .filter(row -> row.hasSize(names.size()))
        .forEach(row -> namesakes.see(row, questions));
    placeBareState();
    new IdColumns(this, names, sample).settle(precedent);
    dropUnneeded();
    LedgerColumns.dropRivals(this, names);
    Target.ALL.forEach(this::keepBest);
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
    return lists(mapping.attributes(), name) ? List.of() : ColumnNames.candidates(name);
  }

  private static boolean lists(@Nullable List<String> columns, String name) {
    return columns != null
        && columns.stream().map(ColumnNames::key).anyMatch(ColumnNames.key(name)::equals);
  }

  private void guessEach() {
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (UNNAMED.matcher(name).matches() || lists(mapping.ignore(), name)) {
        ignored.add(column);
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
      } else if (!match.byWords() && values(column).suit(match.target())) {
        take(
            column,
            match,
            match.rank() == 0
                ? "It has the field's own name."
                : "It has a usual name for the field.");
        return;
      } else if (match.byWords() && values(column).confirm(match, words, mapping)) {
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
    Target refuted = candidates.isEmpty() ? null : candidates.get(0).target();
    if (refuted != null && !refuted.equals(Target.YEAR)) {
      refutedAs.put(column, refuted);
      keepAsAttribute(column, "Its values are not what " + refuted.key() + " holds.");
      warnings.add(doesNotHold(column, refuted));
    }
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
      if (has(Target::isCount)
          || (date.equals(Target.PAID_THROUGH_DATE) && has(Target.NEXT_DUE_DATE::equals))) {
        rivals(date).stream()
            .filter(column -> !isMapped(column))
            .forEach(
                column ->
                    keepAsAttribute(column, "Another column gives the status more directly."));
      }
    }
  }

  private void keepBest(Target target) {
    List<Integer> rivals = rivals(target);
    if (rivals.isEmpty()) {
      return;
    }
    int best = rivals.get(0);
    List<String> tied =
        rivals.stream().filter(column -> rank(column) == rank(best)).map(names::get).toList();
    if (tied.size() > 1 && !target.equals(Target.YEAR)) {
      questions.ask(
          table,
          tied.get(0),
          "columns." + target.key(),
          tied,
          new Doubt(
              "ambiguous-column",
              Refusal.quote(table.file())
                  + ": "
                  + (tied.size() == 2 ? "both " : "each of ")
                  + tied.stream().map(Refusal::quote).collect(Collectors.joining(" and "))
                  + " could be "
                  + target.key(),
              "name one in the mapping's columns." + target.key() + "."));
    }
    String kept = Refusal.quote(names.get(best));
    for (int other : rivals.subList(1, rivals.size())) {
      keepAsAttribute(other, kept + " is read as " + target.key() + ".");
      if (!isMapped(best) && !target.equals(Target.YEAR)) {
        warnings.add(
            FileMessage.ONE_OF_TWO_COLUMNS.say(
                kept, target.key(), Refusal.quote(names.get(other))));
      }
    }
    if (doubtful.contains(best)) {
      warnings.add(FileMessage.LOOSE_NAME.say(kept, target.key()));
    }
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

  void keepAsAttribute(int column, String why) {
    matches.remove(column);
    reasons.put(column, why);
  }
}
