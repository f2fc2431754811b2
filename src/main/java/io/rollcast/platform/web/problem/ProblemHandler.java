package io.rollcast.platform.web.problem;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.executor.Faults;
import java.util.Locale;
import java.util.Objects;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import tools.jackson.core.JacksonException;

/** Turns every failure of a request into a problem. */
@RestControllerAdvice
class ProblemHandler {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemHandler.class);

  /** For a full queue, a busy service and an absent database, whose ends cannot be foreseen. */
  private static final String RETRY_SECONDS = "5";

  @ExceptionHandler({ClientAbortException.class, AsyncRequestNotUsableException.class})
  void callerLeft() {
    // There is nobody to answer.
  }

  /** 499 is nginx's status for this. A caller that closed only its own half still reads it. */
  @ExceptionHandler(CallerLeft.class)
  ResponseEntity<Void> callerLeftEarly() {
    return ResponseEntity.status(499).build();
  }

  @ExceptionHandler(JobProblem.class)
  ResponseEntity<Problem> handleJob(JobProblem unsuccessful) {
    return ResponseEntity.status(unsuccessful.problem.status())
        .location(unsuccessful.job)
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(unsuccessful.problem);
  }

  @ExceptionHandler(Exception.class)
  ResponseEntity<Problem> handle(Exception failure) {
    Problem problem = problem(failure);
    return ResponseEntity.status(problem.status())
        .headers(
            headers -> {
              if (problem.status() == 429 || problem.status() == 503) {
                headers.set(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
              }
            })
        .headers(
            failure instanceof ErrorResponse response ? response.getHeaders() : HttpHeaders.EMPTY)
        .contentType(MediaType.APPLICATION_PROBLEM_JSON)
        .body(problem);
  }

  private Problem problem(Exception failure) {
    Refusal refusal = Failures.refusal(failure);
    if (refusal != null) {
      return Problem.of(refusal);
    }
    if (failure instanceof HttpMessageNotReadableException) {
      JacksonException json = Failures.cause(failure, JacksonException.class);
      return json != null
          ? Problem.of(JsonErrors.refusal(json, "The body"))
          : Problem.of(
              HttpStatus.BAD_REQUEST,
              "missing-body",
              "The request needs a JSON object as its body.");
    }
    if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
      return Problem.of(
          HttpStatus.BAD_REQUEST,
          "invalid-parameter",
          mismatch.getName()
              + " is "
              + Refusal.quote(String.valueOf(mismatch.getValue()))
              + "; give "
              + JsonErrors.inWords(mismatch.getRequiredType())
              + ".");
    }

    if (failure instanceof MultipartException || failure instanceof InvalidParameterException) {
      return Problem.of(
          HttpStatus.BAD_REQUEST,
          "malformed-request",
          "The query or the multipart body is malformed, or was cut short. Send it again.");
    }
    if (failure instanceof HttpMediaTypeNotSupportedException) {
      return Problem.of(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "unsupported-media-type",
          "This route reads JSON. Send the header Content-Type: application/json.");
    }
    if (failure instanceof HttpMediaTypeNotAcceptableException) {
      return Problem.of(
          HttpStatus.NOT_ACCEPTABLE,
          "not-acceptable",
          "This route has no answer in the type asked for. Accept application/json. Only a table"
              + " comes as CSV.");
    }
    if (failure instanceof ErrorResponse response && response.getStatusCode().is4xxClientError()) {
      HttpStatus status = HttpStatus.valueOf(response.getStatusCode().value());
      String cause =
          status == HttpStatus.NOT_FOUND
              ? "There is no such route."
              : Objects.toString(response.getBody().getDetail(), "");
      return Problem.of(
          status,
          status.name().toLowerCase(Locale.ROOT).replace('_', '-'),
          cause + " The routes are at /swagger-ui.html.");
    }
    if (Failures.isBusyPool(failure)) {
      return Problem.of(HttpRefusal.busy("Other calls hold every connection to the database."));
    }
    if (Failures.cause(failure, OutOfMemoryError.class) != null) {
      LOG.error("The heap ran out", Faults.withoutMessages(failure));
      return Problem.of(HttpRefusal.busy("The service ran short of memory."));
    }
    if (Failures.isDatabaseOutage(failure)) {
      return Problem.of(
          HttpStatus.SERVICE_UNAVAILABLE,
          "database-unavailable",
          "The database is not answering. Try again shortly.");
    }
    LOG.error("A request failed", Faults.withoutMessages(failure));
    return Problem.internal();
  }
}
