package io.rollcast.datasets.revision;

import io.rollcast.engine.covariate.RegionalCoverage;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is odd or absent in a dataset. */
public record Quality(
    @Schema(description = "Breaks of a month or more in a history; no transition spans one")
        Finding gaps,
    @Schema(description = "Moves that fall further behind than the months that passed")
        Finding jumps,
    @Schema(description = "Records after an exit, which do not count") Finding recordsAfterExit,
    @Schema(description = "Records with neither a status nor an exit") Finding unknownStatus,
    @Schema(description = "Loans known only from an origination file") Finding loansWithoutHistory,
    @Schema(description = "Loans with no origination date, balance, LTV or score")
        Finding loansWithoutOrigination,
    @Schema(description = "Loans with no exit whose history stops before the dataset's last month")
        Finding loansEndingEarly,
    @Schema(description = "Exits that no file reported; null in a report that release 0.1.0 stored")
        @Nullable Finding inferredExits,
    @Schema(description = "Times that an id was on the book again after an exit; null likewise")
        @Nullable Finding returns,
    @Schema(description = "Loan-months that lack each field, exit rows aside")
        Map<String, Long> missing,
    MacroCoverage macro) {

  /** How often something occurs, and a few loans to look at. */
  public record Finding(long count, List<String> exampleLoans) {}

  /** How the loans join to one revision of the economy. */
  public record MacroCoverage(
      String economy,
      int macroRevision,
      @Schema(description = "By series") Map<String, RegionalCoverage.Counts> loans,
      @Schema(
              description =
                  "By series: the metro areas and states that it lacks, with their loans; the 25"
                      + " largest")
          Map<String, Map<String, Long>> unmatchedRegions) {}
}
