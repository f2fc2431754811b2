package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.tables.Csv;
import io.rollcast.platform.files.BadRow;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** The rows that an import with {@code onError=skip} left out, and why. */
@Repository
public class RejectedRows {
  /** More bad rows than this mean that the file is being misread, not that it has flaws. */
  static final int LIMIT = 100_000;

  private static final int BATCH = 200;

  private record Rejected(
      String file, long line, @Nullable String column, String reason, String text) {}

  /** Holds an import's bad rows until it is stored, by file and line, in bounded memory. */
  public static final class Collector {
    private final ChunkSorter sorter;
    private String firstFault = "";
    private int count;

    public Collector(ChunkSorter sorter) {
      this.sorter = sorter;
    }

    void add(BadRow row) {
      if (count == LIMIT) {
        throw new Refusal(
            "too-many-bad-rows",
            "More than "
                + Words.count(LIMIT, "row")
                + " are bad, which is the limit for onError=skip. The first: "
                + firstFault);
      }
      firstFault = count++ == 0 ? row.detail() : firstFault;
      sorter.add(
          new ChunkSorter.Chunk(
              String.format(Locale.ROOT, "%s\t%019d", row.file(), row.line()),
              StoredJson.JSON.writeValueAsBytes(
                  new Rejected(row.file(), row.line(), row.column(), row.reason(), row.text()))));
    }

    public long count() {
      return count;
    }

    public String firstFault() {
      return firstFault;
    }
  }

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transaction;

  RejectedRows(DataSource database, TransactionTemplate transaction) {
    jdbc = new JdbcTemplate(database);
    jdbc.setFetchSize(BATCH);
    this.transaction = transaction;
  }

  public void store(int datasetId, int revision, Collector collector) {
    List<Object[]> batch = new ArrayList<>();
    AtomicInteger position = new AtomicInteger();
    collector.sorter.drain(
        chunk -> {
          Rejected row = StoredJson.JSON.readValue(chunk.bytes(), Rejected.class);
          batch.add(
              new Object[] {
                datasetId,
                revision,
                position.getAndIncrement(),
                storable(row.file()),
                row.line(),
                storable(Objects.toString(row.column(), "")),
                storable(row.reason()),
                storable(row.text())
              });
          if (batch.size() == BATCH || position.get() == collector.count) {
            jdbc.batchUpdate(
                "insert into rejected_row values (?, ?, ?, ?, ?, nullif(?, ''), ?, ?)", batch);
            batch.clear();
          }
        });
  }

  public void writeCsv(Revision revision, OutputStream out) throws IOException {
    try (Csv csv = new Csv(out)) {
      csv.row(List.of("file", "line", "column", "reason", "row"));
      // Only inside a transaction does the driver fetch a few rows at a time.
      transaction.executeWithoutResult(
          status ->
              jdbc.query(
                  "select file, line, column_name, reason, text from rejected_row where dataset_id"
                      + " = ? and revision = ? order by position",
                  row -> {
                    csv.row(
                        Arrays.asList(
                            row.getString(1),
                            row.getLong(2),
                            row.getString(3),
                            row.getString(4),
                            row.getString(5)));
                  },
                  revision.datasetId(),
                  revision.number()));
    }
  }

  /**
   * Forgets the text of an import's rows, in which a column cannot always be found, and what their
   * reasons quote of it.
   *
   * @param mask takes out of a reason a value that strayed into another column
   */
  public void erase(int datasetId, int revision, Set<String> columns, UnaryOperator<String> mask) {
    List<Object[]> rows =
        jdbc.query(
            "select position, column_name, reason from rejected_row where dataset_id = ? and"
                + " revision = ?",
            (row, number) ->
                new Object[] {
                  columns.contains(Objects.toString(row.getString(2), ""))
                      ? "The value has been erased."
                      : mask.apply(row.getString(3)),
                  datasetId,
                  revision,
                  row.getInt(1)
                },
            datasetId,
            revision);
    jdbc.batchUpdate(
        "update rejected_row set text = '', reason = ? where dataset_id = ? and revision = ? and"
            + " position = ?",
        rows);
  }

  /** PostgreSQL's text cannot hold NUL. */
  private static String storable(String text) {
    return text.replace('\0', '?');
  }
}
