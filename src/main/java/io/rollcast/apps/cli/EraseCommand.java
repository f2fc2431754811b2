package io.rollcast.apps.cli;

import io.rollcast.engine.Require;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "erase",
    description = {
      "Erase a tape's columns from every revision and result, for good.",
      "Booked runs keep their figures, and later imports leave the columns out. With no COLUMN,"
          + " it only lists them, and which hold personal data.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class EraseCommand extends ServiceCommand {
  @Parameters(paramLabel = "COLUMN", description = "A column's heading.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      required = true,
      order = 1,
      description = "The name under which the loans are kept.")
  String dataset = "";

  EraseCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    requireKeeping("the dataset is kept");
    String path = "/datasets/" + Require.name("dataset", dataset) + "/columns";
    Service service = connect(session, false);
    if (!columns.isEmpty()) {
      service.delete(
          "Erasing",
          columns.stream()
              .map(column -> "column=" + URLEncoder.encode(column, StandardCharsets.UTF_8))
              .collect(Collectors.joining("&", path + "?", "")));
    }
    ObjectNode listed = service.get(path + "?size=10000");
    for (JsonNode column : listed.path("items")) {
      session.terminal().line(column.path("name").asString() + ": " + state(column));
    }
    if (!columns.isEmpty()) {
      session.terminal().line("");
      session
          .terminal()
          .paragraph("", "Backups and packs that were made before now still hold what was erased.");
    }
    session.terminal().result(listed);
    return 0;
  }

  private static String state(JsonNode column) {
    return switch (column.path("use").asString()) {
          case "field" -> "read as " + column.path("field").asString();
          case "attribute" -> "stored";
          case "erased" -> "erased by " + column.path("erasedBy").asString();
          default -> "left out";
        }
        + (column.hasNonNull("personal")
            ? " (personal: " + column.path("personal").asString() + ")"
            : "");
  }
}
