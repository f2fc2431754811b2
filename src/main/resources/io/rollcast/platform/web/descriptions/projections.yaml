# Scores of single loans, and projections of portfolios.

ScoreRequest:
  _: >-
    Loans to score now: either `loans` given in full, or a `dataset` with `loanIds`.
  model: $model
  horizonMonths: &horizon >-
    Also gives each loan's probability of being in each state this many months on. By default only the next step is
    scored.
  explain: >-
    Adds each covariate's contribution to the loan's odds, and the leading reasons for its risk. False by default.
  reach: >-
    A late state, such as D90. Also gives each loan's chance of being in it, or a worse one, at any month's end within
    `horizonMonths`, which is then required.
  loans: The loans to score, each given in full.
  dataset: >-
    In place of `loans`: the dataset that holds the loans in `loanIds`.
  datasetRevision: $latestDataset
  loanIds: >-
    With `dataset`: the ids of the stored loans to score.
  asOf: >-
    For stored loans: the month to score them in, as YYYY-MM. By default, each loan's last.
  economy: $modelsEconomy
  macroRevision: $latestMacro

Scores:
  _: Each loan's probabilities, and what produced them.
  model: $modelUsed
  version: $versionUsed
  economy: $economyUsed
  macroRevision: $macroUsed
  dataset: $datasetUsed Absent for loans given in the request.
  datasetRevision: $revisionUsed Absent for loans given in the request.
  warnings: Cautions about the model or the data as a whole. Each loan has its own too.
  rankedWarnings: $rankedWarnings
  results: One result for each loan, in the request's order.

Score:
  _: One loan's probabilities, or the reason why it has none.
  loanId: The loan's id; absent if the request gave none.
  month: The month that the loan was scored in, as YYYY-MM.
  state: The model's state that the loan is in then, such as CURRENT.
  warnings: >-
    Each value that was filled in, each covariate outside the range seen in training, and each macro series that fell
    short, in words.
  nextMonth: >-
    The probability of being in each state one month on, as fractions that sum to 1. Under a quarterly model it is one
    quarter on. Absent with `error`.
  horizon: The same after `horizonMonths`; absent unless that was asked for.
  reasons: >-
    With `reach` and `explain`: up to four reasons in a collector's words, such as "Now 30 days late". Absent if there
    is none.
  explanation: What drives the loan's odds; absent unless `explain` was asked for and the model can say.
  error: Why the loan could not be scored; absent if it was.

Horizon:
  _: Where a loan is expected to be some months on.
  months: How many months on, as asked for.
  distribution: >-
    The probability of being in each state then, as fractions that sum to 1. For DEFAULT it is the probability of
    default (PD) at any time up to then, and likewise for PREPAID.
  reached: >-
    The chance of being in the state `reach`, or a worse one, at any month's end up to the horizon, whether or not the
    loan then cures. It is 1 for a loan that is there already. Absent without `reach`.

Explanation:
  _: >-
    A loan's log-odds for the next step, as those of a typical loan plus each covariate's contribution. Log-odds are the
    natural log of a move's probability over that of the reference outcome.
  reference: The outcome that log-odds are taken against, which is usually staying in the same state.
  moves: The breakdown for each other outcome.
  reasons: Up to four covariates that most raise the odds of falling further behind, greatest first.

MoveExplanation:
  _: One move's log-odds, taken apart.
  to: The state that the loan would move to.
  logOdds: >-
    The loan's log-odds of this move: `baseline` plus the contributions.
  baseline: >-
    The log-odds of a typical loan, which has the training mean of each number and the commonest of everything else.
    Under a hazard model, it is whatever the contributions leave.
  contributions: >-
    For each covariate, the change in log-odds from having the loan's value in place of the typical one. Under a hazard
    model, it is the change in the log of the hazard.

Reason:
  _: One covariate that makes a loan riskier than a typical one.
  covariate: Which covariate it is, as in `GET /covariates`.
  label: The same in a lender's words, or the name of the dataset's own column.
  value: The loan's value of it, in the covariate's own unit.
  typical: The typical loan's value, in the same unit.
  effect: What the difference adds to the log-odds of any move for the worse. 0.69 doubles the odds.

