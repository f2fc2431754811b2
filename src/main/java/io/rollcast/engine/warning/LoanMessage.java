package io.rollcast.engine.warning;

/** What is said of one loan. None names the loan, so that equal ones add up. */
public final class LoanMessage {
  public static final Message.Two LEFT_OUT =
      new Message.Two(Kind.LOANS_LEFT_OUT, "{loans} left out: {reason}");
  public static final Message.Plain BALANCE_DERIVED =
      new Message.Plain(
          Kind.BALANCES_DERIVED,
          "No balance was reported, so it is derived from the payment schedule.");
  public static final Message.Plain BALANCE_UNKNOWN =
      new Message.Plain(
          Kind.BALANCES_UNKNOWN,
          "The balance is unknown, so the loan is in the counts and not in the balances.");
  public static final Message.Plain DOES_NOT_AMORTISE =
      new Message.Plain(
          Kind.BALANCES_UNKNOWN,
          "The rate or the remaining term is unknown, so the balance does not amortise.");
  public static final Message.Two UNKNOWN =
      new Message.Two(Kind.RISK_DATA_MISSING, "{covariate} is unknown; {figure}, was used.");
  public static final Message.Two UNKNOWN_CATEGORY =
      new Message.Two(
          Kind.RISK_DATA_MISSING,
          "{covariate} is unknown, or was not seen in training; {figure}, was used.");
  public static final Message.Two NOT_DERIVABLE =
      new Message.Two(
          Kind.RISK_DATA_MISSING,
          "{covariate} is unknown and cannot be derived; {figure}, was used.");
  public static final Message.One SENIOR_BALANCE_UNKNOWN =
      new Message.One(
          Kind.LTV_ASSUMED,
          "The earlier liens' balance is unknown; all the liens were taken to come to"
              + " {percent}% of the property's value.");
  public static final Message.Plain SENIOR_LTV_ASSUMED =
      new Message.Plain(
          Kind.LTV_ASSUMED, "The earlier liens' LTV rests on the loan's own, which was assumed.");
  public static final Message.One TYPICAL_LTV =
      new Message.One(
          Kind.LTV_ASSUMED,
          "The loan has no LTV or collateralValue; a typical original LTV, {percent}, was used.");
  public static final Message.Plain LTV_FROM_CLTV =
      new Message.Plain(Kind.LTV_DERIVED, "The loan has no originalLtv, so its cltv was used.");
  public static final Message.Plain LTV_FROM_SCHEDULE =
      new Message.Plain(
          Kind.LTV_DERIVED,
          "The current LTV was taken from the original one and the loan's schedule, as a"
              + " balance is unknown.");
  public static final Message.Four EXTRAPOLATES =
      new Message.Four(
          Kind.OUTSIDE_TRAINING_RANGE,
          "{covariate} is outside its training range from {status}, {low} to {high}, so the"
              + " model extrapolates.");
  public static final Message.Plain ARREARS_UNSEEN =
      new Message.Plain(
          Kind.PAST_DUE_NOT_SEEN,
          "The loan is behind, which this model does not see, so its default risk is understated.");
  public static final Message.Plain NON_ACCRUAL_UNSEEN =
      new Message.Plain(
          Kind.PAST_DUE_NOT_SEEN,
          "The loan is on non-accrual, which the model cannot see. A reserve allows for it.");
  public static final Message.Two MEASURED_AS =
      new Message.Two(Kind.MEASURED_AS_TROUBLED, "{trouble}, so it is measured as {status}");
  public static final Message.One KIND_WITHOUT_TERMS =
      new Message.One(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The tape calls the loan {kind} and gives no such terms, so none were assumed.");
  public static final Message.Plain PAYMENT_BELOW_INTEREST =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The payment is less than the interest, so the interest was taken to be paid in full. If"
              + " its frequency is above monthly, give paymentsPerYear.");
  public static final Message.Plain PAYMENT_MAY_HOLD_ESCROW =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The payment is more than the original terms need, and was taken to be all principal"
              + " and interest. If it includes escrow, the loan lives longer.");
  public static final Message.Plain PAYMENT_ABOVE_TERMS =
      new Message.Plain(
          Kind.PAYMENT_IN_DOUBT,
          "The payment is more than the terms need, and was taken to be all principal and interest."
              + " If it includes escrow, or its frequency is lower, the loan lives longer.");
  public static final Message.Plain ESCROW_LEAVES_BALLOON =
      new Message.Plain(
          Kind.PAYMENT_IN_DOUBT,
          "The payment less the escrow does not repay the loan, so a balloon was taken to be due.");
  public static final Message.One FREQUENCY_IN_DOUBT =
      new Message.One(
          Kind.PAYMENT_IN_DOUBT,
          "The payment was taken to be monthly, and leaves a balloon. It would repay the loan if"
              + " its frequency were {frequency}.");
  public static final Message.One FREQUENCY_INFERRED =
      new Message.One(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The payment frequency was taken to be {frequency}, at which the payment fits the loan's"
              + " terms.");
  public static final Message.Plain ESCROW_INFERRED =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The balance has fallen as a smaller payment would make it, so the rest of the payment"
              + " was taken to be escrow.");
  public static final Message.One REPAYMENT_INFERRED =
      new Message.One(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The repayment was taken to be {repayment}, which the payment fits.");
  public static final Message.Plain PAYMENT_IS_PRINCIPAL =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The payment of the equal-principal loan was taken to be principal alone. It leaves a"
              + " balloon.");
  public static final Message.One NOT_DUE_MONTHLY =
      new Message.One(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The payment frequency is {frequency}, so instalments were counted back from maturity,"
              + " and the interest between them taken as it accrues.");
  public static final Message.Plain MATURITY_BEFORE_ORIGINATION =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The maturity is before the loan was made, so it was passed over.");
  public static final Message.Plain NO_DRAW_END =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The line of credit has no drawEndMonth, so it was taken to stay open until maturity.");
  public static final Message.Plain NO_INTEREST_ONLY_END =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The loan is interest-only with no interestOnlyUntil, so it was taken to be so until"
              + " maturity.");
  public static final Message.Plain NO_AGE_FOR_AMORTISATION =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The loan's age is unknown, so all its amortisationMonths were taken to be left.");
  public static final Message.Plain NO_RESET_PERIOD =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The adjustable rate has no resetEveryMonths, so it was taken to reset yearly.");
  public static final Message.Plain NO_NEXT_RESET =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The adjustable rate has no nextResetMonth, so it was taken to reset now.");
  public static final Message.Plain NO_INDEX_OR_MARGIN =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The adjustable rate lacks its indexValue or margin, so they were taken to add up to"
              + " the note rate.");
  public static final Message.Plain NO_CAPS =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The adjustable rate lacks its periodicCap or rateCeiling, so it was taken to have"
              + " none.");
  public static final Message.Plain CEILING_BELOW_RATE =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The rateCeiling is below the note rate, so it was taken to be points above the"
              + " original rate.");
  public static final Message.Plain INDEX_FOLLOWS_MORTGAGE_RATE =
      new Message.Plain(
          Kind.CONTRACT_TERMS_ASSUMED,
          "The adjustable rate's index was moved point for point with the mortgage rate. To"
              + " move it apart, name its macro series as rateIndex.");
  public static final Message.Plain PAST_MATURITY =
      new Message.Plain(
          Kind.PAST_MATURITY,
          "The loan is past its maturity, so its whole balance was taken to fall due next month.");
  public static final Message.One UNPAID_AT_MATURITY =
      new Message.One(
          Kind.UNPAID_AT_MATURITY,
          "The loan has been unpaid since its maturity, so it is measured as {status}");
  public static final Message.Plain FORECLOSURE_UNSEEN =
      new Message.Plain(
          Kind.PAST_DUE_NOT_SEEN,
          "The loan is in foreclosure, which the model cannot see. A reserve allows for it.");
  public static final Message.Plain STAYS_IN_FORBEARANCE =
      new Message.Plain(
          Kind.IN_FORBEARANCE,
          "The loan is in forbearance, and is taken to stay so at every later step.");
  public static final Message.Plain BALANCE_MASKED =
      new Message.Plain(
          Kind.REQUEST_VALUES_ASSUMED,
          "A balance of 0 was taken to be masked, and the scheduled balance was used.");
  public static final Message.One ATTRIBUTE_IGNORED =
      new Message.One(
          Kind.REQUEST_VALUES_ASSUMED,
          "The attribute {name} was ignored: the model reads the built-in covariate of that name.");
  public static final Message.Plain TYPICAL_PAYMENT_HISTORY =
      new Message.Plain(
          Kind.PAYMENT_HISTORY_ASSUMED,
          "Some of the last twelve months' payments are unknown, and were taken to be a typical"
              + " loan's.");
  public static final Message.Plain NEVER_DELINQUENT_ASSUMED =
      new Message.Plain(
          Kind.REQUEST_VALUES_ASSUMED, "everDelinquent was not given, and was taken to be false.");
  public static final Message.Plain NO_PARTIAL_PREPAYMENT =
      new Message.Plain(
          Kind.REQUEST_VALUES_ASSUMED,
          "One record cannot show a partial prepayment, so none was assumed. Give state to say"
              + " otherwise.");
  public static final Message.Plain NOT_A_PLAIN_LOAN =
      new Message.Plain(
          Kind.UNLIKE_REFERENCE_LOANS,
          "The loan is not a plain fixed-rate first lien. The model gives it the risk of one"
              + " with the same traits, which may be too low.");
  public static final Message.One PARTLY_CHARGED_OFF =
      new Message.One(
          Kind.PARTLY_CHARGED_OFF,
          "Part of the loan was charged off, and is not reserved for again.{more}");
  public static final Message.Plain NO_AMORTISED_COST =
      new Message.Plain(
          Kind.NO_AMORTIZED_COST,
          "The amortised cost is 0 though the loan has a balance, so it has no allowance.");
  public static final Message.Plain COST_FAR_FROM_BALANCE =
      new Message.Plain(
          Kind.COST_IN_DOUBT,
          "The amortised cost is further from the balance than a premium or a discount would put"
              + " it. It was used as given.");
  public static final Message.Plain LINE_TAKEN_AS_JUNIOR =
      new Message.Plain(
          Kind.LIEN_ASSUMED,
          "The home equity line has no lien position, so it was taken to be a junior lien.");
  public static final Message.Plain LTV_ON_LIMIT =
      new Message.Plain(
          Kind.LTV_DERIVED,
          "The original balance was taken to be a first draw, and the original LTV to be that of"
              + " the whole line.");
  public static final Message.Plain ALLOWANCE_FLOORED =
      new Message.Plain(
          Kind.ALLOWANCE_FLOORED,
          "The expected cash is worth more than the amortised cost. The allowance stops at 0,"
              + " or at what was charged off.");
  public static final Message.Plain JUNIOR_TAKES_GIVEN_SEVERITY =
      new Message.Plain(
          Kind.JUNIOR_LIEN_LGD,
          "The loan is a junior lien, and takes the severity given. Check that it allows for"
              + " the senior lien, or give one for the segment lien 2.");
  public static final Message.Plain JUNIOR_LOSES_ALL =
      new Message.Plain(
          Kind.JUNIOR_LIEN_UNSECURED,
          "The loan is a junior lien with no combined LTV, or seniorBalance above 0, so a"
              + " default loses all of it.");
  public static final Message.Plain JUNIOR_HAS_NO_COLLATERAL =
      new Message.Plain(
          Kind.JUNIOR_LIEN_UNSECURED,
          "The loan is a junior lien with no combined LTV, or seniorBalance above 0, so no"
              + " collateral is left for it.");
  public static final Message.Plain INSURED_TAKES_SAME_SEVERITY =
      new Message.Plain(
          Kind.INSURANCE_NOT_COUNTED,
          "The loan has mortgage insurance, and takes the same severity as one that has none."
              + " To allow for it, give a severity by segment.");
  public static final Message.Plain INSURANCE_NOT_IN_COLLATERAL =
      new Message.Plain(
          Kind.INSURANCE_NOT_COUNTED,
          "The loan has mortgage insurance, which the collateral method does not count.");
  public static final Message.Plain NO_COLLATERAL_VALUE =
      new Message.Plain(
          Kind.APPRAISAL_NEEDED,
          "The loan is collateral-dependent and has no collateralValue, so the value is what"
              + " its current LTV implies.");
  public static final Message.Plain OLD_VALUATION =
      new Message.Plain(
          Kind.APPRAISAL_NEEDED,
          "The loan is collateral-dependent, and its valuation is more than a year old. It is"
              + " used as it stands.");
  public static final Message.Plain RECOVERY_ON_UNDATED_VALUE =
      new Message.Plain(
          Kind.APPRAISAL_NEEDED,
          "The loan's collateral would recover some of its charge-off, so its allowance is below 0."
              + " The valuation has no date, and is taken to be today's.");
  public static final Message.Plain VALUATION_AT_ORIGINATION =
      new Message.Plain(
          Kind.APPRAISAL_NEEDED,
          "The loan is collateral-dependent, and its undated value gives the original LTV, so it is"
              + " the appraisal at origination. It is used as it stands.");
  public static final Message.Plain UNDATED_VALUATION =
      new Message.Plain(
          Kind.APPRAISAL_NEEDED,
          "The loan is collateral-dependent, and its valuation has no date, so it may be old. It is"
              + " used as it stands.");
  public static final Message.Plain TROUBLED_AT_AVERAGE_RATE =
      new Message.Plain(
          Kind.TROUBLED_AT_AVERAGE_RATE,
          "The loan is not performing, and takes its pool's average loss rate, which is surely"
              + " too low. Put such loans in a collateral or modelled pool.");
  public static final Message.Plain NO_RISK_AT_ORIGINATION =
      new Message.Plain(
          Kind.STAGE_BY_STATUS_ONLY,
          "The loan's risk at origination cannot be worked out without its age, so only"
              + " lateness or a flag can put it in stage 2.");

  private LoanMessage() {}
}
