# Testing a model against what happened.

ValidationRequest:
  _: A model, and the loans to test it on.
  model: $model
  dataset: The dataset whose transitions the model's predictions are set against.
  datasetRevision: $latestDataset
  from: The first month whose transitions are scored, as YYYY-MM; the earliest by default. $fromMonth
  to: The last month whose transitions are scored, as YYYY-MM; the latest by default.
  split: >-
    Holds some transitions out, fits the model again without them, and scores only those. By default the stored version
    is scored on every transition.
  against: Another model with the same states, named as `model` is, to compare on the same transitions. None by default.
  backtest: Which past portfolio to project, and how far. A backtest is run with the defaults if this is left out.
  thresholds: Your own policy's limits for a watch and a fail.
  expectedSigns: >-
    For each covariate, the direction in which it should move the odds. These add to the usual views, or take their
    place.
  economy: >-
    $economy By default the one that the model was trained on; the dataset's for the reference model, and for a model
    from other loans that reads no series.
  macroRevision: $latestMacro
  engine: $engine
  severity: >-
    The LGD that the sections `lgd` and `loss` test. By default it is fitted to the dataset as a reserve would fit it,
    without any defaults that `split` holds out.

TestedSeverity:
  _: An LGD to test. Give `fixed` or `model`.
  fixed: One LGD for every loan, as a fraction of the balance at default, up to 2.5.
  model: A severity model, as `name` for its latest version or as `name/version`. It is not refitted.

LossValidation:
  _: LGD and dollar loss, predicted against realised, with no discounting.
  severity: Where the predicted LGD came from, in words.
  severityInSample: Whether the LGD was fitted to this dataset's losses with none held out, which flatters it.
  resolved: The number of tested defaults whose balance and loss are known, with those that cured or paid off.
  unresolved: The number of other tested defaults, which the two LGDs leave out.
  exposure: What the resolved defaults owed at their last paid instalment, in currency units.
  predictedLgd: Their predicted loss, as a fraction of `exposure`; null if there are none.
  realisedLgd: What they lost, as a fraction of `exposure`; null if there are none.
  asOf: The month of the book whose loss is projected, as YYYY-MM. It is the backtest's; null if none could be projected.
  loans: The number of that book's loans that have a balance, a rate and a term, and had not defaulted before.
  balance: What those loans owed then, in currency units.
  horizons: That book's loss at each of the backtest's horizons.

LossAtHorizon:
  _: What a past book lost on the loans that defaulted within some months, however much later the loss was settled.
  months: The horizon, in months after `asOf`.
  defaults: The number of loans that were seen to default by then.
  unresolved: The number of those whose loss is not known yet.
  predicted: >-
    The expected loss under the economy that really followed, in currency units. It is reduced by the share of loans
    that could not be followed.
  realised: What the defaults lost, in currency units. An unresolved one counts at its predicted LGD.

Split:
  _: How transitions are held out of training, so that the model is tested on what it has not seen.
  method: >-
    `held-out-loans` holds out some whole loans, `out-of-time` the later months, and `k-fold` every loan in turn. By
    default it is `out-of-time` with a `cutoff`, `k-fold` with `folds`, and otherwise `held-out-loans`.
  share: >-
    For `held-out-loans`: the fraction of loans held out, from 0.01 to 0.99; 0.2 by default.
  folds: >-
    For `k-fold`: the number of parts that the loans are split into, from 2 to 10; 5 by default.
  cutoff: >-
    For `out-of-time`, where it is required: the first month that is held out, as YYYY-MM. $fromMonth
  seed: Fixes which loans are drawn; 1 by default. Not for `out-of-time`.

BacktestRequest:
  _: A past portfolio to project under the economy that really followed.
  asOf: >-
    The month whose loans are projected, as YYYY-MM. By default, the scored month with the most loan-months to follow.
  horizons: Up to 12 points at which to compare, in months after `asOf`, up to 360; 6, 12, 24 and 36 by default.

Signs:
  _: >-
    Which way a higher value of a covariate should move a loan's odds. `any` holds no view, and one that is left out
    keeps the usual view.
  worsen: The direction for the odds of falling further behind. A cure is expected to go the other way.
  prepay: The direction for the odds of paying off.