ScoringRequest:
  _: A model, and a dataset whose whole book it scores.
  model: $model
  dataset: The dataset whose loans on the book at `asOf` are scored.
  datasetRevision: $latestDataset
  asOf: The month to score, as YYYY-MM; the dataset's last by default.
  horizonMonths: *horizon
  reach: >-
    A late state, such as D90. Makes the table a call list, ranked by each loan's chance of reaching that state or a
    worse one within `horizonMonths`, which is then required.
  rankBy: "With `reach`: `reached`, the default, or `balanceAtRisk`. The other breaks a tie."
  explain: "With `reach`: gives each loan up to four reasons. True by default."
  columns: >-
    With `reach`: up to 50 of the dataset's own columns, or fields such as `daysPastDue`, to carry along. None by
    default.
  economy: $modelsEconomy
  macroRevision: $latestMacro

ScoringRun:
  _: What a scoring job scored. The probabilities are at `loansUrl`.
  id: $jobId
  model: $modelUsed
  version: $versionUsed
  dataset: $datasetUsed
  datasetRevision: $revisionUsed
  economy: $economyUsed
  macroRevision: $macroUsed
  asOf: The month that the loans were scored in, as YYYY-MM.
  horizonMonths: How many months on the horizon's probabilities are; null if only the next step was scored.
  scored: The number of loans that have probabilities.
  notScored: The number of loans on the book that have an error in their place.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  loansUrl: >-
    The path of a CSV file with a row for each loan. A warning that holds for every live loan is in `warnings` alone.
  reach: The state that the call list ranks by; null if the run is not one.
  rankBy: The column that the call list is in order of; null if the run is not one.
  columns: The tape's columns that the call list carries; null if the run is not one.
  previous: The list that `reachedBefore` is from; null if there was none.

PreviousList:
  _: >-
    The newest earlier call list of the same model, dataset, `reach` and `horizonMonths`, for the same month or an
    earlier one.
  id: Its run's id.
  version: The version that scored it. If that has changed, so will every loan's chance.
  datasetRevision: $revisionUsed
  asOf: The month that it scored, as YYYY-MM.

Call:
  _: One loan of a call list.
  rank: Its place, from 1; null for a loan that could not be scored, which comes last.
  loanId: The loan's id.
  state: The model's state that it is in; null with `error`.
  reached: Its chance of reaching the run's state, or a worse one, within the horizon; null with `error`.
  reachedBefore: The same in the previous list; null if the loan had none there.
  change: "`reached` less `reachedBefore`; null without both."
  balance: All that the borrower owes, whoever owns the loan; null if unknown.
  balanceAtRisk: "`reached` times `balance`, to the cent. It is no expected loss. Null without both."
  reasons: How the loan stands and has lately paid, and then what else the model holds against it. Up to four.
  columns: Its values of the run's `columns`, where it has them.
  warnings: Cautions about this loan that do not hold for all; null if there are none.
  error: Why it could not be scored; null if it could.

MatrixRequest:
  _: A model, and one loan to show its transition matrix for.
  model: $model
  loan: &typicalLoan >-
    The loan to use. By default a typical one, with the training mean of each number and the commonest of everything
    else.
  horizonMonths: Also gives the matrix over this many months, with the loan's covariates held still.
  economy: &noDatasetEconomy >-
    $economy By default the one that the model was trained on, and `default` for the reference model.
  macroRevision: $latestMacro

LoanMatrix:
  _: One loan's transition matrix, and what follows from it.
  model: $modelUsed
  version: $versionUsed
  economy: $economyUsed
  macroRevision: $macroUsed
  warnings: $warnings
  states: $states
  matrix: >-
    The probability of each move in one month (a quarter, under a quarterly model), as fractions. $matrix Each row sums
    to 1.
  standardErrors: &matrixErrors >-
    The standard error of each probability, as a fraction, from the uncertainty of the model's estimates. Null for a
    model that has none, such as a given matrix.
  horizon: The matrix over `horizonMonths`; null unless that was asked for.
  absorption: >-
    How a loan would end from each live state, if its covariates stood still and it never matured. A state from which
    some loans never end is left out, with a warning.
  lifetime: >-
    How this loan ends from its own state, as it ages to maturity in an unchanged economy. Null with no `loan`, or if it
    has ended or its term or rate is unknown.

Power:
  _: A transition matrix over several steps, with the loan's covariates held still.
  months: The months that it spans, as asked for.
  matrix: The probability of being in each state after those months, as fractions. $matrix
  standardErrors: *matrixErrors

Absorption:
  _: Where and when loans in one live state end.
  from: The live state that the loans start in.
  probabilities: The probability of ending in each final state, such as PREPAID or DEFAULT, as fractions that sum to 1.
  standardErrors: *matrixErrors
  expectedMonths: The expected time until the loan ends, in months.
  expectedMonthsStandardError: The standard error of that, in months; null where `standardErrors` is.

