package io.rollcast.platform;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** What this instance does, of several on one database: {@code rollcast.instance.mode}. */
@ConfigurationProperties("rollcast.instance")
public record Instance(@DefaultValue("all") Mode mode) {
  /** Answer calls, run jobs, or both. */
  public enum Mode {
    ALL,
    API,
    WORKER
  }

  public boolean answersCalls() {
    return mode != Mode.WORKER;
  }

  public boolean runsJobs() {
    return mode != Mode.API;
  }
}