GivenThresholds: &thresholds
  _: Where checks turn from pass to watch, and to fail. One that is left out keeps its default.
  minEvents: The fewest events, seen or expected, that a check needs to be judged; 30 by default.
  minLoans: The fewest loans on each side that drift needs to be judged; 200 by default.
  significance: >-
    The chance allowed that a section flags a true model, as a fraction; 0.01 by default. It is divided among the
    section's tests.
  calibration: >-
    How far the larger of a move's actual and expected events may exceed the smaller, as a fraction. It also limits the
    fraction of expected events that the deciles misplace. By default 0.1 is a watch and 0.25 a fail.
  segments: >-
    How far the larger of actual and expected events may exceed the smaller within a segment, year or path, as a fraction.
    By default 0.25 is a watch and 0.5 a fail.
  backtest: >-
    How far the larger of actual and expected cumulative defaults, prepayments, LGD or loss may exceed the smaller,
    as a fraction. By default 0.15 is a watch and 0.3 a fail.
  auc: >-
    The lowest AUC allowed, where 0.5 is chance and 1 a perfect ranking. By default under 0.6 is a watch and under 0.55
    a fail.
  psi: >-
    The highest population stability index (PSI) allowed for the score or a covariate. By default 0.1 is a watch and
    0.25 a fail. Drift that the economy or time explains is never more than a watch.
  skippedMoves: >-
    The highest fraction of real moves that the model cannot make, because they skip a state or it lacks one. By default
    0.02 is a watch and 0.1 a fail.
  unexpectedSigns: >-
    The most coefficients that may have a clearly unexpected sign. By default over 0 is a watch and over 3 a fail.
  logLossGap: >-
    How far the version may lose to the model in `against`, as a fraction of its own log loss. By default over 0 is a
    watch and over 0.01 a fail.

Thresholds:
  <<: *thresholds
  _: The limits that a report was judged by.

GivenBand:
  _: Two limits on one figure, in that figure's unit.
  watch: >-
    A figure beyond this is a watch: above it, or for the AUC below. If left out, it keeps its default.
  fail: A figure beyond this is a fail. It cannot be milder than `watch`. If left out, it keeps its default.

Band:
  _: Two limits on one figure, in that figure's unit.
  watch: >-
    A figure beyond this is a watch: above it, or for the AUC below.
  fail: A figure beyond this is a fail.

ValidationLink:
  _: A stored validation, as a list shows it.
  id: $jobId
  url: $url
  model: &tested The name of the model that was tested.
  version: $versionUsed
  dataset: &testedOn The dataset that it was tested on.
  sample: &sample >-
    How the scored transitions stand to the model's training. `in-sample` ones may have been trained on, which flatters
    it. `held-out-loans`, `out-of-time`, `k-fold` and `other-dataset` ones were not. `not-trained` is for a given model,
    and `unverified` for one whose training loans are not here to compare.
  verdict: &verdict >-
    The worst of the sections' verdicts. It is never a pass while calibration, or most checks, had too little data.
  createdAt: $stored

Validation:
  _: A model's predictions against what happened. With a split, the figures are those of the held-out transitions.
  id: $jobId
  model: *tested
  version: $versionUsed
  verdict: *verdict
  summary: The verdict and its main reasons, in words.
  dataset: *testedOn
  datasetRevision: $revisionUsed
  economy: $economyUsed
  macroRevision: $macroUsed
  from: The first month to score, as the request gave it; null if it set no limit.
  to: The last month to score, as the request gave it; null if it set no limit.
  split: How transitions were held out, with the defaults filled in; null if the stored version was scored.
  sample: *sample
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  sections: >-
    The verdict on each of calibration, discrimination, benchmark, segments, backtest, lgd and loss (for a model with a
    state of default), stress, fit, assumptions, drift, comparison (with `against`) and governance.
  loans: The number of loans that were scored.
  observations: The number of transitions that were scored. $observations
  logLoss: $logLoss
  brier: $brier
  states: Predicted against observed for the moves out of each live state.
  benchmark: The model's log loss against the count matrix's. $countMatrix
  against: The other model that it was compared with, as `name/version`; null if there was none.
  comparison: The model's log loss against that other model's; null if there was none.
  segments: Actual against expected by month, vintage, US state, credit score band and current LTV band.
  backtest: A past portfolio's projection against what became of it; null if none could be followed.
  losses: >-
    LGD and dollar loss, predicted against realised. Null if the model has no state of default, the dataset has no
    loss, or release 0.2.0 or earlier made the report.
  fit: >-
    How the stored version fitted its training data: the whole, and then each equation if there are several. Empty for a
    given model.
  assumptions: Whether the data keep to what the model assumes.
  drift: >-
    How far the scored loans have shifted from the training ones: first in the score, which is the probability of a
    worse state next step, and then in each covariate. Empty with no training loans here.
  inSample: >-
    With held-out loans or months: the refitted model's figures on the rest. If they are much better, it is overfitted
    or times have changed. Otherwise null.
  thresholds: The limits that the checks were judged by.
  family: The kind of model that was tested, such as `multinomial-logit`.
  specification: The training request of the version that was tested.
  provenance: The data and code that produced that version.
  createdAt: $stored
  createdBy: Who asked for the validation. $caller

