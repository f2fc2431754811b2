package io.rollcast.platform.files;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.cells.Texts;
import org.jspecify.annotations.Nullable;

/** One row that cannot be read, in a file that otherwise can. */
public final class BadRow extends Refusal {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final long line;
  private final @Nullable String column;
  private final String reason;
  private final String text;
  private final boolean tooFewCells;

  public BadRow(String file, long line, @Nullable String column, String reason, String text) {
    this(file, line, column, reason, text, false);
  }

  BadRow(
      String file,
      long line,
      @Nullable String column,
      String reason,
      String text,
      boolean tooFewCells) {
    super(
        "bad-row",
        quote(tail(file))
            + ", line "
            + line
            + (column == null ? "" : ", column " + quote(column))
            + ": "
            + reason);
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
    this.text = text;
    this.tooFewCells = tooFewCells;
  }

  /** The end of a long name, which is where an archive's member is. */
  private static String tail(String file) {
    return file.length() <= 60 ? file : "..." + file.substring(file.length() - 57);
  }

  /** The same fault, under another name for its file. */
  public BadRow in(String name) {
    return new BadRow(name, line, column, reason, text, tooFewCells);
  }

  /** The same fault, with less of the row in it. */
  public BadRow saying(String why, String cells) {
    return new BadRow(file, line, column, why, Texts.cut(cells, Row.RAW_CHARACTERS), tooFewCells);
  }

  /** As in a file that was cut short. */
  public boolean hasTooFewCells() {
    return tooFewCells;
  }

  public String file() {
    return file;
  }

  /** The physical line, or the sheet's row, on which the row starts; from 1. */
  public long line() {
    return line;
  }

  public @Nullable String column() {
    return column;
  }

  public String reason() {
    return reason;
  }

  /** The row as the file has it, cut if very long. */
  public String text() {
    return text;
  }
}
