package io.rollcast.platform.files.parquet;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.RowCells;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.cells.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.VersionParser;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.jspecify.annotations.Nullable;

/** A Parquet file's column names and then its records, as text. */
final class ParquetRows implements Rows {
  private static final int ROWS_BETWEEN_REPORTS = 2_048;

  /** A dictionary can repeat a long text at no cost. Real files' text is far within this. */
  private static final int CHARACTERS_A_BYTE_ALLOWED = 16;

  private final ParquetTable table;
  private final List<ParquetColumn> columns;
  private final ParquetBytes bytes;
  private final ReadProgress progress;
  private final RowCells cells;
  private final Iterator<RowGroup> groups;
  private final long records;
  private final VersionParser.@Nullable ParsedVersion writer;
  private long leftInGroup;
  private long line;

  ParquetRows(
      ParquetTable table,
      FileMetaData footer,
      List<ParquetColumn> columns,
      ParquetBytes bytes,
      ReadProgress progress) {
    this.table = table;
    this.columns = columns;
    this.bytes = bytes;
    this.progress = progress;
    cells = new RowCells(table.file(), table.limits());
    groups = footer.getRow_groups().iterator();
    records = columns.isEmpty() ? 0 : footer.getNum_rows();
    writer = writerOf(footer);
  }

  @Override
  public @Nullable Row next() {
    while (line <= records) {
      if (line % ROWS_BETWEEN_REPORTS == 0) {
        progress.at(line / (records + 1.0));
      }
      cells.begin(++line);
      Row row = table.decoding(this::advance);
      bytes.spend(row.characters() / CHARACTERS_A_BYTE_ALLOWED);
      if (!row.isBlank()) {
        return row;
      }
    }
    return null;
  }

  private Row advance() {
    boolean header = line == 1;
    while (!header && leftInGroup == 0) {
      RowGroup group = groups.next();
      leftInGroup = group.getNum_rows();
      for (ParquetColumn column : columns) {
        if (leftInGroup > 0 && column instanceof ParquetField field) {
          field.enter(group, bytes, writer);
        }
      }
    }
    leftInGroup -= header ? 0 : 1;
    for (int i = 0; i < columns.size(); i++) {
      ParquetColumn column = columns.get(i);
      cells.set(i, header ? column.name() : column.next(), header ? Cell.PLAIN : column.kind());
    }
    return cells.end();
  }

  private static VersionParser.@Nullable ParsedVersion writerOf(FileMetaData footer) {
    try {
      return VersionParser.parse(Texts.cut(String.valueOf(footer.getCreated_by()), 200));
    } catch (VersionParser.VersionParseException | RuntimeException unknown) {
      return null;
    }
  }

  @Override
  public @Nullable String encoding() {
    return null;
  }

  @Override
  public List<Warning> warnings() {
    return columns.stream().flatMap(column -> column.warnings().stream()).toList();
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
