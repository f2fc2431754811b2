package io.rollcast.apps.demo;

import io.rollcast.engine.Months;
import io.rollcast.engine.math.linear.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Draws loans and walks each through {@link TrueModel}. It works out its covariates itself, so that
 * recovering its parameters tests the engine's as well as the estimator.
 */
final class LoanSimulator {
  private static final int FIRST_ORIGINATION = Months.of(2003, 1);
  private static final int LAST_ORIGINATION = Months.of(2019, 6);
  private static final double REPURCHASE_CHANCE = 0.0001;
  private static final double MODIFIED_ON_CURE = 0.5;

  /** For each month in default: the chances of a cure and of the house being sold. */
  private static final double LATE_CURE_CHANCE = 0.015;

  private static final double LIQUIDATION_CHANCE = 0.09;

  private final SimulatedEconomy economy;
  private final Random random;
  private int drawn;

  LoanSimulator(SimulatedEconomy economy, long seed) {
    this.economy = economy;
    random = new Random(seed);
  }

  SimulatedLoan next() {
    SimulatedLoan.Terms terms = terms();
    List<SimulatedLoan.Month> months = new ArrayList<>();
    int behind = 0;
    boolean modified = false;
    boolean everDelinquent = false;
    int exitCode = 0;
    for (int age = 0; ; age++) {
      int month = terms.firstPaymentMonth() + age - 1;
      SimulatedLoan.Month now =
          new SimulatedLoan.Month(
              month, age, behind, terms.scheduledBalance(age - behind), modified);
      months.add(now);
      everDelinquent |= behind >= 2;
      if (exitCode != 0 || month == SimulatedEconomy.LAST) {
        return new SimulatedLoan(
            terms, months, exitCode, exitCode == 9 ? saleProceeds(terms, month) : 0);
      }
      int next =
          behind < TrueModel.DEFAULT
              ? draw(terms, now, everDelinquent)
              : random.nextDouble() < LATE_CURE_CHANCE ? 0 : Math.min(99, behind + 1);
      if (random.nextDouble() < REPURCHASE_CHANCE) {
        exitCode = 6;
      } else if (next == TrueModel.PREPAID) {
        exitCode = 1;
      } else if (next > TrueModel.DEFAULT && random.nextDouble() < LIQUIDATION_CHANCE) {
        exitCode = 9;
      }
      modified |= next == 0 && behind >= 3 && random.nextDouble() < MODIFIED_ON_CURE;
      behind = Math.max(0, next);
    }
  }

  private SimulatedLoan.Terms terms() {
    int origination = FIRST_ORIGINATION + random.nextInt(LAST_ORIGINATION - FIRST_ORIGINATION + 1);
    int score = (int) Math.max(580, Math.min(830, 735 + 52 * random.nextGaussian()));
    int ltv = (int) Math.max(25, Math.min(97, 75 + 14 * random.nextGaussian()));
    double rate =
        economy.mortgageRate(origination) + 0.003 * (750 - score) + 0.3 * random.nextGaussian();
    return new SimulatedLoan.Terms(
        String.format(Locale.ROOT, "SIM%09d", ++drawn),
        random.nextInt(SimulatedEconomy.STATES.size()),
        origination,
        random.nextInt(10) == 0 ? 240 : 360,
        1000 * Math.rint(Math.max(30, Math.min(700, 190 * Math.exp(0.45 * random.nextGaussian())))),
        Math.rint(rate * 8) / 8,
        score,
        ltv,
        (int) Math.max(8, Math.min(62, 34 + 10 * random.nextGaussian())),
        random.nextBoolean());
  }

  private int draw(SimulatedLoan.Terms terms, SimulatedLoan.Month now, boolean everDelinquent) {
    int month = now.month();
    double[] covariates = {
      terms.creditScore(),
      100 * now.balance() / houseValue(terms, month),
      terms.dti(),
      now.age(),
      now.balance(),
      terms.rate() - economy.mortgageRate(month),
      economy.unemployment(terms.state(), month),
      100
          * (economy.housePrices(terms.state(), month)
                  / economy.housePrices(terms.state(), month - 6)
              - 1),
      now.modified() ? 1 : 0,
      everDelinquent ? 1 : 0
    };
    List<TrueModel.Move> moves = TrueModel.movesFrom(now.behind());
    double[] odds = new double[moves.size()];
    Arrays.setAll(
        odds,
        k ->
            Math.exp(
                moves.get(k).intercept()
                    + Kernels.dot(moves.get(k).slopes(), covariates, covariates.length)));
    double left = random.nextDouble() * (1 + Kernels.sum(odds, odds.length));
    for (int k = 0; k < odds.length; k++) {
      left -= odds[k];
      if (left < 0) {
        return moves.get(k).to();
      }
    }
    return now.behind();
  }

  private double houseValue(SimulatedLoan.Terms terms, int month) {
    return terms.balance()
        * 100
        / terms.ltv()
        * economy.housePrices(terms.state(), month)
        / economy.housePrices(terms.state(), terms.originationMonth());
  }

  /** A forced sale fetches about 70% of the market value. */
  private double saleProceeds(SimulatedLoan.Terms terms, int month) {
    return SimulatedEconomy.cents(
        0.7 * houseValue(terms, month) * Math.exp(0.2 * random.nextGaussian()));
  }
}
