# Transition models: how to train one, what a version holds, and comparisons that train several.

SchemeChoice: &scheme
  _: How loans' records are sorted into states.
  scheme: $scheme It is `delinquency` by default, or `buckets` if those are given.
  defaultAtMonths: $defaultAtMonths
  repurchases: $repurchases
  buckets: Your own live states, by days past due. PREPAID and DEFAULT are added.
  partialTolerance: $partialTolerance
  partialBands: $partialBands
  compounding: $compounding
  splitPayoffs: $splitPayoffs

Bucket:
  _: One live state of your own. It runs up to the next one's days, and the last up to default.
  name: What results call the state, such as LATE. Required.
  fromDays: The fewest days past due that it holds. Required.

Specification:
  <<: *scheme
  _: >-
    What to train. Only `dataset` is required, and the defaults give a sound model. The `given-` families take no
    dataset, and those without covariates may take a `countTable`. A field that does not apply to the family is refused.
  lastMonths: >-
    In place of `from` and `to`: learns from the moves of so many of the dataset's latest months, up to 1,200. A month
    whose latest tape came before its end is left out. The version stores the months that this meant.
  promote: >-
    `if-better` also validates the version, tests it against the champion on moves that neither has seen, and makes it
    champion only on a clear win. It takes six fits or more. By default no alias moves. The version has the decision in
    `promotion`.
  dataset: The dataset whose loans' history the model learns from.
  datasetRevision: $latestDataset
  countTable: >-
    In place of a dataset: uploaded counts of transitions, for `empirical` and the families that change over time.
  countTableRevision: $latestCounts
  economy: $datasetsEconomy
  macroRevision: $latestMacro
  preset: A published paper's specification, for the logit. Any field that you give overrides it. None by default.
  family: >-
    The kind of model. `multinomial-logit`, the default, gives each loan its own roll rates from its covariates. `cox`
    and `grouped-hazard` model when a loan ends, and why. `empirical` is the observed roll rates. `given-matrix` and
    `given-curves` take your own. `grey`, `arima`, `regime`, `markov-switching` and `score-driven` are matrices that
    change over time. With `countTable` the default is `empirical`.
  scheme: >-
    $scheme It is `delinquency` by default, `buckets` if those are given, and `termination` for the hazard models and
    `given-curves`.
  from: &trainFrom The first month to train on, as YYYY-MM; the earliest by default. $fromMonth
  to: &trainTo The last month to train on, as YYYY-MM; the latest by default. $fromMonth
  excludePeriods: &excluded Spans of months to leave out of training, such as the pandemic's. None by default.
  filter: &filter >-
    The conditions that a loan must all meet at its first record to be used, by covariate, column of your own, `loanClass`,
    `msa`, `zip` or `seller`. Unless it names `loanClass`, only the first liens that meet them are used, if there are any.
    With `excludePeriods`, up to 50 in all.
  sample: &sample The fraction of loans to train on, drawn by `seed`; 1 by default.
  moves: >-
    `all`, the default, lets a loan move to any state. `adjacent` counts any improvement as one state better, and any
    worsening as one state worse.
  pooled: Fits one equation for all live states together, in place of one for each. False by default.
  covariates: &covariates >-
    The model's inputs: names from `GET /covariates`, columns of your own, and terms such as `log(balance)`,
    `spline(currentLtv, 4)` or `creditScore:currentLtv`. By default, a standard list as far as the data have it, or the
    reference's under `credibility`. A category may have 100 levels, a spline 12 degrees of freedom, and an equation
    3,000 coefficients.
  covariatesByState: >-
    For each state that it names, the terms that take the place of `covariates` for the moves out of that state.
  shape: >-
    `given`, the default, uses the terms as written. `auto` chooses curves, interactions and the penalty by
    cross-validation.
  penalty: >-
    `ridge` pulls slopes towards 0, which steadies a fit to thin data. It is the default, except for `cox` with named
    covariates. `none` is plain maximum likelihood.
  penaltyStrength: &strength >-
    How hard the ridge pulls; 1 by default. It is 1 over the prior variance of the effect, on the log-odds or log
    hazard, of one standard deviation of a covariate.
  prior: Another logit to start from, whose states and terms are taken over. None by default.
  credibility: >-
    `reference` starts from the built-in model, and moves towards these loans as far as their history warrants. It is
    the default for a logit on monthly data under `delinquency`, where no covariates or other ways of fitting are given.
    `reference/1` names a version, and `none` fits the loans unaided.
  missing: &missing >-
    What to do with a transition whose covariate is unknown. `impute`, the default, fills in the training mean or
    commonest value. `drop` leaves the transition out.
  minEvents: >-
    The fewest times that a move must be seen to get slopes; 30 by default. A rarer one gets an intercept only, unless
    it is a hazard model's commonest cause, and under `score-driven` does not vary.
  weights: >-
    What each transition is weighted by: `none`, the default, `inverse-months-in-state`, or a numeric covariate or
    column of your own.
  standardErrors: >-
    `model`, the default, treats transitions as independent. `clustered` allows for one loan's months being alike; a
    weighted fit always does.
  estimator: >-
    `newton`, the default, finds the most likely coefficients. `polya-gamma` samples their whole posterior, for thin
    data.
  draws: >-
    For `polya-gamma`: the number of samples, up to 20,000; 2,000 by default.
  housePriceVolatility: &volatility >-
    How far one house's price strays from its index, in percent a year; 10 by default. The covariates of negative equity
    use it.
  ties: >-
    For `cox`: how exits at the same loan age are handled; `efron` by default.
  baseline: >-
    How the hazard of leaving follows loan age, for `grouped-hazard` or a logit under `termination`. It is `step` by
    default for the first, and `constant` for the second unless `baselineMonths` is given.
  baselineMonths: &baselineMonths The least width of a step of the baseline, in months of loan age, up to 1,200; 1 by default.
  massPoints: >-
    The number of hidden classes of borrower, up to 6, each with its own speed of leaving; 1 by default. For
    `grouped-hazard`, or a logit under `termination`.
  maxMassPoints: >-
    In place of `massPoints`: tries from 1 class up to this many, and keeps the number with the best BIC.
  starts: >-
    How many starting points the search tries, where it may find several peaks. For hidden classes it is up to 50, and 5
    by default; for `markov-switching`, up to 100, and 10 by default.
  window: >-
    For `grey`: the number of past months (or quarters) that each forecast rests on, from 4 to 120; 6 by default.
  order: >-
    For `arima`: [p, d, q], the numbers of autoregressive lags, differences and moving-average lags, up to [5, 2, 5].
    By default they are chosen for each move.
  series: >-
    The macro series that sets the regime. For `regime` it is `unemployment` by default. For `markov-switching` it takes
    the place of `rateOf`.
  region: The region of that series, which is the same for every loan; `US` by default.
  measure: >-
    What is read from that series: its `level`, the default; its `change`, in its own unit; or its `growth`, in percent.
  overMonths: The months over which a change or growth is taken; 3 by default.
  thresholds: >-
    For `regime`: up to 9 values at which each higher regime begins, in the unit of `measure`. By default the regimes
    get equal shares of the training months.
  regimes: >-
    The number of regimes, each with its own matrix, from 2 (the default) to 5. For `markov-switching`, and for `regime`
    without `thresholds`.
  rateOf: >-
    For `markov-switching`: the move whose monthly rate shows the regime. By default, payoffs of all live loans.
  dynamics: >-
    Whether the odds follow recent surprises. Under `static` they do not, under `tvp` a surprise lasts, and under `gas`
    it fades. By default `static` for `markov-switching`, and `gas` for `score-driven`.
  bootstrapDraws: >-
    The number of simulated histories in the test of `tvp` or `gas` against `static`, up to 999; 0 skips it. By default
    199 for `score-driven`, and 99 for `markov-switching`, or 19 with over 2 regimes. Each refits the model, so five
    moving regimes take minutes.
  forecastMonths: >-
    For a matrix that changes over time, other than `regime`: the months after training for which its forecast is
    followed, up to 120. By default 3 for `grey`, and 12 for the others.
  reversionMonths: >-
    The months over which that forecast then moves in a straight line to the matrix of all training months together, up
    to 600; 12 by default.
  states: >-
    For `given-matrix`: the scheme's states that the matrix has, in its order. CURRENT must be one. A loan in a state that
    it lacks is reported, and not moved to another.
  matrix: >-
    For `given-matrix`: the probability of each move in one step, as fractions. $matrix Each row sums to 1; one that
    misses by up to 0.0045 is rescaled, with a warning.
  stepMonths: >-
    For `given-matrix`: the months that one step spans: 1, the default, or 3 for a quarterly matrix.
  cpr: >-
    For `given-curves`: the conditional prepayment rate, as a fraction a year, so 0.06 is 6 CPR.
  psa: >-
    For `given-curves`, in place of `cpr`: the prepayment speed in percent of the PSA curve, such as 150. At 100, CPR
    rises to 6% at a loan age of 30 months.
  cdr: >-
    For `given-curves`: the conditional default rate, as a fraction a year, so 0.01 is 1 CDR.
  sda: >-
    For `given-curves`, in place of `cdr`: the default speed in percent of the Standard Default Assumption (SDA) curve,
    such as 100.
  recoveryLagMonths: >-
    With `sda`: no loan defaults in this many months before its maturity; 12 by default. A reserve's own lag is
    `severity.lagMonths`.
  seed: &seed Fixes whatever is drawn at random, so that a request gives the same result again; 1 by default.
  note: Free text of up to 2,000 characters, kept with the version.
  engine: $engine

