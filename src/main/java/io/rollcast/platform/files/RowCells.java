package io.rollcast.platform.files;

import io.rollcast.engine.Refusal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a file that stores them apart, and lays them out as a {@link Row}. */
public final class RowCells {
  private final String file;
  private final int longest;
  private final Row row;
  private @Nullable String[] texts = new String[16];
  private byte[] kinds = new byte[16];
  private char[] chars = new char[256];
  private int size;
  private long characters;
  private long line;

  public RowCells(String file, FileLimits limits) {
    this.file = file;
    longest = limits.lineCharacters();
    row = new Row(file, limits.columns());
  }

  public void begin(long lineNumber) {
    Arrays.fill(texts, 0, size, null);
    size = 0;
    characters = 0;
    line = lineNumber;
  }

  /** The row reaches as far as the last column set, even to an empty text. */
  public void set(int column, String text, byte kind) {
    characters += text.length();
    if (characters > longest) {
      throw new Refusal(
          "line-too-long",
          Refusal.quote(file)
              + ", row "
              + line
              + ", is longer than "
              + longest
              + " characters; remove the long text.");
    }
    if (column >= texts.length) {
      texts = Arrays.copyOf(texts, 2 * column);
      kinds = Arrays.copyOf(kinds, 2 * column);
    }
    texts[column] = text;
    kinds[column] = kind;
    size = Math.max(size, column + 1);
  }

  /** Empty if the row has nothing there. */
  String text(int column) {
    return column < size ? Objects.toString(texts[column], "") : "";
  }

  byte kind(int column) {
    return text(column).isEmpty() ? Cell.PLAIN : kinds[column];
  }

  /** The cells with tabs between them, in an instance that is reused. */
  public Row end() {
    if (characters + size > chars.length) {
      chars = new char[(int) (characters + size) + chars.length];
    }
    row.begin(chars, 0, line);
    int at = 0;
    for (int i = 0; i < size; i++) {
      String text = texts[i];
      int start = at;
      if (text != null) {
        text.getChars(0, text.length(), chars, at);
        at += text.length();
      }
      row.add(start, at, text == null ? Cell.PLAIN : kinds[i]);
      chars[at++] = '\t';
    }
    row.end(Math.max(0, at - 1));
    return row;
  }
}
