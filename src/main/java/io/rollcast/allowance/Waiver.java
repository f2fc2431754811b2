package io.rollcast.allowance;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.control.Control;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An approver's reason for booking a run although one of its controls fails. */
public record Waiver(@Nullable String code, @Nullable String reason) {
  public static final int MAX_REASON = 2000;

  /**
   * In the order of the controls. Refuses one with no reason, or for a control that did not fail.
   */
  public static List<Waiver> checked(List<Waiver> given, List<Control> controls) {
    List<String> failed = controls.stream().filter(Control::failed).map(Control::code).toList();
    Map<String, Waiver> byCode = new HashMap<>();
    for (Waiver waiver : given) {
      String code = Require.required("A waiver's code", Require.required("A waiver", waiver).code);
      if (!failed.contains(code)) {
        throw new Refusal(
            "invalid-value",
            "There is a waiver for "
                + Refusal.quote(code)
                + ", and "
                + (failed.isEmpty()
                    ? "no control fails."
                    : "the controls that fail are " + String.join(", ", failed) + "."));
      }
      String reason = Require.text("A waiver's reason", waiver.reason, MAX_REASON);
      if (reason == null || reason.isBlank()) {
        throw new Refusal("missing-field", "The waiver for " + code + " needs a reason.");
      }
      if (byCode.put(code, new Waiver(code, reason.strip())) != null) {
        throw new Refusal("invalid-value", "There are two waivers for " + code + ". Give one.");
      }
    }
    return failed.stream().map(byCode::get).filter(Objects::nonNull).toList();
  }

  /** The controls that fail, and that none of these waivers covers. */
  public static List<Control> lacking(List<Waiver> waivers, List<Control> controls) {
    return controls.stream()
        .filter(
            control ->
                control.failed()
                    && waivers.stream().noneMatch(each -> control.code().equals(each.code)))
        .toList();
  }
}
