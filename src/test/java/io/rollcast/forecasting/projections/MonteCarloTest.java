package io.rollcast.forecasting.projections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.Months;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockRun;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.modelling.models.ModelRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The exact projection against loans walked at random. The walk keeps its own balance and path
 * history, and asks the model only what it would ask about a real record of that month.
 */
@ExtendWith(AsService.class)
class MonteCarloTest {
  private static final int START = Months.of(2007, 6);
  private static final int MONTHS = 36;
  private static final int PATHS = 12_000;
  private static final double RATE = 7;
  private static final double BALANCE = 200_000;
  private static final int INSTALMENTS = 300;

  private static LoanRecord record(int month, int behind, double balance, boolean everDelinquent) {
    return new LoanRecord()
        .loanId("A")
        .month(month)
        .number(Field.MONTHS_DELINQUENT, behind)
        .number(Field.BALANCE, balance)
        .number(Field.INTEREST_RATE, RATE)
        .number(Field.ORIGINAL_BALANCE, 210_000)
        .number(Field.ORIGINAL_LTV, 95)
        .number(Field.FIRST_PAYMENT_MONTH, START - 11)
        .number(Field.MATURITY_MONTH, START + INSTALMENTS)
        .number(Field.CREDIT_SCORE, 600)
        .number(Field.DTI, 50)
        .number(Field.MODIFIED, 0)
        .number(Field.EVER_DELINQUENT, everDelinquent ? 1 : 0);
  }

  private static LoanMonth position(LoanRecord record, Economy economy) {
    return new LoanMonth(new LoanFacts(LoanHistory.of(List.of(record)), economy), 0);
  }

  @Test
  void theyAgreeThroughAHousingBust() {
    TransitionModel model = TestService.bean(ModelRegistry.class).resolve("demo/1").model();
    Economy economy = TestService.bean(Economies.class).inMemory("simulated", 1).series();
    Map<String, Series> actual =
        Scenario.SERIES.stream()
            .collect(Collectors.toMap(name -> name, name -> economy.series().get(name).get("US")));
    Assumptions truth =
        new Assumptions(
            new Scenario(actual, Map.of()).outlook(START, MONTHS, false), false, List.of());
    LoanOutcome exact =
        BlockRun.of(
                model,
                truth,
                MONTHS,
                List.of(new LiveLoan(position(record(START, 0, BALANCE, false), economy), 1)),
                List.of(new Grouping.Key()))
            .loans()
            .get(0);

    double[][] paths = new double[4][PATHS];
    Map<List<Object>, double[][]> asked = new HashMap<>();
    Random random = new Random(1);
    double payment = BALANCE * RATE / 1200 / (1 - Math.pow(1 + RATE / 1200, -INSTALMENTS));
    for (int path = 0; path < PATHS; path++) {
      int behind = 0;
      boolean ever = false;
      double balance = BALANCE;
      for (int month = START; month < START + MONTHS; month++) {
        LoanRecord now = record(month, behind, balance, ever);
        int from = behind + 1;
        double[][] row =
            asked.computeIfAbsent(
                List.of(month, behind, ever),
                key -> {
                  double[][] into = new double[9][1];
                  model.probabilities(
                      from, new LoanBlock(List.of(position(now, economy)), Outlook.FLAT), into);
                  return into;
                });
        int to = 0;
        for (double left = random.nextDouble() - row[0][0]; left > 0; left -= row[to][0]) {
          to++;
        }
        if (to == 8) {
          paths[0][path] = 1;
          paths[1][path] = balance;
          break;
        }
        int next = Math.max(0, to - 1);
        for (int paid = 0; paid < behind + 1 - next; paid++) {
          paths[2][path] += balance * RATE / 1200;
          balance += balance * RATE / 1200 - payment;
        }
        if (to == 0) {
          paths[3][path] = balance;
          break;
        }
        behind = next;
        ever |= behind >= 2;
      }
    }

    List<Flow> flows = List.of(Flow.DEFAULTS, Flow.DEFAULTED, Flow.INTEREST, Flow.PREPAID);
    for (int f = 0; f < paths.length; f++) {
      Moments simulated = new Moments();
      simulated.add(paths[f], PATHS);
      assertThat(exact.flow(flows.get(f)))
          .as(flows.get(f).name())
          .isCloseTo(
              simulated.mean(), within(3 * simulated.standardDeviation() / Math.sqrt(PATHS)));
    }
    assertThat(exact.flow(Flow.DEFAULTS)).as("enough defaults to test them").isGreaterThan(0.1);
  }
}
