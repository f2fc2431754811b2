// A reserve's request in words: to be read, and to be set beside another.
import { BUILT_IN } from '../../lib/choices.js';
import { covariateLabel } from '../../lib/fields.js';
import { exactly, plain, plural, signed } from '../../lib/format.js';
import { statusName } from '../../lib/states.js';

export const METHODS = {
  'expected-loss': 'Probability of default × LGD',
  'discounted-cash-flow': 'Discounted cash flow',
  warm: 'Remaining life (WARM)',
  collateral: 'Collateral-dependent',
};

export const methodName = (method) => METHODS[method] ?? 'Evaluated individually';

/** Those of the Interagency Policy Statement on Allowances for Credit Losses, as revised in 2023. */
export const FACTORS = {
  'nature-and-volume': 'Nature and volume of loans',
  concentrations: 'Concentrations',
  'past-due': 'Past-due and nonaccrual loans',
  'collateral-value': 'Collateral values',
  'lending-policies': 'Lending policies',
  'credit-review': 'Quality of credit review',
  staff: 'Management and staff',
  external: 'Law, competition and disasters',
  'economic-conditions': 'Economic conditions',
};

const USUAL_REVERSION_MONTHS = 12;

export const modelName = (reference) => reference.replace(`${BUILT_IN}/`, 'The reference model, version ').replace(BUILT_IN, 'The reference model');

/** In full, so that the least change shows. */
const share = (fraction) => `${exactly(fraction, 100)}%`;
const dollars = (amount) => (amount < 0 ? `($${exactly(-amount)})` : `$${exactly(amount)}`);
const given = (value, write) => (value == null ? null : write(value));
const joined = (...parts) => parts.flat().filter(Boolean).join('; ');

export const segmentValue = (name, value) => (name === 'state' ? statusName(value) : { true: 'yes', false: 'no' }[value] ?? value);

export const segmentText = (segment) =>
  Object.entries(segment ?? {}).map(([name, value]) => `${covariateLabel(name)} ${segmentValue(name, value)}`).join(' and ') || 'all loans';

const conditionText = ([name, { in: values, min, max }]) => [
  covariateLabel(name),
  values && `is ${values.map((value) => segmentValue(name, value)).join(' or ')}`,
  given(min, (low) => `from ${exactly(low)}`),
  given(max, (high) => `up to ${exactly(high)}`),
].filter(Boolean).join(' ');

/** What the service does when a run gives no LGD. */
export const USUAL_LGD = 'This book’s losses, and the reference where they are few';

const lgdText = ({ model, fixed, segments, lagMonths, inDefault } = {}) => joined(
  model && (model.startsWith(BUILT_IN) ? 'The reference, by each loan’s collateral' : `The fitted model ${model}`),
  (segments ?? []).map((each) => `${share(each.severity)} for ${segmentText(each.segment)}`),
  given(fixed, (each) => `${share(each)}${segments ? ' for the rest' : ''}`),
  !model && !segments && fixed == null && USUAL_LGD,
  given(inDefault, (each) => `${share(each)} for loans already in default`),
  given(lagMonths, (each) => `recovered after ${plural(each, 'month')}`));

const poolText = (pool) => joined(
  Object.entries(pool.filter ?? {}).map(conditionText).join(' and ') || 'Every loan left',
  pool.method && METHODS[pool.method],
  given(pool.model, modelName),
  given(pool.severity, (each) => `LGD: ${lgdText(each)}`),
  given(pool.annualLossRate, (each) => `${share(each)} charged off a year`),
  given(pool.lookBackMonths, (each) => `looking back ${plural(each, 'month')}`),
  given(pool.annualPrepayRate, (each) => `${share(each)} prepaid a year`),
  given(pool.costToSell, (each) => `${share(each)} to sell`),
  given(pool.fundingRate, (each) => `${share(each)} of undrawn credit is drawn`));

const bound = (scenario, multiple) => joined(scenario && revised(scenario.name, scenario), given(multiple, (each) => `${exactly(each)} times the modeled allowance`));

const revised = (text, { revision }) => (revision > 1 ? `${text}, revision ${revision}` : text);

