package io.rollcast.allowance;

import io.rollcast.Api;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A seeded book with every kind of pool, measured and booked for two quarter-ends. Seed 3 is under
 * IFRS 9.
 */
final class RandomQuarters {
  static final String MARKUP = "=<script>alert(1)</script> </f>";

  private static final int LOANS = 24;

  final String closing;
  final List<String> measured = new ArrayList<>();
  BigDecimal ledger = BigDecimal.ZERO;
  BigDecimal writeOffs = BigDecimal.ZERO;

  private final Random random;

  RandomQuarters(Api api, long seed) {
    random = new Random(seed);
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,amortisedCost,accruedInterest,interestRate,maturityMonth,originationMonth,lien,seniorBalance,creditLimit,collateralValue,guaranteedShare,creditScore,product,exit,chargeOff\n");
    for (int loan = 0; loan < LOANS; loan++) {
      addLoan(loan, tape);
    }
    String request =
        """
        {'dataset': '%s', 'asOf': '2019-09', 'model': 'demo', 'severity': {'fixed': %s, 'lagMonths': 5}, 'groupBy': ['creditScore'],
         'includeAccruedInterest': %s, 'note': '%s', 'fundingRate': 0.37,
         'scenarios': [{'name': 'demo-calm', 'weight': 0.7}, {'name': 'demo-bust', 'weight': 0.3}],
         'adjustments': [{'amount': 1000.005, 'reason': '%4$s'}, {'rate': 0.000333, 'reason': 'Staff'}],
         'individualAllowances': [{'loanId': '-0', 'allowance': 333.333, 'reason': 'Fraud'}],
         'pools': [{'name': 'Late', 'filter': {'monthsDelinquent': {'min': 5}}, 'method': 'collateral', 'costToSell': 0.083},
           {'name': '%4$s', 'filter': {'product': {'in': ['a']}}, 'method': 'warm', 'annualLossRate': 0.0071, 'annualPrepayRate': 0.13},
           {'name': 'Cash', 'filter': {'product': {'in': ['b']}}, 'method': 'discounted-cash-flow', 'severity': {'model': 'demo'}},
           {'name': 'Rest'}],
         'scorecard': {'ratings': [{'factor': 'staff', 'rating': 2, 'reason': 'New'}, {'factor': 'external', 'rating': -1, 'reason': 'Calm'}]},
         'sensitivity': true, 'standard': '%s'}\
        """
            .formatted(
                api.dataset(tape.toString()),
                0.1 + 0.5 * random.nextDouble(),
                seed % 2 == 0,
                MARKUP,
                seed == 3 ? "ifrs9" : "cecl");
    String opening = SmallBook.url(api.run("/reserves", request));
    api.post(opening + "/approval", "{}").ok();
    closing =
        SmallBook.url(
            api.run(
                opening + "/next", "{'ledgerBalance': " + ledger + ", 'note': '" + MARKUP + "'}"));
    api.post(closing + "/approval", "{'reason': '" + MARKUP + "'}").ok();
  }

  /**
   * The first loan stays, the second has no status, and the others may come, pay off or be charged
   * off.
   */
  private void addLoan(int loan, StringBuilder tape) {
    int fate = loan < 2 ? 9 : random.nextInt(10);
    long cents = 500_000L + random.nextInt(40_000_000);
    boolean junior = random.nextInt(4) == 0;
    double price = random.nextBoolean() ? 1 : 0.97 + 0.06 * random.nextDouble();
    String terms =
        String.join(
            ",",
            Integer.toString(3 + random.nextInt(6)),
            (2022 + random.nextInt(8)) + "-06",
            fate == 0 ? "2019-10" : (2010 + random.nextInt(10)) + "-01",
            junior ? "2,50000" : "1,",
            junior && random.nextBoolean() ? "450000" : "",
            Long.toString(Math.round(cents / 100.0 * (0.6 + random.nextDouble()))),
            random.nextInt(5) == 0 ? "0.25" : "",
            Integer.toString(600 + random.nextInt(200)),
            "abc".substring(loan % 3, loan % 3 + 1));
    for (int month = fate == 0 ? 10 : 9; month <= 12; month++) {
      cents -= random.nextInt(50_000);
      boolean leaves = (fate == 1 || fate == 2) && month == 11;
      BigDecimal balance = BigDecimal.valueOf(leaves ? 0 : cents, 2);
      BigDecimal lost = BigDecimal.valueOf(leaves && fate == 2 ? cents / 3 : 0, 2);
      tape.append(
          String.format(
              Locale.ROOT,
              "-%d,2019-%02d,%s,%s,%.3f,%s,%s,%s,%s\n",
              loan,
              month,
              loan == 1 ? "" : Integer.toString(random.nextInt(3) > 0 ? 0 : random.nextInt(9)),
              balance,
              balance.doubleValue() * price,
              leaves ? "0" : "123.45",
              terms,
              !leaves ? "" : fate == 1 ? "prepaid" : "default",
              lost));
      writeOffs = writeOffs.add(lost);
      if (leaves) {
        return;
      }
    }
    ledger = ledger.add(BigDecimal.valueOf(cents, 2));
    if (loan != 1 && measured.size() < 20) {
      measured.add("-" + loan);
    }
  }

  /** The pack, with as many loans recomputed as it takes. */
  String packUrl() {
    return closing + "/evidence?loanId=" + String.join("&loanId=", measured);
  }
}
