package io.rollcast.modelling.monitoring;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.ModelDeleter;
import io.rollcast.platform.StoredJson;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The table of grades, and the pairs of a model and a dataset that are in use. */
@Repository
class StoredGrades {
  /** Changes whenever a pair's grades may have. It reads the columns p.model and d.revision. */
  private static final String STAMP =
      """
      concat_ws(' ', d.id, d.revision, (select max(id) from macro_revision),
        (select max(id) from alias_move where model = p.model and alias = 'champion'))\
      """;

  /**
   * A champion is in use on the dataset that it learnt from, and on any that it has lately scored.
   * A run on the built-in model names none.
   */
  private static final String IN_USE =
      """
      with champion as (
        select distinct on (model) model, version from alias_move where alias = 'champion' order by model, id desc),
      p as (
        select model, dataset_id from champion join model_version using (model, version)
        union
        select coalesce(r.models[1], :builtIn), d.id from report r join dataset d on d.name = r.datasets[1]
        where r.kind = 'scoring' and r.created_at > now() - interval '45 days')
      select p.model, coalesce(c.version, :builtInChampion) as champion, d.name as dataset, %s as stamp,
             m.stamp as graded
      from p join dataset d on d.id = p.dataset_id
      left join champion c on c.model = p.model
      left join monitoring m on m.model = p.model and m.dataset_id = d.id
      where c.version is not null or p.model = :builtIn
      order by d.id desc, p.model limit :most
      """
          .formatted(STAMP);

  /** Bounds the series that Prometheus is given. */
  private static final int MOST_IN_USE = 200;

  record Row(@Nullable String stamp, Grades grades) {}

  /** {@code graded} is the stamp of its stored grades, if it has any. */
  record InUse(String model, int champion, String dataset, String stamp, @Nullable String graded) {}

  private final JdbcClient sql;

  StoredGrades(JdbcClient sql) {
    this.sql = sql;
  }

  List<InUse> inUse() {
    return sql.sql(IN_USE)
        .param("builtIn", BuiltInModel.OWN_NAME)
        .param("builtInChampion", BuiltInModel.CHAMPION)
        .param("most", MOST_IN_USE)
        .query(InUse.class)
        .list();
  }

  String stamp(String model, String dataset) {
    return sql.sql(
            "select " + STAMP + " from dataset d, (select ?::text as model) p where d.name = ?")
        .params(model, dataset)
        .query(String.class)
        .optional()
        .orElse("");
  }

  Row read(String model, Revision dataset) {
    return sql.sql("select stamp, grades::text from monitoring where model = ? and dataset_id = ?")
        .params(model, dataset.datasetId())
        .query(
            (row, number) ->
                new Row(row.getString(1), StoredJson.read(row.getBytes(2), Grades.class)))
        .optional()
        .orElse(new Row(null, Grades.NONE));
  }

  /** Stores nothing for a dataset that has been deleted meanwhile. */
  void write(String model, Revision dataset, String stamp, Grades grades) {
    sql.sql(
            "insert into monitoring select ?, id, ?, ?::json from dataset where id = ? for key"
                + " share on conflict (model, dataset_id) do update set stamp = excluded.stamp,"
                + " grades = excluded.grades")
        .params(model, stamp, StoredJson.write(grades), dataset.datasetId())
        .update();
  }

  @EventListener
  void forget(ModelDeleter.Deleted deleted) {
    sql.sql("delete from monitoring where model = ?").param(deleted.model()).update();
  }
}
