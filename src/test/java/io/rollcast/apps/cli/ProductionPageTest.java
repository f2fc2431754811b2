package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs the commands of docs/production.md, on a service with access control. */
@DisabledOnOs(OS.WINDOWS)
class ProductionPageTest {
  private static final String JAR = "java -jar target/rollcast.jar ";
  private static final String KEY = "export ROLLCAST_API_KEY=";
  private static final String ADMIN_KEY = "a".repeat(20) + "0123456789bcdef";

  @TempDir Path directory;

  @Test
  void thePageLeadsFromAKeyToAListAnAlertAndARollback() throws Exception {
    List<String> commands =
        Pattern.compile("(?s)```sh\\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/production.md")))
            .results()
            .flatMap(block -> block.group(1).replace("\\\n", "").lines())
            .toList();
    Path calls = directory.resolve("calls.csv");
    StringBuilder printed = new StringBuilder();
    try (ConfigurableApplicationContext service =
        TestService.another(
            TestService.newDatabase(), "--rollcast.access.admin-key=" + ADMIN_KEY)) {
      String url = "http://127.0.0.1:" + TestService.api(service).port();
      Map<String, String> variables =
          new HashMap<>(Map.of("ROLLCAST", url, "ADMIN_KEY", ADMIN_KEY));
      for (String command : commands) {
        if (command.startsWith(KEY)) {
          variables.put(
              "ROLLCAST_API_KEY", shell("echo " + command.substring(KEY.length()), variables));
        } else if (command.startsWith(JAR)) {
          Object[] arguments =
              Stream.of(command.substring(JAR.length()).split(" +", -1))
                  .map(word -> word.equals("calls.csv") ? calls : word.replace("$ROLLCAST", url))
                  .toArray();
          printed.append(Ran.in(variables, false, arguments).ok());
        } else {
          printed.append(shell(command, variables));
        }
      }
    }

    assertThat(printed)
        .containsSubsequence(
            "Trained own/1",
            "It is the champion",
            "The call list for 2024-12",
            "2024-12, version 1",
            "rollcast_monitoring_verdict{dataset=\"book\",model=\"own\"}",
            "Trained own/2",
            "Not promoted",
            "Back to the first version");
    assertThat(calls).content().startsWith("rank,loanId,").contains(",Branch,", "days late");
  }

  private static String shell(String command, Map<String, String> variables)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", command).redirectErrorStream(true);
    builder.environment().putAll(variables);
    builder.environment().put("no_proxy", "127.0.0.1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s gave %s", command, output).isZero();
    return output.strip();
  }
}
