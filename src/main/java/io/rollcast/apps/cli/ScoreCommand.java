package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.forecasting.scoring.ScoringRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "score",
    description = {
      "Give each loan's chances of paying off, falling behind and defaulting.",
      "With --reach it is a call list: ranked, with balances and reasons. The assumptions are the"
          + " fields of POST /scorings.",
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

  @Option(
      names = "--reach",
      paramLabel = "STATE",
      order = 23,
      description =
          "Rank loans by their chance of reaching this state, such as D90, within --horizon.")
  @Nullable String reach;

  @Option(
      names = "--rank-by",
      paramLabel = "COLUMN",
      order = 24,
      description = "With --reach: reached (the default), or balanceAtRisk.")
  @Nullable String rankBy;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      order = 25,
      description =
          "With --reach: one of the tape's columns to carry along. Give it once for each.")
  @Nullable List<String> columns;

  ScoreCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    AssumptionsFile given = book.read(ScoringRequest.class, where);
    given.setModel(model);
    given.set("horizonMonths", horizon);
    given.setMonth("asOf", asOf);
    given.set("reach", reach);
    given.set("rankBy", rankBy);
    given.set("columns", columns);
    if (given.text("reach") != null && !given.request().hasNonNull("horizonMonths")) {
      throw Failure.misuse("--reach needs --horizon MONTHS, such as 6.");
    }
    OutputFile file = new OutputFile(out, replace, book.files());

    Service service = connect(session, book.hasTapes());
    Printout printout = session.printout();
    ObjectNode imports = book.load(service, printout, given, null);
    BookOptions.defaultToTapesMonth(given, imports);
    ObjectNode run = service.run("Scoring", "/scorings", given.request());
    file.download(service, run.path("loansUrl").asString(), session.cleanup());
    printout.gather(run);
    String month = run.path("asOf").asString();
    printout.heading(
        run.hasNonNull("reach")
            ? "The call list for " + month + " is in " + out + "."
            : "Scores at " + month + " are in " + out + ".");
    printout.row("Loans scored", Printout.count(run.path("scored")));
    printout.row("Loans whose row has an error", Printout.count(run.path("notScored")));
    printout.row("Model", Printout.version(run));
    if (run.hasNonNull("previous")) {
      printout.row(
          "Changes are since the list for",
          run.at("/previous/asOf").asString()
              + ", by version "
              + run.at("/previous/version").asInt());
    }
    if (BookOptions.isSimulated(service, given)) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
    printout.warnings("in the result: add --json");
    session.terminal().result(run.setAll(imports));
    return 0;
  }
}
