package io.rollcast.engine.reserve;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.SegmentFilter;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.reserve.method.DiscountedCashFlow;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reserves from plain Java, on the loan that docs/reserves.md works by hand. */
class ReserveCalculatorTest {
  private static final int JANUARY = Months.of(2020, 1);
  private static final SeveritySpec SEVERITY = SeveritySpec.fixed(0.4).withLagMonths(1);
  private static final Scenario STILL = new Scenario(Map.of(), Map.of());
  private static final TransitionModel MODEL = tenPercentEachWay();

  private static final LoanBook BOOK =
      LoanBook.at(
          YearMonth.of(2020, 1),
          LoanData.of(
              List.of(
                  LoanHistory.of(List.of(loan("A").number(Field.MATURITY_MONTH, JANUARY + 2))),
                  LoanHistory.of(List.of(loan("termless")))),
              Economy.EMPTY));

  private static TransitionModel tenPercentEachWay() {
    StateScheme scheme = SchemeKind.termination(7, false, false);
    double[][] matrix = new double[scheme.size()][scheme.size()];
    int live = scheme.ofDaysPastDue(0);
    for (int state = 0; state < scheme.size(); state++) {
      matrix[state][state] = 1;
      matrix[live][state] = state == live ? 0.8 : 0.1;
    }
    return new MatrixModel(scheme, 1, matrix, new long[0], false, List.of());
  }

  private static LoanRecord loan(String id) {
    return new LoanRecord()
        .loanId(id)
        .month(JANUARY)
        .number(Field.MONTHS_DELINQUENT, 0)
        .number(Field.BALANCE, 1000)
        .number(Field.INTEREST_RATE, 12)
        .text(Field.PROPERTY_STATE, "OH");
  }

  private static ReserveSpec quarterEnd() {
    EconomicForecast forecast =
        EconomicForecast.of("calm", STILL, 0.8)
            .and("bust", STILL, 0.2)
            .reverting(new Reversion(24, 12));
    SegmentFilter ohio = SegmentFilter.of(Map.of("propertyState", "OH"));
    return ReserveSpec.of(new DiscountedCashFlow(MODEL, SEVERITY), forecast)
        .groupedBy("propertyState")
        .withAdjustments(List.of(QualitativeAdjustment.ofRate(ohio, 0.01, "Floods")));
  }

  @Test
  void expectedLossIsNotDiscounted() {
    ReserveSpec spec =
        ReserveSpec.of(new ExpectedLoss(MODEL, SEVERITY), EconomicForecast.unchanged());

    assertThat(new ReserveCalculator(spec).calculate(BOOK).allowance())
        .isCloseTo(56.08, within(0.005));
  }

  @Test
  void everyLoanReachesTheSinkAndTheSegmentsSumToTheTotal() {
    List<LoanReserve> rows = new ArrayList<>();

    ReserveResult result =
        new ReserveCalculator(quarterEnd()).calculate(BOOK, Progress.NONE, site -> rows::add);

    assertThat(result.allowance()).isCloseTo(57.57 + 10, within(0.005));
    assertThat(result.segments())
        .extracting(ReserveLine::allowance)
        .containsExactly(result.allowance());
    assertThat(rows).extracting(LoanReserve::loanId).containsExactlyInAnyOrder("A", "termless");
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("1 loan left out"));
  }

  @Test
  void aLoansCashFlowsGiveItsAllowance() {
    ReserveCalculator calculator = new ReserveCalculator(quarterEnd());

    assertThat(calculator.cashFlows(BOOK, "A").orElseThrow().modelled())
        .isEqualTo(calculator.calculate(BOOK).total().modelled());
    assertThat(calculator.cashFlows(BOOK, "absent")).isEmpty();
    assertRefused(() -> calculator.cashFlows(BOOK, "termless"), "loan-excluded");
  }

  @Test
  void aSpecGivesTheSameFiguresAfterTravelling() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(quarterEnd());
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(new ReserveCalculator((ReserveSpec) in.readObject()).calculate(BOOK).total())
          .isEqualTo(new ReserveCalculator(quarterEnd()).calculate(BOOK).total());
    }
  }

  @Test
  void whatCannotBeRightIsRefused() {
    ReserveMethod estimated = new ExpectedLoss(MODEL, SeveritySpec.estimated());
    ReserveSpec lossless = ReserveSpec.of(estimated, EconomicForecast.unchanged());

    assertRefused(() -> SeveritySpec.fixed(35), "wrong-unit");
    assertRefused(
        () -> ReserveSpec.of(estimated, EconomicForecast.of("calm", STILL, 0.8)),
        "invalid-weights");
    assertRefused(() -> new ReserveCalculator(lossless).calculate(BOOK), "no-severity");
    assertRefused(
        () -> new ReserveCalculator(lossless.groupedBy("colour")).check(BOOK), "unknown-covariate");
  }

  private static void assertRefused(Runnable call, String code) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
  }
}
