package io.rollcast.modelling.cluster.spark;

import io.rollcast.modelling.cluster.Cluster;
import io.rollcast.modelling.cluster.SparkSettings;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.JobRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext$;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * This process as Spark's driver. Jobs share one application, which starts with the first of them,
 * so the service starts and scores whatever the state of the cluster.
 */
@Component
@ConditionalOnClass(
    name = "org.apache.spark.SparkContext") // a plain build may find this class left over
final class SparkCluster implements Cluster, DisposableBean {
  private final SparkSettings settings;
  private final ConfigurableEnvironment environment;
  private final Scratch scratch;

  /** A JVM may have one application, so starts and stops take turns. Either may take a minute. */
  private final ExecutorService turns =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "spark-driver");
            thread.setDaemon(true);
            return thread;
          });

  private @Nullable CompletableFuture<JavaSparkContext> application;
  private @Nullable List<Path> jars;
  private int sessions;
  private long lastUsed;

  /** A master that has restarted has forgotten the application, which never registers again. */
  private volatile boolean abandoned;

  SparkCluster(SparkSettings settings, ConfigurableEnvironment environment, Scratch scratch) {
    if (!settings.master().isEmpty()) {
      SparkOptions.check(environment);
    }
    this.settings = settings;
    this.environment = environment;
    this.scratch = scratch;
  }

  @Override
  public Session open(JobRun run) {
    Patience patience = new Patience(run, settings, () -> abandoned = true);
    CompletableFuture<JavaSparkContext> starting = acquire();
    JobSession session = null;
    try {
      while (!starting.isDone()) {
        patience.pause();
      }
      session = new JobSession(started(starting, patience), patience, this::release);
      session.begin(run.id());
      return session;
    } catch (RuntimeException e) {
      if (session != null) {
        session.close();
      } else {
        release();
      }
      throw e;
    }
  }

  private static JavaSparkContext started(
      CompletableFuture<JavaSparkContext> starting, Patience patience) {
    try {
      return starting.join();
    } catch (CompletionException e) {
      Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
      throw patience.unavailable("could not be joined. Spark said: " + Patience.firstLine(cause));
    }
  }

  private synchronized CompletableFuture<JavaSparkContext> acquire() {
    sessions++;
    if (application != null
        && application.isDone()
        && (application.isCompletedExceptionally() || application.join().sc().isStopped())) {
      application = null;
    }
    if (application == null) {
      application = CompletableFuture.supplyAsync(this::start, turns);
    }
    return application;
  }

  private synchronized void release() {
    sessions--;
    lastUsed = System.nanoTime();
    if (sessions == 0 && abandoned) {
      abandoned = false;
      stop();
    }
  }

  private JavaSparkContext start() {
    SparkConf conf = SparkOptions.of(settings.master(), environment);
    if (!settings.master().startsWith("local")) {
      conf.set(
          "spark.jars",
          Stream.concat(
                  jars().stream().map(jar -> jar.toUri().toString()),
                  Stream.of(conf.get("spark.jars", "")).filter(given -> !given.isEmpty()))
              .collect(Collectors.joining(",")));
    }
    awaitEndOfLast();
    return new JavaSparkContext(conf);
  }

  /** One that the master has removed stops on a thread of its own. */
  private static void awaitEndOfLast() {
    for (int poll = 0; poll < 300 && SparkContext$.MODULE$.getActive().isDefined(); poll++) {
      Patience.sleep();
    }
  }

  /** They last as long as the process, and its scratch directory is cleared at the next start. */
  private List<Path> jars() {
    if (jars == null) {
      try {
        jars = ExecutorJars.write(scratch.open().path());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return jars;
  }

  @Scheduled(fixedDelay = 1000)
  synchronized void stopIfIdle() {
    if (sessions == 0 && System.nanoTime() - lastUsed > settings.idleTimeout().toNanos()) {
      stop();
    }
  }

  private synchronized void stop() {
    CompletableFuture<JavaSparkContext> last = application;
    application = null;
    if (last != null) {
      turns.execute(
          () -> {
            if (!last.isCompletedExceptionally()) {
              last.join().stop();
            }
          });
    }
  }

  @Override
  public void destroy() throws InterruptedException {
    stop();
    turns.shutdown();
    turns.awaitTermination(5, TimeUnit.SECONDS);
  }
}
