package io.rollcast.data.datasets.revision;

import io.rollcast.engine.loan.VanishedLoans;
import java.io.Serializable;
import java.util.List;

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

  /** Nothing is inferred unasked where a file would have said so. */
  public VanishedLoans choice() {
    return codesExits && vanishedLoans == VanishedLoans.INFER
        ? VanishedLoans.UNKNOWN
        : vanishedLoans;
  }
}
