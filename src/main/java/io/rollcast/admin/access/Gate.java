package io.rollcast.admin.access;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Instance;
import io.rollcast.platform.web.problem.Problem;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/** Admits a request, or answers it with a problem, before any of its body is read. */
final class Gate extends OncePerRequestFilter {
  private final AccessControl access;
  private final AccessSettings settings;
  private final Instance instance;
  private final RateLimit rateLimit;
  private final Audit audit;

  Gate(
      AccessControl access,
      AccessSettings settings,
      Instance instance,
      RateLimit rateLimit,
      Audit audit) {
    this.access = access;
    this.settings = settings;
    this.instance = instance;
    this.rateLimit = rateLimit;
    this.audit = audit;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try {
      admit(request, response);
    } catch (Refusal refusal) {
      Problem problem = Problem.of(refusal);
      if (problem.status() == HttpStatus.UNAUTHORIZED.value()) {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"Rollcast\"");
      }
      problem.send(response);
      return;
    }
    chain.doFilter(request, response);
  }

  private void admit(HttpServletRequest request, HttpServletResponse response) {
    if (!access.isOn()) {
      Loopback.check(request, settings);
    }
    // That of an allowed origin has been answered already.
    if (CorsUtils.isPreFlightRequest(request)) {
      throw Loopback.foreignOrigin();
    }
    PathContainer path = Rule.path(request);
    if (!instance.answersCalls() && !Rule.isOperations(path)) {
      throw new HttpRefusal(
          HttpStatus.NOT_FOUND,
          "worker-only",
          "This instance only runs jobs (rollcast.instance.mode). Call one that serves the API.");
    }
    if (!access.isOn()) {
      Identity.LOCAL.attachTo(request);
      return;
    }
    Rule rule = Rule.of(request.getMethod(), path);
    Role needed = rule.role();
    if (needed == null || (settings.publicMetrics() && !rule.audited() && Rule.isMetrics(path))) {
      return;
    }
    Identity caller = access.identify(request);
    caller.attachTo(request);
    long wait = rateLimit.secondsToWait(caller, System.nanoTime());
    if (wait > 0) {
      response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(wait));
      throw new HttpRefusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "rate-limited",
          caller.name()
              + " may make "
              + Words.count(rateLimit.of(caller), "call")
              + " a minute ("
              + (caller.requestsPerMinute() == null
                  ? "rollcast.limits.requests-per-minute"
                  : "the key's requestsPerMinute")
              + "). Try again in "
              + Words.count(wait, "second")
              + ".");
    }
    if (!caller.role().includes(needed)) {
      if (rule.audited()) {
        audit.forbidden(request);
      }
      throw new HttpRefusal(
          HttpStatus.FORBIDDEN,
          "forbidden",
          "This call needs the role "
              + needed.key()
              + ", and "
              + caller.name()
              + " has the role "
              + caller.role().key()
              + ". Ask an admin.");
    }
    if (caller.reach().isLimited()) {
      try {
        LimitedRoutes.check(request.getMethod(), path);
      } catch (Refusal refusal) {
        if (rule.audited()) {
          audit.forbidden(request);
        }
        throw refusal;
      }
    }
  }
}
