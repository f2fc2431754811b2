package io.rollcast.admin.access;

import io.rollcast.platform.HttpRefusal;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Decides at start whether callers need credentials, and identifies them. */
@Component
class AccessControl {
  static final String KEY_HEADER = "X-API-Key";

  private static final Logger LOG = LoggerFactory.getLogger(AccessControl.class);
  private static final String BEARER = "Bearer ";

  private final Keys keys;
  private final @Nullable Tokens tokens;
  private final LocalKey localKey;
  private final boolean namesCallers;

  AccessControl(AccessSettings settings, Keys keys, Environment environment) {
    settings.check();
    this.keys = keys;
    tokens = settings.oidc().isSet() ? new Tokens(settings.oidc()) : null;
    // Stored keys count, so that a start without the setting does not open the data.
    namesCallers = settings.hasCredentials() || keys.any();
    localKey = new LocalKey(environment);
    if (!namesCallers) {
      Loopback.requireAddresses(environment);
    }
    LOG.info(isOn() ? "Access control is on" : "Access control is off; only this machine can call");
  }

  boolean isOn() {
    return namesCallers || localKey.isSet();
  }

  /** Whether people have credentials of their own, by which they can be told apart. */
  boolean namesCallers() {
    return namesCallers;
  }

  /** Makes no database call. */
  Identity identify(HttpServletRequest request) {
    String authorization = request.getHeader(HttpHeaders.AUTHORIZATION);
    String secret =
        authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
            ? authorization.substring(BEARER.length()).strip()
            : request.getHeader(KEY_HEADER);
    if (secret == null || secret.isEmpty()) {
      throw new HttpRefusal(
          HttpStatus.UNAUTHORIZED,
          "missing-credentials",
          "Send an API key or a token in the header Authorization: Bearer, or a key in X-API-Key.");
    }
    Identity holder = localKey.is(secret) ? Identity.LOCAL : keys.holder(secret);
    if (holder != null) {
      return holder;
    }
    if (tokens != null && secret.contains(".")) {
      return tokens.holder(secret);
    }
    throw invalid("The key is unknown, revoked or expired. Ask an admin for a new one.");
  }

  static HttpRefusal invalid(String detail) {
    return new HttpRefusal(HttpStatus.UNAUTHORIZED, "invalid-credentials", detail);
  }
}
