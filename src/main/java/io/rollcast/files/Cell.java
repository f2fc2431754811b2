package io.rollcast.files;

import io.rollcast.files.cells.NumberForm;
import io.rollcast.files.cells.Texts;
import org.jspecify.annotations.Nullable;

/** A trimmed view of one column of a {@link Row}, valid until the row moves on. */
public final class Cell implements CharSequence {
  public static final byte PLAIN = 0;
  public static final byte DOUBLED_QUOTES = 1;
  public static final byte STORED_NUMBER = 2;

  private static final int LONGEST_MISSING = 7;

  private char[] chars = {};
  private int start;
  private int end;
  private byte kind;
  private String lastRaw = "";
  private String lastText = "";
  private boolean lastIsMissing;

  Cell() {}

  Cell point(char[] buffer, int from, int to, byte cellKind) {
    while (from < to && isSpace(buffer[from])) {
      from++;
    }
    while (from < to && isSpace(buffer[to - 1])) {
      to--;
    }
    if (to - from > 2 && buffer[from] == '=' && buffer[from + 1] == '"' && buffer[to - 1] == '"') {
      // ="007" is how exporters stop Excel from dropping the zeros.
      int quotes = cellKind == DOUBLED_QUOTES && to - from > 4 ? 2 : 1;
      from += 1 + quotes;
      to -= quotes;
    }
    chars = buffer;
    start = from;
    end = to;
    kind = cellKind;
    return this;
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public char charAt(int index) {
    return chars[start + index];
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return new String(chars, start + from, to - from);
  }

  /** The text, cleaned. A column that repeats its value returns the same String. */
  @Override
  public String toString() {
    remember();
    return lastText;
  }

  private void remember() {
    if (!holds(lastRaw)) {
      lastRaw = new String(chars, start, length());
      lastText = Texts.clean(kind == DOUBLED_QUOTES ? lastRaw.replace("\"\"", "\"") : lastRaw);
      lastIsMissing = lastRaw.length() <= LONGEST_MISSING && Texts.isMissing(lastText);
    }
  }

  /** Blank, or one of the usual spellings of a missing value. */
  public boolean isMissing() {
    int length = length();
    if (length == 0) {
      return true;
    }
    char last = chars[end - 1];
    if (length > LONGEST_MISSING
        || (last >= '0' && last <= '9')
        || (length == 1 && last >= 'A' && last <= 'z')) {
      return false;
    }
    remember();
    return lastIsMissing;
  }

  /** Whether a workbook holds this as a number, so that no local number form applies. */
  public boolean isStoredNumber() {
    return kind == STORED_NUMBER;
  }

  /** NaN if this is no number in that form. */
  public double number(NumberForm form) {
    return formOr(form).parse(this);
  }

  /** The number in plain decimal form; null if this is no number in that form. */
  public @Nullable String plainNumber(NumberForm form) {
    return formOr(form).plain(toString());
  }

  public boolean hasPercentSign() {
    return end > start && (chars[end - 1] == '%' || (length() > 2 && chars[end - 2] == '%'));
  }

  private NumberForm formOr(NumberForm form) {
    return isStoredNumber() ? NumberForm.POINT : form;
  }

  private boolean holds(String text) {
    if (text.length() != length()) {
      return false;
    }
    for (int i = text.length() - 1; i >= 0; i--) {
      if (text.charAt(i) != chars[start + i]) {
        return false;
      }
    }
    return true;
  }

  /** NUL is not a space: a run of them marks a failed copy. */
  private static boolean isSpace(char c) {
    if (c < 0xa0) {
      return c <= ' ' && c != 0;
    }
    return c == 0xfeff || c == 0x200b || Character.isSpaceChar(c);
  }
}
