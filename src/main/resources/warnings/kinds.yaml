# How each kind of warning is weighed and explained. docs/warnings.md gives the weights.
#
# whole: a message that counts no loans concerns the whole result, or the pools that it names.
# each: said of every message that has these slots, before the meaning.
# A slot in a meaning lists its values in all the messages.

stress-lowers-loss:
  weight: fault
  whole: true
  title: A worse economy lowers the allowance
  each: The modeled allowance is {lost} {worse}, and {than} {better}.
  meaning: >-
    Losses should rise under stress. Either the model learned from years with no downturn, lower
    rates pay loans off before they can default, or the long-run economy is kinder than today's.
  remedy: >-
    In Model, choose the reference model or one blended with it. In Assumptions, check the
    forecast period and the long-run economy. If it remains, cover the stress with a Q factor and
    record why.

simulated:
  weight: always
  whole: true
  title: This rests on simulated data
  meaning: >-
    The loans, the model, the loss given default (LGD) or the economy is simulated. The figures say
    nothing about real loans.
  remedy: >-
    Do not book this. Bring your own tape in Tape, and in Model choose the reference model or one
    trained on your loans.

no-defaults-expected:
  weight: fault
  whole: true
  title: The model expects no loan to default
  meaning: >-
    It saw no default in training, or was given none, so it puts the loss on performing loans at
    zero.
  remedy: >-
    In Model, choose the reference model or one blended with it, or train on history that has
    charge-offs.

not-converged:
  weight: fault
  whole: true
  title: The model's training did not settle
  meaning: The fit stopped before it found its best estimates, so its figures cannot be relied on.
  remedy: >-
    In Model, train again with fewer risk factors or a stronger penalty, or choose the reference
    model.

economy-not-loaded:
  weight: assumption
  whole: true
  title: Today's economy is not loaded
  meaning: >-
    Long-run averages stand in for house prices, unemployment or mortgage rates, so the figures do
    not reflect current conditions.
  remedy: In Economy, refresh or drop in the series, and run again.

no-forecast:
  weight: assumption
  whole: true
  title: No economic forecast was used
  meaning: >-
    The economy is held as it is today for the loans' whole lives. CECL asks for a reasonable and
    supportable forecast.
  remedy: >-
    In Economy, pick a scenario. Or, if no change is your forecast, set the forecast period in
    Assumptions.

scenario-not-read:
  weight: assumption
  whole: true
  title: The scenario changes nothing
  meaning: The model reads no economic series, so every scenario gives the same figures.
  remedy: >-
    In Model, choose one that follows the economy. Or allow for the forecast with a Q factor in
    Assumptions.

ledger-difference:
  weight: fault
  title: The loans do not tie to the general ledger
  each: >-
    In {month} the loans owe {owed}, which is {balance} {direction} than the ledger's {ledger}.
  meaning: Loans may be missing from the tape, or counted twice.
  remedy: >-
    Check that the tape and the ledger cover the same loans on the same day. Then correct the tape
    or the ledger balance in Tape, or document the reconciling items.

loans-left-out:
  weight: fault
  title: Some loans are left out
  each: >-
    Left out, {loans}: {reason}
  meaning: They are on the book, and in none of these figures.
  remedy: In Tape, send what they lack. In a reserve, cover any that stay out with a Q factor.

loans-missing:
  weight: fault
  title: Loans left the tape with no explanation
  meaning: >-
    They are on one tape and not the next, and it could not be told whether they paid off, were
    sold or were left off by mistake.
  remedy: >-
    In Tape, bring the rest of the file if it is partial. If the loans were sold or paid off, send
    the tape again and say so.

tables-do-not-tie:
  weight: fault
  title: The tables do not tie to the tape
  each: They include {balance} that the tape does not report.
  meaning: That is for loans with no balance or no row in the month.
  remedy: >-
    If those loans were paid off or sold, send the tape again in Tape and say so. Run again before
    you file.

