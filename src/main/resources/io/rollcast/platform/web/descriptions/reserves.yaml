# The allowance for credit losses: requests, runs, changes and disclosures.

ReserveRequest:
  _: What to reserve for, and how. Only `dataset`, or else `loans`, is required.
  model: $model It is the default. Its scheme must be `delinquency`, `termination` or `buckets`.
  dataset: The dataset whose loans on the book at `asOf` are reserved for.
  datasetRevision: $latestDataset
  asOf: $runAsOf By default it is the dataset's last month, or the month of the `loans`.
  loans: >-
    In place of a dataset: the loans in full, all in one month. Such a run cannot be booked.
  method: How the allowance is measured in pools that name no method; `expected-loss` by default. $methods
  severity: >-
    $severity By default it is fitted to the dataset's own resolved defaults, starting from the reference's if the model
    did. Leaving `model` out is the same as naming the reference.
  pools: >-
    Up to 50 groups of loans of like risk, each measured in its own way. A loan is in the first whose filter it passes
    at `asOf`, and one in none fails the run. By default all loans are in one pool.
  exclude: Up to 50 groups of loans to leave out of the allowance. The result lists each under `outOfScope`.
  individualAllowances: >-
    Up to 5,000 individually evaluated loans, each with an allowance that you give in place of its pool's.
  fundingRate: >-
    The fraction of undrawn, non-cancellable credit that is expected to be drawn, in pools that give none. By default
    there is no liability for it, and a warning says so.
  scenarios: >-
    Up to 20 stored forecasts of the economy, with weights that sum to 1. By default the forecast is the economy as it
    is at `asOf`.
  shiftScenario: $shiftScenario
  forecastMonths: >-
    The reasonable and supportable forecast period: how long the scenarios are followed, in months, up to 600. By
    default, each one's own length.
  reversionMonths: >-
    The months over which the economy then moves in a straight line to its long run, up to 600; 12 by default, and 0 for
    at once. It does not revert if this, `scenarios`, `forecastMonths` and `longRun` are all left out.
  longRun: What the economy reverts to. By default, the means of the national series up to `asOf`.
  adjustments: Up to 100 qualitative (Q factor) adjustments, each an amount or a rate with a reason.
  scorecard: Management's ratings of the qualitative (Q) factors, which are turned into an adjustment for each pool.
  standard: >-
    The accounting standard. `cecl`, the default, holds lifetime losses on every loan. `ifrs9` puts loans in three
    stages and discounts the losses.
  staging: >-
    Under `ifrs9`: when a loan leaves stage 1.
  simulation: >-
    Draws economies around the scenarios. The allowance is then the mean over them, and the result has `distribution`.
    Send `{}` for the defaults.
  intervals: Adds `interval`, for the error in the estimates of default and LGD. Send `{}` for the defaults.
  peers: Up to 50 figures of other lenders'. Each stands in place of the built-in ones of its class and measure.
  sensitivity: >-
    Also moves each main assumption up and down, which measures the book up to 16 more times. False by default.
  groupBy: $groupBy A run may have up to 10,000 segments.
  economy: $modelsEconomy
  macroRevision: $latestMacro
  ledgerBalance: $ledgerBalance
  writeOffs: >-
    The ledger's gross charge-offs since the opening run, in dollars. They set the provision, and are approved with the
    run. By default, the tapes'.
  recoveries: The ledger's recoveries over the same months, in dollars. By default, the tapes'.
  writeOffsAfter: >-
    `writeOffs` and `recoveries` are for the months after this one, as YYYY-MM. By default the opening run's month, or
    with none three months before `asOf`.
  purchases: >-
    The first allowance on loans that were bought, which the roll-forward shows apart from the provision. List all of the
    calendar year's, up to 500. It does not change the allowance. None by default.
  includeAccruedInterest: Whether a default also loses the loan's `accruedInterest`. False by default.
  rerunOf: >-
    The id of an earlier run; if this one's allowance differs, a warning says why. A rerun of a release 0.1.0 run sets
    it. Leave it out otherwise.
  note: Free text of up to 2,000 characters, kept with the run.
  engine: $engine If the cluster has since gone, a rerun uses `local`.

SeverityChoice:
  _: $severity Give `model`, or else `fixed`, `segments` or both. With none of them, it is fitted to the dataset.
  fixed: >-
    One severity for every loan, or with `segments` for the loans in none of them. It is a fraction of the balance at
    the last paid instalment, such as 0.35, up to 2.5.
  segments: >-
    Up to 200 severities by segment. A loan takes the first that it is in, and one in none fails the run unless there is
    a `fixed`.
  model: >-
    A fitted severity model: a name, which means its latest version, or `name/2` for version 2. `reference` is the
    built-in one.
  lagMonths: >-
    The months from a default to the recovery of what is not lost, up to 240. By default a fitted model's own, or else
    0.
  inDefault: >-
    Another severity for the loans that are in default already, as a fraction up to 2.5. By default they take the same
    as the rest.

SegmentSeverity:
  _: The severity (LGD) of one segment's loans.
  segment: Which loans it applies to; all by default. $segment
  severity: The fraction of the balance that a default loses, up to 2.5. Required.

