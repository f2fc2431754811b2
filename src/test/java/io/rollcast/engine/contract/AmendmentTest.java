package io.rollcast.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AmendmentTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private static PaymentSchedule still(LoanContract contract) {
    return contract.schedule(LoanContract.STILL_INDEX);
  }

  @Test
  void aBalloonOwesWhatTheLongerLoanWould() {
    PaymentSchedule longer = new LevelPayment(6, 360);
    PaymentSchedule balloon = still(new Balloon(new LevelPayment(6, 84), 360));

    assertThat(balloon.payment(83)).isCloseTo(longer.payment(83), within(1e-12));
    assertThat(balloon.payment(84))
        .isCloseTo(longer.payment(84) + longer.owedAfter(84), within(1e-12));
  }

  @Test
  void anInterestOnlyLoanThenAmortisesOverWhatIsLeft() {
    PaymentSchedule schedule = still(new InterestOnly(new LevelPayment(6, 360), 120));

    assertThat(schedule.payment(120)).isCloseTo(0.005, within(1e-15));
    assertThat(schedule.payment(121)).isCloseTo(new LevelPayment(6, 240).payment(1), within(1e-12));
  }

  /** -ln(1 - 0.005 / 0.02) / ln(1.005) is 57.7. */
  @Test
  void aLargerPaymentEndsTheLoanEarly() {
    assertThat(still(new StatedPayment(new LevelPayment(6, 360), 0.02)).instalments())
        .isEqualTo(58);
  }

  @Test
  void aRateMovesByItsCapBetweenItsFloorAndCeiling() {
    LoanContract loan = new Adjustable(new LevelPayment(4, 360), 7, 12, 5, 2, 3.5, 9);
    PaymentSchedule rising = loan.schedule(instalment -> 10);
    PaymentSchedule falling = loan.schedule(instalment -> -10);

    assertThat(IntStream.of(6, 7, 18, 19, 31, 43).mapToDouble(rising::rate).toArray())
        .containsExactly(4, 6, 6, 8, 9, 9);
    assertThat(falling.rate(7)).isEqualTo(3.5);
    assertThat(still(loan).rate(100)).isEqualTo(5);
  }

  @Test
  void aLineIsRecastWhenItsDrawPeriodEnds() {
    PaymentSchedule line =
        still(new StatedPayment(new LineOfCredit(new LevelPayment(6, 144), 24), 0.006));

    assertThat(line.payment(24)).isCloseTo(0.006, within(1e-12));
    assertThat(line.payment(25))
        .isCloseTo(line.owedAfter(24) * new LevelPayment(6, 120).payment(1), within(1e-12));
  }

  @Test
  void anyMixOfTermsRepaysTheOpeningBalanceAndNoMore() {
    Random random = new Random(1);
    for (int mix = 0; mix < 640; mix++) {
      int months = 1 + random.nextInt(400);
      double deferred = (mix & 1) == 0 ? 0 : random.nextDouble();
      LoanContract loan =
          new DeferredPrincipal(
              new LevelPayment(mix % 7 == 0 ? 0 : 12 * random.nextDouble(), months), deferred);
      loan = (mix & 2) == 0 ? loan : new StatedPayment(loan, 0.03 * random.nextDouble());
      loan = (mix & 4) == 0 ? loan : new InterestOnly(loan, random.nextInt(200));
      loan = (mix & 8) == 0 ? loan : new Balloon(loan, months + random.nextInt(300));
      loan = (mix & 16) == 0 ? loan : new LineOfCredit(loan, random.nextInt(120));
      loan =
          (mix & 32) == 0
              ? loan
              : new Adjustable(
                  loan, 1 + random.nextInt(60), 1 + random.nextInt(12), 7, 2, 0, NO_LIMIT);
      PaymentSchedule schedule = loan.schedule(instalment -> 3 * Math.sin(instalment / 20.0));

      double repaid = 0;
      for (int k = 1; k <= schedule.instalments(); k++) {
        double interest = (1 - repaid - deferred) * schedule.rate(k) / 1200;
        assertThat(schedule.interest(k)).isCloseTo(interest, within(1e-10));
        assertThat(schedule.payment(k)).isGreaterThan(interest - 1e-10);
        repaid += schedule.payment(k) - interest;
      }
      assertThat(repaid).as("%s", loan).isCloseTo(1, within(1e-9));
      assertThat(schedule.instalments()).isLessThanOrEqualTo(months);
    }
  }
}
