package io.rollcast.apps.cli;

import io.rollcast.engine.Words;
import io.rollcast.engine.control.Control;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Writes results for people, and gathers their warnings for the end. */
final class Printout {
  private static final int PRODUCTS_SHOWN = 30;

  private final Terminal terminal;
  private final List<JsonNode> actions = new ArrayList<>();
  private final List<String> unranked = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private boolean anyNote;

  Printout(Terminal terminal) {
    this.terminal = terminal;
  }

  void macroImport(JsonNode report) {
    terminal.paragraph(
        "",
        "Read "
            + Words.count(report.path("files").size(), "macro file")
            + (report.path("series").isEmpty()
                ? ""
                : ", with " + String.join(", ", report.path("series").propertyNames()))
            + (report.path("scenarios").isEmpty()
                ? "."
                : ", and the scenarios "
                    + String.join(", ", texts(report.path("scenarios")))
                    + "."));
    gather(report);
  }

  void loanImport(Service.Done done) {
    JsonNode report = done.result();
    long rejected = report.at("/rows/rejected").asLong(0);
    terminal.paragraph(
        "",
        done.job().path("unchanged").asBoolean(false)
            ? "These tapes were imported before, as revision "
                + report.path("revision")
                + "."
                + (report.path("replaced").isEmpty()
                    ? " To put them in place of later ones, add --restate."
                    : "")
            : "Read "
                + Words.count(report.at("/rows/loaded").asLong(0), "row")
                + " from "
                + Words.count(report.path("files").size(), "file")
                + (rejected == 0
                    ? "."
                    : ", and left out " + Words.count(rejected, "bad row") + "."));
    if (!done.job().has("unchanged")) {
      // A service of 0.2.0 says only in words whether it had these tapes before.
      terminal.paragraph("", "The service says: " + done.job().path("step").asString(""));
    }
    List<String> dropped =
        report
            .path("files")
            .valueStream()
            .flatMap(file -> file.path("columns").valueStream())
            .filter(
                column -> column.has("personal") && column.path("use").asString().equals("ignored"))
            .map(column -> column.path("name").asString())
            .distinct()
            .toList();
    if (!dropped.isEmpty()) {
      terminal.paragraph("", "Left out as personal data: " + String.join(", ", dropped) + ".");
    }
    gather(report);
  }

  /** A dataset as an import or a withdrawal left it. */
  void dataset(String name, JsonNode report) {
    heading("The dataset " + name + ", at revision " + report.path("revision") + ":");
    row("Loans in any month", count(report.path("loans")));
    row("First month", report.path("firstMonth").asString("none"));
    row("Last month", report.path("lastMonth").asString("none"));
  }

  /** Lists a report's products, unless all are plainly of one class, and how to answer for any. */
  void products(JsonNode report, Supplier<JsonNode> savedMapping) {
    List<JsonNode> products = report.path("products").valueStream().toList();
    List<String> unknown =
        products.stream()
            .filter(each -> !each.path("recognised").asBoolean())
            .map(each -> each.path("product").asString())
            .distinct()
            .toList();
    if (unknown.isEmpty()
        && products.stream().map(each -> each.path("loanClass")).distinct().count() < 2) {
      return;
    }
    heading("Products, with their classes and balances:");
    for (JsonNode each : products.subList(0, Math.min(products.size(), PRODUCTS_SHOWN))) {
      money(
          each.path("product").asString()
              + ": "
              + (each.path("recognised").asBoolean()
                  ? each.path("loanClass").asString()
                  : "not recognised"),
          each.path("balance"));
    }
    if (products.size() > PRODUCTS_SHOWN) {
      terminal.line(
          "  and " + (products.size() - PRODUCTS_SHOWN) + " more, in the import's report");
    }
    if (!unknown.isEmpty()) {
      Remedies.classes(unknown, savedMapping.get()).forEach(terminal::line);
    }
  }

  /** A line of counts, and the controls that failed. Nothing, from a release that has none. */
  void controls(JsonNode result) {
    List<JsonNode> controls = result.path("controls").valueStream().toList();
    if (controls.isEmpty()) {
      return;
    }
    heading(Control.tally(controls.stream().map(each -> each.path("status").asString()).toList()));
    for (JsonNode control : controls) {
      if (control.path("status").asString().equals(Control.FAIL)) {
        terminal.paragraph(
            "  - ", control.path("code").asString() + ": " + control.path("detail").asString());
      }
    }
  }

  /** Keeps a result's warnings, each once. */
  void gather(JsonNode result) {
    if (!result.has("rankedWarnings")) {
      texts(result.path("warnings")).stream().filter(seen::add).forEach(unranked::add);
    }
    for (JsonNode warning : result.path("rankedWarnings")) {
      // Not short-circuited: every detail is marked as seen.
      if (texts(warning.path("details")).stream().filter(seen::add).toList().isEmpty()
          && !warning.path("details").isEmpty()) {
        continue;
      }
      if (warning.path("level").asString("").equals("action")) {
        // Two results may differ only in details, which are not printed.
        if (seen.add(warning.path("code") + touches(warning) + warning.path("meaning"))) {
          actions.add(warning);
        }
      } else {
        anyNote = true;
      }
    }
  }

  /** {@code whereNotesAre} ends the sentence about the lesser warnings. */
  void warnings(String whereNotesAre) {
    terminal.line("");
    if (actions.isEmpty() && unranked.isEmpty()) {
      terminal.line("No warning needs action.");
    } else if (!actions.isEmpty()) {
      terminal.line(
          Words.count(actions.size(), "warning")
              + (actions.size() == 1 ? " needs" : " need")
              + " action:");
    }
    for (int i = 0; i < actions.size(); i++) {
      JsonNode warning = actions.get(i);
      String lead = String.format(Locale.ROOT, "%3d. ", i + 1);
      String indent = " ".repeat(lead.length());
      terminal.paragraph(lead, warning.path("title").asString("") + touches(warning));
      terminal.paragraph(indent, warning.path("meaning").asString(""));
      Remedies.toDo(warning).forEach(line -> terminal.paragraph(indent, line));
    }
    if (!unranked.isEmpty()) {
      terminal.line("Warnings:");
      unranked.forEach(warning -> terminal.paragraph("  - ", warning));
    }
    if (anyNote) {
      terminal.paragraph("", "Lesser notes are " + whereNotesAre + ".");
    }
  }

  private static String touches(JsonNode warning) {
    return warning.path("balanceShare").isNumber()
        ? " (" + percent(warning.path("balanceShare")) + " of the balance)"
        : "";
  }

  void heading(String text) {
    terminal.line("");
    terminal.paragraph("", text);
  }

  /** A label, and a figure that lines up with those above it. */
  void row(String label, String figure) {
    terminal.line(String.format(Locale.ROOT, "  %-44s %18s", label, figure));
  }

  /** Nothing, if the amount is not there. */
  void money(String label, JsonNode amount) {
    if (amount.isNumber()) {
      row(label, money(amount.decimalValue()));
    }
  }

  static String money(BigDecimal amount) {
    String text = String.format(Locale.US, "%,.2f", amount);
    return text.equals("-0.00") ? "0.00" : text;
  }

  static String count(JsonNode number) {
    return String.format(Locale.US, "%,d", number.asLong(0));
  }

  static String percent(JsonNode fraction) {
    return String.format(Locale.US, "%.2f%%", 100 * fraction.asDouble(0));
  }

  /** As in own/2. */
  static String version(JsonNode result) {
    return result.path("model").asString("").replace(":built-in", "")
        + "/"
        + result.path("version").asInt(0);
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }
}
