package io.rollcast.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanField;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.engine.warning.LoanMessage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A loan's recent late payments, from its records to its projection. Every loan is invented. */
class PaymentHistoryTest {
  private static final StateScheme SCHEME = StateScheme.delinquency();
  private static final TransitionModel MODEL = CredibilitySpec.reference(2).model();
  private static final int NOW = Months.of(2024, 12);
  private static final int CURRENT = SCHEME.ofDaysPastDue(0);
  private static final int D30 = SCHEME.ofDaysPastDue(30);
  private static final int DEFAULT = SCHEME.withRole(State.Role.DEFAULT);

  private static final Economy STILL =
      new Economy(
          List.of(
              new PublishedSeries(
                  "hpi",
                  "US",
                  "simulated",
                  1,
                  Months.of(2010, 1),
                  DoubleStream.generate(() -> 100).limit(300).toArray())),
          Map.of());

  /** It has no balance, so that only its age and its history move. */
  private static LoanRecord record(int month, int behind, int score) {
    return new LoanRecord()
        .loanId("A")
        .month(month)
        .number(Field.MONTHS_DELINQUENT, behind)
        .number(Field.CREDIT_SCORE, score)
        .number(Field.CURRENT_LTV, 70)
        .number(Field.FIRST_PAYMENT_MONTH, Months.of(2016, 1));
  }

  private static LoanMonth last(List<LoanRecord> records) {
    return new LoanMonth(new LoanFacts(LoanHistory.of(records), STILL), records.size() - 1);
  }

  /** A digit for each month up to now, which is the months behind; a dot for no record. */
  private static LoanMonth loan(String months, int score) {
    return last(
        IntStream.range(0, months.length())
            .filter(i -> months.charAt(i) != '.')
            .mapToObj(i -> record(NOW - months.length() + 1 + i, months.charAt(i) - '0', score))
            .toList());
  }

  private static LoanRecord stating(int month, int times, int since) {
    return record(month, 0, 700)
        .number(Field.TIMES_LATE_12M, times)
        .number(Field.MONTHS_SINCE_LATE, since);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0, 12, 0", "0, 3, 1", "3, 24, 3", "6, 11, 6"})
  void twoZerosAreNeverLateAndOfConflictingCountsTheWorseStands(
      int times, int since, double counted) {
    assertThat(value("timesLate12m", last(List.of(stating(NOW, times, since)))))
        .isCloseTo(counted, within(1e-9));
  }

  @Test
  void whatAnEarlierTapeStatedAgesAndIsNotForgotten() {
    LoanMonth at = last(List.of(stating(NOW - 1, 3, 1), record(NOW, 0, 700)));

    assertThat(value("monthsSinceLate", at)).isEqualTo(2);
    // Two more were among ten months, of which the oldest no longer counts.
    assertThat(value("timesLate12m", at)).isCloseTo(1 + 2 * 0.9, within(1e-9));
    assertThat(value("timesLate12m", last(List.of(stating(NOW - 2, 0, 12), record(NOW, 0, 700)))))
        .isZero();
  }

  private static double value(String covariate, LoanMonth at) {
    return LoanField.named(covariate, Map.of()).number(at);
  }

  private static double[] next(TransitionModel model, LoanMonth at) {
    double[][] chances = new double[SCHEME.size()][1];
    model.probabilities(
        SCHEME.ofDaysPastDue(30 * at.monthsBehind()),
        new LoanBlock(List.of(at), Outlook.FLAT),
        chances);
    return IntStream.range(0, chances.length).mapToDouble(to -> chances[to][0]).toArray();
  }

  private static BlockProjection projected(
      TransitionModel model, List<LoanMonth> loans, int months) {
    BlockProjection projection =
        new BlockProjection(
            model,
            loans.stream()
                .map(at -> new LiveLoan(at, SCHEME.ofDaysPastDue(30 * at.monthsBehind())))
                .toList(),
            Assumptions.FLAT);
    IntStream.range(0, months).forEach(month -> projection.step());
    return projection;
  }

  @ParameterizedTest
  @CsvSource({
    "000000000000, 0, 12",
    "1000000000000, 0, 12",
    "100000000000, 1, 11",
    "000010010100, 3, 2",
    "000000000012, 2, 0",
    "000000..3000, 3, 3",
    "000000000300, 1, 2",
    "111111111111, 12, 0"
  })
  void itCountsTheLastTwelveMonthEnds(String months, double times, double since) {
    assertThat(value("timesLate12m", loan(months, 700))).isEqualTo(times);
    assertThat(value("monthsSinceLate", loan(months, 700))).isEqualTo(since);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, NaN, 0, 12",
    "0, 3, 2, 3, 2",
    "0, 1, NaN, 1, 6",
    "0, NaN, 40, 0, 12",
    "1, 0, NaN, 1, 0",
    "1, 4, NaN, 4, 0",
    "0, 11, NaN, 11, 1"
  })
  void aRecordsOwnCountsStandForItsHistory(
      int behind, double times, double since, double timesRead, double sinceRead) {
    LoanMonth at =
        last(
            List.of(
                record(NOW, behind, 700)
                    .number(Field.TIMES_LATE_12M, times)
                    .number(Field.MONTHS_SINCE_LATE, since)));

    assertThat(value("timesLate12m", at)).isCloseTo(timesRead, within(1e-12));
    assertThat(value("monthsSinceLate", at)).isEqualTo(sinceRead);
    assertThat(projected(MODEL, List.of(at), 0).warnings(0))
        .doesNotContain(LoanMessage.TYPICAL_PAYMENT_HISTORY.say());
  }

