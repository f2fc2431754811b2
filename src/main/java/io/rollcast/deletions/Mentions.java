package io.rollcast.deletions;

import io.rollcast.platform.StoredJson;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Finds the jobs, results and versions that name something. It reads their stored JSON, so it also
 * knows those of earlier releases.
 */
@Component
class Mentions {
  /** A job or a result. */
  record Mention(UUID id, String kind) {}

  private final JdbcClient sql;

  Mentions(JdbcClient sql) {
    this.sql = sql;
  }

  Stream<Mention> jobs(Named named) {
    return mentions("job", "work", "true", named);
  }

  Stream<Mention> openJobs(Named named) {
    return mentions("job", "work", "status in ('QUEUED', 'RUNNING')", named);
  }

  Stream<Mention> results(Named named) {
    return mentions("report", "content", "true", named);
  }

  /** The ended jobs whose requests hold a result's id. */
  List<UUID> endedJobs(UUID result) {
    return sql.sql("select id from job where ended_at is not null and strpos(work::text, ?) > 0")
        .param(StoredJson.write(result))
        .query((row, number) -> row.getObject(1, UUID.class))
        .list();
  }

  /** Other models' versions that were trained here on it, or with it as their prior. */
  Stream<String> versions(Named named) {
    return sql
        .sql(
            "select id, model, version from model_version where strpos(description::text, ?) > 0"
                + " order by id")
        .param(opening(named))
        .query((row, number) -> new Version(row.getLong(1), row.getString(2), row.getInt(3)))
        .list()
        .stream()
        .filter(version -> !named.equals(new Named(Named.Kind.MODEL, version.model)))
        .filter(
            version -> {
              JsonNode description = read("model_version", "description", version.id);
              return !description.path("provenance").hasNonNull("importedFrom")
                  && named.isIn(description.path("specification"));
            })
        .map(version -> version.model + "/" + version.number);
  }

  private record Version(long id, String model, int number) {}

  /** The database finds the text, and each document is then read in turn, as some are large. */
  private Stream<Mention> mentions(String table, String column, String condition, Named named) {
    return sql
        .sql(
            "select id, kind from %s where %s and strpos(%s::text, ?) > 0 order by created_at"
                .formatted(table, condition, column))
        .param(opening(named))
        .query((row, number) -> new Mention(row.getObject(1, UUID.class), row.getString(2)))
        .list()
        .stream()
        .filter(mention -> named.isIn(read(table, column, mention.id)));
  }

  private static String opening(Named named) {
    return ":\"" + named.name();
  }

  /** PostgreSQL's own JSON functions refuse a whole document for one escaped NUL in a loan's id. */
  private JsonNode read(String table, String column, Object id) {
    return StoredJson.JSON.readTree(
        sql.sql("select %s::text from %s where id = ?".formatted(column, table))
            .param(id)
            .query(String.class)
            .optional()
            .orElse("{}"));
  }
}