balances-derived:
  weight: fault
  title: Some balances are estimates
  meaning: >-
    The tape gives no balance for these loans, so it was worked out from their payment schedules.
  remedy: >-
    In Tape, choose the column that holds the current balance, or send the tape again with the
    balances filled in.

balances-unknown:
  weight: fault
  title: Some loans have no balance or payment schedule
  meaning: >-
    A loan with no balance is counted but adds no dollars. One with no rate or term is not paid
    down.
  remedy: In Tape, send each loan's balance, rate and maturity.

unmeasured-in-tables:
  weight: fault
  title: The tables hold loans with no allowance
  meaning: The run could not measure them, so they are in amortized cost and not in the allowance.
  remedy: In Tape, send what they lack, and run again.

troubled-at-average-rate:
  weight: fault
  title: Nonperforming loans take their pool's average loss rate
  meaning: That rate is mostly of performing loans, and is too low for these.
  remedy: >-
    In Assumptions, put them in a collateral-dependent or modeled pool, or give each its own
    allowance.

past-due-not-seen:
  weight: fault
  title: The model does not see that some loans are past due
  meaning: >-
    It treats these past-due or nonaccrual loans as current, so their risk of default is
    understated.
  remedy: >-
    In Model, choose one with a status for each stage of delinquency, such as the reference model.

defaults-understated:
  weight: fault
  whole: true
  title: The model's design understates defaults
  meaning: As it was set up, it cannot follow a loan all the way from past due to default.
  remedy: In Model, train again with the standard settings, or choose the reference model.

no-payoffs-expected:
  weight: assumption
  whole: true
  title: The model expects no loan to pay off early
  meaning: Every loan runs to maturity, which overstates its life and its losses.
  remedy: >-
    In Model, choose the reference model, give a prepayment speed, or train on history that has
    payoffs.

losses-without-balances:
  weight: always
  title: Some of your charge-offs are not in the LGD
  meaning: The tapes give a loss and no balance for {defaults}, so no loss rate can be worked out.
  remedy: In Tape, choose the column that holds the current balance, and send the tapes again.

loss-rate-zero:
  weight: fault
  whole: true
  title: A pool's loss rate is zero
  each: It has had no net charge-offs since {month}.
  meaning: A lack of past losses seldom supports an allowance of zero.
  remedy: In Assumptions, give the pool an annual loss rate from a longer history or from peers.

loss-rate-high:
  weight: fault
  whole: true
  title: A pool's loss rate is very high
  each: It is {percent}% a year.
  meaning: It may have been entered in the wrong unit.
  remedy: In Assumptions, check the pool's annual loss rate.

filter-matches-nothing:
  weight: always
  title: A pool, segment or filter names loans that are not there
  meaning: >-
    A misspelled value sends its loans to another pool or assumption, or leaves them out of
    training.
  remedy: >-
    Check the spelling against the tape, in Assumptions for a reserve or in Model for training.
    Take the value out if it no longer applies.

unfunded-not-reserved:
  weight: fault
  title: Unfunded commitments have no liability
  each: Undrawn credit of {exposure} is not reserved for.
  meaning: CECL needs a liability for undrawn credit that the lender cannot cancel.
  remedy: >-
    In Assumptions, give the pool a funding rate: the share of undrawn credit that you expect to
    be drawn.

no-amortized-cost:
  weight: fault
  title: Some loans have a balance and no amortized cost
  meaning: They are carried at zero, so they have no allowance.
  remedy: Unless they are fully charged off, correct the amortized cost column in Tape.

appraisal-needed:
  weight: fault
  title: Collateral-dependent loans lack a recent appraisal
  meaning: Their value is more than a year old, or was worked out from the LTV.
  remedy: In Tape, send a current collateral value and its date for each.

past-maturity:
  weight: assumption
  title: Some loans are past their maturity date
  meaning: >-
    The whole balance is taken to fall due next month, so they carry almost no lifetime loss.
  remedy: If they were renewed or extended, send the new maturity dates in Tape.

