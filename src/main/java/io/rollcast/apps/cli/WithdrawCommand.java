package io.rollcast.apps.cli;

import io.rollcast.engine.Require;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "withdraw",
    description = {
      "Undo an import of tapes or counts.",
      "It adds a revision without that import. Earlier revisions, and the results on them, stay.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class WithdrawCommand extends ServiceCommand {
  @Parameters(paramLabel = "REVISION", description = "The revision that the import made.")
  int revision;

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      order = 1,
      description =
          "The dataset that has the import: "
              + BookOptions.USUAL_DATASET
              + " by default, unless --url is given.")
  @Nullable String dataset;

  @Option(
      names = "--counts",
      paramLabel = "NAME",
      order = 2,
      description = "Or the count table that has it.")
  @Nullable String table;

  WithdrawCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    requireKeeping("the import is kept");
    if (table == null ? dataset == null && where.isRemote() : dataset != null) {
      throw Failure.misuse("Give one of --dataset NAME and --counts NAME.");
    }
    String name =
        table != null
            ? Require.name("count table", table)
            : Require.name("dataset", dataset == null ? BookOptions.USUAL_DATASET : dataset);
    ObjectNode left =
        connect(session, false)
            .delete(
                "Withdrawing",
                (table == null ? "/datasets/" : "/count-tables/") + name + "/imports/" + revision);
    Printout printout = session.printout();
    printout.heading("Withdrew the import of revision " + revision + ".");
    if (table != null) {
      CountOptions.print(printout, left);
    } else {
      printout.gather(left);
      printout.dataset(name, left);
    }
    printout.warnings("in the report: add --json");
    session.terminal().result(left);
    return 0;
  }
}
