package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.RunSources;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.validation.LossValidation;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.validations.LatestValidations;
import io.rollcast.modelling.validations.Validation;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.util.List;
import org.springframework.stereotype.Component;

/** Puts in a pack the validations that its run was judged by. */
@Component
class ValidationPages {
  private final RunSources sources;
  private final LatestValidations validations;

  ValidationPages(RunSources sources, LatestValidations validations) {
    this.sources = sources;
    this.validations = validations;
  }

  /** An approved run has those that stood at its approval. */
  void addTo(PackFiles files, Evidence evidence) throws IOException {
    ReservePoint.Approval approval = evidence.point().approval();
    for (LoadedModel.Key model : sources.measuredBy(evidence.run())) {
      LatestValidations.Latest latest =
          validations
              .of(model, evidence.run().dataset(), approval == null ? null : approval.approvedAt())
              .orElse(null);
      if (latest == null) {
        continue;
      }
      String name =
          "validation-"
              + model.model()
              + (model.builtIn() == null ? "-" : "-built-in-")
              + model.version();
      Document page =
          new Document(
              "Validation of " + model.model() + "/" + model.version(),
              "Verdict: " + latest.verdict() + " · " + InWords.moment(latest.createdAt()),
              evidence.point().simulated() ? "Simulated" : "Validation");
      if (latest.inReach()) {
        Validation report = validations.read(latest);
        describe(report, page);
        files.add(
            name + ".json",
            StoredJson.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(report));
      } else {
        page.paragraph(
            "It rests on loans or models that the key which made this pack may not see.");
      }
      files.add(name + ".html", page.html());
    }
  }

  private static void describe(Validation report, Document page) {
    page.paragraph(report.summary());
    page.paragraph(
        "It tested "
            + Words.count(report.loans(), "loan")
            + " of "
            + report.dataset()
            + ", revision "
            + report.datasetRevision()
            + " ("
            + report.sample()
            + "). Its charts are at /validations/"
            + report.id()
            + "/report.");
    page.named(sections("Verdicts", report.judged()));
    LossValidation losses = report.losses();
    if (losses != null && losses.asOf() != null) {
      Exhibit.Builder table =
          Exhibit.of(
              "Loss on the book of " + Words.month(losses.asOf()),
              "Months",
              "Defaults",
              "Unresolved",
              "Predicted",
              "Realised");
      losses
          .horizons()
          .forEach(
              at ->
                  table.row(
                      at.months(),
                      at.defaults(),
                      at.unresolved(),
                      Cents.round(at.predicted()),
                      Cents.round(at.realised())));
      page.named(table.note("An unresolved default counts at its predicted LGD.").build());
    }
    page.named(sections("Too little data to judge", report.unjudged()));
    if (!report.warnings().isEmpty()) {
      page.heading("Warnings");
      page.warnings(report.rankedWarnings(), true);
    }
  }

  private static Exhibit sections(String title, List<Section> sections) {
    Exhibit.Builder table = Exhibit.of(title, "Section", "Verdict", "Finding");
    sections.forEach(each -> table.row(each.name(), each.verdict().toString(), each.summary()));
    return table.build();
  }
}
