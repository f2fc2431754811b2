package io.rollcast.data.loans;

import io.rollcast.data.datasets.TapeSpellings;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.PaymentHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.WrittenDate;
import io.rollcast.platform.files.cells.WrittenMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the fields of a request's loan into a record. */
final class GivenFields {
  private static final List<Field> DATES =
      Field.ALL.stream().filter(field -> field.kind() == Field.Kind.MONTH).toList();

  /** A current LTV under 2% is real only for a loan that is nearly paid off. */
  private static final double NEARLY_PAID_BALANCE = 20_000;

  private GivenFields() {}

  /** Refuses an impossible or wrongly scaled value. */
  static LoanRecord record(LoanInput loan) {
    String month = Require.required("month", loan.month());
    DateOrder order = dateOrder(loan, month);
    LoanRecord record =
        new LoanRecord()
            .loanId(Objects.toString(loan.loanId(), ""))
            .month(month("month", month, order));
    for (Field field : Field.ALL) {
      Object value = value(loan, field);
      if (value != null) {
        set(record, field, value, order);
      }
    }
    checkUnits(record);
    checkPaymentHistory(record);
    return record;
  }

  private static void checkPaymentHistory(LoanRecord record) {
    double times = record.number(Field.TIMES_LATE_12M);
    double since = record.number(Field.MONTHS_SINCE_LATE);
    if (PaymentHistory.conflict(times, since)) {
      throw new Refusal(
          "conflicting-status",
          "timesLate12m is "
              + Words.number(times)
              + " and monthsSinceLate is "
              + Words.number(since)
              + ". Both cannot be so: correct one, or leave it out.");
    }
  }

  private static void set(LoanRecord record, Field field, Object value, @Nullable DateOrder order) {
    if (value instanceof Boolean flag) {
      record.number(field, flag ? 1 : 0);
    } else if (value instanceof Number number) {
      record.number(
          field, Require.between(field.key(), number.doubleValue(), field.min(), field.max()));
    } else if (field.kind() == Field.Kind.MONTH) {
      String date = value.toString().strip();
      if (WrittenMonth.isStandard(date) || !(date.isEmpty() || NoDate.matches(date))) {
        record.number(field, month(field.key(), date, order));
      }
    } else {
      record.text(field, TapeSpellings.text(field, value.toString().strip()));
    }
  }

  /** As on a tape, one date such as 12/31/2019 shows how to read another, such as 03/01/2015. */
  private static @Nullable DateOrder dateOrder(LoanInput loan, String month) {
    List<String> dates = new ArrayList<>(List.of(month));
    for (Field field : DATES) {
      if (value(loan, field) instanceof String date) {
        dates.add(date);
      }
    }
    dates.removeIf(WrittenMonth::isStandard);
    if (dates.size() < 2) {
      return null;
    }
    List<DateSurvey> surveys = new ArrayList<>();
    for (String date : dates) {
      DateSurvey survey = new DateSurvey(WrittenDate.LOAN_CENTURY);
      survey.see(date);
      surveys.add(survey);
    }
    return DateSurvey.shared(surveys);
  }

  private static int month(String field, String text, @Nullable DateOrder order) {
    return Months.parse(field, Objects.requireNonNull(WrittenMonth.standard(field, text, order)));
  }

  private static void checkUnits(LoanRecord record) {
    for (Field field : Field.ALL) {
      double value = record.number(field);
      if (field.looksLikeFraction(value) && !(field == Field.CURRENT_LTV && isNearlyPaid(record))) {
        throw new Refusal(
            "wrong-unit",
            field.key()
                + " is "
                + Words.number(value)
                + ", which looks like a fraction. Give it in percent: "
                + Words.number(100 * value)
                + ".");
      }
    }
  }

  private static boolean isNearlyPaid(LoanRecord record) {
    double balance = record.number(Field.BALANCE);
    double original = record.number(Field.ORIGINAL_BALANCE);
    return Double.isNaN(original) ? balance < NEARLY_PAID_BALANCE : balance < original / 10;
  }

