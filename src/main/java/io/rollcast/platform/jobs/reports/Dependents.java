package io.rollcast.platform.jobs.reports;

import io.rollcast.platform.Named;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds the jobs, results and model versions that rest on something, oldest first. */
@Component
public class Dependents {
  /** A job or a result. */
  public record Dependent(UUID id, String kind) {}

  private final JdbcClient sql;
  private final EarlierRows earlier;

  Dependents(JdbcClient sql, EarlierRows earlier) {
    this.sql = sql;
    this.earlier = earlier;
  }

  public List<Dependent> jobs(Named named) {
    return find("job", "true", named);
  }

  public List<Dependent> openJobs(Named named) {
    return find("job", "status in ('QUEUED', 'RUNNING')", named);
  }

  public List<Dependent> endedJobs(Named named) {
    return find("job", "ended_at is not null", named);
  }

  public List<Dependent> results(Named named) {
    return find("report", "true", named);
  }

  /** Other models' versions that were trained here on it, or with it as their prior. */
  public List<String> versions(Named named) {
    earlier.fill();
    return sql.sql(
            "select model || '/' || version from model_version where rests_on @> array[?::text]"
                + " and model <> ? order by id")
        .params(named.key(), named.kind().equals(Named.MODEL) ? named.name() : "")
        .query((row, number) -> row.getString(1))
        .list();
  }

  private List<Dependent> find(String table, String condition, Named named) {
    earlier.fill();
    return sql.sql(
            "select id, kind from %s where rests_on @> array[?::text] and %s order by created_at"
                .formatted(table, condition))
        .param(named.key())
        .query((row, number) -> new Dependent(row.getObject(1, UUID.class), row.getString(2)))
        .list();
  }
}
