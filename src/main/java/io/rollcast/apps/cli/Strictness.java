package io.rollcast.apps.cli;

import io.rollcast.engine.Words;
import io.rollcast.engine.control.Control;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** The option that makes a failed control a command's exit status. */
final class Strictness {
  @Option(
      names = "--strict",
      order = 50,
      description = "Exit with status 3 if a control fails and is not waived.")
  boolean strict;

  /** The exit status for a result. {@code outcome} says what was done all the same. */
  int status(JsonNode result, Collection<String> waived, Terminal terminal, String outcome) {
    List<String> failed =
        result
            .path("controls")
            .valueStream()
            .filter(control -> control.path("status").asString("").equals(Control.FAIL))
            .map(control -> control.path("code").asString())
            .filter(code -> !waived.contains(code))
            .toList();
    if (!strict || failed.isEmpty()) {
      return 0;
    }
    terminal.aside(
        "rollcast: "
            + Words.count(failed.size(), "control")
            + " failed: "
            + String.join(", ", failed)
            + ". "
            + outcome);
    return Commands.CHECK_FAILED;
  }
}
