package io.rollcast.platform;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings under {@code rollcast.instance}, for one of several instances on a database.
 *
 * @param mode {@code all} answers calls and runs jobs. {@code api} answers calls and queues jobs.
 *     {@code worker} runs jobs, and answers only for health and metrics
 */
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
