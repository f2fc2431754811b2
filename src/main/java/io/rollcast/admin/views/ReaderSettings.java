package io.rollcast.admin.views;

import io.rollcast.platform.StartupFailure;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The login that reads the views, under {@code rollcast.sql}.
 *
 * @param user the name of the login that reads the SQL views. A role of that name that Rollcast did
 *     not make is left alone
 * @param password makes that login, or changes its password, at each start; 12 or more characters.
 *     Start without it, and the embedded database refuses the login again
 */
@ConfigurationProperties("rollcast.sql")
record ReaderSettings(
    @DefaultValue("rollcast_reader") String user, @DefaultValue("") String password) {
  private static final int SHORTEST_PASSWORD = 12;

  /** Not in the constructor, where Spring would show the value that it failed to bind. */
  void check() {
    if (!user.matches("[a-z_][a-z0-9_]{0,62}")) {
      throw new StartupFailure(
          "rollcast.sql.user is not a plain name.",
          "Give up to 63 lower-case letters, digits and underscores.");
    }
    if (!password.isEmpty() && password.length() < SHORTEST_PASSWORD) {
      throw new StartupFailure(
          "rollcast.sql.password is too short.",
          "Give at least " + SHORTEST_PASSWORD + " characters.");
    }
  }

  @Override
  public String toString() {
    return user;
  }
}
