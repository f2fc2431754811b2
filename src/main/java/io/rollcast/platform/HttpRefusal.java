package io.rollcast.platform;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import org.springframework.http.HttpStatus;

/** A refusal with a status other than 422. */
public final class HttpRefusal extends Refusal {
  private static final long serialVersionUID = 1L;

  public final HttpStatus status;

  public HttpRefusal(HttpStatus status, String code, String detail) {
    super(code, detail);
    this.status = status;
  }

  public static HttpRefusal notFound(String thing, String detail) {
    return new HttpRefusal(HttpStatus.NOT_FOUND, thing + "-not-found", detail);
  }

  public static HttpRefusal conflict(String code, String detail) {
    return new HttpRefusal(HttpStatus.CONFLICT, code, detail);
  }

  /** For a call that changed nothing, and may succeed once others have ended. */
  public static HttpRefusal busy(String cause) {
    return new HttpRefusal(HttpStatus.TOO_MANY_REQUESTS, "busy", cause + " Try again shortly.");
  }

  public static HttpRefusal tooLarge(String what, long limitBytes, String setting) {
    return new HttpRefusal(
        HttpStatus.CONTENT_TOO_LARGE,
        "too-large",
        what
            + " is over the limit of "
            + Words.count(limitBytes, "byte")
            + " (rollcast.limits."
            + setting
            + ").");
  }
}
