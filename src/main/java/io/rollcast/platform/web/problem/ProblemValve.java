package io.rollcast.platform.web.problem;

import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.apache.catalina.Context;
import org.apache.catalina.Valve;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Answers with a problem where Tomcat refuses a request before any route sees it. */
public final class ProblemValve extends ErrorReportValve {

  /** Takes the place of the valve that writes HTML. */
  public static void install(Context context) {
    StandardHost host = (StandardHost) context.getParent();
    for (Valve valve : host.getPipeline().getValves()) {
      if (valve instanceof ErrorReportValve) {
        host.getPipeline().removeValve(valve);
      }
    }
    host.getPipeline().addValve(new ProblemValve());
    host.setErrorReportValveClass(ProblemValve.class.getName());
  }

  @Override
  protected void report(Request request, Response response, @Nullable Throwable failure) {
    HttpStatus status = HttpStatus.resolve(response.getStatus());
    if (status == null
        || !status.isError()
        || response.getContentWritten() > 0
        || !response.setErrorReported()) {
      return;
    }
    try {
      response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
      Writer writer = response.getReporter();
      if (writer != null) {
        writer.write(StoredJson.write(problem(status)));
        response.finishResponse();
      }
    } catch (IOException | IllegalStateException callerLeft) {
      // There is nobody to answer.
    }
  }

  private static Problem problem(HttpStatus status) {
    return switch (status) {
      case BAD_REQUEST ->
          Problem.of(
              status,
              "malformed-request",
              "The URL or a header is malformed, or together they pass 8 KB"
                  + " (server.max-http-request-header-size). Percent-encode special characters in a"
                  + " URL: % is %25.");
      case INTERNAL_SERVER_ERROR -> Problem.internal();
      default ->
          Problem.of(
              status,
              status.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              "This request cannot be served. The routes are at /swagger-ui.html.");
    };
  }
}
