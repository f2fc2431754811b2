package io.rollcast.engine.warning;

import static io.rollcast.engine.warning.Guidance.always;
import static io.rollcast.engine.warning.Guidance.assumption;
import static io.rollcast.engine.warning.Guidance.fault;
import static io.rollcast.engine.warning.Guidance.note;
import static io.rollcast.engine.warning.Guidance.stale;
import static io.rollcast.engine.warning.Place.APPROVAL;
import static io.rollcast.engine.warning.Place.ASSUMPTIONS;
import static io.rollcast.engine.warning.Place.EXITS;
import static io.rollcast.engine.warning.Place.IMPORTS;
import static io.rollcast.engine.warning.Place.MAPPING;
import static io.rollcast.engine.warning.Place.MODEL;
import static io.rollcast.engine.warning.Place.SCENARIOS;
import static io.rollcast.engine.warning.Place.SERIES;
import static io.rollcast.engine.warning.Place.TAPE;
import static io.rollcast.engine.warning.Place.TRAINING;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a warning is about, how it is weighed and what to do about it. Of two kinds that touch the
 * same balance, the earlier is read first.
 */
public enum Kind {
  STRESS_LOWERS_LOSS(
      always("A worse economy lowers the allowance")
          .ofTheWhole()
          .each("The modeled allowance is {lost} {worse}, and {than} {better}.")
          .means(
              "Losses should rise under stress. Either the model learned from years with no"
                  + " downturn, lower rates pay loans off before they can default, or the long-run"
                  + " economy is kinder than today's.")
          .step(MODEL, "[In Model, ]choose the reference model or one blended with it.")
          .step(
              ASSUMPTIONS, "[In Assumptions, ]check the forecast period and the long-run economy.")
          .step(ASSUMPTIONS, "If it remains, cover the stress with a Q factor and record why.")),
  SCENARIO_SHOCK_SPENT(
      always("A dated scenario has already spent its shock")
          .ofTheWhole()
          .each("{share}% of the shock in {scenario} lies before this quarter-end.")
          .means(
              "A run follows a dated scenario from its own month on, so what is left may be mostly"
                  + " the recovery.")
          .step(
              SCENARIOS,
              "[In Economy, tick Start dated scenarios|Shift the scenarios to start at the"
                  + " quarter-end], or load this year's.")),
  ALLOWANCE_MOVED(
      always("The allowance has moved far since it was last booked")
          .ofTheWhole()
          .means(
              "It was {booked} at {month}. A move this large often comes from a faulty tape or a"
                  + " changed assumption.")
          .step(
              "Read the change by cause[ in Review], and check the tape and the assumptions behind"
                  + " the largest.")
          .step(APPROVAL, "If it is real, waive the control with the reason[ in Approve].")),
  ALLOWANCE_BELOW_CHARGE_OFFS(
      always("The allowance is small beside your own charge-offs")
          .ofTheWhole()
          .means(
              "It is meant to cover the loans' whole lives, and recent charge-offs of {lost} would"
                  + " soon use it up.")
          .step(MODEL, "[In Model, ]train on your own history, and check the LGD[,]")
          .step(APPROVAL, "or record why those losses will not recur, in a waiver[ in Approve].")),
  ALLOWANCE_THIN_ON_PAST_DUE(
      always("The allowance is small beside the loans far past due")
          .means("It is {share}% of what they owe. That holds only if nearly all are well secured.")
          .step(TAPE, "[In Tape, ]check those loans' LTVs and liens.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]check the LGD, or measure them by their collateral.")),
  ALLOWANCE_ABOVE_EVIDENCE(
      always("The allowance is far above what the book shows")
          .ofTheWhole()
          .means(
              "Neither past-due loans nor charge-offs explain {booked}. A figure may be in the"
                  + " wrong unit.")
          .step(TAPE, "[In Tape, ]check the credit scores, LTVs and rates.")
          .step(ASSUMPTIONS, "[In Assumptions, ]check the loss rates, the LGD and the Q factors.")),
  ALLOWANCE_UNLIKE_PEERS(
      always("The allowance is far from what peers hold")
          .each("The coverage of {loanClass} is {coverage}%, and peers hold {range}.")
          .means("Your loans may differ from theirs, and an examiner will ask how.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]check the scenarios and the LGD, and that economies are"
                  + " simulated.")
          .step(APPROVAL, "Or, if your loans do differ, waive this control and say how.")),
  SIMULATED(
      always("This rests on simulated data")
          .ofTheWhole()
          .means(
              "The loans, the model, the loss given default (LGD) or the economy is simulated. The"
                  + " figures say nothing about real loans.")
          .step("Do not book this.")
          .step(TAPE, "Bring your own tape[ in Tape, and]")
          .step(MODEL, "[in Model ]choose the reference model or one trained on your loans.")),
  REFERENCE_SHADOWED(
      always("Your model takes the name of the built-in one")
          .ofTheWhole()
          .means(
              "Where it has the name reference, requests that name reference get yours, and so may"
                  + " those that name no model. reference:built-in still means the built-in one.")
          .step("Unless you meant that, delete it and give it another name.")),
  NO_DEFAULTS_EXPECTED(
      fault("The model expects no loan to default")
          .ofTheWhole()
          .means(
              "It saw no default in training, or was given none, so it puts the loss on performing"
                  + " loans at zero.")
          .step(MODEL, "[In Model, ]choose the reference model or one blended with it[,]")
          .step(TRAINING, "or train on history that has charge-offs.")),
  LEARNT_FROM_WITHDRAWN(
      fault("The model learnt from a tape that was withdrawn")
          .ofTheWhole()
          .means("Whatever was wrong with that tape is still in the model's figures.")
          .step(TRAINING, "Train it again, or go back to an earlier version.")),
  MONTH_OPEN(
      note("The month had not ended")
          .ofTheWhole()
          .means(
              "The model knows only month-ends, and takes this tape for one. A late loan that could"
                  + " still catch up within the month looks a little riskier than it is. A version"
                  + " trained on the tape has seen only a part of that month's moves.")
          .step("Send the month's closing tape once it has ended, and run again.")),
  NOT_CONVERGED(
      fault("The model's training did not settle")
          .ofTheWhole()
          .means(
              "The fit stopped before it found its best estimates, so its figures cannot be relied"
                  + " on.")
          .step(
              TRAINING, "[In Model, ]train again with fewer risk factors or a stronger penalty[,]")
          .step(MODEL, "or choose the reference model.")),
  ECONOMY_NOT_LOADED(
      assumption("Today's economy is not loaded")
          .ofTheWhole()
          .means(
              "Long-run averages stand in for house prices, unemployment or mortgage rates, so the"
                  + " figures do not reflect current conditions.")
          .step(
              SERIES,
              "[In Economy, refresh or drop in the series|Load house prices, unemployment and"
                  + " mortgage rates], and run again.")),
  NO_FORECAST(
      assumption("No economic forecast was used")
          .ofTheWhole()
          .means(
              "The economy is held as it is today for the loans' whole lives. CECL asks for a"
                  + " reasonable and supportable forecast.")
          .step(SCENARIOS, "[In Economy, pick|Give] a scenario.")
          .step(
              ASSUMPTIONS,
              "Or, if no change is your forecast, set the forecast period[ in Assumptions].")),
  SCENARIO_NOT_READ(
      assumption("The scenario changes nothing")
          .ofTheWhole()
          .means("The model reads no economic series, so every scenario gives the same figures.")
          .step(MODEL, "[In Model, ]choose [one|a model] that follows the economy.")
          .step(ASSUMPTIONS, "Or allow for the forecast with a Q factor[ in Assumptions].")),
  LEDGER_DIFFERENCE(
      always("The loans do not tie to the general ledger")
          .each(
              "In {month} the loans owe {owed}, which is {balance} {direction} than the ledger's"
                  + " {ledger}.")
          .means("Loans may be missing from the tape, or counted twice.")
          .step("Check that the tape and the ledger cover the same loans on the same day.")
          .step(
              "Then correct the tape or the ledger balance[ in Tape], or document the reconciling"
                  + " items.")),
  LOANS_INCONSISTENT(
      always("Too many loans disagree with themselves")
          .each("In {month}: {loans} {finding}.")
          .means(
              "Their figures cannot all be right, so a column may hold something else or be in"
                  + " another unit.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  VALUES_IMPLAUSIBLE(
      always("The book's values are not plausible")
          .each("In {month}: {loans} {finding}.")
          .means(
              "Few lenders have such a book. A column may hold a filler or another column's values,"
                  + " or be in another unit.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  GAP_BETWEEN_TAPES(
      always("The tapes are too far apart")
          .ofTheWhole()
          .each("The tape of {month} comes {months} after the one before.")
          .means("Its date may be wrong, which makes every loan look older or further past due.")
          .step(IMPORTS, "If the date is wrong, withdraw the import[ in Tape] and send it again.")
          .step(TAPE, "Otherwise bring the months between.")),
  TAPE_REPEATS(
      always("The tape repeats the one before")
          .each("In {month}: {loans} {finding}.")
          .means(
              "Payments change nearly every balance each month, so this may be an earlier export"
                  + " under a new date.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  FIELDS_CHANGED(
      always("Fields that should stand still have changed")
          .each("In {month}: {loans} {finding}.")
          .means("A column may have moved, changed its meaning or been sorted by itself.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  FIELDS_SHIFTED(
      always("A field has shifted or gone blank across the book")
          .each("In {month}: {loans} {finding}.")
          .means("It may now be in another unit, hold a filler or be missing from the export.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  BALANCES_UNEXPLAINED(
      always("Balances did not move as payments would move them")
          .each("In {month}: {loans} {finding}.")
          .means("The balance or the status may come from another column or another day.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  UNUSUAL_ROLLS(
      always("Loans changed status at an unlikely pace")
          .each("In {month}: {loans} {finding}.")
          .means(
              "The status, the due dates or the tape's date may be wrong. Past-due loans carry much"
                  + " of an allowance.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  UNUSUAL_TURNOVER(
      always("Loans came or went at an unlikely pace")
          .each("In {month}: {loans} {finding}.")
          .means(
              "The export may leave out some loans, take in another book's, or have new loan"
                  + " numbers.")
          .step("Look up the example loans in the core system.")
          .step(TAPE, "If the tape is wrong, send the right one in its place[ in Tape].")
          .step(APPROVAL, "If it is right, waive the control with the reason[ in Approve].")),
  LOANS_LEFT_OUT(
      fault("Some loans are left out")
          .each("Left out, {loans}: {reason}")
          .means("They are on the book, and in none of these figures.")
          .step(TAPE, "[In Tape, ]send what they lack.")
          .step(ASSUMPTIONS, "In a reserve, cover any that stay out with a Q factor.")),
  PRODUCT_UNKNOWN(
      always("Some products are not recognized")
          .means(
              "Their loans are taken to be home mortgages. A loan with no house behind it would"
                  + " lose far more.")
          .step(
              MAPPING,
              "[In Tape, choose each product's class|Give each product's class in classCodes], and"
                  + " send the tape again.")),
  OWNERSHIP_IN_DOUBT(
      fault("Some loans may not be wholly yours")
          .means(
              "The tape hints that they were sold, in whole or in part, or are held for sale. It"
                  + " does not say enough, so they count in full.")
          .step(MAPPING, "[In Tape, ]choose the column that has the share owned, or the holding[,]")
          .step(TAPE, "or add one. To dismiss a column, keep it as your own attribute.")),
  NO_LOSS_RATE(
      always("Loans that are not on homes have no allowance")
          .means("{class} need an allowance too, and the mortgage model cannot give one.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, add|Add] the pool that the details give, with your own yearly loss"
                  + " rate or else the peers'.")
          .step(ASSUMPTIONS, "Or, if they are measured elsewhere, exclude them with that reason.")),
  GUARANTEE_NOT_COUNTED(
      assumption("Government-backed loans are measured without their guarantee")
          .means(
              "The tape marks them {agency}, and does not say how much of a loss the agency bears."
                  + " Their loss on default is likely to be overstated.")
          .step(TAPE, "[In Tape, ]send each loan's guaranteed share or amount[,]")
          .step(ASSUMPTIONS, "or give them a pool with its own LGD[ in Assumptions].")),
  LOANS_MISSING(
      fault("Loans left the tape with no explanation")
          .means(
              "They are on one tape and not the next, and it could not be told whether they paid"
                  + " off, were sold or were left off by mistake.")
          .step(TAPE, "[In Tape, ]bring the rest of the file if it is partial.")
          .step(EXITS, "If the loans were sold or paid off, send the tape again and say so.")),
  TABLES_DO_NOT_TIE(
      always("The tables do not tie to the tape")
          .each("They include {balance} that the tape does not report.")
          .means("That is for loans with no balance or no row in the month.")
          .step(
              EXITS,
              "If those loans were paid off or sold, send the tape again[ in Tape] and say so.")
          .step("Run again before you file.")),
  BALANCES_DERIVED(
      fault("Some balances are estimates")
          .means(
              "The tape gives no balance for these loans, so it was worked out from their payment"
                  + " schedules.")
          .step(MAPPING, "[In Tape, ]choose the column that holds the current balance[,]")
          .step(TAPE, "or send the tape again with the balances filled in.")),
  BALANCES_UNKNOWN(
      fault("Some loans have no balance or payment schedule")
          .means(
              "A loan with no balance is counted but adds no dollars. One with no rate or term is"
                  + " not paid down.")
          .step(TAPE, "[In Tape, ]send each loan's balance, rate and maturity.")),
  UNMEASURED_IN_TABLES(
      fault("The tables hold loans with no allowance")
          .means(
              "The run could not measure them, so they are in amortized cost and not in the"
                  + " allowance.")
          .step(TAPE, "[In Tape, ]send what they lack, and run again.")
          .step(ASSUMPTIONS, "If they are not on homes, give them a pool[ in Assumptions].")),
  TROUBLED_AT_AVERAGE_RATE(
      fault("Nonperforming loans take their pool's average loss rate")
          .means("That rate is mostly of performing loans, and is too low for these.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]put them in a collateral-dependent or modeled pool, or give each"
                  + " its own allowance.")),
  PAST_DUE_NOT_SEEN(
      fault("The model does not see that some loans are past due")
          .means(
              "It treats these past-due or nonaccrual loans as current, so their risk of default is"
                  + " understated.")
          .step(
              MODEL,
              "[In Model, ]choose [one|a model] with a status for each stage of delinquency, such"
                  + " as the reference model.")),
  DEFAULTS_UNDERSTATED(
      fault("The model's design understates defaults")
          .ofTheWhole()
          .means("As it was set up, it cannot follow a loan all the way from past due to default.")
          .step(TRAINING, "[In Model, ]train again with the standard settings[,]")
          .step(MODEL, "or choose the reference model.")),
  NO_PAYOFFS_EXPECTED(
      assumption("The model expects no loan to pay off early")
          .ofTheWhole()
          .means("Every loan runs to maturity, which overstates its life and its losses.")
          .step(MODEL, "[In Model, ]choose the reference model[,]")
          .step(
              TRAINING,
              "[give|Or give] a prepayment speed, or train on history that has payoffs.")),
  LOSSES_WITHOUT_BALANCES(
      always("Some of your charge-offs are not in the LGD")
          .means(
              "The tapes give a loss and no balance for {defaults}, so no loss rate can be worked"
                  + " out.")
          .step(
              MAPPING,
              "[In Tape, ]choose the column that holds the current balance, and send the tapes"
                  + " again.")),
  LOSS_RATE_ZERO(
      fault("A pool's loss rate is zero")
          .ofTheWhole()
          .each("It has had no net charge-offs since {month}.")
          .means("A lack of past losses seldom supports an allowance of zero.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]give the pool an annual loss rate from a longer history or from"
                  + " peers.")),
  LOSS_RATE_HIGH(
      fault("A pool's loss rate is very high")
          .ofTheWhole()
          .each("It is {percent}% a year.")
          .means("It may have been entered in the wrong unit.")
          .step(ASSUMPTIONS, "[In Assumptions, ]check the pool's annual loss rate.")),
  FILTER_MATCHES_NOTHING(
      always("A pool, segment or filter names loans that are not there")
          .means(
              "A misspelled value sends its loans to another pool or assumption, or leaves them out"
                  + " of training.")
          .step(
              ASSUMPTIONS,
              "Check the [spelling|filter's spelling] against the tape[, in Assumptions for a"
                  + " reserve or in Model for training].")
          .step(ASSUMPTIONS, "Take the value out if it no longer applies.")),
  LOSS_RATE_BLENDS_CLASSES(
      always("Home loans share a loss rate with other loans")
          .means(
              "The other loans' charge-offs set the home loans' allowance, and the other way"
                  + " about.")
          .step(ASSUMPTIONS, "[In Assumptions, ]give each class a pool of its own.")),
  UNFUNDED_NOT_RESERVED(
      fault("Unfunded commitments have no liability")
          .each("Undrawn credit of {exposure} is not reserved for.")
          .means(
              "CECL needs a liability for undrawn credit that the lender cannot cancel, and IFRS 9"
                  + " for cancelable lines too.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]give the pool a funding rate: the share of undrawn credit that you"
                  + " expect to be drawn.")),
  NO_AMORTIZED_COST(
      fault("Some loans have a balance and no amortized cost")
          .means("They are carried at zero, so they have no allowance.")
          .step(
              TAPE,
              "Unless they are fully charged off, correct the amortized cost column[ in Tape].")),
  CHARGE_OFF_DUE(
      fault("Some home loans are due a charge-off")
          .each("They are carried at {exposure} more than their collateral would bring.")
          .means(
              "By 180 days past due, a bank revalues the home and charges off the shortfall. An"
                  + " allowance does not take the place of that. A credit union follows its own"
                  + " charge-off policy.")
          .step("Check the valuations, and post the charge-offs.")
          .step(TAPE, "[In Tape, ]send the tape that shows them, and run again.")),
  APPRAISAL_NEEDED(
      fault("Collateral-dependent loans lack a recent appraisal")
          .means(
              "Their value is more than a year old, has no date, or was worked out from the LTV.")
          .step(TAPE, "[In Tape, ]send a current collateral value and its date for each.")),
  UNPAID_AT_MATURITY(
      fault("Loans that are past maturity are measured as past due")
          .means(
              "They still owe, and the tape does not show them as late as the months since maturity"
                  + " make them.")
          .step(TAPE, "If they were renewed or extended, send the new maturity dates[ in Tape].")),
  COST_IN_DOUBT(
      assumption("Some amortized costs are far from the balance")
          .means("The column may hold something else, such as the collateral's book value.")
          .step(
              MAPPING,
              "If it does, list it under the mapping's attributes and send the tape again.")),
  PAYMENT_IN_DOUBT(
      assumption("Some payments do not fit their loans' terms")
          .means(
              "A payment sets how fast a loan pays down. These may include escrow, or not be"
                  + " monthly.")
          .step(
              TAPE,
              "[In Tape, ]send the payment of principal and interest alone or the escrow in it, its"
                  + " frequency, and the original balance and term.")),
  LIEN_ASSUMED(
      assumption("Home equity lines are taken to be junior liens")
          .means("The tape does not give their lien position. A first lien would lose less.")
          .step(TAPE, "[In Tape, ]send the lien position.")),
  PAST_MATURITY(
      assumption("Some loans are past their maturity date")
          .means(
              "The whole balance is taken to fall due next month, so those that are measured as"
                  + " current carry almost no lifetime loss.")
          .step(TAPE, "If they were renewed or extended, send the new maturity dates[ in Tape].")),
  JUNIOR_LIEN_LGD(
      assumption("Junior liens take the LGD that was entered")
          .means(
              "A junior lien usually loses more than a first lien, since the senior lien is paid"
                  + " first.")
          .step(
              ASSUMPTIONS, "[In Assumptions, ]give junior liens their own LGD or their own pool.")),
  JUNIOR_LIEN_UNSECURED(
      assumption("Some junior liens are treated as unsecured")
          .means(
              "The senior lien's balance is unknown, so a default is taken to lose the whole loan.")
          .step(TAPE, "[In Tape, ]send the senior lien's balance or the combined LTV.")),
  LTV_ASSUMED(
      assumption("Some loans have no LTV")
          .means(
              "A typical loan-to-value ratio stands in. LTV drives both the chance of default and"
                  + " the LGD.")
          .step(
              TAPE,
              "[In Tape, ]send the original LTV or the collateral value, and for a junior lien the"
                  + " senior balance.")),
  RISK_DATA_MISSING(
      note("Typical values stand in for missing loan data")
          .means(
              "These loans have no usable value for {covariate}, so each is treated as typical in"
                  + " that respect.")
          .step(TAPE, "If your core system has these, add the columns[ in Tape].")
          .step(ASSUMPTIONS, "If the loans are riskier than typical, add a Q factor.")),
  PAYMENT_HISTORY_ASSUMED(
      note("A typical payment history stands in for months with no record")
          .means(
              "A loan that was late in the last year is far likelier to be late again. Without that"
                  + " year, safe and shaky loans look more alike than they are.")
          .step(
              TAPE,
              "Send the last twelve month-ends, or each loan's count of late months[ in Tape].")),
  SERIES_ENDS(
      stale("An economic series ends before this date")
          .each("The series for {series} ends in {month}.")
          .means("Its last value was carried forward. Publishers run a few months behind.")
          .step(
              SERIES,
              "[In Economy, refresh|Load] the series[, and| again, and] run again if there are"
                  + " newer figures.")),
  MODEL_FORECAST_ENDED(
      note("The model's own forecast has run out")
          .each("It ends in {month}.")
          .means("After that it returns to the average of its history.")
          .step(TRAINING, "[In Model, ]train [it|the model] again on newer months.")),
  PROTECTED_ATTRIBUTE(
      always("The model uses a protected attribute")
          .ofTheWhole()
          .means("It reads {column}, which is marked as protected under fair lending rules.")
          .step("Have it reviewed for fair lending[,]")
          .step(TRAINING, "or train again without it[ in Model].")),
  CONTRARY_EFFECT(
      always("A risk factor works the wrong way round")
          .ofTheWhole()
          .means(
              "The effect of {covariate} is against the usual direction. History without both good"
                  + " and bad years can teach that.")
          .step(TRAINING, "[In Model, ]train on a whole cycle, [leave|or leave] the factor out[,]")
          .step(MODEL, "or choose the reference model.")),
  PERFECT_PREDICTOR(
      always("A risk factor predicts an outcome perfectly")
          .ofTheWhole()
          .means(
              "For some loans the training data leave no doubt at all. The factor may have been"
                  + " recorded after the event, or the events may be too few.")
          .step("Check when the factor is recorded.")
          .step(TRAINING, "[In Model, ]leave it out or blend with the reference model.")),
  DRAFT_OUT_OF_DATE(
      always("The run's inputs have changed since it was measured")
          .ofTheWhole()
          .each("Since then, {changes}.")
          .means("Measured again, its figures or its controls may differ.")
          .step("Measure again[ in Assumptions], and approve the new run.")
          .step(APPROVAL, "Or, if the change does not matter, waive this control and say why.")),
  OPENING_OUT_OF_DATE(
      always("The opening allowance rests on tapes that were later restated")
          .ofTheWhole()
          .each("The tapes up to {month} have changed since its allowance was measured.")
          .means("Whatever was put right then shows in this period's provision.")
          .step("Measure that month again, and approve the new run.")
          .step(APPROVAL, "Or, if the booked figure is to stand, waive this control and say why.")),
  MODEL_FAILED_VALIDATION(
      always("The model failed its latest validation")
          .ofTheWhole()
          .means("Its predictions were far from what loans did, and so the allowance may be too.")
          .step(MODEL, "Read the validation, and choose or train a better model[ in Model].")
          .step(APPROVAL, "Or, if the run allows for the fault, waive this control and say why.")),
  OPENING_OF_OTHER_BOOK(
      always("The roll-forward opens with another book's allowance")
          .ofTheWhole()
          .each("It opens with the run {run}, of {opening}, and closes with {closing}.")
          .means("Unless they are the same loans under two names, its provision means nothing.")
          .step("Open with a run of the same dataset.")),
  CHARGE_OFFS_NOT_APPROVED(
      always("These charge-offs are not the approved ones")
          .ofTheWhole()
          .means(
              "They were given after the run was approved. Its memo and disclosures do not use"
                  + " them.")
          .step(
              APPROVAL, "To change the provision, measure again with them, and approve that run.")),
  LEDGER_PERIOD_DIFFERS(
      always("The ledger's charge-offs are for another period")
          .ofTheWhole()
          .each("They are for the months after {given}, and the roll-forward opens at {month}.")
          .means("It uses the tapes' charge-offs and recoveries in their place.")
          .step("Measure again, with the ledger's amounts since the opening run.")),
  LEDGER_CHARGE_OFFS(
      note("The ledger's charge-offs differ from the tapes'")
          .ofTheWhole()
          .each("Net of recoveries, the ledger has {ledger} since {month}, and the tapes {tapes}.")
          .means(
              "The roll-forward and the forms' totals use the ledger's. The lines by class and"
                  + " vintage, and any fitted loss rate, use the tapes'.")
          .step(TAPE, "[In Tape, ]send each loan's charge-offs and recoveries, if you can.")),
  OPENING_NOT_BOOKED(
      always("The opening allowance is not the booked one")
          .ofTheWhole()
          .means(
              "The roll-forward starts from a run that is not approved, so its provision may differ"
                  + " from the ledger's.")
          .step("Open with the booked run[,]")
          .step(APPROVAL, "or approve the earlier run[ in Approve].")),
  CHARGE_OFFS_INCOMPLETE(
      always("Some charge-offs are missing from the roll-forward")
          .each("This concerns {disposals}.")
          .means(
              "The tapes do not show what these loans lost in the period, so charge-offs and the"
                  + " provision are both too low by as much. A life-to-date figure on a loan's"
                  + " first tape belongs to no month.")
          .step(
              TAPE,
              "[In Tape, ]send the earlier months' tapes, or a column of each month's charge-offs"
                  + " and recoveries.")),
  IFRS_RUN_IN_GAAP_TABLES(
      always("These US GAAP tables hold an IFRS 9 allowance")
          .ofTheWhole()
          .means("The tables and regulatory forms need a CECL allowance.")
          .step(ASSUMPTIONS, "[In Assumptions, ]choose CECL and run again before you file.")),
  MULTIFAMILY_IN_FORMS(
      fault("Multifamily loans are on the one-to-four family lines")
          .means("The regulatory forms count every loan as on a home for one to four families.")
          .step("Move these loans to the multifamily lines before you file.")),
  FORECLOSED_WITHOUT_CHARGE_OFF(
      fault("Loans were foreclosed with no charge-off")
          .means(
              "At foreclosure, any cost above the property's value less selling costs is charged"
                  + " off. If that is missing, charge-offs and the provision are both too low.")
          .step("Check each property's value against the loan's cost.")
          .step(TAPE, "[In Tape, ]send any charge-off in the month of the foreclosure.")),
  PURCHASES_DIFFER(
      always("This year's purchased loans differ from the opening run's")
          .ofTheWhole()
          .means(
              "The allowance that came with purchased loans is taken out of the year's provision,"
                  + " so the forms may be wrong by the difference.")
          .step(
              ASSUMPTIONS, "[In Assumptions, ]list all of this year's purchases, and run again.")),
  OTHER_CLASSES_IN_FORMS(
      note("Loans that are not on homes need their own lines on the forms")
          .means(
              "The forms' totals include them, and the residential lines do not. One class may"
                  + " belong on several lines.")
          .step("Enter them before you file, from the table of other classes.")),
  NO_DISCLOSURES(
      always("The disclosure tables could not be made")
          .ofTheWhole()
          .each("{reason}")
          .means("The memo and workbook lack the roll-forward and the tables for the statements.")
          .step("Correct the cause, and download them again.")),
  ALLOWANCE_FELL_SHORT(
      always("A past allowance was not enough")
          .each("The loans of {month} have lost {lost}, against an allowance of {booked}.")
          .means("Today's method may understate losses too.")
          .step("[In Review, ]compare the method with that run's.")
          .step(ASSUMPTIONS, "Change it, or add a Q factor[ in Assumptions].")),
  ROWS_REJECTED(
      fault("Some rows could not be read")
          .each("Left out as bad: {rows}.")
          .means("Their loans or months are missing from the dataset.")
          .step(
              TAPE,
              "[In Tape, download the rejected rows, correct them|Correct the rejected rows] and"
                  + " send them again.")),
  STATUS_UNKNOWN(
      always("Most rows have no delinquency status")
          .means("Without it, loans can neither train a model nor be reserved for.")
          .step(
              MAPPING,
              "[In Tape, ]choose the column that holds days past due, the status or the next due"
                  + " date.")),
  VALUES_LOST(
      always("This import erased values that were there before")
          .each("Now blank: {fields}.")
          .means("A new row replaces the whole of the earlier row for that loan and month.")
          .step(
              IMPORTS,
              "If you need those values, withdraw this import[ in Tape] and send the correction"
                  + " with every column.")),
  MAPPING_CHANGED(
      always("This tape was read differently from the last")
          .means(
              "A column is gone, is in another unit, or has lost its saved setting. The months may"
                  + " not be comparable.")
          .step(MAPPING, "[In Tape, ]compare the columns with the last tape's.")
          .step(IMPORTS, "If one is wrong, withdraw that import and send it again.")),
  EARLIER_ROWS_STAND(
      fault("Loans of an earlier tape stay on the book")
          .each("The files restate most of {month}, but not {loans}, such as {example}.")
          .means("Their earlier rows still count.")
          .step(
              IMPORTS,
              "If the files are the whole book, send them again [in Tape, as a replacement|with"
                  + " replace=true].")),
  MONTHS_REPLACED(
      note("Earlier tapes were replaced")
          .means("Runs that were made on them keep their figures, and can be rerun.")
          .step(
              "Measure those months again. If one is booked, approve the new run with a reason.")),
  ROW_MAY_BE_TOTAL(
      always("A row that may be a total was read as a loan")
          .means("If it is a total, the loans that it sums are counted twice.")
          .step(
              IMPORTS,
              "If so, withdraw the import[ in Tape], and send the tape without that row.")),
  PERSONAL_DATA_STORED(
      always("Borrowers' personal data is stored")
          .means("The allowance does not need it, and anyone who may read the dataset can see it.")
          .step(
              MAPPING,
              "[In Tape, under More about these files, leave personal data out|Set the mapping's"
                  + " personalData to drop], or choose to keep it.")
          .step(
              "Have an admin erase the columns that are already stored[, in Data under Columns].")),
  IDS_IN_DOUBT(
      always("Some loan numbers may have lost their leading zeros")
          .means("A loan whose number changes is counted as one that left and another that is new.")
          .step(IMPORTS, "If so, withdraw the import[ in Tape], and export the numbers as text.")),
  DATES_IN_DOUBT(
      always("Dates written as numbers may be misread")
          .means(
              "The tape does not settle how they are counted, so loans' ages and lives may be"
                  + " wrong.")
          .step(MAPPING, "[In Tape, ]set the order of dates, and send the tape again.")),
  EXIT_COLUMN_UNUSED(
      always("A column that may mark payoffs or charge-offs is not used")
          .means("{column} looks like a column of exits, and is kept only as an attribute.")
          .step(
              MAPPING,
              "If it marks exits, choose that meaning for it[ in Tape] and send the tape again.")),
  CHARGE_OFFS_UNUSED(
      always("A column of charge-offs is not read")
          .means("{column} is kept only as an attribute, so its amounts are in no loss.")
          .step(MAPPING, "Map it as the month's, the year's or life-to-date charge-offs.")),
  SCENARIO_LACKS_SERIES(
      always("A scenario's column is not used")
          .means("It holds a change, a fraction or a region's figures, so that series stays level.")
          .step(
              SCENARIOS,
              "Give the nation's level, with rates in percent, and send the file again[ in"
                  + " Economy].")),
  RECOVERIES_REPEAT(
      always("Recoveries may be counted more than once")
          .each("The same recovery repeats from month to month for {loans}, such as {example}.")
          .means("If the column is life to date, net charge-offs are understated.")
          .step(TAPE, "[In Tape, ]send each month's own recovery[,]")
          .step(MAPPING, "or map the column as life-to-date recoveries.")),
  FILE_MAY_BE_CUT(
      note("A file may have been cut short")
          .means("It ends as a truncated export would.")
          .step("Check its row count and total balance against the core system.")),
  TAPE_MAY_BE_QUARTERLY(
      note("The tapes look quarterly")
          .means(
              "They are enough for a reserve. Training learns only a model's levels from them, and"
                  + " a column of one month's charge-offs would miss two months in three.")
          .step(TAPE, "If you have the months between, bring them.")),
  VALUES_OUT_OF_RANGE(
      assumption("Some values are impossible or in the wrong unit")
          .means(
              "They were stored as unknown, or as written where they could be right. The details"
                  + " name the columns.")
          .step(TAPE, "Correct them in the export")
          .step(MAPPING, "or choose the column's unit[ in Tape], and send the tape again.")),
  PAST_DUE_UNDERSTATED(
      assumption("Some loans may be further past due than shown")
          .means(
              "The tape is dated before month-end, or a status covers several months and the least"
                  + " was taken.")
          .step(TAPE, "[In Tape, ]send days past due as of month-end.")),
  HISTORY_LACKS_EXITS(
      assumption("Some past loans have no known outcome")
          .means(
              "They left the tapes with no payoff or charge-off, so the history may lack those"
                  + " events.")
          .step(TAPE, "[In Tape, ]read the imports' warnings, and bring the missing rows")
          .step(EXITS, "or say how the loans left.")),
  RECORDS_NOT_SCORED(
      assumption("Some loan history could not be scored")
          .means(
              "The model lacks a status or a value that those months need, so the validation leaves"
                  + " them out.")
          .step(MODEL, "Validate a model with the dataset's statuses[,]")
          .step(TAPE, "or send the missing values[ in Tape].")),
  CONTRACT_TERMS_ASSUMED(
      note("Some contract terms were assumed")
          .means(
              "The tape lacks terms such as rate resets, caps or the end of a draw period, or its"
                  + " payment does not fit them. They shape how fast the loans pay down.")
          .step("The details name each term.")
          .step(TAPE, "Add those columns[ in Tape] if your core system has them.")),
  REFERENCE_MODEL(
      assumption("The model is the reference, not your own history")
          .ofTheWhole()
          .means(
              "It is built from published figures on Fannie Mae's fixed-rate loans, and has learned"
                  + " nothing from yours. Your own losses may be several times higher, or lower.")
          .step(TRAINING, "With earlier tapes, blend it with your history[ in Model].")
          .step(
              "Otherwise set the allowance beside your past charge-offs, record why the model suits"
                  + " your loans, and use Q factors for the differences.")),
  REFERENCE_SEVERITY(
      note("The LGD is the reference, not your own losses")
          .ofTheWhole()
          .means("Loss given default comes from published losses on the agencies' loans.")
          .step("Compare it with your own charge-offs.")
          .step(ASSUMPTIONS, "[In Assumptions ]you can enter an LGD, or fit one to your losses.")),
  BLENDED_SEVERITY(
      note("The LGD blends your losses with the reference")
          .ofTheWhole()
          .each(
              "Your {defaults} lost {own}% of their balance, where the reference expects"
                  + " {expected}%. They decide {level}% of the LGD's level.")
          .means(
              "The rest comes from published losses on the agencies' loans. Your share grows with"
                  + " the evidence.")
          .step(
              "Check that the tapes hold every loss and recovery, and the defaults that lost"
                  + " nothing.")),
  SEVERITY_IGNORES_LOSSES(
      always("The LGD gives your own losses too little weight")
          .ofTheWhole()
          .means("A lender's own losses can be several times the reference's.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions ]take the LGD from this book's losses: give no LGD of your own.")
          .step("Use the latest reference model, or one trained from it.")),
  OTHER_HISTORY_LEFT_OUT(
      note("Other kinds of loan are left out of the history")
          .means("A model, an LGD or a loss rate is taken only from loans like those it measures.")
          .step(
              ASSUMPTIONS,
              "To use those loans' own losses, give them a pool of their own[ in Assumptions].")
          .step(TRAINING, "To train on them, name their class in the filter.")),
  NOT_OF_FIRST_LIENS(
      note("The model describes loans other than first mortgages")
          .ofTheWhole()
          .means("Its figures hold only for loans of the classes that it learnt from.")
          .step(MODEL, "For any first liens, choose another model[ in Model].")),
  VOLATILITY_LOW(
      always("The simulated economies are too mild")
          .ofTheWhole()
          .means("They vary only as much as the loaded house prices did, which is very little.")
          .step(SERIES, "[In Economy, ]load FHFA's house price index for the states.")),
  VOLATILITY_STATED(
      note("The simulation does not use your series' own history")
          .ofTheWhole()
          .means(
              "Too little of {series} is loaded to show how much it varies, so stated figures stand"
                  + " in.")
          .step(SERIES, "[In Economy, ]load 20 years or more, for the nation or for ten states.")),
  INTERVAL_PARTIAL(
      note("The interval leaves out part of the error")
          .means("What was given, and not estimated, is taken to be exactly right.")
          .step("Read the interval as the least that the allowance may be out by.")),
  THIN_SEVERITY(
      note("The LGD rests on limited history")
          .ofTheWhole()
          .each("It is fitted to only {defaults}.")
          .means(
              "Few defaults have a known loss, some are still open, or they cannot show what drives"
                  + " the loss.")
          .step("Compare it with peers'.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions ]you can blend it with the reference, or enter an LGD.")),
  LOSS_RATE_THIN(
      note("A pool's loss rate rests on limited history")
          .ofTheWhole()
          .each("It covers {months}.")
          .means("The history may hold no downturn, or lacks some losses.")
          .step(ASSUMPTIONS, "Compare it with peers', and use a Q factor for the difference.")),
  LOSS_RATE_WITHOUT_FORECAST(
      note("A pool's loss rate follows no scenario")
          .ofTheWhole()
          .means("A historical loss rate is the same in every economy.")
          .step(ASSUMPTIONS, "[In Assumptions, ]allow for the forecast with a Q factor.")),
  TRAINED_WITHOUT_ECONOMY(
      note("The model was trained without economic data")
          .ofTheWhole()
          .means(
              "It leaves out {covariates}, because their series were not loaded. No scenario can"
                  + " move it through them.")
          .step(SERIES, "Load the series[ in Economy, and]")
          .step(TRAINING, "train again[ in Model].")),
  THIN_HISTORY(
      note("Parts of the model rest on little history")
          .ofTheWhole()
          .means(
              "Some statuses or moves were seen seldom or never, so there the model uses an average"
                  + " or borrows from a neighboring status.")
          .step("This is usual for a small book.")
          .step(TRAINING, "[In Model, ]a blend with the reference model is steadier.")),
  OUTSIDE_TRAINING_RANGE(
      note("Some loans go beyond what the model has seen")
          .means(
              "The values of {covariate} lie outside the range in the training data, now or later"
                  + " in the loans' lives. There the model extends a trend that it has not seen"
                  + " hold.")
          .step("Check[ in Review] that the scenarios' results are reasonable.")
          .step(
              TRAINING,
              "[In Model, ]a blend with the reference model is steadier outside your own"
                  + " history.")),
  UNLIKE_REFERENCE_LOANS(
      note("Some loans are unlike those behind the model")
          .means(
              "Adjustable-rate, interest-only, balloon and junior-lien loans take the risk of a"
                  + " fixed-rate first lien with the same traits, which may be too low.")
          .step(ASSUMPTIONS, "[In Assumptions, ]give them a Q factor or a pool of their own.")),
  ECONOMY_HAS_GAPS(
      note("The economic history has gaps")
          .ofTheWhole()
          .means(
              "No series covers some loans, months or regions, so a long-run figure or an average"
                  + " stands in.")
          .step(SERIES, "[In Economy, ]load series that reach back to the oldest loans.")),
  NATIONAL_SERIES_USED(
      note("National figures stand in for local ones")
          .means(
              "The local series for {series} is missing or ends early, so the nation's level or"
                  + " growth is used.")
          .step(SERIES, "[In Economy, ]load the series for your states or metro areas.")
          .step(ASSUMPTIONS, "If your market differs from the nation, add a Q factor.")),
  OTHER_ECONOMY(
      note("A model was trained on other economic data")
          .ofTheWhole()
          .each("It was trained on {trained}, and reads {read}.")
          .means("The two may differ in level or coverage.")
          .step(TRAINING, "[In Model, ]train [it|the model] again on this run's economy.")),
  SCENARIO_PARTLY_READ(
      note("The scenario and the model do not cover the same series")
          .ofTheWhole()
          .means(
              "Either the model does not read {series}, or the scenario does not move it, so that"
                  + " part changes nothing.")
          .step(
              SCENARIOS,
              "[In Economy, ]give the scenario a path for each series that the model reads.")
          .step(ASSUMPTIONS, "Use a Q factor for the others.")),
  SCENARIO_LACKS_FIRST_QUARTER(
      note("A scenario leaves out its first quarter's move")
          .ofTheWhole()
          .means("The starting level of {series} is not loaded.")
          .step(
              SERIES, "[In Economy, ]load the Federal Reserve's historic table of the same year.")),
  HINDSIGHT(
      note("The figures use hindsight")
          .ofTheWhole()
          .means(
              "The model or the LGD was fitted on months after this date, so it knows some of what"
                  + " followed.")
          .step(TRAINING, "For a fair backtest, train on history up to this date[ in Model].")),
  NO_RECOVERY_LAG(
      note("Recoveries are taken to come at once")
          .ofTheWhole()
          .means(
              "No time passes between default and the sale of the collateral, which understates a"
                  + " discounted loss.")
          .step(ASSUMPTIONS, "[In Assumptions, ]enter the months from default to recovery.")),
  NO_COST_TO_SELL(
      note("No cost to sell is taken off the collateral")
          .ofTheWhole()
          .means("Where repayment depends on a sale, CECL takes selling costs off the fair value.")
          .step(ASSUMPTIONS, "[In Assumptions, ]enter the pool's cost to sell.")),
  Q_FACTOR_COUNTS_TWICE(
      note("A Q factor may count a risk twice")
          .ofTheWhole()
          .means(
              "The model already allows for some of what the scorecard rates. The details name each"
                  + " factor.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]rate only what the model misses, and say so in the reason.")),
  Q_FACTOR_RANGE(
      note("The Q factor scorecard has a weak range")
          .ofTheWhole()
          .means(
              "Its best and worst cases come from default multiples, or the modeled allowance is"
                  + " already at one end.")
          .step(
              ASSUMPTIONS,
              "[In Assumptions, ]set the range from your best and worst years, or your peers'.")),
  EMPTY_POOL(
      note("A pool has no loans")
          .means("No loan passes its filter, or the pools before it took them all.")
          .step(
              ASSUMPTIONS,
              "If it should have some, check its filter and the order of the pools[ in"
                  + " Assumptions].")),
  UNFUNDED_ASSUMED(
      note("The liability for unfunded commitments rests on an assumption")
          .means(
              "Lines that do not say whether they can be canceled are taken not to be, and a pool"
                  + " with nothing drawn takes the whole book's loss rate.")
          .step(TAPE, "[In Tape, ]send a column that says which lines can be canceled.")),
  MEASURED_AS_TROUBLED(
      note("Some loans are measured as worse than their status")
          .means(
              "They are on nonaccrual, in foreclosure or 90 or more days past due, and are reserved"
                  + " for as seriously delinquent or in default.")
          .step("Nothing is needed.")
          .step(ASSUMPTIONS, "[In Assumptions ]you can measure them by their collateral.")),
  PARTLY_CHARGED_OFF(
      note("Some loans are partly charged off")
          .means(
              "What was charged off is not reserved for again. With no amortized cost on the tape,"
                  + " the balance is taken to be net of it.")
          .step(TAPE, "If the balance is before charge-offs, send the amortized cost[ in Tape].")),
  ALLOWANCE_FLOORED(
      note("Some loans' allowance is held at its floor")
          .means(
              "Their expected cash is worth more than their amortized cost. An allowance goes below"
                  + " zero only by what was charged off.")
          .step("Nothing is needed, if their amortized cost is right.")),
  NEGATIVE_ALLOWANCE(
      assumption("Some loans have a negative allowance")
          .means(
              "Their expected cash is worth more than their amortized cost, and release 0.1.0 did"
                  + " not stop their allowance at zero.")
          .step("Run it again to see the corrected figure.")),
  OUT_OF_SCOPE(
      note("Part of the tape is outside the allowance")
          .means(
              "An allowance covers the lender's own share of loans held for investment. Left out:"
                  + " {reason}.")
          .step("Check these amounts against the ledger.")),
  FIRST_LIENS_ASSUMED(
      note("Loans were taken to be first mortgages")
          .means(
              "The tape gives no product, call code or lien for them. Any other kind of loan would"
                  + " lose far more.")
          .step("Nothing is needed, if all are first liens on homes.")
          .step(TAPE, "Otherwise send each loan's product or call code[ in Tape].")),
  GOVERNMENT_BACKED(
      note("A government agency bears part of some losses")
          .means(
              "The allowance on these {agency} loans is net of the share that the tape gives as"
                  + " guaranteed.")
          .step("Check that the guarantees are in force.")),
  INSURANCE_NOT_COUNTED(
      note("Mortgage insurance is not counted")
          .means("Insured loans take the same loss as uninsured ones, which may overstate it.")
          .step(ASSUMPTIONS, "[In Assumptions, ]give insured loans their own LGD.")),
  LTV_DERIVED(
      note("Some LTVs were worked out from other fields")
          .means("The combined LTV or the payment schedule stands in for a missing value.")
          .step(TAPE, "[In Tape, ]send the original LTV and the original balance.")),
  IN_FORBEARANCE(
      note("Loans in forbearance are taken to stay in it")
          .means("The model holds them there for the rest of their lives.")
          .step(ASSUMPTIONS, "If they will leave it soon, consider a Q factor[ in Assumptions].")),
  STAGE_BY_STATUS_ONLY(
      note("Some loans reach stage 2 only by being past due or flagged")
          .ofTheWhole()
          .means(
              "Their risk at origination is unknown, so a significant increase in it cannot be"
                  + " measured.")
          .step(TAPE, "[In Tape, ]send origination dates or a watch-list flag.")),
  REQUEST_VALUES_ASSUMED(
      note("Some details of the loans entered were assumed or ignored")
          .means("Loans given one by one have no history to take these from.")
          .step("Read the details, and give the values if they differ.")),
  ASSUMPTION_CHANGES_NOTHING(
      note("An assumption changes nothing")
          .means("It concerns a series, a month or a move that these figures do not depend on.")
          .step("Read the details, and correct the assumption or take it out.")),
  PROJECTION_LIMITS(
      note("The model simplifies this projection")
          .ofTheWhole()
          .means(
              "This kind of model, or the history at hand, cannot follow everything that was"
                  + " asked.")
          .step("Read the details.")
          .step("The reference model follows each loan's balance and economy month by month.")),
  RERUN_DIFFERS(
      note("This rerun differs from the stored run")
          .ofTheWhole()
          .each("The stored run keeps its allowance of {stored}.")
          .means(
              "This release corrects how some loans are measured. The details list the"
                  + " corrections.")
          .step(
              "[In Review, ]compare the two runs, and judge whether the difference needs a"
                  + " restatement.")),
  RUNS_NOT_ALIKE(
      note("The two runs were not measured alike")
          .ofTheWhole()
          .means(
              "They come from different releases or accounting standards, and that difference is"
                  + " counted in the change.")
          .step("Run the earlier one again as the later was, and compare with that.")),
  OPENING_RESTATED(
      always("The opening allowance has changed since approval")
          .ofTheWhole()
          .each("The allowance at {month} was booked after this run was approved.")
          .means("The provision may differ from one filed before.")
          .step("Check whether an earlier filing needs amending.")),
  NO_OPENING_RUN(
      note("The quarter or the year to date has no opening allowance")
          .ofTheWhole()
          .means(
              "The roll-forward or the year-to-date lines have no opening allowance and no"
                  + " provision. This is usual in the first year.")
          .step("Take them from your ledger[,]")
          .step(APPROVAL, "or run the earlier period and approve it[ in Approve].")),
  CHARGE_OFF_HISTORY_SHORT(
      note("Earlier charge-offs may be missing")
          .means("The tapes start after the period does, or some past losses have no amount.")
          .step("Check charge-offs against your ledger[, and]")
          .step(TAPE, "bring the earlier tapes[ in Tape].")),
  BACKTEST_APPROXIMATE(
      note("An earlier run's expected losses to date are approximate")
          .means(
              "Its pools have different recovery lags, and one pool's is applied to all. The"
                  + " allowance and the charge-offs are exact.")
          .step("Allow for this when you compare the charge-offs with what was expected.")),
  LOANS_TRANSFERRED(
      note("Some loans left the allowance or came into it")
          .means(
              "They are on both tapes, and were measured in only one of the runs, or at another"
                  + " share. Their allowance moves through the provision.")
          .step("Check the table of transfers against your ledger.")),
  CHARGE_OFFS_OUT_OF_SCOPE(
      note("Charge-offs on loans outside the allowance are left out")
          .means(
              "They are another owner's, or an expense, or belong to an allowance that is measured"
                  + " elsewhere.")
          .step("Add any that are your own to the forms, on their own lines.")),
  NONACCRUAL_ASSUMED(
      note("Nonaccrual status was assumed")
          .means(
              "The tape has no nonaccrual flag, so loans 90 or more days past due are shown as"
                  + " nonaccrual.")
          .step(TAPE, "If your policy differs, send the flag[ in Tape].")),
  EXITS_INFERRED(
      note("Some payoffs and charge-offs were inferred")
          .means(
              "Loans left the tape, or came to owe nothing, with no reason given. Those far past"
                  + " due or charged off count as defaults, and the rest as paid off or sold.")
          .step("Compare them with your payoff and charge-off reports.")
          .step(EXITS, "If they are wrong, say[ in Tape] how such loans leave.")),
  LATE_PAYOFFS_INFERRED(
      note("Late loans that left are not taken as defaults")
          .means("Your tapes go on showing charged-off loans, and these are not among them.")
          .step("Compare them with your payoff and foreclosure reports.")
          .step(TAPE, "If any defaulted, send[ in Tape] its last row, with the exit.")),
  EXITS_AS_MAPPED(
      note("Missing loans were treated as you said, despite a doubt")
          .each("The {loans} missing from {month} on left as {exit}.")
          .means("Without your setting they would have been questioned, or counted as defaults.")
          .step("Check that the tape was complete, and that none was charged off.")),
  CHARGE_OFFS_LIFE_TO_DATE(
      note("Charge-offs were read as life to date")
          .means("The same amount repeats from month to month, so it counts once.")
          .step("Nothing is needed, unless those were separate charge-offs of equal amounts.")),
  YEAR_START_INFERRED(
      note("The start of your fiscal year was inferred")
          .means("A month's amount is the rise in the year's total, or all of it in a new year.")
          .step("Compare the first month of your year with your charge-off report.")
          .step(TAPE, "If they differ, send[ in Tape] the month's or life-to-date amounts.")),
  RECOVERIES_UNUSED(
      note("Recoveries are not netted from losses")
          .means("{column} is kept only as an attribute, so losses are gross.")
          .step(TAPE, "[In Tape, ]send each month's own recovery.")),
  BALANCES_ADJUSTED(
      note("Some balances disagree with the rest of their row")
          .means(
              "Overpaid loans are taken to owe nothing. Loans that still owe after a payoff or"
                  + " charge-off date stay on the book.")
          .step("Check a few of them in the core system.")),
  AGENCY_LOSSES_IN_DOUBT(
      note("Some reported losses do not add up")
          .means(
              "A loss differs from the sum of its parts, or its signs are not those of the file's"
                  + " release.")
          .step("Send the file as the agency published it.")),
  NO_MONTHLY_RECORDS(
      note("There are no monthly balances yet")
          .means("These files describe the loans at origination only.")
          .step(TAPE, "[In Tape, ]bring a tape with balances and statuses.")),
  VALUES_IN_DOUBT(
      note("Some dates or amounts may be off")
          .means(
              "The way the file stores them leaves a doubt, or holds formulas that were never"
                  + " calculated.")
          .step("Read the details, and check a few rows against the core system.")
          .step("A CSV export avoids this.")),
  COLUMNS_GUESSED(
      note("Some columns need a second look")
          .means(
              "A column was matched by a loose name, was kept only as an attribute, or was not"
                  + " found.")
          .step(MAPPING, "[In Tape, ]confirm what each column in the details means.")),
  SHARE_ASSUMED(
      note("Your share of participations was worked out")
          .means("Only your part of a loan is measured. The details say how it was found.")
          .step("Check one participation against the general ledger.")
          .step(
              MAPPING,
              "If a balance is already net of the part sold, keep the share's column as your own"
                  + " attribute[ in Tape]. If it is not, choose that column as the share.")),
  TAPE_DATED(
      note("The tape's date came from its name or title")
          .means("No column gives the month, so the rows are dated {month}.")
          .step(IMPORTS, "If that is wrong, withdraw the import[ in Tape] and give the month.")),
  READING_ASSUMED(
      note("A date format, unit or encoding was inferred")
          .means("The file does not state it, so the likeliest reading was taken.")
          .step("Check a few rows[ in Tape].")),
  PERSONAL_DATA_DROPPED(
      note("Personal data was left out")
          .means("The columns that the details name are stored nowhere.")
          .step(
              MAPPING,
              "If you need one, [choose Keep as my own column for it in Tape|list it in the"
                  + " mapping's attributes].")),
  PERSONAL_DATA_CHOSEN(
      note("Personal data is kept, as you chose")
          .means("Anyone who may read the dataset can see the columns that the details name.")
          .step("Nothing is needed, while you have a use for them.")),
  PARTS_NOT_READ(
      note("Parts of the files were skipped")
          .means("Totals, notes, extra columns, other sheets or documents were not read as loans.")
          .step("Nothing is needed, unless the details name something that holds loans.")),
  SERIES_NOT_JOINED(
      note("Some series are not used for any loan")
          .means("Their names or regions are not ones that loans are matched to.")
          .step(
              SERIES,
              "If they should be, rename them as the details say, and [drop|load] the file[ in"
                  + " Economy] again.")),
  SERIES_NOT_READ(
      note("Parts of the economic files were skipped")
          .means("Other areas, other forms of a series, or columns with no figures were left out.")
          .step("Nothing is needed, unless the details name a series that you want.")),
  SERIES_READING_ASSUMED(
      note("The meaning of some economic data was inferred")
          .means("A series, region or date was recognized from a title or a code, or has a quirk.")
          .step("[In Economy, ]check the series against its source.")),
  SERIES_WITHDRAWN(
      note("The withdrawal leaves a gap or a scenario behind")
          .means("Some regions now have no series, or scenarios from that import remain.")
          .step(
              SERIES,
              "[In Economy, ]load the series again, and delete any scenario that is wrong.")),
  SCENARIO_REPLACED(
      note("A scenario's name now means a new table")
          .means("New runs that name {scenario} use the new one. Stored runs keep the old.")
          .step("Nothing is needed, if you meant to update it.")),
  FACTORS_LEFT_OUT(
      note("Some risk factors are left out of the model")
          .ofTheWhole()
          .means("Most loans lack them, or they do not vary. The details name them.")
          .step(TAPE, "If your core system has them, add the columns[ in Tape] and train again.")),
  TRAINING_DATA_GAPS(
      note("The training data have gaps")
          .means(
              "Some values, months or economic figures were missing, and were filled in or left"
                  + " out.")
          .step("Read the details.")
          .step(
              "Fill the gaps in [Tape or Economy|the tapes or the series] if they are large, and"
                  + " train again.")),
  FIT_DETAILS(
      note("Statistical notes on the fit")
          .means("They concern how the model was estimated, and how precise its estimates are.")
          .step("Pass the details to whoever validates the model.")),
  NOT_HELD_OUT(
      note("The test is not independent of training")
          .ofTheWhole()
          .means("A model has already seen some of these loans, which flatters it.")
          .step("Validate with held-out loans or later months.")),
  SAMPLE_NOT_CHECKED(
      note("The test may not be independent of training")
          .ofTheWhole()
          .means(
              "The training loans are not here, so it could not be checked whether these are among"
                  + " them.")
          .step("Confirm with whoever trained the model.")),
  VALIDATION_DETAILS(
      note("Notes on how the model was tested")
          .means("They concern the sample, the benchmark and the backtest's reach.")
          .step("Read the details beside the section that they concern.")),
  OTHER(
      always("A warning to read")
          .each("{text}")
          .means("This warning is of no known kind, so it could not be weighed.")
          .step("Read it, and judge whether it bears on the figures."));

  private static final Map<String, Kind> BY_CODE =
      Stream.of(values()).collect(Collectors.toMap(Kind::code, kind -> kind));

  private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @SuppressWarnings("ImmutableEnumChecker") // its list is unmodifiable
  private final Guidance guidance;

  Kind(Guidance guidance) {
    this.guidance = guidance;
  }

  /** One that this release lacks is {@link #OTHER}, which always needs action. */
  public static Kind ofCode(String code) {
    return BY_CODE.getOrDefault(code, OTHER);
  }

  /** Stable: programs act on it. */
  public String code() {
    return code;
  }

  public Guidance guidance() {
    return guidance;
  }
}