PoolRequest:
  _: Loans of like risk that are measured together.
  name: What the result and the disclosures call the pool. Two runs' pools are matched by it.
  filter: >-
    The conditions that a loan must all meet at `asOf`, by covariate, column of your own, numeric field, flag or
    `loanId`, up to 50. Without any, the pool takes every loan left.
  method: How the pool is measured; the run's method by default. $poolMethods
  model: $model By default, the run's. Not for `warm` or `collateral`.
  severity: $severity By default, the run's. Not for `warm` or `collateral`.
  annualLossRate: >-
    For `warm`: the fraction of amortised cost lost in a year, such as 0.004, up to 0.25. By default, the pool's own net
    charge-offs a year over its mean balance.
  annualPrepayRate: >-
    For `warm`: the fraction of the balance paid off early in a year (CPR), up to 0.99; 0 by default.
  lookBackMonths: >-
    For `warm` with no `annualLossRate`: the months of history that the pool's own rate is taken from. By default, all
    up to `asOf`.
  costToSell: >-
    For `collateral`: the cost of selling, as a fraction of the property's value, such as 0.08; 0 by default.
  fundingRate: >-
    The fraction of the pool's undrawn, non-cancellable credit that is expected to be drawn; the run's by default.

Exclude:
  _: Loans that a run leaves out of the allowance, such as those that are measured elsewhere.
  filter: The conditions that such a loan must all meet at `asOf`, as in a pool. Required.
  reason: Why they are left out, in up to 500 characters. Required.

OutOfScopeLine:
  _: The part of the book that is outside the allowance for one reason.
  reason: The reason in words, or as `exclude` gave it.
  loans: The number of loans. Where only a share of each was sold, the rest of each is counted elsewhere too.
  balance: Their last known principal balance, or the share of it that was sold, in dollars.
  cause: The reason as a code. `no-loss-rate` is for loans that are not on a home, and that no pool gives a loss rate.
  exampleLoans: $exampleLoans
  pool: >-
    For `no-loss-rate`, a pool that would measure them at peers' yearly net charge-offs, ready to put in `pools`. Absent
    for any other cause.

OwnAllowance:
  _: An individually evaluated loan. It stays in its pool, and takes no qualitative adjustment.
  loanId: The id of a loan that is on the book at `asOf`. Required.
  allowance: Its allowance, in dollars, no more than its amortised cost. Required.
  reason: Why it has that allowance, for the record. Required.

Purchase:
  _: Loans bought with their allowance added to their cost, as ASU 2025-08 asks of seasoned loans.
  month: The month in which they were bought, as YYYY-MM; `asOf` by default, and no later.
  allowance: Their allowance on that day, in dollars. Required.
  pool: The name of the pool that holds them. Required if the run has more than one.

WeightedScenario:
  _: A stored scenario, and how likely it is held to be.
  name: The name that the scenario is stored under. Required.
  weight: >-
    Its probability, as a fraction. Required; the run's weights must sum to 1. They apply to the scenarios' allowances,
    not to their paths.
  revision: $latestScenario

LongRunValues:
  _: >-
    Where the national economy settles after the forecast. In a request, one that is left out is the mean of its series
    up to `asOf`. In a result, one is absent if there is no history to take it from.
  hpiGrowth: The growth of house prices, in percent a year, such as 3.5.
  unemployment: The unemployment rate, in percent. Each region keeps its distance from the nation.
  mortgageRate: The market's mortgage rate, in percent a year.
  since: >-
    In a request, the first month that those means count, at least a year before `asOf`. By default, each series' own
    first month. A series that ends sooner gives its last year.

LossDistribution:
  _: >-
    The modelled loss in each simulated economy, before adjustments; under `ifrs9`, the modelled allowance. It leaves out
    the chance of which loans default.
  standardError: How far the mean may be from that of endless paths, in currency units.
  quantiles: At the probabilities 0.05, 0.25, 0.5, 0.75, 0.95 and 0.99.
  withoutSimulation: The modelled allowance under the scenarios themselves, in currency units.
  volatility: The process that the economies were drawn from.

LossQuantile:
  _: One point of the distribution.
  probability: The share of economies that lose no more, as a fraction.
  loss: That loss, in currency units.

Volatility:
  _: How a region's economy strays from the forecast from year to year, in logarithms.
  housePrices: For the growth of house prices.
  nationalShare: Of the variance of a shock to prices, the fraction that all regions share.
  unemployment: For the level of unemployment, whose cause is the growth of prices.
  mortgageRate: For the level of the mortgage rate, whose cause is the change in unemployment.
  estimated: The series whose figures come from their loaded history. The others take stated ones.

Law:
  _: One series' deviation from the forecast in a year.
  persistence: The fraction of last year's deviation that remains.
  response: What one unit of its cause adds.
  shock: The standard deviation of the year's own surprise.

AllowanceInterval:
  _: An interval for the error in the estimates of default and LGD together.
  level: The probability that it holds the allowance of the true model, as a fraction.
  lower: Its lower end, in currency units, with the adjustments.
  upper: Its upper end, likewise.

ClassCoverage:
  _: The allowance on one class of loan. Each rate is a fraction of the class's balance.
  loanClass: The class, such as `first-lien`.
  loans: The number of its loans that were measured.
  balance: What they owe, in currency units.
  allowance: Their allowance, with adjustments, in currency units.
  coverage: Their allowance over their balance.
  annualChargeOffs: Net charge-offs a year, at the pace of the last 24 months' records or fewer; null with under 3, or no loss column.
  pastDue60: What is 60 days or more past due, or in default.
  nonPerforming: What is 90 days or more past due, in default or on non-accrual.
  peers: Other lenders' figures for the class.

PeerFigure: &peer
  _: A figure of other lenders', for comparison. Nothing is fitted to it.
  loanClass: The class that it is for, such as `first-lien`, which is the default.
  measure: One of `allowance` (the default), `annual-charge-offs`, `past-due-60` and `stress-loss`.
  who: The lender or group, in up to 200 characters.
  asOf: Its month, such as 2025-12, or its year.
  rate: The figure, as a fraction of the balance, such as 0.0021.
  source: Where it comes from, in up to 500 characters.

OwnPeer: *peer

LongRunWindow:
  _: The months that a long-run value is the mean of.
  series: One of `hpi`, `unemployment` and `mortgageRate`.
  from: The first month counted.
  to: The last month counted.

