package io.rollcast.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Failures;
import io.rollcast.platform.StoredJson;
import io.rollcast.web.problem.Problem;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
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

  private final Map<String, JobKind<?, ?>> kinds = new HashMap<>();
  private final Set<JobRun> running = ConcurrentHashMap.newKeySet();
  private final JobLedger ledger;
  private volatile boolean closing;

  JobWorker(List<JobKind<?, ?>> kinds, JobLedger ledger) {
    kinds.forEach(kind -> this.kinds.put(kind.kind(), kind));
    this.ledger = ledger;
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
    JobRow job = ledger.start(id).orElse(null);
    if (job == null || job.status != JobStatus.RUNNING) {
      return job == null || job.status.hasEnded();
    }
    JobRun run = new JobRun(id, job.attempt, ledger);
    running.add(run);
    Caller.set(job.submittedBy, job.requestId);
    MDC.put("jobId", id.toString());
    LOG.info("The {} job {} starts, attempt {}", job.kind, id, job.attempt);
    try {
      run(Objects.requireNonNull(kinds.get(job.kind), job.kind), job.work, run);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (Failures.cause(e, JobRun.Stopped.class) != null || Failures.isDatabaseOutage(e)) {
        ledger.requeue(id, job.attempt);
        return false;
      }
      ledger.fail(id, job.attempt, problem(id, e));
    } finally {
      running.remove(run);
      Caller.clear();
    }
    return true;
  }

  private static <W> void run(JobKind<?, W> kind, String work, JobRun run) throws IOException {
    kind.run(StoredJson.read(work, kind.workType()), run);
  }

  private static Problem problem(UUID id, Throwable failure) {
    Refusal refusal = Failures.refusal(failure);
    if (refusal != null) {
      return Problem.of(refusal);
    }
    if (Failures.cause(failure, OutOfMemoryError.class) != null) {
      return Problem.of(
          new Refusal(
              "too-large-for-memory",
              "The job ran out of memory. Raise the heap with -Xmx, or ask for less."));
    }
    LOG.error("Job {} failed", id, Failures.withoutMessages(failure));
    return Problem.internal();
  }
}
