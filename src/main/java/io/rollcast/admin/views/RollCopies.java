package io.rollcast.admin.views;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.state.MonthlyCounts;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the monthly transitions of each dataset's latest revision, for the view roll_rates. */
@Component
class RollCopies {
  private record Cell(String firstDay, String from, String to, long loans) {}

  private final JdbcClient sql;

  RollCopies(JdbcClient sql) {
    this.sql = sql;
  }

  /**
   * In the caller's transaction. A state that had loans gets every cell, so that rates can be
   * averaged.
   */
  @EventListener
  void copy(Datasets.Revised revised) {
    MonthlyCounts rolls = revised.rolls();
    List<String> states = rolls.scheme().names();
    List<Cell> cells = new ArrayList<>();
    for (int period : rolls.observed()) {
      String firstDay = Months.format(rolls.month(period)) + "-01";
      for (int from = 0; from < states.size(); from++) {
        long[] row = rolls.counts()[period][from];
        for (int to = 0; to < row.length && Multinomials.total(row) > 0; to++) {
          cells.add(new Cell(firstDay, states.get(from), states.get(to), row[to]));
        }
      }
    }
    Revision revision = revised.revision();
    sql.sql(
            "delete from roll_count using dataset_revision where id = revision_id and dataset_id ="
                + " ? and revision < ?")
        .params(revision.datasetId(), revision.number())
        .update();
    sql.sql(
            "insert into roll_count select id, ?::date[], ?, ?, ? from dataset_revision where"
                + " dataset_id = ? and revision = ?")
        .params(
            cells.stream().map(Cell::firstDay).toArray(String[]::new),
            cells.stream().map(Cell::from).toArray(String[]::new),
            cells.stream().map(Cell::to).toArray(String[]::new),
            cells.stream().mapToLong(Cell::loans).toArray(),
            revision.datasetId(),
            revision.number())
        .update();
  }
}
