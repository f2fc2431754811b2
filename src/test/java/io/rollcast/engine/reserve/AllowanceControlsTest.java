package io.rollcast.engine.reserve;

import static io.rollcast.engine.reserve.InventedBooks.BLIND;
import static io.rollcast.engine.reserve.InventedBooks.NOW;
import static io.rollcast.engine.reserve.InventedBooks.loan;
import static io.rollcast.engine.reserve.InventedBooks.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.SegmentFilter;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Every loan is invented: 60,000, with an allowance of about 1,150. */
class AllowanceControlsTest {

  /** The first few loans are changed. */
  private static LoanBook book(int loans, int few, Consumer<LoanRecord> change) {
    List<LoanRecord> all = IntStream.range(0, loans).mapToObj(n -> loan("L" + n)).toList();
    all.subList(0, few).forEach(change);
    return InventedBooks.book(all.toArray(LoanRecord[]::new));
  }

  private static LoanBook book(int loans) {
    return book(loans, 0, loan -> {});
  }

  private static Control judged(
      Check check, ReserveSpec spec, LoanBook book, @Nullable Double booked) {
    Controls controls = new Controls(Map.of());
    AllowanceControls.judge(
        InventedBooks.run(spec, book),
        book.economy(),
        booked == null ? null : new AllowanceControls.Booked("2023-09", booked),
        null,
        controls);
    return controls.list().stream()
        .filter(each -> each.code().equals(check.code()))
        .findFirst()
        .orElseThrow();
  }

  private static String status(Check check, ReserveSpec spec, LoanBook book) {
    return judged(check, spec, book, null).status();
  }

  @Test
  void aRiseOrAFallOfAHalfFailsUnlessAFewLoansCouldMakeIt() {
    double each = InventedBooks.run(spec(BLIND), book(1)).allowance();
    for (double factor : new double[] {1.5, 1 / 1.5}) {
      Control large = judged(Check.CHANGE, spec(BLIND), book(200), factor * 200 * each);
      assertThat(large.status()).isEqualTo("fail");
      assertThat(large.value()).isCloseTo(0.5, within(1e-9));
      assertThat(judged(Check.CHANGE, spec(BLIND), book(3), factor * 3 * each).status())
          .isEqualTo("pass");
    }
    assertThat(status(Check.CHANGE, spec(BLIND), book(3))).isEqualTo("not-run");
  }

  @Test
  void manyChargeOffsFailWhereOneOfTheSameAmountMayBeChance() {
    assertThat(
            status(
                Check.CHARGE_OFFS,
                spec(BLIND),
                book(50, 25, loan -> loan.number(Field.CHARGE_OFF, 2_000))))
        .isEqualTo("fail");
    assertThat(
            status(
                Check.CHARGE_OFFS,
                spec(BLIND),
                book(50, 1, loan -> loan.number(Field.CHARGE_OFF, 50_000))))
        .isEqualTo("pass");
    assertThat(
            status(
                Check.CHARGE_OFFS,
                spec(BLIND),
                book(
                    50,
                    25,
                    loan ->
                        loan.number(Field.CHARGE_OFF, 2_000).text(Field.LOAN_CLASS, "vehicle"))))
        .as("the losses of loans out of scope")
        .isEqualTo("pass");
  }

  @Test
  void anAllowanceMayBeTooThinOrTooLargeForTheBook() {
    LoanBook late = book(50, 25, loan -> loan.number(Field.MONTHS_DELINQUENT, 8));
    ReserveSpec noLoss =
        ReserveSpec.of(
            new ExpectedLoss(BLIND, SeveritySpec.fixed(0.01)), EconomicForecast.unchanged());
    assertThat(status(Check.PAST_DUE_COVER, noLoss, late)).isEqualTo("fail");
    assertThat(status(Check.PAST_DUE_COVER, spec(BLIND), late)).isEqualTo("pass");

    ReserveSpec inPercent =
        spec(BLIND)
            .withAdjustments(
                List.of(
                    new QualitativeAdjustment(SegmentFilter.ALL, null, 0.09, "Meant as 0.09%")));
    assertThat(status(Check.CEILING, inPercent, book(50))).isEqualTo("fail");
    assertThat(status(Check.CEILING, spec(BLIND), book(50))).isEqualTo("pass");
  }

  @Test
  void aModelThatLosesLessUnderStressFails() {
    EconomicForecast worse = EconomicForecast.of("worse", InventedBooks.shock(5), 1);
    assertThat(status(Check.STRESS, spec(InventedBooks.PERVERSE, worse), book(2)))
        .isEqualTo("fail");
    assertThat(status(Check.STRESS, spec(InventedBooks.SOUND, worse), book(2))).isEqualTo("pass");
    assertThat(status(Check.STRESS, spec(InventedBooks.SOUND), book(2))).isEqualTo("not-run");
  }

  /** Unemployment rises 4 points by now, and one more in the next year. */
  private static Scenario begun(int monthsAgo) {
    return new Scenario(
        Map.of(
            "unemployment",
            Scenario.path(new TreeMap<>(Map.of(NOW - monthsAgo, 5.0, NOW, 9.0, NOW + 12, 10.0)))),
        Map.of());
  }

  @Test
  void aShockIsSpentOnlyIfItHasPassedWithoutHappening() {
    EconomicForecast stale = EconomicForecast.of("severe", begun(12), 1);
    Control spent = judged(Check.SCENARIO_SHOCK, spec(BLIND, stale), book(2), null);
    assertThat(spent.status()).isEqualTo("fail");
    assertThat(spent.value()).isCloseTo(0.8, within(1e-9));
    assertThat(status(Check.SCENARIO_SHOCK, spec(BLIND, stale.shifted()), book(2)))
        .isEqualTo("pass");
    // The invented economy's own rate rose 5 points two years ago.
    assertThat(begun(30).elapsed(NOW, book(1).economy()).get(0).share()).isZero();
    assertThat(begun(30).elapsed(NOW, Economy.EMPTY).get(0).share()).isCloseTo(0.8, within(1e-9));
  }
}
