package io.rollcast.engine.covariate;

import static io.rollcast.engine.covariate.Covariate.Motion.BY_STATE;
import static io.rollcast.engine.covariate.Covariate.Motion.FIXED;
import static io.rollcast.engine.covariate.Covariate.Motion.MONTHLY;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Covariates that need nothing but the loan. */
final class LoanCovariates {
  static final String PERCENT = "percent";

  private static final List<String> SEASONS = List.of("winter", "spring", "summer", "autumn");

  /** FHFA, Mortgage Analytics Platform 3.0, section 6.5.5. */
  private static final Set<String> JUDICIAL_STATES =
      Set.of("CT DE FL HI IA IL IN KS KY LA ME ND NJ NM NY OH OK PA SC VT WI".split(" ", -1));

  static final Covariate BALANCE =
      Covariate.numeric(
          "balance",
          "currency",
          BY_STATE,
          "The unpaid balance; the scheduled one where an agency masks it.",
          Moving.from((block, row) -> fact(block, row, LoanFacts::wholeBalance)).timesShareOwed());

  static final Covariate LOAN_AGE =
      Covariate.numeric(
          "loanAge",
          "months",
          MONTHLY,
          "The month minus the first payment month, plus 1.",
          Moving.from((block, row) -> fact(block, row, LoanFacts::age))
              .plus(LoanBlock::monthsAhead));

  static final Covariate INTEREST_RATE =
      Covariate.numeric(
          "interestRate",
          PERCENT,
          FIXED,
          "The current note rate. An adjustable one follows its resets.",
          (block, row) -> block.noteRate(row, block.monthsAhead()));

  static final Covariate MODIFIED =
      Covariate.flag(
          "modified",
          FIXED,
          "The loan has been modified.",
          (block, row) -> fact(block, row, LoanFacts::modified));

  static final Covariate EVER_DELINQUENT =
      Covariate.flag(
          "everDelinquent",
          BY_STATE,
          "The loan has been 2 or more months behind. Used only from states less than 2 months"
              + " behind.",
          new EverDelinquent());

  static final List<Covariate> ALL =
      List.of(
          BALANCE,
          LOAN_AGE,
          INTEREST_RATE,
          MODIFIED,
          EVER_DELINQUENT,
          reported(Field.CREDIT_SCORE, "points", "The lower of the borrowers' scores."),
          reported(Field.DTI, PERCENT, "Debt to income at origination."),
          reported(Field.ORIGINAL_LTV, PERCENT, "Loan to value at origination."),
          reported(Field.CLTV, PERCENT, "All liens to value at origination."),
          Covariate.numeric(
              Field.ORIGINAL_BALANCE.key(),
              "currency",
              FIXED,
              "The amount lent.",
              (block, row) -> fact(block, row, LoanFacts::wholeOriginalBalance)),
          reported(Field.MORTGAGE_INSURANCE, PERCENT, "Mortgage insurance coverage; 0 for none."),
          reported(Field.UNITS, "units", "Dwellings in the property."),
          reported(Field.BORROWERS, "people", "The number of borrowers."),
          Covariate.numeric(
              "originalRate",
              PERCENT,
              FIXED,
              "The note rate at origination; else the first one reported.",
              (block, row) -> fact(block, row, LoanFacts::originalRate)),
          Covariate.numeric(
              "termMonths",
              "months",
              FIXED,
              "The original term.",
              (block, row) -> fact(block, row, LoanFacts::term)),
          Covariate.numeric(
              "monthsDelinquent",
              "months",
              BY_STATE,
              "Months behind before the move. It varies only within a state that spans several.",
              LoanBlock::monthsBehind),
          Covariate.flag(
              "firstTimeBuyer",
              FIXED,
              "A borrower's first home.",
              (block, row) -> block.position(row).number(Field.FIRST_TIME_BUYER)),
          reportedIfSo(
              Field.PREPAYMENT_PENALTY,
              "The note charges for an early payoff. False unless reported."),
          reportedIfSo(Field.FORBEARANCE, "The loan is in forbearance. False unless reported."),
          text(
              Field.PURPOSE,
              "What the loan was for: purchase, cash-out, no-cash-out or refinance."),
          text(Field.OCCUPANCY, "Who lives there: primary, second or investor."),
          text(Field.PROPERTY_TYPE, "The kind of dwelling."),
          text(Field.CHANNEL, "How the loan was made."),
          text(Field.PROPERTY_STATE, "The state's postal code."),
          Covariate.flag(
              "judicialState",
              FIXED,
              "A foreclosure in the property's state must go through a court.",
              LoanCovariates::judicialState),
          Covariate.flag(
              "subordinateFinancing",
              FIXED,
              "A first lien was made together with a junior one. False unless cltv shows it.",
              (block, row) -> {
                LoanMonth at = block.position(row);
                // A smaller gap is rounding.
                return !at.isJuniorLien()
                        && at.number(Field.CLTV) - at.number(Field.ORIGINAL_LTV) >= 1
                    ? 1
                    : 0;
              }),
          Covariate.numeric(
              "originationYear",
              "year",
              FIXED,
              "The year of origination, as a number.",
              LoanCovariates::originationYear),
          Covariate.category("vintage", FIXED, "The year of origination.", LoanCovariates::vintage),
          Covariate.category(
              "season",
              MONTHLY,
              "The season of the month moved from; winter is December to February.",
              (block, row) ->
                  SEASONS.get(
                      Months.monthOfYear(block.position(row).month() + block.monthsAhead())
                          % 12
                          / 3)));