Span:
  _: A span of months, with both ends included.
  from: Its first month, as YYYY-MM; the earliest by default.
  to: Its last month, as YYYY-MM; the latest by default.

Condition:
  _: >-
    What one field of a loan must be. A loan passes if it meets every part that is given, and fails if its value is
    unknown.
  in: The values that pass, as text, up to 10,000. One that no loan has gets a warning.
  min: The lowest value that passes, in the field's own unit. By default there is no lower limit.
  max: The highest value that passes, in the field's own unit. By default there is no upper limit.

PriorVersion:
  _: Another logit, whose coefficients the new ones are pulled towards.
  model: >-
    That logit: a name, which means its champion version, `name@alias`, or `name/3` for version 3. Required.
  spread: >-
    How far these loans' log-odds are expected to differ from its, as a standard deviation; 0.5 by default. A smaller
    one trusts it more.

RateOf:
  _: A move between states, whose monthly rate is followed.
  from: The state that the loans move from; every live state by default.
  to: The state that the loans move to; a payoff of any kind by default.

Model:
  _: A named line of model versions.
  name: What requests call it, in `model`.
  latestVersion: The number of its newest version, counted from 1. That need not be the champion.
  aliases: The version that each alias points at. `champion` is the one that the model's bare name means.

VersionEntry:
  _: A stored model version, as a list shows it.
  model: The name of the model that this is a version of.
  version: Which of its versions this is, counted from 1.
  family: The kind of model, such as `multinomial-logit`.
  dataset: The dataset here that it was trained on; null if it was imported, given, or trained on a count table.
  simulated: Whether its training loans, or its prior's, were simulated.
  note: The free text that its training request gave; null if it gave none.
  createdAt: When it was trained, in UTC.
  countTable: The count table here that it was trained on; null if there is none.
  withdrawn: Whether an import of the revision that it was trained on has since been withdrawn.

