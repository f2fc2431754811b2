package io.rollcast.apps.cli;

import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Require;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A count table in place of a dataset. The files that a command names are then counts. */
final class CountOptions {
  @Option(
      names = "--counts",
      paramLabel = "NAME",
      order = 40,
      description =
          "Work on this count table, in place of a dataset. Any files named hold month, from, to"
              + " and count.")
  @Nullable String table;

  @Option(
      names = "--default-at-months",
      paramLabel = "MONTHS",
      order = 41,
      description =
          "With files of counts: how many months behind is default. By default, the month after"
              + " their deepest state.")
  @Nullable Integer defaultAtMonths;

  @Option(
      names = "--buckets",
      paramLabel = "OK:0,LATE:30",
      order = 42,
      description =
          "With files of counts: your own states, and the days past due at which each begins.")
  @Nullable String buckets;

  @Option(
      names = "--step-months",
      paramLabel = "1|3",
      order = 43,
      description = "With files of counts: whether each is of a month's moves, or a quarter's.")
  @Nullable Integer stepMonths;

  /** Reads the assumptions, which then name the count table or the dataset. */
  AssumptionsFile read(BookOptions book, Class<?> requestType, ServiceOptions where)
      throws IOException {
    if ((table == null || !book.hasTapes())
        && (defaultAtMonths != null || buckets != null || stepMonths != null)) {
      throw Failure.misuse(
          "--default-at-months, --buckets and --step-months say how to read counts. Name their"
              + " files, and give --counts NAME.");
    }
    if (table == null) {
      return book.read(requestType, where);
    }
    if (book.dataset != null || book.month != null || book.skipBadRows) {
      throw Failure.misuse("--dataset, --month and --skip-bad-rows do not go with --counts.");
    }
    book.dataset = Require.name("count table", table);
    AssumptionsFile given = book.read(requestType, where);
    if (book.hasTapes() && given.request().has("countTableRevision")) {
      throw Failure.misuse(
          "The assumptions give countTableRevision, so the files would be imported and not used."
              + " Leave out one or the other.");
    }
    given.request().remove("dataset");
    given.set("countTable", table);
    return given;
  }

  /** Imports the files, as {@link BookOptions#load} does. The report on counts is countImport. */
  ObjectNode load(BookOptions book, Service service, Printout printout, AssumptionsFile given)
      throws IOException {
    if (table == null) {
      return book.load(service, printout, given, null);
    }
    boolean simulated = book.simulated || given.simulated();
    String usual = simulated ? Economies.FOR_SIMULATED_LOANS : Economies.DEFAULT;
    ObjectNode reports =
        book.loadMacro(service, printout, Objects.requireNonNullElse(given.text("economy"), usual));
    if (book.hasMacro() && given.text("economy") == null) {
      given.set("economy", usual);
    }
    if (book.hasTapes()) {
      String query =
          "/imports?replace="
              + book.restate
              + (simulated ? "&simulated=true" : "")
              + parameter("defaultAtMonths", defaultAtMonths)
              + parameter("buckets", buckets)
              + parameter("stepMonths", stepMonths);
      Service.Done done =
          service.upload("Importing", "/count-tables/" + table + query, book.tapes, null);
      if (done.job().path("unchanged").asBoolean(false)) {
        printout.heading("These counts change nothing.");
      }
      print(printout, done.result());
      reports.set("countImport", done.result());
    }
    return reports;
  }

  private static String parameter(String name, @Nullable Object value) {
    return value == null
        ? ""
        : "&" + name + "=" + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
  }

  static void print(Printout printout, JsonNode table) {
    printout.gather(table);
    printout.heading(
        "The count table "
            + table.path("name").asString()
            + ", at revision "
            + table.path("revision")
            + ":");
    printout.row("Moves", Printout.count(table.path("transitions")));
    printout.row("First month", table.path("firstMonth").asString());
    printout.row("Last month", table.path("lastMonth").asString());
    printout.row("Imports in force", table.path("imports").toString());
  }
}
