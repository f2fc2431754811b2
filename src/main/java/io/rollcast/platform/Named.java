package io.rollcast.platform;

import java.util.UUID;

/**
 * A stored thing that others may rest on.
 *
 * @param kind one of the constants, or a result's kind. Rows of the database hold these words
 */
public record Named(String kind, String name) {
  public static final String DATASET = "dataset";
  public static final String COUNT_TABLE = "count table";
  public static final String SCENARIO = "scenario";
  public static final String MODEL = "model";
  public static final String SEVERITY = "severity";

  /** The model that comes with Rollcast, which every caller may use. */
  public static final Named REFERENCE = new Named("built-in", "reference");

  public static Named result(String kind, UUID id) {
    return new Named(kind, id.toString());
  }

  /**
   * As the columns rests_on hold it. Its changes queue in the lane, and hold the lock, so named.
   */
  public String key() {
    return kind + " " + name;
  }
}
