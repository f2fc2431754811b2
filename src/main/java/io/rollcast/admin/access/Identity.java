package io.rollcast.admin.access;

import io.rollcast.platform.Caller;
import io.rollcast.platform.Reach;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An identified caller.
 *
 * @param credential tells callers apart where names cannot: {@code key:NAME} or {@code
 *     oidc:SUBJECT}
 * @param requestsPerMinute null for the usual limit
 */
record Identity(
    String name, Role role, String credential, @Nullable Integer requestsPerMinute, Reach reach) {
  static final Identity LOCAL = new Identity(Caller.LOCAL, Role.ADMIN, "none", null);

  private static final String ATTRIBUTE = Identity.class.getName();

  Identity(String name, Role role, String credential, @Nullable Integer requestsPerMinute) {
    this(name, role, credential, requestsPerMinute, Reach.ALL);
  }

  /** The caller of any route that is not public. */
  static Identity of(HttpServletRequest request) {
    return (Identity) Objects.requireNonNull(request.getAttribute(ATTRIBUTE));
  }

  void attachTo(HttpServletRequest request) {
    request.setAttribute(ATTRIBUTE, this);
    Caller.identify(name, equals(LOCAL) ? null : credential, reach);
  }
}
