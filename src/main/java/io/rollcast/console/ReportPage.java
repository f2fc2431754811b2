package io.rollcast.console;

import io.rollcast.engine.Words;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.models.AliasMove;
import io.rollcast.models.ModelVersion;
import io.rollcast.platform.StoredJson;
import io.rollcast.validations.Split;
import io.rollcast.validations.Validation;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A validation as a document. Its verdicts and lineage are plain markup, so that they show where
 * scripts do not run. Its script draws the evidence, from the figures embedded beside it.
 */
record ReportPage(Validation report, List<AliasMove> aliasMoves) {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en" data-medium="print">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="%1$s">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Validation of %2$s</title>
      <link rel="icon" href="data:,">
      <style>%3$s
      @page { @bottom-left { content: "Validation of %2$s · %4$s"; color: #556577; font: 8pt sans-serif; } }
      </style>
      </head>
      <body>
      <main>
      <p class="masthead"><b>Rollcast model validation report</b><span>%5$s</span></p>
      <h1>Validation of %2$s</h1>
      %6$s
      <noscript><p class="warnings">The charts and tables of each section need scripts. Open this file in a browser.</p></noscript>
      %7$s
      %8$s
      </main>
      <script type="application/json" id="figures">%9$s</script>
      <script>%10$s</script>
      </body>
      </html>
      """;

  Html html(ReportAssets assets) {
    return Html.of(
        PAGE,
        assets.policy(),
        report.model() + "/" + report.version(),
        new Html(assets.styles()),
        report.id(),
        MOMENT.format(report.createdAt()),
        firstPage(),
        Html.join(report.sections().stream().map(ReportPage::section)),
        lineage(),
        // With no < in it, nothing in the JSON can end its element.
        new Html(StoredJson.write(report).replace("<", "\\u003c")),
        new Html(assets.script()));
  }

  private Html firstPage() {
    return Html.of(
        """
        <p class="conclusion">%s<span>%s</span></p>
        <dl class="facts">%s</dl>
        <section><h2>Verdicts</h2><table class="findings"><tbody>%s</tbody></table></section>
        %s
        """,
        tag(report.verdict()),
        report.summary(),
        Html.join(
            Stream.of(
                fact("Model family", report.family()),
                fact("Trained on", trainingLoans()),
                fact("Note", report.specification().note()),
                fact(
                    "Tested on",
                    revision(report.dataset(), report.datasetRevision())
                        + (report.from() == null ? "" : ", from " + report.from())
                        + (report.to() == null ? "" : ", to " + report.to())),
                fact("Sample", sample()),
                fact(
                    "Scored",
                    Words.count(report.observations(), "transition")
                        + " of "
                        + Words.count(report.loans(), "loan")),
                fact(
                    "Log loss",
                    String.format(
                        Locale.ROOT,
                        "%.4f, against the count matrix's %.4f",
                        report.logLoss(),
                        report.benchmark().overall().otherLogLoss())),
                fact("Compared with", report.against()))),
        Html.join(
            report.sections().stream()
                .map(
                    section ->
                        Html.of(
                            "<tr><th scope=\"row\"><a"
                                + " href=\"#%s\">%s</a></th><td>%s</td><td>%s</td></tr>",
                            section.name(),
                            heading(section.name()),
                            tag(section.verdict()),
                            section.summary()))),
        report.warnings().isEmpty()
            ? ""
            : Html.of(
                "<section><h2>Warnings</h2><div class=\"warnings\"><ul>%s</ul></div></section>",
                Html.join(
                    report.warnings().stream().map(warning -> Html.of("<li>%s</li>", warning)))));
  }

  private String trainingLoans() {
    ModelVersion.Provenance origin = report.provenance();
    return origin.dataset() == null
        ? "No dataset"
        : revision(origin.dataset(), origin.datasetRevision())
            + (origin.simulated() ? " (simulated)" : "");
  }

  private String sample() {
    Split split = report.split();
    if (split == null) {
      return heading(report.sample()) + ": the stored version, with no refit";
    }
    if (split.cutoff() != null) {
      return "Out of time: refitted on the months before "
          + split.cutoff()
          + ", and tested from then on";
    }
    return split.share() == null
        ? split.folds()
            + " folds of loans, each tested on a refit to the others (seed "
            + split.seed()
            + ")"
        : Words.number(100 * split.share())
            + "% of the loans, held out of a refit (seed "
            + split.seed()
            + ")";
  }

  private static Html section(Section section) {
    return Html.of(
        "<section id=\"%s\"><h2>%s %s</h2><p>%s</p><div class=\"evidence\"></div></section>",
        section.name(), heading(section.name()), tag(section.verdict()), section.summary());
  }

  private Html lineage() {
    ModelVersion.Provenance origin = report.provenance();
    return Html.of(
        """
        <section id="lineage"><h2>Lineage</h2>
        <dl class="facts">%s</dl>
        <h3>Aliases, as of this download</h3><dl class="facts">%s</dl>
        <div class="multiples">
        <div><h3>Specification</h3><dl class="facts">%s</dl></div>
        <div><h3>Thresholds</h3><dl class="facts">%s</dl></div>
        </div>
        </section>
        <section class="signatures"><h2>Sign-off</h2>
        <table><thead><tr><td></td><th>Name</th><th>Signature</th><th>Date</th></tr></thead><tbody>%s</tbody></table>
        </section>
        """,
        Html.join(
            Stream.of(
                fact(
                    "Trained",
                    MOMENT.format(origin.createdAt())
                        + ", by "
                        + origin.createdBy()
                        + ", on Rollcast "
                        + origin.codeVersion()),
                fact("Training loans", trainingLoans()),
                fact("Training economy", revision(origin.economy(), origin.macroRevision())),
                fact(
                    "Imported from",
                    origin.importedFrom() == null
                        ? null
                        : plain(StoredJson.JSON.valueToTree(origin.importedFrom()))),
                fact("Validated", MOMENT.format(report.createdAt()) + ", by " + report.createdBy()),
                fact("Validation loans", revision(report.dataset(), report.datasetRevision())),
                fact("Validation economy", revision(report.economy(), report.macroRevision())),
                fact("Stored at", "/validations/" + report.id()))),
        aliasMoves.isEmpty()
            ? fact("Moves", "None to this version")
            : Html.join(
                aliasMoves.stream()
                    .map(
                        move ->
                            fact(
                                MOMENT.format(move.movedAt()),
                                move.alias()
                                    + " to version "
                                    + move.version()
                                    + ", by "
                                    + move.movedBy()
                                    + (move.reason() == null ? "" : ": " + move.reason())))),
        fields(report.specification()),
        fields(report.thresholds()),
        Html.join(
            Stream.of("Model owner", "Validator", "Committee chair")
                .map(
                    role ->
                        Html.of(
                            "<tr><th scope=\"row\">%s</th><td></td><td></td><td></td></tr>",
                            role))));
  }

  /** Under the names that requests use, so that an auditor can send them again. */
  private static Html fields(Object settings) {
    return Html.join(
        StoredJson.JSON
            .valueToTree(settings)
            .propertyStream()
            .filter(field -> !field.getValue().isNull())
            .map(field -> fact(field.getKey(), plain(field.getValue()))));
  }

  private static String plain(JsonNode value) {
    if (!value.isContainer()) {
      return value.asString("");
    }
    Stream<String> parts =
        value.isArray()
            ? value.valueStream().map(ReportPage::part)
            : value.propertyStream().map(field -> field.getKey() + " " + part(field.getValue()));
    return parts.collect(Collectors.joining(", "));
  }

  private static String part(JsonNode value) {
    return value.isContainer() ? "(" + plain(value) + ")" : plain(value);
  }

  private static Html fact(String label, @Nullable String value) {
    return value == null ? new Html("") : Html.of("<dt>%s</dt><dd>%s</dd>", label, value);
  }

  private static Html tag(Verdict verdict) {
    return Html.of("<span class=\"tag %s\">%s</span>", verdict, heading(verdict.toString()));
  }

  private static String revision(String name, @Nullable Integer number) {
    return name + ", revision " + number;
  }

  private static String heading(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }
}
