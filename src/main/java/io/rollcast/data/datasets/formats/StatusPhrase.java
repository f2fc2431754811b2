package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Exit;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a status of several words, such as Late (31-120 days) or Closed - Paid in Full. */
final class StatusPhrase {
  private static final Pattern TOKEN = Pattern.compile("[a-z]+|[0-9]{1,4}|[<>+]|=");

  private static final List<String> NUMBERS = List.of("one", "two", "three", "four", "five", "six");

  /** Words that say only that the number beside them counts lateness. */
  private static final Pattern LATENESS =
      Pattern.compile(
          "\\b(d|dpd|pd|dq|dlq|del|delq|delinq|delinquent|delinquency|late|past|due|pastdue|overdue|arrears|behind|days?|in|to|and|or|than|bucket|active|open"
              + "|non|still|(non)?accru\\w*|(non)?performing|bankrupt\\w*|foreclosure|forbearance)\\b");

  private static final Pattern COUNT =
      Pattern.compile(
          "(< =|<|less|under|> =|>|over|more|greater)? ?([0-9]+)(?: ([0-9]+))?"
              + " ?(\\+|plus|more|over|greater)? ?(months?|mos?|payments?|pmts?|cycles?)?"
              + " ?(\\+|plus|more)?");

  /** The first that is found decides, so that Closed - Charged Off is a default. */
  private static final List<Map.Entry<Pattern, Status>> PHRASES =
      List.of(
          phrase(
              "partial(ly)?|pending|requested|quoted?|process|progress|referred|approved|scheduled",
              Status.VAGUE),
          phrase("not|(non|sub|under) ?(perf\\w*|current)", Status.VAGUE),
          phrase(
              "(charged?|chg|chgd|chrg|write|written|wrt) ?(off|offs)|c o|w o$|foreclosed",
              Status.of(Exit.DEFAULT)),
          phrase("short sale|deed in lieu|o?reo (sold|sale)", Status.of(Exit.DEFAULT)),
          phrase("^(current prepaid|prepaid current)$", Status.behind(0)),
          phrase("reo|oreo?|real estate owned", new Status(Double.NaN, true, null, false)),
          phrase("refinanced", Status.of(Exit.REFINANCED)),
          phrase(
              "(paid|pd|pay) ?(off|out)|paid in full|fully (re)?paid|^(closed )?paid("
                  + " closed)?$|repaid|prepaid|pif|satisfied",
              Status.of(Exit.PREPAID)),
          phrase("repurchased|bought back", Status.of(Exit.REPURCHASED)),
          phrase("^(loan |closed )?sold", Status.of(Exit.SOLD)),
          phrase(
              "(service|servicing) (released|transfer\\w*)|transferred( out)?$",
              Status.of(Exit.REMOVED)),
          phrase(
              "non ?accru\\w*|foreclosure|bankrupt\\w*|forbear\\w*|delinquent|past"
                  + " due|late|arrears|collections?|workout",
              Status.VAGUE),
          phrase(
              "current|performing|grace|up to date|on time|good standing|as agreed|paid"
                  + " ahead|^issued$",
              Status.behind(0)),
          phrase(
              "active|open|accru\\w*|closed|inactive|dormant|frozen|modified|restructured|tdr|deferr\\w*|new|renewed|extended|watch|for"
                  + " sale|l?hfs|l?hfi|for investment|serviced|investor owned|participat\\w*|fcl",
              Status.VAGUE));

  private StatusPhrase() {}

  /** Null if the words are not understood. */
  static @Nullable Status read(String text) {
    // What follows a label, as in "Does not meet the credit policy. Status: Fully Paid".
    String lower =
        Texts.cut(text, 200)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^.*status ?:", "")
            .replace("\u2265", ">=")
            .replace("\u2264", "<=");
    String words =
        TOKEN
            .matcher(lower)
            .results()
            .map(MatchResult::group)
            .map(
                word -> NUMBERS.contains(word) ? Integer.toString(NUMBERS.indexOf(word) + 1) : word)
            .collect(Collectors.joining(" "));
    if (words.matches("not (delinquent|past due|late|in arrears)")) {
      return Status.behind(0);
    }
    Matcher count =
        COUNT.matcher(LATENESS.matcher(words).replaceAll("").strip().replaceAll(" +", " "));
    Status counted =
        count.matches() && !lower.matches("\\s*-.*|.*[0-9][.,][0-9].*") ? ofCount(count) : null;
    if (counted != null) {
      return counted;
    }
    for (Map.Entry<Pattern, Status> phrase : PHRASES) {
      if (phrase.getKey().matcher(words).find()) {
        // A number that was not understood may contradict a word such as Performing.
        return count.matches() && !phrase.getValue().vague() ? null : phrase.getValue();
      }
    }
    return null;
  }

  private static @Nullable Status ofCount(Matcher count) {
    String sign = Objects.toString(count.group(1), "");
    int from = Integer.parseInt(count.group(2));
    int to = count.group(3) == null ? from : Integer.parseInt(count.group(3));
    if (sign.matches("<.*|less|under")) {
      return count.group(5) == null && from <= 30 ? Status.behind(0) : null;
    }
    if (to < from) {
      return null;
    }
    if (count.group(5) != null) {
      return new Status(from, false, null, false, to > from);
    }
    // A bare 1 or 45 may be a lender's code.
    if (count.group(3) == null) {
      int start = sign.matches(">|over|more|greater") && from % 30 == 29 ? from + 1 : from;
      return start % 30 == 0 || (start % 30 == 1 && start > 30 && count.group(4) != null)
          ? Status.behind(Math.floorDiv(start, 30))
          : null;
    }
    int months = from / 30;
    // 31-60 is 30-59 by another convention, but 1-30 may be current or one payment behind.
    if (months == 0) {
      return to < 30 || (to == 30 && from != 1) ? Status.behind(0) : null;
    }
    return new Status(months, false, null, false, to > 30 * months + 30);
  }

  private static Map.Entry<Pattern, Status> phrase(String pattern, Status status) {
    return Map.entry(Pattern.compile("\\b(?:" + pattern + ")\\b"), status);
  }
}
