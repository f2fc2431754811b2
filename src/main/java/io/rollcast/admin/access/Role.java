package io.rollcast.admin.access;

import io.rollcast.engine.Require;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each role may do all that those before it may. */
enum Role {
  SCORER,
  READER,
  MODELLER,
  ADMIN;

  static Role of(@Nullable String key) {
    String[] keys = Stream.of(values()).map(Role::key).toArray(String[]::new);
    return valueOf(
        Require.oneOf("role", Require.required("role", key), keys).toUpperCase(Locale.ROOT));
  }

  /** The role's name in requests and answers. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
