package io.rollcast.data.datasets.revision;

import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.platform.web.LaterColumn;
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
    @LaterColumn(Quality.LATER_FIELDS) Map<String, Long> missing,
    MacroCoverage macro) {

  /** The fields of a loan that release 0.2.0 lacked. */
  public static final String LATER_FIELDS =
      "foreclosure cumulativeRecovery yearToDateChargeOff yearToDateRecovery timesLate12m"
          + " monthsSinceLate guarantor loanClass holding ownedShare paymentsPerYear escrow"
          + " repayment earlierRules";

  /** How often something occurs, and a few loans to look at. */
  public record Finding(long count, List<String> exampleLoans) {}

  /** How the loans join to one revision of the economy. */
  public record MacroCoverage(
      String economy,
      int macroRevision,
      Map<String, RegionalCoverage.Counts> loans,
      Map<String, Map<String, Long>> unmatchedRegions) {}
}
