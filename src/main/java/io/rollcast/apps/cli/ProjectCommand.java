package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.forecasting.projections.ProjectionRequest;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "project",
    description = {
      "Move a book of loans, or a count table, forward month by month.",
      "The assumptions are the fields of POST /projections.",
      ServiceCommand.KEEPS_NOTHING + "%n"
    })
final class ProjectCommand extends ServiceCommand {
  @Mixin BookOptions book = new BookOptions();
  @Mixin CountOptions counts = new CountOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 1,
      description = "Write the CSV here, with one row for each month.")
  @Nullable Path out;

  @Option(names = "--replace", order = 2, description = "Replace --out if it exists.")
  boolean replace;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 20,
      description = ScoreCommand.MODEL + " Counts need a model that was trained on counts.")
  @Nullable String model;

  @Option(
      names = "--months",
      paramLabel = "MONTHS",
      order = 21,
      description = "How far to go: by default until the last loan matures. Counts need it.")
  @Nullable Integer months;

  @Option(
      names = "--as-of",
      paramLabel = "YYYY-MM",
      order = 22,
      description =
          "The month to start from: by default the loans' last, or the one after the counts' last.")
  @Nullable String asOf;

  ProjectCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    AssumptionsFile given = counts.read(book, ProjectionRequest.class, where);
    given.set("months", months);
    given.setMonth("asOf", asOf);
    boolean shares = given.request().has("countTable") || given.request().has("startDistribution");
    if (shares) {
      if (counts.table == null && book.hasTapes()) {
        throw Failure.misuse(
            "The assumptions give a portfolio, so the tapes would be imported and not used. Leave"
                + " out one or the other.");
      }
      if ((model == null && !given.request().has("model")) || !given.request().has("months")) {
        throw Failure.misuse(
            "Counts and shares have no loans that the reference model could read, and never mature."
                + " Give --model NAME and --months MONTHS.");
      }
    }
    given.setModel(model);
    OutputFile file = out == null ? null : new OutputFile(out, replace, book.files());

    Service service = connect(session, book.hasTapes());
    Printout printout = session.printout();
    ObjectNode imports = counts.load(book, service, printout, given);
    BookOptions.defaultToTapesMonth(given, imports);
    if (shares) {
      given.request().remove("dataset");
    }
    ObjectNode run = service.run("Projecting", "/projections", given.request());
    printout.gather(run);
    print(printout, run, shares);
    if (!shares && BookOptions.isSimulated(service, given)) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
    printout.warnings("in the result: add --json");
    if (file != null) {
      file.download(
          service, "/projections/" + run.path("id").asString() + "?format=csv", session.cleanup());
      printout.heading("Wrote each month to " + out + ".");
    }
    session.terminal().result(run.setAll(imports));
    return 0;
  }

  private static void print(Printout printout, JsonNode run, boolean shares) {
    JsonNode last = run.path("months").path(run.path("months").size() - 1);
    printout.heading(
        (shares ? "Expected shares of the loans" : "Expected balances")
            + (last.hasNonNull("month")
                ? " at " + last.path("month").asString() + ", from " + run.path("asOf").asString()
                : " at the end")
            + ", by "
            + Printout.version(run)
            + ":");
    if (shares) {
      last.path("loans")
          .forEachEntry((state, share) -> printout.row(state, Printout.percent(share)));
    } else {
      last.path("balance").forEachEntry(printout::money);
      printout.money("Repaid on schedule", last.path("cumulativeScheduledPrincipal"));
    }
  }
}
