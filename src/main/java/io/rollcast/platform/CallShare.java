package io.rollcast.platform;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** What one call holds: a place among the calls under way, and its memory. */
public final class CallShare extends Memory.Share {

  /** Up to this a call is small: it takes nothing from the budget, and so never waits or locks. */
  public static final long SMALL_BYTES = 256 << 10;

  private final MemoryBudget budget;
  private final MemoryBudget.CallLease lease;
  private final Semaphore places;
  private boolean placed;
  private boolean waiting;

  /** The part of its claims that stays in use while it waits for a job. */
  private long lasting;

  /** Starts this thread's call. */
  public CallShare(MemoryBudget budget, Semaphore places, DatabaseUse database) {
    this.budget = budget;
    this.places = places;
    lease = budget.forCall();
    attach(database);
  }

  /** Null on a thread that is not answering a call. */
  public static @Nullable CallShare current() {
    WorkContext work = WorkContext.current();
    return work != null && work.share instanceof CallShare call ? call : null;
  }

  /** Marks claimed bytes as ones that the route holds until it returns, such as its request. */
  public static void keep(long bytes) {
    CallShare call = current();
    if (call != null) {
      call.lasting += bytes;
    }
  }

  /** Refuses the call if too many threads are taken by calls that may be slow. */
  public void takePlace() {
    if (!placed && !places.tryAcquire()) {
      throw HttpRefusal.busy("Too many calls are under way.");
    }
    placed = true;
  }

  public boolean isLarge() {
    return claimed() > SMALL_BYTES && !waiting;
  }

  /** Gives back all but what it keeps, so that the job which it waits for can have it. */
  public void startWaiting() {
    set(Math.min(lasting, claimed()), 0);
    waiting = true;
  }

  public boolean holdsUpAJob() {
    return lease.holdsUpAJob();
  }

  @Override
  protected String name() {
    return "This call";
  }

  @Override
  protected long most() {
    return budget.callCapacity();
  }

  @Override
  protected void growTo(long total) {
    if (total > SMALL_BYTES) {
      takePlace();
      lease.growTo(total);
    }
  }

  @Override
  protected void shrinkTo(long total) {
    lease.shrinkTo(total > SMALL_BYTES ? total : 0);
  }

  @Override
  public void close() {
    super.close();
    lease.close();
    if (placed) {
      placed = false;
      places.release();
    }
  }
}
