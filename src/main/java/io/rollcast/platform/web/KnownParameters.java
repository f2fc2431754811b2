package io.rollcast.platform.web;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.HttpRefusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Refuses a query parameter that the route does not have; a misspelt one would change the answer.
 */
final class KnownParameters implements HandlerInterceptor {
  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    // Spring would drop what follows, and answer for the loan A where A;1 was meant.
    if (request.getRequestURI().indexOf(';') >= 0) {
      throw new HttpRefusal(
          HttpStatus.BAD_REQUEST,
          "malformed-request",
          "The path holds a semicolon. Percent-encode it.");
    }
    String query = request.getQueryString();
    if (query != null
        && handler instanceof HandlerMethod route
        && route.getBeanType().getName().startsWith("io.rollcast.")) {
      Set<String> known = parameters(route.getMethod());
      for (String name :
          UriComponentsBuilder.newInstance().query(query).build().getQueryParams().keySet()) {
        if (!known.contains(name)) {
          throw new HttpRefusal(
              HttpStatus.BAD_REQUEST,
              "unknown-parameter",
              Refusal.quote(name)
                  + " is not a parameter of this route. "
                  + (known.isEmpty()
                      ? "It has none."
                      : "It has: " + String.join(", ", known) + "."));
        }
      }
      if (known.contains("format")) {
        TableOptions.check(request);
      }
    }
    return true;
  }

  private static Set<String> parameters(Method method) {
    Set<String> names = new TreeSet<>();
    for (java.lang.reflect.Parameter parameter : method.getParameters()) {
      if (parameter.isAnnotationPresent(RequestParam.class)) {
        names.add(parameter.getName());
      }
      names.addAll(QueryOptions.names(parameter.getType()));
    }
    TableOptions.of(method).forEach(option -> names.add(option.getName()));
    return names;
  }
}
