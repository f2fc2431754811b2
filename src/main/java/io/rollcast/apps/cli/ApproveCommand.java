package io.rollcast.apps.cli;

import io.rollcast.engine.control.Control;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "approve",
    description = {
      "Book a draft run as its month's allowance.",
      "A booked run cannot be deleted, and the next quarter's roll-forward opens with it.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class ApproveCommand extends ServiceCommand {
  private static final String ID = "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}";

  @Parameters(paramLabel = "RUN", description = "The run's id, or the directory of its pack.")
  String run = "";

  @Option(
      names = "--reason",
      paramLabel = "TEXT",
      order = 1,
      description = "Why. Required if the month has a booked run already.")
  @Nullable String reason;

  @Option(
      names = "--waive",
      paramLabel = "CODE=REASON",
      order = 1,
      description = "Waive a control that fails. Give it once for each.")
  Map<String, String> waivers = new LinkedHashMap<>();

  @Mixin Strictness strictness = new Strictness();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description = "Write the evidence pack here, with the approval in it.")
  @Nullable Path out;

  @Option(names = "--replace", order = 3, description = ReserveCommand.REPLACE)
  boolean replace;

  ApproveCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    requireKeeping("the run is kept");
    boolean byId = run.matches(ID);
    String id = byId ? run : read(PackDirectory.RESULT).path("id").asString("");
    if (!id.matches(ID)) {
      throw new Failure(
          "file-error", run + " is neither a run's id nor a directory with its reserve.json.");
    }
    JsonNode imports = byId ? JsonMapper.shared().missingNode() : read(ReserveCommand.IMPORTS);
    PackDirectory pack = out == null ? null : new PackDirectory(out, replace);

    Service service = connect(session, false);
    String path = "/reserves/" + id;
    // A second try, after the pack could not be written, finds the run booked.
    ObjectNode found = service.get(path);
    if (!found.path("status").asString("").equals("booked")) {
      int status =
          strictness.status(found, waivers.keySet(), session.terminal(), "The run was not booked.");
      if (status != 0) {
        session.printout().controls(found);
        session.terminal().result(found);
        return status;
      }
      approve(service, path);
    }
    ObjectNode booked = service.get(path);
    session.printout().controls(booked);
    List<String> waived = booked.at("/approval/waivers").findValuesAsString("code");
    for (JsonNode control : booked.path("controls")) {
      String code = control.path("code").asString();
      if (control.path("status").asString().equals(Control.FAIL)) {
        session
            .terminal()
            .line((waived.contains(code) ? "Waived: " : "Approved with no waiver: ") + code);
      }
    }
    session
        .terminal()
        .paragraph(
            "",
            "The "
                + (booked.path("simulated").asBoolean(false) ? "simulated " : "")
                + "allowance of "
                + Printout.money(booked.path("allowance").decimalValue())
                + " at "
                + booked.path("asOf").asString()
                + " is booked, approved by "
                + booked.at("/approval/approvedBy").asString("")
                + ".");
    if (pack != null) {
      session.terminal().progress("Writing the pack");
      Map<String, JsonNode> beside = new LinkedHashMap<>(Map.of(PackDirectory.RESULT, booked));
      if (!imports.isEmpty()) {
        beside.put(ReserveCommand.IMPORTS, imports);
      }
      pack.write(service, id, beside, session.cleanup());
      session.terminal().paragraph("", "Wrote the evidence pack into " + out + ".");
    }
    session.terminal().result(booked);
    return strictness.status(booked, waived, session.terminal(), "The run is booked.");
  }

  private void approve(Service service, String path) {
    ObjectNode body = JsonMapper.shared().createObjectNode().put("reason", reason);
    waivers.forEach(
        (code, why) ->
            body.withArrayProperty("waivers").addObject().put("code", code).put("reason", why));
    try {
      service.send("POST", path + "/approval", body);
    } catch (Failure failure) {
      throw failure.code().equals("waiver-required")
          ? new Failure(
              failure.code(), failure.detail() + " To waive one, add --waive 'CODE=REASON'.")
          : failure;
    }
  }

  /** A file of the pack; missing if it is not there, or is not JSON. */
  private JsonNode read(String name) throws IOException {
    Path file = Path.of(run, name);
    try {
      return Service.JSON.readTree(Files.isRegularFile(file) ? Files.readString(file) : "");
    } catch (JacksonException e) {
      return JsonMapper.shared().missingNode();
    }
  }
}
