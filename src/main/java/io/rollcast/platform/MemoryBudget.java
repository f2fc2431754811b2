package io.rollcast.platform;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.rollcast.engine.Refusal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * Shares the heap among calls, jobs and caches, which each say what they need before they allocate
 * it. A job waits its turn for as long as it takes, a call waits briefly and is then refused, and a
 * cache holds only what nobody else wants.
 */
@Component
public class MemoryBudget implements MeterBinder {

  /** The code of work that would not fit even alone. */
  public static final String TOO_LARGE = "too-large-for-memory";

  /** What the idle service holds. */
  private static final long IDLE_BYTES = 64L << 20;

  /** A call that asks for less than this part of the budget does not queue behind larger ones. */
  private static final int MODEST = 64;

  private static final long LOOK_MILLIS = 100;

  /** In place of a shortfall, which no cache could then make up. */
  private static final long NOT_ITS_TURN = -1;

  /** A cache that gives spare bytes back. */
  @FunctionalInterface
  public interface Reclaimable {

    /**
     * Drops about this many bytes, or as many as it can, and calls {@link #releaseSpare} for them.
     * It is called on any thread with no lock of the budget's held, and again for as long as
     * someone is short, so it must not wait for entries that are in use.
     */
    void reclaim(long bytes);
  }

  private final long capacity;
  private final Duration patience;
  private final List<Reclaimable> caches = new CopyOnWriteArrayList<>();

  private final Object lock = new Object();
  private final NavigableSet<CallLease> waitingCalls =
      new TreeSet<>(Comparator.comparingLong(lease -> lease.ticket));
  private final Deque<JobLease> waitingJobs = new ArrayDeque<>();
  private final Deque<JobLease> runningJobs = new ArrayDeque<>();
  private long calls;
  private long jobs;
  private long spare;
  private long tickets;

  /** Counts releases, so that a waiter misses none while it is out of the lock. */
  private long changes;

  /** The quarter that is left out is for small calls, loaded models and the garbage collector. */
  @Autowired
  MemoryBudget(Limits limits) {
    this(Math.max(heap() / 8, (heap() - IDLE_BYTES) / 4 * 3), limits.memoryWait());
  }

  /** A budget of so many bytes, for which a call waits no longer than {@code patience}. */
  public MemoryBudget(long capacity, Duration patience) {
    this.capacity = capacity;
    this.patience = patience;
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory();
  }

  /** In bytes. */
  public long capacity() {
    return capacity;
  }

  /** The most that jobs hold together, so that calls always have some. */
  public long jobCapacity() {
    return capacity - capacity / 8;
  }

  /** The most that large calls hold together, so that modest ones always have some. */
  public long callCapacity() {
    return capacity - capacity / MODEST;
  }

  public void register(Reclaimable cache) {
    caches.add(cache);
  }

  /** Takes bytes for a cache, if they are free and no call waits. It never waits or reclaims. */
  public boolean tryHoldSpare(long bytes) {
    synchronized (lock) {
      if (!waitingCalls.isEmpty() || bytes > free()) {
        return false;
      }
      spare += bytes;
      return true;
    }
  }

  public void releaseSpare(long bytes) {
    synchronized (lock) {
      spare -= bytes;
      changed();
    }
  }

  /** A lease that holds nothing until it grows. */
  public CallLease forCall() {
    return new CallLease();
  }

  /**
   * Waits, behind the jobs that asked before, until the bytes are free. More than {@link
   * #jobCapacity} is taken as all of that.
   *
   * @param whileWaiting is run several times a second, and throws to give up
   */
  public JobLease forJob(long bytes, Runnable whileWaiting) {
    JobLease lease = new JobLease(Math.min(bytes, jobCapacity()));
    synchronized (lock) {
      waitingJobs.add(lease);
    }
    boolean granted = false;
    try {
      await(lease::shortfall, whileWaiting);
      granted = true;
      return lease;
    } finally {
      if (!granted) {
        lease.close();
      }
    }
  }

  /** The refusal of work that needs more than it could ever be given. */
  public static Refusal tooLarge(String what, long bytes, long most) {
    return new Refusal(
        TOO_LARGE,
        String.format(
            Locale.ROOT,
            "%s needs about %,d MB of memory, and may take %,d MB. Ask for less at a time, or raise"
                + " the heap with -Xmx.",
            what,
            (bytes >> 20) + 1,
            most >> 20));
  }

  /** One job's bytes. For one thread. */
  public final class JobLease implements AutoCloseable {

    private long bytes;
    private long wanted;

    private JobLease(long wanted) {
      this.wanted = wanted;
    }

    public long bytes() {
      return bytes;
    }

    /**
     * Makes the lease hold this much in all, or {@link #jobCapacity}. Only the oldest job waits for
     * others to end, so that no two wait for each other.
     *
     * @return false if this job must instead give back all that it holds, and ask again
     */
    public boolean growTo(long total, Runnable whileWaiting) {
      synchronized (lock) {
        wanted = Math.max(bytes, Math.min(total, jobCapacity()));
        if (!count()) {
          if (!equals(runningJobs.peek())) {
            return false;
          }
          waitingJobs.addFirst(this);
        }
      }
      await(this::shortfall, whileWaiting);
      return true;
    }

    private long shortfall() {
      if (waitingJobs.contains(this)) {
        if (!equals(waitingJobs.peek()) || !count()) {
          return NOT_ITS_TURN;
        }
        waitingJobs.remove();
      }
      return Math.max(0, -free());
    }

    /** Counted before the calls under way have made room, so that later calls cannot starve it. */
    private boolean count() {
      if (jobs - bytes + wanted > jobCapacity()) {
        return false;
      }
      if (!runningJobs.contains(this)) {
        runningJobs.add(this);
      }
      jobs += wanted - bytes;
      bytes = wanted;
      changed();
      return true;
    }

