package io.rollcast.platform.jobs.reports;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Tabular;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/** The stored results of jobs. Each has the id of the job that made it. */
@Service
public class Reports {
  /** A stored result, as a list shows it. */
  public record ReportLink(UUID id, String url, Instant createdAt) {}

  /** Published in the transaction that stores a result, after its table of loans. */
  public record Stored(Object report) {}

  /** A piece of a table as it is fetched, decoded and unpacked. */
  private static final long PIECE_BYTES = 4 * Memory.MB;

  private final EntityManager entities;
  private final JdbcClient sql;
  private final ApplicationEventPublisher events;

  Reports(EntityManager entities, JdbcClient sql, ApplicationEventPublisher events) {
    this.events = events;
    this.sql = sql;
    this.entities = entities;
  }

  /** Ends a job with this report as its result. */
  public void publish(JobRun run, String kind, Object report, @Nullable LoanResultTable loans) {
    publish(run, kind, report, loans, () -> {});
  }

  /** The same, storing something else in the same transaction. */
  public void publish(
      JobRun run, String kind, Object report, @Nullable LoanResultTable loans, Runnable alsoStore) {
    ReportRow row = new ReportRow(run.id(), kind, StoredJson.write(report), run.sources());
    run.succeed(
        () -> {
          entities.persist(row);
          alsoStore.run();
          if (loans != null) {
            store(run.id(), loans);
          }
          events.publishEvent(new Stored(report));
          return new JobRun.Result(url(kind, run.id()));
        });
  }

  /** Ends a job with a report that is read under another kind's route. */
  public void publishAt(JobRun run, String kind, Object report, JobRun.Result result) {
    run.succeed(
        () -> {
          add(run, kind, report);
          return result;
        });
  }

  /** Stores a report beside a job's own result, in the transaction that ends the job. */
  public void add(JobRun run, String kind, Object report) {
    entities.persist(new ReportRow(run.id(), kind, StoredJson.write(report), run.sources()));
  }

