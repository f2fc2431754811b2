package io.rollcast.database;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Named locks in PostgreSQL, shared by all instances and held until the transaction ends. */
@Component
public class Locks {
  private final JdbcClient sql;

  Locks(JdbcClient sql) {
    this.sql = sql;
  }

  public void hold(String name) {
    sql.sql("select pg_advisory_xact_lock(hashtextextended(?, 0))").param(name).query().singleRow();
  }
}
