package io.rollcast.modelling.cluster.spark;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.modelling.cluster.SparkSettings;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.jobs.JobRun;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.util.ShutdownHookManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/** How long one job waits for a cluster, and what it says when Spark fails it. */
final class Patience {
  static final long POLL_MILLIS = 100;

  private static final Logger LOG = LoggerFactory.getLogger(Patience.class);
  private static final int QUOTED_CHARACTERS = 400;
  private static final int POLLS_AT_SHUTDOWN = 100;

  /**
   * Spark says why it lost a task only in words. It ends an executor whose heap is full with the
   * code 52 (SparkExitCode.OOM), and Kubernetes ends one that is past its limit as OOMKilled.
   */
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile("OutOfMemoryError|OOMKilled|exited with (exit )?code 52\\b");

  private final JobRun run;
  private final SparkSettings settings;
  private final Runnable onGivingUp;
  private long since = System.nanoTime();

  Patience(JobRun run, SparkSettings settings, Runnable onGivingUp) {
    this.onGivingUp = onGivingUp;
    this.run = run;
    this.settings = settings;
  }

  /** The cluster has been seen to work. */
  void renew() {
    run.check();
    since = System.nanoTime();
  }

  /** Throws if the job is no longer wanted, or has waited too long. */
  void check() {
    run.report(0, "Waiting for Spark's executors");
    if (System.nanoTime() - since > settings.executorWait().toNanos()) {
      onGivingUp.run();
      throw unavailable(
          "gave no executor for "
              + Words.count(settings.executorWait().toSeconds(), "second")
              + " (rollcast.spark.executor-wait)");
    }
  }

  void pause() {
    check();
    sleep();
  }

  <T> T attempt(Supplier<T> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      throw failed(e);
    }
  }

  /** What to tell the caller of a failure inside Spark. */
  Refusal failed(Exception failure) {
    // Spark stops by its own shutdown hook. The job is then about to be handed back, not failed.
    for (int poll = 0; poll < POLLS_AT_SHUTDOWN && ShutdownHookManager.inShutdown(); poll++) {
      run.check();
      sleep();
    }
    run.check();
    Refusal refusal = Failures.cause(failure, Refusal.class);
    if (refusal != null) {
      return refusal;
    }
    LOG.warn("Spark failed the job {}", run.id(), Faults.withoutMessages(failure));
    return new HttpRefusal(HttpStatus.BAD_GATEWAY, "spark-failed", explained(failure));
  }

  static String explained(Throwable failure) {
    boolean memory = false;
    for (Throwable each = failure; each != null; each = each.getCause()) {
      memory |= OUT_OF_MEMORY.matcher(each.toString()).find();
    }
    return "Spark could not finish the job, and nothing was stored. It said: "
        + firstLine(failure)
        + (memory
            ? ". An executor ran out of memory: raise spark.executor.memory, or lower"
                + " rollcast.spark.loans-per-partition."
            : ". The executors' logs have the cause.");
  }

  Refusal unavailable(String what) {
    return new HttpRefusal(
        HttpStatus.SERVICE_UNAVAILABLE,
        "spark-unavailable",
        "The Spark master "
            + settings.master()
            + " "
            + what
            + ". Check that it is running with free workers, that they can reach"
            + " spark.driver.host, and that one of them has spark.executor.memory to give. Or leave"
            + " engine out.");
  }

  /** Tasks strip their own messages, so these words are Spark's. */
  static String firstLine(Throwable failure) {
    Throwable own =
        failure instanceof ExecutionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    String line =
        Objects.toString(own.getMessage(), "").lines().findFirst().orElse(own.getClass().getName());
    return "\"" + line.substring(0, Math.min(line.length(), QUOTED_CHARACTERS)) + "\"";
  }

  static void sleep() {
    LockSupport.parkNanos(POLL_MILLIS * 1_000_000);
  }
}
