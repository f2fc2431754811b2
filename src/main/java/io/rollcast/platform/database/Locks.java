package io.rollcast.platform.database;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Named locks in PostgreSQL, shared by all instances and held until the transaction ends. */
@Component
public class Locks {
  private final JdbcClient sql;

  Locks(JdbcClient sql) {
    this.sql = sql;
  }

  /** As {@link #hold}, but false at once if another transaction has it. */
  public boolean holdIfFree(String name) {
    return sql.sql("select pg_try_advisory_xact_lock(hashtextextended(?, 0))")
        .param(name)
        .query(Boolean.class)
        .single();
  }

  public void hold(String name) {
    sql.sql("select pg_advisory_xact_lock(hashtextextended(?, 0))").param(name).query().singleRow();
  }

  /**
   * Keeps a thing that has just been named from being deleted until the caller's transaction ends.
   * Outside a transaction it does nothing, and returns false.
   */
  public boolean keep(String kind, String name) {
    if (!TransactionSynchronizationManager.isActualTransactionActive()) {
      return false;
    }
    sql.sql("select pg_advisory_xact_lock_shared(hashtextextended(?, 0))")
        .param(kept(kind, name))
        .query()
        .singleRow();
    return true;
  }

  /** Waits for those that {@link #keep} a thing, and holds off any more. */
  public void holdForDeletion(String kind, String name) {
    hold(kept(kind, name));
  }

  private static String kept(String kind, String name) {
    return "kept " + kind + " " + name;
  }
}