/** Each part of the console's forms, as lines of [label, text]. A line with no text is left out. */
const PARTS = {
  economy: (request) => [
    ['Economic series', request.economy !== 'default' && request.economy],
    ...request.scenarios?.length ? request.scenarios.map((each) => [`Scenario ${each.name}`, revised(share(each.weight), each)]) : [['Scenarios', 'None: the economy stays as it is']],
    ['Dated scenarios', request.shiftScenario && 'Start at the quarter-end'],
  ],
  model: (request) => [['Model', modelName(request.model)]],
  method: ({ method, standard, staging, includeAccruedInterest, fundingRate }) => [
    ['Standard', standard === 'ifrs9' ? 'IFRS 9' : 'CECL'],
    ['Method', METHODS[method ?? 'expected-loss']],
    ['Stage 2 from', given(staging?.lateDays, (days) => plural(days, 'day'))],
    ['Stage 3 from', given(staging?.defaultDays, (days) => plural(days, 'day'))],
    ['Stage 2 at', given(staging?.riskMultiple, (each) => `${exactly(each)} times the first risk`)],
    ['Stage 2 flags', given(staging?.flags, plain)],
    ['Accrued interest', includeAccruedInterest && 'Included'],
    ['Undrawn credit that is drawn', given(fundingRate, share)],
  ],
  pools: ({ pools = [] }) => [
    ['Pools', pools.map((each) => each.name).join(', ') || 'One, of all loans'],
    ...pools.map((pool) => [`Pool ${pool.name ?? ''}`, poolText(pool)]),
  ],
  exclude: ({ exclude = [] }) => exclude.map(({ filter = {}, reason }) => [`Excluded: ${reason ?? ''}`, Object.entries(filter).map(conditionText).join(' and ')]),
  periods: ({ scenarios, forecastMonths, reversionMonths, longRun = {} }) => [
    ['Forecast period', given(forecastMonths, (each) => plural(each, 'month')) ?? (scenarios?.length > 0 && 'Each scenario’s own length')],
    ['Reversion period', given(reversionMonths ?? (scenarios?.length || forecastMonths != null ? USUAL_REVERSION_MONTHS : null), (each) => plural(each, 'month'))],
    ['Long-run house price growth', given(longRun.hpiGrowth, (each) => `${exactly(each)}% a year`)],
    ['Long-run unemployment', given(longRun.unemployment, (each) => `${exactly(each)}%`)],
    ['Long-run mortgage rate', given(longRun.mortgageRate, (each) => `${exactly(each)}%`)],
    ['Long-run averages since', longRun.since],
  ],
  uncertainty: ({ simulation, intervals, peers = [] }) => [
    ['Simulated economies', simulation && joined(String(simulation.paths ?? 40), (simulation.seed ?? 1) !== 1 && `seed ${simulation.seed}`, (simulation.volatility ?? 1) !== 1 && `volatility times ${simulation.volatility}`)],
    ['Interval', intervals && share(intervals.level ?? 0.9)],
    ...peers.map(({ who = '', loanClass = 'first-lien', measure = 'allowance', rate }) => [`Peer ${who}: ${loanClass} ${measure}`, given(rate, share)]),
  ],
  lgd: (request) => [['LGD', lgdText(request.severity)]],
  scorecard: ({ scorecard = {} }) => [
    ...(scorecard.ratings ?? []).map(({ pool, factor, rating, weight, reason }) =>
      [`Q factor: ${FACTORS[factor]}${pool ? `, in ${pool}` : ''}`, joined(rating ? signed(rating, String) : '0', given(weight, (each) => `weight ${share(each)}`), reason)]),
    ['Mild bound', bound(scorecard.mild, scorecard.mildMultiple)],
    ['Severe bound', bound(scorecard.severe, scorecard.severeMultiple)],
  ],
  adjustments: ({ adjustments = [], individualAllowances = [], purchases = [] }) => [
    ...adjustments.map(({ segment, amount, rate, reason }) =>
      [`Adjustment: ${reason ?? ''}`, `${rate == null ? dollars(amount) : `${exactly(rate, 10_000)} basis points`} on ${segmentText(segment)}`]),
    ...individualAllowances.map(({ loanId, allowance, reason }) => [`Loan ${loanId ?? ''}`, joined(dollars(allowance), reason)]),
    ...purchases.map(({ month, allowance, pool }) => [`Loans bought in ${month ?? ''}`, joined(dollars(allowance), pool)]),
  ],
  reporting: ({ groupBy = [], sensitivity }) => [['Reported by', groupBy.map(covariateLabel).join(', ')], ['Sensitivity', sensitivity && 'Measured']],
};

/** Label to text. Lines that share a label, such as two adjustments for one reason, are joined. */
function describe(request, parts = Object.keys(PARTS)) {
  const lines = new Map();
  for (const [label, text] of parts.flatMap((part) => PARTS[part](request))) if (text) lines.set(label, joined(lines.get(label), text));
  return lines;
}

/** Every line of either request, as {label, before, after, changed}. */
export function sideBySide(earlier, later, parts) {
  const [before, after] = [describe(earlier, parts), describe(later, parts)];
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((label) => ({ label, before: before.get(label), after: after.get(label), changed: before.get(label) !== after.get(label) }));
}
