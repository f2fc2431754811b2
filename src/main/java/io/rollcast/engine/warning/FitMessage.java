package io.rollcast.engine.warning;

/** What is said of a model's training, and of a severity's. */
public enum FitMessage implements Message {
  SIMULATED_TRAINING(
      Kind.SIMULATED,
      "This model was trained on simulated loans. Its figures say nothing about real ones."),
  SIMULATED_SEVERITY(Kind.SIMULATED, "Severity was fitted on simulated loans."),
  REFERENCE_MODEL(
      Kind.REFERENCE_MODEL,
      "This is the reference model, built from published figures on Fannie Mae's fixed-rate"
          + " loans. It has learnt nothing from yours; its card says what it does not cover."),
  VERSION_NOT_CONVERGED(Kind.NOT_CONVERGED, "This version's fit did not converge."),
  NOT_CHAMPION(
      Kind.NOT_CONVERGED,
      "The fit did not converge, so this version does not become champion by itself."),
  EQUATION_NOT_CONVERGED(
      Kind.NOT_CONVERGED,
      "the fit did not converge in {iterations}. Use a stronger penalty or fewer covariates."),
  HAZARD_NOT_CONVERGED(
      Kind.NOT_CONVERGED,
      "The fit did not converge: {reason}. Its standard errors are not to be trusted. Use a"
          + " stronger penalty, wider steps{classes} or fewer covariates."),
  PROTECTED_ATTRIBUTE(
      Kind.PROTECTED_ATTRIBUTE,
      "This version uses {column}, which is marked as a protected attribute. Have it"
          + " reviewed for fair lending, or train without it."),
  NO_DEFAULT_SEEN(
      Kind.NO_DEFAULTS_EXPECTED,
      "The model saw no default in training, so the allowance expects none. Train it on"
          + " data that have some."),
  NO_DEFAULT_IN_HAZARD(
      Kind.NO_DEFAULTS_EXPECTED,
      "No loan defaulted in training, so the model gives that a probability of 0.{more}"),
  NO_DEFAULT_SPEED(Kind.NO_DEFAULTS_EXPECTED, "No default speed was given, so no loan defaults."),
  NO_DEFAULT_STATE(
      Kind.NO_DEFAULTS_EXPECTED, "The model has no DEFAULT state, so no live loan loses anything."),
  NO_PAYOFF_IN_HAZARD(
      Kind.NO_PAYOFFS_EXPECTED,
      "No loan paid off in training, so the model gives that a probability of 0.{more}"),
  NO_PREPAYMENT_SPEED(
      Kind.NO_PAYOFFS_EXPECTED, "No prepayment speed was given, so no loan prepays."),
  ADJACENT_MOVES(
      Kind.DEFAULTS_UNDERSTATED,
      "Adjacent moves count {payoffs} and {defaults} that skipped a state as a step to a"
          + " live one, so projected exits come late or not at all. Set moves to all to keep"
          + " them."),
  ARREARS_NOT_FOLLOWED(
      Kind.DEFAULTS_UNDERSTATED,
      "The model reads {covariate}, which cannot be followed while a loan stays in"
          + " {status}, so beyond the first step defaults may be far too low. For projections,"
          + " leave it out or use the delinquency scheme."),
  POOLED_WITHOUT_ARREARS(
      Kind.DEFAULTS_UNDERSTATED,
      "A pooled equation without monthsDelinquent cannot tell the live states apart, so a"
          + " loan far behind is scored much like one that is not."),
  CONTRARY_SLOPE(
      Kind.CONTRARY_EFFECT,
      "A higher {covariate} makes {exit}{direction} likely in this model, against the usual"
          + " direction. A history without both good and bad years can teach that, and when the"
          + " economy turns the model may do worse than plain counting. Train on a whole cycle,"
          + " or leave {covariate} out."),
  SEPARATION(
      Kind.PERFECT_PREDICTOR,
      "{terms}{verb} the outcomes: for some loans, whether the next state is {status} is"
          + " predicted perfectly. The penalty, not the data, then decides how near 0 or 1 their"
          + " probability is. Check that nothing here was recorded after the event, or leave it"
          + " out."),
  THIN_ROW(Kind.THIN_HISTORY, "{status} is thin: its row rests on {count}."),
  STATE_HOLDS(
      Kind.THIN_HISTORY,
      "{status} had no transitions in training, so loans that reach it are held there."),
  STATE_BORROWS(
      Kind.THIN_HISTORY,
      "{status} had no transitions in training, so it borrows the pattern of {donor}."),
  STATE_KEEPS_PRIOR(Kind.THIN_HISTORY, "it had no transitions, and keeps the prior's equation."),
  ONE_OUTCOME(
      Kind.THIN_HISTORY,
      "{status} is thin: its {count} all led to {outcome}, which gets probability 1."),
  RARE_MOVES(Kind.THIN_HISTORY, "{status} is thin:{moves}{reference}"),
  RARE_EXIT(
      Kind.THIN_HISTORY,
      "{exit} was seen {count}, fewer than minEvents ({least}), so it gets an intercept only."),
  STATE_EMPTY_IN_REGIME(
      Kind.THIN_HISTORY,
      "{status} had no transitions in the regime {regimes}, where it takes the pooled row."),
  THIN_ROWS_IN_REGIME(
      Kind.THIN_HISTORY,
      "In the regime '{regime}' these rows rest on few transitions: {statuses}. A row with"
          + " none is the pooled one."),
  EMPTY_REGIME(
      Kind.THIN_HISTORY,
      "No period falls in the regime '{regime}', so it takes the pooled matrix. Check that"
          + " the thresholds are in the series' units; growth is in percent."),
  NO_MOVE_SEEN_ENOUGH(
      Kind.THIN_HISTORY,
      "No move was seen {least} times (minEvents) in a state that held loans in {periods}"
          + " periods, so the matrix is constant."),
  THIN_AGES(
      Kind.THIN_HISTORY,
      "Training had few loans or none {ages} months, so the baseline there rests mostly on"
          + " other ages."),
  THIN_OLD_AGES(
      Kind.THIN_HISTORY, "Training had few loans or none older than {age} months. {rule}"),
  DEFAULTS_MOSTLY_UNKNOWN(
      Kind.FACTORS_LEFT_OUT,
      "Left out of the default covariates, because most rows lack them: {covariates}."),
  CONSTANT_TERMS(
      Kind.FACTORS_LEFT_OUT,
      "left out, because every transition has the same value: {covariates}."),
  DEFAULTS_WITHOUT_SERIES(
      Kind.TRAINED_WITHOUT_ECONOMY,
      "Left out of the default covariates, because their macro series are not loaded:"
          + " {covariates}. Import the series at POST /macro/imports and train again."),
  AGE_UNKNOWN(
      Kind.TRAINING_DATA_GAPS,
      "Left out, because the loan's age is unknown or impossible: {count}."),
  UNKNOWN_IN_TRAINING(Kind.TRAINING_DATA_GAPS, "{covariate} is unknown in {part}{count}{outcome}"),
  SERIES_ENDS_IN_TRAINING(
      Kind.TRAINING_DATA_GAPS,
      "The {name} series ends before the history of {count}; its last value was held."),
  FLOOR_BEFORE_LOG(
      Kind.TRAINING_DATA_GAPS, "{term} takes {floor} in place of 0 or less, in {count}."),
  MONTHS_WITHOUT_TRANSITIONS(
      Kind.TRAINING_DATA_GAPS,
      "No transitions are counted from {months}. The gaps are not filled in."),
  THIN_LAST_PERIOD(
      Kind.TRAINING_DATA_GAPS,
      "The last period, {month}, has {count}, under half as many as the one before, and the"
          + " forecast leans on it. If it is incomplete, set to to {earlier}."),
  PERIODS_WITHOUT_SERIES(
      Kind.TRAINING_DATA_GAPS, "Left out: {count} in which {indicator} is not known."),
  REGIME_GUESSED(
      Kind.TRAINING_DATA_GAPS,
      "The series, {name}, is not known in {months}, so the regime there is a guess from"
          + " the other periods."),
  FILTER_VALUES_ABSENT(
      Kind.FILTER_MATCHES_NOTHING,
      "No loan has these values of the filter on {field}: {values}{more}"),
  FEW_SPLINE_COLUMNS(
      Kind.FIT_DETAILS, "{term} has {count}, because the covariate has few different values."),
  ATTRIBUTE_SHADOWS(
      Kind.FIT_DETAILS,
      "{name} is the dataset's attribute, not the built-in covariate: projections hold it"
          + " still, and no scenario moves it."),
  AGE_TERMS_LEFT_OUT(
      Kind.FIT_DETAILS,
      "Terms in loanAge alone were left out, because the baseline already follows the age."),
  NORMAL_APPROXIMATION(
      Kind.FIT_DETAILS,
      "with more than {count}, the posterior's normal approximation was used in place of"
          + " sampling."),
  SLOW_SAMPLER(
      Kind.FIT_DETAILS,
      "the sampler mixed slowly, giving as few as {count} effective draws. Raise draws."),
  ONE_CLUSTER(
      Kind.FIT_DETAILS,
      "its transitions are all of one loan, so its standard errors are not clustered."),
  FEW_CLUSTERS(
      Kind.FIT_DETAILS, "its clustered standard errors rest on {count}, and may be too small."),
  INVERSE_WEIGHTS(
      Kind.FIT_DETAILS,
      "Weighting by the inverse of the months in a state favours short-lived loans, so the"
          + " probabilities overstate how fast loans leave it."),
  MIXTURE_COLLAPSED(
      Kind.FIT_DETAILS,
      "The mixture collapsed: {reason}. Use fewer massPoints, or let maxMassPoints choose."),
  ONE_CLASS_PREFERRED(
      Kind.FIT_DETAILS, "BIC prefers one class to {count}, so the classes may be noise."),
  ONE_BEST_START(
      Kind.FIT_DETAILS,
      "Only one of the {count} starts reached the best fit, so there may be a better one."
          + " Raise starts."),
  CLASSES_PASSED_OVER(
      Kind.FIT_DETAILS, "The fit with {count} classes was passed over, because {reason}."),
  CLASS_BARELY_IDENTIFIED(
      Kind.FIT_DETAILS,
      "Class {number}'s location for {exit} is barely identified, as happens when one class"
          + " almost never leaves that way. Read its sign, not its size, and expect wide"
          + " intervals from parameter draws."),
  FEW_BOOTSTRAP_DRAWS(
      Kind.FIT_DETAILS,
      "With fewer than {count} bootstrapDraws, the test against the static model cannot"
          + " reject at 5%."),
  NO_TIME_VARIATION(
      Kind.FIT_DETAILS,
      "The test against the static model finds no time variation (p = {p}). Consider"
          + " setting dynamics to static."),
  FORECAST_FELL_BACK(
      Kind.FIT_DETAILS,
      "The forecast fell back on an average for {moves}. See timeVariation.fallbacks."),
  FORECAST_RULED_OUT(
      Kind.FIT_DETAILS,
      "The one-step forecasts ruled out {count} that then happened. The log-likelihood"
          + " charges each as a probability of {floor}."),
  FEWER_REGIMES(
      Kind.FIT_DETAILS,
      "The series has too few distinct values for {asked} regimes, so there are {count}."),
  NOT_IDENTIFIED(
      Kind.FIT_DETAILS,
      "The model is not identified. {problems} Its matrices are valid, but read nothing"
          + " into those parameters; try a smaller model."),
  ROW_RESCALED(Kind.FIT_DETAILS, "The {status} row summed to {sum} and was rescaled to 1."),
  REFERENCE_SEVERITY(
      Kind.REFERENCE_SEVERITY,
      "Severity is the reference's, from published losses on Fannie Mae's loans, and rests"
          + " on none of your own."),
  BLENDED_SEVERITY(
      Kind.BLENDED_SEVERITY,
      "Your {defaults} lost {own}% of their balance, where the reference expects"
          + " {expected}%. They decide {level}% of the severity's level, and {slope}% of how it"
          + " follows the LTV. The rest is the reference's."),
  LOSSES_WITHOUT_BALANCES(
      Kind.LOSSES_WITHOUT_BALANCES,
      "Severity leaves out {defaults} with a loss and no known balance. Import the tapes again with"
          + " their balances."),
  FEW_RESOLVED_DEFAULTS(Kind.THIN_SEVERITY, "Severity rests on only {defaults}."),
  UNRESOLVED_DEFAULTS(
      Kind.THIN_SEVERITY,
      "Severity leaves out {open} whose loss is not known yet. Cures resolve sooner than"
          + " losses, so it may be too low."),
  SEVERITY_TERM_LEFT_OUT(Kind.THIN_SEVERITY, "Severity leaves out {covariate}, because {reason}."),
  SEVERITY_LTV_LEFT_OUT(
      Kind.THIN_SEVERITY,
      "Severity leaves out currentLtv, because in these defaults it would fall as house"
          + " prices fall.");

  private final Kind kind;
  private final String template;

  FitMessage(Kind kind, String template) {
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
