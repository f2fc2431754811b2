package io.rollcast.files.cells;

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

  /**
   * Up to here a double holds both the digits and the power of ten, so one division rounds
   * correctly.
   */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final int LONGEST = 64;
  private static final Pattern SYMBOL =
      Pattern.compile(" ?(?:US\\$|USD|EUR|GBP|\\p{Sc}) ?| ?%(?=\\)?$)");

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
    int length = text.length();
    int i = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    boolean negative = i == 1;
    i += i < length && text.charAt(i) == '$' ? 1 : 0;
    long digits = 0;
    int count = 0;
    int beforeMark = -1;
    for (; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = digits * 10 + (c - '0');
        count++;
      } else if (c == mark && beforeMark < 0) {
        beforeMark = count;
      } else if (c != grouping || beforeMark >= 0 || !opensGroup(text, i, digits, count)) {
        String plain = plain(text.toString());
        return plain == null ? Double.NaN : Double.parseDouble(plain);
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    double value =
        beforeMark < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[count - beforeMark];
    return negative ? -value : value;
  }

  /** Whether just three digits follow, and either a group or one to three digits came before. */
  private boolean opensGroup(CharSequence text, int at, long digits, int count) {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    boolean led = count > 0 && digits >= POWERS_OF_TEN[count - 1];
    return end == at + 4 && led && (count <= 3 || text.charAt(at - 4) == grouping);
  }

  /** {@code ($1,234.50)} as {@code -1234.5}; null if the text is no number in this form. */
  public @Nullable String plain(String text) {
    if (text.length() <= LONGEST && isAlreadyPlain(text)) {
      return text;
    } else if (text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)) {
      return null;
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

  /** Digits with no zero in front, and at most one decimal point with no zero at the end. */
  private boolean isAlreadyPlain(String text) {
    int point = this == POINT ? text.indexOf('.') : -1;
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return !text.isEmpty()
        && text.charAt(0) > '0'
        && (point < 0 || text.charAt(text.length() - 1) > '0');
  }

  /** The form's name in a mapping and a preview. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
