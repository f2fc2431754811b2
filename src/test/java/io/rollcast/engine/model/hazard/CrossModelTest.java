package io.rollcast.engine.model.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.EventRegressions;
import io.rollcast.engine.validation.RiskDeciles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class CrossModelTest {
  private static final SimulatedSpells SPELLS = new SimulatedSpells(Link.GROUPED, 1, 0.4);
  private static final List<LoanHistory> LOANS = SPELLS.loans(2000, 9);
  private static final TransitionModel PLAIN = model(1);

  private static TransitionModel model(int classes) {
    return SimulatedSpells.train(
            SPELLS.specification(
                null, Baseline.Shape.CONSTANT, new MassPoints(classes, false, 1, 1)),
            SPELLS.data(LOANS))
        .model();
  }

  /** By next state, then transition. */
  private static double[][] probabilities(LoanHistory loan) {
    LoanFacts facts = new LoanFacts(loan, Economy.EMPTY);
    double[][] into = new double[3][loan.size() - 1];
    PLAIN.probabilities(
        0,
        new LoanBlock(
            IntStream.range(0, loan.size() - 1).mapToObj(i -> new LoanMonth(facts, i)).toList(),
            Outlook.FLAT),
        into);
    return into;
  }

  @Test
  void aTenthOfEachDecileIsHeldOut() {
    Set<String> held = RiskDeciles.holdOut(PLAIN, SPELLS.sample(LOANS), 0.1, 1, Progress.NONE);

    Map<String, Double> risk =
        LOANS.stream()
            .collect(
                Collectors.toMap(
                    LoanHistory::loanId, loan -> 1 - probabilities(loan)[0][loan.size() - 2]));
    List<String> ranked =
        risk.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    for (int start = 0; start < 2000; start += 200) {
      assertThat(ranked.subList(start, start + 200)).filteredOn(held::contains).hasSize(20);
    }
    assertThat(RiskDeciles.holdOut(PLAIN, SPELLS.sample(LOANS), 0.1, 2, Progress.NONE))
        .isNotEqualTo(held);
  }

  @Test
  void theTrueMixtureWinsOnOtherLoans() {
    List<LoanHistory> others = SPELLS.loans(1500, 10);

    EventRegressions scores =
        new EventRegressions(List.of(PLAIN, model(2)), SPELLS.sample(others), Progress.NONE);

    double[] predicted =
        others.stream().flatMapToDouble(loan -> Arrays.stream(probabilities(loan)[1])).toArray();
    double[] prepaid =
        others.stream()
            .flatMapToDouble(
                loan ->
                    IntStream.range(1, loan.size())
                        .mapToDouble(i -> Ending.of(Exit.PREPAID).equals(loan.ending(i)) ? 1 : 0))
            .toArray();
    double correlation = new PearsonsCorrelation().correlation(predicted, prepaid);
    assertThat(Objects.requireNonNull(scores.of(0).causes().get("PREPAID")).rSquared())
        .isCloseTo(correlation * correlation, within(1e-10));
    assertThat(Objects.requireNonNull(scores.of(1).causes().get("PREPAID")).rSquared())
        .isGreaterThan(correlation * correlation);
    assertThat(scores.of(1).logLossChange()).isLessThan(-3 * scores.of(1).logLossChangeError());
  }
}
