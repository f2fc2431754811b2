package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.engine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What an import's report puts into words. */
final class ImportWarnings {
  private ImportWarnings() {}

  static List<String> of(
      List<FileReading> files, ImportReport.Rows rows, Summary summary, Quality quality) {
    List<String> warnings = new ArrayList<>();
    files.forEach(
        file -> file.warnings().forEach(warning -> warnings.add(file.file() + ": " + warning)));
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
    if (summary.loans() == 0) {
      warnings.add("The dataset has no monthly records yet.");
    } else if (2 * quality.unknownStatus().count() > summary.loanMonths()) {
      warnings.add("Most records have no known status, so they give no transitions.");
    }
    return warnings;
  }
}
