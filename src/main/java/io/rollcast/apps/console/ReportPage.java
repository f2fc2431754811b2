package io.rollcast.apps.console;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.rollcast.engine.Words;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.modelling.models.AliasMove;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.validations.Split;
import io.rollcast.modelling.validations.Validation;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;

/**
 * A validation as a document. Its verdicts and lineage are plain markup, so that they show where
 * scripts do not run. Its script draws the evidence, from the figures embedded beside it.
 */
record ReportPage(Validation report, List<AliasMove> aliasMoves) {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("MMM d, yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private static final Template PAGE = template();

  private record Fact(String label, @Nullable String value) {}

  private record Finding(String name, String heading, String verdict, String tag, String summary) {
    static Finding of(String name, Verdict verdict, String summary) {
      return new Finding(
          name,
          name.equals("lgd") ? "LGD" : ReportPage.heading(name),
          verdict.toString(),
          ReportPage.heading(verdict.toString()),
          summary);
    }
  }

  private static Template template() {
    try {
      return Mustache.compiler()
          .withEscaper(text -> HtmlUtils.htmlEscape(text, "UTF-8"))
          .compile(
              new ClassPathResource("report.mustache").getContentAsString(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String html(ReportAssets assets) {
    Map<String, Object> page = new HashMap<>();
    page.put("policy", assets.policy());
    page.put("styles", assets.styles());
    page.put("script", assets.script());
    // With no < in it, nothing in the JSON can end its element.
    page.put("figures", StoredJson.JSON.writeValueAsString(report).replace("<", "\\u003c"));
    page.put("version", report.model() + "/" + report.version());
    page.put("id", report.id());
    page.put("createdAt", MOMENT.format(report.createdAt()));
    page.put("conclusion", Finding.of("conclusion", report.verdict(), report.summary()));
    page.put("sections", findings(report.judged()));
    page.put("unjudged", findings(report.unjudged()));
    page.put("anyUnjudged", !report.unjudged().isEmpty());
    page.put("anyWarning", !report.warnings().isEmpty());
    page.put("warnings", report.rankedWarnings());
    page.put("scope", known(scope()));
    page.put("lineage", known(lineage()));
    page.put(
        "aliases",
        aliasMoves.isEmpty()
            ? List.of(new Fact("Moves", "None to this version"))
            : aliasMoves.stream().map(ReportPage::move).toList());
    page.put("specification", fields(report.specification()));
    page.put("thresholds", fields(report.thresholds()));
    return PAGE.execute(page);
  }

  private static List<Finding> findings(List<Section> sections) {
    return sections.stream()
        .map(each -> Finding.of(each.name(), each.verdict(), each.summary()))
        .toList();
  }

  private Stream<Fact> scope() {
    return Stream.of(
        new Fact("Model family", report.family()),
        new Fact("Trained on", trainingLoans()),
        new Fact("Note", report.specification().note()),
        new Fact(
            "Tested on",
            revision(report.dataset(), report.datasetRevision())
                + (report.from() == null ? "" : ", from " + Words.month(report.from()))
                + (report.to() == null ? "" : ", to " + Words.month(report.to()))),
        new Fact("Sample", sample()),
        new Fact(
            "Scored",
            Words.count(report.observations(), "transition")
                + " of "
                + Words.count(report.loans(), "loan")),
        new Fact(
            "Log loss",
            String.format(
                Locale.ROOT,
                "%.4f, against the count matrix's %.4f",
                report.logLoss(),
                report.benchmark().overall().otherLogLoss())),
        new Fact("Compared with", report.against()));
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
          + Words.month(split.cutoff())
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

  private Stream<Fact> lineage() {
    ModelVersion.Provenance origin = report.provenance();
    return Stream.of(
        new Fact(
            "Trained",
            MOMENT.format(origin.createdAt())
                + ", by "
                + origin.createdBy()
                + ", on Rollcast "
                + origin.codeVersion()),
        new Fact("Training loans", trainingLoans()),
        new Fact("Training economy", revision(origin.economy(), origin.macroRevision())),
        new Fact(
            "Imported from",
            origin.importedFrom() == null
                ? null
                : plain(StoredJson.JSON.valueToTree(origin.importedFrom()))),
        new Fact("Validated", MOMENT.format(report.createdAt()) + ", by " + report.createdBy()),
        new Fact("Validation loans", revision(report.dataset(), report.datasetRevision())),
        new Fact("Validation economy", revision(report.economy(), report.macroRevision())),
        new Fact("Stored at", "/validations/" + report.id()));
  }

  private static Fact move(AliasMove move) {
    return new Fact(
        MOMENT.format(move.movedAt()),
        move.alias()
            + " to version "
            + move.version()
            + ", by "
            + move.movedBy()
            + (move.reason() == null ? "" : ": " + move.reason()));
  }

  private static List<Fact> known(Stream<Fact> facts) {
    return facts.filter(fact -> fact.value() != null).toList();
  }

  /** Under the names that requests use, so that an auditor can send them again. */
  private static List<Fact> fields(Object settings) {
    return StoredJson.JSON
        .valueToTree(settings)
        .propertyStream()
        .filter(field -> !field.getValue().isNull())
        .map(field -> new Fact(field.getKey(), plain(field.getValue())))
        .toList();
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

  private static String revision(String name, @Nullable Integer number) {
    return name + ", revision " + number;
  }

  private static String heading(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }
}
