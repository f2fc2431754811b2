package io.rollcast.apps.cli;

import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Require;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The loans that a command works on, and the files that it imports first. */
final class BookOptions {
  static final String USUAL_DATASET = "book";

  /** Reads money as an assumptions file does. */
  static final class Amount implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      BigDecimal amount = YamlReader.decimal(text);
      if (amount == null) {
        throw new TypeConversionException("write a plain number, such as 48211904.17");
      }
      return amount;
    }
  }

  @Parameters(
      paramLabel = "TAPE",
      description =
          "Month-end lists of loans, as exported: CSV, Excel, Parquet or a zip of them. They are"
              + " imported first.")
  List<Path> tapes = new ArrayList<>();

  @Option(
      names = "--assumptions",
      paramLabel = "FILE",
      order = 10,
      description =
          "A YAML file with the fields of the request, and any mapping of the tapes' columns. An"
              + " option overrides it.")
  @Nullable Path assumptions;

  @Option(
      names = "--macro",
      paramLabel = "FILE",
      arity = "1..*",
      order = 11,
      description =
          "House prices, unemployment and rates, as their publishers give them. It takes every"
              + " file up to the next option.")
  List<Path> macro = new ArrayList<>();

  @Option(
      names = "--download-macro",
      order = 12,
      description =
          "Download those series from their publishers first. BLS wants your email address: give"
              + " -Drollcast.macro.contact=ADDRESS before -jar.")
  boolean downloadMacro;

  @Option(
      names = "--month",
      paramLabel = "YYYY-MM",
      order = 30,
      description = "The month of a tape that does not say.")
  @Nullable String month;

  @Option(
      names = "--skip-bad-rows",
      order = 31,
      description = "Leave out rows that cannot be read, with a warning, rather than fail.")
  boolean skipBadRows;

  @Option(
      names = "--simulated",
      order = 32,
      description = "The tapes are not real. Every result then says so.")
  boolean simulated;

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      order = 33,
      description =
          "The name under which the loans are kept: "
              + USUAL_DATASET
              + " by default, and required with --url.")
  @Nullable String dataset;

  @Option(
      names = "--restate",
      order = 34,
      description =
          "Each tape is the whole book for its month, in place of what was sent for that month"
              + " before.")
  boolean restate;

  @Mixin PersonalDataOption personalData = new PersonalDataOption();

  boolean hasTapes() {
    return !tapes.isEmpty();
  }

  boolean hasMacro() {
    return downloadMacro || !macro.isEmpty();
  }

  List<Path> files() {
    return Stream.of(tapes, macro, Stream.ofNullable(assumptions).toList())
        .flatMap(List::stream)
        .toList();
  }

  /** Checks the files, and reads the assumptions, which then name the dataset. */
  AssumptionsFile read(Class<?> requestType, ServiceOptions where) throws IOException {
    if (!hasTapes() && !where.keeps()) {
      throw Failure.misuse(
          "Name a tape"
              + (macro.isEmpty() ? "" : ", before --macro")
              + ". For loans that were imported earlier, give --data-dir or --url.");
    }
    if (!hasTapes() && (month != null || skipBadRows)) {
      throw Failure.misuse("--month and --skip-bad-rows say how to read tapes, and none is named.");
    }
    if (!hasTapes() && restate) {
      throw Failure.misuse("--restate needs the tapes that replace the earlier ones.");
    }
    personalData.check(hasTapes());
    for (Path file : files()) {
      requireReadable(file);
    }
    month = month == null ? null : AssumptionsFile.month("--month", month);
    AssumptionsFile read = AssumptionsFile.read(assumptions, requestType);
    read.set("dataset", dataset);
    if (hasTapes() && read.request().has("datasetRevision")) {
      throw Failure.misuse(
          "The assumptions give datasetRevision, so the tapes would be imported and not used. Leave"
              + " out one or the other.");
    }
    if (hasMacro() && read.request().has("macroRevision")) {
      throw Failure.misuse(
          "The assumptions give macroRevision, so the "
              + (downloadMacro ? "--download-macro" : "--macro")
              + " files would be imported and not used. Leave out one or the other.");
    }
    if (read.text("dataset") == null && where.isRemote()) {
      throw Failure.misuse("Give --dataset NAME, since the service at --url may hold several.");
    }
    read.set(
        "dataset",
        Require.name("dataset", Objects.requireNonNullElse(read.text("dataset"), USUAL_DATASET)));
    if (read.text("economy") != null) {
      Require.name("economy", read.text("economy"));
    }
    return read;
  }

  private static void requireReadable(Path file) throws IOException {
    String fault;
    if (Files.isDirectory(file)) {
      fault = " is a directory. Name its files, as in " + file + "/*.csv.";
    } else if (Files.notExists(file)) {
      fault = " does not exist.";
    } else if (!Files.isReadable(file)) {
      fault = " cannot be read: you have no permission for it.";
    } else if (!Files.isRegularFile(file)) {
      fault = " is not an ordinary file. Save it as one.";
    } else if (Files.size(file) == 0) {
      fault = " is empty.";
    } else {
      return;
    }
    throw new Failure("file-error", file + fault);
  }

  /**
   * Imports the macro files and then the tapes, so that the loans are checked against the series.
   *
   * @return the reports of those that there were, as macroDownload, macroImport and import
   */
  ObjectNode load(
      Service service, Printout printout, AssumptionsFile given, @Nullable JsonNode ledgerBalance)
      throws IOException {
    String path = "/datasets/" + given.text("dataset");
    JsonNode existing = service.find(path);
    boolean invented = simulated || given.simulated();
    if (existing != null
        && existing.path("simulated").asBoolean() != invented
        && (invented || hasTapes())) {
      // The service would refuse the tapes too, but only after the macro files were stored.
      throw new Failure(
          "simulated-dataset",
          "The dataset "
              + given.text("dataset")
              + (invented
                  ? " holds real loans, and these are marked as simulated."
                  : " holds simulated loans, and these are not marked so."));
    }
    String economy =
        Objects.requireNonNullElse(
            given.text("economy"),
            existing != null
                ? existing.path("economy").asString()
                : invented ? Economies.FOR_SIMULATED_LOANS : Economies.DEFAULT);
    ObjectNode reports = loadMacro(service, printout, economy);
    if (hasTapes()) {
      String query =
          "/imports?onError="
              + (skipBadRows ? "skip" : "fail")
              + (existing == null ? "&economy=" + economy : "")
              + (invented ? "&simulated=true" : "")
              + (restate ? "&replace=true" : "")
              + (month == null ? "" : "&month=" + month)
              + (ledgerBalance == null
                  ? ""
                  : "&ledgerBalance=" + ledgerBalance.decimalValue().toPlainString());
      Service.Done done =
          service.upload(
              "Importing",
              path + query,
              tapes,
              personalData.mapping(service, given, existing == null ? null : path));
      printout.loanImport(done);
      printout.products(done.result(), () -> service.get(path + "/mapping"));
      reports.set("import", done.result());
    }
    return reports;
  }

  ObjectNode loadMacro(Service service, Printout printout, String economy) throws IOException {
    ObjectNode reports = JsonNodeFactory.instance.objectNode();
    if (downloadMacro) {
      ObjectNode report =
          service.run(
              "Downloading the series", "/macro/refresh?economy=" + economy, reports.objectNode());
      printout.macroImport(report);
      reports.set("macroDownload", report);
    }
    if (!macro.isEmpty()) {
      Service.Done done =
          service.upload("Importing the series", "/macro/imports?economy=" + economy, macro, null);
      printout.macroImport(done.result());
      reports.set("macroImport", done.result());
    }
    return reports;
  }

  static boolean isSimulated(Service service, AssumptionsFile given) {
    return service.get("/datasets/" + given.text("dataset")).path("simulated").asBoolean();
  }

  /**
   * Where nothing else names a month, it is the last of the tapes just given, although the dataset
   * may have later ones.
   */
  static void defaultToTapesMonth(AssumptionsFile given, ObjectNode reports) {
    if (given.text("asOf") == null) {
      given.set("asOf", reports.at("/import/reconciliation/to").asString(null));
    }
  }
}
