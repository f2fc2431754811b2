package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.engine.Require;
import io.rollcast.modelling.models.TrainingRequest;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "train",
    description = {
      "Fit a model to your loans' history.",
      "By default it starts from the reference model, and learns what the history can show. The"
          + " assumptions are the fields of POST /models/{name}/versions.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class TrainCommand extends ServiceCommand {
  @Mixin BookOptions book = new BookOptions();
  @Mixin CountOptions counts = new CountOptions();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      required = true,
      order = 1,
      description = "The model to add a version to. It is made if it is new.")
  String model = "";

  @Option(
      names = "--last-months",
      paramLabel = "MONTHS",
      order = 2,
      description = "Learn only from the moves of so many of the latest months.")
  @Nullable Integer lastMonths;

  @Option(
      names = "--promote",
      paramLabel = TrainingRequest.IF_BETTER,
      order = 3,
      description =
          "Make it the champion if it passes validation and clearly beats the one that is.")
  @Nullable String promote;

  TrainCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    requireKeeping("the model is to be kept");
    Require.name("model", model);
    AssumptionsFile given = counts.read(book, TrainingRequest.class, where);
    given.set("lastMonths", lastMonths);
    given.set("promote", promote);

    Service service = connect(session, book.hasTapes());
    Printout printout = session.printout();
    ObjectNode imports = counts.load(book, service, printout, given);
    boolean needsNoLoans =
        given.request().has("countTable")
            || Objects.toString(given.text("family"), "").startsWith("given-");
    if (needsNoLoans) {
      given.request().remove("dataset");
    }
    ObjectNode version = service.run("Training", "/models/" + model + "/versions", given.request());
    printout.gather(version);
    printout.heading("Trained " + Printout.version(version) + ".");
    printout.row("Family", version.path("family").asString());
    printout.row("Moves learnt from", Printout.count(version.path("observations")));
    printout.row("Converged", version.path("converged").asBoolean() ? "yes" : "no");
    if (version.hasNonNull("credibility")) {
      printout.heading(version.at("/credibility/summary").asString());
    }
    if (version.at("/provenance/simulated").asBoolean(false)) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
    printout.warnings("in the result: add --json");
    boolean champion =
        service.get("/models/" + model).at("/aliases/champion").equals(version.path("version"));
    String use =
        champion
            ? "It is the champion. To use it, and any that is promoted later, give --model " + model
            : "It is not the champion. To use this version, give --model "
                + Printout.version(version);
    printout.heading(version.at("/promotion/reason").asString(use));
    session.terminal().result(version.setAll(imports));
    return 0;
  }
}