AliasTarget:
  _: Where an alias should point, and why.
  version: The version to point it at. Required.
  reason: Why it is moved, in up to 2,000 characters. It is kept in the alias's history.

AliasMove:
  _: One time that an alias was pointed at a version.
  model: The name of the model that has the alias.
  alias: The alias that was moved, such as `champion`.
  version: The version that it was pointed at.
  reason: The reason given; null if none was.
  movedBy: Who moved it. $caller
  movedAt: When it was moved, in UTC.

CovariateEntry:
  _: >-
    A built-in covariate: something known of a loan in a month, which a model can read.
  name: What terms, filters and `groupBy` call it.
  label: What a lender would call it, for display.
  type: Whether it is a number, a flag (0 or 1) or a category.
  unit: What its values are measured in; empty for a category.
  definition: What it is and how it is worked out, in words.
  motion: >-
    What changes it in a projection: nothing (FIXED), the passing months (MONTHLY), or also the loan's delinquency
    (BY_STATE).
  series: The macro series that it reads; null if it reads none.

ProtectedAttribute:
  _: A loan column that fair-lending law keeps out of credit models. A version that uses it carries a warning.
  name: The column's name, in lower case and without punctuation.
  markedBy: Who marked it; null for the marks that Rollcast starts with.
  markedAt: When it was marked, in UTC.

ModelExport:
  _: A model version as one file, which another Rollcast can import. It holds no loan. Send it unchanged.
  format: Marks the file as a Rollcast model.
  formatVersion: The number of the file's layout, which tells a Rollcast whether it can read it.
  checksum: A SHA-256 checksum of `version`, `parameters` and `economy`. It shows damage, and is no signature.
  version: The version as `GET /models/{name}/versions/{version}` describes it.
  parameters: The model itself, in its family's stored form.
  economy: The macro series that the model reads; null if it reads none.

Promotion:
  _: Whether a version that was trained with `promote` became champion, and the evidence.
  promoted: Whether it did.
  reason: Why, in a sentence or two. The job's last `step` and the alias's move have the same.
  champion: The version that was champion then; null if there was none.
  validation: The id of the version's five-fold validation; null if it did not converge, or is for other classes.
  verdict: That validation's verdict; null without one.
  test: The test against the champion; null without a champion or a validation, or if too few loans moved.

ChampionTest:
  _: The two versions' log losses, on moves that neither had learnt from, out of states that 30 or more left.
  from: The first month that those moves start in, as YYYY-MM.
  to: The last such month.
  championRefitted: Whether the champion had seen every month, and so was fitted again without each fold of loans.
  loans: The number of loans tested.
  moves: The number of their transitions that changed state.
  logLoss: The new version's mean log loss, where lower is better.
  championLogLoss: The champion's.
  pValue: The chance of a difference so large if the two were equally good, clustered by loan.
  championFails: Whether the champion's expected turns for the worse miss by enough to fail monitoring.

ModelVersion:
  _: >-
    A trained model, which never changes: what was asked, what came out, and where it came from.
  promotion: What became of it, if it was trained with `promote`; else absent.
  model: The name of the model that this is a version of.
  version: Which of its versions this is, counted from 1.
  family: The kind of model, such as `multinomial-logit`.
  states: $states
  stepMonths: $stepMonths
  converged: $converged A version that did not is never made champion by itself.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  observations: The number of transitions that it was trained on. $observations
  logLikelihood: >-
    $logLikelihood It is summed over the equations, and null for a model that was not fitted. A Cox model's is the
    partial one.
  aic: $aic It is summed over the equations, and null for a model that was not fitted.
  bic: $bic It is summed over the equations, and null for a model that was not fitted.
  specification: &specification >-
    The training request, with every default and revision filled in. Posting it again gives the same model.
  provenance: &provenance The data and code that produced the version.
  regions: For each macro series that it reads, the training loans by the level at which they joined it.
  matrix: >-
    For a model that is one fixed matrix: the probability of each move in one step, as fractions. $matrix Null for any
    other model.
  equations: The fit of the moves out of each live state, with the coefficients.
  hazard: >-
    For a hazard model: how the rate of leaving follows loan age. Otherwise null.
  massPoints: >-
    For a model that was fitted with hidden classes of borrower: those classes. Otherwise null.
  timeVariation: >-
    For a matrix that changes over time: how it does, and its forecasts. Otherwise null.
  credibility: >-
    For a version that started from the reference: how much of it is the lender's own experience. Otherwise null.
  card: >-
    For the reference, and versions that started from it: sources, calibration and limits, in plain words. Otherwise
    null.