Adjustment:
  _: >-
    A qualitative (Q factor) adjustment: either an `amount` or a `rate`. It is spread over its segment's loans by
    balance.
  segment: Which loans it applies to; all by default. $segment
  amount: What to add to the allowance, in dollars; negative to take off.
  rate: What to add, as a fraction of the segment's balance, from -0.25 to 0.25. So 0.001 is 10 basis points.
  reason: Why the adjustment is made, in up to 2,000 characters. Required.

ScorecardRequest:
  _: >-
    Ratings of qualitative (Q) factors, which move each pool's allowance part of the way towards a mild or a severe
    bound. The bounds' scenarios revert as the run does; if it holds the economy still, to today's unemployment over 12
    months.
  ratings: Up to 500 ratings, each of one factor, for one pool or for all.
  mild: >-
    The scenario under which a pool's allowance is its lower bound. By default, house prices rise 10% and unemployment
    falls 0.5 points in 24 months.
  severe: >-
    The scenario under which a pool's allowance is its upper bound. By default, house prices fall 25% and unemployment
    rises 5 points in 24 months.
  mildMultiple: >-
    Where the severe scenario gives no more than the mild, as in a `warm` pool: the lower bound, as a multiple of the
    modelled allowance; 0.5 by default.
  severeMultiple: >-
    Where the severe scenario gives no more than the mild: the upper bound, as a multiple of the modelled allowance; 2
    by default.

BoundScenario:
  _: A stored scenario that bounds the scorecard.
  name: The name that the scenario is stored under. Required.
  revision: $latestScenario

FactorRating:
  _: Management's view of one qualitative (Q) factor, beyond what the pool's method already counts.
  pool: >-
    The name of the pool that is rated. By default it is every pool that has no rating of its own for this factor,
    except `collateral` pools.
  factor: >-
    Which of the nine factors of the Interagency Policy Statement on Allowances for Credit Losses (2023) is rated.
    Required.
  rating: From -3, much less risk, through 0 to 3, much more. Required.
  weight: >-
    The fraction of the distance to a bound that a rating of 3 or -3 takes; a ninth by default. A pool's weights sum to
    1 at most.
  reason: Why the factor has that rating, in up to 2,000 characters. Required.

StagingRules:
  _: When a loan leaves stage 1 of IFRS 9, which holds 12 months' losses, for stage 2 or 3, which hold lifetime losses.
  lateDays: The days past due from which a loan is in stage 2; 30 by default.
  defaultDays: >-
    The days past due from which a loan is in stage 3; 90 by default. One in default or on non-accrual always is.
  riskMultiple: >-
    A loan is in stage 2 once its probability of default over its remaining life is this many times what was expected at
    origination; 2 by default.
  flags: >-
    Up to 20 flags or columns of your own that put a loan in stage 2 when set; `forbearance` by default. One is set
    unless it is blank, 0, N, No, F or False.

Reserve:
  _: >-
    A run: one measurement of the allowance for credit losses. Amounts are not rounded, so every table adds up. Loans in
    `excluded` have no allowance, and are not in `loans` or `balance`.
  controls: The outcome of every control, passed ones too. A draft's controls on governance are judged as it is read.
  id: $jobId
  model: The name of the run's transition model. A pool may have another or none; see `pools`.
  version: $versionUsed
  dataset: $datasetUsed Null if the request gave its own loans.
  datasetRevision: $revisionUsed Null with no dataset.
  economy: $economyUsed
  macroRevision: $macroUsed
  asOf: $runAsOf
  method: The run's method, `expected-loss` or `discounted-cash-flow`. A pool may have another; see `pools`.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  loans: $measuredLoans
  balance: The unpaid principal balance of the measured loans, in dollars.
  modelled: $modelled
  adjustment: $adjustment
  allowance: $allowance This is the figure to book. The liability in `unfunded` is apart from it.
  coverage: $coverage
  nonPerformingCoverage: >-
    The whole allowance over the balance that is 90 or more days past due or in default, as a ratio, so 1.5 is 150%.
    Null if there is no such balance. Unlike the disclosures' non-performing, it leaves out less late non-accrual loans.
  pools: >-
    Each pool's part, which add up to the totals. A run that named none has one, All loans. Absent in a run stored
    before there were pools.
  unfunded: Undrawn credit in all pools, and the liability for it. Absent in a run stored before there were pools.
  stages: >-
    Under `ifrs9`: stages 1 to 3, which add up to the totals. Absent under CECL.
  scorecard: The scorecard's working for each rated pool; absent if the request had none.
  distribution: The modelled loss over the simulated economies; absent without `simulation`.
  interval: Where the allowance would lie if the model and the LGD were known exactly; absent without `intervals`.
  classes: Each class's coverage, beside its own experience and its peers'. Empty for a run of an earlier release.
  sensitivity: The allowance with one assumption changed at a time; absent unless it was asked for.
  scenarios: The modelled allowance under each scenario. A run that named none has one, `unchanged`.
  reversionMonths: >-
    The months over which the economy moved to its long run after the forecast. It is 0 if that was at once, or if it
    did not revert.
  longRun: What the economy reverts to; null if it does not.
  longRunWindows: The history behind each of those values that was not given. Empty for a run of an earlier release.
  lagMonths: The months from a default to its recovery, in the first pool that has a model; 0 if none has. See `pools`.
  severityFit: The fitted severity (LGD) of the first pool that has one; null if none has. See `pools`.
  adjustments: >-
    Each qualitative (Q factor) adjustment, and then each scorecard rating in each pool. They sum to `adjustment`.
  reconciliation: Ties the measured balance to the tape and to the general ledger.
  excluded: The loans on the book that could not be measured and have no allowance, by reason. `loansUrl` lists each.
  outOfScope: >-
    What the allowance does not cover, by reason: loans not held for investment, shares sold, those that `exclude` names,
    and loans that are not on a home and have no loss rate.
  segments: The allowance by the fields in `groupBy`; empty without any.
  vintages: The allowance by year of origination.
  ageing: >-
    The allowance by days past due: current, 30-59 days, 60-89 days, 90 days or more, and in default.
  contracts: >-
    The allowance by kind of contract, such as `level-payment` or `adjustable`. Absent in a run of release 0.1.0.
  assumedTerms: >-
    The loans with a term of the contract that had to be assumed; `warnings` says which. Absent in a run of release
    0.1.0.
  amortisedCost: The amortised cost of the measured loans. $amortisedCost Absent in a run of release 0.1.0.
  vintageByAgeing: The principal balance, in dollars, by year of origination and then by the bands of `ageing`.
  lossesByYear: When the expected defaults and losses come, year by year.
  loansUrl: The path of a CSV file of every loan on the book, with its allowance or the reason why it has none.
  workbookUrl: The path of the run as an Excel workbook.
  request: The request, with every version and revision fixed. Posting it again gives the same figures.
  status: $runStatus
  simulated: $runSimulated
  createdBy: Who asked for the run. $caller
  approval: Who booked the run, when and why; null for a draft.

