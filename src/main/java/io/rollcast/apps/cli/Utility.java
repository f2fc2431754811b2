package io.rollcast.apps.cli;

import io.rollcast.admin.backup.BackupCommand;
import io.rollcast.apps.demo.SimulateCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that calls no service, and reads its own arguments. */
abstract class Utility implements Callable<Integer> {
  private static final String DATABASE =
      " FILE [--rollcast.data-dir=DIR | --spring.datasource.url=URL ...]";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      hidden = true)
  boolean help;

  @Parameters(hidden = true)
  List<String> arguments = new ArrayList<>();

  static CommandLine line(Utility command) {
    return new CommandLine(command).setUnmatchedOptionsArePositionalParams(true);
  }

  int backUpOrRestore(String name) {
    return BackupCommand.run(
        Stream.concat(Stream.of(name), arguments.stream()).toList(), System.out);
  }

  @Command(
      name = "simulate",
      customSynopsis = {
        "rollcast simulate DIRECTORY [--loan-months=300000] [--seed=1]",
        "                         [--layout=two-file|single-file|core|whole] [--dialect=NAME]"
      },
      description = {
        "Write simulated loans and their economy.",
        "The layouts two-file, which is the default, and single-file are Fannie Mae's. core is a"
            + " small lender's first liens, in every dialect or the one named. whole is all that"
            + " its system holds."
      })
  static final class Simulate extends Utility {
    @Override
    public Integer call() {
      return SimulateCommand.run(arguments);
    }
  }

  @Command(
      name = "backup",
      customSynopsis = "rollcast backup" + DATABASE,
      description = "Copy the whole database into one new file.")
  static final class Backup extends Utility {
    @Override
    public Integer call() {
      return backUpOrRestore("backup");
    }
  }

  @Command(
      name = "restore",
      customSynopsis = "rollcast restore" + DATABASE,
      description = "Fill an empty database from a backup.")
  static final class Restore extends Utility {
    @Override
    public Integer call() {
      return backUpOrRestore("restore");
    }
  }
}
