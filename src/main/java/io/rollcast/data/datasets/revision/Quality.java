package io.rollcast.data.datasets.revision;

import io.rollcast.engine.covariate.RegionalCoverage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is odd or absent in a dataset. */
public record Quality(
    Finding gaps,
    Finding jumps,
    Finding recordsAfterExit,
    Finding unknownStatus,
    Finding loansWithoutHistory,
    Finding loansWithoutOrigination,
    Finding loansEndingEarly,
    @Nullable Finding inferredExits,
    @Nullable Finding returns,
    Map<String, Long> missing,
    MacroCoverage macro) {

  /** How often something occurs, and a few loans to look at. */
  public record Finding(long count, List<String> exampleLoans) {}

  /** How the loans join to one revision of the economy. */
  public record MacroCoverage(
      String economy,
      int macroRevision,
      Map<String, RegionalCoverage.Counts> loans,
      Map<String, Map<String, Long>> unmatchedRegions) {}
}
