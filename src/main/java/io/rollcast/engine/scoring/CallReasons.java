package io.rollcast.engine.scoring;

import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.PaymentHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.Explanation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a loan is worth a call, in a collector's words: how it stands, how it has lately paid, and
 * then those of the model's reasons that one can act on or ask about.
 */
final class CallReasons {
  static final int MOST = 4;

  /** In log-odds: a tenth more than a typical loan's odds. */
  private static final double WORTH_SAYING = Math.log(1.1);

  /** A score under this is called low. A higher one may still be under the book's usual. */
  private static final double NEAR_PRIME = 660;

  private CallReasons() {}

  static List<String> of(LoanMonth loan, @Nullable Explanation explanation, List<Input> inputs) {
    List<String> reasons = new ArrayList<>();
    addStanding(loan, reasons);
    addHistory(loan, reasons);
    for (Explanation.Reason reason :
        explanation == null ? List.<Explanation.Reason>of() : explanation.reasons()) {
      String words =
          inputs.get(Input.indexOf(inputs, reason.covariate())).attribute()
              ? reason.label() + " is " + plain(reason.value())
              : inWords(reason);
      if (words != null && reason.effect() >= WORTH_SAYING) {
        reasons.add(words);
      }
    }
    return reasons.stream().distinct().limit(MOST).toList();
  }

  private static void addStanding(LoanMonth loan, List<String> reasons) {
    // A count of months tells only the least number of days.
    int days =
        Double.isNaN(loan.number(Field.DAYS_PAST_DUE)) ? 30 * loan.monthsBehind() : loan.daysLate();
    if (days > 0) {
      reasons.add("Now " + Words.count(days, "day") + " late");
    }
    if (loan.isInForeclosure()) {
      reasons.add("In foreclosure");
    } else if (loan.isNonAccrual()) {
      reasons.add("On non-accrual");
    }
    if (loan.monthsPastMaturity() > 0) {
      reasons.add("Unpaid " + Words.count(loan.monthsPastMaturity(), "month") + " after maturity");
    }
    if (loan.number(Field.FORBEARANCE) == 1) {
      reasons.add("In forbearance");
    }
  }

  /**
   * The late month-ends of the twelve before this record, which may be from mid-month, unless the
   * present arrears account for them all. Only what a record shows or states is said.
   */
  private static void addHistory(LoanMonth loan, List<String> reasons) {
    LoanHistory history = loan.loan().history();
    int times = 0;
    int worst = 0;
    int first = loan.month();
    for (int i = loan.index() - 1;
        i >= 0
            && loan.month() - history.month(i) <= PaymentHistory.MONTHS
            && !history.isNewLoan(i + 1);
        i--) {
      if (history.monthsBehind(i) > 0) {
        times++;
        worst = Math.max(worst, history.monthsBehind(i));
        first = history.month(i);
      }
    }
    double stated = loan.number(Field.TIMES_LATE_12M);
    if (stated > Math.max(times + Math.min(1, loan.monthsBehind()), loan.monthsBehind())) {
      reasons.add("Late " + often((int) stated) + " in the last 12 months");
    } else if (Math.max(times, worst) >= Math.max(1, loan.monthsBehind())) {
      String when = (times == 1 ? "in " : often(times) + " since ") + name(first);
      reasons.add(
          worst == 1 || times == 1
              ? 30 * worst + " days late " + when
              : "Late " + when + ", by up to " + 30 * worst + " days");
    }
  }

  private static String often(int times) {
    return times == 1 ? "once" : times == 2 ? "twice" : times + " times";
  }

  private static String name(int month) {
    return Words.month(Months.format(month));
  }

  /** Null for what says nothing to a collector, such as a loan's age, or is said already. */
  private static @Nullable String inWords(Explanation.Reason reason) {
    if (reason.value() instanceof Double value && reason.typical() instanceof Double typical) {
      boolean higher = value > typical;
      String whole = rounded(value, 0);
      String tenths = rounded(Math.abs(value), 1);
      return switch (reason.covariate()) {
        case "creditScore" ->
            higher ? null : (value < NEAR_PRIME ? "Low credit" : "Credit") + " score of " + whole;
        case "currentLtv" -> higher ? "Owes " + whole + "% of the home's value" : null;
        case "originalLtv", "cltv" -> higher ? "Borrowed " + whole + "% of the home's value" : null;
        case "dti" -> higher ? "Debt payments took " + whole + "% of income" : null;
        case "interestRate" -> higher ? "High rate of " + rounded(value, 3) + "%" : null;
        case "borrowers" -> value == 1 ? "Only one borrower" : null;
        case "unemployment" -> higher ? "Unemployment is " + tenths + "%" : null;
        case "unemploymentChange6m", "unemploymentChange12m" ->
            value > 0 ? "Unemployment is rising" : null;
        case "hpiChange6m", "hpiChange24m" -> value < 0 ? "House prices are falling" : null;
        case "paymentShock" -> higher && value > 0 ? "The payment has risen" : null;
        default -> null;
      };
    }
    if (reason.value() instanceof Boolean value) {
      return switch (value ? reason.covariate() : "") {
        case "everDelinquent" -> "Has been 60 days late or more";
        case "modified" -> "The loan was modified";
        case "subordinateFinancing" -> "Has a second mortgage";
        case "negativeEquityLikely" -> "Likely owes more than the home is worth";
        case "firstTimeBuyer" -> "First-time buyer";
        default -> null;
      };
    }
    return reason.covariate().equals("occupancy") || reason.covariate().equals("purpose")
        ? reason.label() + " is " + reason.value()
        : null;
  }

  private static String plain(Object value) {
    return value instanceof Double number
        ? rounded(number, 4)
        : value instanceof Boolean flag ? (flag ? "yes" : "no") : value.toString();
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
