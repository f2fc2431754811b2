package io.rollcast.admin.access;

import io.rollcast.platform.Instance;
import io.rollcast.platform.web.RequestLog;
import io.rollcast.platform.web.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/** Spring Security's firewall, headers and CORS, and then the {@link Gate}. */
@Configuration(proxyBeanMethods = false)
class Filters {
  /**
   * Credentials come in a header with every call, so there is no session and no cookie to forge.
   */
  @Bean
  SecurityFilterChain filterChain(
      HttpSecurity http,
      AccessControl access,
      AccessSettings settings,
      Instance instance,
      RateLimit rateLimit,
      Audit audit) {
    CorsConfiguration dashboards = new CorsConfiguration();
    dashboards.setAllowedOrigins(settings.corsOrigins());
    dashboards.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"));
    dashboards.addAllowedHeader(CorsConfiguration.ALL);
    dashboards.setExposedHeaders(
        List.of(
            HttpHeaders.LOCATION,
            HttpHeaders.RETRY_AFTER,
            HttpHeaders.CONTENT_DISPOSITION,
            RequestLog.HEADER));
    dashboards.setMaxAge(Duration.ofMinutes(30));
    CorsFilter cors =
        new CorsFilter(request -> dashboards) {
          // Behind a proxy that ends TLS, the console's own calls would look foreign.
          @Override
          protected boolean shouldNotFilter(HttpServletRequest request) {
            return !settings.allowsOrigin(request.getHeader(HttpHeaders.ORIGIN));
          }
        };
    return http.csrf(AbstractHttpConfigurer::disable)
        .sessionManagement(AbstractHttpConfigurer::disable)
        .securityContext(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .anonymous(AbstractHttpConfigurer::disable)
        .servletApi(AbstractHttpConfigurer::disable)
        .exceptionHandling(AbstractHttpConfigurer::disable)
        .cors(AbstractHttpConfigurer::disable)
        .headers(headers -> headers.frameOptions(frames -> frames.sameOrigin()))
        .addFilterAt(cors, CorsFilter.class)
        .addFilterAfter(new Gate(access, settings, instance, rateLimit, audit), CorsFilter.class)
        .build();
  }

  /** A loan id may hold any character, once encoded. Paths that step with . or .. stay refused. */
  @Bean
  static HttpFirewall firewall() {
    StrictHttpFirewall firewall = new StrictHttpFirewall();
    firewall.setAllowUrlEncodedSlash(true);
    firewall.setAllowUrlEncodedDoubleSlash(true);
    firewall.setAllowBackSlash(true);
    firewall.setAllowUrlEncodedPercent(true);
    firewall.setAllowUrlEncodedPeriod(true);
    firewall.setAllowSemicolon(true);
    firewall.setAllowUrlEncodedCarriageReturn(true);
    firewall.setAllowUrlEncodedLineFeed(true);
    firewall.setAllowUrlEncodedLineSeparator(true);
    firewall.setAllowUrlEncodedParagraphSeparator(true);
    // Tomcat and the routes check these, and the firewall would throw from inside a route.
    firewall.setAllowedHeaderNames(name -> true);
    firewall.setAllowedHeaderValues(value -> true);
    firewall.setAllowedParameterNames(name -> true);
    return firewall;
  }

  @Bean
  static RequestRejectedHandler rejections() {
    return (request, response, rejection) ->
        Problem.of(
                HttpStatus.BAD_REQUEST,
                "malformed-request",
                "The method is unknown, or the path has a . or .. segment. The routes are at"
                    + " /swagger-ui.html.")
            .send(response);
  }

  /** Timing each filter would slow every call. */
  @Bean
  static SecurityObservationSettings noFilterTimings() {
    return SecurityObservationSettings.noObservations();
  }
}
