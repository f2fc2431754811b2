package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.modelling.validations.Validation;
import io.rollcast.modelling.validations.ValidationRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "validate",
    description = {
      "Test a model's predictions against what the loans did.",
      "It needs tapes of consecutive months. The assumptions are the fields of POST /validations."
          + " The exit status is 3 if the verdict is fail.",
      ServiceCommand.KEEPS_NOTHING + "%n"
    })
final class ValidateCommand extends ServiceCommand {
  @Mixin BookOptions book = new BookOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 1,
      description = "Write the report here, as one HTML page.")
  @Nullable Path out;

  @Option(names = "--replace", order = 2, description = "Replace --out if it exists.")
  boolean replace;

  @Option(names = "--model", paramLabel = "NAME", order = 20, description = ScoreCommand.MODEL)
  @Nullable String model;

  @Option(
      names = "--hold-out",
      paramLabel = "SHARE",
      order = 21,
      description =
          "Fit a trained model again without this share of the loans, such as 0.2, and test on"
              + " them.")
  @Nullable Double holdOut;

  ValidateCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    AssumptionsFile given = book.read(ValidationRequest.class, where);
    given.setModel(model);
    given.set("split", holdOut == null ? null : Map.of("share", holdOut));
    OutputFile file = out == null ? null : new OutputFile(out, replace, book.files());

    Service service = connect(session, book.hasTapes());
    Printout printout = session.printout();
    ObjectNode imports = book.load(service, printout, given, null);
    ObjectNode report = service.run("Validating", "/validations", given.request());
    String verdict = report.path("verdict").asString();
    printout.gather(report);
    printout.heading(
        "Verdict on "
            + Printout.version(report)
            + ", "
            + report.path("sample").asString()
            + ": "
            + verdict);
    for (JsonNode section : report.path("sections")) {
      // The summary names those that had too little data.
      if (Validation.saysSomething(
          section.path("name").asString(), section.path("verdict").asString())) {
        printout.row(section.path("name").asString(), section.path("verdict").asString());
      }
    }
    if (report.path("losses").isObject()) {
      for (JsonNode section : report.path("sections")) {
        String name = section.path("name").asString();
        if (name.equals("lgd") || name.equals("loss")) {
          printout.heading(
              (name.equals("lgd") ? "LGD: " : "Loss: ") + section.path("summary").asString());
        }
      }
    }
    printout.heading(report.path("summary").asString());
    if (BookOptions.isSimulated(service, given)) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
    printout.warnings(out == null ? "in the report: add --out FILE" : "in the report");
    if (file != null) {
      file.download(
          service, "/validations/" + report.path("id").asString() + "/report", session.cleanup());
      printout.heading("Wrote the report to " + out + ".");
    }
    session.terminal().result(report.setAll(imports));
    if (verdict.equals("fail")) {
      session.terminal().aside("rollcast: The model failed its validation.");
      return Commands.CHECK_FAILED;
    }
    return 0;
  }
}