junior-lien-lgd:
  weight: assumption
  title: Junior liens take the LGD that was entered
  meaning: >-
    A junior lien usually loses more than a first lien, since the senior lien is paid first.
  remedy: In Assumptions, give junior liens their own LGD or their own pool.

junior-lien-unsecured:
  weight: assumption
  title: Some junior liens are treated as unsecured
  meaning: The senior lien's balance is unknown, so a default is taken to lose the whole loan.
  remedy: In Tape, send the senior lien's balance or the combined LTV.

ltv-assumed:
  weight: assumption
  title: Some loans have no LTV
  meaning: >-
    A typical loan-to-value ratio stands in. LTV drives both the chance of default and the LGD.
  remedy: >-
    In Tape, send the original LTV or the collateral value, and for a junior lien the senior
    balance.

risk-data-missing:
  weight: note
  title: Typical values stand in for missing loan data
  meaning: >-
    These loans have no usable value for {covariate}, so each is treated as typical in that
    respect.
  remedy: >-
    If your core system has these, add the columns in Tape. If the loans are riskier than typical,
    add a Q factor.

series-ends:
  weight: stale
  title: An economic series ends before this date
  each: The series for {series} ends in {month}.
  meaning: Its last value was carried forward. Publishers run a few months behind.
  remedy: In Economy, refresh the series, and run again if there are newer figures.

model-forecast-ended:
  weight: note
  title: The model's own forecast has run out
  each: It ends in {month}.
  meaning: After that it returns to the average of its history.
  remedy: In Model, train it again on newer months.

protected-attribute:
  weight: always
  whole: true
  title: The model uses a protected attribute
  meaning: It reads {column}, which is marked as protected under fair lending rules.
  remedy: Have it reviewed for fair lending, or train again without it in Model.

contrary-effect:
  weight: always
  whole: true
  title: A risk factor works the wrong way round
  meaning: >-
    The effect of {covariate} is against the usual direction. History without both good and bad
    years can teach that.
  remedy: In Model, train on a whole cycle, leave the factor out, or choose the reference model.

perfect-predictor:
  weight: always
  whole: true
  title: A risk factor predicts an outcome perfectly
  meaning: >-
    For some loans the training data leave no doubt at all. The factor may have been recorded
    after the event, or the events may be too few.
  remedy: >-
    Check when the factor is recorded. In Model, leave it out or blend with the reference model.

opening-not-booked:
  weight: always
  whole: true
  title: The opening allowance is not the booked one
  meaning: >-
    The roll-forward starts from a run that is not approved, so its provision may differ from the
    ledger's.
  remedy: Open with the booked run, or approve the earlier run in Approve.

charge-offs-incomplete:
  weight: always
  title: Some charge-offs are missing from the roll-forward
  each: This concerns {disposals}.
  meaning: >-
    The tapes do not show what these loans lost in the period, so charge-offs and the provision are
    both too low by as much. A life-to-date figure on a loan's first tape belongs to no month.
  remedy: In Tape, send the earlier months' tapes, or a column of each month's charge-offs and recoveries.

ifrs-run-in-gaap-tables:
  weight: always
  whole: true
  title: These US GAAP tables hold an IFRS 9 allowance
  meaning: The tables and regulatory forms need a CECL allowance.
  remedy: In Assumptions, choose CECL and run again before you file.

multifamily-in-forms:
  weight: fault
  title: Multifamily loans are on the one-to-four family lines
  meaning: The regulatory forms count every loan as on a home for one to four families.
  remedy: Move these loans to the multifamily lines before you file.

no-disclosures:
  weight: always
  whole: true
  title: The disclosure tables could not be made
  each: >-
    {reason}
  meaning: The memo and workbook lack the roll-forward and the tables for the statements.
  remedy: Correct the cause, and download them again.

