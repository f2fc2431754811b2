package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.engine.Require;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.modelling.models.BuiltInModel;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "monitor",
    description = {
      "Set each month's moves against what the model's champion expected.",
      "The exit status is 3 if the latest month's verdict is fail.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class MonitorCommand extends ServiceCommand {
  private static final int MONTHS_SHOWN = 12;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 1,
      description = "The model; the built-in reference by default.")
  String model = BuiltInModel.NAME;

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      order = 2,
      description = "The loans; by default those that the champion learnt from.")
  @Nullable String dataset;

  MonitorCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    requireKeeping("the tapes are");
    String path =
        "/models/"
            + Require.name("model", model)
            + "/monitoring"
            + (dataset == null ? "" : "?dataset=" + Require.name("dataset", dataset));
    Service service = connect(session, false);
    ObjectNode found = service.get(path);
    Printout printout = session.printout();
    printout.gather(found);
    JsonNode months = found.path("months");
    if (!months.isEmpty()) {
      printout.heading("Loans that fell behind:");
    }
    for (int i = Math.max(0, months.size() - MONTHS_SHOWN); i < months.size(); i++) {
      JsonNode month = months.get(i);
      printout.row(
          month.path("month").asString() + ", version " + month.path("version").asInt(),
          String.format(
              Locale.ROOT,
              "%,d against %,.1f expected: %s",
              month.at("/fellBehind/events").asLong(),
              month.at("/fellBehind/expected").asDouble(),
              month.path("verdict").asString()));
    }
    printout.heading(found.path("summary").asString());
    if (service
        .get("/datasets/" + found.path("dataset").asString())
        .path("simulated")
        .asBoolean()) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
    printout.warnings("in the result: add --json");
    session.terminal().result(found);
    if (found.path("verdict").asString().equals(Verdict.FAIL.toString())) {
      session.terminal().aside("rollcast: The model failed in its latest month.");
      return Commands.CHECK_FAILED;
    }
    return 0;
  }
}
