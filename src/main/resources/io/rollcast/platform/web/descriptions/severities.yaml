# Severity, or loss given default: fitting it, and what a fit holds.

SeverityRequest:
  _: What to fit a severity model on. $severity
  dataset: >-
    The dataset whose resolved defaults are fitted: those whose loss is known, or that cured or paid off.
  datasetRevision: $latestDataset
  defaultAtMonths: $defaultAtSeven It must be the same as in the transition model that the severity is used with.
  covariates: >-
    Up to 20 numbers and flags that severity is a straight line in; `currentLtv` and `mortgageInsurance` by default.
    Giving them fits the losses unaided.
  economy: $datasetsEconomy
  macroRevision: $latestMacro
  credibility: >-
    `reference` starts from the built-in severity, and moves towards these loans' losses as far as their evidence
    warrants; `reference/1` names a version. It is the default with no `covariates` and default at 7 months.
    `none` fits the losses unaided.
  loanClasses: >-
    The classes whose defaults are fitted, among `first-lien`, `junior-lien` and `home-equity-line`. By default the
    first liens; or, where the dataset has none, the other two.

SeverityVersion:
  _: A stored severity (LGD) model, which never changes.
  name: What reserves call it, in `severity.model`.
  version: Which of that name's versions this is, counted from 1.
  specification: The request that made it, with every default and revision filled in. The built-in model's `dataset` is empty.
  simulated: Whether it was fitted to simulated loans, such as the demo's.
  createdAt: $stored
  fit: The model, and the defaults that it rests on.
  card: >-
    For the reference: its sources, calibration and limits, in plain words. Otherwise null.
  rankedWarnings: $rankedWarnings

SeverityFit:
  _: A severity (LGD) model, with the account of its fit. $severity
  model: The parameters that reserves compute severity from.
  resolved: >-
    The number of the lender's defaults that it was fitted to: those whose outcome is known. It is 0 for the reference
    alone.
  withoutLoss: The number of those that cured or paid off, and lost nothing.
  unresolved: The number of defaults left out, because their loss is not known yet.
  lastMonth: The last month of the data behind the fit, as YYYY-MM.
  equations: >-
    The straight line through the lender's own defaults, for each reserve method; empty for the reference alone.
  warnings: $warnings
  credibility: >-
    How much is the lender's own experience and how much the reference's; null for a line that was fitted unaided.

SeverityEquation:
  _: Severity as a straight line, by least squares weighted by the defaulted balances.
  method: >-
    The reserve method that it serves. For `discounted-cash-flow` the losses leave out the agencies' lost interest,
    which discounting already charges; for `expected-loss` they include it.
  meanSeverity: The total loss over the total defaulted balance, as a fraction. Defaults that lost nothing count.
  coefficients: The intercept, and then a slope for each covariate.

SeverityTerm:
  _: One coefficient of a severity line.
  term: >-
    `intercept`, or the covariate that the slope is for.
  estimate: >-
    The rise in severity, as a fraction of the balance, for one unit more of the covariate. So 0.005 for `currentLtv` is
    half a point of LGD for each point of LTV. The intercept is severity with every covariate at 0.
  standardError: $standardError It is robust to unequal variance (HC1).

SeverityModel:
  _: >-
    The parameters of a severity: a straight line that is never below 0, the reference's formula, or a blend of the two.
  defaultAtMonths: How many months behind a loan counted as in default.
  inputs: The covariates that it reads, in the order of the slopes.
  coefficients: >-
    The line, as a row for `expected-loss` and then one for `discounted-cash-flow`. Each has the intercept and then a
    slope for each input, in fractions of the balance. All are 0 where only the reference is used.
  lagMonths: The average months from a default to the loan's disposal, which reserves take as the recovery lag.
  uninsured: >-
    True if none of the defaults had mortgage insurance, so that an insured loan's coverage is taken off the line.
    Otherwise null.
  juniorLiens: >-
    True if most of the defaults were junior liens, so that the line is used for such loans as it is. Otherwise null.
  reference: The reference severity's part in the blend; null where the line stands alone.

Input:
  _: A covariate as a fitted model reads it.
  name: >-
    Which covariate it is: one from `GET /covariates`, or a column of your own.
  type: Whether it is a number, a flag (0 or 1) or a category.
  attribute: Whether it is a column of your own.
  calibration: >-
    Constants that the covariate needs besides the loan, such as the volatility of house prices. Most have none.
  fill: >-
    What stands in for an unknown value, in the covariate's own unit: the training mean, or the commonest value of a
    flag. For a category it is a place in `levels`, counted from 0.
  levels: A category's values; empty for a number or a flag.
  typical: True if `fill` is the reference's typical value, and not from training. Otherwise null.

ReferencePart:
  _: >-
    The reference severity, brought to the lender's level: times `scale`, plus `shift`.
  sale: The constants of the reference's formula.
  weight: Its share of the blend, as a fraction. The lender's own line has the rest.
  scale: >-
    What the reference is multiplied by, for `expected-loss` and then `discounted-cash-flow`. It is below 1 where the
    lender has lost less than the reference expects, and otherwise 1.
  shift: >-
    What is added to the reference, as a fraction of the balance, for the same two methods. It is above 0 where the
    lender has lost more than the reference expects, and otherwise 0.

ForcedSale:
  _: >-
    The reference severity: the chance that a default ends in a sale of the property, times the amount by which the sale
    falls short.
  discount: How far below its market value a foreclosed house sells, as a fraction.
  sellingCost: The cost of selling, as a fraction of the price.
  priceSpread: The standard deviation of what a sale yields, as a fraction of the market value.
  costShare: Taxes, insurance and upkeep until the sale, as a fraction of the balance.
  costAmount: Legal and other fixed costs, in US dollars. They are capped at a quarter of the balance.
  soldLogOdds: >-
    The log-odds that a default ends in a sale, and not a cure or payoff: for a borrower with equity, at level house
    prices; or in version 1, at an LTV of 80 for a loan made by 2003.
  soldPerLtv: The rise in those log-odds for each point of current LTV, up to 150. Only version 1 has one.
  soldIfRecent: The change in those log-odds for a loan made from 2010 on. It is phased in from 2003. Only version 1 has one.
  market: How equity and house prices decide a sale; null in version 1.

HousingMarket:
  _: A borrower with no equity loses the house. One with some is the likelier to keep it as house prices rise.
  soldPerGrowth: The change in the log-odds of a sale for each percent that house prices rose in two years, up to 30 either way.
  valueSpread: The standard deviation of a house's market value, as a fraction of what its LTV implies.
  trendMonths: The months from a default to the sale, through which house prices are taken to keep their trend.
