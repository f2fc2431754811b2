package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.forecasting.scoring.ScoringRequest;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "score",
    description = {
      "Give each loan's chances of paying off, falling behind and defaulting.",
      "The assumptions are the fields of POST /scorings.",
      ServiceCommand.KEEPS_NOTHING + "%n"
    })
final class ScoreCommand extends ServiceCommand {
  static final String MODEL = "NAME or NAME/VERSION; the built-in reference by default.";

  @Mixin BookOptions book = new BookOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      order = 1,
      description = "Write the CSV here, with one row for each loan.")
  Path out = Path.of("");

  @Option(names = "--replace", order = 2, description = "Replace --out if it exists.")
  boolean replace;

  @Option(names = "--model", paramLabel = "NAME", order = 20, description = MODEL)
  @Nullable String model;

  @Option(
      names = "--horizon",
      paramLabel = "MONTHS",
      order = 21,
      description = "Also give the chances this many months ahead, besides next month's.")
  @Nullable Integer horizon;

  @Option(
      names = "--as-of",
      paramLabel = "YYYY-MM",
      order = 22,
      description = "The month to score: by default the tapes' last, or else the dataset's.")
  @Nullable String asOf;

  ScoreCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    AssumptionsFile given = book.read(ScoringRequest.class, where);
    given.setModel(model);
    given.set("horizonMonths", horizon);
    given.setMonth("asOf", asOf);
    OutputFile file = new OutputFile(out, replace, book.files());

    Service service = connect(session, book.hasTapes());
    Printout printout = session.printout();
    ObjectNode imports = book.load(service, printout, given, null);
    BookOptions.defaultToTapesMonth(given, imports);
    ObjectNode run = service.run("Scoring", "/scorings", given.request());
    file.download(service, run.path("loansUrl").asString(), session.cleanup());
    printout.gather(run);
    printout.heading("Scores at " + run.path("asOf").asString() + " are in " + out + ".");
    printout.row("Loans scored", Printout.count(run.path("scored")));
    printout.row("Loans whose row has an error", Printout.count(run.path("notScored")));
    printout.row("Model", Printout.version(run));
    if (BookOptions.isSimulated(service, given)) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
    printout.warnings("in the result: add --json");
    session.terminal().result(run.setAll(imports));
    return 0;
  }
}
