package io.rollcast.apps.demo;

import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The simulator's loans as a lender's tapes show them. Payoffs vanish, and a liquidation is a
 * charge-off. Some borrowers pay extra, and now and then a clerk corrects a field.
 */
public final class SimulatedTapes {

  /** About so many loans are drawn for each that is on the book in 2009. */
  public static final int DRAWN_FOR_EACH = 4;

  private static final double PAYS_EXTRA = 0.01;
  private static final double CORRECTED = 0.002;

  private final LoanSimulator simulator;
  private final Random random;

  public SimulatedTapes(long seed) {
    simulator = new LoanSimulator(new SimulatedEconomy(seed), ~seed);
    random = new Random(seed);
  }

  /** The next loan's rows from one month to another; it may have none. */
  public List<LoanRecord> next(int first, int last) {
    SimulatedLoan loan = simulator.next();
    SimulatedLoan.Terms terms = loan.terms();
    List<LoanRecord> rows = new ArrayList<>();
    double payment =
        terms.balance() * new LevelPayment(terms.rate(), terms.termMonths()).payment(1);
    double balance = terms.balance();
    int paid = 0;
    int ltv = terms.ltv();
    for (SimulatedLoan.Month now : loan.months()) {
      boolean leaves = loan.exitCode() != 0 && now.age() == loan.months().size() - 1;
      for (; paid < now.age() - now.behind() && !leaves; paid++) {
        double extra = random.nextDouble() < PAYS_EXTRA ? 0.15 * random.nextDouble() * balance : 0;
        balance = balance * (1 + terms.rate() / 1200) - payment - extra;
      }
      ltv += random.nextDouble() < CORRECTED ? 2 : 0;
      if (now.month() > last || balance <= 0 || (leaves && loan.exitCode() != 9)) {
        break;
      } else if (now.month() >= first) {
        rows.add(
            new LoanRecord()
                .loanId(terms.id())
                .month(now.month())
                .number(Field.MONTHS_DELINQUENT, leaves ? 0 : now.behind())
                .number(Field.BALANCE, leaves ? 0 : SimulatedEconomy.cents(balance))
                .number(
                    Field.CUMULATIVE_CHARGE_OFF,
                    leaves ? Math.rint(Math.max(0.1 * balance, balance - loan.saleProceeds())) : 0)
                .number(Field.INTEREST_RATE, terms.rate())
                .number(Field.PAYMENT, SimulatedEconomy.cents(payment))
                .number(Field.ORIGINAL_BALANCE, terms.balance())
                .number(Field.ORIGINATION_MONTH, terms.originationMonth())
                .number(Field.FIRST_PAYMENT_MONTH, terms.firstPaymentMonth())
                .number(Field.MATURITY_MONTH, terms.firstPaymentMonth() + terms.termMonths() - 1)
                .number(Field.TERM_MONTHS, terms.termMonths())
                .number(Field.CREDIT_SCORE, terms.creditScore())
                .number(Field.ORIGINAL_LTV, ltv)
                .number(Field.DTI, terms.dti())
                .text(Field.PROPERTY_STATE, SimulatedEconomy.STATES.get(terms.state())));
      }
    }
    return rows;
  }
}