  @Test
  void aLoanCannotHaveBeenLateBeforeItsFirstPayment() {
    assertThat(
            value(
                "timesLate12m",
                last(List.of(record(NOW, 0, 700).number(Field.FIRST_PAYMENT_MONTH, NOW)))))
        .isZero();
  }

  @Test
  void riskRisesWithEachLateMonthAndFallsAsTheyRecede() {
    List<Double> misses =
        List.of(
                "000000000000",
                "000000",
                "0",
                "010000000000",
                "000000000100",
                "000000100100",
                "000010010100")
            .stream()
            .map(months -> next(MODEL, loan(months, 743))[D30])
            .toList();

    assertThat(misses).isSorted().doesNotHaveDuplicates();
    assertThat(misses.get(6) / misses.get(0)).isGreaterThan(8);
  }

  /** Such loans have reached their usual mix of histories after three years. */
  @ParameterizedTest
  @CsvSource({"640", "743", "800"})
  void aLoanWithNoHistoryIsLikeTheUsualMixOfSuchLoans(int score) {
    BlockProjection seasoned =
        projected(
            MODEL,
            List.of(last(List.of(record(NOW - 36, 0, score).number(Field.TIMES_LATE_12M, 0)))),
            36);
    BlockProjection unknown = projected(MODEL, List.of(loan("0", score)), 4);

    assertThat(unknown.probability(D30)[0] / unknown.probability(CURRENT)[0])
        .isCloseTo(
            seasoned.probability(D30)[0] / seasoned.probability(CURRENT)[0], withinPercentage(25));
    assertThat(unknown.warnings(0)).contains(LoanMessage.TYPICAL_PAYMENT_HISTORY.say());
  }

  @Test
  void aLoansFirstStepIsItsOwnAndNoLoanMovesAnother() {
    Random random = new Random(1);
    List<LoanMonth> loans = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      StringBuilder months = new StringBuilder();
      random
          .ints(1 + random.nextInt(14), 0, 9)
          .forEach(draw -> months.append(Math.max(0, draw - 6)));
      loans.add(loan(months.toString(), 600 + random.nextInt(200)));
    }
    Collections.shuffle(loans, random);
    BlockProjection first = projected(MODEL, loans, 1);
    BlockProjection later = projected(MODEL, loans, 15);

