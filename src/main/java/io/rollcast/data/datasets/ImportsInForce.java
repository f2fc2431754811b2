package io.rollcast.data.datasets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.RevisionKey;
import io.rollcast.platform.HttpRefusal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * What a new import needs to know of each earlier one. A stored revision never changes, so each is
 * parsed once, and not at every later import.
 */
@Component
class ImportsInForce {
  /**
   * An import.
   *
   * @param whole whether none of its rows was left out
   * @param characters of the report that this was taken from
   */
  record Import(
      int revision,
      List<String> fingerprints,
      @Nullable ImportedTapes tape,
      boolean whole,
      List<FileReading> files,
      int characters) {}

  private static final int MOST_CHARACTERS = 4_000_000;

  private final Cache<RevisionKey, Import> parsed =
      Caffeine.newBuilder()
          .maximumWeight(MOST_CHARACTERS)
          .weigher((RevisionKey key, Import value) -> value.characters())
          .expireAfterAccess(Duration.ofMinutes(5))
          .scheduler(Scheduler.systemScheduler())
          .build();
  private final RevisionRows revisions;
  private final JdbcClient sql;

  ImportsInForce(RevisionRows revisions, JdbcClient sql) {
    this.revisions = revisions;
    this.sql = sql;
  }

  /** Those of a dataset's latest revision, oldest first. */
  List<Import> of(DatasetRow dataset) {
    List<RevisionKey> keys =
        sql.sql(
                """
                select made.revision, made.created_at,
                       (select count(*) from erased_column e where e.dataset_id = made.dataset_id)
                from dataset_revision latest
                join dataset_revision made
                  on made.dataset_id = latest.dataset_id and made.revision = any (latest.imports)
                where latest.dataset_id = ? and latest.revision = ?
                order by made.revision
                """)
            .params(dataset.id, dataset.revision)
            .query(
                (row, number) ->
                    new RevisionKey(
                        dataset.id, row.getInt(1), row.getTimestamp(2).toInstant(), row.getInt(3)))
            .list();
    return keys.stream().map(key -> parsed.get(key, this::parse)).toList();
  }

  private Import parse(RevisionKey key) {
    RevisionRow row =
        revisions
            .findByDatasetIdAndRevision(key.datasetId(), key.revision())
            .orElseThrow(() -> HttpRefusal.notFound("dataset", "The dataset has been deleted."));
    ImportReport report = row.report();
    return new Import(
        row.revision,
        List.of(row.files),
        row.summary().tape(),
        report.rows().rejected() == 0,
        report.files(),
        row.report.length());
  }

  @EventListener
  void forget(Datasets.Deleted deleted) {
    parsed.asMap().keySet().removeIf(key -> key.datasetId() == deleted.datasetId());
  }
}