Provenance:
  _: All that is needed, with the specification, to produce a version again.
  dataset: The dataset that it was trained on; null if it was given, or trained on a count table.
  datasetRevision: The revision of that dataset; null with no dataset.
  economy: >-
    The economy that the version reads by default: a named set of macro series.
  macroRevision: >-
    The revision of that economy when the version was trained or imported; 0 if nothing had been imported into it.
  simulated: Whether its training loans, or its prior's, were simulated.
  seed: The seed of whatever was drawn at random.
  codeVersion: The version of Rollcast that trained it.
  formatVersion: The number of the layout that the model is stored in.
  createdAt: When it was trained, in UTC.
  createdBy: Who asked for the training. $caller
  importedFrom: >-
    For a version that came from another Rollcast: the file that brought it. `dataset` is then that service's. Otherwise
    null.

Origin:
  _: The exported file that a version was imported from.
  model: The model's name in the service that exported it.
  version: The version's number in that service.
  checksum: The file's SHA-256 checksum, as it stated it.
  importedAt: When it was imported here, in UTC.
  importedBy: Who imported it. $caller

Lineage:
  _: Where a version came from, and what has become of it.
  model: The name of the model that this is a version of.
  version: Which of its versions this is, counted from 1.
  warnings: The version's own warnings, in words.
  specification: *specification
  provenance: *provenance
  imports: >-
    The paths of the import reports that make up its training data, which name the files. Empty if it was not trained on
    a dataset here.
  priors: The versions that it started from, nearest first.
  aliasMoves: The moves of aliases to it and away from it, oldest first.
  validations: Its latest 100 validations, newest first.

ModelCard:
  _: >-
    A model in plain words: where it comes from, how well it did, and what it should not be used for.
  sections: The card's parts, in reading order.

CardSection:
  _: One part of a model card.
  title: The heading of this part.
  paragraphs: Its paragraphs, as plain text.
  chart: A figure that follows them, if there is one.

CardChart:
  _: A figure by year, as the model gives it and as it was.
  unit: What the figure is counted in.
  years: From the earliest.

CardYear:
  _: One year of a model card's chart.
  year: The calendar year, or the year of lending, as the section's title says.
  predicted: The model's figure, for simulated loans with the published means.
  actual: The published figure.
  fitted: Whether the model was fitted to this figure, which is then no test of it.

CredibilityReport:
  _: >-
    Credibility: the weight that the lender's own experience got, against the built-in reference's.
  summary: How much is the lender's own, in plain words.
  cycle: >-
    Whether the history holds a housing boom and bust. Without one, the effects of the economy stay the reference's.
    Null for a severity.
  parts: The same in figures, for each part of the model.

CredibilityPart:
  _: What the lender's history taught one part of the model.
  part: Which part, in words, such as "how often loans fall behind".
  events: The number of the lender's moves, or for a severity resolved defaults, that bear on it.
  lenderShare: The weight of the lender's own data in it, as a fraction from 0 to 1. The reference has the rest.
  ratio: >-
    For a level: this model's odds or severity over the reference's on the same loans, so 1.2 is a fifth higher.
    Otherwise null.

EquationReport:
  _: The fit of the moves out of one state.
  from: $fromState It is ALL for a pooled equation.
  observations: The number of training transitions out of that state. $observations
  outcomes: The number of those by the state that they ended in.
  reference: >-
    The outcome that the coefficients' log-odds are taken against, which is usually staying. Null for an equation with
    no coefficients.
  logLikelihood: $logLikelihood
  parameters: >-
    The number of parameters that the AIC and BIC count. With a prior or an automatic shape it is an effective number,
    and need not be whole.
  aic: $aic
  bic: $bic
  converged: $converged
  iterations: The number of steps that the search took; 0 where none was counted.
  borrowedFrom: >-
    Where this state had no data: the state whose pattern stands in for it. Otherwise null.
  shape: >-
    What `"shape": "auto"` tried and chose; null without it.
  tests: Whether the covariates together matter; null where that was not tested.
  coefficients: One for each term and each outcome but the reference.

