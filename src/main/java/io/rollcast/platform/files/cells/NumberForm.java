package io.rollcast.platform.files.cells;

import io.rollcast.engine.loan.PlainNumber;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which mark is the decimal one. The other, a space or an apostrophe may group thousands. */
public enum NumberForm {
  POINT('.', ','),
  COMMA(',', '.');

  /** From {@link #scan}, for a text that only the regular expressions can judge. */
  private static final long UNUSUAL = PlainNumber.NONE - 1;

  private static final int LONGEST = 64;
  private static final Pattern SYMBOL =
      Pattern.compile(" ?(?:US\\$|USD|EUR|GBP|\\p{Sc}) ?| ?%(?=\\)?$)");

  /** Zero in a spreadsheet's accounting format: the currency's sign, and a dash for the digits. */
  private static final Pattern ACCOUNTING_ZERO =
      Pattern.compile(
          "(?:US\\$|USD|EUR|GBP|\\p{Sc})\\h*\\p{Pd}|\\p{Pd}\\h+(?:USD|EUR|GBP|\\p{Sc})");

  /** On a loan ledger a credit, 12.50CR, is below zero, and a debit above. */
  private static final Pattern LEDGER_SIGN = Pattern.compile("(?i).*[0-9] ?(CR|DR|DB)");

  private final char mark;
  private final char grouping;
  private final Pattern unsigned;

  NumberForm(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    unsigned =
        Pattern.compile(
            "([0-9]*|[1-9][0-9]{0,2}(?:["
                + grouping
                + " '\u2019][0-9]{3})+)(?:["
                + mark
                + "]([0-9]*))?([eE][-+]?[0-9]{1,2})?");
  }

  /** In either form. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
  }

  /** NaN if the text is no number in this form. */
  public double parse(CharSequence text) {
    return parse(text.toString().toCharArray(), 0, text.length());
  }

  public double parse(char[] chars, int from, int to) {
    long number = scan(chars, from, to);
    if (number == UNUSUAL) {
      String plain = byPattern(new String(chars, from, to - from));
      return plain == null ? Double.NaN : Double.parseDouble(plain);
    }
    return number == PlainNumber.NONE ? Double.NaN : PlainNumber.value(number);
  }

  /**
   * The {@link PlainNumber} if it is written in a usual way; else its NONE, and {@link #plain} may
   * know.
   */
  public long usualNumber(char[] chars, int from, int to) {
    long number = scan(chars, from, to);
    return number == UNUSUAL ? PlainNumber.NONE : number;
  }

  /** {@code ($1,234.50)} as {@code -1234.5}; null if the text is no number in this form. */
  public @Nullable String plain(String text) {
    long number = scan(text.toCharArray(), 0, text.length());
    if (number == UNUSUAL) {
      return byPattern(text);
    }
    return number == PlainNumber.NONE ? null : PlainNumber.text(number);
  }

  /** Reads digits and marks, with a minus or brackets, a dollar before and a percent sign after. */
  private long scan(char[] chars, int from, int to) {
    if (from == to || to - from > LONGEST) {
      return PlainNumber.NONE;
    }
    boolean brackets = chars[from] == '(' && chars[to - 1] == ')';
    boolean negative = brackets || chars[from] == '-';
    int first = negative ? from + 1 : from;
    int end = brackets ? to - 1 : to;
    if (first < end && chars[first] == '$') {
      first++;
    } else if (first < end && chars[end - 1] == '%') {
      end--;
    }
    long digits = 0;
    int point = -1;
    for (int i = first; i < end; i++) {
      int digit = chars[i] - '0';
      if (digit >= 0 && digit <= 9 && !PlainNumber.isFull(digits)) {
        digits = digits * 10 + digit;
      } else if (chars[i] == mark && point < 0) {
        point = i;
      } else if (chars[i] != grouping || point >= 0 || !opensGroup(chars, first, i, end)) {
        boolean misplacedMark = chars[i] == grouping || chars[i] == mark;
        return misplacedMark && endOfDigits(chars, i + 1, end) == end ? PlainNumber.NONE : UNUSUAL;
      }
    }
    int decimals = point < 0 ? 0 : end - point - 1;
    if (end - first == (point < 0 ? 0 : 1)) {
      return PlainNumber.NONE;
    }
    return decimals > PlainNumber.MOST_DECIMALS
        ? UNUSUAL
        : PlainNumber.of(negative ? -digits : digits, decimals);
  }

  /** Whether just three digits follow, and either a group or one to three digits came before. */
  private boolean opensGroup(char[] chars, int first, int at, int end) {
    return endOfDigits(chars, at + 1, end) == at + 4
        && at > first
        && chars[first] != '0'
        && (at - first <= 3 || chars[at - 4] == grouping);
  }

  private static int endOfDigits(char[] chars, int at, int end) {
    while (at < end && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }

  /** The whole grammar, of which {@link #scan} reads the usual part. */
  @Nullable String byPattern(String text) {
    if (text.length() > LONGEST) {
      return null;
    } else if (text.chars().noneMatch(Character::isDigit)) {
      return ACCOUNTING_ZERO.matcher(text).matches() ? "0" : null;
    }
    String rest =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replace('\u2013', '-');
    rest = SYMBOL.matcher(rest).replaceFirst("");
    boolean negative = true;
    if (rest.startsWith("(") && rest.endsWith(")")) {
      rest = rest.substring(1, rest.length() - 1);
    } else if (rest.startsWith("-")) {
      rest = rest.substring(1);
    } else if (rest.endsWith("-")) {
      rest = rest.substring(0, rest.length() - 1);
    } else if (LEDGER_SIGN.matcher(rest).matches()) {
      negative = Character.toUpperCase(rest.charAt(rest.length() - 2)) == 'C';
      rest = rest.substring(0, rest.length() - 2);
    } else {
      negative = false;
      rest = rest.startsWith("+") ? rest.substring(1) : rest;
    }
    Matcher parts = unsigned.matcher(rest.strip());
    if (!parts.matches()) {
      return null;
    }
    StringBuilder number = new StringBuilder(negative ? "-0" : "0");
    parts.group(1).chars().filter(Character::isDigit).forEach(number::appendCodePoint);
    String decimals = Objects.toString(parts.group(2), "");
    if (parts.group(1).isEmpty() && decimals.isEmpty()) {
      return null;
    }
    number.append('.').append(decimals).append(Objects.toString(parts.group(3), ""));
    return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
  }

  /** The form's name in a mapping and a preview. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
