package io.rollcast.data.macro.formats.headings;

import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Joins headings that run over several rows, such as "U.S." over "30 yr" over "FRM". */
public final class StackedHeadings {
  private static final int MOST_ROWS = 4;

  private StackedHeadings() {}

  /** The layout with whole headings. The other rows of a heading leave the date's column blank. */
  public static Layout join(Layout layout, int dateColumn) {
    Header header = layout.header();
    List<List<String>> tiers = new ArrayList<>(List.of(header.names()));
    int under = 0;
    long last = header.line();
    int width = header.width();
    while (under < Math.min(MOST_ROWS, layout.below().size())
        && isTier(layout.below().get(under), dateColumn)
        && !header.isFurniture(layout.below().get(under))) {
      Row row = layout.below().get(under++);
      tiers.add(row.texts().subList(0, row.filledSize()));
      last = row.line();
      width = Math.max(width, row.filledSize());
    }
    List<String> own = joined(tiers);
    int top = layout.above().size();
    for (long line = header.line() - 1; top > 0 && tiers.size() < MOST_ROWS; line--) {
      Row row = layout.above().get(top - 1);
      if (row.line() != line
          || !isTier(row, dateColumn)
          || row.texts().stream().filter(text -> !text.isEmpty()).count() < 2) {
        break;
      }
      tiers.add(0, row.texts().subList(0, row.filledSize()));
      top--;
    }
    // A row of remarks above a header that is whole without it must not rename its series.
    List<String> all = joined(tiers);
    boolean needed = hasRepeats(own) || understood(all) > understood(own);
    List<String> names = needed ? all : own;
    return new Layout(
        layout.table(),
        needed ? layout.above().subList(0, top) : layout.above(),
        new Header(last, names, Math.max(width, names.size())),
        layout.below().subList(under, layout.below().size()));
  }

  private static boolean isTier(Row row, int dateColumn) {
    return row.cell(dateColumn).isEmpty()
        && !row.isDecoration()
        && row.texts().stream().anyMatch(text -> text.chars().anyMatch(Character::isLetter))
        && row.texts().stream().noneMatch(text -> text.matches("[-+]?[0-9.,]+%?"));
  }

  /** Over headings that repeat, a cell spans the blanks to its right, as a merged one does. */
  private static List<String> joined(List<List<String>> tiers) {
    int width = tiers.stream().mapToInt(List::size).max().orElse(0);
    List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
    for (int t = tiers.size() - 1; t >= 0; t--) {
      boolean spans = hasRepeats(names);
      String over = "";
      for (int i = 0; i < width; i++) {
        String cell = i < tiers.get(t).size() ? tiers.get(t).get(i) : "";
        over = cell.isEmpty() && spans && !names.get(i).isEmpty() ? over : cell;
        names.set(i, Texts.cut((over + " " + names.get(i)).strip(), SeriesName.LONGEST));
      }
    }
    return names;
  }

  private static boolean hasRepeats(List<String> names) {
    List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
    return filled.stream().distinct().count() < filled.size();
  }

  /** How many series, places and adjustments the headings name. */
  private static long understood(List<String> names) {
    return names.stream()
        .map(HeadingWords::of)
        .flatMapToInt(
            words ->
                words.series() == null && !words.isBare()
                    ? IntStream.empty()
                    : IntStream.of(
                        words.series() == null ? 0 : 1,
                        words.place() == null ? 0 : 1,
                        words.adjustment() == HeadingWords.Adjustment.UNSTATED ? 0 : 1))
        .sum();
  }
}
