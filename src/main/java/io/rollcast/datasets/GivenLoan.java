package io.rollcast.datasets;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.Position;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.State;
import io.rollcast.engine.loan.StatePath;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.platform.Given;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request's loan, checked and placed in a model's state.
 *
 * @param warnings about what was given, beyond what the model itself will say
 */
public record GivenLoan(Position position, int state, List<String> warnings) {
  private static final Pattern STATE_CODE = Pattern.compile("[A-Z]{2}");
  private static final Pattern METRO_CODE = Pattern.compile("[0-9]{5}");

  /** A current LTV under 2% is real only for a loan that is nearly paid off. */
  private static final double NEARLY_PAID_BALANCE = 20_000;

  /** Refuses a loan with an impossible, contradictory or wrongly scaled value. */
  public static GivenLoan of(Loan loan, TransitionModel model, Economy economy) {
    LoanRecord record =
        new LoanRecord()
            .loanId(Objects.toString(loan.loanId(), ""))
            .month(Months.parse("month", Given.required("month", loan.month())));
    for (Field field : Field.ALL) {
      Object value = value(loan, field);
      if (value != null) {
        set(record, field, value);
      }
    }
    checkUnits(record);
    record.attributes(attributes(loan, model));
    int state = state(loan, model.scheme());
    if (loan.monthsDelinquent() == null && loan.daysPastDue() == null) {
      record.number(
          Field.DAYS_PAST_DUE,
          model.scheme().names().contains(loan.state())
              ? model.scheme().state(state).fromDays()
              : daysOf(loan.state()));
    }
    LoanFacts facts = new LoanFacts(LoanHistory.of(List.of(record)), economy);
    if (facts.originationMonth(0) > record.month() + 1) {
      throw new Refusal(
          "invalid-value",
          "month is "
              + loan.month()
              + ", before the loan was made. Check originationMonth, firstPaymentMonth and"
              + " loanAge.");
    }
    List<String> warnings = new ArrayList<>();
    if (loan.everDelinquent() == null
        && !facts.everDelinquent(0)
        && model.inputs().stream()
            .anyMatch(input -> input.name().equals(Catalogue.EVER_DELINQUENT))) {
      warnings.add("everDelinquent was not given, and was taken to be false.");
    }
    if (record.number(Field.BALANCE) == 0 && facts.balance(0) > 0) {
      warnings.add("A balance of 0 was taken to be masked, and the scheduled balance was used.");
    }
    if (loan.state() == null
        && model.scheme().curtailment() != null
        && state == model.scheme().ofDaysPastDue(0)) {
      warnings.add(
          "One record cannot show a partial prepayment, so none was assumed. Give state to say"
              + " otherwise.");
    }
    return answerable(new GivenLoan(new Position(facts, 0), state, warnings), model);
  }

  /**
   * A stored loan in a month, or at its last record. A loan that has exited by then is in the state
   * that it left by.
   */
  public static GivenLoan stored(
      LoanHistory history, int month, TransitionModel model, Economy economy) {
    StateScheme scheme = model.scheme();
    int found = month == Months.NONE ? history.size() - 1 : history.indexOf(month);
    int upTo = found >= 0 || month == Months.NONE ? found : -found - 2;
    int index =
        IntStream.rangeClosed(0, upTo)
            .filter(i -> history.ending(i) != null)
            .findFirst()
            .orElse(found);
    if (index < 0) {
      throw new Refusal(
          "no-record",
          "The loan has no record"
              + (month == Months.NONE ? " of any month." : " for " + Months.format(month) + "."));
    }
    StatePath path = new StatePath(history, scheme);
    Ending ending = history.ending(index);
    int state = ending != null && index != found ? scheme.ofExit(ending.exit()) : path.state(index);
    String when = Months.format(history.month(index));
    boolean stillToCome = index == found && history.isEventRow(index);
    if (ending != null && !stillToCome && (state < 0 || !scheme.state(state).absorbs())) {
      throw new Refusal(
          "left-the-book",
          "The loan left the book in "
              + when
              + " ("
              + ending.exit().key()
              + "), by no state of the model.");
    }
    if (state < 0) {
      throw new Refusal(
          "unknown-state",
          "The loan's status in "
              + when
              + " is "
              + (state == StateScheme.UNKNOWN ? "unknown." : "not one of the model's states."));
    }
    return answerable(
        new GivenLoan(new Position(new LoanFacts(history, economy), index), state, List.of()),
        model);
  }

  private static GivenLoan answerable(GivenLoan loan, TransitionModel model) {
    String reason =
        model.scheme().state(loan.state).absorbs() ? null : model.cannotAnswer(loan.position);
    if (reason != null) {
      throw new Refusal("missing-field", "The loan " + reason + ".");
    }
    return loan;
  }

