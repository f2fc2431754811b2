# Sentences that several descriptions share. Elsewhere, a dollar sign and its key stand for one.

# In requests
model: >-
  The transition model: a name, which means its champion version, `name@alias`, or `name/3` for version 3. `reference`
  is the built-in one.
latestDataset: Which revision of the dataset to read. Each import makes one; the latest by default.
latestCounts: Which revision of the count table to read. Each import makes one; the latest by default.
latestMacro: Which revision of the economy to read. Each macro import makes one; the latest by default.
latestScenario: Which revision of the scenario to use; the latest by default.
economy: >-
  The economy to read: a named set of house prices, unemployment and mortgage rates.
modelsEconomy: >-
  $economy By default the one that the model was trained on; for the reference model, the dataset's, or else `default`.
datasetsEconomy: $economy By default the dataset's.
engine: >-
  Where the work runs. `local`, the default, is this service. `spark` sends a dataset's loans to the cluster, and gives
  the same result.
groupBy: >-
  Up to four fields to break the result down by, each as it stands at `asOf`: `state`, a covariate, one of your own
  columns, `loanClass`, `holding`, `guarantor`, `msa`, `zip`, `seller`, or bands such as `band(currentLtv, 80, 100)`. None by default.
shiftScenario: >-
  Moves a scenario's dated paths in time so that they start at `asOf`. False by default, and the paths must then include
  `asOf`.
ledgerBalance: >-
  The general ledger's principal balance of these loans at the closing month, in dollars. If given, the result shows the
  difference from the tape, and warns unless it is 0.
segment: >-
  Fields, written as in `groupBy`, each with the value or band that `groupBy` would show, such as `{"propertyState":
  "FL"}`.

# How records become states
scheme: >-
  The set of states that loans move between. `delinquency` has CURRENT, D30, D60 and so on, PREPAID and DEFAULT.
  `termination` has ACTIVE, PREPAID and DEFAULT. `payment` and `days-past-due` also tell partial prepayments apart.
  `buckets` has your own.
defaultAtMonths: >-
  How many months behind a loan counts as in default; 7 by default, and 6 under the scheme `payment`. It does not apply
  to `days-past-due`.
defaultAtSeven: How many months behind a loan counts as in default; 7 by default.
repurchases: >-
  How a loan that its seller bought back is counted. `censored`, the default, ends its history with no outcome.
  `prepaid` counts it as a payoff.
bucketsInQuery: >-
  Your own live states, each with the fewest days past due that it holds, such as `OK:0,LATE:30`. PREPAID and DEFAULT
  are added.
partialTolerance: >-
  Under `payment` and `days-past-due`: how far below its scheduled balance a loan must be to count as partly prepaid, as
  a fraction of that balance; 0.005 by default.
partialBands: >-
  Under `payment` and `days-past-due`: splits partial prepayment into a state for each tenth of the scheduled balance.
  False by default.
compounding: >-
  Under `payment` and `days-past-due`: how the rate compounds in the schedule that partial prepayment is measured
  against; `monthly` by default.
splitPayoffs: >-
  Under `termination`: makes refinancing and moving house exits of their own, REFINANCED and MOVED. By default it is on
  if the data say which was which.
fromMonth: A transition is dated by the month that the loan moved from.
countFrom: The first month whose transitions are counted, as YYYY-MM; the earliest by default. $fromMonth
countTo: The last month whose transitions are counted, as YYYY-MM; the latest by default. $fromMonth

# In results
modelUsed: The name of the transition model that was used.
versionUsed: The version of that model, counted from 1.
datasetUsed: The dataset whose loans were read.
revisionUsed: The revision of the dataset that was read, counted from 1.
economyUsed: >-
  The economy that was read: a named set of house prices, unemployment and mortgage rates.
macroUsed: The revision of that economy, counted from 1; 0 if nothing had been imported into it.
warnings: What was assumed, left out or looks wrong, in words. Read these before using the figures.
rankedWarnings: >-
  The warnings, grouped by kind and in plain words. Those that need action come first, and then those that touch the
  most balance.
