package io.rollcast.demo;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code java -jar rollcast.jar simulate}: writes simulated files, without starting the service.
 */
public final class SimulateCommand {
  private static final String USAGE =
      "Usage: simulate DIRECTORY [--loan-months=300000] [--layout=two-file|single-file] [--seed=1]";
  private static final Pattern OPTION =
      Pattern.compile("--(loan-months|seed)=([0-9]{1,11})|--layout=(two-file|single-file)");

  private SimulateCommand() {}

  /** Returns the exit status. */
  public static int run(List<String> arguments) {
    Map<String, String> options = new HashMap<>();
    for (String argument : arguments.stream().skip(1).toList()) {
      Matcher option = OPTION.matcher(argument);
      if (!option.matches()) {
        System.err.println(Refusal.quote(argument) + " is not an option.\n" + USAGE);
        return 2;
      }
      options.put(
          option.group(1) == null ? "layout" : option.group(1),
          option.group(1) == null ? option.group(3) : option.group(2));
    }
    if (arguments.isEmpty() || arguments.get(0).startsWith("--")) {
      System.err.println(USAGE);
      return 2;
    }
    try {
      SimulatedFiles files =
          SimulatedFiles.write(
              Path.of(arguments.get(0)),
              "single-file".equals(options.get("layout"))
                  ? SimulatedFiles.Layout.SINGLE_FILE
                  : SimulatedFiles.Layout.TWO_FILE,
              Long.parseLong(options.getOrDefault("loan-months", "300000")),
              Long.parseLong(options.getOrDefault("seed", "1")));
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
}
