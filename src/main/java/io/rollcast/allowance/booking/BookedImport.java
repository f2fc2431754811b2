package io.rollcast.allowance.booking;

import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The refusal to withdraw an import, of loans or of macro series, that booked runs rest on. */
final class BookedImport {
  private static final int RUNS_NAMED = 10;

  private BookedImport() {}

  /** Refuses if there is any run, and names only those in the reader's reach. */
  static void refuseIfAny(
      List<UUID> runs, int revision, String source, String remedy, Reach reader, JdbcClient sql) {
    if (runs.isEmpty()) {
      return;
    }
    List<String> named =
        sql.sql(
                "select id || ' (' || dataset || ', ' || as_of || ')' from reserve_run where id in"
                    + " (select id from report where id = any (?) and "
                    + Reach.SQL
                    + ") order by as_of limit ?")
            .param(runs.toArray(UUID[]::new))
            .params(reader.parameters())
            .param(RUNS_NAMED)
            .query((row, number) -> row.getString(1))
            .list();
    throw HttpRefusal.conflict(
        "import-booked",
        "Import "
            + revision
            + " of "
            + source
            + " cannot be withdrawn, because "
            + (named.isEmpty()
                ? "a booked run rests on it"
                : "these booked runs rest on it: "
                    + String.join(", ", named)
                    + (named.size() < runs.size() ? ", and others" : ""))
            + ". "
            + remedy
            + ", and supersede the runs.");
  }
}