    @Override
    public void close() {
      synchronized (lock) {
        waitingJobs.remove(this);
        runningJobs.remove(this);
        jobs -= bytes;
        bytes = 0;
        changed();
      }
    }
  }

  /** One call's bytes, which grow as it learns what it was asked. For one thread. */
  public final class CallLease implements AutoCloseable {

    private long ticket;
    private long bytes;
    private long wanted;

    /** A body grows in many steps, and the call has one patience for them all. */
    private long waitedNanos;

    private CallLease() {}

    /** Waits until the lease holds this much in all, or refuses with 429. */
    public void growTo(long total) {
      if (total <= bytes) {
        return;
      }
      if (total > callCapacity()) {
        throw tooLarge("This call", total, callCapacity());
      }
      long start = System.nanoTime();
      synchronized (lock) {
        ticket = ticket == 0 ? ++tickets : ticket;
        wanted = total;
        waitingCalls.add(this);
        changed();
      }
      try {
        await(
            this::shortfall,
            () -> {
              if (waitedNanos + System.nanoTime() - start >= patience.toNanos()) {
                throw busy();
              }
            });
      } finally {
        waitedNanos += System.nanoTime() - start;
        synchronized (lock) {
          waitingCalls.remove(this);
          changed();
        }
      }
    }

    private long shortfall() {
      CallLease first = firstInLine();
      long missing = room() - bytes - free();
      boolean mayGo = equals(first) || isModest();
      if (mayGo && missing <= 0) {
        calls += wanted - bytes;
        bytes = wanted;
        waitingCalls.remove(this);
        return 0;
      }
      // A job may be waiting for what this call holds, and this call for the job.
      boolean stuck = holdsUpAJob() && room() > capacity - jobs;
      if (stuck || (first != null && equals(inTheWayOf(first)))) {
        waitingCalls.remove(this);
        throw busy();
      }
      return mayGo ? missing : NOT_ITS_TURN;
    }

    private boolean isModest() {
      return wanted <= capacity / MODEST;
    }

    /** What must be there for it: what it wants, and what it leaves for modest calls. */
    private long room() {
      return wanted + (isModest() ? 0 : capacity / MODEST);
    }

    /** Whether a job has been promised bytes that this call holds. */
    public boolean holdsUpAJob() {
      synchronized (lock) {
        return bytes > 0 && calls + jobs > capacity;
      }
    }

    public void shrinkTo(long total) {
      if (total < bytes) {
        synchronized (lock) {
          calls -= bytes - total;
          bytes = total;
          changed();
        }
      }
    }

    @Override
    public void close() {
      shrinkTo(0);
    }
  }

  /** The oldest call that could go once other calls end. One that waits for a job holds up none. */
  private @Nullable CallLease firstInLine() {
    for (CallLease lease : waitingCalls) {
      if (lease.room() <= capacity - jobs) {
        return lease;
      }
    }
    return null;
  }

  /** Calls that hold some and wait for more may wait for each other. The newest then gives way. */
  private @Nullable CallLease inTheWayOf(CallLease first) {
    long held = 0;
    CallLease newest = null;
    for (CallLease lease : waitingCalls) {
      if (!lease.equals(first) && lease.bytes > 0) {
        held += lease.bytes;
        newest = lease;
      }
    }
    return first.room() + held + jobs > capacity ? newest : null;
  }

  /** Tries under the lock until nothing is short, asking the caches before each wait. */
  private void await(LongSupplier attempt, Runnable beforeWaiting) {
    while (true) {
      long missing;
      long seen;
      long cached;
      synchronized (lock) {
        missing = attempt.getAsLong();
        seen = changes;
        cached = spare;
      }
      if (missing == 0) {
        return;
      }
      if (missing == NOT_ITS_TURN || !reclaim(missing, cached)) {
        beforeWaiting.run();
        pause(seen);
      }
    }
  }

  /** Whether the caches, which held {@code cached}, gave anything back. */
  private boolean reclaim(long missing, long cached) {
    long freed = 0;
    for (Reclaimable cache : caches) {
      if (freed < Math.min(missing, cached)) {
        cache.reclaim(missing - freed);
        freed = cached - read(() -> spare);
      }
    }
    return freed > 0;
  }

  @SuppressWarnings("WaitNotInLoop") // the caller loops
  private void pause(long seen) {
    synchronized (lock) {
      try {
        if (changes == seen) {
          lock.wait(LOOK_MILLIS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw busy();
      }
    }
  }

  private long free() {
    return capacity - calls - jobs - spare;
  }

  private void changed() {
    changes++;
    lock.notifyAll();
  }

  private static Refusal busy() {
    return HttpRefusal.busy("Other calls and jobs hold the memory that this one needs.");
  }

  /** The calls and jobs that wait. */
  public long waiting() {
    return read(() -> waitingCalls.size() + waitingJobs.size());
  }

  private long read(LongSupplier figure) {
    synchronized (lock) {
      return figure.getAsLong();
    }
  }

  @Override
  public void bindTo(MeterRegistry meters) {
    gauge(meters, "calls", () -> calls);
    gauge(meters, "jobs", () -> jobs);
    gauge(meters, "caches", () -> spare);
    gauge(meters, "free", () -> Math.max(0, free()));
    Gauge.builder("rollcast.memory.waiting", this::waiting)
        .description("Calls and jobs that wait for memory")
        .register(meters);
  }

  private void gauge(MeterRegistry meters, String use, LongSupplier bytes) {
    Gauge.builder("rollcast.memory.budget", () -> read(bytes))
        .description("The memory budget, by who holds it")
        .baseUnit("bytes")
        .tag("use", use)
        .register(meters);
  }
}