allowance-fell-short:
  weight: always
  title: A past allowance was not enough
  each: The loans of {month} have lost {lost}, against an allowance of {booked}.
  meaning: Today's method may understate losses too.
  remedy: >-
    In Review, compare the method with that run's. Change it, or add a Q factor in Assumptions.

rows-rejected:
  weight: fault
  title: Some rows could not be read
  each: >-
    Left out as bad: {rows}.
  meaning: Their loans or months are missing from the dataset.
  remedy: In Tape, download the rejected rows, correct them and send them again.

status-unknown:
  weight: always
  title: Most rows have no delinquency status
  meaning: Without it, loans can neither train a model nor be reserved for.
  remedy: In Tape, choose the column that holds days past due, the status or the next due date.

values-lost:
  weight: always
  title: This import erased values that were there before
  each: >-
    Now blank: {fields}.
  meaning: A new row replaces the whole of the earlier row for that loan and month.
  remedy: >-
    If you need those values, withdraw this import in Tape and send the correction with every
    column.

mapping-changed:
  weight: always
  title: This tape was read differently from the last
  meaning: >-
    A column is gone, is in another unit, or has lost its saved setting. The months may not be
    comparable.
  remedy: >-
    In Tape, compare the columns with the last tape's. If one is wrong, withdraw that import and
    send it again.

earlier-rows-stand:
  weight: fault
  title: Loans of an earlier tape stay on the book
  each: The files restate most of {month}, but not {loans}, such as {example}.
  meaning: Their earlier rows still count.
  remedy: If the files replace that tape, withdraw its import in Tape.

exit-column-unused:
  weight: always
  title: A column that may mark payoffs or charge-offs is not used
  meaning: The tape has no exit column, and {column} looks like one.
  remedy: If it marks exits, choose that meaning for it in Tape and send the tape again.

recoveries-repeat:
  weight: always
  title: Recoveries may be counted more than once
  each: The same recovery repeats from month to month for {loans}, such as {example}.
  meaning: If the column is life to date, net charge-offs are understated.
  remedy: In Tape, send each month's own recovery, or keep the column as an attribute only.

file-may-be-cut:
  weight: note
  title: A file may have been cut short
  meaning: It ends as a truncated export would.
  remedy: Check its row count and total balance against the core system.

tape-may-be-quarterly:
  weight: always
  title: The tapes look quarterly
  meaning: No two months are adjacent, so they give no monthly history to train on.
  remedy: >-
    If the data are quarterly, say so in Tape and send them to a new dataset. Otherwise bring the
    months between.

values-out-of-range:
  weight: assumption
  title: Some values are impossible or in the wrong unit
  meaning: >-
    They were stored as unknown, or as written where they could be right. The details name the
    columns.
  remedy: Correct them in the export or choose the column's unit in Tape, and send the tape again.

past-due-understated:
  weight: assumption
  title: Some loans may be further past due than shown
  meaning: >-
    The tape is dated before month-end, or a status covers several months and the least was taken.
  remedy: In Tape, send days past due as of month-end.

history-lacks-exits:
  weight: assumption
  title: Some past loans have no known outcome
  meaning: They left the tapes with no payoff or charge-off, so the history may lack those events.
  remedy: >-
    In Tape, read the imports' warnings, and bring the missing rows or say how the loans left.

records-not-scored:
  weight: assumption
  title: Some loan history could not be scored
  meaning: >-
    The model lacks a status or a value that those months need, so the validation leaves them out.
  remedy: Validate a model with the dataset's statuses, or send the missing values in Tape.

contract-terms-assumed:
  weight: note
  title: Some contract terms were assumed
  meaning: >-
    The tape lacks terms such as rate resets, caps or the end of a draw period, or its payment
    does not fit them. They shape how fast the loans pay down.
  remedy: The details name each term. Add those columns in Tape if your core system has them.

