package io.rollcast.apps.console;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistration;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Serves the console at {@code /}, and the manual under {@code /docs}. Its policy covers its own
 * files, and so not Swagger UI.
 */
@Configuration(proxyBeanMethods = false)
class ConsoleFiles implements WebMvcConfigurer, HandlerInterceptor {
  static final String POLICY_HEADER = "Content-Security-Policy";

  /** Nothing inline, nothing from elsewhere, and no string made into markup. */
  private static final String POLICY =
      String.join(
          "; ",
          "default-src 'none'",
          "script-src 'self'",
          "style-src 'self'",
          "img-src 'self'",
          "connect-src 'self'",
          "base-uri 'none'",
          "form-action 'none'",
          "frame-ancestors 'none'",
          "require-trusted-types-for 'script'",
          "trusted-types default");

  /** The manual's search is a plain form. */
  private static final String MANUAL_POLICY =
      POLICY.replace("form-action 'none'", "form-action 'self'");

  /**
   * Pages of earlier releases, and what replaced each. A browser keeps the heading that it asked
   * for.
   */
  static final Map<String, String> RETIRED =
      Map.ofEntries(
          Map.entry("access", "running"),
          Map.entry("classes", "tapes"),
          Map.entry("contracts", "methods"),
          Map.entry("deleting", "data"),
          Map.entry("formats", "tapes"),
          Map.entry("hazards", "models"),
          Map.entry("java", "api"),
          Map.entry("papers", "evidence"),
          Map.entry("personal-data", "data"),
          Map.entry("recipes", "api"),
          Map.entry("scope", "pools"),
          Map.entry("spark", "deployment"),
          Map.entry("sql", "api"),
          Map.entry("tie-out", "controls"),
          Map.entry("time-varying", "models"),
          Map.entry("uncertainty", "reserves"),
          Map.entry("warnings", "controls"));

  @Override
  public void addViewControllers(ViewControllerRegistry registry) {
    registry.addViewController("/").setViewName("forward:/console/index.html");
    registry.addRedirectViewController("/docs", "/docs/README.md");
    registry.addRedirectViewController("/docs/", "/docs/README.md");
    RETIRED.forEach(
        (old, page) ->
            registry.addRedirectViewController("/docs/" + old + ".md", "/docs/" + page + ".md"));
  }

  /** Fetched afresh each time, or an upgrade would mix old modules with new. */
  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/console/**")
        .addResourceLocations("classpath:/console/")
        .setUseLastModified(false)
        .setCacheControl(CacheControl.noCache());
    serveManual(registry.addResourceHandler("/docs/**"), "/docs/");
    serveManual(registry.addResourceHandler("/README.md"), "/");
  }

  private static void serveManual(ResourceHandlerRegistration handler, String folder) {
    handler
        .addResourceLocations("classpath:/manual" + folder)
        .setUseLastModified(false)
        .setCacheControl(CacheControl.noCache())
        .resourceChain(false)
        .addResolver(new ManualPages(folder));
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this).addPathPatterns("/console/**", "/docs/**", "/README.md");
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    boolean console = request.getServletPath().startsWith("/console/");
    response.setHeader(POLICY_HEADER, console ? POLICY : MANUAL_POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    return true;
  }
}
