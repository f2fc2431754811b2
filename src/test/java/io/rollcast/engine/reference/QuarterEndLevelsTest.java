package io.rollcast.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.data.datasets.quality.ExitInference;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.training.CredibilitySpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated monthly books, thinned to their quarter-ends, give back the levels that made them. */
class QuarterEndLevelsTest {
  private static final int FIRST = Months.of(2022, 3);
  private static final List<Integer> TAPES =
      IntStream.range(0, 12).mapToObj(quarter -> FIRST + 3 * quarter).toList();

  /** With no exit codes: a loan that has left is simply not on the next tape. */
  private static List<LoanHistory> thinned(SimulatedLender lender) {
    TapeRules rules =
        new ExitInference(
                1,
                List.of(ImportedTapes.of(TAPES, List.of(), VanishedLoans.INFER, false, false)),
                false)
            .expected();
    List<LoanHistory> thinned = new ArrayList<>();
    lender
        .loans
        .partitions()
        .sum(
            (partition, site) -> {
              partition
                  .loans()
                  .forEach(
                      Progress.NONE,
                      loan -> {
                        List<LoanRecord> records = new ArrayList<>();
                        for (int i = 0; i < loan.size(); i++) {
                          if (TAPES.contains(loan.month(i)) && loan.isOnBook(i)) {
                            LoanRecord record =
                                new LoanRecord().loanId(loan.loanId()).month(loan.month(i));
                            for (Field field : Field.ALL) {
                              if (field != Field.EVER_DELINQUENT && loan.mayHave(field)) {
                                record.number(field, loan.number(field, i));
                              }
                            }
                            records.add(record);
                          }
                        }
                        if (!records.isEmpty()) {
                          thinned.add(
                              rules
                                  .histories(1)
                                  .apply(loan.loanId(), HistorySegment.cut(records, 1)));
                        }
                      });
              return true;
            },
            (total, next) -> {});
    return thinned;
  }

  private static TrainedModel train(SimulatedLender lender, List<LoanHistory> loans) {
    return CredibilitySpec.of(SimulatedLender.SCHEME)
        .train(
            TrainingData.of(LoanData.of(loans, lender.loans.economy())).ofQuarterEnds(),
            Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1, 2.5})
  void theLevelsAndTheAllowanceAreRecovered(double odds) {
    SimulatedLender lender = new SimulatedLender(7, 6_000, 34, odds, 0, false);
    TrainedModel trained = train(lender, thinned(lender));

    assertThat(trained.equations()).allMatch(EquationReport::converged);
    assertThat(trained.finding(CredibilityReport.class).parts().get(0).ratio())
        .isCloseTo(odds, withinPercentage(20));
    assertThat(trained.finding(CredibilityReport.class).parts().get(1).ratio())
        .isCloseTo(1, withinPercentage(10));
    assertThat(lender.allowance(trained.model(), false))
        .isCloseTo(lender.allowance(lender.truth, false), withinPercentage(30));
  }

  @Test
  void theOrderOfTheLoansChangesNothing() {
    SimulatedLender lender = new SimulatedLender(3, 600, 34, 2, 0.2, false);
    List<LoanHistory> loans = thinned(lender);
    double allowance = lender.allowance(train(lender, loans).model(), false);
    Collections.shuffle(loans, new Random(1));

    assertThat(lender.allowance(train(lender, loans).model(), false))
        .isCloseTo(allowance, withinPercentage(1e-4));
  }
}
