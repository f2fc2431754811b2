package io.rollcast.data.datasets.store;

import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The columns that have been erased from each dataset. */
@Repository
public class ErasedColumns {
  public record Erased(String name, String erasedBy, Instant erasedAt) {}

  private final JdbcClient sql;

  ErasedColumns(JdbcClient sql) {
    this.sql = sql;
  }

  /** None for a dataset that there is not. */
  public List<Erased> of(String dataset) {
    return sql.sql(
            "select e.name, erased_by, erased_at from erased_column e join dataset d on d.id ="
                + " dataset_id where d.name = ? order by e.name")
        .param(dataset)
        .query(Erased.class)
        .list();
  }

  public void add(int datasetId, String column, String by) {
    sql.sql(
            "insert into erased_column (dataset_id, name, erased_by) values (?, ?, ?) on conflict"
                + " do nothing")
        .params(datasetId, column, by)
        .update();
  }
}