Coefficient:
  _: The effect of one term on one move.
  to: $toState
  term: >-
    `intercept`, or the covariate or term that the effect is of, such as `creditScore` or `purpose[cash-out]`.
  estimate: >-
    The rise in the move's log-odds for one more unit of the term, such as a point of credit score. For a ramp such as
    `currentLtv[80 to 87]` it is the rise over that range. Under `cox` and `grouped-hazard` it is in the log of the
    hazard.
  standardError: $standardError
  pValue: >-
    The chance of an estimate this far from 0 if the term had no effect (a two-sided Wald test). Null where the standard
    error is 0.
  oddsRatio: >-
    The exponential of `estimate`: what one more unit multiplies the odds by. Under `cox` and `grouped-hazard` it is a
    hazard ratio. Null where it is too large to write.
  lower: The lower end of the 95% interval of `estimate`, not of the odds ratio.
  upper: The upper end of the 95% interval of `estimate`, not of the odds ratio.

ShapeChoice:
  _: The outcome of the automatic search for an equation's shape.
  chosen: >-
    `linear`, `curves` or `interactions`. Each includes those before it.
  curves: The covariates that were bent into curves.
  interactions: The pairs of covariates that were crossed, each written `a:b`.
  priorVariance: >-
    The penalty chosen for each kind of term, as the variance that it allows the coefficients. A smaller one shrinks
    them more.
  crossValidatedLogLoss: The held-out log loss of the best model of each shape that was tried. $logLoss
  folds: The number of parts that the loans were split into, each held out in turn.
  observations: The number of transitions that the search used, which is a sample of about 150,000 at most.

Significance:
  _: >-
    Three tests of an equation against the same one with no covariates. A small p-value says that the covariates matter.
  nullLogLikelihood: The log-likelihood with no covariates; null where it does not apply, as under weights.
  likelihoodRatio: &likelihoodRatio >-
    The likelihood-ratio test that the covariates have no effect; null where its assumptions do not hold.
  wald: &wald >-
    Wald's test that the covariates have no effect, which allows for weights and clusters; null where it cannot be made.
  score: &score The score test that the covariates have no effect; null where its assumptions do not hold.

FitStatistics:
  _: How well a stored version's equation fitted its training data.
  from: $fromState It is ALL for the sum of the equations, or a pooled one.
  observations: The number of training transitions. $observations
  moves: The number of those that did not end in their equation's commonest outcome.
  parameters: The number of parameters that the AIC and BIC count, which need not be whole.
  converged: $converged
  logLikelihood: $logLikelihood
  nullLogLikelihood: The log-likelihood with no covariates; null for a weighted fit.
  aic: $aic
  aicc: $aicc Null with too few transitions for the parameters.
  bic: $bic
  mcFaddenR2: >-
    McFadden's R-squared: 1 - logLikelihood / nullLogLikelihood. It is 0 if the covariates add nothing. Null where it
    cannot be worked out.
  coxSnellR2: >-
    Cox and Snell's R-squared: 1 - exp(2 x (nullLogLikelihood - logLikelihood) / observations). It is small when moves
    are rare. Null where it cannot be worked out.
  likelihoodRatio: *likelihoodRatio
  wald: *wald
  score: *score

ChiSquare:
  _: A statistical test, against the chi-square distribution.
  statistic: How far the data are from what is being tested. If that were true, this would be near `degreesOfFreedom`.
  degreesOfFreedom: &freedom The number of independent differences that the test weighs.
  pValue: >-
    The chance of a statistic this large if what is being tested were true, from 0 to 1. A small one is evidence against
    it.

HazardReport:
  _: >-
    A hazard model's baseline. The hazard is the rate at which loans still on the book leave by one cause, and the
    baseline is how it follows loan age.
  baseline: >-
    Its shape: `step`, `polynomial`, `psa` or `constant`.
  ties: >-
    For a Cox model: how exits at the same age were handled, `efron` or `breslow`. Otherwise null.
  coxSnell: >-
    Cox and Snell's R-squared of the covariates: 1 - exp(-likelihood ratio / transitions). Null where there is no such
    test, as with hidden classes.
  means: Each term's training mean, in its own unit. The baselines are those of a loan with these values.
  pastData: How ages beyond the training data are treated, in words.
  causes: The baseline of each way of leaving.

CauseBaseline:
  _: The baseline of one way of leaving. With hidden classes, it is the largest class's.
  cause: The way of leaving, such as PREPAID or DEFAULT.
  events: The number of training loans that left this way.
  tests: >-
    For a Cox model: whether the covariates matter for this cause alone. Otherwise null.
  coxSnell: >-
    For a Cox model: Cox and Snell's R-squared for this cause alone. Otherwise null.
  hazardPastData: The hazard just past the oldest age in training, for one month (or quarter).
  ages: The baseline at each loan age, youngest first.

HazardAtAge:
  _: A cause's baseline at one loan age.
  age: The loan age at which this month (or quarter) ends, in months.
  atRisk: The number of training loans observed on the book as it began.
  events: The number of those that left by this cause in it.
  step: Which step of the baseline this age is in, counted from 1. Ages that were pooled share one.
  hazard: >-
    The hazard that scores use, for one month (or quarter). While small, it is about the fraction of loans that leave
    this way. Under a logit it is the odds of that against staying.
  lower: The lower end of the 95% interval of `hazard`.
  upper: The upper end of the 95% interval of `hazard`.
  cumulativeHazard: >-
    The sum of the hazards up to this age. For a Cox model it is Breslow's or Efron's estimate, which pools no ages.

