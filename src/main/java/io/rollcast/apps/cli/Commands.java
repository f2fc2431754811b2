package io.rollcast.apps.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command line, and runs its command. */
@Command(
    name = "rollcast",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    customSynopsis = {
      "java -jar rollcast.jar COMMAND [OPTION...]",
      "       java -jar rollcast.jar [--server.port=8080] [--SETTING.NAME=VALUE...]"
    },
    description = {
      "",
      "Measures the allowance for credit losses on a book of mortgages. With no command, it starts"
          + " the service and its console.",
      ""
    },
    footer = {
      "",
      "Start with:  java -jar rollcast.jar reserve tape.xlsx --out q4",
      "A command's options:  java -jar rollcast.jar COMMAND --help"
    })
public final class Commands {
  static final int FAILED = 1;
  static final int MISUSED = 2;
  static final int CHECK_FAILED = 3;

  /** Spring's settings have a dot or an underscore in their names, and no command's option has. */
  private static final Pattern SETTING =
      Pattern.compile("(?s)\\s*|--[^=]*[._].*|--(debug|trace)(=.*)?");

  private static final String NO_KEY_HERE =
      "A key is never given on the command line, where other users could read it. Put it in the"
          + " environment variable "
          + ServiceOptions.KEY_VARIABLE
          + ".";

  /**
   * What a command runs in.
   *
   * @param application makes the service, for a command that starts its own
   * @param interactive whether a person is watching, who is then shown progress
   */
  public record Surroundings(
      Supplier<SpringApplication> application,
      Map<String, String> variables,
      PrintWriter out,
      PrintWriter err,
      boolean interactive) {

    public static Surroundings ofProcess(Supplier<SpringApplication> application) {
      CommandLine streams = new CommandLine(new Commands()); // in the terminal's own encoding
      return new Surroundings(
          application, System.getenv(), streams.getOut(), streams.getErr(), Terminal.isAttached());
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      return new String[] {
        "Rollcast "
            + PropertiesLoaderUtils.loadAllProperties(
                    "META-INF/build-info.properties", Commands.class.getClassLoader())
                .getProperty("build.version", "")
      };
    }
  }

  private Commands() {}

  /** Whether the arguments are settings alone, and so start the service. */
  public static boolean startService(String... arguments) {
    return Stream.of(arguments).allMatch(argument -> SETTING.matcher(argument).matches());
  }

  /** Returns the exit status. */
  public static int run(Surroundings around, String... arguments) {
    CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
    completion
        .getCommandSpec()
        .name("completion")
        .usageMessage()
        .description(
            "Print a script that completes commands in bash and zsh.",
            "With rollcast as an alias for java -jar rollcast.jar, run:",
            "  source <(rollcast completion)");
    CommandLine line =
        new CommandLine(new Commands())
            .addSubcommand(new ReserveCommand(around))
            .addSubcommand(new ApproveCommand(around))
            .addSubcommand(new ImportCommand(around))
            .addSubcommand(new WithdrawCommand(around))
            .addSubcommand(new EraseCommand(around))
            .addSubcommand(new TrainCommand(around))
            .addSubcommand(new ScoreCommand(around))
            .addSubcommand(new ProjectCommand(around))
            .addSubcommand(new ValidateCommand(around))
            .addSubcommand(new MonitorCommand(around))
            .addSubcommand(Utility.line(new Utility.Simulate()))
            .addSubcommand(Utility.line(new Utility.Backup()))
            .addSubcommand(Utility.line(new Utility.Restore()))
            .addSubcommand("completion", completion)
            .addSubcommand(new CommandLine.HelpCommand())
            .setExpandAtFiles(false)
            .setUsageHelpWidth(Terminal.WIDTH)
            .setUsageHelpLongOptionsMaxWidth(26)
            .setOut(around.out())
            .setErr(around.err())
            .setParameterExceptionHandler((fault, given) -> misused(around, fault, List.of(given)));
    if (!around.interactive()) {
      line.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }
    try {
      return line.execute(arguments);
    } finally {
      around.out().flush();
      around.err().flush();
    }
  }

  private static int misused(Surroundings around, ParameterException fault, List<String> given) {
    CommandLine line = fault.getCommandLine();
    String help = line.getParent() == null ? "--help" : line.getCommandName() + " --help";
    new Terminal(around, given.contains("--json"))
        .fail(Failure.misuse(explain(fault) + "\nSee: java -jar rollcast.jar " + help));
    return MISUSED;
  }

  /** Never repeats an unknown option's value, which may be a secret. */
  private static String explain(ParameterException fault) {
    if (!(fault instanceof UnmatchedArgumentException unknown)) {
      return String.valueOf(fault.getMessage());
    }
    String name = unknown.getUnmatched().get(0).split("=", 2)[0];
    boolean atStart = fault.getCommandLine().getParent() == null;
    if (name.matches("(?i)-.*(key|token|password)")) {
      return NO_KEY_HERE;
    }
    if (name.startsWith("-")) {
      return atStart
          ? name
              + " is out of place. A command comes first, and then its options; or give settings"
              + " alone, as in --server.port=9090."
          : name + " is not an option of " + fault.getCommandLine().getCommandName() + ".";
    }
    if (!atStart) {
      return "'" + name + "' is one argument too many.";
    }
    @Nullable String likely = unknown.getSuggestions().stream().findFirst().orElse(null);
    return "'" + name + "' is not a command." + (likely == null ? "" : " Is it " + likely + "?");
  }
}
