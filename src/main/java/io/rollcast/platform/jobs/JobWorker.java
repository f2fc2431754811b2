package io.rollcast.platform.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.Failures;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.Settings;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.web.problem.Problem;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;

/** Runs the jobs that db-scheduler hands to this instance. */
@Configuration(proxyBeanMethods = false)
class JobWorker {
  static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

  private static final Logger LOG = LoggerFactory.getLogger(JobWorker.class);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final long RECORD_AGAIN_MILLIS = 250;

  /** A fetch of loans, and the blocks that are on their way through the engine's threads. */
  private static final long WORKING_BYTES = 24 * Memory.MB;

  private static final long BYTES_A_THREAD = 4 * Memory.MB;

  /** An order's loans as records and as histories, and again in the result that quotes them. */
  private static final long BYTES_AN_ORDER_BYTE = 8;

  private final Map<String, JobKind<?, ?>> kinds = new HashMap<>();
  private final Set<JobRun> running = ConcurrentHashMap.newKeySet();
  private final JobLedger ledger;
  private final MemoryBudget budget;
  private final Scratch scratch;
  private final long workingBytes;
  private volatile boolean closing;

  JobWorker(
      List<JobKind<?, ?>> kinds,
      JobLedger ledger,
      MemoryBudget budget,
      Scratch scratch,
      Settings settings) {
    kinds.forEach(kind -> this.kinds.put(kind.kind(), kind));
    this.ledger = ledger;
    this.budget = budget;
    this.scratch = scratch;
    workingBytes = WORKING_BYTES + BYTES_A_THREAD * settings.engineThreads();
  }

  @Bean
  Task<Void> jobTask() {
    return Tasks.custom(TASK)
        .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
        .onDeadExecutionRevive()
        .execute(
            (instance, context) ->
                attempt(UUID.fromString(instance.getId()))
                    ? new CompletionHandler.OnCompleteRemove<>()
                    : (complete, operations) ->
                        operations.reschedule(complete, Instant.now().plusMillis(200)));
  }

  @Scheduled(fixedDelay = 250)
  void checkIn() {
    try {
      running.forEach(JobRun::checkIn);
    } catch (DataAccessException e) {
      LOG.debug("Progress was not saved", e);
    }
  }

  @EventListener(ContextClosedEvent.class)
  void handBack() {
    closing = true;
    running.forEach(JobRun::stop);
  }

  /** Returns false if the job should be offered again. */
  private boolean attempt(UUID id) {
    if (closing) {
      return false;
    }
    JobRow job = start(id).orElse(null);
    if (job == null || job.status != JobStatus.RUNNING) {
      return job == null || job.status.hasEnded();
    }
    JobRun run = new JobRun(id, job.attempt, ledger, scratch);
    running.add(run);
    WorkContext work = WorkContext.ofJob(job.submittedBy, job.requestId);
    MDC.put("jobId", id.toString());
    LOG.info("The {} job {} starts, attempt {}", job.kind, id, job.attempt);
    try {
      run(Objects.requireNonNull(kinds.get(job.kind), job.kind), job, run);
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {

      return settle(id, job.attempt, e);
    } finally {
      running.remove(run);
      work.close();
    }
  }

  private Optional<JobRow> start(UUID id) {
    AtomicInteger attempt = new AtomicInteger();
    try {
      return ledger.start(id, attempt::set);
    } catch (RuntimeException e) {
      if (attempt.get() > 0 && Failures.isDatabaseOutage(e)) {
        record(() -> ledger.requeueAfterOutage(id, attempt.get()));
      }
      throw e;
    }
  }

  private <W> void run(JobKind<?, W> kind, JobRow job, JobRun run) throws IOException {
    long order = BYTES_AN_ORDER_BYTE * ledger.workBytes(job.id);
    try (JobShare share =
        new JobShare(budget, workingBytes, Math.max(order, job.memoryBytes), run)) {
      try {
        Memory.need(order);
        kind.run(ledger.work(job.id, kind.workType()), run);
      } catch (RuntimeException | OutOfMemoryError e) {
        if (Failures.cause(e, OutOfMemoryError.class) != null && !share.isAlone()) {
          LOG.warn("The heap ran out, so job {} will run alone", job.id);
          throw new JobShare.Outgrown(Long.MAX_VALUE);
        }
        throw e;
      }
    }
  }

  /** Records how a run failed. Returns false if the job should be offered again. */
  private boolean settle(UUID id, int attempt, Throwable failure) {
    JobShare.Outgrown outgrown = Failures.cause(failure, JobShare.Outgrown.class);
    if (outgrown != null) {
      record(() -> ledger.requeueForMemory(id, attempt, outgrown.bytes));
    } else if (closing || Failures.cause(failure, JobRun.Stopped.class) != null) {
      record(() -> ledger.requeue(id, attempt));
    } else if (Failures.isDatabaseOutage(failure)) {
      record(() -> ledger.requeueAfterOutage(id, attempt));
    } else {
      Problem problem = problem(id, failure);
      record(() -> ledger.fail(id, attempt, problem));
      return true;
    }
    return false;
  }

  /**
   * Outlasts an outage, a full disk and a full pool. A job that was left as running would count as
   * its worker's death.
   */
  private void record(Runnable change) {
    while (true) {
      try {
        change.run();
        return;
      } catch (RuntimeException e) {
        boolean passing =
            Failures.isDatabaseOutage(e) || Failures.isFullDatabase(e) || Failures.isBusyPool(e);
        if (closing || !passing || !pause()) {
          throw e;
        }
      }
    }
  }

  private static boolean pause() {
    try {
      Thread.sleep(RECORD_AGAIN_MILLIS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static Problem problem(UUID id, Throwable failure) {
    Refusal refusal = Failures.refusal(failure);
    if (refusal != null) {
      return Problem.of(refusal);
    }
    if (Failures.cause(failure, OutOfMemoryError.class) != null) {
      return Problem.of(
          new Refusal(
              MemoryBudget.TOO_LARGE,
              "The job ran out of memory. Raise the heap with -Xmx, or ask for less."));
    }
    LOG.error("Job {} failed", id, Faults.withoutMessages(failure));
    return Problem.internal();
  }
}
