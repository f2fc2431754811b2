package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.TestService;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command that has been run in this process. It may not start a service of its own. */
record Ran(int status, String out, String err) {
  static Ran command(Object... arguments) {
    return in(Map.of(), false, arguments);
  }

  /** On the shared service. */
  static Ran remote(Object... arguments) {
    return command(Stream.concat(Stream.of(arguments), Stream.of("--url", url())).toArray());
  }

  static String url() {
    return "http://127.0.0.1:" + TestService.api().port();
  }

  static Ran in(Map<String, String> variables, boolean interactive, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Commands.run(
            new Commands.Surroundings(
                () -> {
                  throw new AssertionError("A service was started");
                },
                variables,
                new PrintWriter(out),
                new PrintWriter(err),
                interactive),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Ran(status, out.toString(), err.toString());
  }

  String ok() {
    assertThat(status).as(err).isZero();
    assertThat(err).isEmpty();
    return out;
  }

  JsonNode json() {
    return JsonMapper.shared().readTree(ok());
  }

  /** Checks the status, and returns the message. */
  String failed(int expected) {
    assertThat(status).as(out + err).isEqualTo(expected);
    assertThat(err).startsWith("rollcast: ").doesNotContain("\tat ");
    return err;
  }
}
