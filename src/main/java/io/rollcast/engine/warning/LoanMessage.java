package io.rollcast.engine.warning;

/** What is said of one loan. None names the loan, so that equal ones add up. */
public enum LoanMessage implements Message {
  LEFT_OUT(Kind.LOANS_LEFT_OUT, "{loans} left out: {reason}"),
  BALANCE_DERIVED(
      Kind.BALANCES_DERIVED,
      "No balance was reported, so it is derived from the payment schedule."),
  BALANCE_UNKNOWN(
      Kind.BALANCES_UNKNOWN,
      "The balance is unknown, so the loan is in the counts and not in the balances."),
  DOES_NOT_AMORTISE(
      Kind.BALANCES_UNKNOWN,
      "The rate or the remaining term is unknown, so the balance does not amortise."),
  UNKNOWN(Kind.RISK_DATA_MISSING, "{covariate} is unknown; {figure}, was used."),
  UNKNOWN_CATEGORY(
      Kind.RISK_DATA_MISSING,
      "{covariate} is unknown, or was not seen in training; {figure}, was used."),
  NOT_DERIVABLE(
      Kind.RISK_DATA_MISSING, "{covariate} is unknown and cannot be derived; {figure}, was used."),
  SENIOR_BALANCE_UNKNOWN(
      Kind.LTV_ASSUMED,
      "The earlier liens' balance is unknown; all the liens were taken to come to"
          + " {percent}% of the property's value."),
  SENIOR_LTV_ASSUMED(
      Kind.LTV_ASSUMED, "The earlier liens' LTV rests on the loan's own, which was assumed."),
  TYPICAL_LTV(
      Kind.LTV_ASSUMED,
      "The loan has no LTV or collateralValue; a typical original LTV, {percent}, was used."),
  LTV_FROM_CLTV(Kind.LTV_DERIVED, "The loan has no originalLtv, so its cltv was used."),
  LTV_FROM_SCHEDULE(
      Kind.LTV_DERIVED,
      "The current LTV was taken from the original one and the loan's schedule, as a"
          + " balance is unknown."),
  EXTRAPOLATES(
      Kind.OUTSIDE_TRAINING_RANGE,
      "{covariate} is outside its training range from {status}, {low} to {high}, so the"
          + " model extrapolates."),
  ARREARS_UNSEEN(
      Kind.PAST_DUE_NOT_SEEN,
      "The loan is behind, which this model does not see, so its default risk is understated."),
  NON_ACCRUAL_UNSEEN(
      Kind.PAST_DUE_NOT_SEEN,
      "The loan is on non-accrual, which the model cannot see. A reserve allows for it."),
  MEASURED_AS(Kind.MEASURED_AS_TROUBLED, "{trouble}, so it is measured as {status}"),
  KIND_WITHOUT_TERMS(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The tape calls the loan {kind} and gives no such terms, so none were assumed."),
  PAYMENT_BELOW_INTEREST(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The payment is less than the interest, so the interest was taken to be paid in full."),
  PAYMENT_MAY_HOLD_ESCROW(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The payment is more than the original terms need, and was taken to be all principal"
          + " and interest. If it includes escrow, the loan lives longer."),
  NO_DRAW_END(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The line of credit has no drawEndMonth, so it was taken to stay open until maturity."),
  NO_INTEREST_ONLY_END(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The loan is interest-only with no interestOnlyUntil, so it was taken to be so until"
          + " maturity."),
  NO_AGE_FOR_AMORTISATION(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The loan's age is unknown, so all its amortisationMonths were taken to be left."),
  NO_RESET_PERIOD(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The adjustable rate has no resetEveryMonths, so it was taken to reset yearly."),
  NO_NEXT_RESET(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The adjustable rate has no nextResetMonth, so it was taken to reset now."),
  NO_INDEX_OR_MARGIN(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The adjustable rate lacks its indexValue or margin, so they were taken to add up to"
          + " the note rate."),
  NO_CAPS(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The adjustable rate lacks its periodicCap or rateCeiling, so it was taken to have none."),
  CEILING_BELOW_RATE(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The rateCeiling is below the note rate, so it was taken to be points above the"
          + " original rate."),
  INDEX_FOLLOWS_MORTGAGE_RATE(
      Kind.CONTRACT_TERMS_ASSUMED,
      "The adjustable rate's index was moved point for point with the mortgage rate. To"
          + " move it apart, name its macro series as rateIndex."),
  PAST_MATURITY(
      Kind.PAST_MATURITY,
      "The loan is past its maturity, so its whole balance was taken to fall due next month."),
  STAYS_IN_FORBEARANCE(
      Kind.IN_FORBEARANCE,
      "The loan is in forbearance, and is taken to stay so at every later step."),
  BALANCE_MASKED(
      Kind.REQUEST_VALUES_ASSUMED,
      "A balance of 0 was taken to be masked, and the scheduled balance was used."),
  ATTRIBUTE_IGNORED(
      Kind.REQUEST_VALUES_ASSUMED,
      "The attribute {name} was ignored: the model reads the built-in covariate of that name."),
  NEVER_DELINQUENT_ASSUMED(
      Kind.REQUEST_VALUES_ASSUMED, "everDelinquent was not given, and was taken to be false."),
  NO_PARTIAL_PREPAYMENT(
      Kind.REQUEST_VALUES_ASSUMED,
      "One record cannot show a partial prepayment, so none was assumed. Give state to say"
          + " otherwise."),
  NOT_A_PLAIN_LOAN(
      Kind.UNLIKE_REFERENCE_LOANS,
      "The loan is not a plain fixed-rate first lien. The model gives it the risk of one"
          + " with the same traits, which may be too low."),
  PARTLY_CHARGED_OFF(
      Kind.PARTLY_CHARGED_OFF,
      "Part of the loan was charged off, and is not reserved for again.{more}"),
  NO_AMORTISED_COST(
      Kind.NO_AMORTIZED_COST,
      "The amortised cost is 0 though the loan has a balance, so it has no allowance."),
  ALLOWANCE_FLOORED(
      Kind.ALLOWANCE_FLOORED,
      "The expected cash is worth more than the amortised cost. The allowance stops at 0,"
          + " or at what was charged off."),
  JUNIOR_TAKES_GIVEN_SEVERITY(
      Kind.JUNIOR_LIEN_LGD,
      "The loan is a junior lien, and takes the severity given. Check that it allows for"
          + " the senior lien, or give one for the segment lien 2."),
  JUNIOR_LOSES_ALL(
      Kind.JUNIOR_LIEN_UNSECURED,
      "The loan is a junior lien with no combined LTV, or seniorBalance above 0, so a"
          + " default loses all of it."),
  JUNIOR_HAS_NO_COLLATERAL(
      Kind.JUNIOR_LIEN_UNSECURED,
      "The loan is a junior lien with no combined LTV, or seniorBalance above 0, so no"
          + " collateral is left for it."),
  INSURED_TAKES_SAME_SEVERITY(
      Kind.INSURANCE_NOT_COUNTED,
      "The loan has mortgage insurance, and takes the same severity as one that has none."
          + " To allow for it, give a severity by segment."),
  INSURANCE_NOT_IN_COLLATERAL(
      Kind.INSURANCE_NOT_COUNTED,
      "The loan has mortgage insurance, which the collateral method does not count."),
  NO_COLLATERAL_VALUE(
      Kind.APPRAISAL_NEEDED,
      "The loan is collateral-dependent and has no collateralValue, so the value is what"
          + " its current LTV implies."),
  OLD_VALUATION(
      Kind.APPRAISAL_NEEDED,
      "The loan is collateral-dependent, and its valuation is more than a year old. It is"
          + " used as it stands."),
  TROUBLED_AT_AVERAGE_RATE(
      Kind.TROUBLED_AT_AVERAGE_RATE,
      "The loan is not performing, and takes its pool's average loss rate, which is surely"
          + " too low. Put such loans in a collateral or modelled pool."),
  NO_RISK_AT_ORIGINATION(
      Kind.STAGE_BY_STATUS_ONLY,
      "The loan's risk at origination cannot be worked out without its age, so only"
          + " lateness or a flag can put it in stage 2.");

  private final Kind kind;
  private final String template;

  LoanMessage(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String template() {
    return template;
  }
}
