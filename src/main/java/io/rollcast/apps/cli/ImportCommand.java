package io.rollcast.apps.cli;

import io.rollcast.allowance.ReserveRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "import",
    description = {
      "Add tapes or macro files to what is kept.",
      "It takes a reserve's assumptions file, and uses its mapping, dataset, economy, simulated and"
          + " ledgerBalance.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class ImportCommand extends ServiceCommand {
  @Mixin BookOptions book = new BookOptions();
  @Mixin Strictness strictness = new Strictness();

  @Option(
      names = "--ledger-balance",
      paramLabel = "AMOUNT",
      converter = BookOptions.Amount.class,
      order = 20,
      description = "The general ledger's balance of these loans, to check the last tape against.")
  @Nullable BigDecimal ledgerBalance;

  ImportCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    requireKeeping("the files are to be kept");
    if (!book.hasTapes() && (book.macro.isEmpty() || ledgerBalance != null)) {
      throw Failure.misuse("Name the tapes to import, or give only --macro files.");
    }
    AssumptionsFile given = book.read(ReserveRequest.class, where);
    given.set("ledgerBalance", ledgerBalance);
    JsonNode ledger = given.request().get("ledgerBalance");

    Service service = connect(session, true);
    Printout printout = session.printout();
    ObjectNode reports = book.load(service, printout, given, ledger);
    if (book.hasTapes()) {
      JsonNode report = reports.path("import");
      JsonNode moved = report.path("reconciliation");
      printout.controls(report);
      printout.heading(
          "The dataset "
              + given.text("dataset")
              + ", at revision "
              + report.path("revision")
              + ":");
      printout.row("Loans in any month", Printout.count(report.path("loans")));
      printout.row("First month", report.path("firstMonth").asString("none"));
      printout.row("Last month", report.path("lastMonth").asString("none"));
      if (moved instanceof ObjectNode tieOut) {
        JsonNode closing = moved.at("/closing/balance");
        printout.money("Balance at " + moved.path("to").asString(), closing);
        if (ledger != null) {
          // Tapes that were imported before come with that import's report, and its ledger.
          tieOut.set("ledgerBalance", ledger);
          tieOut.put("difference", closing.decimalValue().subtract(ledger.decimalValue()));
          printout.money("Tape less ledger", tieOut.path("difference"));
        }
      }
    }
    printout.warnings("in the report: add --json");
    session.terminal().result(reports);
    return strictness.status(
        reports.path("import"), List.of(), session.terminal(), "The tapes were imported.");
  }
}