Section:
  _: One part of a validation's judgement.
  name: >-
    What is judged, such as `calibration` (are the probabilities right?) or `discrimination` (are the loans ranked
    well?).
  verdict: The worst of its checks' verdicts, or `not-enough-data` if no check that matters could be judged.
  summary: The verdict and its main reason, in words.
  checks: Up to 100 of its checks, the worst first.

Check:
  _: One figure, judged. It is flagged only if it is both beyond its threshold and beyond chance.
  subject: What was checked, in words, such as CURRENT to D30.
  measure: >-
    Which figure `value` is, such as `actualToExpected` (a ratio), `decileError` (the fraction of expected events
    misplaced), `auc`, `logLossDifference`, `psi`, `share` (a fraction), `count`, or `stressedToFlat` (defaults under
    stress over those in a flat economy).
  value: The figure that `measure` names; null where there is none or it is infinite.
  pValue: >-
    The chance of a figure this far out if the model were sound, before allowing for the section's other checks. Null
    where chance plays no part.
  verdict: >-
    `pass`, `watch` or `fail`. It is `not-enough-data` with too few events, or if the figure is past its threshold but
    within chance.

Evaluation:
  _: A model's predictions against a set of transitions.
  loans: The number of loans that were scored.
  observations: The number of transitions that were scored. $observations
  logLoss: $logLoss
  brier: $brier
  states: Predicted against observed for the moves out of each live state.

FromState:
  _: The scored transitions out of one live state.
  from: $fromState
  observations: The number of transitions out of it, stays included.
  logLoss: $logLoss Null with no transitions.
  brier: $brier Null with no transitions.
  counting: The count matrix's losses on the same transitions; null with none. $countMatrix
  moves: Each next state that was seen or predicted, staying included.

Losses:
  _: How wrong a set of predictions was, on average.
  logLoss: $logLoss
  brier: $brier

Move:
  _: One move out of a state, set against all the other outcomes.
  to: $toState
  events: The number of transitions that made this move.
  predicted: The model's mean probability of the move, as a fraction.
  predictedInterval: Where `observed` would fall 95% of the time, if the model were true.
  observed: >-
    The roll rate that was seen: `events` over the state's transitions, as a fraction.
  observedInterval: Wilson's 95% interval of `observed`.
  actualToExpected: >-
    `observed` over `predicted`. Above 1, the model under-predicts the move. Null where it predicted none.
  logLoss: &moveLogLoss The log loss of predicting whether or not this move happens. Lower is better.
  brier: &moveBrier The mean squared error of the probability of this move, from 0 to 1. Lower is better.
  auc: >-
    The area under the ROC curve: the chance that a transition which made the move was ranked likelier than one which
    did not. 0.5 is chance and 1 perfect. Null unless both kinds were seen.
  aucInterval: DeLong's 95% interval of `auc`; null with too few of either kind.
  ks: >-
    The Kolmogorov-Smirnov statistic: the widest gap between the distributions of the predictions for those that made
    the move and those that did not. It is a fraction, and higher is better. Null where `auc` is.
  jeffreysP: The one-sided p-value of Jeffreys' test. It is small if the model under-predicts the move.
  binomialP: >-
    The binomial chance of at least this many events at the predicted rate. It is small if the model under-predicts the
    move.
  hosmerLemeshow: >-
    The Hosmer-Lemeshow test that predicted and observed agree in every decile; null with too few deciles. It has a degree
    of freedom for each, less 2 in sample. For the verdict, deciles that expect under 5 events are pooled first.
  counting: What the count matrix makes of the same move. $countMatrix
  deciles: >-
    Predicted against observed in up to ten groups of the transitions, from the lowest predicted probability to the
    highest.

