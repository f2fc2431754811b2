package io.rollcast.allowance.evidence;

import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.severities.SeverityVersion;
import io.rollcast.platform.StoredJson;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A model or a severity on a page: what it is, where it came from, and its coefficients. */
final class ModelCards {
  private static final String SIMULATED =
      "This was fitted to simulated loans. Its figures say nothing about real ones.";

  private ModelCards() {}

  static Document of(ModelVersion version) {
    Document card =
        start(
            "Model " + version.model() + "/" + version.version(),
            InWords.heading(version.family())
                + ", with the statuses "
                + String.join(", ", version.states()),
            version.provenance().simulated());
    addOwnWords(version, card);
    card.heading("Specification");
    card.table(InWords.addFields(version.specification(), Set.of("matrix"), fields()).build());
    card.heading("Provenance");
    card.table(
        InWords.addFields(version.provenance(), Set.of(), fields())
            .row("Transitions trained on", Long.toString(version.observations()))
            .row("Converged", version.converged())
            .build());
    card.heading("Warnings");
    card.warnings(version.rankedWarnings(), true);
    if (!version.equations().isEmpty()) {
      card.heading("Coefficients");
      version.equations().forEach(equation -> card.named(coefficients(equation)));
    }
    if (version.matrix() != null) {
      card.heading("Transition matrix");
      card.table(matrix(version.states(), version.matrix()));
    }
    return card;
  }

  static Document of(SeverityVersion version) {
    SeverityFit fit = version.fit();
    Document card =
        start(
            "LGD " + version.name() + "/" + version.version(),
            "Loss given default: the share of a defaulted balance that is lost",
            version.simulated());
    addOwnWords(version, card);
    card.heading("Specification");
    card.table(
        InWords.addFields(
                version.specification(),
                version.card() == null ? Set.of() : Set.of("dataset"),
                fields())
            .row("Created", InWords.moment(version.createdAt()))
            .row(
                "Resolved defaults",
                fit.resolved() + ", of which " + fit.withoutLoss() + " lost nothing")
            .row("Left out as unresolved", Long.toString(fit.unresolved()))
            .build());
    card.heading("Warnings");
    card.warnings(version.rankedWarnings(), true);
    card.heading("Coefficients");
    for (SeverityFit.SeverityEquation equation : fit.equations()) {
      Exhibit.Builder table =
          Exhibit.of(
              InWords.heading(equation.method()),
              "Risk factor",
              "Term",
              "Estimate",
              "Standard error");
      equation
          .coefficients()
          .forEach(
              term ->
                  table.row(
                      Labels.ofTerm(term.term()),
                      term.term(),
                      term.estimate(),
                      term.standardError()));
      card.named(
          table.note("The mean is " + InWords.percent(equation.meanSeverity()) + ".").build());
    }
    return card;
  }

  /** The sections of a version's card, where it has one. */
  private static void addOwnWords(Object version, Document card) {
    JsonNode described = StoredJson.JSON.valueToTree(version);
    for (JsonNode section : described.at("/card/sections")) {
      card.heading(section.path("title").asString());
      section.path("paragraphs").forEach(paragraph -> card.paragraph(paragraph.asString()));
      if (section.path("chart").isObject()) {
        card.table(byYear(section.path("chart")));
      }
    }
  }

  private static Exhibit byYear(JsonNode chart) {
    Exhibit.Builder table =
        Exhibit.of(chart.path("unit").asString(), "Year", "Predicted", "Actual", "Fitted");
    for (JsonNode each : chart.path("years")) {
      table.row(
          each.path("year").asString(),
          each.path("predicted").asDouble(),
          each.path("actual").asDouble(),
          each.path("fitted").asBoolean() ? "Yes" : "No");
    }
    return table.note(chart.path("unit").asString() + ".").build();
  }

  private static Document start(String title, String subtitle, boolean simulated) {
    Document card = new Document(title, subtitle, simulated ? "Simulated" : "Model card");
    if (simulated) {
      card.banner(SIMULATED);
    }
    return card;
  }

  private static Exhibit.Builder fields() {
    return Exhibit.of("Fields", "Item", "Value");
  }

  private static Exhibit coefficients(EquationReport equation) {
    Exhibit.Builder table =
        Exhibit.of(
            "From " + equation.from(),
            "To",
            "Risk factor",
            "Term",
            "Estimate",
            "Standard error",
            "p-value");
    equation
        .coefficients()
        .forEach(
            each ->
                table.row(
                    each.to(),
                    Labels.ofTerm(each.term()),
                    each.term(),
                    each.estimate(),
                    each.standardError(),
                    each.pValue() == null
                        ? null
                        : Double.valueOf(Math.rint(each.pValue() * 1e4) / 1e4)));
    return (equation.outcomes().isEmpty()
            ? table
            : table.note("Moves seen: " + InWords.of(equation.outcomes()) + "."))
        .build();
  }

  private static Exhibit matrix(List<String> states, List<double[]> rows) {
    Exhibit.Builder table =
        new Exhibit.Builder("Matrix", Stream.concat(Stream.of("From"), states.stream()).toList());
    for (int from = 0; from < rows.size(); from++) {
      table.add(
          Stream.<Object>concat(Stream.of(states.get(from)), Arrays.stream(rows.get(from)).boxed())
              .toList());
    }
    return table.build();
  }
}