reference-model:
  weight: assumption
  whole: true
  title: The model is the reference, not your own history
  meaning: >-
    It is built from published figures on Fannie Mae's fixed-rate loans, and has learned nothing
    from yours. Your own losses may be several times higher, or lower.
  remedy: >-
    With earlier tapes, blend it with your history in Model. Otherwise set the allowance beside your
    past charge-offs, record why the model suits your loans, and use Q factors for the differences.

reference-severity:
  weight: note
  whole: true
  title: The LGD is the reference, not your own losses
  meaning: Loss given default comes from published losses on Fannie Mae's loans.
  remedy: >-
    Compare it with your own charge-offs. In Assumptions you can enter an LGD, or fit one to your
    losses.

blended-severity:
  weight: note
  whole: true
  title: The LGD blends your losses with the reference
  each: >-
    Your {defaults} lost {own}% of their balance, where the reference expects {expected}%. They
    decide {level}% of the LGD's level.
  meaning: The rest comes from published losses on Fannie Mae's loans.
  remedy: Nothing is needed. Your share grows as more defaults are resolved.

thin-severity:
  weight: note
  whole: true
  title: The LGD rests on limited history
  each: It is fitted to only {defaults}.
  meaning: >-
    Few defaults have a known loss, some are still open, or they cannot show what drives the loss.
  remedy: >-
    Compare it with peers'. In Assumptions you can blend it with the reference, or enter an LGD.

loss-rate-thin:
  weight: note
  whole: true
  title: A pool's loss rate rests on limited history
  each: It covers {months}.
  meaning: The history may hold no downturn, or lacks some losses.
  remedy: Compare it with peers', and use a Q factor for the difference.

loss-rate-without-forecast:
  weight: note
  whole: true
  title: A pool's loss rate follows no scenario
  meaning: A historical loss rate is the same in every economy.
  remedy: In Assumptions, allow for the forecast with a Q factor.

trained-without-economy:
  weight: note
  whole: true
  title: The model was trained without economic data
  meaning: >-
    It leaves out {covariates}, because their series were not loaded. No scenario can move it
    through them.
  remedy: Load the series in Economy, and train again in Model.

thin-history:
  weight: note
  whole: true
  title: Parts of the model rest on little history
  meaning: >-
    Some statuses or moves were seen seldom or never, so there the model uses an average or
    borrows from a neighboring status.
  remedy: This is usual for a small book. In Model, a blend with the reference model is steadier.

outside-training-range:
  weight: note
  title: Some loans go beyond what the model has seen
  meaning: >-
    The values of {covariate} lie outside the range in the training data, now or later in the
    loans' lives. There the model extends a trend that it has not seen hold.
  remedy: >-
    Check in Review that the scenarios' results are reasonable. In Model, a blend with the
    reference model is steadier outside your own history.

unlike-reference-loans:
  weight: note
  title: Some loans are unlike those behind the model
  meaning: >-
    Adjustable-rate, interest-only, balloon and junior-lien loans take the risk of a fixed-rate
    first lien with the same traits, which may be too low.
  remedy: In Assumptions, give them a Q factor or a pool of their own.

economy-has-gaps:
  weight: note
  whole: true
  title: The economic history has gaps
  meaning: >-
    No series covers some loans, months or regions, so a long-run figure or an average stands in.
  remedy: In Economy, load series that reach back to the oldest loans.

national-series-used:
  weight: note
  title: National figures stand in for local ones
  meaning: >-
    The local series for {series} is missing or ends early, so the nation's level or growth is
    used.
  remedy: >-
    In Economy, load the series for your states or metro areas. If your market differs from the
    nation, add a Q factor.

other-economy:
  weight: note
  whole: true
  title: A model was trained on other economic data
  each: It was trained on {trained}, and reads {read}.
  meaning: The two may differ in level or coverage.
  remedy: In Model, train it again on this run's economy.

scenario-partly-read:
  weight: note
  whole: true
  title: The scenario and the model do not cover the same series
  meaning: >-
    Either the model does not read {series}, or the scenario does not move it, so that part
    changes nothing.
  remedy: >-
    In Economy, give the scenario a path for each series that the model reads. Use a Q factor for
    the others.

