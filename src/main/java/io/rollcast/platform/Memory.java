package io.rollcast.platform;

import io.rollcast.engine.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.core.SpringProperties;

/**
 * Where code claims from the {@link MemoryBudget} what it is about to allocate, for the call or the
 * job whose thread it is on. A claim may wait, and lasts until that work ends. A chore's does
 * nothing. One on a thread with no {@link WorkContext} is a mistake, which fails under test.
 */
public final class Memory {

  public static final long MB = 1L << 20;

  /** The claims of one call or job. */
  public abstract static class Share implements AutoCloseable {

    private long needed;
    private long allowed;
    private @Nullable WorkContext part;

    /** What the work is called in a refusal. */
    protected abstract String name();

    /** The most that it could ever hold. */
    protected abstract long most();

    /** Holds at least this much, or throws. */
    protected abstract void growTo(long total);

    /** Hears that no more than this is needed now. */
    protected abstract void shrinkTo(long total);

    /** Takes this thread's claims until it is closed. */
    protected final void attach(DatabaseUse database) {
      part = WorkContext.part();
      part.share = this;
      part.database = database;
    }

    protected final long claimed() {
      return Math.min(most(), needed + allowed);
    }

    /** Changes the claims to these totals. */
    protected final void set(long needs, long allowances) {
      long before = claimed();
      long after = Math.min(most(), needs + allowances);
      try {
        if (needs > most()) {
          throw MemoryBudget.tooLarge(name(), needs, most());
        }
        if (after > before) {
          growTo(after);
        } else {
          shrinkTo(after);
        }
      } catch (Refusal refusal) {
        // Wrapped, so that code which gets past a refusal does not give a lesser answer for it.
        throw new IllegalStateException(refusal);
      }
      needed = needs;
      allowed = allowances;
    }

    @Override
    public void close() {
      if (part != null) {
        part.close();
        part = null;
      }
    }
  }

  /** Set for the tests, in their spring.properties. In service a lost claim is the lesser harm. */
  private static final boolean STRICT = SpringProperties.getFlag("rollcast.strict-claims");

  private Memory() {}

  private static @Nullable Share share() {
    WorkContext work = STRICT ? WorkContext.required() : WorkContext.current();
    return work == null ? null : work.share;
  }

  /** Claims bytes that are sure to be used. Work that could never have them is refused. */
  public static void need(long bytes) {
    Share share = share();
    if (share != null) {
      share.set(share.needed + bytes, share.allowed);
    }
  }

  /** As {@link #need}, for bytes that were allowed for. */
  public static void spend(long bytes) {
    Share share = share();
    if (share != null) {
      share.set(share.needed + bytes, Math.max(0, share.allowed - bytes));
    }
  }

  /**
   * Claims an upper bound, or as much of it as there could ever be, and returns what it claimed.
   */
  public static long allow(long bytes) {
    Share share = share();
    if (share == null) {
      return bytes;
    }
    long granted = Math.min(bytes, share.most() - share.claimed());
    share.set(share.needed, share.allowed + granted);
    return granted;
  }

  /** As {@link #need}, for what may be let go at any time: only its own size can refuse it. */
  public static void expect(long bytes) {
    Share share = share();
    if (share != null && bytes > share.most()) {
      need(bytes);
    }
    allow(bytes);
  }

  /** Ends an allowance early. */
  public static void release(long bytes) {
    Share share = share();
    if (share != null) {
      share.set(share.needed, Math.max(0, share.allowed - bytes));
    }
  }
}
