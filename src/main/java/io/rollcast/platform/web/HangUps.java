package io.rollcast.platform.web;

import io.rollcast.engine.Progress;
import io.rollcast.platform.web.problem.CallerLeft;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;

/**
 * Stops a GET's long work once its caller has closed the connection. The servlet API tells of that
 * only when the answer is written, so this asks Tomcat.
 */
public final class HangUps extends ValveBase {
  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final ThreadLocal<@Nullable Request> CALL = new ThreadLocal<>();

  HangUps() {
    super(true);
  }

  /** Progress that throws {@link CallerLeft}. It does nothing outside a call, or on its workers. */
  public static Progress watch() {
    Request call = CALL.get();
    Thread own = Thread.currentThread();
    long[] looked = {System.nanoTime()};
    return (fraction, step) -> {
      if (call != null
          && Thread.currentThread().equals(own)
          && System.nanoTime() - looked[0] > LOOK_NANOS) {
        looked[0] = System.nanoTime();
        // Tomcat shows a closed connection as readable, each time. A next request is so only once.
        boolean closedOrAsking = isReadable(call);
        if (closedOrAsking && isReadable(call)) {
          throw new CallerLeft();
        }
      }
    };
  }

  private static boolean isReadable(Request call) {
    call.getCoyoteRequest().action(ActionCode.AVAILABLE, true);
    return call.getCoyoteRequest().getAvailable() > 0;
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    // A body that has not been read is readable too.
    boolean bare =
        request.getMethod().equals("GET")
            && request.getContentLengthLong() <= 0
            && request.getHeader("Transfer-Encoding") == null;
    CALL.set(bare ? request : null);
    try {
      getNext().invoke(request, response);
    } finally {
      CALL.set(null);
    }
  }
}