ReservePool:
  _: One pool's part of a run.
  name: The name that the request gave the pool, or All loans if it gave no pools.
  method: How the pool was measured. $poolMethods
  model: The name of the pool's transition model; null for `warm` and `collateral`.
  version: The version of that model; null where there is none.
  loans: $measuredLoans
  balance: $balance
  amortisedCost: $amortisedCost
  modelled: $modelled
  adjustment: $adjustment
  allowance: $allowance
  coverage: $coverage
  excludedLoans: The number of the pool's loans that could not be measured. They are in none of its other figures.
  excludedBalance: Their last known principal balance, in dollars.
  individual: The part of the pool that is individually evaluated loans, with allowances that the request gave.
  unfunded: The pool's undrawn credit, and the liability for it.
  byScenario: >-
    The pool's modelled allowance if each scenario were certain, in dollars, in the order of the run's `scenarios`.
  warm: The rates and remaining life behind a `warm` pool; null for any other method.
  severityFit: The fitted severity (LGD) that was used; null if it was given, or the method has none.
  lagMonths: The months from a default to its recovery; null for `warm` and `collateral`.
  lossesByYear: The pool's part of the run's `lossesByYear`. Absent in a run stored before pools kept theirs.

NamedLoans:
  _: The individually evaluated loans of a pool. They are also in its totals.
  loans: The number of such loans.
  amortisedCost: $amortisedCost
  allowance: The sum of the allowances given for them, in dollars.

Unfunded:
  _: >-
    Unfunded commitments: credit that borrowers may still draw. Its expected loss is a liability, and no part of the
    allowance.
  commitment: >-
    The credit limits less the balances, in dollars, on lines before `drawEndMonth` and maturity that the lender cannot cancel.
    Under IFRS 9, those that it can cancel count too.
  expectedFunding: >-
    The part of that which is expected to be drawn, in dollars: `commitment` times `fundingRate`. It is 0 with no
    `fundingRate`.
  liability: >-
    The expected loss on those draws, in dollars: `expectedFunding` times the pool's allowance over its balance, without
    individually evaluated loans. A pool with nothing drawn takes the book's rate.

WarmWorking:
  _: >-
    The working of a weighted-average remaining maturity (WARM) pool. Under CECL, its modelled allowance is its
    amortised cost x `annualLossRate` x `remainingYears`, individually evaluated loans aside.
  annualLossRate: The fraction of amortised cost lost in a year, as given or from the pool's own history.
  annualPrepayRate: The fraction of the balance paid off early in a year (CPR).
  remainingYears: >-
    The loans' average remaining life, in years, after scheduled payments and prepayments and weighted by amortised
    cost.
  history: What the loss rate was taken from; null if it was given.

LossHistory:
  _: A pool's own loss history. Its yearly rate is netChargeOffs / meanBalance x 12 / months, and never below 0.
  firstMonth: The first month that is counted, as YYYY-MM.
  months: The number of months from that one to `asOf`, both included.
  netChargeOffs: Charge-offs less recoveries over all those months, in dollars.
  meanBalance: The pool's mean month-end balance over the months that have a tape, in dollars.
  unknownLosses: >-
    The number of defaulted loans that left with a loss that is not known. They count as 0, so the rate may be too low.

StageReserve:
  _: One IFRS 9 stage's part of a run.
  stage: >-
    1 for performing loans, which hold the losses on 12 months' defaults. 2 for those whose risk has risen and 3 for the
    credit-impaired, which both hold lifetime losses.
  loans: The number of loans in the stage.
  balance: $balance
  amortisedCost: $amortisedCost
  modelled: $modelled
  adjustment: $adjustment
  allowance: $allowance
  loansByCause: >-
    The number of loans by why they are in the stage: `performing`, `risk` (it has risen since origination), `flag`,
    `late` or `default`. A loan with several causes counts under the last of them.

PoolScore:
  _: What the qualitative (Q factor) scorecard adds to one pool, without its individually evaluated loans.
  pool: The name of the pool that was rated.
  boundedBy: >-
    `scenarios` if the bounds are the allowances under the mild and severe scenarios. `multiples` if the severe one gave
    no more than the mild, so that multiples of `modelled` were used.
  mild: The lower bound on the pool's allowance, in dollars.
  modelled: The pool's quantitative allowance, in dollars, weighted over the run's scenarios.
  severe: The upper bound on the pool's allowance, in dollars.
  score: The sum of weight x rating / 3 over the factors, from -1 to 1.
  amount: >-
    What is added to the allowance, in dollars: `score` times the distance from `modelled` up to `severe`, or for a
    negative score down to `mild`. It is part of `adjustment`.
  factors: Each rating, with its part of the amount.

