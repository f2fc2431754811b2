package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a loan is known by one column, or by an account and its note together. */
record IdColumns(ColumnGuesses guesses, List<String> names, List<Row> sample) {
  private static final Set<String> HOLDERS = Set.of("account", "member", "customer", "borrower");
  private static final Set<String> NUMBERS = Set.of("number", "id");
  private static final Set<String> COUNTER = Set.of("sequence", "number", "id");

  void settle(Precedent precedent) {
    List<Integer> ids = guesses.rivals(Target.LOAN_ID);
    List<Integer> suffixes = guesses.rivals(Target.LOAN_SUFFIX);
    if (Stream.concat(ids.stream(), suffixes.stream()).anyMatch(guesses::isMapped)) {
      suffixes.stream().filter(column -> !guesses.isMapped(column)).forEach(this::drop);
      return;
    }
    // An id made otherwise than last month's would turn every loan into a new one.
    List<String> keys = names.stream().map(ColumnNames::key).toList();
    List<Integer> before = precedent.ids().stream().map(keys::indexOf).toList();
    if (!before.isEmpty() && before.stream().allMatch(column -> column >= 0 && isFree(column))) {
      take(before, ids.equals(before) ? null : "The last tape's loans were known by it.");
      return;
    }
    for (int part : Stream.concat(suffixes.stream(), ids.stream()).toList()) {
      for (int holder : Stream.concat(ids.stream(), holders()).toList()) {
        if (holder != part && isPair(holder, part, suffixes.contains(part))) {
          take(
              List.of(holder, part),
              "An account can have several notes, so "
                  + Refusal.quote(names.get(holder))
                  + " and "
                  + Refusal.quote(names.get(part))
                  + ", joined by a hyphen, make the id.");
          return;
        }
      }
    }
    suffixes.forEach(this::drop);
  }

  private boolean isFree(int column) {
    ColumnNames.Match match = guesses.matches.get(column);
    return !guesses.withholds(column) && (match == null || !guesses.isMapped(column));
  }

  private Stream<Integer> holders() {
    return IntStream.range(0, names.size())
        .filter(
            column -> isFree(column) && !guesses.matches.containsKey(column) && isHolder(column))
        .boxed();
  }

  private boolean isHolder(int column) {
    List<String> words = HeaderWords.of(names.get(column));
    return words.stream().anyMatch(HOLDERS::contains)
        && words.stream().allMatch(word -> HOLDERS.contains(word) || NUMBERS.contains(word));
  }

  /** A loan number stands alone unless the rows show otherwise; an account's number does not. */
  private boolean isPair(int holder, int part, boolean namedSuffix) {
    boolean suffixes = guesses.values(part).areSuffixes() && !guesses.values(holder).areSuffixes();
    boolean namesNote = namedSuffix || HeaderWords.of(names.get(part)).contains("note");
    // Beside an id, a sequence may only count rows or months.
    if (namedSuffix
        && guesses.matches.containsKey(holder)
        && HeaderWords.of(names.get(part)).stream().allMatch(COUNTER::contains)) {
      return repeatsInAMonth(holder);
    }
    if (isHolder(holder)) {
      return !isHolder(part) && (namedSuffix || varies(holder, part) || (suffixes && namesNote));
    }
    return namesNote && suffixes && (varies(part, holder) || !namedSuffix);
  }

  private boolean repeatsInAMonth(int column) {
    int monthAt = guesses.columnOf(Target.MONTH);
    return sample.stream()
            .map(row -> List.of(row.text(column), row.text(monthAt)))
            .distinct()
            .count()
        < sample.size();
  }

  /** Whether one column has several values among rows that agree in another. */
  private boolean varies(int column, int within) {
    Map<String, String> first = new HashMap<>();
    return sample.stream()
        .filter(row -> !row.cell(within).isMissing() && !row.cell(column).isMissing())
        .anyMatch(
            row ->
                !first
                    .computeIfAbsent(row.text(within), key -> row.text(column))
                    .equals(row.text(column)));
  }

  /** {@code why}: null to keep the reason that the column has. */
  private void take(List<Integer> columns, @Nullable String why) {
    Stream.of(Target.LOAN_ID, Target.LOAN_SUFFIX)
        .flatMap(target -> guesses.rivals(target).stream())
        .filter(column -> !columns.contains(column))
        .toList()
        .forEach(this::drop);
    for (int i = 0; why != null && i < columns.size(); i++) {
      ColumnNames.Match named = guesses.matches.get(columns.get(i));
      guesses.take(
          columns.get(i),
          new ColumnNames.Match(
              i == 0 ? Target.LOAN_ID : Target.LOAN_SUFFIX, 1, named == null || named.byWords()),
          why);
    }
  }

  private void drop(int column) {
    guesses.keepAsAttribute(column, "The loan's id does not need it.");
  }
}
