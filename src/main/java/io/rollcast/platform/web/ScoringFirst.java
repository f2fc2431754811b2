package io.rollcast.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Has jobs give way to {@code /score}, since Linux ignores Java's thread priorities. A job's task
 * is followed by a rest, in proportion to how busy scoring kept the processors meanwhile.
 */
@Component
public class ScoringFirst extends OncePerRequestFilter {
  /** For each unit of work, when scoring wants every processor. Jobs then keep an eighth. */
  private static final int MOST_REST = 7;

  private static final long LONGEST_REST_NANOS = 200_000_000;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** The time that calls have taken, in all. */
  private final LongAdder scoringNanos = new LongAdder();

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return !request.getServletPath().equals("/score");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    long start = System.nanoTime();
    try {
      chain.doFilter(request, response);
    } finally {
      scoringNanos.add(System.nanoTime() - start);
    }
  }

  /** Tasks that a call hands over have threads of their own, so they never wait for a job's. */
  public Executor executor(Executor forJobs, Executor forCalls) {
    return task -> {
      if (RequestContextHolder.getRequestAttributes() == null) {
        forJobs.execute(() -> runAndRest(task));
      } else {
        forCalls.execute(task);
      }
    };
  }

  private void runAndRest(Runnable task) {
    long scored = scoringNanos.sum();
    long start = System.nanoTime();
    long used = THREADS.getCurrentThreadCpuTime();
    task.run();
    long rest =
        rest(
            THREADS.getCurrentThreadCpuTime() - used,
            System.nanoTime() - start,
            scoringNanos.sum() - scored,
            PROCESSORS);
    LockSupport.parkNanos(rest);
  }

  /** All in nanoseconds: a task's processor time, its elapsed time, and calls' time meanwhile. */
  static long rest(long used, long elapsed, long scoring, int processors) {
    double busy = Math.min(1, (double) scoring / ((double) Math.max(1, elapsed) * processors / 2));
    return Math.min(LONGEST_REST_NANOS, (long) (MOST_REST * busy * (double) used));
  }
}
