package io.rollcast.engine.covariate;

import static io.rollcast.engine.covariate.Covariate.Motion.BY_STATE;
import static io.rollcast.engine.covariate.Covariate.Motion.FIXED;
import static io.rollcast.engine.covariate.Covariate.Motion.MONTHLY;

import io.rollcast.engine.loan.Field;
import java.util.List;

/** Covariates that need nothing but the loan. */
final class LoanCovariates {
  static final String PERCENT = "percent";

  static final Covariate BALANCE =
      Covariate.numeric(
          "balance",
          "currency",
          BY_STATE,
          "The unpaid balance; the scheduled one where an agency masks it.",
          (block, row) -> fact(block, row, LoanFacts::balance) * block.shareOwed(row));

  static final Covariate LOAN_AGE =
      Covariate.numeric(
          "loanAge",
          "months",
          MONTHLY,
          "The month minus the first payment month, plus 1.",
          (block, row) -> fact(block, row, LoanFacts::age) + block.monthsAhead());

  static final Covariate INTEREST_RATE =
      Covariate.numeric(
          "interestRate",
          PERCENT,
          FIXED,
          "The current note rate.",
          (block, row) -> fact(block, row, LoanFacts::rate));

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
          LoanBlock::everDelinquent);

  static final List<Covariate> ALL =
      List.of(
          BALANCE,
          LOAN_AGE,
          INTEREST_RATE,
          MODIFIED,
          EVER_DELINQUENT,
          reported(Field.CREDIT_SCORE, "points", "The lower of the borrowers' scores."),
          reported(Field.DTI, PERCENT, "Debt to income at origination."),
          reported(Field.ORIGINAL_LTV, PERCENT, "Loan to value at origination."));

  /** One of {@link LoanFacts}' values. */
  @FunctionalInterface
  interface Fact {
    double of(LoanFacts loan, int index);
  }

  private LoanCovariates() {}

  static double fact(LoanBlock block, int row, Fact fact) {
    Position position = block.position(row);
    return fact.of(position.loan(), position.index());
  }

  private static Covariate reported(Field field, String unit, String definition) {
    return Covariate.numeric(
        field.key(), unit, FIXED, definition, (block, row) -> block.position(row).number(field));
  }
}
