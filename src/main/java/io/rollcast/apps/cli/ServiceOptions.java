package io.rollcast.apps.cli;

import io.rollcast.platform.Authorities;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.database.EmbeddedDatabase;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which service a command calls: one that is running, or its own. */
final class ServiceOptions {
  static final String KEY_VARIABLE = "ROLLCAST_API_KEY";
  static final String AUTHORITIES_VARIABLE = "ROLLCAST_CACERTIFICATES";

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      order = 50,
      description = "Keep loans, models and runs in this directory, from one command to the next.")
  @Nullable Path dataDir;

  @Option(
      names = "--url",
      paramLabel = "URL",
      order = 51,
      description = "Call a running service. Its key is read from " + KEY_VARIABLE + ".")
  @Nullable String url;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      order = 52,
      description = "Without --url: add the service's log to this file.")
  @Nullable Path log;

  /** Whether anything outlives the command. */
  boolean keeps() {
    return dataDir != null || url != null;
  }

  boolean isRemote() {
    return url != null;
  }

  /** Refuses what it can without starting anything. Only files can begin a new database. */
  void check(boolean bringsFiles) throws IOException {
    if (url != null && (dataDir != null || log != null)) {
      throw Failure.misuse("--data-dir and --log do not go with --url: that service has its own.");
    }
    Path data = data();
    if (data != null && !bringsFiles && !EmbeddedDatabase.exists(data)) {
      throw new Failure(
          "no-database",
          "There is no database in " + data + ". Check --data-dir, or import tapes into it first.");
    }
    if (log != null) {
      Files.writeString(log, "", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
  }

  Service open(Commands.Surroundings around, Terminal terminal, Cleanup cleanup)
      throws IOException {
    if (url == null) {
      terminal.progress("Starting");
      LocalService local =
          cleanup.open(() -> new LocalService(around.application().get(), data(), log));
      Service own = cleanup.open(() -> new Service(local.address(), local.key(), true, terminal));
      local.leftJobs().forEach(own::account);
      return own;
    }
    URI address = address(url);
    String key = around.variables().getOrDefault(KEY_VARIABLE, "").strip();
    if (!key.matches("[!-~]*")) {
      throw Failure.misuse(KEY_VARIABLE + " holds a space, or a character that no key has.");
    }
    if (!key.isEmpty() && address.getScheme().equals("http") && !Service.isLoopback(address)) {
      terminal.aside("rollcast: --url is not https, so the key and the loans travel unencrypted.");
    }
    try {
      Authorities.trust(around.variables().getOrDefault(AUTHORITIES_VARIABLE, ""));
    } catch (StartupFailure unreadable) {
      throw Failure.misuse(AUTHORITIES_VARIABLE + " must name a PEM file of certificates.");
    }
    Service service = cleanup.open(() -> new Service(address, key, false, terminal));
    service.greet();
    return service;
  }

  private @Nullable Path data() {
    return dataDir == null ? null : new Settings(dataDir.toString(), 0, false, null).directory();
  }

  /** The refusal does not quote it, since it may hold a password. */
  private static URI address(String url) {
    Failure refusal =
        Failure.misuse(
            "--url must be an address such as https://rollcast.example.com or"
                + " http://localhost:8080, with no name, password or query in it.");
    try {
      URI address = new URI(url.replaceFirst("/+$", ""));
      if (!url.matches("https?://[^@?#]+")
          || address.getHost() == null
          || address.getPort() > 65_535) {
        throw refusal;
      }
      return address;
    } catch (URISyntaxException e) {
      throw refusal;
    }
  }
}
