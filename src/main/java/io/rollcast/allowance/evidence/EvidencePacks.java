package io.rollcast.allowance.evidence;

import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.RunSources;
import io.rollcast.allowance.ServedRun;
import io.rollcast.allowance.disclosures.Discloser;
import io.rollcast.allowance.disclosures.DisclosureTables;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.Require;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.severities.SeverityVersion;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.tables.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Writes a run's evidence to a file. It needs no request, and stores nothing. */
@Service
public class EvidencePacks {
  static final int MAX_CHOSEN_LOANS = 20;

  /**
   * What a reader may choose.
   *
   * @param from the run that the roll-forward opens with; null for the last one booked before
   * @param loanIds the loans that the workbook recomputes; with none, each pool's largest allowance
   */
  public record Choices(@Nullable UUID from, List<String> loanIds) {
    public static final Choices USUAL = new Choices(null, List.of());

    public Choices {
      Require.between("The number of loanId", loanIds.size(), 0, MAX_CHOSEN_LOANS);
    }
  }

  private final EvidenceGatherer gatherer;
  private final Reserves reserves;
  private final RunSources sources;
  private final Scratch scratch;
  private final ValidationPages validations;

  EvidencePacks(
      EvidenceGatherer gatherer,
      Reserves reserves,
      RunSources sources,
      Scratch scratch,
      ValidationPages validations) {
    this.gatherer = gatherer;
    this.reserves = reserves;
    this.sources = sources;
    this.scratch = scratch;
    this.validations = validations;
  }

  /** Writes the zip. The file is not touched until all that goes in it has been made. */
  public void writePack(UUID id, Choices choices, Path zip) throws IOException {
    Evidence evidence = gatherer.inFull(id, choices);
    Discloser.Disclosed disclosed = Objects.requireNonNull(evidence.disclosed());
    try (Scratch.Directory directory = scratch.open()) {
      PackFiles files = new PackFiles(directory.path());
      files.add("memo.html", Memo.of(evidence).html());
      Workbooks.write(
          Sheets.of(evidence),
          evidence.standing(),
          evidence.point().createdAt(),
          files.place("workbook.xlsx"));
      try (Csv csv = new Csv(Files.newOutputStream(files.place("loans.csv")))) {
        LoanTables.writeCsv(reserves, evidence, disclosed.statement(), csv);
      }
      files.add("", new ControlTables(evidence).whole(), evidence.point());
      for (Exhibit table : evidence.disclosures()) {
        files.add("disclosures/", DisclosureTables.stored(table), evidence.point());
      }
      for (LoadedModel model : sources.models(evidence.run())) {
        ModelVersion version = model.description();
        files.add(
            "model-card-"
                + version.model()
                + (model.builtIn() ? "-built-in-" : "-")
                + version.version()
                + ".html",
            ModelCards.of(version).html());
      }
      for (SeverityVersion severity : sources.severities(evidence.run())) {
        files.add(
            "severity-card-"
                + severity.name()
                + (severity.card() != null ? "-built-in-" : "-")
                + severity.version()
                + ".html",
            ModelCards.of(severity).html());
      }
      validations.addTo(files, evidence);
      files.add(
          "run.json",
          StoredJson.JSON
              .writerWithDefaultPrettyPrinter()
              .writeValueAsString(ServedRun.of(evidence.run(), evidence.point())));
      files.zip(zip, evidence.point().createdAt());
    }
  }

  /** Writes the workbook alone. It has the causes of the change only if those are stored. */
  public void writeWorkbook(UUID id, Choices choices, Path xlsx) throws IOException {
    Evidence evidence = gatherer.whatIsAtHand(id, choices);
    Workbooks.write(Sheets.of(evidence), evidence.standing(), evidence.point().createdAt(), xlsx);
  }

  String memo(UUID id, @Nullable UUID from) {
    return Memo.of(gatherer.forMemo(id, from)).html();
  }
}
