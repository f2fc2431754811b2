package io.rollcast.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import io.rollcast.database.Locks;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import io.rollcast.web.Waiting;
import jakarta.persistence.EntityManager;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes work in, and answers for it. */
@Service
public class Jobs {
  /** How often a waiting call looks for an ending on another instance. */
  private static final long POLL_MILLIS = 200;

  /** Published in the transaction that creates a job. A listener that throws refuses the job. */
  public record Accepted(UUID id, Object work) {}

  /** Published in the transaction that ends a job. */
  public record Ended(Job job) {}

  private final JobRows rows;
  private final JobLedger ledger;
  private final Scheduler scheduler;
  private final TransactionTemplate transaction;
  private final EntityManager entities;
  private final Locks locks;
  private final Limits limits;
  private final ApplicationEventPublisher events;
  private volatile boolean closing;

  Jobs(
      JobRows rows,
      JobLedger ledger,
      Scheduler scheduler,
      TransactionTemplate transaction,
      EntityManager entities,
      Locks locks,
      Limits limits,
      ApplicationEventPublisher events) {
    this.events = events;
    this.rows = rows;
    this.ledger = ledger;
    this.scheduler = scheduler;
    this.transaction = transaction;
    this.entities = entities;
    this.locks = locks;
    this.limits = limits;
  }

  /** The id of the job that an Idempotency-Key starts. */
  public static UUID idFor(String idempotencyKey) {
    return UUID.nameUUIDFromBytes(idempotencyKey.getBytes(StandardCharsets.UTF_8));
  }

  /** Queues a job, and answers as the caller asked; see {@link #answer}. */
  public <R> ResponseEntity<Job> answer(JobKind<R, ?> kind, R request, Waiting waiting) {
    return answer(submit(kind, request, waiting.idempotencyKey()), waiting);
  }

  /** Queues a job, unless this is a retry. */
  public <R> Job submit(JobKind<R, ?> kind, R request, @Nullable String idempotencyKey) {
    UUID id = idempotencyKey == null ? UUID.randomUUID() : idFor(idempotencyKey);
    String lane = kind.lane(request);
    String fingerprint =
        StoredJson.fingerprint(Arrays.asList(kind.kind(), lane, kind.identity(request)));
    Job job =
        transaction.execute(
            status -> {
              locks.hold("job " + id);
              Optional<JobRow> earlier = rows.findById(id);
              if (earlier.isPresent()) {
                if (!earlier.get().fingerprint.equals(fingerprint)) {
                  throw HttpRefusal.conflict(
                      "idempotency-key-reused",
                      "This Idempotency-Key was used for a different request. Use a new key for"
                          + " each new request.");
                }
                Reach.use(earlier.get().sources());
                return earlier.get().view();
              }
              if (hasReport(id)) {
                throw HttpRefusal.conflict(
                    "idempotency-key-reused",
                    "This Idempotency-Key belongs to an old job, whose result is still stored. Use"
                        + " a new key.");
              }
              if (rows.countByStatus(JobStatus.QUEUED) >= limits.queuedJobs()) {
                throw new HttpRefusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "queue-full",
                    Words.count(limits.queuedJobs(), "job")
                        + " are waiting, which is the limit (rollcast.limits.queued-jobs). Try"
                        + " again when some have run.");
              }
              Reach.Planned<Object> planned = Reach.plan(() -> kind.plan(id, request));
              Object work = planned.work();
              events.publishEvent(new Accepted(id, work));
              JobRow row =
                  new JobRow(
                      id,
                      kind.kind(),
                      lane,
                      fingerprint,
                      StoredJson.write(work),
                      planned.sources());
              entities.persist(row);
              scheduler.scheduleIfNotExists(
                  JobWorker.TASK.instance(id.toString()).scheduledTo(Instant.now()));
              return row.view();
            });
    scheduler.triggerCheckForDueExecutions();
    return job;
  }

  private boolean hasReport(UUID id) {
    return !entities
        .createQuery("select r.id from Report r where r.id = ?1", UUID.class)
        .setParameter(1, id)
        .getResultList()
        .isEmpty();
  }

  /** 200 if the caller waited and the job has ended; otherwise 202. */
  public ResponseEntity<Job> answer(Job job, Waiting waiting) {
    Job latest = await(job, waiting.seconds());
    boolean ended = waiting.seconds() != Waiting.NOT_ASKED && latest.status().hasEnded();
    return ResponseEntity.status(ended ? HttpStatus.OK : HttpStatus.ACCEPTED)
        .location(URI.create("/jobs/" + job.id()))
        .body(latest);
  }

  /** The job once it has ended, or as it stands when the time is up. */
  public Job await(Job job, int seconds) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    Job latest = job;
    try {
      while (!latest.status().hasEnded() && deadline - System.nanoTime() > 0 && !closing) {
        ledger.awaitChange(POLL_MILLIS);
        latest = get(job.id());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return latest;
  }

  /** A call that went on waiting would hold up the shutdown, and then be cut off. */
  @EventListener(ContextClosedEvent.class)
  void stopWaiting() {
    closing = true;
  }

  public boolean exists(UUID id) {
    return rows.existsById(id);
  }

  Job get(UUID id) {
    JobRow row = rows.findById(id).orElseThrow(() -> unknown(id));
    Reach.use(row.sources());
    return row.view();
  }

  Job cancel(UUID id) {
    get(id); // refuses one outside the caller's reach
    return ledger.cancel(id).orElseThrow(() -> unknown(id)).view();
  }

  Paged<Job> list(Paging paging) {
    List<@Nullable String> reach = Reach.present().parameters();
    return paging.of(
        rows.findInReach(reach.get(0), reach.get(1), paging.sortedBy(Sort.unsorted()))
            .map(JobRow::view));
  }

  private static Refusal unknown(UUID id) {
    return HttpRefusal.notFound("job", "There is no job " + id + ". GET /jobs lists them.");
  }
}
