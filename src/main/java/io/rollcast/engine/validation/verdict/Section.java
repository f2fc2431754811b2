package io.rollcast.engine.validation.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a report's judgement.
 *
 * @param name also the field of the report that has its figures, where it has figures of its own
 * @param checks worst first
 */
public record Section(String name, Verdict verdict, String summary, List<Check> checks) {
  /**
   * One figure, judged.
   *
   * @param pValue before the allowance for the section's other checks
   */
  public record Check(
      String subject,
      String measure,
      @Nullable Double value,
      @Nullable Double pValue,
      Verdict verdict) {}
}
