package io.rollcast.platform.files;

import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A table's header row, and with it the rules for telling the data rows below from totals, notes
 * and repeats of the header.
 *
 * @param names up to the last named column
 * @param width the number of cells in a data row, which a trailing separator makes one more
 * @param tiers the rows of a header that runs over several, of which {@code line} is the last; else
 *     none
 */
public record Header(long line, List<String> names, int width, List<List<String>> tiers) {
  private static final int LONGEST_NAME = 100;
  private static final Pattern PROSE = Pattern.compile("[^0-9].* .* ");
  private static final Pattern SEPARATED_NUMBERS =
      Pattern.compile("[|;,\t]-?[0-9]+[^|;,\t]{0,40}[|;,\t]-?[0-9]");

  /** Only the units that change nothing: a row that says "thousands" must not be passed over. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?(|-|%|\\$|usd|eur|gbp|percent|index|days|months|date|text|units|count)[)\\]]?");

  private static final Pattern TOTAL =
      Pattern.compile("(grand|sub)?totals?|sum|count|average|endof(report|file)");

  /** Report Totals, or Total for branch 12. */
  private static final Pattern NAMED_TOTAL =
      Pattern.compile("(?i)\\W*((grand |sub-?)?totals?[ :].{1,60}|.{1,60} (sub-?)?totals?\\W*)");

  private static final Pattern ROW_COUNT =
      Pattern.compile("\\(\\d+ rows?( affected)?\\)|\\d+ rows selected\\.?");

  public Header(long line, List<String> names, int width) {
    this(line, names, width, List.of());
  }

  /** The header that is row {@code index} of a table's first rows. */
  public static Header of(List<Row> head, int index) {
    return of(head, index, index, filled(head.get(index)));
  }

  /** The header that runs from one of a table's first rows to another, under these names. */
  public static Header of(List<Row> head, int first, int last, List<String> headings) {
    List<String> names = headings.stream().map(name -> Texts.cut(name, LONGEST_NAME)).toList();
    List<Row> own = head.subList(first, last + 1);
    List<Row> below = head.subList(last + 1, head.size());
    int width = own.stream().mapToInt(Row::size).max().orElseThrow();
    for (int other : new int[] {names.size(), names.size() + 1}) {
      // Every full row must agree: a row that alone is longer has a separator inside a cell.
      List<Row> full = below.stream().filter(r -> r.size() >= names.size()).toList();
      if (!full.isEmpty()
          && full.stream().allMatch(r -> r.size() == other && r.filledSize() <= names.size())) {
        width = other;
      }
    }
    return new Header(
        head.get(last).line(),
        names,
        width,
        first == last ? List.of() : own.stream().map(Header::filled).toList());
  }

  private static List<String> filled(Row row) {
    return row.texts().subList(0, row.filledSize());
  }

  /**
   * The first column whose {@link Texts#key} is among these, which are in order of preference; else
   * -1.
   */
  public int find(String... keys) {
    return find(List.of(keys));
  }

  public int find(List<String> keys) {
    List<String> own = names.stream().map(Texts::key).toList();
    return keys.stream().mapToInt(own::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** Whether the row is a title, this header, its units or a repeat of it, a rule or a comment. */
  public boolean isFurniture(Row row) {
    if (row.line() <= line
        || (row.line() == line + 1 && row.texts().stream().allMatch(UNIT.asMatchPredicate()))) {
      return true;
    }
    for (int i = 0; i < tiers.size(); i++) {
      if (repeats(row, tiers.get(i))) {
        return true;
      }
    }
    return repeats(row, names) || row.isDecoration();
  }

  private static boolean repeats(Row row, List<String> texts) {
    int last = texts.size() - 1;
    return row.cell(last).length() == texts.get(last).length()
        && row.text(last).equals(texts.get(last))
        && row.texts().stream().limit(texts.size()).toList().equals(texts);
  }

  /** Whether the row starts with Total or the like, or is a database client's count of rows. */
  public static boolean isTotal(Row row) {
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.cell(i);
      if (!cell.isEmpty()) {
        if (row.size() == 1 && ROW_COUNT.matcher(cell).matches()) {
          return true;
        }
        return isNamedTotal(cell)
            || (!Character.isDigit(cell.charAt(cell.length() - 1))
                && TOTAL.matcher(Texts.key(cell)).matches());
      }
    }
    return false;
  }

  /** Whether a cell names what it totals, as no id does. */
  public static boolean isNamedTotal(Cell cell) {
    boolean spaced = false;
    for (int i = 0; i < cell.length() && !spaced; i++) {
      spaced = cell.charAt(i) == ' ';
    }
    return spaced && cell.length() > 6 && NAMED_TOTAL.matcher(cell).matches();
  }

  /**
   * Whether the row is one cell of prose, as footnotes are. A record cut short, or with another
   * separator, is not.
   */
  public static boolean isNote(Row row) {
    return row.filledSize() == 1
        && PROSE.matcher(row.text(0)).lookingAt()
        && !SEPARATED_NUMBERS.matcher(row.cell(0)).find();
  }
}
