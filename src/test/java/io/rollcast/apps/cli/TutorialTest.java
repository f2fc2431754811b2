package io.rollcast.apps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README and the tutorial, and checks the output that they show. */
class TutorialTest {
  private static final String JAR = "java -jar target/rollcast.jar ";
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\n(.*?)```");

  @TempDir Path directory;

  private static List<MatchResult> blocks(String page) throws IOException {
    return BLOCK.matcher(Files.readString(Path.of(page))).results().toList();
  }

  /** Each command's arguments. One that starts the service is left out. */
  private static List<List<String>> commands(MatchResult block) {
    return block
        .group(2)
        .replace("\\\n", "")
        .lines()
        .filter(line -> line.startsWith(JAR))
        .map(line -> line.substring(JAR.length()).strip().split(" +", -1))
        .filter(arguments -> !Commands.startService(arguments))
        .map(List::of)
        .toList();
  }

  /** The lines shown must come in that order; "..." stands for others. */
  private static void assertShows(String output, MatchResult block) {
    assertThat(output.lines())
        .containsSubsequence(
            block.group(2).lines().filter(line -> !line.matches("\\s*(\\.\\.\\.)?")).toList());
  }

  /** The README's block that runs this command, and the one after it, which shows its output. */
  private static List<MatchResult> readme(String command) throws IOException {
    return blocks("README.md").stream()
        .dropWhile(block -> !block.group(2).contains(JAR + command))
        .limit(2)
        .toList();
  }

  @Test
  void theReadmesProjectionGivesWhatItShows() throws IOException {
    List<MatchResult> blocks = readme("project");
    List<Object> command = onService(commands(blocks.get(0)).get(0), "");

    assertShows(Ran.remote(command.toArray()).ok(), blocks.get(1));
  }

  @Test
  void theReadmesCommandNeedsNoServiceAndLeavesOnlyItsPack() throws Exception {
    List<MatchResult> blocks = readme("reserve");
    Path temporary = Files.createDirectory(directory.resolve("tmp"));
    Path home = Files.createDirectory(directory.resolve("home"));
    List<String> command =
        new ArrayList<>(List.of(ServiceProcess.JAVA, "-Djava.io.tmpdir=" + temporary));
    command.addAll(ServiceProcess.launch());
    for (String argument : commands(blocks.get(0)).get(0)) {
      command.add(
          argument.startsWith("samples/")
              ? Path.of(argument).toAbsolutePath().toString()
              : argument);
    }
    // What an earlier command left when it was killed. No process has that id.
    Files.createDirectories(temporary.resolve("rollcast-command-2147483646-1/postgres/data"));
    Path output = directory.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("SPRING_DATASOURCE_URL", "a server's setting, which must be ignored");
    builder.environment().put("SERVER_SERVLET_CONTEXTPATH", "/and-another");

    int status = builder.start().waitFor();

    String printed = Files.readString(output);
    assertThat(status).as(printed).isZero();
    assertShows(printed, blocks.get(1));
    assertThat(printed).doesNotContain("INFO", "WARN ", "\r[");
    assertThat(temporary).isEmptyDirectory();
    try (Stream<Path> left = Files.list(home)) {
      assertThat(left).containsExactly(home.resolve("q4"));
    }
    assertThat(home.resolve("q4/reserve.json")).content().contains("\"simulated\" : true");
    assertThat(home.resolve("q4/workbook.xlsx")).isNotEmptyFile();
  }

  /** On the shared service, in place of the tutorial's data directory. */
  @Test
  void theTutorialGivesWhatItShows() throws IOException {
    String dataset = Api.fresh("tutorial");
    String output = "";
    int shown = 0;
    for (MatchResult block : blocks("docs/tutorial.md")) {
      switch (block.group(1)) {
        case "text" -> {
          assertShows(output, block);
          shown++;
        }
        case "yaml" ->
            assertThat(Path.of("samples/assumptions.yaml")).content().contains(block.group(2));
        default -> {
          for (List<String> command : commands(block)) {
            output = Ran.remote(onService(command, dataset).toArray()).ok();
          }
        }
      }
    }
    assertThat(shown).isGreaterThanOrEqualTo(4);
    assertThat(directory.resolve("2024q4/memo.html")).content().contains("Booked", "Provision");
  }

  private List<Object> onService(List<String> command, String dataset) {
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < command.size(); i++) {
      String before = i == 0 ? "" : command.get(i - 1);
      if (before.equals("--out") || before.equals("approve")) {
        arguments.add(directory.resolve(command.get(i)));
      } else if (!before.equals("--data-dir") && !command.get(i).equals("--data-dir")) {
        arguments.add(command.get(i));
      }
    }
    if (!command.get(0).equals("approve")) {
      arguments.add("--dataset=" + (command.contains("--data-dir") ? dataset : Api.fresh("once")));
    }
    return arguments;
  }
}