scenario-lacks-first-quarter:
  weight: note
  whole: true
  title: A scenario leaves out its first quarter's move
  meaning: The starting level of {series} is not loaded.
  remedy: In Economy, load the Federal Reserve's historic table of the same year.

hindsight:
  weight: note
  whole: true
  title: The figures use hindsight
  meaning: >-
    The model or the LGD was fitted on months after this date, so it knows some of what followed.
  remedy: For a fair backtest, train on history up to this date in Model.

no-recovery-lag:
  weight: note
  whole: true
  title: Recoveries are taken to come at once
  meaning: >-
    No time passes between default and the sale of the collateral, which understates a discounted
    loss.
  remedy: In Assumptions, enter the months from default to recovery.

no-cost-to-sell:
  weight: note
  whole: true
  title: No cost to sell is taken off the collateral
  meaning: Where repayment depends on a sale, CECL takes selling costs off the fair value.
  remedy: In Assumptions, enter the pool's cost to sell.

q-factor-counts-twice:
  weight: note
  whole: true
  title: A Q factor may count a risk twice
  meaning: >-
    The model already allows for some of what the scorecard rates. The details name each factor.
  remedy: In Assumptions, rate only what the model misses, and say so in the reason.

q-factor-range:
  weight: note
  whole: true
  title: The Q factor scorecard has a weak range
  meaning: >-
    Its best and worst cases come from default multiples, or the modeled allowance is already at
    one end.
  remedy: In Assumptions, set the range from your best and worst years, or your peers'.

empty-pool:
  weight: note
  title: A pool has no loans
  meaning: No loan passes its filter, or the pools before it took them all.
  remedy: If it should have some, check its filter and the order of the pools in Assumptions.

unfunded-assumed:
  weight: note
  title: The liability for unfunded commitments rests on an assumption
  meaning: >-
    Lines that do not say whether they can be canceled are taken not to be, and a pool with
    nothing drawn takes the whole book's loss rate.
  remedy: In Tape, send a column that says which lines can be canceled.

measured-as-troubled:
  weight: note
  title: Some loans are measured as worse than their status
  meaning: >-
    They are on nonaccrual or 90 or more days past due, and are reserved for as seriously
    delinquent or in default.
  remedy: Nothing is needed. In Assumptions you can measure them by their collateral.

partly-charged-off:
  weight: note
  title: Some loans are partly charged off
  meaning: >-
    What was charged off is not reserved for again. With no amortized cost on the tape, the
    balance is taken to be net of it.
  remedy: If the balance is before charge-offs, send the amortized cost in Tape.

allowance-floored:
  weight: note
  title: Some loans' allowance is held at its floor
  meaning: >-
    Their expected cash is worth more than their amortized cost. An allowance goes below zero only
    by what was charged off.
  remedy: Nothing is needed, if their amortized cost is right.

negative-allowance:
  weight: assumption
  title: Some loans have a negative allowance
  meaning: >-
    Their expected cash is worth more than their amortized cost, and release 0.1.0 did not stop
    their allowance at zero.
  remedy: Run it again to see the corrected figure.

insurance-not-counted:
  weight: note
  title: Mortgage insurance is not counted
  meaning: Insured loans take the same loss as uninsured ones, which may overstate it.
  remedy: In Assumptions, give insured loans their own LGD.

ltv-derived:
  weight: note
  title: Some LTVs were worked out from other fields
  meaning: The combined LTV or the payment schedule stands in for a missing value.
  remedy: In Tape, send the original LTV and the original balance.

in-forbearance:
  weight: note
  title: Loans in forbearance are taken to stay in it
  meaning: The model holds them there for the rest of their lives.
  remedy: If they will leave it soon, consider a Q factor in Assumptions.

stage-by-status-only:
  weight: note
  whole: true
  title: Some loans reach stage 2 only by being past due or flagged
  meaning: >-
    Their risk at origination is unknown, so a significant increase in it cannot be measured.
  remedy: In Tape, send origination dates or a watch-list flag.

