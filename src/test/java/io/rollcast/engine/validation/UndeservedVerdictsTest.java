package io.rollcast.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.curves.CurveModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.model.varying.RegimeModel;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Small books on which a careless report would pass a model untested, or flag a true one. */
class UndeservedVerdictsTest {
  private static final int PAID = -1;

  /** A loan with so many months behind in each month. */
  private static LoanHistory loan(int id, int... behind) {
    return LoanHistory.of(
        IntStream.range(0, behind.length).mapToObj(t -> record(id, t, behind[t])).toList());
  }

  private static LoanRecord record(int id, int month, int behind) {
    return new LoanRecord()
        .loanId("L" + id)
        .month(KnownWorld.START + month)
        .number(Field.CREDIT_SCORE, 700)
        .number(Field.MONTHS_DELINQUENT, Math.max(0, behind))
        .ending(behind == PAID ? Ending.of(Exit.PREPAID) : null);
  }

  private static TransitionSample book(int loans, IntFunction<LoanHistory> loan) {
    return new TransitionSample(
        Loans.of(IntStream.range(0, loans).mapToObj(loan).toList()), month -> true, Economy.EMPTY);
  }

  private static ValidationResult run(TransitionModel model, TransitionSample scored) {
    return new Validator(
            TrainedModel.given(model, List.of()),
            ValidationSpec.defaults()
                .withBacktest(new BacktestSpec(KnownWorld.START, List.of(6, 12))))
        .validate(KnownWorld.data(scored, Workers.CALLING_THREAD));
  }

  private static Verdict verdict(ValidationResult found, String section) {
    return found.sections().stream()
        .filter(each -> each.name().equals(section))
        .findFirst()
        .orElseThrow()
        .verdict();
  }

  /** Every live state has the same row. */
  private static MatrixModel matrix(StateScheme scheme, double... row) {
    return new MatrixModel(
        scheme,
        1,
        Collections.nCopies(row.length, row).toArray(double[][]::new),
        new long[0],
        false,
        List.of());
  }

  private static Backtest.Cumulative defaults(ValidationResult found) {
    return Objects.requireNonNull(
        Objects.requireNonNull(found.backtest()).horizons().get(0).cumulativeDefault());
  }

  @Test
  void threeDefaultsAmongTheFewLoansLeftUncensoredAreThreeEvents() {
    ValidationResult found =
        run(
            KnownWorld.TRUE,
            book(
                1000,
                i ->
                    i < 900
                        ? loan(i, 0, PAID)
                        : i < 995
                            ? loan(i, 0, 0)
                            : i < 998 ? loan(i, 0, 0, 1, 2) : loan(i, new int[7])));

    assertThat(defaults(found).observed()).isCloseTo(0.1 * 3 / 5, within(1e-12));
    assertThat(defaults(found).rate().events()).isEqualTo(3);
    assertThat(defaults(found).rate().observations()).isEqualTo(50);
    assertThat(found.warnings()).anyMatch(warning -> warning.contains("followed for 12 months"));
  }

