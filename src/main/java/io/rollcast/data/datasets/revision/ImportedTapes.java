package io.rollcast.data.datasets.revision;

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
 * @param readsQuarters whether a tape follows on from one a quarter before it; null in an import
 *     that release 0.2.0 stored
 * @param replacing the import's own number, if its tapes take the place of all that was sent for
 *     their months; else null
 */
public record ImportedTapes(
    List<Integer> months,
    List<Integer> incomplete,
    VanishedLoans vanishedLoans,
    boolean confirmed,
    boolean codesExits,
    @Nullable Boolean readsQuarters,
    @Nullable Integer replacing)
    implements Serializable {

  /** Of a new import that replaces nothing. */
  public static ImportedTapes of(
      List<Integer> months,
      List<Integer> incomplete,
      VanishedLoans vanishedLoans,
      boolean confirmed,
      boolean codesExits) {
    return new ImportedTapes(months, incomplete, vanishedLoans, confirmed, codesExits, true, null);
  }

  public ImportedTapes replacingAs(int imported) {
    return new ImportedTapes(
        months, incomplete, vanishedLoans, confirmed, codesExits, readsQuarters, imported);
  }

  /** Nothing is inferred unasked where a file would have said so. */
  public VanishedLoans choice() {
    return codesExits && vanishedLoans == VanishedLoans.INFER
        ? VanishedLoans.UNKNOWN
        : vanishedLoans;
  }
}