request-values-assumed:
  weight: note
  title: Some details of the loans entered were assumed or ignored
  meaning: Loans given one by one have no history to take these from.
  remedy: Read the details, and give the values if they differ.

assumption-changes-nothing:
  weight: note
  title: An assumption changes nothing
  meaning: It concerns a series, a month or a move that these figures do not depend on.
  remedy: Read the details, and correct the assumption or take it out.

projection-limits:
  weight: note
  whole: true
  title: The model simplifies this projection
  meaning: This kind of model, or the history at hand, cannot follow everything that was asked.
  remedy: >-
    Read the details. The reference model follows each loan's balance and economy month by month.

rerun-differs:
  weight: note
  whole: true
  title: This rerun differs from the stored run
  each: The stored run keeps its allowance of {stored}.
  meaning: This release corrects how some loans are measured. The details list the corrections.
  remedy: In Review, compare the two runs, and judge whether the difference needs a restatement.

runs-not-alike:
  weight: note
  whole: true
  title: The two runs were not measured alike
  meaning: >-
    They come from different releases or accounting standards, and that difference is counted in
    the change.
  remedy: Run the earlier one again as the later was, and compare with that.

opening-restated:
  weight: note
  whole: true
  title: The opening allowance was restated
  each: The allowance at {month} changed after this run was approved.
  meaning: The provision may differ from one filed before.
  remedy: Check whether an earlier filing needs amending.

no-opening-run:
  weight: note
  whole: true
  title: There is no earlier booked allowance to start from
  meaning: >-
    The roll-forward or the year-to-date lines have no opening allowance and no provision. This is
    usual in the first year.
  remedy: Take them from your ledger, or run the earlier period and approve it in Approve.

charge-off-history-short:
  weight: note
  title: Earlier charge-offs may be missing
  meaning: The tapes start after the period does, or some past losses have no amount.
  remedy: Check charge-offs against your ledger, and bring the earlier tapes in Tape.

backtest-approximate:
  weight: note
  title: An earlier run's expected losses to date are approximate
  meaning: >-
    Its pools have different recovery lags, and one pool's is applied to all. The allowance and the
    charge-offs are exact.
  remedy: Allow for this when you compare the charge-offs with what was expected.

nonaccrual-assumed:
  weight: note
  title: Nonaccrual status was assumed
  meaning: >-
    The tape has no nonaccrual flag, so loans 90 or more days past due are shown as nonaccrual.
  remedy: If your policy differs, send the flag in Tape.

exits-inferred:
  weight: note
  title: Some payoffs and charge-offs were inferred
  meaning: >-
    Loans left the tape, or came to owe nothing, with no reason given. Those far past due or
    charged off count as defaults, and the rest as paid off or sold.
  remedy: >-
    Compare them with your payoff and charge-off reports. If they are wrong, say in Tape how such
    loans leave.

exits-as-mapped:
  weight: note
  title: Missing loans were treated as you said, despite a doubt
  each: The {loans} missing from {month} on left as {exit}.
  meaning: Without your setting they would have been questioned, or counted as defaults.
  remedy: Check that the tape was complete, and that none was charged off.

charge-offs-life-to-date:
  weight: note
  title: Charge-offs were read as life to date
  meaning: The same amount repeats from month to month, so it counts once.
  remedy: Nothing is needed, unless those were separate charge-offs of equal amounts.

recoveries-unused:
  weight: note
  title: Recoveries are not netted from losses
  meaning: >-
    {column} is kept only as an attribute, so losses are gross.
  remedy: In Tape, send each month's own recovery.

balances-adjusted:
  weight: note
  title: Some balances disagree with the rest of their row
  meaning: >-
    Overpaid loans are taken to owe nothing. Loans that still owe after a payoff or charge-off
    date stay on the book.
  remedy: Check a few of them in the core system.

