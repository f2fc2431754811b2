package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.quality.Tally;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.List;

/** Finds the loans that a tape, sent again, no longer has. Their earlier rows still stand. */
public final class LeftStanding {
  private final int month;
  private final int step;
  private final Tally standing = new Tally();
  private long restated;

  /** {@code month} is the import's last. */
  public LeftStanding(int month, int step) {
    this.month = month;
    this.step = step;
  }

  public void add(LoanHistory loan, List<HistorySegment> earlier, List<HistorySegment> added) {
    if (!covers(earlier)) {
      return;
    }
    if (covers(added)) {
      restated++;
    } else if (loan.isOnBook(loan.indexOf(month))) {
      standing.add(loan);
    }
  }

  private boolean covers(List<HistorySegment> segments) {
    return segments.stream()
        .anyMatch(
            each ->
                each.length() > 0
                    && each.firstMonth() <= month
                    && month < each.firstMonth() + each.length() * step);
  }

  /**
   * A file that restates few of the month's loans is a correction, and is meant to lack the rest.
   */
  public List<Warning> warnings() {
    Quality.Finding found = standing.finding();
    if (found.count() == 0 || found.count() >= restated) {
      return List.of();
    }
    return List.of(
        ImportMessage.EARLIER_ROWS_STAND.say(
            Months.format(month),
            Slot.loans(found.count()),
            Refusal.quote(found.exampleLoans().get(0))));
  }
}
