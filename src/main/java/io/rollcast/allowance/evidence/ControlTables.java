package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.Waiver;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.disclosure.Cents;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's controls, and what its approver said of those that fail. */
record ControlTables(Evidence evidence) {
  private static final String NO_WAIVER = "Approved with no waiver";

  /** How many had each outcome, and how the failures were approved. */
  String summary() {
    List<Control> controls = evidence.run().controls();
    if (controls.isEmpty()) {
      return "The release that measured this run had no controls.";
    }
    ReservePoint.Approval approval = evidence.point().approval();
    int unwaived = approval == null ? 0 : Waiver.lacking(approval.waivers(), controls).size();
    return Control.tally(controls.stream().map(Control::status).toList())
        + (unwaived == 0
            ? ""
            : " The run was approved with no waiver for "
                + Words.count(unwaived, "failed control")
                + ".");
  }

  /** For the page: those that failed, or the rest. */
  Exhibit brief(boolean failed) {
    Exhibit.Builder table =
        Exhibit.of("Controls", "Control", "Outcome", "Value", "Threshold", "Detail");
    evidence.run().controls().stream()
        .filter(control -> control.failed() == failed)
        .forEach(
            control ->
                table.row(
                    control.title(),
                    outcome(control),
                    control.value(),
                    control.threshold(),
                    control.detail()));
    return noted(table);
  }

  /** Empty for a draft. */
  Exhibit waivers() {
    Exhibit.Builder table = Exhibit.of("Waivers", "Control", "Reason");
    for (Control control : evidence.run().controls()) {
      String waiver = waiver(control);
      if (waiver != null) {
        table.row(control.title() + " (" + control.code() + ")", waiver);
      }
    }
    return table.build();
  }

  /** For a sheet or a CSV file. */
  Exhibit whole() {
    Exhibit.Builder table =
        Exhibit.of(
            "Controls",
            "Code",
            "Kind",
            "Control",
            "Outcome",
            "Value",
            "Threshold",
            "Detail",
            "Loans",
            "Balance",
            "Example loans",
            "Waiver");
    for (Control control : evidence.run().controls()) {
      Double balance = control.balance();
      table.row(
          control.code(),
          control.kind(),
          control.title(),
          outcome(control),
          control.value(),
          control.threshold(),
          control.detail(),
          control.loans(),
          balance == null ? null : Cents.round(balance),
          String.join(", ", control.exampleLoans()),
          waiver(control));
    }
    return noted(table);
  }

  private Exhibit noted(Exhibit.Builder table) {
    table.note("A control fails if its value is above its threshold.");
    evidence
        .ownThresholds()
        .forEach(
            (code, own) -> {
              Check check = Check.ofCode(code);
              if (check != null) {
                table.note(
                    "The policy set the threshold of "
                        + code
                        + " to "
                        + Words.number(own)
                        + ", in place of "
                        + Words.number(check.threshold())
                        + ".");
              }
            });
    return table.build();
  }

  private @Nullable String waiver(Control control) {
    ReservePoint.Approval approval = evidence.point().approval();
    if (approval == null || !control.failed()) {
      return null;
    }
    return approval.waivers().stream()
        .filter(each -> control.code().equals(each.code()))
        .map(each -> "Waived by " + approval.approvedBy() + ": " + each.reason())
        .findAny()
        .orElse(NO_WAIVER);
  }

  private static String outcome(Control control) {
    return control.failed()
        ? "FAILED"
        : control.status().equals(Control.PASS) ? "Passed" : "Not run";
  }
}
