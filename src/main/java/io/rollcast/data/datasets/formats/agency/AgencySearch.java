package io.rollcast.data.datasets.formats.agency;

import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import java.util.function.Predicate;

/**
 * Looks through an agency file in the middle of reading it. It also passes on the read's progress,
 * which it repeats during a search, so that the job can still be cancelled.
 */
final class AgencySearch implements AgencyLayout.Search, ReadProgress {
  private final AgencyTable file;
  private final ReadProgress progress;
  private double reached;

  AgencySearch(AgencyTable file, ReadProgress progress) {
    this.file = file;
    this.progress = progress;
  }

  @Override
  public void at(double fraction) {
    reached = fraction;
    progress.at(fraction);
  }

  @Override
  public void until(Predicate<AgencyRow> found) {
    try (Rows rows = file.table().open(fraction -> progress.at(reached))) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() >= file.firstLine()
            && row.hasSize(file.size())
            && found.test(
                new AgencyRow(
                    row, file.offset(), file.width(), file.form(), file.layout().monthLeads()))) {
          return;
        }
      }
    }
  }
}
