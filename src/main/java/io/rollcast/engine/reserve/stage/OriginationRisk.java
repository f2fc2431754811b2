package io.rollcast.engine.reserve.stage;

import io.rollcast.engine.Months;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.contract.LoanContract;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.severity.Exposure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The risk of default that a model would have given a loan's remaining life when the loan was made.
 * Risk falls as a life shortens, so today's is set against that of the same months, given that the
 * loan reaches them (IFRS 9, B5.5.11).
 */
final class OriginationRisk {
  private static final int HORIZON = 1260;

  private final TransitionModel model;
  private final Outlook outlook;

  OriginationRisk(TransitionModel model, Outlook outlook) {
    this.model = model;
    this.outlook = outlook;
  }

  /** Unemployment and rates stay as they were, and house prices grow by a percentage a year. */
  static Outlook calm(double housePriceGrowth) {
    double[] prices =
        IntStream.rangeClosed(0, HORIZON)
            .mapToDouble(month -> Math.pow(1 + housePriceGrowth / 100, month / 12.0))
            .toArray();
    return new Outlook(prices, new double[] {0}, new double[] {0});
  }

  /** NaN for a loan whose age is unknown. */
  double[] of(List<Exposure> loans) {
    int current = model.scheme().ofDaysPastDue(0);
    List<Integer> rows = new ArrayList<>();
    List<LiveLoan> made = new ArrayList<>();
    for (int i = 0; current >= 0 && i < loans.size(); i++) {
      LoanMonth then = whenMade(loans.get(i).position());
      if (then != null && model.cannotAnswer(then) == null) {
        rows.add(i);
        made.add(new LiveLoan(then, current));
      }
    }
    double[] risks = new double[loans.size()];
    Arrays.fill(risks, Double.NaN);
    int[] stepsSince =
        IntStream.range(0, made.size())
            .map(
                i ->
                    (loans.get(rows.get(i)).position().month() - made.get(i).position().month())
                        / model.stepMonths())
            .toArray();
    double[] found = after(made, stepsSince);
    IntStream.range(0, found.length).forEach(i -> risks[rows.get(i)] = found[i]);
    return risks;
  }

  /** The defaults after so many steps, over the probability of being on the book by then. */
  private double[] after(List<LiveLoan> made, int[] stepsSince) {
    BlockProjection projection =
        new BlockProjection(model, made, new Assumptions(outlook, false, List.of()));
    double[] reaching = new double[made.size()];
    double[] defaults = new double[made.size()];
    int steps =
        made.stream().mapToInt(loan -> BlockBalances.stepsToEnd(model, loan)).max().orElse(0);
    for (int step = 0; step < steps; step++) {
      int done = step;
      if (Arrays.stream(stepsSince).anyMatch(since -> since == done)) {
        for (int state : model.scheme().live()) {
          double[] live = projection.probability(state);
          Arrays.setAll(reaching, i -> reaching[i] + (stepsSince[i] == done ? live[i] : 0));
        }
      }
      projection.step();
      double[] now = projection.flow(Flow.DEFAULTS);
      Arrays.setAll(defaults, i -> defaults[i] + (stepsSince[i] <= done ? now[i] : 0));
    }
    Arrays.setAll(defaults, i -> reaching[i] > 0 ? defaults[i] / reaching[i] : Double.NaN);
    return defaults;
  }

  /** The month before the first payment, with the first record's traits and today's maturity. */
  private static @Nullable LoanMonth whenMade(LoanMonth owned) {
    LoanMonth at = owned.whole();
    LoanFacts facts = at.loan();
    LoanHistory history = facts.history();
    double month = at.month() - Math.max(0, facts.age(at.index()));
    if (!(month >= Months.EARLIEST)) {
      return null;
    }
    int first = at.index();
    while (first > 0 && !history.isNewLoan(first)) {
      first--;
    }
    LoanMonth earliest = new LoanMonth(facts, first);
    LoanRecord record =
        new LoanRecord()
            .loanId(history.loanId())
            .month((int) month)
            .number(Field.EARLIER_RULES, at.number(Field.EARLIER_RULES))
            .attributes(history.attributes(first));
    for (Field field : Field.STANDING) {
      record.number(field, earliest.number(field)).text(field, history.traits(first).text(field));
    }
    double maturity = at.month() + facts.instalmentsLeft(at.index());
    double rate = DerivedHistory.orElse(facts.originalRate(first), facts.rate(at.index()));
    int paid = (int) Math.max(0, earliest.month() - month);
    double left =
        DerivedHistory.orElse(
            facts.shareOwingByTerms(first),
            new LevelPayment(rate, maturity - month)
                .schedule(LoanContract.STILL_INDEX)
                .owedAfter(paid));
    double balance =
        DerivedHistory.orElse(earliest.number(Field.ORIGINAL_BALANCE), facts.balance(first) / left);
    if (!(balance > 0 && Double.isFinite(balance))) {
      return null;
    }
    if (Double.isNaN(earliest.number(Field.ORIGINAL_LTV))) {
      record.number(
          Field.CURRENT_LTV, earliest.number(Field.CURRENT_LTV) * balance / facts.balance(first));
    } else if (!Double.isNaN(facts.currentLtv(at.index()))) {
      // A later valuation was not known then.
      record.number(Field.ORIGINAL_BALANCE, balance).number(Field.COLLATERAL_VALUE, Double.NaN);
    }
    record
        .number(Field.BALANCE, balance)
        .number(Field.INTEREST_RATE, rate)
        .number(Field.MONTHS_DELINQUENT, 0)
        .number(Field.MODIFIED, 0)
        .number(Field.FORBEARANCE, 0)
        .number(Field.PAYMENT, Double.NaN)
        .number(Field.FIRST_PAYMENT_MONTH, month + 1)
        .number(Field.MATURITY_MONTH, maturity);
    return new LoanMonth(new LoanFacts(LoanHistory.of(List.of(record)), at.region().whole()), 0);
  }
}
