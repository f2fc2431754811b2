package io.rollcast.datasets.imports;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.datasets.quality.Survey;
import io.rollcast.datasets.revision.ImportReport;
import io.rollcast.datasets.revision.Quality;
import io.rollcast.datasets.revision.Summary;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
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
          "Left out as bad: "
              + Words.count(rows.rejected(), "row")
              + ". See "
              + rows.rejectedUrl()
              + ".");
    }
    rows.outOfRange()
        .forEach(
            (field, count) ->
                warnings.add(
                    field
                        + " is out of range in "
                        + Words.count(count, "row")
                        + ", and was stored as unknown."));
    if (!rows.lostValues().isEmpty()) {
      warnings.add(
          "A row replaces the whole of an earlier one, so these values are now unknown: "
              + rows.lostValues().entrySet().stream()
                  .map(lost -> lost.getKey() + " in " + Words.count(lost.getValue(), "record"))
                  .collect(Collectors.joining(", "))
              + ". To keep them, withdraw this import and send the correction with every column.");
    }
    Quality.Finding recoveries = survey.repeatedRecoveries();
    if (recoveries.count() > 0) {
      warnings.add(
          "recovery repeats from month to month for "
              + Words.count(recoveries.count(), "loan")
              + ", such as "
              + Refusal.quote(recoveries.exampleLoans().get(0))
              + ", and counts each time. If the column is life to date, list it under the mapping's"
              + " attributes, or losses will be understated.");
    }
    Quality.Finding runningTotals = survey.runningTotals();
    if (runningTotals.count() > 0) {
      warnings.add(
          "chargeOff or loss repeats from month to month for "
              + Words.count(runningTotals.count(), "loan")
              + ", such as "
              + Refusal.quote(runningTotals.exampleLoans().get(0))
              + ", so for those it was read as life to date, and counts once.");
    }
    if (summary.loans() == 0) {
      warnings.add("The dataset has no monthly records yet.");
    } else if (2 * quality.unknownStatus().count() > summary.loanMonths()) {
      warnings.add("Most records have no known status, so they give no transitions.");
    }
    return warnings;
  }

  /**
   * What many files say alike, but for their numbers, is said once. Each file keeps its own words.
   */
  private static List<String> ofFiles(List<FileReading> files) {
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
                        : List.of(
                            said.get(0)
                                + " See files for "
                                + (said.size() - 1)
                                + " more like this.")));
    return warnings;
  }
}
