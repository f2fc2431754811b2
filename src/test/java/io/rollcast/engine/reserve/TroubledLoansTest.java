package io.rollcast.engine.reserve;

import static io.rollcast.engine.reserve.InventedBooks.NOW;
import static io.rollcast.engine.reserve.InventedBooks.loan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.reserve.method.CollateralShortfall;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a loan's status, lien and collateral are taken to be where its record leaves them out. */
class TroubledLoansTest {

  private static LoanMonth at(LoanRecord... records) {
    return new LoanMonth(
        new LoanFacts(LoanHistory.of(List.of(records)), Economy.EMPTY), records.length - 1);
  }

  private static double allowance(LoanRecord loan) {
    return InventedBooks.run(InventedBooks.spec(InventedBooks.BLIND), InventedBooks.book(loan))
        .allowance();
  }

  private static LoanRecord earlier(LoanRecord loan) {
    return loan.copy().number(Field.EARLIER_RULES, 1);
  }

  /** The model has no late states, so such a loan is in default, and loses 0.4 of 60,000. */
  @Test
  void aForeclosureOrAnUnpaidMaturityIsNoSoundLoan() {
    LoanRecord overdue = loan("a").number(Field.MATURITY_MONTH, NOW - 5);

    assertThat(allowance(loan("a").number(Field.FORECLOSURE, 1))).isEqualTo(24_000);
    assertThat(allowance(overdue)).isEqualTo(24_000);
    assertThat(allowance(earlier(overdue))).isLessThan(100);
    assertThat(at(overdue).leastMonthsBehind()).isEqualTo(5);
    assertThat(at(overdue).isNonPerforming()).isTrue();
  }

  @Test
  void aMaturityBeforeTheLoanWasMadeGivesWayToTheTerm() {
    LoanMonth at =
        at(
            loan("a")
                .number(Field.ORIGINATION_MONTH, NOW - 13)
                .number(Field.MATURITY_MONTH, NOW - 600)
                .number(Field.TERM_MONTHS, 72));

    assertThat(at.loan().instalmentsLeft(0)).isEqualTo(60);
    assertThat(at.terms().assumed()).contains(LoanMessage.MATURITY_BEFORE_ORIGINATION.say());
  }

  /**
   * 1,000 at 6% over 30 years pays 5.9955 a month, and owes 946.14 after 48 and 932.00 after 59.
   */
  @Test
  void theContractSaysHowMuchOfTheLoanIsRepaid() {
    LoanRecord note =
        loan("a")
            .number(Field.BALANCE, 94_614)
            .number(Field.INTEREST_RATE, 6)
            .number(Field.LOAN_AGE, 48)
            .number(Field.MATURITY_MONTH, NOW + 12);
    LoanRecord balloon = note.copy().number(Field.AMORTISATION_MONTHS, 360);
    LoanRecord matured =
        note.copy().number(Field.LOAN_AGE, 70).number(Field.MATURITY_MONTH, NOW - 10);

    assertThat(share(balloon)).isCloseTo(0.94614, within(1e-4));
    assertThat(share(note.copy().number(Field.PAYMENT, 599.55))).isCloseTo(0.94614, within(1e-4));
    assertThat(share(note.copy().number(Field.INTEREST_ONLY, 1))).isEqualTo(1);
    assertThat(share(note.copy().text(Field.REPAYMENT, "equal-principal")))
        .isCloseTo(0.2, within(1e-9));
    assertThat(share(matured)).isEqualTo(1);
    assertThat(share(note.copy().attributes(Attributes.of(Map.of("Product", "5 Yr Balloon")))))
        .isEqualTo(1);
    assertThat(share(matured.number(Field.AMORTISATION_MONTHS, 360)))
        .isCloseTo(0.932, within(1e-3));
    assertThat(share(earlier(balloon))).isNaN();
  }

  private static double share(LoanRecord loan) {
    return at(loan).loan().shareOwingByTerms(0);
  }

  @Test
  void aSecondMortgageOrALineOfUnknownLienIsJunior() {
    LoanRecord second = loan("a").text(Field.LOAN_CLASS, "junior-lien");
    LoanRecord line = loan("a").number(Field.CREDIT_LIMIT, 80_000);

    assertThat(at(second).isJuniorLien()).isTrue();
    assertThat(at(line).isJuniorLien()).isTrue();
    assertThat(at(earlier(line)).isJuniorLien()).isFalse();
    assertThat(at(line.copy().number(Field.LIEN, 1)).isJuniorLien()).isFalse();
    assertThat(
            at(line.number(Field.COLLATERAL_VALUE, 200_000).number(Field.CLTV, 40)).isJuniorLien())
        .isFalse();
  }

  /** A line of 75,000 is 15% of a house of 500,000. At a CLTV of 85, 350,000 is ahead of it. */
  @Test
  void aFirstDrawDoesNotShrinkTheSeniorLien() {
    LoanRecord line =
        loan("a")
            .number(Field.LIEN, 2)
            .number(Field.ORIGINAL_LTV, 15)
            .number(Field.CLTV, 85)
            .number(Field.ORIGINAL_BALANCE, 5_000);
    LoanRecord limited = line.copy().number(Field.CREDIT_LIMIT, 75_000);

    for (LoanRecord record :
        List.of(
            limited,
            limited.copy().number(Field.COLLATERAL_VALUE, 500_000),
            limited.copy().number(Field.ORIGINAL_BALANCE, Double.NaN),
            line.copy().number(Field.COLLATERAL_VALUE, 500_000))) {
      assertThat(Collateral.seniorBalance(at(record))).isCloseTo(350_000, within(0.01));
    }
    assertThat(Collateral.seniorBalance(at(earlier(limited)))).isLessThan(25_000);
  }

  @Test
  void anUndatedValueIsOldUnlessSomethingShowsItNew() {
    LoanRecord old = loan("a").number(Field.LOAN_AGE, 50).number(Field.COLLATERAL_VALUE, 100_000);

    assertThat(cautions(old)).containsExactly(LoanMessage.UNDATED_VALUATION.say());
    assertThat(
            cautions(
                old.copy().number(Field.ORIGINAL_BALANCE, 80_000).number(Field.ORIGINAL_LTV, 80)))
        .containsExactly(LoanMessage.VALUATION_AT_ORIGINATION.say());
    assertThat(cautions(old.copy().number(Field.LOAN_AGE, 6))).isEmpty();
    assertThat(cautions(old.copy().month(NOW - 1).number(Field.COLLATERAL_VALUE, 90_000), old))
        .isEmpty();
  }

  private static List<Warning> cautions(LoanRecord... records) {
    return new CollateralShortfall(0.1, 1, false)
        .cautions(new Exposure(at(records), State.DEFAULT, State.DEFAULT));
  }
}