MassPointReport:
  _: Hidden classes of borrower (mass points), which leave at different speeds for reasons that the data do not show.
  count: The number of classes in the model.
  classes: The classes, from the slowest to leave to the fastest.
  candidates: The best fit with each number of classes that was tried.
  sharesByAge: >-
    The mix of classes among the training loans still on the book at each age. The fast leave first, which is burnout.

MassPoint:
  _: One hidden class.
  share: The fraction of loans that are in it at their first record.
  shareStandardError: The standard error of `share`, as a fraction.
  locations: For each way of leaving, how much faster or slower than the largest class it leaves.

ClassLocation:
  _: What a hidden class adds to one cause's intercept.
  estimate: >-
    The shift in the log of the hazard, or under a logit in the log-odds, so 0.69 doubles it. The largest class is at 0.
  standardError: $standardError It is 0 for the largest class.

ClassCount:
  _: The best fit with one number of hidden classes.
  massPoints: The number of classes.
  logLikelihood: $logLikelihood
  parameters: The number of parameters that the BIC counts.
  bic: $bic
  converged: $converged
  starts: The number of starting points that were tried.
  startsConverged: The number of those from which the search settled.
  startsAtBest: The number of those that reached this fit. If only one of several did, more starts might find a better.
  collapse: Why the fit has fewer distinct classes than were asked for, in words; null if it has them all.

SharesAtAge:
  _: The mix of hidden classes at one loan age. A loan with no history takes this mix.
  age: The loan age at which this month (or quarter) ends, in months.
  shares: The fraction of loans in each class, in the order of `classes`.

TimeVariationReport:
  _: >-
    How a transition matrix was found to change over time. A matrix is dated by the month that loans move from. A list
    that belongs to another family is empty.
  firstMonth: The first month of the training span, as YYYY-MM.
  lastMonth: The last month of the training span, as YYYY-MM.
  periods: The number of months (or quarters) in that span, empty ones included.
  emptyMonths: The months inside the span that had no transitions, as YYYY-MM.
  rule: Which matrix is used for which month, in words.
  equality: >-
    The test that every period, or under `regime` every regime, has the same matrix; null with nothing to compare.
  pooled: The roll rates of all periods together, as fractions. Forecasts revert to them. $matrix
  forecasts: The matrix forecast for each step after training.
  fallbacks: Each place where the family's own forecast could not stand, and an average was used.
  arima: >-
    For `arima`: the model of each move whose rate changed.
  regimes: >-
    For `regime` and `markov-switching`: each regime's matrix.
  switching: >-
    For `markov-switching`: the hidden regimes, and when each held. Otherwise null.
  scoreDriven: >-
    For `score-driven`: how each move's rate follows its surprises.
  againstStatic: >-
    Under `tvp` or `gas` dynamics: the test against `static`. Otherwise null.

Homogeneity:
  _: >-
    The likelihood-ratio test that several periods or regimes have one transition matrix. A small p-value says that the
    roll rates differ.
  statistic: >-
    How far the matrices differ, summed over `states`. If they were equal, this would be near `degreesOfFreedom`.
  degreesOfFreedom: *freedom
  pValue: &chiSquareP >-
    The chance of a difference this large if the roll rates were equal, from the chi-square distribution. Read
    `simulatedPValue` instead where there is one.
  simulatedPValue: &simulatedP >-
    The same chance, from tables drawn at random with equal roll rates. It is given where some cell expects under 5
    transitions, and the chi-square misleads. Otherwise null.
  draws: The number of tables drawn; null if none were. The simulated p-value cannot be below 1 / (draws + 1).
  states: The same test for each state that has something to compare.

StateHomogeneity:
  _: The test that the roll rates out of one state are the same in all periods or regimes.
  from: $fromState
  statistic: How far its roll rates differ. If they were equal, this would be near `degreesOfFreedom`.
  degreesOfFreedom: *freedom
  pValue: *chiSquareP
  simulatedPValue: *simulatedP

ForecastMatrix:
  _: The forecast for one step after training.
  month: The month that loans move from in this step, as YYYY-MM.
  matrix: The probability of each move in this step, as fractions. $matrix
  cumulative: The same over all the forecast steps up to this one. On monthly data, the third is next quarter's matrix.

ForecastFallback:
  _: The months in which one forecast could not stand.
  from: $fromState
  to: $toState Null where the whole row fell back.
  reason: What was wrong with the forecast, such as `negative`, `unstable`, `explosive`, `gap` or `no-fit`.
  used: What was used in its place, in words.
  months: The months, in training or forecast, in which it happened, as YYYY-MM.

ArimaCell:
  _: The ARIMA time-series model of one move's roll rate, taken as a fraction.
  from: $fromState
  to: $toState
  order: >-
    [p, d, q]: the numbers of autoregressive lags, differences and moving-average lags.
  coefficients: >-
    `ar1` and on for the autoregressive lags, `ma1` and on for the moving-average ones, and where d is 0 the `mean` roll
    rate.
  variance: The variance of the one-step forecast's error, in squared fractions.
  logLikelihood: The log-likelihood of the series of roll rates. Higher is better, between fits to the same series.
  aicc: $aicc

