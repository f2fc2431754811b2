package io.rollcast.modelling.validations;

import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.Reach;
import io.rollcast.platform.jobs.reports.Reports;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the validation that speaks for a version on a book. */
@Repository
public class LatestValidations {
  /**
   * A verdict comes with its model, whoever asks. The rest of a report does not.
   *
   * @param inReach whether the caller may read it
   */
  public record Latest(UUID id, Verdict verdict, Instant createdAt, boolean inReach) {}

  private final JdbcClient sql;
  private final Reports reports;

  LatestValidations(JdbcClient sql, Reports reports) {
    this.sql = sql;
    this.reports = reports;
  }

  /**
   * The newest on the dataset, or else on any, unless it had too little data and another had
   * enough. Everybody shares the built-in reference, so its validations on other datasets do not
   * count.
   *
   * @param before null for now
   */
  public Optional<Latest> of(
      LoadedModel.Key version, @Nullable String dataset, @Nullable Instant before) {
    return sql.sql(
            "select id, verdict, created_at, id in (select id from report where "
                + Reach.SQL
                + ") from validation, (select cast(? as text) as book) as run where model = ? and"
                + " version = ? and built_in = ? and (dataset = book or not built_in) and"
                + " created_at <= coalesce(?::timestamptz, 'infinity') order by verdict ="
                + " 'NOT_ENOUGH_DATA', dataset = book desc, created_at desc, id limit 1")
        .params(Reach.present().parameters())
        .params(
            Arrays.<@Nullable Object>asList(
                dataset,
                version.model(),
                version.version(),
                version.builtIn() != null,
                before == null ? null : before.toString()))
        .query(
            (row, number) ->
                new Latest(
                    row.getObject(1, UUID.class),
                    Verdict.valueOf(row.getString(2)),
                    row.getTimestamp(3).toInstant(),
                    row.getBoolean(4)))
        .optional();
  }

  /** Refuses one that is out of the caller's reach. */
  public Validation read(Latest latest) {
    return reports.read(ValidationJob.KIND, latest.id, Validation.class);
  }
}
