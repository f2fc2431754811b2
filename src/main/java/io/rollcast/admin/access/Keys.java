package io.rollcast.admin.access;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Issues and revokes API keys, and holds their hashes in memory so that checking one is quick. */
@Service
class Keys {
  /** The holder of {@code rollcast.access.admin-key}. */
  private static final String ADMIN = "admin";

  /** Lets a secret scanner recognise a key. */
  private static final String PREFIX = "rollcast_";

  /** With this many random bytes, a hash needs no salt or stretching. */
  private static final int SECRET_BYTES = 32;

  private static final int MAX_NAMES = 1000;
  private static final int MAX_DAYS = 36_500;
  private static final int MAX_REQUESTS_PER_MINUTE = 1_000_000_000;

  private static final String NEVER_TWICE =
      "A name is never given twice, even in another case, so that the audit log stays clear; choose"
          + " another.";

  private record Live(Identity holder, Instant until) {}

  private final SecureRandom random = new SecureRandom();
  private final JdbcClient sql;
  private final Map<String, Live> configured;
  private volatile Map<String, Live> bySha256;

  Keys(JdbcClient sql, AccessSettings settings) {
    this.sql = sql;
    configured =
        settings.adminKey().isEmpty()
            ? Map.of()
            : Map.of(
                hash(settings.adminKey()),
                new Live(new Identity(ADMIN, Role.ADMIN, "key:" + ADMIN, null), Instant.MAX));
    bySha256 = read();
  }

  boolean any() {
    return !bySha256.isEmpty();
  }

  @Nullable Identity holder(String secret) {
    Live key = bySha256.get(hash(secret));
    return key != null && Instant.now().isBefore(key.until()) ? key.holder() : null;
  }

  ApiKey.Issued issue(ApiKey.Request request) {
    String name = Require.name("key", request.name());
    Role role = Role.of(request.role());
    if (request.expiresInDays() != null) {
      Require.between("expiresInDays", request.expiresInDays(), 1, MAX_DAYS);
    }
    if (request.requestsPerMinute() != null) {
      Require.between("requestsPerMinute", request.requestsPerMinute(), 1, MAX_REQUESTS_PER_MINUTE);
    }
    Reach reach = new Reach(names("dataset", request.datasets()), names("model", request.models()));
    if (reach.isLimited() && role == Role.ADMIN) {
      throw new Refusal(
          "inapplicable-field",
          "An admin can issue itself any key, so datasets and models cannot limit one. Give a lower"
              + " role.");
    }
    byte[] bytes = new byte[SECRET_BYTES];
    random.nextBytes(bytes);
    String secret = PREFIX + HexFormat.of().formatHex(bytes);
    if (Set.of(ADMIN, Caller.LOCAL, Caller.ANONYMOUS).contains(name.toLowerCase(Locale.ROOT))
        || sql.sql(
                    """
                    insert into api_key (name, role, sha256, requests_per_minute, created_by, expires_at, datasets, models)
                    select ?, ?, ?, ?::integer, ?, now() + make_interval(days => ?::integer),
                           string_to_array(?, ','), string_to_array(?, ',')
                    where not exists (select from api_key where lower(name) = lower(?))
                    on conflict do nothing
                    """)
                .params(
                    Arrays.asList(
                        name,
                        role.key(),
                        hash(secret),
                        request.requestsPerMinute(),
                        Caller.name(),
                        request.expiresInDays(),
                        joined(reach.datasets()),
                        joined(reach.models()),
                        name))
                .update()
            == 0) {
      throw HttpRefusal.conflict("key-name-taken", "The name " + name + " is taken. " + NEVER_TWICE)
          .at("name", "This one is taken. " + NEVER_TWICE);
    }
    refresh();
    return new ApiKey.Issued(name, role.key(), secret, get(name).expiresAt());
  }

  ApiKey revoke(String name) {
    sql.sql("update api_key set revoked_at = now() where name = ? and revoked_at is null")
        .param(Require.name("key", name))
        .update();
    refresh();
    return get(name);
  }

  List<ApiKey> list() {
    return sql.sql("select * from api_key order by name").query(Keys::key).list();
  }

  private ApiKey get(String name) {
    return sql.sql("select * from api_key where name = ?")
        .param(name)
        .query(Keys::key)
        .optional()
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "key", "There is no stored key named " + name + ". GET /keys lists them."));
  }

  /**
   * One at a time, so that an older reading cannot undo a revocation. In an outage the last stands.
   */
  @Scheduled(fixedDelay = 2000)
  synchronized void refresh() {
    Failures.unlessDatabaseIsAway(() -> bySha256 = read());
  }

  private Map<String, Live> read() {
    Map<String, Live> live = new HashMap<>(configured);
    sql.sql("select * from api_key where revoked_at is null")
        .query(
            row -> {
              ApiKey key = key(row, 0);
              live.put(
                  row.getString("sha256"),
                  new Live(
                      new Identity(
                          key.name(),
                          Role.of(key.role()),
                          "key:" + key.name(),
                          key.requestsPerMinute(),
                          new Reach(key.datasets(), key.models())),
                      Objects.requireNonNullElse(key.expiresAt(), Instant.MAX)));
            });
    return live;
  }

  private static ApiKey key(ResultSet row, int number) throws SQLException {
    return new ApiKey(
        row.getString("name"),
        row.getString("role"),
        row.getObject("requests_per_minute", Integer.class),
        list(row.getArray("datasets")),
        list(row.getArray("models")),
        row.getString("created_by"),
        row.getTimestamp("created_at").toInstant(),
        instant(row.getTimestamp("expires_at")),
        instant(row.getTimestamp("revoked_at")));
  }

  private static @Nullable Instant instant(@Nullable Timestamp time) {
    return time == null ? null : time.toInstant();
  }

  private static @Nullable List<String> list(@Nullable Array names) throws SQLException {
    return names == null ? null : List.of((String[]) names.getArray());
  }

  private static @Nullable String joined(@Nullable List<String> names) {
    return names == null ? null : String.join(",", names);
  }

  /** They need not exist yet, so that a key can make them. */
  private static @Nullable List<String> names(String kind, @Nullable List<String> given) {
    if (given == null) {
      return null;
    }
    Require.between("The number of " + kind + "s", given.size(), 0, MAX_NAMES);
    return given.stream().map(name -> Require.name(kind, name)).distinct().sorted().toList();
  }

  private static String hash(String secret) {
    return HexFormat.of()
        .formatHex(StoredJson.sha256().digest(secret.getBytes(StandardCharsets.UTF_8)));
  }
}
