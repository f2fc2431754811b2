package io.rollcast.platform.files.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date among other words: in a title line, or the name of a sheet, a column or a file.
 *
 * @param written the date alone
 * @param before the text in front of it, back to any earlier date
 * @param after the rest of the text
 */
public record DateInText(String written, String before, String after) {
  private static final String MONTH =
      "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?";
  private static final String YEAR = "(?:19|20)[0-9]{2}";
  private static final String DAY = "[0-9]{1,2}(?:st|nd|rd|th)?";
  private static final String GAP = "[-_/.,' ]{0,2}";
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?<![0-9])(?:"
              + String.join(
                  "|",
                  YEAR + "[-_/.][0-9]{1,2}[-_/.][0-9]{1,2}(?:[ T]00:00(?::00)?)?",
                  "[0-9]{1,2}[-_/.][0-9]{1,2}[-_/.](?:" + YEAR + "|[0-9]{2})",
                  DAY + GAP + MONTH + GAP + "(?:" + YEAR + "|[0-9]{2})",
                  "(?<![a-z])"
                      + MONTH
                      + GAP
                      + "(?:"
                      + DAY
                      + "[-_/., ]{1,2}"
                      + YEAR
                      + "|"
                      + YEAR
                      + "|[0-9]{2})",
                  YEAR + GAP + "(?:" + MONTH + "(?![a-z])|q[1-4])",
                  "(?<![a-z])q[1-4]" + GAP + YEAR,
                  YEAR + "[-_/.m]?[01][0-9](?:[0-3][0-9])?",
                  "[01]?[0-9][-_/. ]" + YEAR,
                  "[0-3][0-9](?:[0-3][0-9])?" + YEAR)
              + ")(?![0-9])");

  /** Every date in the text, in order. */
  public static List<DateInText> find(String text) {
    String cut = Texts.cut(text, 400);
    List<DateInText> found = new ArrayList<>();
    int from = 0;
    for (Matcher date = DATE.matcher(cut); date.find(); ) {
      DateInText one =
          new DateInText(
              date.group().replace('_', '-'),
              cut.substring(from, date.start()),
              cut.substring(date.end()));
      if (!one.readings(null).isEmpty()) {
        found.add(one);
        from = date.end();
      }
    }
    return found;
  }

  /**
   * The dates that it may be: two only for one such as 03/04/2024.
   *
   * @param stated the order to prefer
   */
  public List<WrittenDate> readings(@Nullable DateOrder stated) {
    WrittenDate told =
        stated == null ? null : WrittenDate.parse(written, stated, WrittenDate.LOAN_CENTURY);
    return told != null
        ? List.of(told)
        : Stream.of(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST)
            .flatMap(
                order ->
                    Stream.ofNullable(WrittenDate.parse(written, order, WrittenDate.LOAN_CENTURY)))
            .distinct()
            .toList();
  }
}
