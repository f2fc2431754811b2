package io.rollcast.apps.cli;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveRequest;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "reserve",
    description = {
      "Measure the allowance, and write its evidence pack.",
      "One tape is enough. The assumptions are the fields of POST /reserves.",
      ServiceCommand.KEEPS_NOTHING
          + " Keep the runs to get a roll-forward from one quarter to the next.%n"
    },
    footer = "%nFor example:  java -jar rollcast.jar reserve tape.xlsx --out q4")
final class ReserveCommand extends ServiceCommand {
  static final String IMPORTS = "imports.json";
  static final String REPLACE =
      "Replace an earlier pack in --out. Other files, and any that you have edited, are never"
          + " touched.";

  @Mixin BookOptions book = new BookOptions();
  @Mixin Strictness strictness = new Strictness();
  @Mixin InstitutionOption institution = new InstitutionOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "Write the evidence pack here, with reserve.json beside it.")
  @Nullable Path out;

  @Option(names = "--replace", order = 2, description = REPLACE)
  boolean replace;

  @Option(
      names = "--ledger-balance",
      paramLabel = "AMOUNT",
      converter = BookOptions.Amount.class,
      order = 20,
      description = "The general ledger's balance of these loans, to check the tape against.")
  @Nullable BigDecimal ledgerBalance;

  @Option(
      names = "--write-offs",
      paramLabel = "AMOUNT",
      converter = BookOptions.Amount.class,
      order = 23,
      description = "The ledger's gross charge-offs since the opening run, in place of the tapes'.")
  @Nullable BigDecimal writeOffs;

  @Option(
      names = "--recoveries",
      paramLabel = "AMOUNT",
      converter = BookOptions.Amount.class,
      order = 24,
      description = "The ledger's recoveries since the opening run, in place of the tapes'.")
  @Nullable BigDecimal recoveries;

  @Option(
      names = "--as-of",
      paramLabel = "YYYY-MM",
      order = 21,
      description = "The month to measure: by default the tapes' last, or else the dataset's.")
  @Nullable String asOf;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 22,
      description = "A trained model, or one version as own/2, in place of the built-in reference.")
  @Nullable String model;

  ReserveCommand(Commands.Surroundings around) {
    super(around);
  }

  @Override
  int run(Session session) throws IOException {
    AssumptionsFile given = book.read(ReserveRequest.class, where);
    institution.check();
    given.set("ledgerBalance", ledgerBalance);
    given.set("writeOffs", writeOffs);
    given.set("recoveries", recoveries);
    given.setMonth("asOf", asOf);
    given.set("model", model);
    PackDirectory pack = out == null ? null : new PackDirectory(out, replace);

    Service service = connect(session, book.hasTapes());
    Printout printout = session.printout();
    ObjectNode imports = book.load(service, printout, given, null);
    institution.save(service, given);
    BookOptions.defaultToTapesMonth(given, imports);
    given.storeScenarios(service);
    ObjectNode run = measure(service, given, imports.path("import"));
    String id = run.path("id").asString();
    printout.gather(run);
    printout.controls(run);
    print(run, printout);
    if (where.keeps() || pack != null) {
      printDisclosures(service, id, printout);
    }
    printout.warnings(
        out == null ? "in the pack: add --out DIR" : "in memo.html and the JSON files beside it");

    if (pack != null) {
      session.terminal().progress("Writing the pack");
      Map<String, JsonNode> beside = new LinkedHashMap<>(Map.of(PackDirectory.RESULT, run));
      if (!imports.isEmpty()) {
        beside.put(IMPORTS, imports);
      }
      pack.write(service, id, beside, session.cleanup());
      printout.heading("Wrote the evidence pack into " + out + ". Start with memo.html.");
    }
    if (where.keeps()) {
      printout.heading("The run is kept as a draft, with the id " + id);
    }
    session.terminal().result(run.setAll(imports));
    return strictness.status(run, List.of(), session.terminal(), "The run was measured.");
  }

  private static ObjectNode measure(Service service, AssumptionsFile given, JsonNode imported) {
    try {
      return service.run("Measuring", "/reserves", given.request());
    } catch (Failure failure) {
      throw failure.code().equals("empty-portfolio")
          ? Remedies.askingForColumns(
              failure,
              imported,
              () -> service.get("/datasets/" + given.text("dataset") + "/mapping"))
          : failure;
    }
  }

  private static void print(JsonNode run, Printout printout) {
    printout.heading(
        "Allowance for credit losses at "
            + run.path("asOf").asString()
            + ": "
            + Printout.money(run.path("allowance").decimalValue()));
    if (!run.path("outOfScope").isEmpty()) {
      printout.money("On the tape", run.at("/reconciliation/reportedBalance"));
    }
    for (JsonNode line : run.path("outOfScope")) {
      printout.money("Less: " + line.path("reason").asString(), line.path("balance"));
    }
    printout.row("Loans", Printout.count(run.path("loans")));
    printout.money("Balance", run.path("balance"));
    if (run.at("/reconciliation/excludedLoans").asLong(0) > 0) {
      printout.row("Loans left out", Printout.count(run.at("/reconciliation/excludedLoans")));
      printout.money("Balance left out", run.at("/reconciliation/excludedBalance"));
    }
    printout.money("Tape less ledger", run.at("/reconciliation/difference"));
    // Parts are rounded as the pack rounds them, so that they add up.
    long allowance = Cents.of(run.path("allowance").asDouble());
    long adjustment = Cents.of(run.path("adjustment").asDouble());
    if (adjustment != 0) {
      printout.row("Modeled losses", Printout.money(Cents.money(allowance - adjustment)));
      printout.money("Adjustments", run.path("adjustment"));
    }
    List<JsonNode> pools = run.path("pools").valueStream().toList();
    if (pools.size() > 1) {
      long[] shares = Cents.shares(pools, pool -> pool.path("allowance").asDouble(), allowance);
      for (int i = 0; i < shares.length; i++) {
        printout.row(
            "Allowance of " + pools.get(i).path("name").asString(),
            Printout.money(Cents.money(shares[i])));
      }
    }
    if (run.path("coverage").isNumber()) {
      printout.row("Allowance over balance", Printout.percent(run.path("coverage")));
    }
    if (run.has("distribution")) {
      printout.money(
          "Modeled losses without simulation", run.at("/distribution/withoutSimulation"));
      printout.money("Standard error of the simulation", run.at("/distribution/standardError"));
      printout.money("Loss in the worst economy of 20", run.at("/distribution/quantiles/4/loss"));
    }
    if (run.has("interval")) {
      String interval = Words.number(100 * run.at("/interval/level").asDouble()) + "% interval, ";
      printout.money(interval + "from", run.at("/interval/lower"));
      printout.money(interval + "to", run.at("/interval/upper"));
    }
    if (run.at("/unfunded/commitment").asDouble(0) > 0) {
      printout.money("Liability for undrawn credit, besides", run.at("/unfunded/liability"));
    }
    printout.row("Model", Printout.version(run));
    if (run.path("simulated").asBoolean(false)) {
      printout.heading(ReservePoint.SIMULATED_NOTICE);
    }
  }

  /** The roll-forward, if an earlier month has a run. Their warnings are the memo's too. */
  private static void printDisclosures(Service service, String id, Printout printout) {
    JsonNode tables;
    try {
      tables = service.get("/reserves/" + id + "/disclosures");
    } catch (Failure failure) {
      if (failure.httpStatus() / 100 != 4) {
        throw failure;
      }
      printout.heading("There is no roll-forward. " + failure.detail());
      return;
    }
    printout.gather(tables);
    if (tables.hasNonNull("openingReserve")) {
      String status =
          service
              .get("/reserves/" + tables.path("openingReserve").asString())
              .path("status")
              .asString("");
      printout.heading(
          "Roll-forward from the "
              + status
              + " run of "
              + tables.path("openingAsOf").asString()
              + ":");
      printout.row("Opening allowance", Printout.money(total(tables, "opening")));
      printout.row("Charge-offs", Printout.money(total(tables, "writeOffs").negate()));
      printout.row("Recoveries", Printout.money(total(tables, "recoveries")));
      if (total(tables, "purchased").signum() != 0) {
        printout.row("With purchased loans", Printout.money(total(tables, "purchased")));
      }
      printout.row("Provision", Printout.money(total(tables, "provision")));
      printout.row("Closing allowance", Printout.money(total(tables, "closing")));
      for (JsonNode moved : tables.path("transfers")) {
        printout.money(
            "Allowance moved "
                + moved.path("direction").asString()
                + ": "
                + moved.path("reason").asString(),
            moved.path("allowance"));
      }
    }
  }

  private static BigDecimal total(JsonNode tables, String line) {
    return tables
        .path("rollForward")
        .valueStream()
        .map(pool -> pool.path(line).decimalValue(BigDecimal.ZERO))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