SeriesParameter:
  _: One estimated parameter of a time-series model.
  name: Which parameter it is; the list that holds it explains the names.
  estimate: Its fitted value, whose unit depends on the parameter.
  standardError: $standardError Null where the parameter is held, rests on a bound or cannot be told from the data.

RegimeMatrix:
  _: One regime's transition matrix.
  name: The regime's range in words, or for a hidden regime its number, counted from 1 by rising mean.
  lower: >-
    The value of the macro measure from which the regime holds, in that measure's unit. Null for the lowest regime, and
    for a hidden one.
  upper: The value at which the next regime begins, in the same unit. Null for the highest regime, and for a hidden one.
  periods: >-
    The number of training months (or quarters) in the regime. A hidden regime counts each by its probability, so it
    need not be whole.
  transitions: >-
    The number of transitions behind each row, counted likewise. A row with less than one takes the roll rates of all
    periods together.
  matrix: The probability of each move in one step, as fractions. $matrix

HiddenRegimes:
  _: Regimes that are not observed, and are inferred from the level of one series.
  series: The series that they are inferred from, in words.
  fit: The model of that series.
  staticFit: >-
    Under `tvp` or `gas`: the same regimes with constant chances of switching, for comparison. Otherwise null.
  months: Each regime's probability in each training month.

SwitchingFit:
  _: >-
    A Markov-switching model of one series, whose mean depends on a hidden regime. Regimes are numbered from 1 by rising
    mean.
  dynamics: Whether the chances of switching are constant (`static`) or follow recent surprises (`tvp`, `gas`).
  converged: $converged
  identified: >-
    Whether the data can tell the parameters apart. If false, the matrices are valid, but read nothing into the
    parameters.
  problems: Why the data do not identify the model, in words; empty if they do.
  parameters: >-
    `mean[i]` is regime i's mean, in the series' unit, and `variance` the spread about it. `p[i,j]` is the usual chance
    of regime j after i. `A[i]` is how strongly a surprise moves those chances, and `B[i]` the fraction of that which
    lasts a step.
  observations: The number of months (or quarters) in which the series is known.
  logLikelihood: The log-likelihood of the series. Higher is better, between fits to the same series.
  aicc: $aicc
  bic: $bic
  mae: The mean absolute error of its one-step predictions, in the series' unit.
  mse: The mean squared error of its one-step predictions, in that unit squared.
  mase: >-
    `mae` over that of just repeating the last value; below 1, the model does better. Null where repeating makes no
    error.
  msse: >-
    `mse` over that of just repeating the last value; below 1, the model does better. Null where repeating makes no
    error.

RegimeMonth:
  _: Each hidden regime's probability in one month. The lists are fractions, in the order of the regimes.
  month: Which training month this is, as YYYY-MM.
  value: >-
    The series in that month: a move's rate as a fraction, or a macro measure in its own unit. Null where it is not
    known.
  predicted: Each regime's probability, judged from the months before.
  filtered: Each regime's probability, judged from those and the month itself.
  smoothed: Each regime's probability, judged with hindsight from all months.

ScoreDrivenMove:
  _: How one move's rate follows its own surprises.
  from: $fromState
  to: $toState
  against: The commoner outcomes, which the move's log-odds are taken against.
  events: The number of times that the move was seen in training.
  parameters: >-
    `w` is the move's usual log-odds. `A` is how strongly a surprise moves them, and `B` the fraction of that which
    lasts a step. B is left out where A is 0.
  stoppedSteps: The number of months in which an update would have overshot the month's own rate, and was stopped at it.
  test: The test against a constant rate; null for a move that was held constant.

StaticTest:
  _: The likelihood-ratio test of a model that moves over time against one that does not.
  statistic: Twice the gain in log-likelihood from letting it move.
  draws: The number of histories simulated under the constant model, to judge that gain by.
  pValue: >-
    The chance of a gain this large if nothing moved. It cannot be below 1 / (draws + 1), and is null with no draws.

CrossModelRequest:
  _: >-
    Compares four hazard models on the same loans. Only `dataset` is required. All fields but `share` are as in
    training.
  dataset: The dataset whose loans the models are fitted to and tested on.
  datasetRevision: $latestDataset
  economy: $datasetsEconomy
  macroRevision: $latestMacro
  defaultAtMonths: $defaultAtSeven
  repurchases: $repurchases
  splitPayoffs: $splitPayoffs
  from: *trainFrom
  to: *trainTo
  excludePeriods: *excluded
  filter: *filter
  sample: *sample
  covariates: >-
    The inputs of all four models: names from `GET /covariates`, columns of your own, and terms such as `log(balance)`.
    By default, a standard list as far as the data have it.
  penalty: >-
    `ridge`, the default, pulls slopes towards 0, which steadies a fit to thin data. `none` is plain maximum likelihood.
  penaltyStrength: *strength
  missing: *missing
  minEvents: >-
    The fewest times that a way of leaving must be seen to get slopes; 30 by default. A rarer one gets an intercept
    only, unless it is the commonest.
  housePriceVolatility: *volatility
  baseline: How the hazard of leaving follows loan age, in all four models; `step` by default.
  baselineMonths: *baselineMonths
  massPoints: The number of hidden classes of borrower in the two models that have them, from 2 (the default) to 6.
  starts: How many starting points the search for those classes tries; 5 by default.
  share: >-
    The fraction of loans to hold out for the test, taken from each tenth by risk; from 0.01 to 0.5, and 0.1 by default.
  seed: *seed