RatedFactor:
  _: One rating's part of a pool's scorecard.
  factor: Which qualitative (Q) factor was rated.
  rating: From -3, much less risk, through 0 to 3, much more.
  weight: The fraction of the distance to a bound that a rating of 3 or -3 takes.
  reason: The reason given for the rating.
  amount: What it adds to the allowance, in dollars; negative if it takes off. A pool's factors sum to its amount.

AssumptionEffect:
  _: The allowance with one assumption changed. All else is as in the run, the qualitative adjustments too.
  assumption: >-
    Which one was changed. Under a model: `severity`, and `default-rate` (each probability of going from current to
    worse), by 10% of itself; `unemployment` and `mortgage-rate` by 1 point and `house-prices` by 10%, in every month
    ahead; `forecast-period` and `reversion-period` by 12 months, if the economy reverts. Under a model or `warm`:
    `prepayment` by 25% of itself. Under `warm`: `loss-rate` by 10% of itself. Under `collateral`: `collateral-value` by
    10% and `cost-to-sell` by 2 points.
  change: How it was changed, in words.
  allowance: The whole allowance with that change, in dollars.
  difference: That less the run's allowance, in dollars.

ScenarioResult:
  _: One scenario's part in a run.
  name: The stored scenario's name, or `unchanged` in a run that named none.
  revision: The revision of the scenario that was used; null in a run that named none.
  weight: Its probability, as a fraction.
  forecastMonths: The months for which it was followed before the economy began to revert.
  allowance: The modelled allowance if this scenario were certain, in dollars, before qualitative adjustments.

AppliedAdjustment:
  _: A qualitative (Q factor) adjustment or a scorecard rating, as it was applied.
  segment: The fields and values that pick its loans; empty for all. For a scorecard rating it names the `pool`.
  reason: The reason given for it.
  loans: The number of loans that it was spread over. Individually evaluated loans take none.
  balance: $balance
  amount: What it adds to the allowance, in dollars; negative if it takes off.

Reconciliation:
  _: >-
    Ties a run to the tape: reportedBalance + derivedBalance - outOfScopeBalance - excludedBalance = balance.
  loansOnBook: The number of loans on the book at `asOf`, measured or not.
  reportedBalance: &reported The sum of the principal balances that were reported for `asOf`, in dollars.
  derivedBalance: &derived >-
    What was added for loans whose balance was blank or masked, or comes from an earlier month, in dollars. Unless it is
    0, the run holds balances that the tape does not.
  excludedLoans: The number of loans on the book that could not be measured.
  excludedBalance: Their last known principal balance, in dollars.
  balance: The principal balance that was measured, in dollars.
  ledgerBalance: &ledger The general ledger's balance as the run's request gave it, in dollars; null if it gave none.
  difference: &difference >-
    The tape less `ledgerBalance`, in dollars; 0 if they tie. Null with no `ledgerBalance`.
  outOfScopeBalance: The sum of `outOfScope`, in dollars. Absent in a run of release 0.2.0 or earlier.
  comparedBalance: >-
    The part of `reportedBalance` that `difference` takes, in dollars: all of it, or what is left after one of the lines
    of `outOfScope`, whichever is nearest to the ledger. Absent with no `ledgerBalance`.

ReserveLine:
  _: One row of a breakdown of the allowance.
  segment: What the row's loans share, as each field with its value or band.
  loans: $measuredLoans
  balance: $balance
  modelled: $modelled
  adjustment: $adjustment
  allowance: $allowance
  coverage: $coverage

AssumedTerms:
  _: The loans with a term of the contract that had to be assumed, such as an adjustable rate's cap.
  loans: The number of such loans.
  balance: $balance

FutureLoss:
  _: >-
    The defaults expected in one year, weighted over the scenarios. They are not discounted, and have no qualitative
    adjustment.
  year: >-
    The year of default, where 1 is the 12 months after `asOf`. Year 0 has the loans already in default, and the
    collateral-dependent and individually evaluated ones.
  defaultedBalance: >-
    The amortised cost expected to default in that year, in dollars. For a `warm` pool, its loss stands here too.
  loss: The expected loss on those defaults, in dollars.

LoanAllowance:
  _: One loan of a run. One that was not measured has an allowance of 0, and says why in `excluded`.
  loanId: The lender's id for the loan.
  pool: The name of the pool that the loan is in; empty if it is out of scope.
  state: Its delinquency state at `asOf`; null if it was not measured.
  balance: Its unpaid principal balance, in dollars; 0 if that is not known.
  modelled: >-
    Its quantitative allowance, in dollars: what its pool's method gives, weighted over the scenarios, or its own if the
    request gave one.
  adjustment: Its share of the qualitative (Q factor) adjustments and the scorecard, in dollars. It may be negative.
  allowance: $allowance
  excluded: Why it could not be measured, in words; null if it was.
  assumed: What was assumed about it or looks wrong, in words; null if nothing.

CashFlows:
  _: One loan's expected cash flows under each scenario, from which its allowance can be redone by hand.
  reserve: $runId
  loanId: The id of the loan.
  pool: The name of the pool that the loan is in.
  method: >-
    How it was measured: by its pool's method, or `individual` if the request gave its allowance.
  stage: >-
    Its IFRS 9 stage, from 1 to 3; absent under CECL. Stage 1 holds only the losses on the first 12 months' defaults.
  amortisedCost: What the ledger carries the loan at, in dollars.
  effectiveRate: >-
    The rate that its cash is discounted at, in percent a year; a month takes a twelfth. For an adjustable loan it is
    the first month's. Null if it is not known.
  modelled: The loan's allowance, in dollars, weighted over the scenarios and before qualitative adjustments.
  months: A row for each scenario and month in which anything is expected.
  adjustments: Its share of each Q factor and adjustment. With `modelled`, they sum to its allowance.
  assumed: What was assumed about it or looks wrong, one thing at a time.