  /** The days past due that CURRENT, D30 and so on stand for under any scheme; else -1. */
  private static int daysOf(@Nullable String state) {
    return IntStream.rangeClosed(0, 24)
        .filter(behind -> State.behind(behind).name().equals(state))
        .map(LoanHistory::daysOf)
        .findFirst()
        .orElse(-1);
  }

  private static int state(Loan loan, StateScheme scheme) {
    Integer months = loan.monthsDelinquent();
    Integer days = loan.daysPastDue();
    if (months != null && days != null && Math.abs(days / 30 - months) > 1) {
      throw new Refusal(
          "conflicting-status",
          "monthsDelinquent is " + months + " and daysPastDue is " + days + ". Give one of them.");
    }
    Integer behind = months != null ? months : days != null ? Integer.valueOf(days / 30) : null;
    int late =
        behind == null
            ? -1
            : days != null && days / 30 == behind ? days : LoanHistory.daysOf(behind);
    int ofStatus = behind == null ? StateScheme.UNKNOWN : scheme.ofDaysPastDue(late);
    if (loan.state() != null) {
      boolean translated =
          !scheme.names().contains(loan.state())
              && daysOf(loan.state()) >= 0
              && scheme.ofDaysPastDue(daysOf(loan.state())) >= 0;
      int named =
          translated ? scheme.ofDaysPastDue(daysOf(loan.state())) : scheme.require(loan.state());
      if (behind != null && !scheme.state(named).covers(late) && !scheme.state(named).absorbs()) {
        throw new Refusal(
            "conflicting-status",
            "state is "
                + loan.state()
                + ", and the loan is "
                + Words.count(behind, "month")
                + " behind. Give one of them.");
      }
      return named;
    }
    if (behind == null) {
      throw new Refusal(
          "missing-field", "One of state, monthsDelinquent and daysPastDue is required.");
    }
    if (ofStatus < 0) {
      throw new Refusal(
          "unknown-state",
          "The model has no state for a loan "
              + Words.count(behind, "month")
              + " behind. Its states are "
              + scheme.names()
              + ".");
    }
    return ofStatus;
  }

  private static void set(LoanRecord record, Field field, Object value) {
    if (value instanceof Boolean flag) {
      record.number(field, flag ? 1 : 0);
    } else if (value instanceof Number number) {
      record.number(
          field, Given.between(field.key(), number.doubleValue(), field.min(), field.max()));
    } else if (field.kind() == Field.Kind.MONTH) {
      record.number(field, Months.parse(field.key(), value.toString()));
    } else {
      record.text(field, text(field, value.toString().strip()));
    }
  }

  private static @Nullable String text(Field field, String given) {
    if (given.isEmpty() || (field == Field.MSA && given.matches("0+"))) {
      return null;
    }
    String text = field == Field.PROPERTY_STATE ? given.toUpperCase(Locale.ROOT) : given;
    if (field == Field.PROPERTY_STATE && !STATE_CODE.matcher(text).matches()) {
      throw new Refusal(
          "invalid-value",
          "propertyState is "
              + Refusal.quote(given)
              + "; give the two-letter postal code, such as CA.");
    }
    if (field == Field.MSA && !METRO_CODE.matcher(text).matches()) {
      throw new Refusal(
          "invalid-value",
          "msa is " + Refusal.quote(given) + "; give the five-digit code, such as 31080.");
    }
    return text;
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

  private static Map<String, String> attributes(Loan loan, TransitionModel model) {
    Map<String, String> attributes = new HashMap<>();
    Objects.requireNonNullElse(loan.attributes(), Map.<String, Object>of())
        .forEach(
            (name, value) -> {
              if (value instanceof Map || value instanceof List) {
                throw new Refusal(
                    "invalid-value",
                    "The attribute " + Refusal.quote(name) + " must be a number or text.");
              }
              attributes.put(name, value.toString());
            });
    for (Input input : model.inputs()) {
      String value = attributes.get(input.name());
      if (input.attribute()
          && input.type() == Covariate.Type.NUMBER
          && value != null
          && Double.isNaN(Catalogue.asNumber(value))) {
        throw new Refusal(
            "invalid-value",
            "The attribute "
                + Refusal.quote(input.name())
                + " is "
                + Refusal.quote(value)
                + ", and the model reads it as a number.");
      }
    }
    return attributes;
  }

  private static @Nullable Object value(Loan loan, Field field) {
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
      case REO, DEFERRED_BALANCE, LOSS, INTEREST_ONLY, ZIP, SELLER -> null;
    };
  }
}
