package io.rollcast.jobs.reports;

import io.rollcast.engine.Refusal;
import io.rollcast.jobs.JobRun;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import io.rollcast.web.Csv;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The stored results of jobs. Each has the id of the job that made it. */
@Service
public class Reports {
  /** A stored result, as a list shows it. */
  public record ReportLink(UUID id, String url, Instant createdAt) {}

  private final EntityManager entities;
  private final JdbcClient sql;

  Reports(EntityManager entities, JdbcClient sql) {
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
    String content = StoredJson.write(report);
    run.succeed(
        () -> {
          entities.persist(new ReportRow(run.id(), kind, content));
          alsoStore.run();
          if (loans != null) {
            store(run.id(), loans);
          }
          return new JobRun.Result(url(kind, run.id()));
        });
  }

  /** Ends a job with a report that is read under another kind's route. */
  public void publishAt(JobRun run, String kind, Object report, JobRun.Result result) {
    ReportRow row = new ReportRow(run.id(), kind, StoredJson.write(report));
    run.succeed(
        () -> {
          entities.persist(row);
          return result;
        });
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
      response.setContentType(Csv.TYPE.toString());
      response.setHeader(
          HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + kind + "-" + id + ".csv\"");
      csv.transferTo(response.getOutputStream());
    }
  }

  /** A report's table of loans as CSV, read a piece at a time. */
  public InputStream openLoans(String kind, UUID id) throws IOException {
    row(kind, id);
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
    return StoredJson.read(row(kind, id).content, type);
  }

  /** The newest report of a kind that names both of two others. */
  public <T> Optional<T> newestNaming(String kind, UUID one, UUID other, Class<T> type) {
    return sql.sql(
            "select content::text from report where kind = ? and strpos(content::text, ?) > 0"
                + " and strpos(content::text, ?) > 0 order by created_at desc limit 1")
        .params(kind, StoredJson.write(one), StoredJson.write(other))
        .query(String.class)
        .optional()
        .map(content -> StoredJson.read(content, type));
  }

  /** Deletes a report with its table of loans, in the caller's transaction. */
  public void delete(String kind, UUID id) {
    if (sql.sql("delete from report where kind = ? and id = ?").params(kind, id).update() == 0) {
      throw unknown(kind, id);
    }
  }

  private static Refusal unknown(String kind, UUID id) {
    return HttpRefusal.notFound(
        kind,
        "There is no " + kind + " " + id + ". Follow the resultUrl of a job that has succeeded.");
  }

  private ReportRow row(String kind, UUID id) {
    ReportRow row = entities.find(ReportRow.class, id);
    if (row == null || !row.kind.equals(kind)) {
      throw unknown(kind, id);
    }
    return row;
  }

  /** Newest first. */
  @Transactional(readOnly = true)
  public Paged<ReportLink> list(String kind, Paging paging) {
    List<ReportLink> links =
        entities
            .createQuery(
                "select id, createdAt from Report where kind = :kind order by createdAt desc, id",
                Object[].class)
            .setParameter("kind", kind)
            .setFirstResult((int) Math.min(Integer.MAX_VALUE, (long) paging.page() * paging.size()))
            .setMaxResults(paging.size())
            .getResultList()
            .stream()
            .map(row -> new ReportLink((UUID) row[0], url(kind, (UUID) row[0]), (Instant) row[1]))
            .toList();
    long total =
        entities
            .createQuery("select count(*) from Report where kind = :kind", Long.class)
            .setParameter("kind", kind)
            .getSingleResult();
    return new Paged<>(links, paging.page(), paging.size(), total);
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