CrossModel:
  _: Four hazard models, fitted to the same loans and scored on the same held-out ones.
  id: $jobId
  dataset: $datasetUsed
  datasetRevision: $revisionUsed
  economy: $economyUsed
  macroRevision: $macroUsed
  specification: >-
    The training request of the grouped hazard with hidden classes. The others differ only in family and classes.
  share: The fraction of loans that was held out.
  warnings: $warnings
  heldOutLoans: The number of loans that were held out of the fits, and scored.
  observations: The number of those loans' transitions. $observations
  models: Each model's fit, and how it did on the held-out loans.

Contender:
  _: One of the four models. The log-likelihood and BIC are of its fit, and the rest is on the held-out loans.
  model: MNL is the logit and PHM the grouped hazard. MML and MMH are the same two with hidden classes.
  family: >-
    `multinomial-logit` or `grouped-hazard`.
  massPoints: Its number of hidden classes; 1 for a model with none.
  converged: $converged
  logLikelihood: $logLikelihood
  parameters: The number of parameters that the BIC counts.
  bic: $bic
  logLoss: Its log loss on the held-out transitions. $logLoss
  logLossChange: That less MNL's; negative is better.
  logLossChangeError: >-
    The standard error of that change, with each loan as one draw. A change within two of these may be chance.
  causes: For each way of leaving, how well its predictions match the held-out exits.

EventRegression:
  _: >-
    The least-squares line of whether each held-out transition was an exit by one cause (0 or 1), on its predicted
    probability.
  events: The number of exits by this cause.
  predictedEvents: >-
    The number that the model expected: the sum of its probabilities.
  rSquared: >-
    The fraction of the variance that the predictions explain. It is small because an exit in any one month is rare.
    Null where the exits or the predictions do not vary.
  slope: The line's slope, which is 1 for a well-calibrated model. Null where `rSquared` is.

RollingOriginRequest:
  <<: *scheme
  _: Compares the families that change over time, by refitting each before every month and forecasting that month.
  dataset: The dataset whose transitions are forecast. Give this or `countTable`.
  datasetRevision: $latestDataset
  countTable: >-
    In place of a dataset: the uploaded counts of transitions to forecast.
  countTableRevision: $latestCounts
  families: >-
    Which of `grey`, `arima`, `regime`, `markov-switching` and `score-driven` to compare, each with its defaults. With
    no `specifications` either, all that the data allow.
  specifications: >-
    Further candidates, each under a name of your choice, as a `family` with its own fields. With `families`, up to 12
    in all.
  from: >-
    The first month to forecast, as YYYY-MM. By default the last 24 months (or quarters) that every family can forecast
    are used. Up to 240 may be. $fromMonth
  to: The last month to forecast, as YYYY-MM; the latest by default.
  horizonMonths: The months from the last one known to the one forecast, up to 60; one step by default.
  excludePeriods: Spans of months to leave out, of history and forecasts alike. None by default.
  filter: *filter
  economy: $datasetsEconomy
  macroRevision: $latestMacro
  seed: *seed

RollingOriginComparison:
  _: How well each family would have forecast past months, had it been refitted before each.
  id: $jobId
  dataset: $datasetUsed Null for a count table.
  datasetRevision: $revisionUsed Null for a count table.
  countTable: The count table that was read; null for a dataset.
  countTableRevision: The revision of that count table; null for a dataset.
  states: $states
  firstMonth: The first month that was forecast, as YYYY-MM. $fromMonth
  lastMonth: The last month that was forecast, as YYYY-MM.
  horizonMonths: The months from the last one known to the one forecast.
  warnings: $warnings
  methods: Each method's errors, the best first.
  specifications: Each candidate's training request, with every default and revision filled in.
  months: What was forecast and what happened, month by month.

MethodErrors:
  _: One method's errors in forecasting the share of a month's live loans that ends in each state.
  method: >-
    A family or a named specification; or one of two benchmarks, `repeat-last` (the last matrix seen) and `pooled` (all
    earlier months together).
  meanAbsoluteDeviation: >-
    For each state, the mean absolute error of its share, as a fraction of the live loans. So 0.01 is one percentage
    point.
  mean: The mean of those over the states that any loan reached, as a fraction.
  againstRepeatLast: >-
    `mean` over that of `repeat-last`; below 1, this method does better. Null where `repeat-last` makes no error.

ScoredMonth:
  _: One month's forecasts, and what happened.
  month: The month that the loans moved from, as YYYY-MM.
  loans: The number of live loans whose move was seen.
  observed: The fraction of them that ended in each state, in the order of `states`.
  predicted: For each method, the fractions that it forecast, in the same order.
