package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.engine.loan.VanishedLoans;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The months of a lender's tapes that one import brought, and what it said of loans that vanish.
 *
 * @param incomplete the months of files that had rows left out as bad
 * @param confirmed whether the choice was made for this import, and not just saved from an earlier
 * @param codesExits whether the tapes give every exit a code, as the agencies' and the SEC's do
 */
public record ImportedTapes(
    List<Integer> months,
    List<Integer> incomplete,
    VanishedLoans vanishedLoans,
    boolean confirmed,
    boolean codesExits)
    implements Serializable {

  /** Null if the files hold no tape of a month's loans. */
  static @Nullable ImportedTapes of(
      ImportOrder order, ImportRows rows, List<FileReading> readings, boolean confirmed) {
    if (Drift.tapes(readings).isEmpty() || Boolean.TRUE.equals(order.mapping().eventRows())) {
      return null;
    }
    return new ImportedTapes(
        rows.months().stream().boxed().toList(),
        rows.incompleteMonths().stream().boxed().toList(),
        order.mapping().vanishing(),
        confirmed,
        readings.stream().anyMatch(FileReading::codesEveryExit));
  }

  /** Nothing is inferred unasked where a file would have said so. */
  VanishedLoans choice() {
    return codesExits && vanishedLoans == VanishedLoans.INFER
        ? VanishedLoans.UNKNOWN
        : vanishedLoans;
  }
}