  private void store(UUID id, LoanResultTable loans) {
    try {
      loans.store(id, sql);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where a report's table of loans is downloaded. */
  public static String loansUrl(String kind, UUID id) {
    return url(kind, id) + "/loans";
  }

  /** Sends a report's table of loans. */
  public void writeLoans(String kind, UUID id, HttpServletResponse response) throws IOException {
    try (InputStream csv = openLoans(kind, id)) {
      response.setContentType(Tabular.CSV.toString());
      response.setHeader(
          HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + kind + "-" + id + ".csv\"");
      if (sql.sql("select exponents from report where id = ?")
          .param(id)
          .query(Boolean.class)
          .single()) {
        StoredLoanRows.copyWithoutExponents(csv, response.getOutputStream());
      } else {
        csv.transferTo(response.getOutputStream());
      }
    }
  }

  /** A report's table of loans as CSV, read a piece at a time. */
  public InputStream openLoans(String kind, UUID id) throws IOException {
    length(kind, id);
    Memory.allow(PIECE_BYTES);
    return unpack(id);
  }

  /**
   * Reads a stored table of loans in order, for the service itself: it checks and claims nothing.
   */
  public void forEachLoan(UUID id, Consumer<StoredLoanRows.Row> action) {
    try (InputStream csv = unpack(id)) {
      StoredLoanRows.forEach(csv, action);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputStream unpack(UUID id) throws IOException {
    int pieces =
        sql.sql("select count(*) from report_piece where report_id = ?")
            .param(id)
            .query(Integer.class)
            .single();
    Iterator<InputStream> each =
        IntStream.range(0, pieces)
            .<InputStream>mapToObj(
                piece ->
                    new ByteArrayInputStream(
                        sql.sql("select bytes from report_piece where report_id = ? and piece = ?")
                            .params(id, piece)
                            .query((found, number) -> found.getBytes(1))
                            .single()))
            .iterator();
    // A cluster's table is many gzip members. The JDK's reader ends quietly where one ends with
    // its piece.
    return GzipCompressorInputStream.builder()
        .setInputStream(new SequenceInputStream(enumeration(each)))
        .setDecompressConcatenated(true)
        .get();
  }

  public <T> T read(String kind, UUID id, Class<T> type) {
    Memory.expect(StoredJson.BYTES_A_CHARACTER * length(kind, id));
    return sql.sql("select content::text from report where id = ?")
        .param(id)
        .query((row, number) -> StoredJson.read(row.getBytes(1), type))
        .optional()
        .orElseThrow(() -> unknown(kind, id));
  }

  /** The newest report of a kind that rests on both of two things. */
  public <T> Optional<T> newestOn(
      String kind, Named one, Named other, @Nullable Instant before, Class<T> type) {
    return sql.sql(
            "select content::text from report where kind = ? and rests_on @> array[?, ?]::text[]"
                + " and created_at < coalesce(?::timestamptz, 'infinity') order by created_at desc"
                + " limit 1")
        .params(
            Arrays.asList(kind, one.key(), other.key(), before == null ? null : before.toString()))
        .query(String.class)
        .optional()
        .map(content -> StoredJson.read(content, type));
  }

  /** A report as it is stored, for the service itself: it checks and claims nothing. */
  public JsonNode document(UUID id) {
    return sql.sql("select content::text from report where id = ?")
        .param(id)
        .query((row, number) -> StoredJson.JSON.readTree(row.getBytes(1)))
        .optional()
        .orElse(StoredJson.JSON.missingNode());
  }

  /** For an erasure alone, in the caller's transaction. */
  public void rewrite(UUID id, JsonNode document) {
    sql.sql("update report set content = ?::json where id = ?")
        .params(document.toString(), id)
        .update();
  }

  /** The same for a table of loans, if the report has one with any of these headers. */
  public void dropLoanColumns(UUID id, Set<String> headers, Scratch scratch) {
    if (!sql.sql("select exists (select from report_piece where report_id = ?)")
        .param(id)
        .query(Boolean.class)
        .single()) {
      return;
    }
    try (InputStream csv = unpack(id);
        LocalLoanTable less = StoredLoanRows.without(csv, headers, scratch)) {
      if (less != null) {
        sql.sql("delete from report_piece where report_id = ?").param(id).update();
        less.store(id, sql);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The newest report of a kind, on the very same datasets and models, that passes a test. */
  public <T> Optional<T> newestLike(
      String kind, Reach.Sources sources, Class<T> type, Predicate<T> test) {
    List<UUID> ids =
        sql.sql(
                "select id from report where kind = ? and datasets = ?::text[] and models ="
                    + " ?::text[] order by created_at desc")
            .params(
                kind,
                sources.datasets().toArray(String[]::new),
                sources.models().toArray(String[]::new))
            .query((row, number) -> row.getObject(1, UUID.class))
            .list();
    for (UUID id : ids) {
      Optional<T> found =
          sql.sql("select content::text from report where id = ?")
              .param(id)
              .query((row, number) -> StoredJson.read(row.getBytes(1), type))
              .optional()
              .filter(test);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Deletes a report with its table of loans, in the caller's transaction. */
  public void delete(String kind, UUID id) {
    if (sql.sql("delete from report where kind = ? and id = ?").params(kind, id).update() == 0) {
      throw unknown(kind, id);
    }
  }

  /** In bytes; refuses a report that there is not, or that is outside the caller's reach. */
  private long length(String kind, UUID id) {
    long length =
        sql.sql("select octet_length(content::text) from report where id = ? and kind = ?")
            .params(id, kind)
            .query(Long.class)
            .optional()
            .orElseThrow(() -> unknown(kind, id));
    use(id);
    Reach.use(Named.result(kind, id));
    return length;
  }

  private static Refusal unknown(String kind, UUID id) {
    return HttpRefusal.notFound(
        kind,
        "There is no " + kind + " " + id + ". Follow the resultUrl of a job that has succeeded.");
  }

  /** Refuses a report outside the caller's reach, without reading its content. */
  public void use(UUID id) {
    sql.sql("select datasets, models from report where id = ?")
        .param(id)
        .query(
            row -> {
              Reach.use(
                  new Reach.Sources(
                      List.of((String[]) row.getArray(1).getArray()),
                      List.of((String[]) row.getArray(2).getArray()),
                      List.of()));
            });
  }

  /** Newest first. */
  public Paged<ReportLink> list(String kind, Paging paging) {
    String from = " from report where kind = ? and " + Reach.SQL;
    List<@Nullable String> reach = Reach.present().parameters();
    return new Paged<>(
        sql.sql("select id, created_at" + from + " order by created_at desc, id limit ? offset ?")
            .param(kind)
            .params(reach)
            .params(paging.size(), (long) paging.page() * paging.size())
            .query(
                (row, number) -> {
                  UUID id = row.getObject(1, UUID.class);
                  return new ReportLink(id, url(kind, id), row.getTimestamp(2).toInstant());
                })
            .list(),
        paging.page(),
        paging.size(),
        sql.sql("select count(*)" + from).param(kind).params(reach).query(Long.class).single());
  }

  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else lazily
  private static <T> Enumeration<T> enumeration(Iterator<T> items) {
    return new Enumeration<>() {
      @Override
      public boolean hasMoreElements() {
        return items.hasNext();
      }

      @Override
      public T nextElement() {
        return items.next();
      }
    };
  }

  private static String url(String kind, UUID id) {
    return "/" + kind + "s/" + id;
  }
}
