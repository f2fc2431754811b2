package io.rollcast.engine.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.severity.LossBasis;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which of a loan's losses an allowance bears. */
class WriteOffTest {
  private static final int START = Months.of(2025, 1);

  private static LoanRecord at(int month, double balance) {
    return new LoanRecord().loanId("A").month(START + month).number(Field.BALANCE, balance);
  }

  private static List<String> of(LoanRecord... records) {
    return WriteOff.of(
            LoanHistory.of(List.of(records)), LossBasis.EXPECTED_LOSS, START - 1, START + 12)
        .stream()
        .map(
            each ->
                (each.forSale() ? "for sale " : each.ofInvestment() ? "borne " : "outside ")
                    + Math.round(each.net()))
        .toList();
  }

  @Test
  void theWriteDownAtATransferIsTheLast() {
    assertThat(
            of(
                at(0, 900),
                at(1, 700).text(Field.HOLDING, "held-for-sale").number(Field.CHARGE_OFF, 200),
                at(2, 650).text(Field.HOLDING, "held-for-sale").number(Field.CHARGE_OFF, 50)))
        .containsExactly("for sale 200", "outside 50");
    assertThat(of(at(0, 900).text(Field.HOLDING, "serviced").number(Field.CHARGE_OFF, 10)))
        .containsExactly("outside 10");
  }

  @Test
  void afterForeclosureOnlyWhatTheAllowanceBoreComesBackToIt() {
    assertThat(
            of(
                at(0, 900),
                at(1, 700).number(Field.REO, 1).number(Field.CHARGE_OFF, 200),
                at(2, 600).number(Field.REO, 1).number(Field.CHARGE_OFF, 100),
                at(3, 600).number(Field.REO, 1).number(Field.RECOVERY, 150),
                at(4, 600).number(Field.REO, 1).number(Field.RECOVERY, 80)))
        .containsExactly("borne 200", "outside 100", "borne -150", "borne -50", "outside -30");
  }

  @Test
  void anAgencysLossCountsAtTheSaleAndWithoutItsInterest() {
    Map<String, Double> disposal =
        Map.of(
            NetLoss.REMOVAL_BALANCE,
            900.0,
            NetLoss.ZERO_BALANCE_MONTH,
            START + 2.0,
            NetLoss.ACCRUED_INTEREST,
            70.0,
            NetLoss.SALE_PROCEEDS,
            600.0);
    LoanRecord sale = at(2, 0).ending(new Ending(Exit.DEFAULT, "09", disposal));

    assertThat(of(at(0, 900), at(1, 900).number(Field.REO, 1), sale)).containsExactly("borne 300");
    assertThat(of(at(1, 900).number(Field.EARLIER_RULES, 1), sale.number(Field.EARLIER_RULES, 1)))
        .as("as release 0.2.0 counted it")
        .containsExactly("borne 370");
  }
}
