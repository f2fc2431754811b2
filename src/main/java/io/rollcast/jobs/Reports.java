package io.rollcast.jobs;

import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Paged;
import io.rollcast.platform.Paging;
import io.rollcast.platform.Stored;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The stored results of projections and validations. Each has the id of the job that made it. */
@Service
public class Reports {
  /** A stored result, as a list shows it. */
  public record ReportLink(UUID id, String url, Instant createdAt) {}

  private final EntityManager entities;

  Reports(EntityManager entities) {
    this.entities = entities;
  }

  /** Ends a job with this report as its result. */
  public void publish(JobRun run, String kind, Object report) {
    String content = Stored.write(report);
    run.succeed(
        () -> {
          entities.persist(new ReportRow(run.id(), kind, content));
          return new JobRun.Result(url(kind, run.id()));
        });
  }

  public <T> T read(String kind, UUID id, Class<T> type) {
    ReportRow row = entities.find(ReportRow.class, id);
    if (row == null || !row.kind.equals(kind)) {
      throw HttpRefusal.notFound(
          kind,
          "There is no " + kind + " " + id + ". Follow the resultUrl of a job that has succeeded.");
    }
    return Stored.read(row.content, type);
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

  private static String url(String kind, UUID id) {
    return "/" + kind + "s/" + id;
  }
}