  /** One of {@link LoanFacts}' values. */
  @FunctionalInterface
  interface Fact {
    double of(LoanFacts loan, int index);
  }

  /** As the block's branch has it, or else each loan's history. */
  private static final class EverDelinquent implements Covariate.NumberAt {
    @Override
    public double at(LoanBlock block, int row) {
      LoanMonth at = block.position(row);
      return DerivedHistory.orElse(
          block.everDelinquent(), at.loan().everDelinquent(at.index()) ? 1 : 0);
    }

    @Override
    public void fill(LoanBlock block, double[] into) {
      if (Double.isNaN(block.everDelinquent())) {
        Arrays.setAll(into, row -> at(block, row));
      } else {
        Arrays.fill(into, block.everDelinquent());
      }
    }
  }

  private LoanCovariates() {}

  static double fact(LoanBlock block, int row, Fact fact) {
    LoanMonth position = block.position(row);
    return fact.of(position.loan(), position.index());
  }

  private static double originationYear(LoanBlock block, int row) {
    double month = fact(block, row, LoanFacts::originationMonth);
    return Double.isNaN(month) ? month : Months.year((int) month);
  }

  private static @Nullable String vintage(LoanBlock block, int row) {
    double year = originationYear(block, row);
    return Double.isNaN(year) ? null : Integer.toString((int) year);
  }

  private static double judicialState(LoanBlock block, int row) {
    LoanMonth at = block.position(row);
    String state = at.loan().history().traits(at.index()).text(Field.PROPERTY_STATE);
    return state == null ? Double.NaN : JUDICIAL_STATES.contains(state) ? 1 : 0;
  }

  static Covariate text(Field field, String definition) {
    return Covariate.category(
        field.key(),
        FIXED,
        definition,
        (block, row) ->
            block.position(row).loan().history().traits(block.position(row).index()).text(field));
  }

  private static Covariate reportedIfSo(Field field, String definition) {
    return Covariate.flag(
        field.key(),
        FIXED,
        definition,
        (block, row) -> block.position(row).number(field) == 1 ? 1 : 0);
  }

  static Covariate reported(Field field, String unit, String definition) {
    return Covariate.numeric(
        field.key(), unit, FIXED, definition, (block, row) -> block.position(row).number(field));
  }
}
