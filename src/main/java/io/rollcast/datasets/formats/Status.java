package io.rollcast.datasets.formats;

import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.files.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a status or exit cell says.
 *
 * @param monthsBehind NaN where it does not say
 * @param vague the loan is live, but only another column can say how far behind
 */
record Status(double monthsBehind, boolean reo, @Nullable Ending ending, boolean vague) {
  static final Status UNKNOWN = new Status(Double.NaN, false, null, false);
  static final String EXITS =
      String.join(", ", Arrays.stream(Exit.values()).map(Exit::key).toList());

  private static final Status VAGUE = new Status(Double.NaN, false, null, true);
  private static final Pattern DAYS =
      Pattern.compile(
          "(?:d|dpd|dq|dlq|delinquent|late)? ?([0-9]{1,3})(?: ?(?:-|to) ?([0-9]{1,3}))? ?\\+?(?:"
              + " ?days?)?(?: ?(?:d|dpd|past due|delinquent|late))?");
  private static final Map<String, Status> WORDS = new HashMap<>();

  static {
    for (Exit exit : Exit.values()) {
      add(of(exit), exit.key());
    }
    add(of(Exit.PREPAID), "prepay prepayment paidoff payoff paidinfull pif");
    add(of(Exit.REFINANCED), "refinance refi");
    add(of(Exit.MATURED), "maturity");
    add(
        of(Exit.DEFAULT),
        "defaulted chargeoff chargedoff writeoff writtenoff foreclosed shortsale deedinlieu"
            + " thirdpartysale reosale reodisposition foreclosuresale");
    add(of(Exit.REPURCHASED), "repurchase");
    add(behind(0), "current c performing");
    add(new Status(Double.NaN, true, null, false), "reo r ra realestateowned");
    add(UNKNOWN, "x xx unknown");
    add(
        VAGUE,
        "active open live delinquent late pastdue foreclosure inforeclosure fc bankruptcy bk"
            + " forbearance");
  }

  static Status behind(double months) {
    return new Status(months, false, null, false);
  }

  static Status of(Exit exit) {
    return new Status(Double.NaN, false, Ending.of(exit), false);
  }

  /** A state's name, a bucket of days such as 30-59, or an exit; null for anything else. */
  static @Nullable Status ofWord(String text) {
    Status word = WORDS.get(Texts.key(text));
    if (word != null) {
      return word;
    }
    Matcher days =
        DAYS.matcher(text.toLowerCase(Locale.ROOT).replace('\u2013', '-').replace('_', ' '));
    if (!days.matches()) {
      return null;
    }
    int from = Integer.parseInt(days.group(1));
    if (days.group(2) == null) {
      return from % 30 == 0 ? behind(from / 30.0) : null;
    }
    int months = from / 30;
    // 31-60 is 30-59 by another convention, but 1-30 may be current or one payment behind.
    int to = Integer.parseInt(days.group(2));
    return to > from && to <= 30 * months + (months == 0 ? 29 : 30) ? behind(months) : null;
  }

  /** The right side of a mapping's statusCodes, where a bare number is months behind. */
  static @Nullable Status ofMeaning(String text) {
    if (text.matches("[0-9]{1,3}")) {
      return behind(Integer.parseInt(text));
    }
    Status status = ofWord(text);
    return status != null && status.vague() ? UNKNOWN : status;
  }

  /** An exit's name, or a word for having none. */
  static @Nullable Status ofExitWord(String text) {
    String key = Texts.key(text);
    if (Set.of("none", "no", "n", "false", "active", "open", "live", "current", "censored")
        .contains(key)) {
      return UNKNOWN;
    }
    Status status = WORDS.get(key);
    return status != null && status.ending() != null ? status : null;
  }

  /** An exit column's cell: a word, or an agency's zero-balance code. */
  static @Nullable Status ofExit(String text) {
    String key = Codes.key(text);
    if (!key.matches("[0-9]{1,2}")) {
      return ofExitWord(text);
    }
    int code = Integer.parseInt(key);
    Exit exit = Exit.ofZeroBalanceCode(code);
    if (exit == null) {
      return code == 0 ? UNKNOWN : null;
    }
    return new Status(Double.NaN, false, new Ending(exit, Codes.padded(code, 2), Map.of()), false);
  }

  private static void add(Status status, String words) {
    Arrays.stream(words.split(" ")).forEach(word -> WORDS.put(word, status));
  }
}
