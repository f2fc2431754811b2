package io.rollcast.platform.web;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** How the server's threads are divided, so that no kind of call can take them all. */
@Component
public class RequestThreads {

  private final int all;

  RequestThreads(@Value("${server.tomcat.threads.max:200}") int all) {
    this.all = all;
  }

  /** For every call but the probes and small scores. */
  int forSlowCalls() {
    return Math.max(1, all * 4 / 5);
  }

  /** Those of them that may wait for a job. */
  public int forWaiting() {
    return Math.max(1, all * 3 / 5);
  }
}
