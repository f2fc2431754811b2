package io.rollcast.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LevelPaymentTest {

  /**
   * The Consumer Financial Protection Bureau's sample Loan Estimate: 162,000 at 3.875% for 30
   * years.
   */
  @Test
  void givesAPublishedPayment() {
    assertThat(162_000 * new LevelPayment(3.875, 360).payment(1)).isCloseTo(761.78, within(0.005));
  }

  @Test
  void theScheduleAgreesWithPayingMonthByMonth() {
    Random random = new Random(1);
    for (int loan = 0; loan < 200; loan++) {
      double rate = loan % 10 == 0 ? 0 : 15 * random.nextDouble();
      PaymentSchedule schedule =
          new LevelPayment(rate, 1 + random.nextInt(480)).schedule(LoanContract.STILL_INDEX);
      double owed = 1;
      double worthAtFive = 0;
      for (int month = 1; month <= schedule.instalments(); month++) {
        owed += owed * schedule.rate(month) / 1200 - schedule.payment(month);
        worthAtFive += 100 * schedule.payment(month) * Math.pow(1 + 5.0 / 1200, -month);
        assertThat(schedule.owedAfter(month)).isCloseTo(owed, within(1e-10));
      }
      assertThat(owed).isCloseTo(0, within(1e-10));
      assertThat(schedule.price(5, 0)).isCloseTo(worthAtFive, within(1e-8));
    }
  }
}
