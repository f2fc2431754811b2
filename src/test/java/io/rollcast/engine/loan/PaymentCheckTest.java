package io.rollcast.engine.loan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.contract.LoanContract;
import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.warning.LoanMessage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The truth is a ledger that is kept instalment by instalment. */
class PaymentCheckTest {
  private static final int NOW = Months.of(2025, 6);

  /** A loan of 300,000 at its own frequency, some whole years after it was made. */
  private record Ledger(double rate, int years, int perYear, int age) {
    double payment() {
      double i = rate / 100 / perYear;
      return Math.rint(100 * 300_000 * i / (1 - Math.pow(1 + i, -years * perYear))) / 100;
    }

    double owed(int yearsOn) {
      double owed = 300_000;
      for (int k = 0; k < (age + yearsOn) * perYear; k++) {
        owed += owed * rate / 100 / perYear - payment();
      }
      return owed;
    }

    LoanRecord record() {
      return loan(owed(0), rate, 12 * (years - age)).number(Field.PAYMENT, payment());
    }

    LoanRecord withOriginalTerms() {
      return record()
          .number(Field.ORIGINAL_BALANCE, 300_000)
          .number(Field.TERM_MONTHS, 12 * years)
          .number(Field.LOAN_AGE, 12 * age);
    }

    void check(LoanRecord record) {
      PaymentSchedule schedule = schedule(record);
      // Weekly payments are kept by the month, so the last may be up to a month out.
      double tolerance = perYear > 12 ? payment() * perYear / 12 : 0.0005 * owed(0);
      for (int year = 1; year <= years - age; year++) {
        assertThat(owed(0) * schedule.owedAfter(12 * year))
            .as("%s, year %d", this, year)
            .isCloseTo(owed(year), within(tolerance));
      }
    }
  }

  private static LoanRecord loan(double balance, double rate, int monthsLeft) {
    return new LoanRecord()
        .month(NOW)
        .number(Field.MONTHS_DELINQUENT, 0)
        .number(Field.BALANCE, balance)
        .number(Field.INTEREST_RATE, rate)
        .number(Field.MATURITY_MONTH, NOW + monthsLeft);
  }

  private static ContractTerms terms(LoanRecord... records) {
    return new DerivedHistory(LoanHistory.of(List.of(records))).terms(records.length - 1, 0);
  }

  private static PaymentSchedule schedule(LoanRecord... records) {
    return terms(records).contract().schedule(LoanContract.STILL_INDEX);
  }

  private static Ledger any(Random random, int perYear) {
    int years = 10 + 5 * random.nextInt(5);
    return new Ledger(3 + random.nextInt(56) / 8.0, years, perYear, 1 + random.nextInt(years - 4));
  }

  @Test
  void aStatedFrequencyAndEscrowFollowTheLedger() {
    Random random = new Random(1);
    for (int perYear : new int[] {1, 2, 4, 12, 24, 26, 52}) {
      for (int i = 0; i < 30; i++) {
        Ledger ledger = any(random, perYear);
        LoanRecord record = ledger.record().number(Field.PAYMENTS_PER_YEAR, perYear);
        ledger.check(record);
        double escrow = ledger.payment() * (0.1 + random.nextDouble() / 2);
        ledger.check(record.number(Field.ESCROW, escrow)); // collected on top
        ledger.check(record.number(Field.PAYMENT, ledger.payment() + escrow));
        ledger.check(record.number(Field.MATURITY_MONTH, Double.NaN));
      }
    }
  }

  @Test
  void anUnstatedFrequencyIsFoundOrDoubted() {
    Random random = new Random(2);
    int found = 0;
    for (int perYear : new int[] {1, 2, 4, 24, 26, 52}) {
      for (int i = 0; i < 50; i++) {
        Ledger ledger = any(random, perYear);
        assertThat(terms(ledger.record()).assumed()).as("%s", ledger).isNotEmpty();
        if (perYear < 12) {
          ledger.check(ledger.record());
        }
        if (!terms(ledger.withOriginalTerms()).kind().contains("balloon")) {
          ledger.check(ledger.withOriginalTerms());
          found++;
        }
      }
    }
    assertThat(found).isGreaterThan(290);
  }

