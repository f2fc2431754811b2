package io.rollcast.platform.files;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to see a file as rows: a text file split at one separator, a workbook's sheet, a web
 * page's tables, or a Parquet file.
 */
public interface Table {
  /** Enough rows to get past titles and to see what the columns hold. */
  int HEAD_ROWS = 200;

  int HEAD_CHARACTERS = 1 << 20;

  String file();

  @Nullable String sheet();

  /** The file's name, with the sheet's where it has one. */
  default String name() {
    return sheet() == null ? file() : file() + "[" + sheet() + "]";
  }

  /** The separator; null unless the file is separated text. */
  @Nullable String delimiter();

  Rows open(ReadProgress progress);

  /**
   * For a reader that stops after so many rows. One that takes all is read ahead of, if it can be.
   */
  default Rows open(ReadProgress progress, long mostRows) {
    return mostRows == Long.MAX_VALUE && sheet() == null
        ? new RowsAhead(this, progress)
        : open(progress);
  }

  /** Copies of the first rows. */
  default List<Row> head() {
    List<Row> head = new ArrayList<>();
    try (Rows rows = open(ReadProgress.NONE)) {
      long characters = 0;
      while (head.size() < HEAD_ROWS && characters < HEAD_CHARACTERS) {
        Row row = rows.next();
        if (row == null) {
          break;
        }
        head.add(row.copy());
        characters += row.characters();
      }
    }
    return head;
  }
}
