package io.rollcast.platform.web;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Limits;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Supplies a route's {@link Paging} and {@link Waiting} arguments, and describes them. */
final class QueryOptions implements HandlerMethodArgumentResolver {
  private static final int MAX_KEY_LENGTH = 255;

  private final Limits limits;

  QueryOptions(Limits limits) {
    this.limits = limits;
  }

  static List<String> names(Class<?> type) {
    return type == Paging.class
        ? List.of("page", "size")
        : type == Waiting.class ? List.of("wait", "mustSucceed") : List.of();
  }

  static List<io.swagger.v3.oas.models.parameters.Parameter> describe(
      Class<?> type, boolean startsWork) {
    if (type == Paging.class) {
      return List.of(
          new QueryParameter().name("page").schema(new IntegerSchema()._default(0)),
          new QueryParameter()
              .name("size")
              .schema(new IntegerSchema()._default(Paging.DEFAULT_SIZE)));
    }
    if (type != Waiting.class) {
      return List.of();
    }
    var wait = new QueryParameter().name("wait").example(60).schema(new IntegerSchema());
    var key = new HeaderParameter().name("Idempotency-Key").schema(new StringSchema());
    var mustSucceed = new QueryParameter().name("mustSucceed").schema(new BooleanSchema());
    return startsWork ? List.of(wait, mustSucceed, key) : List.of(wait, mustSucceed);
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return !names(parameter.getParameterType()).isEmpty();
  }

  @Override
  public Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binder) {
    if (parameter.getParameterType() == Paging.class) {
      boolean everyItem =
          TableOptions.wantsEveryItem(request.getNativeRequest(HttpServletRequest.class));
      return new Paging(
          whole(request, "page", 0, 0, 1_000_000),
          whole(
              request,
              "size",
              everyItem ? Paging.MAX_SIZE : Paging.DEFAULT_SIZE,
              1,
              Paging.MAX_SIZE));
    }
    String key =
        Require.text("Idempotency-Key", request.getHeader("Idempotency-Key"), MAX_KEY_LENGTH);
    boolean mustSucceed = flag(request, "mustSucceed");
    int longest = limits.waitSeconds();
    return new Waiting(
        whole(request, "wait", mustSucceed ? longest : Waiting.NOT_ASKED, 0, longest),
        mustSucceed,
        key == null || key.isBlank() ? null : key);
  }

  /** Given with no value, it is true. */
  private static boolean flag(NativeWebRequest request, String name) {
    String text = Objects.requireNonNullElse(request.getParameter(name), "false");
    if (!text.matches("(?i)true|false|")) {
      throw new HttpRefusal(
          HttpStatus.BAD_REQUEST,
          "invalid-parameter",
          name + " is " + Refusal.quote(text) + "; give true or false.");
    }
    return !text.equalsIgnoreCase("false");
  }

  private static int whole(NativeWebRequest request, String name, int fallback, int min, int max) {
    String text = request.getParameter(name);
    if (text == null) {
      return fallback;
    }
    int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (value < min || value > max) {
      throw new HttpRefusal(
          HttpStatus.BAD_REQUEST,
          "invalid-parameter",
          name
              + " is "
              + Refusal.quote(text)
              + "; give a whole number from "
              + min
              + " to "
              + max
              + ".");
    }
    return value;
  }
}
