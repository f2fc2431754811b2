package io.rollcast.platform.files.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Makes users' text safe to store and easy to compare. */
public final class Texts {
  private static final Set<String> MISSING =
      Set.of(
          "na", "n/a", "n.a.", "n.a", "#n/a", "#na", "<na>", "nan", "nat", "null", "(null)",
          "<null>", "none", "nil", "missing", "(blank)", "(n)", "\\n", "-", "--", "---", "\u2013",
          "\u2014", ".", "..", "?");

  private Texts() {}

  /** Composed Unicode, with a space for each control character and no space at the ends. */
  public static String clean(String text) {
    if (isPrintableAscii(text)) {
      return text.strip();
    }
    StringBuilder clean = new StringBuilder();
    text.replace("\r\n", "\n")
        .codePoints()
        .map(c -> isUnprintable(c) ? ' ' : c)
        .forEach(clean::appendCodePoint);
    return Normalizer.normalize(clean, Normalizer.Form.NFC).strip();
  }

  /** Lower-case letters and digits only, so that Loan ID, loan_id and loanId are one. */
  public static String key(CharSequence text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /** At most this many characters, never ending in half of one. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  public static boolean isUnprintable(int c) {
    return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xa0;
  }
}
