package io.rollcast.engine.control;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Check}'s outcome. It holds its own words, so a stored one outlives any change to them.
 *
 * @param value null if it was not run; it fails if this is above the threshold
 * @param loans those that a failure concerns, if they were counted
 * @param balance what they owe, in currency units
 */
public record Control(
    String code,
    String kind,
    String status,
    String title,
    String detail,
    @Nullable Double value,
    @Nullable Double threshold,
    @Nullable Long loans,
    @Nullable Double balance,
    List<String> exampleLoans)
    implements Serializable {

  public static final String PASS = "pass";
  public static final String FAIL = "fail";
  public static final String NOT_RUN = "not-run";

  /** How many of these statuses there are of each, in a sentence. */
  public static String tally(List<String> statuses) {
    return "Controls: "
        + Collections.frequency(statuses, FAIL)
        + " failed, "
        + Collections.frequency(statuses, PASS)
        + " passed, "
        + Collections.frequency(statuses, NOT_RUN)
        + " not run.";
  }

  public boolean failed() {
    return status.equals(FAIL);
  }
}
