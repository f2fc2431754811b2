package io.rollcast.apps.demo;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code java -jar rollcast.jar simulate}: writes simulated files, without starting the service.
 */
public final class SimulateCommand {
  private static final String DIALECTS =
      Stream.of(CoreDialect.values()).map(CoreDialect::key).collect(Collectors.joining("|"));
  private static final String USAGE =
      "Usage: simulate DIRECTORY [--loan-months=300000] [--layout=two-file|single-file|core|whole]"
          + " [--seed=1]\nWith --layout=core: [--dialect="
          + DIALECTS
          + "]";
  private static final Pattern OPTION =
      Pattern.compile(
          "--((loan-months|seed)=[0-9]{1,11}|layout=(two-file|single-file|core|whole)|dialect=("
              + DIALECTS
              + "))");

  private SimulateCommand() {}

  /** Returns the exit status. */
  public static int run(List<String> arguments) {
    Map<String, String> options = new HashMap<>();
    for (String argument : arguments.stream().skip(1).toList()) {
      if (!OPTION.matcher(argument).matches()) {
        System.err.println(Refusal.quote(argument) + " is not an option.\n" + USAGE);
        return 2;
      }
      int equals = argument.indexOf('=');
      options.put(argument.substring(2, equals), argument.substring(equals + 1));
    }
    if (arguments.isEmpty()
        || arguments.get(0).startsWith("--")
        || (options.containsKey("dialect") && !"core".equals(options.get("layout")))) {
      System.err.println(USAGE);
      return 2;
    }
    try {
      SimulatedFiles files = write(Path.of(arguments.get(0)), options);
      System.out.println(
          "Simulated "
              + Words.count(files.loans(), "loan")
              + " and "
              + Words.count(files.loanMonths(), "loan-month")
              + " in "
              + files.loanFiles()
              + ", under the economy in "
              + files.economyFile());
      return 0;
    } catch (IOException e) {
      System.err.println("Cannot write to " + arguments.get(0) + ": " + e.getMessage());
      return 1;
    }
  }

  private static SimulatedFiles write(Path directory, Map<String, String> options)
      throws IOException {
    long loanMonths = Long.parseLong(options.getOrDefault("loan-months", "300000"));
    long seed = Long.parseLong(options.getOrDefault("seed", "1"));
    String dialect = options.get("dialect");
    return switch (options.getOrDefault("layout", "two-file")) {
      case "core" ->
          SimulatedFiles.writeCore(
              directory,
              Stream.of(CoreDialect.values())
                  .filter(
                      each ->
                          dialect == null || each == CoreDialect.TIDY || each.key().equals(dialect))
                  .toList(),
              loanMonths,
              seed);
      case "whole" -> SimulatedFiles.writeWhole(directory, loanMonths, seed);
      case "single-file" ->
          SimulatedFiles.write(directory, SimulatedFiles.Layout.SINGLE_FILE, loanMonths, seed);
      default -> SimulatedFiles.write(directory, SimulatedFiles.Layout.TWO_FILE, loanMonths, seed);
    };
  }
}