  private static @Nullable Object value(LoanInput loan, Field field) {
    return switch (field) {
      case MONTHS_DELINQUENT -> loan.monthsDelinquent();
      case DAYS_PAST_DUE -> loan.daysPastDue();
      case BALANCE -> loan.balance();
      case INTEREST_RATE -> loan.interestRate();
      case LOAN_AGE -> loan.loanAge();
      case CURRENT_LTV -> loan.currentLtv();
      case MODIFIED -> loan.modified();
      case FORBEARANCE -> loan.forbearance();
      case EVER_DELINQUENT -> loan.everDelinquent();
      case TIMES_LATE_12M -> loan.timesLate12m();
      case MONTHS_SINCE_LATE -> loan.monthsSinceLate();
      case ORIGINAL_BALANCE -> loan.originalBalance();
      case ORIGINAL_RATE -> loan.originalRate();
      case ORIGINATION_MONTH -> loan.originationMonth();
      case FIRST_PAYMENT_MONTH -> loan.firstPaymentMonth();
      case MATURITY_MONTH -> loan.maturityMonth();
      case TERM_MONTHS -> loan.termMonths();
      case CREDIT_SCORE -> loan.creditScore();
      case ORIGINAL_LTV -> loan.originalLtv();
      case CLTV -> loan.cltv();
      case DTI -> loan.dti();
      case MORTGAGE_INSURANCE -> loan.mortgageInsurance();
      case UNITS -> loan.units();
      case BORROWERS -> loan.borrowers();
      case FIRST_TIME_BUYER -> loan.firstTimeBuyer();
      case PREPAYMENT_PENALTY -> loan.prepaymentPenalty();
      case PROPERTY_STATE -> loan.propertyState();
      case MSA -> loan.msa();
      case PURPOSE -> loan.purpose();
      case OCCUPANCY -> loan.occupancy();
      case PROPERTY_TYPE -> loan.propertyType();
      case CHANNEL -> loan.channel();
      case DEFERRED_BALANCE -> loan.deferredBalance();
      case INTEREST_ONLY -> loan.interestOnly();
      case CHARGE_OFF -> loan.chargeOff();
      case RECOVERY -> loan.recovery();
      case CUMULATIVE_CHARGE_OFF -> loan.cumulativeChargeOff();
      case AMORTISED_COST -> loan.amortisedCost();
      case ACCRUED_INTEREST -> loan.accruedInterest();
      case NON_ACCRUAL -> loan.nonAccrual();
      case REMAINING_MONTHS -> loan.remainingMonths();
      case INDEX_VALUE -> loan.indexValue();
      case PAYMENT -> loan.payment();
      case AMORTISATION_MONTHS -> loan.amortisationMonths();
      case INTEREST_ONLY_UNTIL -> loan.interestOnlyUntil();
      case INTEREST_ONLY_MONTHS -> loan.interestOnlyMonths();
      case RATE_INDEX -> loan.rateIndex();
      case MARGIN -> loan.margin();
      case NEXT_RESET_MONTH -> loan.nextResetMonth();
      case RESET_EVERY_MONTHS -> loan.resetEveryMonths();
      case PERIODIC_CAP -> loan.periodicCap();
      case RATE_CEILING -> loan.rateCeiling();
      case RATE_FLOOR -> loan.rateFloor();
      case CREDIT_LIMIT -> loan.creditLimit();
      case DRAW_END_MONTH -> loan.drawEndMonth();
      case CANCELLABLE -> loan.cancellable();
      case LIEN -> loan.lien();
      case SENIOR_BALANCE -> loan.seniorBalance();
      case COLLATERAL_VALUE -> loan.collateralValue();
      case VALUATION_MONTH -> loan.valuationMonth();
      case GUARANTEED_SHARE -> loan.guaranteedShare();
      case FORECLOSURE -> loan.foreclosure();
      case CUMULATIVE_RECOVERY -> loan.cumulativeRecovery();
      case YEAR_TO_DATE_CHARGE_OFF -> loan.yearToDateChargeOff();
      case YEAR_TO_DATE_RECOVERY -> loan.yearToDateRecovery();
      case GUARANTOR -> loan.guarantor();
      case LOAN_CLASS -> loan.loanClass();
      case HOLDING -> loan.holding();
      case OWNED_SHARE -> loan.ownedShare();
      case PAYMENTS_PER_YEAR -> loan.paymentsPerYear();
      case ESCROW -> loan.escrow();
      case REPAYMENT -> loan.repayment();
      case EARLIER_RULES -> loan.earlierRules();
      case REO, LOSS, ZIP, SELLER -> null;
    };
  }
}
