package io.rollcast.apps.cli;

import io.rollcast.allowance.ReserveRequest;
import io.rollcast.data.datasets.Policy;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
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
      "Add tapes, counts or macro files to what is kept.",
      "It takes a reserve's assumptions file, and uses its mapping, dataset, economy, simulated and"
          + " ledgerBalance.",
      ServiceCommand.MUST_KEEP + "%n"
    })
final class ImportCommand extends ServiceCommand {
  @Mixin BookOptions book = new BookOptions();
  @Mixin CountOptions counts = new CountOptions();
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
    if (!book.hasTapes() && (!book.hasMacro() || ledgerBalance != null)) {
      throw Failure.misuse("Name the tapes to import, or give only --macro files.");
    }
    AssumptionsFile given = counts.read(book, ReserveRequest.class, where);
    if (counts.table != null && ledgerBalance != null) {
      throw Failure.misuse("--ledger-balance does not go with --counts, which have no balances.");
    }
    given.set("ledgerBalance", ledgerBalance);
    JsonNode ledger = given.request().get("ledgerBalance");

    Service service = connect(session, true);
    Printout printout = session.printout();
    ObjectNode reports =
        counts.table == null
            ? book.load(service, printout, given, ledger)
            : counts.load(book, service, printout, given);
    if (reports.has("import")) {
      JsonNode report = reports.path("import");
      JsonNode moved = report.path("reconciliation");
      if (ledger != null && moved instanceof ObjectNode tieOut) {
        tieAgain(service, "/datasets/" + given.text("dataset"), report, tieOut, ledger);
      }
      printout.controls(report);
      printout.dataset(given.request().path("dataset").asString(), report);
      printout.money("Balance at " + moved.path("to").asString(""), moved.at("/closing/balance"));
      if (ledger != null) {
        printout.money("Tape less ledger", moved.path("difference"));
      }
    }
    printout.warnings("in the report: add --json");
    session.terminal().result(reports);
    return strictness.status(
        reports.path("import"), List.of(), session.terminal(), "The tapes were imported.");
  }

  /** Tapes that were imported before come with that import's report, which has its ledger. */
  private static void tieAgain(
      Service service, String dataset, JsonNode report, ObjectNode tieOut, JsonNode ledger) {
    JsonNode earlier = tieOut.path("ledgerBalance");
    if (earlier.isNumber() && earlier.decimalValue().compareTo(ledger.decimalValue()) == 0) {
      return;
    }
    String month = tieOut.path("to").asString();
    JsonNode difference =
        service
            .get(
                dataset
                    + "/reconciliation?to="
                    + month
                    + "&ledgerBalance="
                    + ledger.decimalValue().toPlainString())
            .path("difference");
    tieOut.set("ledgerBalance", ledger);
    tieOut.set("difference", difference);
    for (JsonNode listed : report.path("controls")) {
      if (listed instanceof ObjectNode control
          && control.path("code").asString().equals(Check.LEDGER.code())) {
        Controls again =
            Service.JSON.treeToValue(service.get(dataset + "/policy"), Policy.class).controls();
        Ledger.control(again, month, ledger.asDouble() + difference.asDouble(), ledger.asDouble());
        ObjectNode outcome = Service.JSON.valueToTree(again.list().get(0));
        control.setAll(outcome);
      }
    }
  }
}
