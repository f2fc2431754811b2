package io.rollcast.engine.model.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.model.Odds;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The projection's shortcuts against the logit's plain formula. */
class LogitOddsTest {
  private static final StateScheme SCHEME = StateScheme.delinquency();
  private static final int CURRENT = SCHEME.ofDaysPastDue(0);
  private static final int LOANS = 11;
  private static final List<Input> INPUTS =
      Stream.of("creditScore", "loanAge", "balance", "everDelinquent")
          .map(name -> Input.untrained(Catalogue.require(name), new double[0]))
          .toList();

  /** A slope of 3 on the score is far beyond what exp can hold. */
  @ParameterizedTest
  @CsvSource({
    "-0.004, 1.5, false",
    "-0.004, 1.5, true",
    "3, 1.5, false",
    "-3, 1.5, false",
    "-0.004, 900, false"
  })
  void theOddsAreTheProbabilities(double score, double history, boolean interacted) {
    LogitModel model = model(score, history, interacted);
    LoanBlock block = block();
    Odds.Source source = model.odds(block);
    Odds odds = new Odds(SCHEME.size(), LOANS);
    double[] mass = new Random(1).doubles(LOANS).toArray();
    for (int month = 0; month < 3; month++) {
      double[] owed = new Random(month).doubles(LOANS).toArray();
      // In the last month only the marked branch is asked for.
      for (int ever = month / 2; ever <= 1; ever++) {
        block.moveTo(month, SCHEME.state(CURRENT), owed, ever);
        double[][] expected = new double[SCHEME.size()][LOANS];
        model.probabilities(CURRENT, block, expected);

        source.fill(CURRENT, odds);
        double[][] carried = new double[SCHEME.size()][LOANS];
        double[] perUnit = odds.perUnit(mass);
        for (int move = 0; move < odds.moves(); move++) {
          odds.carry(move, perUnit, carried[odds.target(move)]);
        }
        for (int to = 0; to < SCHEME.size(); to++) {
          Kernels.multiply(expected[to], expected[to], mass, LOANS);
          assertThat(carried[to]).containsExactly(expected[to], within(1e-14));
        }
      }
    }
  }

  /** Two moves with slopes, and one with an intercept alone. */
  private static LogitModel model(double score, double history, boolean interacted) {
    List<DesignColumn> columns = new ArrayList<>();
    IntStream.range(0, 4).forEach(input -> columns.addAll(DesignColumn.plain(INPUTS, input)));
    columns.addAll(
        DesignColumn.cross(columns.subList(1, 2), List.of(columns.get(interacted ? 3 : 0))));
    double[] coefficients = {
      -1, score, 0.01, 2e-6, history, 1e-5, -2, score / 2, -0.02, 1e-6, -0.5, 2e-5, -3
    };
    Equation equation =
        new Equation(
            CURRENT,
            CURRENT,
            new int[] {
              SCHEME.withRole(State.Role.PREPAID),
              SCHEME.ofDaysPastDue(30),
              SCHEME.ofDaysPastDue(60)
            },
            new LogitLayout(new int[] {6, 6, 1}),
            columns,
            coefficients,
            Symmetric.of(new double[13][13]),
            List.of());
    return new LogitModel(SCHEME, 1, false, false, INPUTS, List.of(equation), List.of());
  }

  private static LoanBlock block() {
    return new LoanBlock(
        IntStream.range(0, LOANS)
            .mapToObj(
                i ->
                    new LoanRecord()
                        .month(Months.of(2020, 1))
                        .number(Field.CREDIT_SCORE, 600 + 20 * i)
                        .number(Field.LOAN_AGE, 3 * i)
                        .number(Field.BALANCE, 1e5 + 1e4 * i))
            .map(
                record ->
                    new LoanMonth(new LoanFacts(LoanHistory.of(List.of(record)), Economy.EMPTY), 0))
            .toList(),
        Outlook.FLAT);
  }
}
