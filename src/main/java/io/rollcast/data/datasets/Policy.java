package io.rollcast.data.datasets;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a lender governs one dataset's closes. */
public record Policy(
    @Nullable Map<String, Double> thresholds,
    @Schema(allowableValues = {"bank", "credit-union"}) @Nullable String institution,
    @Nullable Boolean requireWaivers) {

  public static final Policy USUAL = new Policy(Map.of(), null, false);

  private static final double MOST_THRESHOLD = 1e14;

  /** With its defaults filled in. Refuses a faulty one. */
  Policy checked() {
    Map<String, Double> byCode = new TreeMap<>(Objects.requireNonNullElse(thresholds, Map.of()));
    byCode.forEach(
        (code, threshold) -> {
          if (Check.ofCode(code) == null) {
            throw new Refusal(
                "invalid-value",
                "No control has the code "
                    + Refusal.quote(code)
                    + ". The codes are "
                    + String.join(", ", Stream.of(Check.values()).map(Check::code).toList())
                    + ".");
          }
          String name = "The threshold of " + code;
          Require.between(name, Require.required(name, threshold), 0, MOST_THRESHOLD);
        });
    return new Policy(
        byCode,
        institution == null
            ? null
            : Require.oneOf("institution", institution, "bank", "credit-union"),
        Boolean.TRUE.equals(requireWaivers));
  }

  /** Whether it has other thresholds than an earlier one, or no longer requires waivers. */
  public boolean mayWeaken(Policy earlier) {
    return !Objects.equals(thresholds, earlier.thresholds)
        || (Boolean.TRUE.equals(earlier.requireWaivers) && !Boolean.TRUE.equals(requireWaivers));
  }

  /** None is judged yet. */
  public Controls controls() {
    return new Controls(Objects.requireNonNullElse(thresholds, Map.of()));
  }
}
