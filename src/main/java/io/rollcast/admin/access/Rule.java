package io.rollcast.admin.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/**
 * What a call needs, by its method and path. A new route needs no entry: reading it takes a reader,
 * deleting an admin, and anything else a modeller.
 *
 * @param role null where no credentials are needed
 * @param audited whether the call may change something
 */
record Rule(@Nullable Role role, boolean audited) {
  // Parsed as Spring MVC parses them, so that no spelling reaches a route past its rule.
  private static final List<PathPattern> PUBLIC =
      patterns(
          "/actuator/health/**",
          "/",
          "/favicon.ico",
          "/console/**",
          "/docs/**",
          "/README.md",
          "/webjars/**",
          // Swagger UI cannot offer Authorize until it has the contract, which holds no data.
          "/swagger-ui.html",
          "/swagger-ui/**",
          "/v3/api-docs/**",
          "/v3/api-docs.yaml");
  private static final List<PathPattern> SCORE = patterns("/score");
  private static final List<PathPattern> ME = patterns("/me");
  private static final List<PathPattern> ADMINISTRATION =
      patterns("/keys/**", "/audit/**", "/demo");
  private static final List<PathPattern> STORES_NOTHING = patterns("/matrix", "/sensitivity");
  private static final List<PathPattern> WITHDRAWAL =
      patterns(
          "/datasets/*/imports/*",
          "/count-tables/*/imports/*",
          "/macro/imports/*",
          "/models/*/aliases/*");
  private static final List<PathPattern> OPERATIONS = patterns("/actuator/**");
  private static final List<PathPattern> METRICS = patterns("/actuator/prometheus");

  static Rule of(String method, PathContainer path) {
    if (method.equals("POST") && matches(SCORE, path)) {
      return new Rule(Role.SCORER, false);
    }
    if (matches(ADMINISTRATION, path)) {
      return new Rule(Role.ADMIN, !reads(method));
    }
    if (reads(method)) {
      return new Rule(
          matches(PUBLIC, path) ? null : matches(ME, path) ? Role.SCORER : Role.READER, false);
    }
    if (method.equals("POST") && matches(STORES_NOTHING, path)) {
      return new Rule(Role.READER, false);
    }
    boolean destroys = method.equals("DELETE") && !matches(WITHDRAWAL, path);
    return new Rule(destroys || isOperations(path) ? Role.ADMIN : Role.MODELLER, true);
  }

  static PathContainer path(HttpServletRequest request) {
    return RequestPath.parse(request.getRequestURI(), request.getContextPath())
        .pathWithinApplication();
  }

  static boolean reads(String method) {
    return method.equals("GET") || method.equals("HEAD") || method.equals("OPTIONS");
  }

  /** Health and metrics. */
  static boolean isOperations(PathContainer path) {
    return matches(OPERATIONS, path);
  }

  static boolean isMetrics(PathContainer path) {
    return matches(METRICS, path);
  }

  private static boolean matches(List<PathPattern> patterns, PathContainer path) {
    for (PathPattern pattern : patterns) {
      if (pattern.matches(path)) {
        return true;
      }
    }
    return false;
  }

  private static List<PathPattern> patterns(String... patterns) {
    return Stream.of(patterns).map(PathPatternParser.defaultInstance::parse).toList();
  }
}
