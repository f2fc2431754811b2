package io.rollcast.platform.files;

import io.rollcast.platform.files.cells.BareNumber;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A trimmed view of one column of a {@link Row}, valid until the row moves on. */
public final class Cell implements CharSequence {
  public static final byte PLAIN = 0;
  public static final byte DOUBLED_QUOTES = 1;
  public static final byte STORED_NUMBER = 2;
  public static final byte BACKSLASHED_QUOTES = 3;

  private static final Pattern BACKSLASHED = Pattern.compile("\\\\([\"\\\\])");

  /**
   * How Excel's comma style saves a zero. Its padding tells it from the dash of a missing value.
   */
  private static final char[] PADDED_DASH = " -   ".toCharArray();

  private static final char[] ZERO = {'0'};

  private static final int LONGEST_MISSING = 7;

  /** A column of dates or codes comes back to the same few texts; so many are kept, by hash. */
  private static final int REMEMBERED = 256;

  private static final int LONGEST_REMEMBERED = 24;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Text(char[] raw, String clean, boolean missing) {}

  private char[] chars = {};
  private int start;
  private int end;
  private byte kind;
  private long bare = BareNumber.NONE;
  private @Nullable Text[] texts = new Text[1];
  private int misses;

  /** Where this row's text is among them; -1 until it is asked for. */
  private int slot = -1;

  /** The serial number of the row that it points into. */
  long row;

  Cell() {}

  Cell point(long rowSerial, char[] buffer, int from, int to, byte cellKind, long bareNumber) {
    row = rowSerial;
    bare = bareNumber;
    slot = -1;
    if (from < to && isSpace(buffer[from])) {
      if (isPaddedZero(buffer, from, to)) {
        buffer = ZERO;
        from = 0;
        to = 1;
      }
      while (from < to && isSpace(buffer[from])) {
        from++;
      }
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
    if (chars != buffer) { // storing a reference costs the collector more than this test
      chars = buffer;
    }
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
    return remembered().clean();
  }

  private Text remembered() {
    if (slot >= 0) {
      return Objects.requireNonNull(texts[slot]);
    }
    if (texts.length == 1 && misses == REMEMBERED) {
      texts = new Text[REMEMBERED];
    }
    slot = 0;
    if (texts.length > 1 && length() <= LONGEST_REMEMBERED) {
      int hash = 0;
      for (int i = start; i < end; i++) {
        hash = 31 * hash + chars[i];
      }
      slot = hash & (texts.length - 1);
    }
    Text known = texts[slot];
    if (known != null && holds(known.raw())) {
      return known;
    }
    String raw = new String(chars, start, length());
    String clean = Texts.clean(unescaped(raw));
    known =
        new Text(
            Arrays.copyOfRange(chars, start, end),
            clean,
            raw.length() <= LONGEST_MISSING && Texts.isMissing(clean));
    texts[slot] = known;
    misses++;
    return known;
  }

  private String unescaped(String raw) {
    return switch (kind) {
      case DOUBLED_QUOTES -> raw.replace("\"\"", "\"");
      case BACKSLASHED_QUOTES -> BACKSLASHED.matcher(raw).replaceAll("$1");
      default -> raw;
    };
  }

  /** Between bars, the padding may only line the columns up. */
  private static boolean isPaddedZero(char[] buffer, int from, int to) {
    return Arrays.equals(PADDED_DASH, 0, PADDED_DASH.length, buffer, from, to)
        && from > 0
        && buffer[from - 1] != '|';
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
    return remembered().missing();
  }

  /** Whether a workbook holds this as a number, so that no local number form applies. */
  public boolean isStoredNumber() {
    return kind == STORED_NUMBER;
  }

  /** NaN if this is no number in that form. */
  public double number(NumberForm form) {
    return BareNumber.holdsIn(form, bare)
        ? BareNumber.value(bare)
        : formOr(form).parse(chars, start, end);
  }

  /** See {@link NumberForm#usualNumber}. */
  public long usualNumber(NumberForm form) {
    return formOr(form).usualNumber(chars, start, end);
  }

  /** See {@link BareNumber}. */
  long bare() {
    return bare != BareNumber.NONE ? bare : BareNumber.read(chars, start, end);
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

  private boolean holds(char[] text) {
    return Arrays.equals(text, 0, text.length, chars, start, end);
  }

  /** NUL is not a space: a run of them marks a failed copy. */
  private static boolean isSpace(char c) {
    if (c < 0xa0) {
      return c <= ' ' && c != 0;
    }
    return c == 0xfeff || c == 0x200b || Character.isSpaceChar(c);
  }
}
