package io.rollcast.reserves;

import io.rollcast.engine.reserve.ReserveLine;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A run's summary as an Excel workbook. Text is written as text cells, which are never evaluated.
 */
final class ReserveWorkbook {
  static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  private static final String MONEY = "#,##0.00";
  private static final String PERCENT = "0.00%";
  private static final int WIDTH = 22;

  /** A fraction that is shown in percent. */
  private record Share(@Nullable Double value) {}

  private ReserveWorkbook() {}

  static void write(ReserveReport run, OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "Rollcast", "1.0")) {
      ReserveReport.Reconciliation check = run.reconciliation();
      sheet(
          book,
          "Summary",
          List.of("Item", "Value"),
          Stream.of(
              row("As of", run.asOf()),
              row("Method", run.method()),
              row("Loans", run.loans()),
              row("Balance", run.balance()),
              row("Modelled", run.modelled()),
              row("Adjustments", run.adjustment()),
              row("Allowance", run.allowance()),
              row("Coverage", new Share(run.coverage())),
              row("Non-performing coverage", new Share(run.nonPerformingCoverage())),
              row("Reported balance", check.reportedBalance()),
              row("Derived balance", check.derivedBalance()),
              row("Excluded balance", check.excludedBalance()),
              row("Ledger balance", check.ledgerBalance()),
              row("Reported less ledger", check.difference()),
              row("Run", run.id().toString()),
              row("Model", run.request().model()),
              row("Dataset", run.dataset()),
              row("Dataset revision", run.datasetRevision()),
              row("Economy", run.economy()),
              row("Macro revision", run.macroRevision()),
              row("Severity", StoredJson.write(run.request().severityChoice())),
              row("Recovery lag, months", run.lagMonths()),
              row("Reversion, months", run.reversionMonths()),
              row("Note", run.request().note())));
      sheet(
          book,
          "Scenarios",
          List.of("Scenario", "Revision", "Weight", "Forecast, months", "Modelled allowance"),
          run.scenarios().stream()
              .map(
                  each ->
                      row(
                          each.name(),
                          each.revision(),
                          new Share(each.weight()),
                          each.forecastMonths(),
                          each.allowance())));
      sheet(
          book,
          "Adjustments",
          List.of("Segment", "Reason", "Loans", "Balance", "Amount"),
          run.adjustments().stream()
              .map(
                  each ->
                      row(
                          each.segment().isEmpty()
                              ? "All loans"
                              : new TreeMap<>(each.segment()).toString(),
                          each.reason(),
                          each.loans(),
                          each.balance(),
                          each.amount())));
      lines(book, "Segments", run.segments());
      lines(book, "Vintages", run.vintages());
      lines(book, "Ageing", run.ageing());
      lines(book, "Contracts", Objects.requireNonNullElse(run.contracts(), List.of()));
      sheet(
          book,
          "Losses by year",
          List.of("Year", "Defaulted balance", "Loss"),
          run.lossesByYear().stream()
              .map(each -> row(each.year(), each.defaultedBalance(), each.loss())));
      sheet(
          book,
          "Excluded",
          List.of("Reason", "Loans", "Balance"),
          run.excluded().stream().map(each -> row(each.reason(), each.loans(), each.balance())));
      sheet(book, "Warnings", List.of("Warning"), run.warnings().stream().map(each -> row(each)));
    }
  }

  private static void lines(Workbook book, String name, List<ReserveLine> lines) {
    if (!lines.isEmpty()) {
      sheet(
          book,
          name,
          Stream.concat(
                  lines.get(0).segment().keySet().stream(),
                  Stream.of("Loans", "Balance", "Modelled", "Adjustment", "Allowance", "Coverage"))
              .toList(),
          lines.stream()
              .map(
                  line ->
                      Stream.concat(
                              line.segment().values().stream(),
                              row(
                                  line.loans(),
                                  line.balance(),
                                  line.modelled(),
                                  line.adjustment(),
                                  line.allowance(),
                                  new Share(line.coverage()))
                                  .stream())
                          .toList()));
    }
  }

  private static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  private static void sheet(
      Workbook book, String name, List<String> header, Stream<? extends List<?>> rows) {
    Worksheet sheet = book.newWorksheet(name);
    for (int column = 0; column < header.size(); column++) {
      sheet.value(0, column, header.get(column));
      sheet.style(0, column).bold().set();
      sheet.width(column, WIDTH);
    }
    List<? extends List<?>> all = rows.toList();
    for (int row = 0; row < all.size(); row++) {
      for (int column = 0; column < all.get(row).size(); column++) {
        Object cell = all.get(row).get(column);
        Object value = cell instanceof Share share ? share.value() : cell;
        if (value instanceof Number number) {
          sheet.value(row + 1, column, number);
          sheet
              .style(row + 1, column)
              .format(cell instanceof Share ? PERCENT : value instanceof Double ? MONEY : "#,##0")
              .set();
        } else if (value != null) {
          sheet.value(row + 1, column, value.toString());
        }
      }
    }
  }
}
