package io.rollcast.engine.warning;

/** What is said of a model's training, and of a severity's. */
public final class FitMessage {
  public static final Message.Plain SIMULATED_TRAINING =
      new Message.Plain(
          Kind.SIMULATED,
          "This model was trained on simulated loans. Its figures say nothing about real ones.");
  public static final Message.Plain REFERENCE_SHADOWED =
      new Message.Plain(
          Kind.REFERENCE_SHADOWED,
          "This was stored under the name reference, which then means it and not the built-in"
              + " model. That one is reference:built-in.");
  public static final Message.Plain SIMULATED_SEVERITY =
      new Message.Plain(Kind.SIMULATED, "Severity was fitted on simulated loans.");
  public static final Message.Plain REFERENCE_MODEL =
      new Message.Plain(
          Kind.REFERENCE_MODEL,
          "This is the reference model, built from published figures on Fannie Mae's fixed-rate"
              + " loans. It has learnt nothing from yours; its card says what it does not cover.");
  public static final Message.Plain VERSION_NOT_CONVERGED =
      new Message.Plain(Kind.NOT_CONVERGED, "This version's fit did not converge.");
  public static final Message.Two LEARNT_FROM_WITHDRAWN =
      new Message.Two(
          Kind.LEARNT_FROM_WITHDRAWN,
          "The version learnt from import {import} of {dataset}, which has since been withdrawn.");
  public static final Message.One MONTH_OPEN =
      new Message.One(Kind.MONTH_OPEN, "The tape for {month} came before that month's end.");
  public static final Message.Plain NOT_CHAMPION =
      new Message.Plain(
          Kind.NOT_CONVERGED,
          "The fit did not converge, so this version does not become champion by itself.");
  public static final Message.One EQUATION_NOT_CONVERGED =
      new Message.One(
          Kind.NOT_CONVERGED,
          "the fit did not converge in {iterations}. Use a stronger penalty or fewer covariates.");
  public static final Message.Two HAZARD_NOT_CONVERGED =
      new Message.Two(
          Kind.NOT_CONVERGED,
          "The fit did not converge: {reason}. Its standard errors are not to be trusted. Use a"
              + " stronger penalty, wider steps{classes} or fewer covariates.");
  public static final Message.One PROTECTED_ATTRIBUTE =
      new Message.One(
          Kind.PROTECTED_ATTRIBUTE,
          "This version uses {column}, which is marked as a protected attribute. Have it"
              + " reviewed for fair lending, or train without it.");
  public static final Message.Plain NO_DEFAULT_SEEN =
      new Message.Plain(
          Kind.NO_DEFAULTS_EXPECTED,
          "The model saw no default in training, so the allowance expects none. Train it on"
              + " data that have some.");
  public static final Message.One NO_DEFAULT_IN_HAZARD =
      new Message.One(
          Kind.NO_DEFAULTS_EXPECTED,
          "No loan defaulted in training, so the model gives that a probability of 0.{more}");
  public static final Message.Plain NO_DEFAULT_SPEED =
      new Message.Plain(
          Kind.NO_DEFAULTS_EXPECTED, "No default speed was given, so no loan defaults.");
  public static final Message.Plain NO_DEFAULT_STATE =
      new Message.Plain(
          Kind.NO_DEFAULTS_EXPECTED,
          "The model has no DEFAULT state, so no live loan loses anything.");
  public static final Message.One NO_PAYOFF_IN_HAZARD =
      new Message.One(
          Kind.NO_PAYOFFS_EXPECTED,
          "No loan paid off in training, so the model gives that a probability of 0.{more}");
  public static final Message.Plain NO_PREPAYMENT_SPEED =
      new Message.Plain(
          Kind.NO_PAYOFFS_EXPECTED, "No prepayment speed was given, so no loan prepays.");
  public static final Message.Two ADJACENT_MOVES =
      new Message.Two(
          Kind.DEFAULTS_UNDERSTATED,
          "Adjacent moves count {payoffs} and {defaults} that skipped a state as a step to a"
              + " live one, so projected exits come late or not at all. Set moves to all to keep"
              + " them.");
  public static final Message.Two ARREARS_NOT_FOLLOWED =
      new Message.Two(
          Kind.DEFAULTS_UNDERSTATED,
          "The model reads {covariate}, which cannot be followed while a loan stays in"
              + " {status}, so beyond the first step defaults may be far too low. For projections,"
              + " leave it out or use the delinquency scheme.");
  public static final Message.Plain POOLED_WITHOUT_ARREARS =
      new Message.Plain(
          Kind.DEFAULTS_UNDERSTATED,
          "A pooled equation without monthsDelinquent cannot tell the live states apart, so a"
              + " loan far behind is scored much like one that is not.");
  public static final Message.Four CONTRARY_SLOPE =
      new Message.Four(
          Kind.CONTRARY_EFFECT,
          "A higher {covariate} makes {exit}{direction} likely in this model, against the usual"
              + " direction. A history without both good and bad years can teach that, and when the"
              + " economy turns the model may do worse than plain counting. Train on a whole cycle,"
              + " or leave {covariate} out.");
  public static final Message.Three SEPARATION =
      new Message.Three(
          Kind.PERFECT_PREDICTOR,
          "{terms}{verb} the outcomes: for some loans, whether the next state is {status} is"
              + " predicted perfectly. The penalty, not the data, then decides how near 0 or 1"
              + " their probability is. Check that nothing here was recorded after the event, or"
              + " leave it out.");
  public static final Message.Two THIN_ROW =
      new Message.Two(Kind.THIN_HISTORY, "{status} is thin: its row rests on {count}.");
  public static final Message.One STATE_HOLDS =
      new Message.One(
          Kind.THIN_HISTORY,
          "{status} had no transitions in training, so loans that reach it are held there.");
  public static final Message.Two STATE_BORROWS =
      new Message.Two(
          Kind.THIN_HISTORY,
          "{status} had no transitions in training, so it borrows the pattern of {donor}.");
  public static final Message.Plain STATE_KEEPS_PRIOR =
      new Message.Plain(
          Kind.THIN_HISTORY, "it had no transitions, and keeps the prior's equation.");
  public static final Message.Three ONE_OUTCOME =
      new Message.Three(
          Kind.THIN_HISTORY,
          "{status} is thin: its {count} all led to {outcome}, which gets probability 1.");
  public static final Message.Three RARE_MOVES =
      new Message.Three(Kind.THIN_HISTORY, "{status} is thin:{moves}{reference}");
  public static final Message.Three RARE_EXIT =
      new Message.Three(
          Kind.THIN_HISTORY,
          "{exit} was seen {count}, fewer than minEvents ({least}), so it gets an intercept only.");
  public static final Message.Two STATE_EMPTY_IN_REGIME =
      new Message.Two(
          Kind.THIN_HISTORY,
          "{status} had no transitions in the regime {regimes}, where it takes the pooled row.");
  public static final Message.Two THIN_ROWS_IN_REGIME =
      new Message.Two(
          Kind.THIN_HISTORY,
          "In the regime '{regime}' these rows rest on few transitions: {statuses}. A row with"
              + " none is the pooled one.");
  public static final Message.One EMPTY_REGIME =
      new Message.One(
          Kind.THIN_HISTORY,
          "No period falls in the regime '{regime}', so it takes the pooled matrix. Check that"
              + " the thresholds are in the series' units; growth is in percent.");
  public static final Message.Two NO_MOVE_SEEN_ENOUGH =
      new Message.Two(
          Kind.THIN_HISTORY,
          "No move was seen {least} times (minEvents) in a state that held loans in {periods}"
              + " periods, so the matrix is constant.");
  public static final Message.One THIN_AGES =
      new Message.One(
          Kind.THIN_HISTORY,
          "Training had few loans or none {ages} months, so the baseline there rests mostly on"
              + " other ages.");
  public static final Message.Two THIN_OLD_AGES =
      new Message.Two(
          Kind.THIN_HISTORY, "Training had few loans or none older than {age} months. {rule}");
  public static final Message.One DEFAULTS_MOSTLY_UNKNOWN =
      new Message.One(
          Kind.FACTORS_LEFT_OUT,
          "Left out of the default covariates, because most rows lack them: {covariates}.");
  public static final Message.One CONSTANT_TERMS =
      new Message.One(
          Kind.FACTORS_LEFT_OUT,
          "left out, because every transition has the same value: {covariates}.");
  public static final Message.One DEFAULTS_WITHOUT_SERIES =
      new Message.One(
          Kind.TRAINED_WITHOUT_ECONOMY,
          "Left out of the default covariates, because their macro series are not loaded:"
              + " {covariates}. Import the series at POST /macro/imports and train again.");
  public static final Message.One AGE_UNKNOWN =
      new Message.One(
          Kind.TRAINING_DATA_GAPS,
          "Left out, because the loan's age is unknown or impossible: {count}.");
  public static final Message.Four UNKNOWN_IN_TRAINING =
      new Message.Four(Kind.TRAINING_DATA_GAPS, "{covariate} is unknown in {part}{count}{outcome}");
  public static final Message.Two SERIES_ENDS_IN_TRAINING =
      new Message.Two(
          Kind.TRAINING_DATA_GAPS,
          "The {name} series ends before the history of {count}; its last value was held.");
  public static final Message.Three FLOOR_BEFORE_LOG =
      new Message.Three(
          Kind.TRAINING_DATA_GAPS, "{term} takes {floor} in place of 0 or less, in {count}.");
  public static final Message.One MONTHS_WITHOUT_TRANSITIONS =
      new Message.One(
          Kind.TRAINING_DATA_GAPS,
          "No transitions are counted from {months}. The gaps are not filled in.");
  public static final Message.Three THIN_LAST_PERIOD =
      new Message.Three(
          Kind.TRAINING_DATA_GAPS,
          "The last period, {month}, has {count}, under half as many as the one before, and the"
              + " forecast leans on it. If it is incomplete, set to to {earlier}.");
  public static final Message.Two PERIODS_WITHOUT_SERIES =
      new Message.Two(
          Kind.TRAINING_DATA_GAPS, "Left out: {count} in which {indicator} is not known.");
  public static final Message.Two REGIME_GUESSED =
      new Message.Two(
          Kind.TRAINING_DATA_GAPS,
          "The series, {name}, is not known in {months}, so the regime there is a guess from"
              + " the other periods.");
  public static final Message.Three FILTER_VALUES_ABSENT =
      new Message.Three(
          Kind.FILTER_MATCHES_NOTHING,
          "No loan has these values of the filter on {field}: {values}{more}");
  public static final Message.Two FEW_SPLINE_COLUMNS =
      new Message.Two(
          Kind.FIT_DETAILS, "{term} has {count}, because the covariate has few different values.");
  public static final Message.One ATTRIBUTE_SHADOWS =
      new Message.One(
          Kind.FIT_DETAILS,
          "{name} is the dataset's attribute, not the built-in covariate: projections hold it"
              + " still, and no scenario moves it.");
  public static final Message.Plain AGE_TERMS_LEFT_OUT =
      new Message.Plain(
          Kind.FIT_DETAILS,
          "Terms in loanAge alone were left out, because the baseline already follows the age.");
  public static final Message.One NORMAL_APPROXIMATION =
      new Message.One(
          Kind.FIT_DETAILS,
          "with more than {count}, the posterior's normal approximation was used in place of"
              + " sampling.");
  public static final Message.One SLOW_SAMPLER =
      new Message.One(
          Kind.FIT_DETAILS,
          "the sampler mixed slowly, giving as few as {count} effective draws. Raise draws.");
  public static final Message.Plain ONE_CLUSTER =
      new Message.Plain(
          Kind.FIT_DETAILS,
          "its transitions are all of one loan, so its standard errors are not clustered.");
  public static final Message.One FEW_CLUSTERS =
      new Message.One(
          Kind.FIT_DETAILS, "its clustered standard errors rest on {count}, and may be too small.");
  public static final Message.Plain INVERSE_WEIGHTS =
      new Message.Plain(
          Kind.FIT_DETAILS,
          "Weighting by the inverse of the months in a state favours short-lived loans, so the"
              + " probabilities overstate how fast loans leave it.");
  public static final Message.One MIXTURE_COLLAPSED =
      new Message.One(
          Kind.FIT_DETAILS,
          "The mixture collapsed: {reason}. Use fewer massPoints, or let maxMassPoints choose.");
  public static final Message.One ONE_CLASS_PREFERRED =
      new Message.One(
          Kind.FIT_DETAILS, "BIC prefers one class to {count}, so the classes may be noise.");
  public static final Message.One ONE_BEST_START =
      new Message.One(
          Kind.FIT_DETAILS,
          "Only one of the {count} starts reached the best fit, so there may be a better one."
              + " Raise starts.");
  public static final Message.Two CLASSES_PASSED_OVER =
      new Message.Two(
          Kind.FIT_DETAILS, "The fit with {count} classes was passed over, because {reason}.");
  public static final Message.Two CLASS_BARELY_IDENTIFIED =
      new Message.Two(
          Kind.FIT_DETAILS,
          "Class {number}'s location for {exit} is barely identified, as happens when one class"
              + " almost never leaves that way. Read its sign, not its size, and expect wide"
              + " intervals from parameter draws.");
  public static final Message.One FEW_BOOTSTRAP_DRAWS =
      new Message.One(
          Kind.FIT_DETAILS,
          "With fewer than {count} bootstrapDraws, the test against the static model cannot"
              + " reject at 5%.");
  public static final Message.One NO_TIME_VARIATION =
      new Message.One(
          Kind.FIT_DETAILS,
          "The test against the static model finds no time variation (p = {p}). Consider"
              + " setting dynamics to static.");
  public static final Message.One FORECAST_FELL_BACK =
      new Message.One(
          Kind.FIT_DETAILS,
          "The forecast fell back on an average for {moves}. See timeVariation.fallbacks.");
  public static final Message.Two FORECAST_RULED_OUT =
      new Message.Two(
          Kind.FIT_DETAILS,
          "The one-step forecasts ruled out {count} that then happened. The log-likelihood"
              + " charges each as a probability of {floor}.");
  public static final Message.Two FEWER_REGIMES =
      new Message.Two(
          Kind.FIT_DETAILS,
          "The series has too few distinct values for {asked} regimes, so there are {count}.");
  public static final Message.One NOT_IDENTIFIED =
      new Message.One(
          Kind.FIT_DETAILS,
          "The model is not identified. {problems} Its matrices are valid, but read nothing"
              + " into those parameters; try a smaller model.");
  public static final Message.Two ROW_RESCALED =
      new Message.Two(Kind.FIT_DETAILS, "The {status} row summed to {sum} and was rescaled to 1.");
  public static final Message.Plain REFERENCE_SEVERITY =
      new Message.Plain(
          Kind.REFERENCE_SEVERITY,
          "Severity is the reference's, from published losses on Fannie Mae's loans, and rests"
              + " on none of your own.");
  public static final Message.Plain AGENCIES_SEVERITY =
      new Message.Plain(
          Kind.REFERENCE_SEVERITY,
          "Severity is the reference's, from published losses on Fannie Mae's and Freddie Mac's"
              + " loans, and rests on none of your own.");
  public static final Message.Two OWN_LOSSES_UNDERWEIGHED =
      new Message.Two(
          Kind.SEVERITY_IGNORES_LOSSES,
          "Version 1 of the reference weighs your losses by their number alone, and puts their LGD"
              + " at {used}%. The evidence is for {warranted}%.");
  public static final Message.One OWN_LOSSES_UNUSED =
      new Message.One(
          Kind.SEVERITY_IGNORES_LOSSES,
          "The run names the reference's LGD, so it takes no account of the dataset's {losses}.");
  public static final Message.Five BLENDED_SEVERITY =
      new Message.Five(
          Kind.BLENDED_SEVERITY,
          "Your {defaults} lost {own}% of their balance, where the reference expects"
              + " {expected}%. They decide {level}% of the severity's level, and {slope}% of how it"
              + " follows the LTV. The rest is the reference's.");
  public static final Message.One LOSSES_WITHOUT_BALANCES =
      new Message.One(
          Kind.LOSSES_WITHOUT_BALANCES,
          "Severity leaves out {defaults} with a loss and no known balance. Import the tapes again"
              + " with their balances.");
  public static final Message.Three OTHER_HISTORY_LEFT_OUT =
      new Message.Three(
          Kind.OTHER_HISTORY_LEFT_OUT,
          "{work} rests on {classes} loans alone, and leaves out {others}.");
  public static final Message.One LEARNT_FROM_OTHER_CLASSES =
      new Message.One(
          Kind.NOT_OF_FIRST_LIENS,
          "The model learnt from {classes} loans, and from no first lien.");
  public static final Message.One FEW_RESOLVED_DEFAULTS =
      new Message.One(Kind.THIN_SEVERITY, "Severity rests on only {defaults}.");
  public static final Message.One NO_DEFAULT_LOST =
      new Message.One(
          Kind.THIN_SEVERITY,
          "Of your {defaults}, none shows a loss. The tapes may lack the amounts, so the"
              + " reference's severity stands.");
  public static final Message.One UNRESOLVED_DEFAULTS =
      new Message.One(
          Kind.THIN_SEVERITY,
          "Severity leaves out {open} whose loss is not known yet. Cures resolve sooner than"
              + " losses, so it may be too low.");
  public static final Message.Two SEVERITY_TERM_LEFT_OUT =
      new Message.Two(Kind.THIN_SEVERITY, "Severity leaves out {covariate}, because {reason}.");
  public static final Message.Plain SEVERITY_LTV_LEFT_OUT =
      new Message.Plain(
          Kind.THIN_SEVERITY,
          "Severity leaves out currentLtv, because in these defaults it would fall as house"
              + " prices fall.");

  private FitMessage() {}
}