Counted:
  _: The count matrix's prediction of one move. $countMatrix
  predicted: Its probability of the move, as a fraction.
  logLoss: *moveLogLoss
  brier: *moveBrier

Decile:
  _: About a tenth of a state's transitions, grouped by the predicted probability of one move.
  observations: The number of transitions in the group.
  events: The number of those that made the move.
  predicted: Their mean predicted probability, as a fraction.
  observed: >-
    `events` over `observations`, as a fraction.

Interval:
  _: A 95% interval, within 0 and 1. It treats transitions as independent.
  lower: Its lower end, as a fraction.
  upper: Its upper end, as a fraction.

Contest:
  _: The model's log loss against another's, on the same transitions.
  overall: The comparison over all states together.
  states: The same for each state that loans moved from.

Gap:
  _: The difference in log loss between two models. $logLoss
  from: $fromState It is ALL for every state together.
  loans: The number of loans with such transitions.
  moves: The number of those transitions that changed state.
  logLoss: The log loss of the model being validated.
  otherLogLoss: The log loss of the count matrix, or of the model in `against`.
  difference: >-
    `logLoss` less `otherLogLoss`. Below 0, the model being validated wins.
  standardError: The standard error of `difference`, with each loan as one draw; null with too few loans.
  pValue: >-
    The chance of a difference this large if the two were equally good, by a t test; null where that cannot be made.

Breakdown:
  _: Actual against expected events, for each value of one field.
  by: >-
    The field: `month`, `vintage`, `propertyState`, `creditScore`, `currentLtv`, `year`, or `path`, which is a loan's
    state with the one before it.
  segments: The figures for each of its values or bands.

SegmentRates:
  _: Actual against expected events in one segment.
  segment: The value or band of the field, or `unknown`.
  observations: The number of transitions in the segment. $observations
  rates: >-
    The figures for each kind of move that was seen or expected: `worsen` (fall further behind, or default), `improve`,
    `prepay` and `default`.

Rate:
  _: The events that happened, against the number that the model expected.
  observations: The number of transitions, or in a backtest loans, in which the event could have happened.
  events: The number in which it did.
  expected: >-
    The number that the model expected: the sum of its probabilities.
  actualToExpected: >-
    `events` over `expected`. Above 1, the model under-predicts. Null where none was expected.
  lower: The lower end of the 95% interval of `actualToExpected`; null where that is.
  upper: The upper end of the 95% interval of `actualToExpected`; null where that is.
  pValue: The chance of a gap this large, either way, if the model were right (a binomial test).

Backtest:
  _: >-
    A past month's portfolio, projected under the economy that really followed, against what became of it. Shares are of
    the number of loans, not their balance.
  asOf: The month whose loans were projected, as YYYY-MM.
  loans: The number of loans on the book then whose next state is known.
  horizons: The comparison at each horizon that the data reach.
  months: The comparison at every step, from `asOf` on.