    for (int i = 0; i < loans.size(); i++) {
      BlockProjection alone = projected(MODEL, List.of(loans.get(i)), 15);
      double total = 0;
      for (int state = 0; state < SCHEME.size(); state++) {
        assertThat(first.probability(state)[i])
            .isCloseTo(next(MODEL, loans.get(i))[state], within(1e-12));
        assertThat(later.probability(state)[i])
            .isCloseTo(alone.probability(state)[0], within(1e-12));
        total += later.probability(state)[i];
      }
      assertThat(total).isCloseTo(1, within(1e-12));
    }
  }

  /** Where a loan stands, with each of its last twelve months. */
  private record Path(int behind, int late, boolean ever) {}

  @ParameterizedTest
  @CsvSource({
    "000000000000, 760",
    "000000000000, 620",
    "000000100000, 700",
    "000010010100, 680",
    "000000000001, 700"
  })
  void theTiersAreNearAChainThatFollowsEveryMonth(String months, int score) {
    LoanMonth start = loan(months, score);
    Map<Path, Double> paths =
        Map.of(new Path(start.monthsBehind(), Integer.parseInt(months, 2), false), 1.0);
    double defaulted = 0;
    for (int month = NOW; month < NOW + 48; month++) {
      Map<Path, Double> after = new HashMap<>();
      Map<List<Object>, double[]> known = new HashMap<>();
      for (Map.Entry<Path, Double> each : paths.entrySet()) {
        Path path = each.getKey();
        int times = Integer.bitCount(path.late);
        int since = Integer.numberOfTrailingZeros(path.late);
        int now = month;
        double[] chances =
            known.computeIfAbsent(
                List.of(path.behind, Math.min(times, 3), since, path.ever),
                absent ->
                    next(
                        MODEL,
                        last(
                            List.of(
                                record(now, path.behind, score)
                                    .number(Field.TIMES_LATE_12M, times)
                                    .number(Field.MONTHS_SINCE_LATE, since)
                                    .number(Field.EVER_DELINQUENT, path.ever ? 1 : 0)))));
        defaulted += each.getValue() * chances[DEFAULT];
        for (int to : SCHEME.live()) {
          int behind = SCHEME.state(to).monthsBehind();
          if (chances[to] > 0) {
            // Only the latest three late months matter to this model.
            int late = (path.late << 1 | Math.min(behind, 1)) & 0xFFF;
            late -= Integer.bitCount(late) > 3 ? Integer.highestOneBit(late) : 0;
            after.merge(
                new Path(behind, late, path.ever || behind > 1),
                each.getValue() * chances[to],
                Double::sum);
          }
        }
      }
      paths = after;
    }

    double tiers = projected(MODEL, List.of(start), 48).probability(DEFAULT)[0];
    assertThat(tiers).isCloseTo(defaulted, withinPercentage(8));
  }

  /** Here a loan misses a payment only after a month-end at which it was 20 days late. */
  @Test
  void daysPastDueSharpenTheNextMonthAndLeaveLaterOnesAsTheyWere() {
    List<TransitionModel> models = new ArrayList<>();
    for (Field status : List.of(Field.DAYS_PAST_DUE, Field.MONTHS_DELINQUENT)) {
      Random random = new Random(2);
      List<LoanHistory> loans = new ArrayList<>();
      for (int number = 0; number < 400; number++) {
        List<LoanRecord> records = new ArrayList<>();
        int days = 0;
        for (int month = NOW - 23; month <= NOW; month++) {
          days = days == 20 && random.nextBoolean() ? 30 : random.nextInt(25) == 0 ? 20 : 0;
          records.add(
              record(month, 0, 700)
                  .loanId("L" + number)
                  .number(Field.MONTHS_DELINQUENT, Double.NaN)
                  .number(status, status == Field.DAYS_PAST_DUE ? days : Math.floorDiv(days, 30)));
        }
        loans.add(LoanHistory.of(records));
      }
      models.add(
          new CredibilitySpec(SCHEME, 2)
              .train(TrainingData.of(LoanData.of(loans, Economy.EMPTY)), Progress.NONE)
              .model());
    }
    LoanMonth unknown = loan("0", 700);

    assertThat(
            next(models.get(0), last(List.of(record(NOW, 0, 700).number(Field.DAYS_PAST_DUE, 20))))[
                D30])
        .isBetween(0.35, 0.65);
    assertThat(
            next(models.get(0), last(List.of(record(NOW, 0, 700).number(Field.DAYS_PAST_DUE, 0))))[
                D30])
        .isLessThan(0.005);
    assertThat(projected(models.get(0), List.of(unknown), 24).probability(D30)[0])
        .isCloseTo(
            projected(models.get(1), List.of(unknown), 24).probability(D30)[0],
            withinPercentage(1));
  }
}