LoanAdjustment:
  _: One loan's share of a Q factor or of an adjustment.
  factor: The Q factor that the scorecard rated; null for an adjustment.
  reason: The reason that the run gave for it.
  amount: The loan's share, in dollars. It may be negative.

LoanAssumption:
  _: One thing that was assumed about a loan, or that looks wrong.
  text: What it is, in words.
  covariate: The covariate that the text names; null if it names none.

CashFlow:
  _: >-
    What one loan is expected to pay and lose in one month, under one scenario. Amounts allow for the chance that the
    loan is still there, and are neither weighted nor discounted.
  scenario: The name of the scenario, or `unchanged` in a run that named none.
  weight: That scenario's probability, as a fraction.
  monthsAhead: >-
    The months after `asOf`. Month 0 holds the loss on a loan that is already in default, or is valued as it stands.
  month: The same month, as YYYY-MM.
  principal: The expected principal collected, prepayments included, in dollars.
  interest: The expected interest collected, in dollars.
  defaultedBalance: The amortised cost expected to default in this month, in dollars.
  loss: The expected loss on that, in dollars.
  recovery: >-
    What is expected to be collected in this month from defaults, in dollars. It comes the recovery lag after the
    default.
  discountFactor: >-
    The value at `asOf` of one dollar in this month. At a fixed rate it is (1 + effectiveRate / 1200) ^ -monthsAhead.
    Null if the rate is not known.

ReservePoint:
  _: A reserve run, as a list shows it.
  id: $jobId
  url: $url
  dataset: $datasetUsed Null if the request gave its own loans.
  asOf: $runAsOf
  model: The name of the run's transition model. A pool may have another or none.
  version: $versionUsed
  method: The run's method, `expected-loss` or `discounted-cash-flow`. A pool may have another.
  balance: The unpaid principal balance of the measured loans, in dollars.
  allowance: The allowance for credit losses (ACL), in dollars, qualitative adjustments included.
  note: The free text that the request gave; null if it gave none.
  createdAt: $stored
  status: $runStatus
  simulated: $runSimulated
  createdBy: Who asked for the run. $caller
  approval: Who booked the run, when and why; null for a draft.

ApprovalRequest:
  _: Books a run as the allowance for its dataset and month.
  reason: >-
    Why it is booked, in up to 2,000 characters. Required where the month has a booked run already, which this one then
    supersedes.
  waivers: One for each failed control that is waived. The dataset's policy may require one for all.

Waiver:
  _: An approver's reason for booking a run although one of its controls fails.
  code: The code of a control that fails. A waiver for any other is refused.
  reason: Why the figure stands all the same, in up to 2,000 characters. The memo prints it.

RunReview:
  _: What an approver reads, which is all that the memo says beside the run's own figures.
  reserve: $runId
  controls: The outcome of every control, passed ones too.
  requireWaivers: Whether the dataset's policy requires a waiver for each control that fails.
  rankedWarnings: Every warning in the memo, which are those of the run, its disclosures, its change and the backtest.
  openingReserve: The id of the run that the roll-forward opens with; null if there is none.
  openingAsOf: The roll-forward covers the months after this one, as YYYY-MM; null if the run is too large for one.
  rollForward: The roll-forward by pool, as in the disclosures; empty if the run is too large for them.
  attribution: The causes of the change since the opening run; empty if there is none.

Approvability:
  _: Whether the caller could approve a run now, waivers and a reason aside.
  outOfDate: Whether it is a draft that fails the control `draft-out-of-date`. Such a draft may still be approved.
  obstacle: The error that approving it would give, such as `import-withdrawn` or `own-run`; null if there is none.

Approval:
  _: Who booked a run, when and why.
  waivers: The waivers that were given. A failed control that is not among them was approved with no waiver.
  approvedBy: Who approved the run. $caller
  approvedAt: When it was approved, in UTC.
  reason: The reason given; null if none was.
  supersedes: The id of the run that was booked for the month until then; null if there was none.
  supersededBy: >-
    The id of the run that has since taken its place, whose approval says why; null while this one is booked.

ReserveBacktest:
  _: Whether the booked allowances were enough, as far as can be told yet.
  dataset: $datasetUsed
  datasetRevision: $revisionUsed
  through: The last month whose charge-offs are counted, as YYYY-MM.
  warnings: $warnings
  runs: The runs booked for earlier months, oldest first.

ReserveOutcome:
  _: One booked run, and what has become of the loans that were on the book then.
  reserve: $runId
  asOf: $runAsOf
  simulated: $runSimulated
  monthsSince: The months from `asOf` to `through`.
  allowance: The allowance as booked, for the loans' whole lives, in dollars.
  expectedToDate: >-
    The modelled losses due by now, in dollars: those of year 0, and those on defaults up to their pool's recovery lag
    ago. Each year's are spread evenly over it. It is not discounted, and has no qualitative adjustment.
  netChargeOffs: Charge-offs less recoveries since `asOf` on those loans, in dollars. $chargeOffs
  actualOverExpected: >-
    `netChargeOffs` over `expectedToDate`. Above 1, losses are running ahead of the model. Null where none was expected.
  allowanceUsed: >-
    `netChargeOffs` over `allowance`, as a fraction. Above 1, the allowance was not enough. Null where there was none.
  balanceLeft: What those loans still owe, and could yet lose, in dollars.
  otherNetChargeOffs: >-
    Net charge-offs since `asOf` on loans that the run did not cover, because they were made later, had gone, were
    excluded or had no loss rate, in dollars.

