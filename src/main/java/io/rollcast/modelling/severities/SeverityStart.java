package io.rollcast.modelling.severities;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.modelling.models.BuiltInModel;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the field that says whether a severity is fitted from the reference, or unaided. */
final class SeverityStart {

  private static final String NONE = "none";

  private SeverityStart() {}

  /** As a stored request has it. */
  static String pinned(ReferenceVersion version) {
    return BuiltInModel.NAME + "/" + version.number();
  }

  /**
   * The version to start from; null for none. Refuses the reference where it does not suit.
   *
   * @param suits whether default is 7 months behind and the request names no covariates
   */
  static @Nullable ReferenceVersion of(@Nullable String credibility, boolean suits) {
    if (credibility == null) {
      return suits ? ReferenceVersion.CURRENT : null;
    }
    String[] choices =
        Stream.of(
                Stream.of(BuiltInModel.NAME),
                Stream.of(ReferenceVersion.values()).map(SeverityStart::pinned),
                Stream.of(NONE))
            .flatMap(each -> each)
            .toArray(String[]::new);
    String chosen = Require.oneOf("credibility", credibility, choices);
    if (chosen.equals(NONE)) {
      return null;
    }
    if (!suits) {
      throw new Refusal(
          "inapplicable-field",
          "The reference severity has its own covariates, and counts default at 7 months behind."
              + " Leave credibility out, or keep to those.");
    }
    return Stream.of(ReferenceVersion.values())
        .filter(each -> pinned(each).equals(chosen))
        .findFirst()
        .orElse(ReferenceVersion.CURRENT);
  }
}
