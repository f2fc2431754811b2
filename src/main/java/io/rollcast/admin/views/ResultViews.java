package io.rollcast.admin.views;

import io.rollcast.platform.database.EmbeddedDatabase;
import java.util.List;
import java.util.Objects;
import org.postgresql.util.PasswordUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Makes the views and their reader as the service starts. On a database that allows neither, it
 * says what to grant, and the service goes on.
 */
@Component
class ResultViews implements SmartInitializingSingleton {
  private static final Logger LOG = LoggerFactory.getLogger(ResultViews.class);

  /** Of the embedded server's 50, so that the service is never left without. */
  private static final int READER_CONNECTIONS = 10;

  private final JdbcClient sql;
  private final TransactionTemplate transaction;

  private final ReaderSettings reader;
  private final boolean embedded;

  ResultViews(
      JdbcClient sql,
      TransactionTemplate transaction,
      ReaderSettings reader,
      JdbcConnectionDetails database) {
    reader.check();
    this.sql = sql;
    this.transaction = transaction;

    this.reader = reader;
    embedded = database instanceof EmbeddedDatabase;
  }

  @Override
  public void afterSingletonsInstantiated() {
    String schema;
    try {
      schema =
          Objects.requireNonNull(
              transaction.execute(status -> text("select quote_ident(make_result_views())")));
    } catch (DataAccessException e) {
      LOG.warn(
          "The SQL views were not made: {}. The page api.md of the docs says what to grant.",
          cause(e));
      return;
    }
    if (reader.password().isEmpty() && !embedded) {
      return;
    }
    try {
      transaction.executeWithoutResult(status -> setUpReader(schema));
    } catch (DataAccessException e) {
      LOG.warn(
          "The login {} was not set up: {}. The page api.md of the docs says what to grant.",
          reader.user(),
          cause(e));
    }
  }

  private void setUpReader(String schema) {
    text("select make_result_views()"); // for its lock, since instances may start together
    // Roles belong to the whole server, so the comment says which are this service's to change.
    String mark =
        text("select format('Reads the views of Rollcast in %I.', current_database())") + schema;
    List<String> own =
        sql.sql("select rolname::text from pg_roles where shobj_description(oid, 'pg_authid') = ?")
            .param(mark)
            .query((row, number) -> row.getString(1))
            .list();
    own.forEach(role -> execute("alter role %1$I nologin", role, ""));
    if (reader.password().isEmpty()) {
      return;
    }
    String role = reader.user();
    if (!own.contains(role)) {
      if (sql.sql("select exists (select from pg_roles where rolname = ?)")
          .param(role)
          .query(Boolean.class)
          .single()) {
        LOG.warn(
            "The role {} was not made by this service, and is left as it is. Give rollcast.sql.user"
                + " another name.",
            role);
        return;
      }
      execute("create role %1$I; comment on role %1$I is %2$L", role, mark);
    }
    // Only the password's hash is sent, so no log of statements can show the password.
    execute(
        "alter role %1$I login password %2$L connection limit " + READER_CONNECTIONS,
        role,
        PasswordUtil.encodeScramSha256(reader.password().toCharArray()));
    // A transaction left open would keep deleted rows from being cleared away.
    execute(
        """
        alter role %1$I set search_path = %2$s;
        alter role %1$I set default_transaction_read_only = on;
        alter role %1$I set idle_in_transaction_session_timeout = '30min';
        grant usage on schema %2$s to %1$I;
        grant select on all tables in schema %2$s to %1$I
        """,
        role, schema);
    if (embedded) {
      sql.sql(
              "revoke temporary on database postgres from public; revoke connect on database"
                  + " template1 from public")
          .update();
    }
    LOG.info("The login {} may read the views in the schema {}", role, schema);
  }

  /** Statements on roles take no parameters, so PostgreSQL's format() quotes them. */
  private void execute(String statement, String role, String value) {
    sql.sql(
            sql.sql("select format(?, ?::text, ?::text)")
                .params(statement, role, value)
                .query(String.class)
                .single())
        .update();
  }

  private String text(String query) {
    return sql.sql(query).query(String.class).single();
  }

  /** The server's words alone, without the statement. */
  private static String cause(DataAccessException failure) {
    return Objects.toString(failure.getMostSpecificCause().getMessage(), "")
        .lines()
        .findFirst()
        .orElse("");
  }
}