ChangeRequest:
  _: Two stored runs, to explain the change from one to the other.
  from: >-
    The id of the earlier run. By default, the one booked for the latest month before that of `to`; for a draft with
    none, the latest earlier draft.
  to: The id of the later run.
  writeOffs: Gross charge-offs between the two runs, in dollars, for this result alone. By default, the later run's.
  recoveries: >-
    Recoveries between the two runs, in dollars. By default the later run's: its ledger's, or else the dataset's with its gains on
    disposals.

ChangeLink:
  _: A stored change between two runs, as a list shows it.
  id: $jobId
  url: $url
  from: &earlier The id of the earlier run.
  to: &later The id of the later run.
  createdAt: $stored

ReserveChange:
  _: Why the allowance moved between two runs.
  id: $jobId
  from: *earlier
  to: *later
  openingAsOf: The earlier run's month, as YYYY-MM.
  closingAsOf: The later run's month, as YYYY-MM.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  attribution: >-
    The causes, in the order in which they were applied. Their amounts sum to the closing allowance less the opening.
  rollForward: The same change as the ledger shows it, with the period's provision.
  stageMoves: How loans moved between IFRS 9's stages; absent unless both runs are under `ifrs9`.

ChangeStep:
  _: One cause of the change in the allowance. Its size depends on the order of the steps.
  step: >-
    The cause: `left-scope` (loans now held for sale, foreclosed, sold in part or otherwise out of scope), `run-off`
    (loans leaving, ageing and paying down), `new-loans`, `changed-terms`, `status-changes`,
    `economy`, `model`, `assumptions` or `adjustments` (the qualitative ones).
  amount: What it added to the allowance, in dollars; negative if it took off.
  allowance: The allowance once this cause and those before it are applied, in dollars.

RollForward:
  _: >-
    The allowance's roll-forward: opening - writeOffs + recoveries + purchased + provision = closing.
  opening: The earlier run's allowance, in dollars.
  writeOffs: >-
    Gross charge-offs after the earlier run's month and up to the later's, in dollars: as given, or else the dataset's.
    $chargeOffs
  recoveries: Recoveries over the same months, in dollars.
  provision: >-
    The provision for credit losses, the period's expense, in dollars. It is what makes the roll-forward balance, and is
    negative for a release.
  closing: The later run's allowance, in dollars.
  purchased: The allowance that came with the later run's `purchases` in the period, in dollars; absent if none did.

StageMove:
  _: The loans that went from one IFRS 9 stage to another, or stayed, between two runs.
  from: Their stage in the earlier run, from 1 to 3; null for loans that it did not measure, such as new ones.
  to: Their stage in the later run, from 1 to 3; null for loans that it did not measure, such as those that have left.
  loans: The number of loans.
  openingBalance: Their principal balance in the earlier run, in dollars.
  closingBalance: Their principal balance in the later run, in dollars.
  openingAllowance: Their allowance in the earlier run, in dollars.
  closingAllowance: Their allowance in the later run, in dollars.

Disclosures:
  _: >-
    A run's tables for the financial statements and the regulatory reports, in cents that add up. They hold the
    lender's share of the loans held for investment. Those that the run could not measure are in the pool
    `(not measured)`.
  reserve: $runId
  dataset: $datasetUsed Null if the request gave its own loans.
  asOf: $runAsOf
  status: $runStatus
  simulated: $runSimulated
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  openingReserve: The id of the run that the roll-forward opens with; null if there is none.
  openingAsOf: >-
    The roll-forward covers the months after this one, given as YYYY-MM. It is the opening run's month, or with none
    three months before `asOf`.
  rollForward: The roll-forward of the allowance, by pool (ASC 326-20-50-13).
  unfunded: >-
    The roll-forward of the liability for unfunded commitments, which is no part of the allowance. It has no charge-offs
    or recoveries.
  vintages: Amortised cost by pool, performance and year of origination (ASC 326-20-50-6).
  writeOffsByVintage: Gross charge-offs in the calendar year to date, by pool and year of origination.
  ageing: Amortised cost by pool and days past due (ASC 326-20-50-14).
  nonAccrual: >-
    Loans on which no interest is booked, by pool (ASC 326-20-50-16). If no loan has a `nonAccrual` flag, they are taken
    to be those 90 days or more past due.
  collateralDependent: The pools that are measured by their collateral, by lien (ASC 326-20-50-20).
  tieOut: Leads from the general ledger to the amortised cost in these tables.
  forms: This book's part of the banks' Call Report, and of the credit unions' NCUA 5300; or of the one that the policy's `institution` files.
  otherClasses: The loans that are not on homes for one to four families, which the forms have only in their totals.
  transfers: The loans that left the allowance's scope since the opening run, or came into it; empty with no such run.
  writeOffsOutside: The charge-offs and recoveries on the tapes that this allowance did not bear, by reason.
  accruedInterest: Accrued interest by pool (ASC 326-20-50-3B); empty if no loan reports any.

OtherClassLine:
  _: One class of loan that is not on a home, measured or not. Loans on more than four units are `other-real-estate`.
  loanClass: The class, such as `vehicle` or `commercial`.
  loans: The number of its loans in the tables.
  amortisedCost: Their amortised cost without accrued interest, in dollars.
  allowance: Their allowance, in dollars.
  writeOffs: Their gross charge-offs that the allowance bore in the calendar year to date, in dollars.
  recoveries: Their recoveries over the same months, in dollars.
  days30To89: The cost of those that are 30 to 89 days past due and still accruing, in dollars.
  days90OrMore: The cost of those that are 90 days or more past due and still accruing, in dollars.
  nonAccrual: The cost of those on non-accrual, in dollars.

