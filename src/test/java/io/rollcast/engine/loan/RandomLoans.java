package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Records with every oddity that a tape can have, and a history spelt out for comparing. */
public final class RandomLoans {
  public static final int FIRST = Months.of(2024, 3);

  private static final String[] VALUES = {
    "004", "4", "-0.25", "1.50", "12345678901234567", "1e5", "Main St", "Z\u00fcrich", "0"
  };

  private RandomLoans() {}

  public static LoanRecord record(Random random, String loanId, int month) {
    double[] balances = {0, Double.NaN, random.nextInt(10_000_000) / 100.0, 50_000.01, 50_000.01};
    AttributeGatherer attributes = new AttributeGatherer();
    for (String name : random.nextBoolean() ? List.of("b", "a", "c") : List.of("a", "b")) {
      attributes.put(
          name,
          random.nextInt(5) == 0
              ? null
              : VALUES[random.nextInt(name.equals("a") ? 2 : VALUES.length)]);
    }
    attributes.put("drift", String.valueOf(random.nextInt(2_000) - 1_000));
    return new LoanRecord()
        .loanId(loanId)
        .month(month)
        .number(Field.BALANCE, balances[random.nextInt(balances.length)])
        .number(Field.MONTHS_DELINQUENT, random.nextInt(6) == 0 ? random.nextInt(5) : 0)
        .number(Field.CHARGE_OFF, random.nextInt(15) == 0 ? 100 : Double.NaN)
        .number(
            Field.ORIGINATION_MONTH, random.nextInt(12) == 0 ? Math.max(FIRST, month) : FIRST - 60)
        .number(Field.CREDIT_SCORE, random.nextInt(12) == 0 ? Double.NaN : 700)
        .text(Field.PROPERTY_STATE, random.nextInt(12) == 0 ? "TX" : "OH")
        .ending(month != Months.NONE && random.nextInt(25) == 0 ? Ending.of(Exit.PREPAID) : null)
        .attributes(attributes.take());
  }

  /** Some of the months in a span, in order. */
  public static List<LoanRecord> records(
      Random random, String loanId, int from, int count, int step) {
    return IntStream.range(from, from + count)
        .filter(i -> i == from || random.nextInt(10) > 0)
        .mapToObj(i -> record(random, loanId, FIRST + i * step))
        .toList();
  }

  public static List<String> describe(LoanHistory loan) {
    List<String> lines = new ArrayList<>();
    lines.add(
        loan.loanId()
            + " "
            + loan.hasOrigination()
            + " "
            + loan.originationTraits().number(Field.CREDIT_SCORE));
    for (int i = 0; i < loan.size(); i++) {
      StringBuilder line = new StringBuilder(Months.format(loan.month(i)));
      for (Field field : Field.ALL) {
        line.append(Double.isNaN(loan.number(field, i)) ? "" : " " + field + loan.number(field, i));
      }
      lines.add(
          line
              + " "
              + loan.traits(i).text(Field.PROPERTY_STATE)
              + loan.ending(i)
              + loan.exitBy(i)
              + loan.isNewLoan(i)
              + loan.attributes(i));
    }
    return lines;
  }
}