Step:
  _: The backtest's portfolio at one step.
  step: The months since `asOf`. On quarterly data it goes up by 3.
  month: The month at whose end this stands, as YYYY-MM.
  censored: &censored >-
    The number of loans that could no longer be followed by then, because they were sold, repurchased or missing.
  predicted: The fraction of the opening loans that the model puts in each state.
  counting: The fraction that the count matrix puts in each state. $countMatrix
  observed: >-
    The fraction that was really in each state. A censored loan is taken to have fared like the others in its state
    (Aalen and Johansen's method).

AtHorizon:
  _: The backtest at one horizon.
  months: The horizon, in months after `asOf`.
  censored: *censored
  cumulativeDefault: >-
    The loans that defaulted by then. Under a scheme with no final state of default, those in the latest stage of
    delinquency. Null if there is neither.
  cumulativePrepayment: >-
    The loans that were paid off by then, matured ones included; null if the model has no such state.
  errors: How far each state's projected share was from the observed one, over the steps up to this horizon.

Cumulative:
  _: The share of the opening loans that had left one way by a horizon.
  predicted: The model's figure, as a fraction of the opening loans.
  counting: The count matrix's figure, as a fraction. $countMatrix
  observed: What happened, as a fraction, allowing for the loans that could not be followed.
  rate: >-
    The same as numbers of loans, for the test. They are scaled down to as many loans as the censoring leaves evidence
    of.

Errors:
  _: The errors in one state's projected share of the opening loans.
  state: The state whose share is compared.
  mae: The model's mean absolute error, as a fraction of the opening loans.
  mse: The model's mean squared error, in squared fractions.
  mase: >-
    `mae` over that of repeating the previous step's observed share. That benchmark sees each outcome and the projection
    does not, so values above 1 are usual. Null where it makes no error.
  msse: >-
    `mse` over that of the same benchmark; null where it makes no error.
  countingMae: The count matrix's mean absolute error, as a fraction. $countMatrix

AssumptionTests:
  _: >-
    Whether a loan's next move depends only on what the model reads. The two tests are on plain counts, and reject
    whenever loans differ at all, so the verdict rests on the breakdowns.
  secondOrder: The test that a loan's state one step earlier does not matter; null with nothing to compare.
  byPath: >-
    Actual against expected events by a loan's state and the one before it. This allows for the model's covariates.
  constancy: The test that roll rates are the same in every calendar year; null with nothing to compare.
  byYear: Actual against expected events by calendar year. This allows for the model's covariates.
  moves: The number of scored transitions that changed state.
  skippedShare: >-
    The fraction of those that skipped a state, as from D60 straight to CURRENT. Null where the states form no ladder,
    or nothing moved.
  unexpectedSigns: The coefficients whose sign is not the expected one, the clearest first.

Surprise:
  _: A coefficient whose sign is not the expected one, such as a higher credit score raising the odds of falling behind.
  from: $fromState
  to: $toState
  term: The covariate that the coefficient is for.
  estimate: >-
    The coefficient: the rise in the move's log-odds, or log hazard, for one more unit of the covariate.
  pValue: The chance of an estimate this far from 0 if the covariate had no effect.
  significant: Whether the sign is beyond chance, allowing for how many coefficients were looked at.

Stability:
  _: How one covariate, or the score, is distributed in training and in the scored transitions.
  name: The covariate, or `score` for the probability of a worse state next step.
  psi: >-
    The population stability index (PSI): the sum over the bins of (scored - training) x ln(scored / training). It is 0
    for no shift, and by default over 0.1 is a watch.
  bins: >-
    The two distributions. A number is binned by its training deciles and a category by its 10 commonest values, with a
    bin for unknown ones.

Bin:
  _: One range or value of a covariate.
  bin: The range or value, in words.
  training: The fraction of the training transitions that are in it.
  scored: The fraction of the scored transitions that are in it.

Monitoring:
  _: How a model's champions have done on a dataset, month by month.
  model: $modelUsed
  dataset: $datasetUsed
  champion: The version that is champion now.
  verdict: The latest month's; `not-enough-data` if none is graded.
  summary: The latest month's finding, or why there is none, and any month that has yet to end.
  warnings: Cautions about the model, and about the months that were graded most recently.
  rankedWarnings: $rankedWarnings
  months: The graded months of the last 36, earliest first.

MonitoredMonth:
  _: The moves from one month's end to the next, against what the champion expected.
  month: The month that the moves end in, as YYYY-MM.
  version: The version that was champion when the month began.
  verdict: >-
    Of the month alone and with those just before it. `fail` is a miss in turns for the worse, or in the ranking, that
    is both large and beyond chance.
  summary: The verdict's reason, in a sentence.
  loans: The number of loans whose move was seen.
  auc: >-
    Among loans that were not behind: the chance that one which fell behind was ranked above one which did not. Null
    unless there were both.
  psi: >-
    The population stability index of the chance of a turn for the worse, against the version's training data; null if
    that is not here, or the version forecasts each month's matrix.
  fellBehind: Turns for the worse, of loans that were not behind.
  rolledOn: Turns for the worse, of loans that were.
  caughtUp: Moves of late loans to a less late state.
  paidOff: Payoffs, from any state.
  moves: Each move that happened or could have.
  checks: The figures that were judged, worst first.
  inHindsight: Whether the month's tape came before the model had a champion, so that its first one is graded.
  datasetRevision: The dataset's revision when the month was graded.
  macroRevision: $macroUsed

CountedMove:
  _: One move in one month.
  from: $fromState
  to: $toState
  expected: The sum of the loans' probabilities of it.
  actual: The number of loans that made it.