agency-losses-in-doubt:
  weight: note
  title: Some reported losses do not add up
  meaning: >-
    A loss differs from the sum of its parts, or its signs are not those of the file's release.
  remedy: Send the file as the agency published it.

no-monthly-records:
  weight: note
  title: There are no monthly balances yet
  meaning: These files describe the loans at origination only.
  remedy: In Tape, bring a tape with balances and statuses.

values-in-doubt:
  weight: note
  title: Some dates or amounts may be off
  meaning: >-
    The way the file stores them leaves a doubt, or holds formulas that were never calculated.
  remedy: >-
    Read the details, and check a few rows against the core system. A CSV export avoids this.

columns-guessed:
  weight: note
  title: Some columns need a second look
  meaning: A column was matched by a loose name, was kept only as an attribute, or was not found.
  remedy: In Tape, confirm what each column in the details means.

tape-dated:
  weight: note
  title: The tape's date came from its name or title
  meaning: No column gives the month, so the rows are dated {month}.
  remedy: If that is wrong, withdraw the import in Tape and give the month.

reading-assumed:
  weight: note
  title: A date format, unit or encoding was inferred
  meaning: The file does not state it, so the likeliest reading was taken.
  remedy: Check a few rows in Tape.

parts-not-read:
  weight: note
  title: Parts of the files were skipped
  meaning: Totals, notes, extra columns, other sheets or documents were not read as loans.
  remedy: Nothing is needed, unless the details name something that holds loans.

series-not-joined:
  weight: note
  title: Some series are not used for any loan
  meaning: Their names or regions are not ones that loans are matched to.
  remedy: If they should be, rename them as the details say, and drop the file in Economy again.

series-not-read:
  weight: note
  title: Parts of the economic files were skipped
  meaning: Other areas, other forms of a series, or columns with no figures were left out.
  remedy: Nothing is needed, unless the details name a series that you want.

series-reading-assumed:
  weight: note
  title: The meaning of some economic data was inferred
  meaning: A series, region or date was recognized from a title or a code, or has a quirk.
  remedy: In Economy, check the series against its source.

series-withdrawn:
  weight: note
  title: The withdrawal leaves a gap or a scenario behind
  meaning: Some regions now have no series, or scenarios from that import remain.
  remedy: In Economy, load the series again, and delete any scenario that is wrong.

scenario-replaced:
  weight: note
  title: A scenario's name now means a new table
  meaning: New runs that name {scenario} use the new one. Stored runs keep the old.
  remedy: Nothing is needed, if you meant to update it.

factors-left-out:
  weight: note
  whole: true
  title: Some risk factors are left out of the model
  meaning: Most loans lack them, or they do not vary. The details name them.
  remedy: If your core system has them, add the columns in Tape and train again.

training-data-gaps:
  weight: note
  title: The training data have gaps
  meaning: Some values, months or economic figures were missing, and were filled in or left out.
  remedy: Read the details. Fill the gaps in Tape or Economy if they are large, and train again.

fit-details:
  weight: note
  title: Statistical notes on the fit
  meaning: They concern how the model was estimated, and how precise its estimates are.
  remedy: Pass the details to whoever validates the model.

not-held-out:
  weight: note
  whole: true
  title: The test is not independent of training
  meaning: A model has already seen some of these loans, which flatters it.
  remedy: Validate with held-out loans or later months.

sample-not-checked:
  weight: note
  whole: true
  title: The test may not be independent of training
  meaning: >-
    The training loans are not here, so it could not be checked whether these are among them.
  remedy: Confirm with whoever trained the model.

validation-details:
  weight: note
  title: Notes on how the model was tested
  meaning: They concern the sample, the benchmark and the backtest's reach.
  remedy: Read the details beside the section that they concern.

other:
  weight: always
  title: A warning to read
  each: >-
    {text}
  meaning: This warning is of no known kind, so it could not be weighed.
  remedy: Read it, and judge whether it bears on the figures.