jobId: Its id, which is also that of the job that made it.
url: The path at which to read it in full.
stored: When it was stored, in UTC.
caller: It is the name of an API key or a token's holder, or `local` while access control is off.
states: The states that a loan can be in, in the order that every matrix and list of shares here uses.
stepMonths: >-
  The months that one transition spans: 1, or 3 for quarterly data.
matrix: >-
  It has a row for each state that a loan moves from and a column for each that it moves to, in the order of the states.
fromState: The state that the loans move from.
toState: The state that the loans move to.
segmentOf: The value or band of each `groupBy` field that these loans share.
exampleLoans: The ids of up to five of the loans, to look at.
role: >-
  `scorer` may only score loans, `reader` may also read, `modeller` may also import, train and run jobs, and `admin` may
  do everything.

# Statistics
observations: >-
  A transition is one loan's step from one month to the next (a quarter, in quarterly data), whether or not its state
  changed.
logLoss: >-
  Log loss is the mean, over transitions, of minus the natural log of the probability given to what happened. Lower is
  better.
brier: >-
  The Brier score is the mean, over transitions, of the squared errors of the probabilities, summed over the next
  states. It runs from 0 to 2, and lower is better.
logLikelihood: >-
  The log-likelihood: the natural log of the probability that the fit gives to its training data. Higher is better,
  between fits to the same data.
aic: >-
  Akaike's information criterion: -2 x the log-likelihood + 2 x the parameters. Lower is better, between fits to the
  same data.
aicc: >-
  Akaike's information criterion with the correction for small samples. Lower is better, between fits to the same data.
bic: >-
  The Bayesian information criterion: -2 x the log-likelihood + the parameters x the natural log of the observations.
  Lower is better, between fits to the same data.
converged: Whether the search for the best parameters settled. If false, do not rely on them.
standardError: The standard error of `estimate`, in the same unit.
countMatrix: >-
  The count matrix is the benchmark: each state's observed roll rates, the same for every loan.

# Reserves
measuredLoans: The number of loans that were measured.
balance: Their unpaid principal balance, in dollars.
amortisedCost: >-
  What the ledger carries them at, in dollars: the balance plus premiums, less discounts and charge-offs. It has accrued
  interest only with `includeAccruedInterest`.
modelled: >-
  The quantitative allowance, in dollars: weighted over the scenarios, with any named loans' own allowances, and before
  qualitative adjustments.
adjustment: >-
  The qualitative (Q factor) part, in dollars: the adjustments and the scorecard's amounts. It may be negative.
allowance: >-
  The allowance for credit losses (ACL), in dollars: `modelled` plus `adjustment`.
coverage: >-
  `allowance` over `balance`, as a fraction, so 0.01 is 1%. Null where there is no balance.
runId: The id of the reserve run.
runAsOf: The month at whose end the allowance is measured, as YYYY-MM.
runStatus: >-
  A run is a `draft` until it is approved. It is then `booked`, the figure in the ledger, until another for its month
  makes it `superseded`.
runSimulated: >-
  Whether the loans, a model, a severity or the economy is simulated, as the demo's are. If so, the figures say nothing
  about real loans.
methods: >-
  `expected-loss` sums probability of default x exposure x severity (PD x EAD x LGD) over the months, undiscounted under
  CECL. `discounted-cash-flow` is amortised cost less the present value of the expected cash.
poolMethods: >-
  $methods `warm` applies a yearly loss rate over the weighted-average remaining maturity. `collateral` is what a sale
  of the property would leave unpaid.
severity: Severity, or loss given default (LGD), is the fraction of the balance that a default loses.
chargeOffs: The agencies' lost interest is left out, except on files imported before 0.3.0 under `expected-loss`.
personalKind: >-
  The personal data that it seems to hold: `name`, `tax-id`, `document`, `address`, `birth-date`, `email`, `telephone`
  or `account`. Null or absent if none.
