package io.rollcast.apps.demo;

import io.rollcast.apps.demo.CoreBook.Row;
import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Draws the rows of a {@link WholeExport} that are not first liens held for investment. They move
 * by invented monthly chances, whatever the economy does.
 */
final class OtherLoans {
  private static final double PAYOFF_CHANCE = 0.012;
  private static final double CURE_CHANCE = 0.25;
  private static final double ROLL_CHANCE = 0.6;
  private static final int MONTHS_UNTIL_SOLD = 4;

  /**
   * @param perHundred first liens
   * @param balance a typical loan's, when it is made
   * @param ltv 0 where the tape has none
   * @param slip the monthly chance that a current loan misses a payment
   * @param chargedOffAt months behind
   * @param severity the typical share of the balance that is charged off
   */
  private record Habits(
      int perHundred,
      double balance,
      double rate,
      int termMonths,
      int ltv,
      double slip,
      int chargedOffAt,
      double severity) {}

  private final Product product;
  private final Habits habits;
  private final Random random;

  /** Each product has its own draws, so none depends on which others are drawn. */
  OtherLoans(Product product, long seed) {
    this.product = product;
    random = new Random(new Random(seed).nextLong() + 7919L * product.name().hashCode());
    habits =
        switch (product) {
          case JUNIOR_LIEN -> new Habits(12, 45_000, 8, 180, 15, 0.03, 6, 0.9);
          case HOME_EQUITY_LINE -> new Habits(15, 60_000, 7, 300, 18, 0.025, 6, 0.85);
          case CAR -> new Habits(40, 18_000, 8.5, 60, 100, 0.03, 4, 0.55);
          case UNSECURED -> new Habits(20, 8_000, 12.5, 48, 0, 0.04, 4, 0.95);
          case COMMERCIAL -> new Habits(6, 350_000, 7, 84, 0, 0.012, 5, 0.45);
          case PARTICIPATION -> new Habits(3, 900_000, 6.5, 240, 70, 0.01, 6, 0.3);
          case HELD_FOR_SALE -> new Habits(4, 210_000, 5.5, 360, 78, 0, 0, 0);
          case FORECLOSED -> new Habits(2, 150_000, 6.5, 360, 90, 0, 0, 0);
          case FIRST_LIEN -> throw new IllegalArgumentException("LoanSimulator draws first liens.");
        };
  }

  /**
   * Each loan's months. The first loan is made in the last month, so every product is open then.
   */
  List<List<Row>> draw(int firstLiens) {
    List<List<Row>> loans = new ArrayList<>();
    for (int number = 0; number <= (long) firstLiens * habits.perHundred / 100; number++) {
      int earliest = CoreBook.FIRST - (product == Product.HELD_FOR_SALE ? 0 : 30);
      int booked = earliest + random.nextInt(CoreBook.LAST - earliest + 1);
      loans.add(rows(number, number == 0 ? CoreBook.LAST : booked));
    }
    return loans;
  }

  private List<Row> rows(int number, int booked) {
    SimulatedLoan.Terms terms = terms(product == Product.FORECLOSED ? booked - 36 : booked);
    List<Row> rows = new ArrayList<>();
    int behind = 0;
    for (int month = Math.max(CoreBook.FIRST, booked); month <= CoreBook.LAST; month++) {
      if (!rows.isEmpty()) {
        behind = next(behind);
        boolean lost = behind > 0 && behind == habits.chargedOffAt;
        if (lost || leaves(behind, month - booked, terms)) {
          double share = Math.min(1, habits.severity * (0.7 + 0.6 * random.nextDouble()));
          double loss = lost ? SimulatedEconomy.cents(share * CoreBook.last(rows).balance()) : 0;
          rows.add(new Row(terms, number, month, 0, 0, loss, month));
          break;
        }
      }
      double balance = balance(terms, Math.max(0, month - booked - 1 - behind));
      rows.add(new Row(terms, number, month, behind, balance, 0, Months.NONE));
    }
    return rows;
  }

  private int next(int behind) {
    double lot = random.nextDouble();
    if (behind == 0) {
      return lot < habits.slip ? 1 : 0;
    }
    return lot < CURE_CHANCE ? 0 : lot < CURE_CHANCE + ROLL_CHANCE ? behind + 1 : behind;
  }

  private boolean leaves(int behind, int age, SimulatedLoan.Terms terms) {
    return switch (product) {
      case HELD_FOR_SALE -> age == MONTHS_UNTIL_SOLD;
      case FORECLOSED -> false;
      default -> age >= terms.termMonths() || (behind == 0 && random.nextDouble() < PAYOFF_CHANCE);
    };
  }

  /** A line's original balance is its limit, of which 60% is drawn. */
  private double balance(SimulatedLoan.Terms terms, int paid) {
    return switch (product) {
      case HOME_EQUITY_LINE -> 0.6 * terms.balance();
      case FORECLOSED -> 0.7 * terms.balance();
      default -> terms.scheduledBalance(paid);
    };
  }

  private SimulatedLoan.Terms terms(int made) {
    return new SimulatedLoan.Terms(
        "",
        random.nextInt(SimulatedEconomy.STATES.size()),
        made,
        habits.termMonths,
        100 * Math.rint(habits.balance / 100 * Math.exp(0.4 * random.nextGaussian())),
        habits.rate + (random.nextInt(17) - 8) / 8.0,
        620 + random.nextInt(200),
        habits.ltv == 0 ? 0 : habits.ltv - 5 + random.nextInt(11),
        20 + random.nextInt(25),
        false);
  }
}