  @Test
  void aMonthlyBalloonIsNotTakenForABiweeklyLoan() {
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Ledger ledger = new Ledger(3 + random.nextInt(56) / 8.0, 30, 12, random.nextInt(5));
      int left = 3 + random.nextInt(120);
      LoanRecord record = ledger.record().number(Field.MATURITY_MONTH, NOW + left);
      assertThat(terms(record).monthlyPayment()).as("%s", ledger).isEqualTo(ledger.payment());
    }
  }

  @Test
  void anUnstatedEscrowIsFoundFromTheOriginalTermsOrLastMonth() {
    Random random = new Random(4);
    for (int i = 0; i < 100; i++) {
      Ledger ledger = any(random, 12);
      double whole = ledger.payment() * (1.15 + random.nextDouble() / 2);
      ledger.check(ledger.withOriginalTerms().number(Field.PAYMENT, whole));

      LoanRecord now = ledger.record().number(Field.PAYMENT, whole);
      assertThat(terms(now).assumed()).isNotEmpty();
      double before = (ledger.owed(0) + ledger.payment()) / (1 + ledger.rate() / 1200);
      ContractTerms terms = terms(now.copy().month(NOW - 1).number(Field.BALANCE, before), now);
      assertThat(terms.monthlyPayment()).isCloseTo(ledger.payment(), within(1.0));
      assertThat(terms.assumed()).containsExactly(LoanMessage.ESCROW_INFERRED.say());
    }
  }

  /** 1,000 a month repays 80,000 at 6% in 102.4 months. */
  @Test
  void aPaymentThatIsReallyPaidRaisesNoDoubt() {
    LoanRecord now = loan(80_000, 6, 240).number(Field.PAYMENT, 1000);
    LoanRecord before = now.copy().month(NOW - 1).number(Field.BALANCE, 81_000 / 1.005);

    assertThat(terms(now).assumed()).containsExactly(LoanMessage.PAYMENT_ABOVE_TERMS.say());
    assertThat(terms(before, now).assumed()).isEmpty();
    assertThat(terms(now.number(Field.ESCROW, 0)).assumed()).isEmpty();
    assertThat(schedule(now).instalments()).isEqualTo(103);
  }

  /** 1,200 is a quarter's interest on 80,000 at 6%. */
  @Test
  void aQuartersInterestIsQuarterlyOnlyIfNothingHasBeenRepaid() {
    LoanRecord loan = loan(80_000, 6, 200).number(Field.PAYMENT, 1200);

    assertThat(terms(loan).kind()).isEqualTo("stated-payment");
    assertThat(schedule(loan.number(Field.ORIGINAL_BALANCE, 80_000)).owedAfter(199)).isEqualTo(1);
  }

  @Test
  void anAcceleratedBiweeklyLoanEndsEarly() {
    LoanRecord record =
        new Ledger(6, 30, 12, 0).withOriginalTerms().number(Field.PAYMENTS_PER_YEAR, 26);
    record.number(Field.PAYMENT, record.number(Field.PAYMENT) / 2);

    assertThat(schedule(record).instalments()).isBetween(293, 297);
  }

  @Test
  void aMonthlyFigureForAQuarterlyLoanIsSeenToBeOne() {
    Ledger ledger = new Ledger(6, 20, 12, 3);

    ledger.check(ledger.record().number(Field.PAYMENTS_PER_YEAR, 4));
  }

  @Test
  void aBulletOwesAllUntilMaturity() {
    for (LoanRecord bullet :
        List.of(
            loan(50_000, 8, 18).text(Field.REPAYMENT, "bullet"),
            loan(50_000, 8, 18).number(Field.PAYMENT, 56_000))) {
      assertThat(terms(bullet).kind()).isEqualTo("bullet");
      assertThat(schedule(bullet).owedAfter(17)).isEqualTo(1);
      assertThat(schedule(bullet).owedAfter(18)).isZero();
    }
  }

  @Test
  void equalPrincipalFallsInAStraightLine() {
    LoanRecord stated = loan(120_000, 9, 120).text(Field.REPAYMENT, "equal-principal");
    for (LoanRecord record :
        List.of(
            stated,
            stated.copy().number(Field.PAYMENTS_PER_YEAR, 2),
            loan(120_000, 9, 120).number(Field.PAYMENT, 1000),
            loan(120_000, 9, 120).number(Field.PAYMENT, 1900))) {
      assertThat(schedule(record).owedAfter(30)).isCloseTo(0.75, within(1e-12));
    }
    assertThat(schedule(stated.copy().number(Field.PAYMENTS_PER_YEAR, 2)).owedAfter(5))
        .isEqualTo(1);
    assertThat(schedule(stated.number(Field.PAYMENT, 500)).owedAfter(60))
        .isCloseTo(0.75, within(1e-12));
  }

  @Test
  void aRecordOfAnEarlierReleaseKeepsItsPayment() {
    Ledger annual = new Ledger(6, 20, 1, 0);

    assertThat(terms(annual.record().number(Field.EARLIER_RULES, 1)).monthlyPayment())
        .isEqualTo(annual.payment());
  }
}
