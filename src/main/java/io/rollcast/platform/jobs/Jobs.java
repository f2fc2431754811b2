package io.rollcast.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.platform.CallShare;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.RequestThreads;
import io.rollcast.platform.web.Waiting;
import io.rollcast.platform.web.problem.JobProblem;
import io.rollcast.platform.web.problem.Problem;
import jakarta.persistence.EntityManager;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Page;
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

  /** Time for other calls to end, which may be all that a job is waiting for. */
  private static final int MOST_LOOKS_IN_THE_WAY = 10;

  private static final Pattern QUOTED = Pattern.compile("\"(.+)\"");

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
  private final Semaphore waiters;
  private volatile boolean closing;

  Jobs(
      JobRows rows,
      JobLedger ledger,
      Scheduler scheduler,
      TransactionTemplate transaction,
      EntityManager entities,
      Locks locks,
      Limits limits,
      RequestThreads threads,
      ApplicationEventPublisher events) {
    waiters = new Semaphore(threads.forWaiting());
    this.events = events;
    this.rows = rows;
    this.ledger = ledger;
    this.scheduler = scheduler;
    this.transaction = transaction;
    this.entities = entities;
    this.locks = locks;
    this.limits = limits;
  }

  /** The id of the job that an Idempotency-Key starts while access control is off. */
  public static UUID idFor(String idempotencyKey) {
    return UUID.nameUUIDFromBytes(idempotencyKey.getBytes(StandardCharsets.UTF_8));
  }

  /** Queues a job, and answers as the caller asked; see {@link #answer}. */
  public <R> ResponseEntity<Job> answer(JobKind<R, ?> kind, R request, Waiting waiting) {
    return answer(submit(kind, request, waiting.idempotencyKey()), waiting);
  }

  /** Queues a job, unless this is a retry. */
  public <R> Job submit(JobKind<R, ?> kind, R request, @Nullable String idempotencyKey) {
    UUID id = idempotencyKey == null ? UUID.randomUUID() : callersId(idempotencyKey);
    String lane = kind.lane(request);
    String fingerprint =
        StoredJson.fingerprint(Arrays.asList(kind.kind(), lane, kind.identity(request)));
    long deadline = System.nanoTime() + limits.databaseWait().toNanos();
    // A retry holds no connection while the first call's files are still being stored.
    do {
      Optional<Job> job =
          transaction.execute(
              status ->
                  locks.holdIfFree("job " + id)
                      ? Optional.of(
                          earlier(id, fingerprint)
                              .orElseGet(() -> add(id, kind, request, lane, fingerprint)))
                      : Optional.<Job>empty());
      if (job.isPresent()) {
        scheduler.triggerCheckForDueExecutions();
        return job.get();
      }
    } while (deadline - System.nanoTime() > 0 && pause());
    throw HttpRefusal.busy("An earlier call with this Idempotency-Key is still being stored.");
  }

  /** Each credential has keys of its own, and "k", the form of the IETF's draft, is k. */
  private UUID callersId(String given) {
    Matcher quoted = QUOTED.matcher(given);
    String key = quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : given;
    String credential = Caller.credential();
    UUID id = idFor(credential == null ? key : credential + "\n" + key);
    // Release 0.1.0 took a key as it was sent, from anyone.
    UUID released = idFor(given);
    return !released.equals(id) && rows.existsByIdAndSubmittedBy(released, Caller.name())
        ? released
        : id;
  }

  private Optional<Job> earlier(UUID id, String fingerprint) {
    Optional<JobRow> earlier = rows.findById(id);
    if (earlier.isPresent() && !earlier.get().fingerprint.equals(fingerprint)) {
      throw HttpRefusal.conflict(
          "idempotency-key-reused",
          "This Idempotency-Key was used for a different request. Use a new key for each new"
              + " request.");
    }
    if (earlier.isEmpty() && hasReport(id)) {
      throw HttpRefusal.conflict(
          "idempotency-key-reused",
          "This Idempotency-Key belongs to an old job, whose result is still stored. Use a new"
              + " key.");
    }
    earlier.ifPresent(row -> Reach.use(row.sources()));
    return earlier.map(JobRow::view);
  }

  private <R> Job add(
      UUID id, JobKind<R, ?> kind, R request, @Nullable String lane, String fingerprint) {
    if (rows.countByStatus(JobStatus.QUEUED) >= limits.queuedJobs()) {
      throw new HttpRefusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "queue-full",
          Words.count(limits.queuedJobs(), "job")
              + " are waiting, which is the limit (rollcast.limits.queued-jobs). Try again when"
              + " some have run.");
    }
    Reach.Planned<Object> planned = Reach.plan(() -> kind.plan(id, request));
    Object work = planned.work();
    events.publishEvent(new Accepted(id, work));
    JobRow row =
        new JobRow(id, kind.kind(), lane, fingerprint, StoredJson.write(work), planned.sources());
    entities.persist(row);
    scheduler.scheduleIfNotExists(
        JobWorker.TASK.instance(id.toString()).scheduledTo(Instant.now()));
    return row.view();
  }

  private boolean hasReport(UUID id) {
    return !entities
        .createQuery("select r.id from Report r where r.id = ?1", UUID.class)
        .setParameter(1, id)
        .getResultList()
        .isEmpty();
  }

  /**
   * 200 if the caller waited and the job has ended; otherwise 202. If it must succeed, 200 or a
   * problem.
   */
  public ResponseEntity<Job> answer(Job job, Waiting waiting) {
    Job latest = job;
    if (waiting.seconds() > 0 && waiters.tryAcquire()) {
      try {
        latest = await(job, waiting.seconds());
      } finally {
        waiters.release();
      }
    }
    URI location = URI.create("/jobs/" + job.id());
    if (waiting.mustSucceed() && latest.status() != JobStatus.SUCCEEDED) {
      throw new JobProblem(lackOfSuccess(latest, location), location);
    }
    boolean ended = waiting.seconds() != Waiting.NOT_ASKED && latest.status().hasEnded();
    return ResponseEntity.status(ended ? HttpStatus.OK : HttpStatus.ACCEPTED)
        .location(location)
        .body(latest);
  }

  /** A job that goes on is no 408 or 504, since clients repeat those and would start another. */
  private static Problem lackOfSuccess(Job job, URI location) {
    if (job.status() == JobStatus.CANCELLED) {
      return Problem.of(
          HttpStatus.CONFLICT,
          "job-cancelled",
          "The job " + job.id() + " was cancelled, and stored nothing.");
    }
    return job.status() == JobStatus.FAILED
        ? Objects.requireNonNullElseGet(job.error(), Problem::internal)
        : Problem.of(
            HttpStatus.CONFLICT,
            "job-unfinished",
            "The wait ended before the job did. The job goes on, so do not send it again: wait with"
                + " GET "
                + location
                + "?mustSucceed=true, or cancel it.");
  }

  /**
   * The job once it has ended, or as it stands when the time is up. A call stops early if a job
   * needs the memory that its request holds.
   */
  public Job await(Job job, int seconds) {
    CallShare call = CallShare.current();
    if (call != null) {
      call.startWaiting();
    }
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    int looksInTheWay = 0;
    Job latest = job;
    while (!latest.status().hasEnded()
        && deadline - System.nanoTime() > 0
        && looksInTheWay < MOST_LOOKS_IN_THE_WAY
        && pause()) {
      try {
        latest = get(job.id());
      } catch (RuntimeException e) {
        // A 429 would tell the caller that the job was not taken.
        if (!Failures.isBusyPool(e)) {
          throw e;
        }
      }
      looksInTheWay = call != null && call.holdsUpAJob() ? looksInTheWay + 1 : 0;
    }
    return latest;
  }

  /** False if waiting should stop. */
  private boolean pause() {
    if (closing) {
      return false;
    }
    try {
      ledger.awaitChange(POLL_MILLIS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** A call that went on waiting would hold up the shutdown, and then be cut off. */
  @EventListener(ContextClosedEvent.class)
  void stopWaiting() {
    closing = true;
  }

  public boolean exists(UUID id) {
    return rows.existsById(id);
  }

  /** Whether the job is known, or its result is: that is kept when the job is forgotten. */
  public boolean hasRun(UUID id) {
    return exists(id) || hasReport(id);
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

  Paged<Job> list(@Nullable String search, Paging paging) {
    Require.text("search", search, 200);
    String words = search == null ? "" : search.toLowerCase(Locale.ROOT);
    List<@Nullable String> reach = Reach.present().parameters();
    Page<UUID> ids =
        rows.findInReach(reach.get(0), reach.get(1), words, paging.sortedBy(Sort.unsorted()));
    return new Paged<>(
        rows.findAllById(ids).stream()
            .sorted(Comparator.comparingLong(row -> -row.position))
            .map(JobRow::view)
            .toList(),
        paging.page(),
        paging.size(),
        ids.getTotalElements());
  }

  private static Refusal unknown(UUID id) {
    return HttpRefusal.notFound("job", "There is no job " + id + ". GET /jobs lists them.");
  }
}
