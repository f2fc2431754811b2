package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.TapeProduct;
import io.rollcast.data.datasets.quality.Survey;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What an import's report puts into words. */
public final class ImportWarnings {
  private static final int LISTED_ALIKE = 3;
  private static final int PRODUCTS_NAMED = 10;

  /** A number, or a quoted word with a digit in it. */
  private static final Pattern FIGURE = Pattern.compile("'[^' ]*[0-9][^' ]*'|[0-9][-0-9,.]*");

  /** What warnings share if they are of one message, and their values differ only in figures. */
  private record Likeness(String template, List<String> values) {
    static Likeness of(Warning warning) {
      return new Likeness(
          warning.template(),
          warning.values().stream()
              .flatMap(List::stream)
              .map(value -> FIGURE.matcher(value).replaceAll("#"))
              .toList());
    }
  }

  private ImportWarnings() {}

  public static List<Warning> of(
      List<FileReading> files,
      ImportReport.Rows rows,
      Summary summary,
      Quality quality,
      Survey survey) {
    List<Warning> warnings = ofFiles(files);
    if (rows.rejected() > 0) {
      warnings.add(
          ImportMessage.ROWS_REJECTED.say(
              Slot.rows(rows.rejected(), "row"), Objects.requireNonNull(rows.rejectedUrl())));
    }
    rows.outOfRange()
        .forEach(
            (field, count) ->
                warnings.add(ImportMessage.OUT_OF_RANGE.say(field, Slot.rows(count, "row"))));
    if (!rows.lostValues().isEmpty()) {
      warnings.add(
          ImportMessage.VALUES_LOST.say(
              rows.lostValues().entrySet().stream()
                  .map(lost -> lost.getKey() + " in " + Words.count(lost.getValue(), "record"))
                  .collect(Collectors.joining(", "))));
    }
    Quality.Finding recoveries = survey.repeatedRecoveries();
    if (recoveries.count() > 0) {
      warnings.add(
          ImportMessage.RECOVERY_REPEATS.say(
              Slot.loans(recoveries.count()), Refusal.quote(recoveries.exampleLoans().get(0))));
    }
    Quality.Finding runningTotals = survey.runningTotals();
    if (runningTotals.count() > 0) {
      warnings.add(
          ImportMessage.CHARGE_OFF_REPEATS.say(
              Slot.loans(runningTotals.count()),
              Refusal.quote(runningTotals.exampleLoans().get(0))));
    }
    if (summary.loans() == 0) {
      warnings.add(ImportMessage.NO_MONTHLY_RECORDS.say());
    } else if (2 * quality.unknownStatus().count() > summary.loanMonths()) {
      warnings.add(ImportMessage.STATUS_MOSTLY_UNKNOWN.say());
    }
    return warnings;
  }

  /** What many files say alike is said once, and touches all that they do. Each keeps its own. */
  public static List<Warning> ofFiles(List<FileReading> files) {
    Map<Likeness, List<Warning>> alike = new LinkedHashMap<>();
    for (FileReading file : files) {
      for (Warning warning : file.warnings()) {
        alike
            .computeIfAbsent(Likeness.of(warning), absent -> new ArrayList<>())
            .add(warning.about(file.file()));
      }
    }
    List<Warning> warnings = new ArrayList<>();
    alike
        .values()
        .forEach(
            said -> warnings.addAll(said.size() <= LISTED_ALIKE ? said : List.of(asOne(said))));
    warnings.addAll(ofProducts(TapeProduct.of(files)));
    return warnings;
  }

  /** One for all the files, so that a loan on twelve tapes counts once. */
  private static List<Warning> ofProducts(List<TapeProduct> products) {
    List<TapeProduct> unknown = products.stream().filter(each -> !each.recognised()).toList();
    if (unknown.isEmpty()) {
      return List.of();
    }
    List<String> names =
        unknown.stream().map(each -> Refusal.quote(each.product())).distinct().toList();
    return List.of(
        FileMessage.PRODUCTS_UNKNOWN.say(
            String.join(", ", names.subList(0, Math.min(names.size(), PRODUCTS_NAMED)))
                + (names.size() > PRODUCTS_NAMED
                    ? " and " + (names.size() - PRODUCTS_NAMED) + " more"
                    : ""),
            Refusal.quote(unknown.get(0).column()),
            Slot.loans(unknown.stream().mapToLong(TapeProduct::loans).sum()),
            Slot.balance(unknown.stream().mapToDouble(TapeProduct::balance).sum())));
  }

  /** In the words of the file that it touches most rows of, or else the first by name. */
  private static Warning asOne(List<Warning> said) {
    List<Warning> sorted = new ArrayList<>(said);
    sorted.sort(
        Comparator.comparingLong(
                (Warning warning) -> -Objects.requireNonNullElse(warning.size().rows(), 0L))
            .thenComparing(Warning::text));
    return sorted.get(0).andInOtherFiles(sorted.subList(1, sorted.size()));
  }
}
