package io.rollcast.platform.web;

import io.rollcast.platform.Caller;
import io.rollcast.platform.WorkContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/** Gives each request an id, and logs it by its route: a path or a query may hold a loan's id. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public class RequestLog extends OncePerRequestFilter {
  public static final String HEADER = "X-Request-Id";

  /** Under the name that the docs give operators. */
  private static final Logger LOG = LoggerFactory.getLogger("io.rollcast.platform.RequestLog");

  private static final Pattern ID = Pattern.compile("[A-Za-z0-9._-]{1,64}");

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String given = request.getHeader(HEADER);
    String id =
        given != null && ID.matcher(given).matches()
            ? given
            : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    response.setHeader(HEADER, id);
    WorkContext work = WorkContext.ofRequest(id);
    long start = System.nanoTime();
    try {
      chain.doFilter(request, response);
    } finally {
      int status = response.getStatus();
      // A caller past its rate limit must not be able to fill the log.
      Level level = status >= 400 && status != 429 ? Level.INFO : Level.DEBUG;
      if (LOG.isEnabledForLevel(level)) {
        LOG.atLevel(level)
            .log(
                "{} {} answered {} to {} in {} ms",
                request.getMethod(),
                Objects.toString(
                    request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE),
                    "(before any route)"),
                status,
                Caller.name(),
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      }
      work.close();
    }
  }
}
