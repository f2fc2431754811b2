package io.rollcast.admin.access;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StartupFailure;
import jakarta.servlet.http.HttpServletRequest;
import java.net.InetAddress;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** What guards a service with no access control: only this machine's own programs may call it. */
final class Loopback {
  private static final Pattern HOST =
      Pattern.compile("(?i)(localhost\\.?|127(\\.[0-9]{1,3}){3}|\\[::1])(:[0-9]{1,5})?");
  private static final String REMEDY =
      "Turn on access control with rollcast.access.admin-key or rollcast.access.oidc.issuer";

  private Loopback() {}

  /** By its spelling alone: a name that resolves here now may be anyone's (DNS rebinding). */
  static boolean isNamedBy(String hostAndPort) {
    return HOST.matcher(hostAndPort).matches();
  }

  static void requireAddresses(Environment environment) {
    requireAddress(environment, "server.address");
    String own = environment.getProperty("management.server.port");
    if (own != null
        && !own.startsWith("-")
        && (own.equals("0") || !own.equals(environment.getProperty("server.port", "8080")))) {
      requireAddress(environment, "management.server.address");
    }
  }

  private static void requireAddress(Environment environment, String setting) {
    if (!Binder.get(environment)
        .bind(setting, InetAddress.class)
        .map(InetAddress::isLoopbackAddress)
        .orElseGet(() -> false)) {
      throw new StartupFailure(
          setting
              + " is not a loopback address and no credentials are configured, so anyone could read"
              + " and change the data.",
          REMEDY + ", or set " + setting + " to 127.0.0.1.");
    }
  }

  /** Refuses what a page of another site makes a browser on this machine send. */
  static void check(HttpServletRequest request, AccessSettings settings) {
    String host = request.getHeader(HttpHeaders.HOST);
    if (host != null && !isNamedBy(host)) {
      throw new HttpRefusal(
          HttpStatus.FORBIDDEN,
          "foreign-host",
          "This service answers only to localhost, and was called as "
              + Refusal.quote(host)
              + ". "
              + REMEDY
              + ".");
    }
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    String site = request.getHeader("Sec-Fetch-Site");
    boolean foreign =
        origin != null
            ? !origin.equalsIgnoreCase(request.getScheme() + "://" + host)
            : site != null && !site.equals("same-origin") && !site.equals("none");
    if (foreign && !Rule.reads(request.getMethod()) && !settings.allowsOrigin(origin)) {
      throw foreignOrigin();
    }
  }

  static HttpRefusal foreignOrigin() {
    return new HttpRefusal(
        HttpStatus.FORBIDDEN,
        "cross-site-request",
        "A page of another site may not make this call. To allow one, add its origin to"
            + " rollcast.access.cors-origins.");
  }
}
