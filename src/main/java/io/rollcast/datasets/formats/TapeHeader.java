package io.rollcast.datasets.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.files.Header;
import io.rollcast.files.Row;
import io.rollcast.files.Table;
import io.rollcast.files.Texts;
import io.rollcast.files.UsStates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tape's header row and what each of its columns is for.
 *
 * @param targets by column, from 0; a column with none is an attribute unless ignored
 */
record TapeHeader(
    Header header, Map<Integer, Target> targets, Set<Integer> ignored, List<String> warnings) {
  private static final int MOST_TITLE_ROWS = 50;
  private static final int MOST_ATTRIBUTES = 300;
  private static final int MAPPED = -1;
  private static final int LOOSE = 2;
  private static final Pattern UNNAMED = Pattern.compile("(Unnamed: \\d+)?");

  /** The row among the first that names the most fields; null if none names any. */
  static @Nullable TapeHeader find(Table table, List<Row> head, Mapping mapping) {
    Map<String, Target> mapped = new HashMap<>();
    Mapping.orEmpty(mapping.columns())
        .forEach((field, name) -> mapped.put(ColumnNames.key(name), Target.of(field)));
    int best = -1;
    long most = 0;
    for (int i = 0; i < Math.min(head.size(), MOST_TITLE_ROWS); i++) {
      long named =
          head.get(i).texts().stream()
              .map(name -> match(Texts.cut(name, 200), mapped))
              .filter(Objects::nonNull)
              .distinct()
              .count();
      if (named > most && !head.get(i).isDecoration()) {
        best = i;
        most = named;
      }
    }
    if (best < 0) {
      return null;
    }
    TapeHeader found =
        new TapeHeader(Header.of(head, best), new TreeMap<>(), new HashSet<>(), new ArrayList<>());
    found.assign(table.file(), head.subList(best + 1, head.size()), mapping, mapped);
    return found;
  }

  /** The target's column; -1 if the tape lacks it. */
  int columnOf(Target target) {
    return targets.entrySet().stream()
        .filter(e -> e.getValue().equals(target))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }

  boolean has(Predicate<Target> kind) {
    return targets.values().stream().anyMatch(kind);
  }

  private static ColumnNames.@Nullable Match match(String name, Map<String, Target> mapped) {
    Target target = mapped.get(ColumnNames.key(name));
    return target != null ? new ColumnNames.Match(target, MAPPED) : ColumnNames.match(name);
  }

  private void assign(String file, List<Row> sample, Mapping mapping, Map<String, Target> mapped) {
    List<String> names = header.names();
    Set<String> toIgnore =
        Objects.requireNonNullElse(mapping.ignore(), List.<String>of()).stream()
            .map(ColumnNames::key)
            .collect(Collectors.toSet());
    Map<Integer, ColumnNames.Match> matches = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (UNNAMED.matcher(name).matches() || toIgnore.contains(ColumnNames.key(name))) {
        ignored.add(column);
        continue;
      }
      if (!seen.add(name)) {
        throw new Refusal(
            "ambiguous-column",
            Refusal.quote(file)
                + " has two columns named "
                + Refusal.quote(name)
                + "; rename one, or list the name in the mapping's ignore.");
      }
      ColumnNames.Match match = match(name, mapped);
      if (match != null) {
        matches.put(column, match);
      }
    }
    boolean otherStatus =
        matches.values().stream().filter(match -> match.target().isStatus()).count() > 1;
    matches.replaceAll(
        (column, match) -> {
          Target target =
              match.rank() == MAPPED
                  ? match.target()
                  : byValues(column, match, sample, mapping, otherStatus);
          if (target == null) {
            return match;
          }
          targets.put(column, target);
          // A bare State that holds places gives way to a Property State.
          return target.equals(match.target()) ? match : new ColumnNames.Match(target, LOOSE);
        });
    for (Target target : Target.ALL) {
      keepBest(file, target, matches);
    }
    if (names.size() - targets.size() - ignored.size() > MOST_ATTRIBUTES) {
      throw new Refusal(
          "too-many-columns",
          Refusal.quote(file)
              + " has more than "
              + MOST_ATTRIBUTES
              + " columns that would become attributes; list those not needed in the mapping's"
              + " ignore.");
    }
  }

  /** What a column guessed from its name is, once its values are seen; null for an attribute. */
  private @Nullable Target byValues(
      int column, ColumnNames.Match match, List<Row> sample, Mapping mapping, boolean otherStatus) {
    String name = header.names().get(column);
    List<String> values =
        sample.stream()
            .filter(row -> !header.isFurniture(row) && !row.cell(column).isMissing())
            .map(row -> row.text(column))
            .toList();
    Target target = match.target();
    if (target.equals(Target.STATE) && match.rank() == 0) {
      Set<String> codes =
          Mapping.orEmpty(mapping.statusCodes()).keySet().stream()
              .map(Codes::key)
              .collect(Collectors.toSet());
      long places = values.stream().filter(value -> UsStates.code(value) != null).count();
      long statuses =
          values.stream()
              .filter(value -> codes.contains(Codes.key(value)) || Status.ofWord(value) != null)
              .count();
      return places > statuses || (statuses == 0 && otherStatus)
          ? byKind(name, Target.of(Field.PROPERTY_STATE), values)
          : target;
    }
    return byKind(name, target, values);
  }

  /** Some names serve for other things too: an MSA's title, a penalty's amount, an MI flag. */
  private @Nullable Target byKind(String name, Target target, List<String> values) {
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
      return target;
    }
    if (values.isEmpty() || values.stream().anyMatch(fits)) {
      return target;
    }
    warnings.add(
        "Column "
            + Refusal.quote(name)
            + " does not hold what "
            + target.key()
            + " does, and is kept as an attribute.");
    return null;
  }

  private void keepBest(String file, Target target, Map<Integer, ColumnNames.Match> matches) {
    Function<Integer, Integer> rank = column -> Objects.requireNonNull(matches.get(column)).rank();
    List<Integer> rivals =
        targets.keySet().stream()
            .filter(column -> target.equals(targets.get(column)))
            .sorted(Comparator.comparing(rank))
            .toList();
    for (int i = 1; i < rivals.size(); i++) {
      String kept = Refusal.quote(header.names().get(rivals.get(0)));
      String other = Refusal.quote(header.names().get(rivals.get(i)));
      if (rank.apply(rivals.get(i)).equals(rank.apply(rivals.get(0)))) {
        throw new Refusal(
            "ambiguous-column",
            Refusal.quote(file)
                + ": both "
                + kept
                + " and "
                + other
                + " could be "
                + target.key()
                + "; name one in the mapping's columns."
                + target.key()
                + ".");
      }
      targets.remove(rivals.get(i));
      warnings.add(
          "Column "
              + kept
              + " is read as "
              + target.key()
              + ", and "
              + other
              + " is kept as an attribute.");
    }
  }
}
