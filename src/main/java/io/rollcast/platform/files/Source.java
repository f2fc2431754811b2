package io.rollcast.platform.files;

import java.util.List;

/**
 * An uploaded file or a member of an archive. Which separator or sheet is the right one is left to
 * the reader that knows what the rows should hold.
 *
 * @param bytes its size, to weigh progress by
 * @param tables a workbook's sheets, or a text file under each separator, the likeliest first
 */
public record Source(String name, long bytes, List<Table> tables) {
  public boolean isWorkbook() {
    return tables.get(0).sheet() != null;
  }
}