Lifetime:
  _: Where and when one loan ends, over its remaining life.
  probabilities: >-
    The probability of ending in each final state, as fractions. DEFAULT is the lifetime probability of default (PD),
    and PREPAID includes paying to maturity.
  expectedMonths: The expected time that the loan stays on the book, in months.

SensitivityRequest:
  _: A model, and one covariate to vary while a loan's others are held still.
  model: $model
  loan: *typicalLoan
  covariate: Which of the model's covariates to vary, such as `creditScore`.
  values: >-
    Up to 200 values to try, in the covariate's own unit. By default, 25 across the range seen in training. A flag or
    category takes none, and is shown at each of its own.
  economy: *noDatasetEconomy
  macroRevision: $latestMacro

Sensitivity:
  _: Each move's probability against one covariate, with all else held at one loan's values.
  model: $modelUsed
  version: $versionUsed
  economy: $economyUsed
  macroRevision: $macroUsed
  warnings: $warnings
  covariate: The covariate that was varied.
  values: >-
    The values that it took: numbers in its own unit, or each value of a flag or category.
  curves: One curve for each move that can happen.

Curve:
  _: One move's probability at each of a covariate's values.
  from: $fromState
  to: $toState
  probabilities: >-
    The probability of the move in one month (a quarter, under a quarterly model), as fractions in the order of
    `values`.
  standardErrors: *matrixErrors

ProjectionRequest:
  _: A model, a horizon and one portfolio, which is exactly one of `dataset`, `loans`, `countTable` and `startDistribution`.
  model: $model
  months: How far to project, in months. By default, until the last loan has matured.
  dataset: The dataset whose loans on the book at `asOf` are projected.
  datasetRevision: $latestDataset
  asOf: >-
    The month to start from, as YYYY-MM. By default it is the dataset's last, or the month of the `loans`. For a
    `startDistribution` under a matrix that changes over time, it is the month after its training.
  loans: >-
    In place of a dataset: the loans in full, all in one month.
  startDistribution: >-
    In place of loans: the fraction of a portfolio in each state, summing to 1. The model must have no covariates, and
    the result's loans and balances are then fractions too.
  countTable: >-
    In place of loans: a count table, whose loans at `asOf` give the start distribution. By default that is the month after
    the table's last, with the loans that its last moves left on the book.
  countTableRevision: $latestCounts
  covariates: >-
    `moving`, the default, lets each loan age and pay down, and the economy move. `frozen` holds every covariate and
    balance still, which gives the matrix's power.
  scenario: The name of a stored scenario for the economy to follow. By default the economy stays as it is at `asOf`.
  scenarioRevision: $latestScenario
  shiftScenario: $shiftScenario
  followHistory: >-
    In place of a scenario: moves each loan's economy as its region's series really went after `asOf`. False by default.
  multipliers: >-
    Up to 100 factors on the probabilities of chosen moves, such as half the prepayments for a year. None by default.
  groupBy: $groupBy
  intervals: >-
    Adds `lower` and `upper` to each month, by projecting again under draws of the model's coefficients. Send `{}` for
    the defaults.
  simulation: >-
    Adds `lower` and `upper` to each month, which hold 90% of the economies drawn around the scenario. With `intervals`
    they hold both kinds of error, at its level. The month's own figures stay the scenario's. Every loan is in the one
    region that a path draws, so the bands are too wide for a book in many states. Send `{}` for the defaults.
  economy: $modelsEconomy
  macroRevision: $latestMacro
  engine: $engine

MoveMultiplier:
  _: Scales one move's probability. Staying in the same state makes up the difference.
  from: The state that the loans move from; every live state by default.
  to: The state that the loans move to. Required.
  factor: >-
    What the probability is multiplied by, from 0 to 1,000: 0.5 halves it. Required.
  firstMonth: >-
    The first projected month whose moves are scaled, as YYYY-MM. A move belongs to the month that it ends in. By
    default, from the start.
  lastMonth: The last projected month whose moves are scaled, as YYYY-MM. By default, to the end.

SimulationRequest:
  _: Economies drawn at random around each scenario, with the volatility of the loaded series.
  paths: How many, from 10 to 5,000; by default 40 for a reserve and 100 for a projection. The work grows with it.
  seed: Fixes the draws, so that a request gives the same result again; 1 by default.
  volatility: Multiplies the size of every shock, from 0 for none to 3; 1 by default.

Intervals:
  _: Intervals for a projection or an allowance. They cover the error in the model's estimates, and neither chance nor the economy.
  level: The fraction of the draws that an interval holds, from 0.5 to 0.99; 0.9 by default.
  draws: How many times the portfolio is projected again, from 20 to 1,000; 100 by default. The work grows with it.
  seed: Fixes the random draws, so that a request gives the same result again; 1 by default.

