package io.rollcast.platform.web.problem;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.OpenQuestions;
import io.rollcast.platform.files.Question;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** An RFC 9457 problem. A bad row of a file adds where it stands. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
    String type,
    String title,
    int status,
    String code,
    String detail,
    @Nullable String file,
    @Nullable Long line,
    @Nullable String column,
    @Nullable List<Question> questions,
    @Schema(type = "object") @Nullable Object mapping,
    @Nullable List<Object> files,
    @Nullable String cause,
    Refusal.@Nullable FieldFault fault) {
  public static final String SHORT_ROW = "short-row";

  public static Problem of(HttpStatus status, String code, String detail) {
    return of(status, code, detail, null);
  }

  private static Problem of(
      HttpStatus status, String code, String detail, Refusal.@Nullable FieldFault fault) {
    return new Problem(
        "about:blank",
        status.getReasonPhrase(),
        status.value(),
        code,
        detail,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        fault);
  }

  public static Problem of(Refusal refusal) {
    HttpStatus status =
        refusal instanceof HttpRefusal http ? http.status : HttpStatus.UNPROCESSABLE_CONTENT;
    Problem plain = of(status, refusal.code(), refusal.detail(), refusal.fault());
    if (refusal instanceof OpenQuestions open) {
      Question first = open.questions().get(0);
      return new Problem(
          plain.type,
          plain.title,
          plain.status,
          plain.code,
          plain.detail,
          first.file(),
          first.line(),
          first.column(),
          open.questions(),
          open.mapping(),
          List.<Object>copyOf(open.files()),
          null,
          null);
    }
    return refusal instanceof BadRow row
        ? new Problem(
            plain.type,
            plain.title,
            plain.status,
            plain.code,
            plain.detail,
            row.file(),
            row.line(),
            row.column(),
            null,
            null,
            null,
            row.hasTooFewCells() ? SHORT_ROW : null,
            null)
        : plain;
  }

  /** Answers with this problem from a filter, where no route's handler will. */
  public void send(HttpServletResponse response) throws IOException {
    response.setStatus(status);
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.getOutputStream().write(StoredJson.JSON.writeValueAsBytes(this));
  }

  /** A fault of Rollcast's own, whose cause is in the log. */
  public static Problem internal() {
    return of(
        HttpStatus.INTERNAL_SERVER_ERROR,
        "internal-error",
        "Rollcast failed unexpectedly, and nothing was stored. The cause is in its log.");
  }
}
