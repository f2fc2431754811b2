package io.rollcast.apps.console;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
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

  @Override
  public void addViewControllers(ViewControllerRegistry registry) {
    registry.addViewController("/").setViewName("forward:/console/index.html");
    registry.addRedirectViewController("/docs", "/docs/README.md");
    registry.addRedirectViewController("/docs/", "/docs/README.md");
  }

  /** Fetched afresh each time, or an upgrade would mix old modules with new. */
  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/console/**")
        .addResourceLocations("classpath:/console/")
        .setUseLastModified(false)
        .setCacheControl(CacheControl.noCache());
    Map.of("/docs/*", "classpath:/manual/docs/", "/README.md", "classpath:/manual/")
        .forEach(
            (path, location) ->
                registry
                    .addResourceHandler(path)
                    .addResourceLocations(location)
                    .setUseLastModified(false)
                    .setCacheControl(CacheControl.noCache())
                    .resourceChain(false)
                    .addResolver(new ManualPages()));
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this).addPathPatterns("/console/**", "/docs/*", "/README.md");
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    response.setHeader(POLICY_HEADER, POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    return true;
  }
}
