package io.rollcast.admin.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.springframework.core.env.Environment;

/**
 * Closes the service that a command starts for itself to the machine's other users. Its holder is
 * the caller {@code local}, as with access control off, and it is never stored.
 */
public final class LocalKey {
  public static final String SETTING = "rollcast.command-key";

  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] secret;

  LocalKey(Environment environment) {
    secret = environment.getProperty(SETTING, "").getBytes(StandardCharsets.UTF_8);
  }

  public static String generate() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  boolean isSet() {
    return secret.length > 0;
  }

  boolean is(String given) {
    return isSet() && MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret);
  }
}
