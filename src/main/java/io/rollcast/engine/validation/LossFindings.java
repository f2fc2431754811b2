package io.rollcast.engine.validation;

import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sections on LGD and on loss, and their figures. Not public API.
 *
 * @param figures null where there was nothing to test
 */
public record LossFindings(List<Section> sections, @Nullable LossValidation figures) {
  static final String LGD = "lgd";
  static final String LOSS = "loss";

  /** Of a model that has no default to lose anything by. */
  public static final LossFindings NONE = new LossFindings(List.of(), null);

  /** Neither could be tested, for the reason in this sentence. */
  public static LossFindings lacking(String why) {
    return new LossFindings(
        Stream.of(LGD, LOSS)
            .map(name -> new Section(name, Verdict.NOT_ENOUGH_DATA, why, List.of()))
            .toList(),
        null);
  }
}
