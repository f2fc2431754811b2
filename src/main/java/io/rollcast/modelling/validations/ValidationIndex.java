package io.rollcast.modelling.validations;

import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.Reach;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Stores validation reports, and finds those of a version. */
@Repository
class ValidationIndex {
  /** A stored report, in brief. */
  record ValidationLink(
      UUID id,
      String url,
      String model,
      int version,
      String dataset,
      String sample,
      Verdict verdict,
      Instant createdAt) {}

  private final JdbcClient sql;
  private final Reports reports;

  ValidationIndex(JdbcClient sql, Reports reports) {
    this.sql = sql;
    this.reports = reports;
  }

  void publish(JobRun run, Validation report, boolean builtIn) {
    reports.publish(run, ValidationJob.KIND, report, null, () -> insert(report, builtIn));
  }

  /** Stores a report beside the version that its job trained, in the job's last transaction. */
  void add(JobRun run, Validation report) {
    reports.add(run, ValidationJob.KIND, report);
    insert(report, false);
  }

  private void insert(Validation report, boolean builtIn) {
    sql.sql("insert into validation values (?, ?, ?, ?, ?, ?, ?, ?)")
        .params(
            report.id(),
            report.model(),
            report.version(),
            report.dataset(),
            report.sample(),
            report.verdict().name(),
            Timestamp.from(report.createdAt()),
            builtIn)
        .update();
  }

  /** Newest first; of every version, or of one. */
  Paged<ValidationLink> list(LoadedModel.@Nullable Key version, Paging paging) {
    String which =
        " from validation where id in (select id from report where "
            + Reach.SQL
            + ")"
            + (version == null ? "" : " and model = ? and version = ? and built_in = ?");
    List<@Nullable Object> key = new ArrayList<>(Reach.present().parameters());
    if (version != null) {
      key.addAll(List.of(version.model(), version.version(), version.builtIn() != null));
    }
    List<ValidationLink> links =
        sql.sql(
                "select id, model, version, dataset, sample, verdict, created_at"
                    + which
                    + " order by created_at desc, id limit ? offset ?")
            .params(key)
            .params(paging.size(), (long) paging.page() * paging.size())
            .query(
                (row, number) -> {
                  UUID id = row.getObject(1, UUID.class);
                  return new ValidationLink(
                      id,
                      "/validations/" + id,
                      row.getString(2),
                      row.getInt(3),
                      row.getString(4),
                      row.getString(5),
                      Verdict.valueOf(row.getString(6)),
                      row.getTimestamp(7).toInstant());
                })
            .list();
    return new Paged<>(
        links,
        paging.page(),
        paging.size(),
        sql.sql("select count(*)" + which).params(key).query(Long.class).single());
  }
}