  @Test
  void aTrueMatrixDoesNotLoseToOneCountedOnTheScoredRowsAndAFalseOneDoes() {
    StateScheme scheme = SchemeKind.delinquency(10, false);
    Random random = new Random(1);
    TransitionSample book = book(3000, i -> loan(i, i % 10, random.nextInt(12) - 1));
    double[] row = new double[12];
    Arrays.fill(row, 1 / 12.0);
    ValidationResult found = run(matrix(scheme, row), book);

    assertThat(found.benchmark().overall().pValue()).isLessThan(1e-4);
    assertThat(verdict(found, "benchmark")).isEqualTo(Verdict.PASS);
    row[0] = 0.01;
    row[1] = 1 / 6.0 - 0.01;
    assertThat(verdict(run(matrix(scheme, row), book), "benchmark")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aMissPastItsThresholdOnFewEventsIsNoPass() {
    MatrixModel model = matrix(SchemeKind.delinquency(1, false), 0, 0.97, 0.03);

    assertThat(verdict(run(model, book(1000, i -> loan(i, 0, i < 37 ? 1 : 0))), "calibration"))
        .isEqualTo(Verdict.NOT_ENOUGH_DATA);
    assertThat(verdict(run(model, book(1000, i -> loan(i, 0, i < 31 ? 1 : 0))), "calibration"))
        .isEqualTo(Verdict.PASS);
  }

  /** A third of the loans fall behind, and all with the 6 worst scores: an AUC of about 0.58. */
  @Test
  void aLowAucIsFlaggedOnlyBeyondChance() {
    IntFunction<LoanHistory> loan =
        i -> {
          int rank = i % 100;
          boolean late = rank % 3 == 0 || rank < 6;
          return LoanHistory.of(
              Stream.of(record(i, 0, 0), record(i, 1, late ? 1 : 0))
                  .map(each -> each.number(Field.CREDIT_SCORE, 650 + rank))
                  .toList());
        };

    assertThat(verdict(run(KnownWorld.TRUE, book(100, loan)), "discrimination"))
        .isEqualTo(Verdict.NOT_ENOUGH_DATA);
    assertThat(verdict(run(KnownWorld.TRUE, book(10_000, loan)), "discrimination"))
        .isEqualTo(Verdict.WATCH);
  }

  @Test
  void theWholeBookIsNoSegment() {
    ValidationResult found =
        run(
            matrix(SchemeKind.delinquency(1, false), 0, 0.95, 0.05),
            book(1000, i -> loan(i, 0, i < 50 ? 1 : 0)));

    assertThat(verdict(found, "calibration")).isEqualTo(Verdict.PASS);
    assertThat(verdict(found, "segments")).isEqualTo(Verdict.NOT_ENOUGH_DATA);
    assertThat(verdict(found, "assumptions")).isEqualTo(Verdict.NOT_ENOUGH_DATA);
  }

  @Test
  void aMatrixDoesNotPassByLackingTheStatesThatLoansWorsenTo() {
    ValidationResult found =
        run(
            matrix(StateScheme.delinquency().only(List.of("CURRENT", "D30")), 0.5, 0.5),
            book(400, i -> i % 2 == 0 ? loan(i, 0, 0) : loan(i, 0, 1, 2)));

    assertThat(verdict(found, "assumptions")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aLoanWithNoAgeIsNotScoredOnThePsaCurveAsIfItWereNew() {
    CurveModel psa = new CurveModel(SchemeKind.termination(7, false, false), 0, 100, 0, 0, 12);
    LoanHistory aged =
        LoanHistory.of(
            List.of(
                record(0, 0, 0).number(Field.LOAN_AGE, 40),
                record(0, 1, 0).number(Field.LOAN_AGE, 41)));
    ValidationResult found = run(psa, book(3, i -> i == 0 ? aged : loan(i, 0, 0)));

    assertThat(found.evaluation().logLoss()).isCloseTo(-Math.log(0.94) / 12, within(1e-12));
    assertThat(found.warnings()).anyMatch(warning -> warning.startsWith("2 transitions: Left out"));
    assertThatThrownBy(() -> run(psa, book(1, i -> loan(i, 0, 0)))).hasMessageContaining("no age");
  }

  /** The regime turns after the first step, in a series that is not the nation's. */
  @Test
  void aRegimesBacktestFollowsItsOwnRegion() {
    long[][] calm = {{0, 0, 0}, {0, 10, 0}, {0, 0, 0}};
    long[][] bust = {{0, 0, 0}, {0, 9, 1}, {0, 0, 0}};
    double[] rising = {5, 9, 9, 9, 9, 9, 9};
    RegimeModel model =
        new RegimeModel(
            SchemeKind.delinquency(1, false),
            1,
            new Indicator(PublishedSeries.UNEMPLOYMENT, "NV", Indicator.Kind.LEVEL, 0),
            new Series(KnownWorld.START, rising),
            new double[] {7},
            new long[][][] {calm, bust},
            bust,
            KnownWorld.START,
            new int[0],
            new long[0][][],
            List.of());

    assertThat(defaults(run(model, book(1, i -> loan(i, new int[7])))).predicted())
        .isCloseTo(1 - Math.pow(0.9, 5), within(1e-12));
  }
}
