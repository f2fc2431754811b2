package io.rollcast.platform.web;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.files.cells.Texts;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * {@code ?format} and {@code ?table}. A URL that asks for CSV is for a spreadsheet, so it gets rows
 * that can be summed: a whole list, and no totals among their segments. {@code Accept: text/csv}
 * gets the page and the rows that release 0.1.0 gave.
 */
@ControllerAdvice
class TableOptions implements ResponseBodyAdvice<Object> {
  private static final String FORMAT = "format";
  private static final String TABLE = "table";
  private static final Pattern ASKED = Pattern.compile("(?:^|&)format=(csv|json)(?:&|$)");

  private record Chosen(List<?> table, Map<String, Object> ofEveryRow, List<String> laterColumns)
      implements Tabular {}

  /** Those that a route has. */
  static List<Parameter> of(Method route) {
    RequestMapping mapping =
        AnnotatedElementUtils.findMergedAnnotation(route, RequestMapping.class);
    boolean download = mapping != null && List.of(mapping.produces()).contains("text/csv");
    List<Parameter> options = new ArrayList<>();
    if (download || Tabular.class.isAssignableFrom(route.getReturnType())) {
      options.add(
          new QueryParameter()
              .name(FORMAT)
              .schema(
                  new StringSchema()._enum(download ? List.of("csv") : List.of("json", "csv"))));
    }
    if (SeveralTables.class.isAssignableFrom(route.getReturnType())) {
      options.add(new QueryParameter().name(TABLE).schema(new StringSchema()));
    }
    return options;
  }

  /** Read from the raw query, since this is asked even of a request whose query is malformed. */
  static MediaType asked(@Nullable HttpServletRequest request) {
    Matcher format =
        ASKED.matcher(request == null ? "" : Objects.toString(request.getQueryString(), ""));
    if (!format.find()) {
      return MediaType.ALL;
    }
    return format.group(1).equals("csv") ? Tabular.CSV : MediaType.APPLICATION_JSON;
  }

  /** Whether a list is wanted whole. */
  static boolean wantsEveryItem(@Nullable HttpServletRequest request) {
    return request != null
        && asked(request).equals(Tabular.CSV)
        && request.getParameter("page") == null
        && request.getParameter("size") == null;
  }

  /** Refuses values that would otherwise be ignored. */
  static void check(HttpServletRequest request) {
    String[] formats = request.getParameterValues(FORMAT);
    if (formats != null && (formats.length > 1 || asked(request).equals(MediaType.ALL))) {
      throw invalid(
          "format is " + Refusal.quote(String.join(",", formats)) + "; give csv or json.");
    }
    if (request.getParameter(TABLE) != null && !asked(request).equals(Tabular.CSV)) {
      throw invalid("table goes with format=csv. The JSON holds every table.");
    }
  }

  @Override
  public boolean supports(
      MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
    return converter == CsvConverter.class;
  }

  @Override
  public @Nullable Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter returned,
      MediaType type,
      Class<? extends HttpMessageConverter<?>> converter,
      ServerHttpRequest call,
      ServerHttpResponse response) {
    HttpServletRequest request = ((ServletServerHttpRequest) call).getServletRequest();
    if (!(body instanceof Tabular answer) || !asked(request).equals(Tabular.CSV)) {
      return body;
    }
    Tabular chosen = choose(answer, request);
    String name = request.getRequestURI() + "-" + Objects.toString(request.getParameter(TABLE), "");
    String fileName =
        Texts.cut(name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", ""), 150) + ".csv";
    response
        .getHeaders()
        .set(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"");
    return chosen;
  }

  private static Tabular choose(Tabular answer, HttpServletRequest request) {
    if (answer instanceof Paged<?> list && list.total() > list.size() && wantsEveryItem(request)) {
      throw new Refusal(
          "limit-exceeded",
          "The list has "
              + Words.count(list.total(), "row")
              + ", and one answer holds "
              + Words.count(list.size(), "row")
              + ". Give page and size.");
    }
    String name = request.getParameter(TABLE);
    if (name != null && answer instanceof SeveralTables several) {
      Map<String, @Nullable List<?>> tables = several.otherTables();
      List<?> rows = tables.get(name);
      if (rows == null) {
        throw invalid(
            "table is "
                + Refusal.quote(name)
                + "; this result has: "
                + tables.keySet().stream()
                    .filter(each -> tables.get(each) != null)
                    .collect(Collectors.joining(", "))
                + ".");
      }
      return new Chosen(rows, answer.ofEveryRow(), List.of());
    }
    List<?> rows = answer.table();
    return rows.isEmpty() ? answer : new Chosen(rows, answer.ofEveryRow(), answer.laterColumns());
  }

  private static Refusal invalid(String detail) {
    return new HttpRefusal(HttpStatus.BAD_REQUEST, "invalid-parameter", detail);
  }
}
