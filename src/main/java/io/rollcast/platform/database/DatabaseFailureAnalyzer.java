package io.rollcast.platform.database;

import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Explains a start that an outside database refused. Registered in META-INF/spring.factories. */
final class DatabaseFailureAnalyzer extends AbstractFailureAnalyzer<SQLException> {
  @Override
  protected @Nullable FailureAnalysis analyze(Throwable root, SQLException failure) {
    String state = Objects.toString(failure.getSQLState(), "");
    String remedy;
    if (state.equals("42501")) {
      remedy =
          "Let the role create tables: make it the database's owner, or GRANT CREATE ON SCHEMA"
              + " public to it.";
    } else if (state.startsWith("08") || state.startsWith("28") || state.equals("3D000")) {
      // No connection, a refused sign-in, or no such database.
      remedy =
          "Check that the server runs and the database exists, and check spring.datasource.url,"
              + " username and password.";
    } else if (state.equals("26000") || state.equals("42P05")) {
      remedy = "Behind a pooler, add prepareThreshold=0 to spring.datasource.url.";
    } else {
      return null;
    }
    return new FailureAnalysis(
        "The database cannot be used. " + failure.getMessage(), remedy, failure);
  }
}
