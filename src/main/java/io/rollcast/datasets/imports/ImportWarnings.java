package io.rollcast.datasets.imports;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.datasets.quality.Survey;
import io.rollcast.datasets.revision.ImportReport;
import io.rollcast.datasets.revision.Quality;
import io.rollcast.datasets.revision.Summary;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.Frame;
import io.rollcast.engine.warning.ImportMessage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What an import's report puts into words. */
public final class ImportWarnings {
  private static final int LISTED_ALIKE = 3;

  private ImportWarnings() {}

  public static List<String> of(
      List<FileReading> files,
      ImportReport.Rows rows,
      Summary summary,
      Quality quality,
      Survey survey) {
    List<String> warnings = ofFiles(files);
    if (rows.rejected() > 0) {
      warnings.add(
          ImportMessage.ROWS_REJECTED.say(Words.count(rows.rejected(), "row"), rows.rejectedUrl()));
    }
    rows.outOfRange()
        .forEach(
            (field, count) ->
                warnings.add(ImportMessage.OUT_OF_RANGE.say(field, Words.count(count, "row"))));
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
              Words.count(recoveries.count(), "loan"),
              Refusal.quote(recoveries.exampleLoans().get(0))));
    }
    Quality.Finding runningTotals = survey.runningTotals();
    if (runningTotals.count() > 0) {
      warnings.add(
          ImportMessage.CHARGE_OFF_REPEATS.say(
              Words.count(runningTotals.count(), "loan"),
              Refusal.quote(runningTotals.exampleLoans().get(0))));
    }
    if (summary.loans() == 0) {
      warnings.add(ImportMessage.NO_MONTHLY_RECORDS.say());
    } else if (2 * quality.unknownStatus().count() > summary.loanMonths()) {
      warnings.add(ImportMessage.STATUS_MOSTLY_UNKNOWN.say());
    }
    return warnings;
  }

  /**
   * What many files say alike, but for their numbers, is said once. Each file keeps its own words.
   */
  public static List<String> ofFiles(List<FileReading> files) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (FileReading file : files) {
      for (String warning : file.warnings()) {
        alike
            .computeIfAbsent(
                warning.replaceAll("'[^' ]*[0-9][^' ]*'|[0-9][-0-9,.]*", "#"),
                kind -> new ArrayList<>())
            .add(file.file() + ": " + warning);
      }
    }
    List<String> warnings = new ArrayList<>();
    alike
        .values()
        .forEach(
            said ->
                warnings.addAll(
                    said.size() <= LISTED_ALIKE
                        ? said
                        : List.of(Frame.MORE_FILES.say(said.get(0), said.size() - 1))));
    return warnings;
  }
}
