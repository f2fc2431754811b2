package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.DateInText;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Joins the headings that a printed report splits over rows, such as Current over Balance. A header
 * that is whole on one row keeps its names, whatever remarks stand above it.
 */
final class SplitHeadings {
  private static final int MOST_ROWS = 3;

  private final List<Row> head;
  private final Mapping mapping;

  SplitHeadings(List<Row> head, Mapping mapping) {
    this.head = head;
    this.mapping = mapping;
  }

  /**
   * The best header among the first rows.
   *
   * @param single the row that names the most fields by itself; -1 if none names any
   */
  Optional<Header> best(int single, int rows) {
    Header best = single < 0 ? null : Header.of(head, single);
    List<String> alone = best == null ? List.of() : best.names();
    long most = fields(alone);
    for (int top = 0; top < Math.min(rows, head.size()); top++) {
      int end = top;
      while (end < head.size() && isTier(end) && (end == top || followsOn(end))) {
        end++;
      }
      // A longer run of words is a table of them.
      for (int last = top + 1; last < end && end - top <= MOST_ROWS + 1; last++) {
        for (int first = last - 1; first >= Math.max(top, last + 1 - MOST_ROWS); first--) {
          List<String> names = joined(head.subList(first, last + 1));
          long named = fields(names);
          boolean better =
              named > most
                  || (named == most
                      && best != null
                      && best.tiers().isEmpty()
                      && first <= single
                      && single <= last
                      && settles(names, alone, first, single == last));
          if (better && mapped(names) >= mapped(alone)) {
            best = Header.of(head, first, last, names);
            most = named;
          }
        }
      }
      top = Math.max(top, end - 1);
    }
    return Optional.ofNullable(best);
  }

  /**
   * Whether headings that name no more fields are still needed: they tell two columns apart, or a
   * full row above changes what a column is, as Original does to Balance.
   */
  private boolean settles(List<String> names, List<String> alone, int first, boolean fromAbove) {
    long filled = head.get(first).texts().stream().filter(text -> !text.isEmpty()).count();
    return repeats(names) < repeats(alone)
        || (fromAbove && 2 * filled > names.size() && !targets(names).equals(targets(alone)));
  }

  /** Words alone, and not only in the first column, where titles stand. */
  private boolean isTier(int index) {
    Row row = head.get(index);
    return row.filledSize() > 1
        && !row.isDecoration()
        && row.texts().stream()
            .noneMatch(
                text ->
                    text.length() > 200
                        || NumberForm.isNumber(text)
                        || !DateInText.find(text).isEmpty());
  }

  private boolean followsOn(int index) {
    return head.get(index).line() == head.get(index - 1).line() + 1;
  }

  /** A heading spans the blanks to its right, as a merged cell does, where they need it. */
  private List<String> joined(List<Row> tiers) {
    int width = tiers.stream().mapToInt(Row::filledSize).max().orElse(0);
    List<String> names = Collections.nCopies(width, "");
    for (int tier = tiers.size() - 1; tier >= 0; tier--) {
      List<String> longer = new ArrayList<>();
      String left = "";
      for (int i = 0; i < width; i++) {
        String over = tiers.get(tier).text(i);
        String under = names.get(i);
        if (!over.isEmpty() || under.isEmpty()) {
          left = under.isEmpty() ? "" : over;
        } else if (Collections.frequency(names, under) > 1
            || (target(under).isEmpty() && target(left + " " + under).isPresent())) {
          over = left;
        }
        longer.add(over.equals(under) ? under : (over + " " + under).strip());
      }
      names = longer;
    }
    return names;
  }

  private Optional<Target> target(String name) {
    return ColumnGuesses.candidates(name, mapping).stream()
        .findFirst()
        .map(ColumnNames.Match::target);
  }

  private List<Optional<Target>> targets(List<String> names) {
    return names.stream().map(this::target).toList();
  }

  private long fields(List<String> names) {
    return targets(names).stream().flatMap(Optional::stream).distinct().count();
  }

  /** A mapping that was written for the names on one row keeps them. */
  private long mapped(List<String> names) {
    Set<String> keys =
        Mapping.orEmpty(mapping.columns()).values().stream()
            .map(ColumnNames::key)
            .collect(Collectors.toSet());
    return names.stream().map(ColumnNames::key).distinct().filter(keys::contains).count();
  }

  private static long repeats(List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> !names.get(i).isEmpty() && names.indexOf(names.get(i)) < i)
        .count();
  }
}