TransferLine:
  _: Loans that are on both runs' tapes, and were measured in only one or at another share.
  direction: >-
    `out` of the allowance's scope, or `in` to it.
  reason: Why they are out of scope now, or were then.
  loans: The number of loans that moved.
  amortisedCost: The cost that moved, in dollars, as it stood in the run that measured it.
  allowance: The allowance on that cost in the same run, in dollars.
  writeOffs: Their gross charge-offs in the period, in dollars, which are in the roll-forward.

OutsideLossLine:
  _: Charge-offs and recoveries that are in no roll-forward or form.
  reason: Why their loans are out of scope.
  writeOffs: Gross charge-offs after `openingAsOf`, in dollars.
  recoveries: Recoveries after `openingAsOf`, in dollars.
  yearToDateWriteOffs: Gross charge-offs in the calendar year to date, in dollars.
  yearToDateRecoveries: Recoveries in the calendar year to date, in dollars.

AccruedInterestLine:
  _: A pool's accrued interest, as the tape reports it.
  pool: The name of the pool that the row is for.
  inCost: The part that its amortised cost includes, in dollars; 0 unless the run has `includeAccruedInterest`.
  excluded: The part that its amortised cost excludes, in dollars.

LeftOffLine:
  _: A part of the tape that the tables do not hold.
  reason: Why it is out of scope.
  loans: The number of loans that it is all or part of.
  balance: Its principal balance, in dollars.

AllowanceMovement:
  _: >-
    One row of a roll-forward: opening - writeOffs + recoveries + purchased + provision = closing.
  pool: The name of the pool, or Unfunded commitments for their liability.
  opening: The allowance (or liability) in the opening run, in dollars; null with no opening run.
  writeOffs: Gross charge-offs after `openingAsOf`, in dollars. $chargeOffs
  recoveries: Recoveries after `openingAsOf`, in dollars.
  provision: >-
    The provision for credit losses, in dollars: what makes the row balance, and negative for a release. It includes
    allowance that moved between pools with its loans. Null with no opening run.
  closing: The allowance (or liability) in this run, in dollars.
  purchased: The allowance that came with loans bought after `openingAsOf`, in dollars.

VintageLine:
  _: One row of a table by year of origination.
  pool: &pool The name of the pool that the row is for.
  performance: >-
    `performing`, or `non-performing` for loans 90 days or more past due, on non-accrual or in foreclosure. Null in
    the table of charge-offs.
  byVintage: >-
    Amortised cost, or in `writeOffsByVintage` gross charge-offs, in dollars. The keys are this year and the four before
    it, `prior`, `revolving` (lines of credit of any year), `converted` (lines past their draw period) and `unknown`.
  total: The sum of `byVintage`, in dollars.

AgeingLine:
  _: A pool's amortised cost, by how late its loans are.
  pool: *pool
  current: The amortised cost of loans under 30 days past due, in dollars.
  days30To59: The amortised cost of loans 30 to 59 days past due, in dollars.
  days60To89: The amortised cost of loans 60 to 89 days past due, in dollars.
  days90OrMore: The amortised cost of loans 90 days or more past due, in dollars.
  unknown: The amortised cost of loans with no known status, in dollars.
  total: The amortised cost of all the pool's loans, in dollars.

NonAccrualLine:
  _: A pool's loans on non-accrual, on which no interest is booked.
  pool: *pool
  opening: The amortised cost on non-accrual in the opening run, in dollars; null with no opening run.
  loans: The number of loans on non-accrual now.
  amortisedCost: Their amortised cost, in dollars.
  withNoAllowance: The amortised cost of those of them that have no allowance, in dollars.
  allowance: The allowance on the non-accrual loans, in dollars.
  lateAndAccruing: >-
    The amortised cost of loans that are 90 days or more past due and still accruing, in dollars. It is no part of
    `amortisedCost`.

CollateralLine:
  _: A collateral-dependent pool's loans of one lien position.
  pool: *pool
  lien: >-
    `first` or `junior`.
  loans: The number of loans.
  amortisedCost: Their amortised cost, in dollars.
  collateralValue: The value of their properties, before costs to sell, in dollars.
  seniorBalance: What is owed on the liens ahead of theirs, where it is known, in dollars.
  allowance: The allowance on them, in dollars.

LedgerTieOut:
  _: >-
    From the ledger to the disclosures: reportedBalance + derivedBalance - leftOff + costLessBalance = amortisedCost.
  ledgerBalance: *ledger
  difference: *difference
  reportedBalance: *reported
  derivedBalance: *derived
  costLessBalance: >-
    Amortised cost less principal balance, in dollars: premiums, discounts, charge-offs, and accrued interest if that
    was asked for.
  amortisedCost: The amortised cost of every loan in the tables, measured or not, in dollars.
  leftOff: What is not held for investment, the shares that were sold, and what the run excludes.

RegulatoryForm:
  _: >-
    This book's part of a regulator's form. Loans that are not on homes for one to four families are in its totals
    alone. Add your other loans.
  name: >-
    Which form: Call Report or NCUA 5300.
  edition: The edition that the lines were checked against. Check them against the one that you file.
  unit: >-
    The unit of each line's `filed`: `thousands` of dollars, or `whole units` for whole dollars.
  lines: The lines that this book bears on. Charge-offs, recoveries and provisions are for the calendar year to date.
  notes: What to know before filing it, such as the loans that are on no line.

FormLine:
  _: One figure of a regulator's form.
  item: The schedule, item and column, such as RI-B II 7 A; null where the form goes by its codes alone.
  code: The line's MDRM code on the Call Report, such as RIAD3123, or its NCUA account.
  caption: What the line holds, in words.
  amount: >-
    The figure in dollars and cents. Null on a line that counts loans, and on one that needs a run for last December
    where there is none.
  filed: >-
    The figure to file: in the form's `unit` and rounded so that the form adds up, or a number of loans. Null where it
    needs a run for last December and there is none.
