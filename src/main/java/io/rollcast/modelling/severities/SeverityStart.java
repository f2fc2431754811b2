package io.rollcast.modelling.severities;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.modelling.models.BuiltInModel;
import org.jspecify.annotations.Nullable;

/** Reads the field that says whether a severity is fitted from the reference, or unaided. */
public final class SeverityStart {

  /** As a stored request has it. */
  public static final String REFERENCE = BuiltInModel.NAME + "/" + ReferenceVersion.V1.number();

  private SeverityStart() {}

  /**
   * Refuses the reference where it does not suit.
   *
   * @param suits whether default is 7 months behind and the request names no covariates
   */
  public static boolean fromReference(@Nullable String credibility, boolean suits) {
    if (credibility == null) {
      return suits;
    }
    boolean asked =
        !Require.oneOf("credibility", credibility, BuiltInModel.NAME, REFERENCE, "none")
            .equals("none");
    if (asked && !suits) {
      throw new Refusal(
          "inapplicable-field",
          "The reference severity has its own covariates, and counts default at 7 months behind."
              + " Leave credibility out, or keep to those.");
    }
    return asked;
  }
}
