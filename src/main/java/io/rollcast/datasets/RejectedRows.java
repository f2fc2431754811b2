package io.rollcast.datasets;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.files.BadRow;
import io.rollcast.platform.Csv;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** The rows that an import with {@code onError=skip} left out, and why. */
@Repository
class RejectedRows {
  /** More bad rows than this mean that the file is being misread, not that it has flaws. */
  static final int LIMIT = 100_000;

  private static final int BATCH = 1000;

  /** Holds an import's bad rows until it is stored. */
  static final class Collector {
    private final List<BadRow> rows = new ArrayList<>();

    void add(BadRow row) {
      if (rows.size() == LIMIT) {
        throw new Refusal(
            "too-many-bad-rows",
            "More than "
                + Words.count(LIMIT, "row")
                + " are bad, which is the limit for onError=skip. The first: "
                + rows.get(0).detail());
      }
      rows.add(row);
    }

    long count() {
      return rows.size();
    }

    List<BadRow> rows() {
      return rows;
    }
  }

  private final JdbcTemplate jdbc;

  RejectedRows(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  void store(int datasetId, int revision, Collector collector) {
    List<BadRow> rows =
        collector.rows.stream()
            .sorted(Comparator.comparing(BadRow::file).thenComparingLong(BadRow::line))
            .toList();
    jdbc.batchUpdate(
        "insert into rejected_row values (?, ?, ?, ?, ?, ?, ?, ?)",
        IntStream.range(0, rows.size()).boxed().toList(),
        BATCH,
        (insert, position) -> {
          BadRow row = rows.get(position);
          insert.setInt(1, datasetId);
          insert.setInt(2, revision);
          insert.setInt(3, position);
          insert.setString(4, storable(row.file()));
          insert.setLong(5, row.line());
          insert.setString(6, storable(row.column()));
          insert.setString(7, storable(row.reason()));
          insert.setString(8, storable(row.text()));
        });
  }

  void writeCsv(Revision revision, OutputStream out) throws IOException {
    try (Csv csv = new Csv(out)) {
      csv.row(List.of("file", "line", "column", "reason", "row"));
      jdbc.query(
          "select file, line, column_name, reason, text from rejected_row where dataset_id = ? and"
              + " revision = ? order by position",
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
          revision.number());
    }
  }

  /** PostgreSQL's text cannot hold NUL. */
  private static @Nullable String storable(@Nullable String text) {
    return text == null ? null : text.replace('\0', '?');
  }
}