Projection:
  _: A portfolio's expected delinquency, defaults, prepayments and cash flows, month by month.
  id: $jobId
  model: $modelUsed
  version: $versionUsed
  dataset: $datasetUsed Null if the request gave its own portfolio.
  countTable: The count table that gave the opening shares; absent for another portfolio.
  countTableRevision: The revision of that count table.
  datasetRevision: $revisionUsed Null with no dataset.
  economy: $economyUsed
  macroRevision: $macroUsed
  scenario: The name of the scenario that the economy followed; null if there was none.
  scenarioRevision: The revision of that scenario; null if there was none.
  shiftScenario: Whether the scenario's dated paths were moved to start at `asOf`.
  followHistory: True if the economy moved as it really did after `asOf`; otherwise null.
  asOf: The month that the projection starts from, as YYYY-MM. Null for a `startDistribution` that has no month.
  covariates: >-
    `moving` if loans aged and paid down, or `frozen` if their covariates and balances were held still.
  multipliers: The factors that were applied to the probabilities of moves.
  intervals: How the months' `lower` and `upper` were drawn; null if none were asked for.
  simulation: The economies that were drawn for `lower` and `upper`; absent if none were.
  states: The model's states, by which each month's loans and balances are given.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  excluded: The loans on the book at `asOf` that are not in the projection, by reason.
  loansUrl: The path of a CSV file of each loan's results, summed over the horizon. Null for a `startDistribution` or `countTable`.
  months: The whole portfolio at each step, starting with step 0, which is how it opens.
  segments: The same for each segment; empty without `groupBy`.

ProjectedSegment:
  _: The projection of one segment of the portfolio.
  segment: $segmentOf
  months: The segment at each step, starting with step 0, which is how it opens.

ProjectedMonth:
  _: >-
    The portfolio at the end of one step, as expected values. The schemes `payment` and `days-past-due` have no cash
    flows, and give only loans and balances by state.
  step: The number of steps since `asOf`. A step is a month, or a quarter under a quarterly model.
  month: The month at whose end this stands, as YYYY-MM; absent if the projection starts in no month.
  loans: The expected number of loans in each state. Under PREPAID and DEFAULT it is all that have left that way so far.
  balance: >-
    The expected principal balance in each state, in dollars. Under PREPAID and DEFAULT it is all that has left that way
    so far.
  newDefaults: The loans that default in this step, at what they then owe. That is exposure, not loss.
  cumulativeDefaults: All the defaults from `asOf` up to this step.
  newPrepayments: The loans paid off ahead of schedule in this step, at what they owe after its payment.
  cumulativePrepayments: All the payoffs ahead of schedule from `asOf` up to this step.
  maturedLoans: >-
    The expected number of loans that make their last payment in this step. In `loans` they count as PREPAID.
  cpr: >-
    The conditional prepayment rate (CPR): the balance prepaid in this step, over what would be owed after its scheduled
    payment, compounded to a year. It is a fraction, so 0.06 is 6 CPR. Absent where nothing could prepay.
  cdr: >-
    The conditional default rate (CDR): the balance that defaults in this step, over the balance that it opened with,
    compounded to a year. It is a fraction. Absent where nothing could default.
  scheduledPrincipal: The principal collected in this step's scheduled payments, without prepayments, in dollars.
  cumulativeScheduledPrincipal: >-
    All the scheduled principal collected so far, in dollars. With the balances of all states, it sums to the opening
    balance.
  interest: The interest collected in this step, in dollars.
  interestLostToPrepayment: >-
    The interest that the contracts would have charged in this step on loans already prepaid, in dollars.
  lower: The lower end of each state's interval; absent without `intervals` or `simulation`, and in a segment.
  upper: The upper end of each state's interval; absent without `intervals` or `simulation`, and in a segment.

Amount:
  _: An expected flow of loans.
  loans: The expected number of loans, which need not be whole.
  balance: Their expected principal balance, in dollars.

Bound:
  _: One end of each state's interval. The ends are found state by state, so they do not add up to the portfolio.
  loans: The bound on the expected number of loans in each state.
  balance: The bound on the expected balance in each state, in dollars.

Exclusion:
  _: The loans that were left out for one reason.
  reason: Why they were left out, in words.
  loans: The number of loans.
  balance: Their last known principal balance, in dollars. One that is not known counts as 0.
  exampleLoans: $exampleLoans
