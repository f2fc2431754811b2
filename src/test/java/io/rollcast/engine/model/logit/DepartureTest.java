package io.rollcast.engine.model.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.engine.training.LogitSpec;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepartureTest {
  /** Eight loans in a row go from 30 days to default without a pause, and no other is ever late. */
  @Test
  void lateLoansThatNeverCureOutweighTheReference() {
    List<LoanHistory> loans =
        IntStream.range(0, 200)
            .mapToObj(
                loan ->
                    LoanHistory.of(
                        IntStream.range(0, 8)
                            .mapToObj(
                                month ->
                                    new LoanRecord()
                                        .loanId("L" + loan)
                                        .month(Months.of(2020, 1) + month)
                                        .number(Field.MONTHS_DELINQUENT, loan < 8 ? month : 0))
                            .toList()))
            .toList();
    LoanData data = LoanData.of(loans, Economy.EMPTY);
    StateScheme scheme = StateScheme.delinquency();
    TransitionModel trained =
        new CredibilitySpec(scheme, 2).train(TrainingData.of(data), Progress.NONE).model();
    TransitionModel heldNear =
        LogitSpec.near(Anchor.of("reference", CredibilitySpec.reference(2).model()))
            .train(TrainingData.of(data), Progress.NONE)
            .model();
    LoanMonth late = new LoanMonth(new LoanFacts(loans.get(0), Economy.EMPTY), 3);

    assertThat(straightToDefault(trained, late))
        .isGreaterThan(1.5 * straightToDefault(heldNear, late));
  }

  private static double straightToDefault(TransitionModel model, LoanMonth loan) {
    double chance = 1;
    for (int behind = 1; behind < 7; behind++) {
      int from = model.scheme().ofDaysPastDue(30 * behind);
      double[][] chances = new double[model.scheme().size()][1];
      model.probabilities(from, new LoanBlock(List.of(loan), Outlook.FLAT), chances);
      chance *= chances[from + 1][0];
    }
    return chance;
  }

  /** Two states each see the shift {@code seen}, with a standard error. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.3, 0.6", "-1.5, 0.5", "2.5, 0.8", "1, 5"})
  void itIsThePosteriorMeanOfTheShift(double seen, double error) {
    NormalDistribution noise = new NormalDistribution(0, error);
    NormalDistribution unlike = new NormalDistribution(0, 1);
    double mass = 0.75 * Math.pow(noise.density(seen), 2);
    double moment = 0;
    for (int step = -8000; step <= 8000; step++) {
      double shift = step / 1000.0;
      double here = 0.25 * unlike.density(shift) * Math.pow(noise.density(seen - shift), 2) / 1000;
      mass += here;
      moment += shift * here;
    }
    Departure each = new Departure(seen / (error * error), 1 / (error * error));

    assertThat(each.plus(each).expected()).isCloseTo(moment / mass, within(1e-6));
  }
}
