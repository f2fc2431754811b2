package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tape's header row and what each of its columns is for.
 *
 * @param titles the lines above it
 */
public record TapeHeader(Header header, List<String> titles, ColumnGuesses columns) {
  private static final int MOST_TITLE_ROWS = 50;
  public static final int MOST_ATTRIBUTES = 300;

  /** The row, or rows, among the first that name the most fields; null if none names any. */
  public static @Nullable TapeHeader find(
      Table table, List<Row> head, Mapping mapping, Precedent precedent) {
    int best = -1;
    long most = 0;
    for (int i = 0; i < Math.min(head.size(), MOST_TITLE_ROWS); i++) {
      long named = fieldsNamed(head.get(i), mapping);
      if (named > most && !head.get(i).isDecoration()) {
        best = i;
        most = named;
      }
    }
    Header header = new SplitHeadings(head, mapping).best(best, MOST_TITLE_ROWS).orElse(null);
    if (header == null) {
      return null;
    }
    long top = header.line() - Math.max(0, header.tiers().size() - 1);
    List<Row> sample =
        head.stream()
            .filter(row -> !header.isFurniture(row) && !Header.isNote(row) && !Header.isTotal(row))
            .toList();
    ColumnGuesses columns = new ColumnGuesses(table, header.names(), sample, mapping, precedent);
    if (top < header.line()) {
      columns.warnings.add(FileMessage.STACKED_HEADER.say(top, header.line()));
    }
    return new TapeHeader(
        header,
        head.stream().filter(row -> row.line() < top).map(TapeHeader::line).toList(),
        columns);
  }

  /** A row's text, whatever separators cut it up. */
  static String line(Row row) {
    return Texts.cut(
        row.texts().stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(" ")), 400);
  }

  /**
   * A month counts as a name, so that a wide tape's header outranks a title; a row of loans has
   * numbers too.
   */
  private static long fieldsNamed(Row row, Mapping mapping) {
    List<String> names = row.texts().stream().filter(name -> name.length() <= 200).toList();
    long fields =
        names.stream()
            .filter(name -> mapping.columns() != null || name.chars().anyMatch(Character::isLetter))
            .flatMap(name -> ColumnGuesses.candidates(name, mapping).stream().limit(1))
            .distinct()
            .count();
    boolean wide =
        fields > 0
            && names.stream().filter(name -> WideTape.dateIn(name) != null).count() > 1
            && names.stream()
                .noneMatch(name -> WideTape.dateIn(name) == null && NumberForm.isNumber(name));
    return fields + (wide && names.stream().anyMatch(name -> isId(name, mapping)) ? 1 : 0);
  }

  private static boolean isId(String name, Mapping mapping) {
    return ColumnGuesses.candidates(name, mapping).stream()
        .anyMatch(match -> match.target().equals(Target.LOAN_ID));
  }

  public int columnOf(Target target) {
    return columns.columnOf(target);
  }

  public boolean has(Predicate<Target> kind) {
    return columns.has(kind);
  }

  String name(int column) {
    return header.names().get(column);
  }

  /** Whether the columns are those of an SEC asset-level filing (Form ABS-EE). */
  boolean isSecFiling() {
    return header.find("assetnumber") >= 0
        && header.names().stream()
            .anyMatch(name -> Texts.key(name).matches("report(ing)?period.+"));
  }

  /** Whether the columns are those of Ginnie Mae's loan-level disclosures. */
  static boolean isGinnieMaes(List<String> names) {
    List<String> keys = names.stream().map(Texts::key).toList();
    return keys.contains("removalreason")
        && keys.stream().anyMatch(key -> key.endsWith("liquidationflag"));
  }

  /** Whether the names are a publisher's that writes the month before the day. */
  boolean isMonthFirst() {
    return isSecFiling() || header.find("monthlyrptprd", "actperiod") >= 0;
  }

  public void requireFewAttributes(String file) {
    if (header.names().size() - columns.matches.size() - columns.ignored.size() > MOST_ATTRIBUTES) {
      throw new Refusal(
          "too-many-columns",
          Refusal.quote(file)
              + " has more than "
              + MOST_ATTRIBUTES
              + " columns that would become attributes; list those not needed in the mapping's"
              + " ignore.");
    }
  }
}
