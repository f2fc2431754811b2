package io.rollcast.engine.warning;

import java.util.List;

/**
 * Every wording of releases 0.1.0 and 0.2.0, after its kind's code. Their results hold only text,
 * so this list never changes. Later messages need no place here, as their values are stored.
 */
final class ReleasedWordings {
  static final String LINES =
      """
      file-may-be-cut The file ends on line {line}, the last that Excel keeps. Check that no rows were lost.
      file-may-be-cut The last line ends in a digit with no line end. Check that the file was not cut short.
      parts-not-read {count} row(s) of totals or notes were passed over, the first on line {line}.
      parts-not-read The file has {count} column(s) after the {width} of the known layout. They were not read.
      parts-not-read This looks like a document, and was not read.
      parts-not-read This sheet was not read.
      reading-assumed The file is not UTF-8 and was read as windows-1252. If accents look wrong, save it as UTF-8 or, for a tape, set the mapping's encoding.
      reading-assumed Column {column} was read {order}, which puts every date on the first of a month.
      reading-assumed Column(s) {columns} hold dates as bare numbers, which were counted from 1904, as the workbook's dates are. Numbers pasted from another workbook may be four years out.
      reading-assumed Column {column} was read as {form}, which dates a row in {month}. If that is wrong, set the mapping's dateOrder.
      reading-assumed The tape has its own month column, so the month given, {month}, was not used.
      reading-assumed Column {column} {evidence} and was read as days past due.
      tape-dated The rows are dated {month}, from {text} in {source}.
      values-in-doubt The workbook counts dates from 1904, and column(s) {columns} hold numbers with no date format. If those are dates, give them one, or they may be read four years early.
      values-in-doubt Column {column} holds instants with no time zone, whose days were taken in UTC. Where it was written they may be a day, and so a month, apart; write it as dates to be sure.
      values-in-doubt Column {column} is stored as 32-bit floats, which keep about 7 digits, so its larger values may be out by cents or more.
      values-in-doubt {count} cell(s), the first {cell}, hold formulas that were never calculated, and read as {text} Open the workbook in a spreadsheet program, recalculate it and save it.
      agency-losses-in-doubt {count} actual loss(es) differ by more than a dollar from the sum of their parts. The reported figure is used.
      agency-losses-in-doubt {count} disposal(s) have amounts whose signs are not those of the file's release, and no actual loss that settles them. Check their losses, or send the file as Freddie Mac published it.
      columns-guessed Column {column} is kept as text, since {count} value(s) such as {value} are not numbers. If they mean missing, list them in the mapping's missing.
      columns-guessed {count} value(s) of {column} were cut to {length} characters.
      columns-guessed Column {column} does not hold what {field} does, and is kept as an attribute.
      columns-guessed Column {column} is read as {field}, and {other} is kept as an attribute.
      columns-guessed Column {column} is read as {field}, for want of a closer name. If that is wrong, list it in the mapping's attributes.
      columns-guessed Column {column} is kept as an attribute, since {field} needs a month.
      columns-guessed The mapping names a column {column} that no file in this import has.
      exit-column-unused The tape has no exit column, and {column} is only an attribute. If it marks exits, name it in the mapping as columns.exit, columns.prepaidFlag or columns.defaultFlag.
      recoveries-unused Column {column} is only an attribute, so losses are before recoveries. To net them, send each month's as recovery.
      tape-may-be-quarterly The months lie whole quarters apart, so no two are adjacent. If the data is quarterly, set the mapping's step to quarter.
      past-due-understated The tape is dated before its month's end, and months behind are counted to that day. Unpaid at the month's end, {rows} with a balance of {exposure} would be a month further behind.
      past-due-understated {word} spans several months. {rows} with a balance of {exposure} took the least, which may understate losses. Send the days past due, or set statusCodes.
      balances-adjusted {rows} with a balance of {exposure} stayed on the book despite a date in {column}{reason}
      balances-adjusted Column {column} is in credit in {rows}, by {exposure} in all. An overpaid loan is taken to owe nothing.
      values-out-of-range Column {column} is in percent, but {rows} value(s) look like fractions and are {outcome}
      ledger-difference The loans do not tie to the ledger in {month}: they owe {owed}, which is {balance} {direction} than its {ledger}. Check that both cover the same loans on the same day.
      no-monthly-records These files have no monthly records, so ledgerBalance was not used.
      no-monthly-records The dataset has no monthly records yet.
      mapping-changed The mapping sent replaces the saved one, and lacks its {settings}{more}. If they still apply, withdraw this import and send it again with the whole mapping. To change one part, PATCH the dataset's mapping.
      mapping-changed The last tape gave {field} in its column {column}, and this one does not. If the column was renamed, name it in the mapping as columns.{field}.
      mapping-changed Column {column} was read as {unit}, and in the last tape as {earlier}. If either is wrong, withdraw that import and send it with a mapping.
      rows-rejected Left out as bad: {rows}. See {url}.
      values-out-of-range {field} is out of range in {rows}, and was stored as unknown.
      values-lost A row replaces the whole of an earlier one, so these values are now unknown: {fields}. To keep them, withdraw this import and send the correction with every column.
      recoveries-repeat recovery repeats from month to month for {loans}, such as {example}, and counts each time. If the column is life to date, list it under the mapping's attributes, or losses will be understated.
      charge-offs-life-to-date chargeOff or loss repeats from month to month for {loans}, such as {example}, so for those it was read as life to date, and counts once.
      status-unknown Most records have no known status, so they give no transitions.
      earlier-rows-stand These files restate most of {month}, but not {loans}, such as {example}, whose earlier rows stay on the book. If the files replace that tape, withdraw its import.
      exits-inferred Loans left the tape, or came to owe nothing, with no exit reported: {groups}. Each is marked exitInferred in its history. If that is wrong, set the mapping's vanishedLoans.
      exits-inferred The dataset's history holds inferred exits: {history}.
      exits-as-mapped As the mapping's vanishedLoans says, the {loans} missing from {month} on left as {exit}. Note that {doubts}.
      loans-missing Missing from {groups}Is a file partial or missing? Then import the rest.{more}
      history-lacks-exits The dataset has {loans} that left its tapes with no exit. If any paid off or defaulted, its history lacks that; see its imports' warnings.{more}
      series-not-read It was not downloaded, because {setting} is empty.
      series-not-read These columns are no periods, and were not read: {columns}.
      series-not-read These areas are not states, and were not read: {areas}.
      series-not-read Only the traditional all-transactions quarterly index was read.
      series-not-read The index that is not seasonally adjusted was read, and the other not.
      series-not-read Sheet {sheet} holds no known table, and was not read.
      series-not-read Loans join only the nation, states and metro areas. Counties, cities and ZIP codes ({areas}) were not read.
      series-not-read Figures for whole or half years were not read.
      series-not-read Column {column} holds no numbers, and was not read.
      series-not-read Of two forms of a series, models read the one under its usual name, or else the seasonally adjusted one. The other was kept apart: {names}.
      series-reading-assumed Read {names}.
      series-reading-assumed Numbers were read as states' FIPS codes.
      series-reading-assumed Numbers were read as states' FIPS codes: {codes}.
      series-reading-assumed {count} ended before the header does. The cells left off were taken as missing values.
      series-reading-assumed Figures with a footnote's mark, which may be preliminary, were read without it in {columns}.
      series-reading-assumed {name} has values more than a quarter apart. Each is taken as its own month's.
      series-reading-assumed Not seasonally adjusted, so models will meet its seasonal swings: {names}.
      series-reading-assumed The region {region} was taken from the lines above the header.
      series-reading-assumed Series that name no region were read as the nation's, though a title says {title}. If they are a state's, add a region column.
      series-reading-assumed The series was taken to be {name} from {title}.
      series-not-joined No loan joins these regions, unless its msa is spelt the same: {regions}. Loans join US, a state, or a metro area's five-digit code.
      series-not-joined Stored under its own name, and not joined to loans: {names}. If it is the level of hpi, unemployment or mortgageRate, name it so.
      series-not-joined These headings are no state, metro code or the nation, and became series of their own: {headings}.
      series-withdrawn No import now gives {name} for {count}: {regions}{more}
      series-withdrawn The scenarios that it stored stay: {scenarios}. DELETE /scenarios/{name} deletes one.
      scenario-replaced The name {scenario} now means this table. The scenario that had it is still its revision {revision}.
      scenario-lacks-first-quarter The level before the scenario's first quarter is not loaded for {series}, so {scenario} leaves out that quarter's move. Import the Federal Reserve's historic table of the same year.
      economy-not-loaded No macro series is loaded for {series}, so long-run figures stand in for today's economy: {figures}. Load the real ones with POST /macro/refresh or POST /macro/imports, and run this again.
      economy-not-loaded A long-run figure stands in for a macro series that is not loaded.
      economy-has-gaps No series gives the loan's unemployment rate; the long-run figure, {rate}%, was used.
      economy-has-gaps No series gives the loan's past house prices; they were taken to have grown at the long-run {growth}% a year.
      economy-has-gaps {series} starts too late to give this month's regime, so the pooled matrix was used.
      economy-has-gaps {series} is not in this economy, so the model's own copy was used. Import it at POST /macro/imports.
      economy-has-gaps There is no history of house prices to take long-run growth from, so they stay level after the forecast. Give longRun.hpiGrowth.
      series-ends The {series} series ends in {month}; its last value was used. Import newer data at POST /macro/imports.
      series-ends {series} ends in {month}; its last value was used. Import newer data at POST /macro/imports.
      national-series-used The {series} series of the loan's region ends before the nation's, and was carried on by the nation's growth.
      national-series-used No {series} series covers the loan's metro area or state; the nation's was used.
      simulated This model was trained on simulated loans. Its figures say nothing about real ones.
      simulated Severity was fitted on simulated loans.
      reference-model This is the reference model, built from published figures on Fannie Mae's fixed-rate loans. It has learnt nothing from yours; its card says what it does not cover.
      not-converged This version's fit did not converge.
      not-converged The fit did not converge, so this version does not become champion by itself.
      not-converged the fit did not converge in {iterations}. Use a stronger penalty or fewer covariates.
      not-converged The fit did not converge: {reason}. Its standard errors are not to be trusted. Use a stronger penalty, wider steps{classes} or fewer covariates.
      protected-attribute This version uses {column}, which is marked as a protected attribute. Have it reviewed for fair lending, or train without it.
      no-defaults-expected The model saw no default in training, so the allowance expects none. Train it on data that have some.
      no-defaults-expected No loan defaulted in training, so the model gives that a probability of 0.{more}
      no-defaults-expected No default speed was given, so no loan defaults.
      no-defaults-expected The model has no DEFAULT state, so no live loan loses anything.
      no-payoffs-expected No loan paid off in training, so the model gives that a probability of 0.{more}
      no-payoffs-expected No prepayment speed was given, so no loan prepays.
      defaults-understated Adjacent moves count {payoffs} and {defaults} that skipped a state as a step to a live one, so projected exits come late or not at all. Set moves to all to keep them.
      defaults-understated The model reads {covariate}, which cannot be followed while a loan stays in {status}, so beyond the first step defaults may be far too low. For projections, leave it out or use the delinquency scheme.
      defaults-understated A pooled equation without monthsDelinquent cannot tell the live states apart, so a loan far behind is scored much like one that is not.
      contrary-effect A higher {covariate} makes {exit}{direction} likely in this model, against the usual direction. A history without both good and bad years can teach that, and when the economy turns the model may do worse than plain counting. Train on a whole cycle, or leave {covariate} out.
      perfect-predictor {terms}{verb} the outcomes: for some loans, whether the next state is {status} is predicted perfectly. The penalty, not the data, then decides how near 0 or 1 their probability is. Check that nothing here was recorded after the event, or leave it out.
      thin-history {status} is thin: its row rests on {count}.
      thin-history {status} had no transitions in training, so loans that reach it are held there.
      thin-history {status} had no transitions in training, so it borrows the pattern of {donor}.
      thin-history it had no transitions, and keeps the prior's equation.
      thin-history {status} is thin: its {count} all led to {outcome}, which gets probability 1.
      thin-history {status} is thin:{moves}{reference}
      thin-history {exit} was seen {count}, fewer than minEvents ({least}), so it gets an intercept only.
      thin-history {status} had no transitions in the regime {regimes}, where it takes the pooled row.
      thin-history In the regime '{regime}' these rows rest on few transitions: {statuses}. A row with none is the pooled one.
      thin-history No period falls in the regime '{regime}', so it takes the pooled matrix. Check that the thresholds are in the series' units; growth is in percent.
      thin-history No move was seen {least} times (minEvents) in a state that held loans in {periods} periods, so the matrix is constant.
      thin-history Training had few loans or none {ages} months, so the baseline there rests mostly on other ages.
      thin-history Training had few loans or none older than {age} months. {rule}
      factors-left-out Left out of the default covariates, because most rows lack them: {covariates}.
      factors-left-out left out, because every transition has the same value: {covariates}.
      trained-without-economy Left out of the default covariates, because their macro series are not loaded: {covariates}. Import the series at POST /macro/imports and train again.
      training-data-gaps Left out, because the loan's age is unknown or impossible: {count}.
      training-data-gaps {covariate} is unknown in {part}{count}{outcome}
      training-data-gaps The {name} series ends before the history of {count}; its last value was held.
      training-data-gaps {term} takes {floor} in place of 0 or less, in {count}.
      training-data-gaps No transitions are counted from {months}. The gaps are not filled in.
      training-data-gaps The last period, {month}, has {count}, under half as many as the one before, and the forecast leans on it. If it is incomplete, set to to {earlier}.
      training-data-gaps Left out: {count} in which {indicator} is not known.
      training-data-gaps The series, {name}, is not known in {months}, so the regime there is a guess from the other periods.
      filter-matches-nothing No loan has these values of the filter on {field}: {values}{more}
      fit-details {term} has {count}, because the covariate has few different values.
      fit-details {name} is the dataset's attribute, not the built-in covariate: projections hold it still, and no scenario moves it.
      fit-details Terms in loanAge alone were left out, because the baseline already follows the age.
      fit-details with more than {count}, the posterior's normal approximation was used in place of sampling.
      fit-details the sampler mixed slowly, giving as few as {count} effective draws. Raise draws.
      fit-details its transitions are all of one loan, so its standard errors are not clustered.
      fit-details its clustered standard errors rest on {count}, and may be too small.
      fit-details Weighting by the inverse of the months in a state favours short-lived loans, so the probabilities overstate how fast loans leave it.
      fit-details The mixture collapsed: {reason}. Use fewer massPoints, or let maxMassPoints choose.
      fit-details BIC prefers one class to {count}, so the classes may be noise.
      fit-details Only one of the {count} starts reached the best fit, so there may be a better one. Raise starts.
      fit-details The fit with {count} classes was passed over, because {reason}.
      fit-details Class {number}'s location for {exit} is barely identified, as happens when one class almost never leaves that way. Read its sign, not its size, and expect wide intervals from parameter draws.
      fit-details With fewer than {count} bootstrapDraws, the test against the static model cannot reject at 5%.
      fit-details The test against the static model finds no time variation (p = {p}). Consider setting dynamics to static.
      fit-details The forecast fell back on an average for {moves}. See timeVariation.fallbacks.
      fit-details The one-step forecasts ruled out {count} that then happened. The log-likelihood charges each as a probability of {floor}.
      fit-details The series has too few distinct values for {asked} regimes, so there are {count}.
      fit-details The model is not identified. {problems} Its matrices are valid, but read nothing into those parameters; try a smaller model.
      fit-details The {status} row summed to {sum} and was rescaled to 1.
      reference-severity Severity is the reference's, from published losses on Fannie Mae's loans, and rests on none of your own.
      blended-severity Your {defaults} lost {own}% of their balance, where the reference expects {expected}%. They decide {level}% of the severity's level, and {slope}% of how it follows the LTV. The rest is the reference's.
      losses-without-balances Severity leaves out {defaults} with a loss and no known balance. Import the tapes again with their balances.
      thin-severity Severity rests on only {defaults}.
      thin-severity Severity leaves out {open} whose loss is not known yet. Cures resolve sooner than losses, so it may be too low.
      thin-severity Severity leaves out {covariate}, because {reason}.
      thin-severity Severity leaves out currentLtv, because in these defaults it would fall as house prices fall.
      loans-left-out {loans} left out: {reason}
      balances-derived No balance was reported, so it is derived from the payment schedule.
      balances-unknown The balance is unknown, so the loan is in the counts and not in the balances.
      balances-unknown The rate or the remaining term is unknown, so the balance does not amortise.
      risk-data-missing {covariate} is unknown; {figure}, was used.
      risk-data-missing {covariate} is unknown, or was not seen in training; {figure}, was used.
      risk-data-missing {covariate} is unknown and cannot be derived; {figure}, was used.
      ltv-assumed The earlier liens' balance is unknown; all the liens were taken to come to {percent}% of the property's value.
      ltv-assumed The earlier liens' LTV rests on the loan's own, which was assumed.
      ltv-assumed The loan has no LTV or collateralValue; a typical original LTV, {percent}, was used.
      ltv-derived The loan has no originalLtv, so its cltv was used.
      ltv-derived The current LTV was taken from the original one and the loan's schedule, as a balance is unknown.
      outside-training-range {covariate} is outside its training range from {status}, {low} to {high}, so the model extrapolates.
      past-due-not-seen The loan is behind, which this model does not see, so its default risk is understated.
      past-due-not-seen The loan is on non-accrual, which the model cannot see. A reserve allows for it.
      measured-as-troubled {trouble}, so it is measured as {status}
      contract-terms-assumed The tape calls the loan {kind} and gives no such terms, so none were assumed.
      contract-terms-assumed The payment is less than the interest, so the interest was taken to be paid in full.
      contract-terms-assumed The payment is more than the original terms need, and was taken to be all principal and interest. If it includes escrow, the loan lives longer.
      contract-terms-assumed The line of credit has no drawEndMonth, so it was taken to stay open until maturity.
      contract-terms-assumed The loan is interest-only with no interestOnlyUntil, so it was taken to be so until maturity.
      contract-terms-assumed The loan's age is unknown, so all its amortisationMonths were taken to be left.
      contract-terms-assumed The adjustable rate has no resetEveryMonths, so it was taken to reset yearly.
      contract-terms-assumed The adjustable rate has no nextResetMonth, so it was taken to reset now.
      contract-terms-assumed The adjustable rate lacks its indexValue or margin, so they were taken to add up to the note rate.
      contract-terms-assumed The adjustable rate lacks its periodicCap or rateCeiling, so it was taken to have none.
      contract-terms-assumed The rateCeiling is below the note rate, so it was taken to be points above the original rate.
      contract-terms-assumed The adjustable rate's index was moved point for point with the mortgage rate. To move it apart, name its macro series as rateIndex.
      past-maturity The loan is past its maturity, so its whole balance was taken to fall due next month.
      in-forbearance The loan is in forbearance, and is taken to stay so at every later step.
      request-values-assumed A balance of 0 was taken to be masked, and the scheduled balance was used.
      request-values-assumed The attribute {name} was ignored: the model reads the built-in covariate of that name.
      request-values-assumed everDelinquent was not given, and was taken to be false.
      request-values-assumed One record cannot show a partial prepayment, so none was assumed. Give state to say otherwise.
      unlike-reference-loans The loan is not a plain fixed-rate first lien. The model gives it the risk of one with the same traits, which may be too low.
      partly-charged-off Part of the loan was charged off, and is not reserved for again.{more}
      no-amortized-cost The amortised cost is 0 though the loan has a balance, so it has no allowance.
      allowance-floored The expected cash is worth more than the amortised cost. The allowance stops at 0, or at what was charged off.
      junior-lien-lgd The loan is a junior lien, and takes the severity given. Check that it allows for the senior lien, or give one for the segment lien 2.
      junior-lien-unsecured The loan is a junior lien with no combined LTV, or seniorBalance above 0, so a default loses all of it.
      junior-lien-unsecured The loan is a junior lien with no combined LTV, or seniorBalance above 0, so no collateral is left for it.
      insurance-not-counted The loan has mortgage insurance, and takes the same severity as one that has none. To allow for it, give a severity by segment.
      insurance-not-counted The loan has mortgage insurance, which the collateral method does not count.
      appraisal-needed The loan is collateral-dependent and has no collateralValue, so the value is what its current LTV implies.
      appraisal-needed The loan is collateral-dependent, and its valuation is more than a year old. It is used as it stands.
      troubled-at-average-rate The loan is not performing, and takes its pool's average loss rate, which is surely too low. Put such loans in a collateral or modelled pool.
      stage-by-status-only The loan's risk at origination cannot be worked out without its age, so only lateness or a flag can put it in stage 2.
      scenario-not-read The model reads no macro series, so the scenario changes nothing.
      scenario-partly-read The model does not read the {series} series, so that part of the scenario changes nothing.
      scenario-partly-read The model reads the {series} series, which the scenario does not move. Give it a path or a shock.
      assumption-changes-nothing The model reads no macro series, so followHistory changes nothing.
      assumption-changes-nothing The {series} series is not loaded, so it has no history to follow.
      assumption-changes-nothing multipliers[{index}] changes nothing: {reason}
      projection-limits The history of {series} ends in {month}, and its last value holds from then on.
      projection-limits The scheme {scheme} gives state shares only: balances are the opening ones, and there are no cash flows.
      projection-limits A bucket that spans several months is taken to owe as at its fewest days past due.
      projection-limits The model has no PREPAID state, so matured loans stay CURRENT, at no balance.
      projection-limits Some loans have not matured after {months}, the limit (rollcast.limits.horizon-months).
      projection-limits This is the matrix forecast for {month}, and a power of it holds it still. The version's timeVariation.forecasts follow it through time.
      projection-limits This is the matrix of the regime '{regime}', which held when training ended. The version's timeVariation.regimes gives the others.
      projection-limits A reserve's forecastMonths and reversionMonths move the economy, and not this model's matrix. That reverts as it was trained to: see the version's timeVariation.rule.
      model-forecast-ended The model's forecast ends in {month}, after which it reverts to the pooled matrix. Train it again on newer months.
      hindsight The model was trained on later months. Until {month} it gives their pooled matrix, and then follows what happened in them.
      hindsight The model was trained on later months. Up to {month} each month's matrix is forecast from the months before it, so a projection from here knows what followed its start. For a backtest, train with an earlier to.
      stress-lowers-loss A worse economy gives a lower loss: the modelled allowance is {lost} {worse}, and {than} {better}. {cause}
      simulated This rests on simulated data or a model trained on it. Its figures say nothing about real loans.
      balances-derived No balance was reported for {loans}, so {balance} of the {total} reserved for is a guess from payment schedules. Give the balances, or name their column in the mapping as columns.balance.
      no-forecast No scenario or forecast period was given, so the economy stays as it is at asOf for the loans' whole lives.
      loss-rate-without-forecast A loss rate follows no scenario. Allow for the forecast in the scorecard, or with an adjustment.
      other-economy The model was trained on the economy {trained}, and reads the run's, {read}.
      hindsight In sample: the model's training may include these loans' months after asOf.
      hindsight In sample: the severity was fitted on history up to {month}, after asOf.
      no-recovery-lag No recovery lag was given, so recoveries come in the month of default. Give severity.lagMonths.
      empty-pool No loan is in the pool. Check its filter, and those of the pools before it.
      filter-matches-nothing No loan in the pool has {values}{more}. Check the filter's spelling.
      filter-matches-nothing severity.segments[{index}] has no loan in it. Write its values as groupBy shows them.
      unfunded-not-reserved Undrawn credit of {exposure} has no liability. Give fundingRate, the share that is expected to be drawn.
      unfunded-assumed The pool has no drawn balance to take a loss rate from, so its undrawn credit of {exposure} takes the whole book's.
      unfunded-assumed Lines with {exposure} undrawn do not say whether they are cancellable, and are taken not to be.
      loss-rate-zero The loans have had no net charge-offs since {month}, so their allowance is 0. Give annualLossRate, from a longer history or from peers.
      loss-rate-high The loss rate is {percent}% a year, which is very high. Check that annualLossRate is a fraction.
      loss-rate-thin The loss rate rests on {months} of history, which may hold no downturn. Compare it with peers'.
      loss-rate-thin The loss rate leaves out {disposals} whose loss is not known.
      stage-by-status-only A loss rate gives no risk of default, so only lateness or a flag can put a loan in stage 2.
      no-cost-to-sell Nothing is taken off the collateral's value for selling it. Give costToSell if repayment depends on a sale.
      q-factor-range The severe scenario gives no more than the mild one, so the scorecard's range is from {mild} to {severe} times the modelled one. Set mildMultiple and severeMultiple from your best and worst years, or your peers'.
      q-factor-range The scorecard changes nothing, because the modelled allowance is already at or past its {bound} bound.
      q-factor-counts-twice The scorecard rates {factor}, which may count twice: the model already reads {read}. Rate only what that misses.
      rerun-differs The run {run} keeps its allowance of {stored}. This rerun differs, because it allows for: {corrections}.
      opening-not-booked The opening run is not the one booked for {month}, which is {run} with an allowance of {booked}.
      opening-not-booked The roll-forward opens with a draft, {run}.
      opening-restated The allowance at {month} was restated after this run was approved. The roll-forward opens with the restated figure, so its provision may differ from one filed before.
      no-opening-run No run is booked for an earlier month, so the roll-forward has no opening allowance or provision. Its write-offs are the last three months'. Book an earlier run, or name one as from.
      no-opening-run No run is booked for last December, so the regulatory forms have no opening allowance or provision for the year to date.
      no-opening-run No run is booked for a month before {month}.
      runs-not-alike Release 0.1.0 measured one of the runs. Anything that a rerun of it would correct falls in run-off or in assumptions; rerun it to see how much.
      runs-not-alike One run is under CECL and the other under IFRS 9, so there are no moves between stages, and the change of standard falls in assumptions.
      no-disclosures There are no disclosures here. {reason}
      charge-offs-incomplete The change {change} was given net write-offs of {given}, and the loans show {found}. These tables use the loans', so their provision differs from its own. Import the missing charge-offs.
      charge-offs-incomplete The closing run has no dataset to take write-offs from, so they are 0. Give writeOffs and recoveries.
      charge-offs-incomplete The write-offs leave out {disposals} whose loss is not known. Give writeOffs from your ledger.
      charge-offs-incomplete The run has no dataset to take write-offs from, so they are 0.
      charge-offs-incomplete The write-offs leave out {disposals} whose loss is not known, so the provision is too low by as much. Import the amounts charged off.
      charge-off-history-short Write-offs are counted after {month}, but the dataset starts in {first}. Any up to then may be missing.
      charge-off-history-short The charge-offs since {month} leave out {disposals} whose loss is not known.
      allowance-fell-short The allowance at {month} was not enough: its loans have lost {lost}, against {booked}.
      tables-do-not-tie These tables and forms do not tie to the tape: they include {balance} that it does not report, for loans with no balance or no row that month. If those loans have been paid off or sold, import the tapes again with vanishedLoans set, and measure again before you file.
      ifrs-run-in-gaap-tables The run is under IFRS 9. These tables and forms are those of US GAAP, which needs a CECL allowance.
      nonaccrual-assumed The loans have no nonAccrual flag, so those 90 days or more past due are taken to be on non-accrual: {loans}, with an amortised cost of {balance}.
      unmeasured-in-tables The tables include {loans}, with an amortised cost of {balance}, which the run could not measure and has no allowance for.
      multifamily-in-forms The regulatory forms count every loan as on a home for one to four families. Move out those on more units: {loans}, with an amortised cost of {balance}.
      not-held-out The version's prior rests on this dataset's loans, so the sample is not held out.
      not-held-out Some of these loan-months are also in {dataset}, which the version was trained on, so the sample is not held out.
      not-held-out Only one of the two versions is in sample here, which flatters it. Give a split to compare them on equal terms.
      sample-not-checked The training loans were not given, so it could not be checked whether these are among them. The count matrix is counted on the scored transitions, which flatters it.
      sample-not-checked The training loans of the version's prior are not here, so it could not be checked whether these are among them.
      sample-not-checked The version's training loans are not here, so it could not be checked whether these are among them.
      validation-details The figures include {what} that the version's specification leaves out of training.
      validation-details The count matrix is counted on the scored transitions, which flatters it.
      validation-details The backtest, like any projection, holds these attributes at their opening values: {attributes}.
      validation-details The loans of {month} cannot be followed for {months} months, so the backtest says nothing of that horizon or a longer one.
      validation-details The move skipped a state, and counts as the adjacent one, as in training.
      validation-details The model ruled the move out; the log loss charges it as a probability of {floor}.
      records-not-scored Left out, because the model lacks the state at one end.
      records-not-scored Left out, because the loan {reason}.
      outside-training-range {covariate} is outside its training range in {percent}% of the scored transitions. There the model carries on a slope that it has not seen hold, and can do worse than counting.
      negative-allowance The expected cash is worth more than the amortised cost, so the modelled allowance is negative.
      past-due-not-seen The loan is behind, which a model with one live state does not see, so its default risk is understated.
      mapping-changed The mapping sent replaces the saved one, and lacks its {settings}. If they still apply, withdraw this import and send it again with the whole mapping.
      loans-left-out The loan has no record for the month, though it has an earlier one and no exit.
      loans-left-out The loan has no known status in the month.
      loans-left-out The loan is in a state that the model does not have.
      """;

  private ReleasedWordings() {}

  static List<Message> messages() {
    return LINES
        .lines()
        .map(line -> line.split(" ", 2))
        .map(parts -> new Message(Kind.ofCode(parts[0]), parts[1]))
        .toList();
  }
}
