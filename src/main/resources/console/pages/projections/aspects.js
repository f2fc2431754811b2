// What can differ between two projections, in words.
import { report, url, withQuery } from '../../lib/api.js';
import { reference, revisionOf } from '../../lib/choices.js';
import { termLabel } from '../../lib/fields.js';
import { figure, money, month, monthNumber, percent, plural, sum } from '../../lib/format.js';
import { moveName, statusName } from '../../lib/states.js';
import { isDated } from '../economy/paths.js';
import { gist } from '../economy/scenarios.js';

export const scenarioOf = (run) => run.scenario ?? (run.followHistory ? 'The economy as it went' : 'Economy unchanged');

/** Such a run has no loans, and opens with a whole of 1. */
export const isMix = (run) => !run.loansUrl;

export const portfolioOf = (run) => `${run.dataset ?? (run.countTable ? `Count table ${run.countTable}` : isMix(run) ? 'A mix of statuses' : 'Given loans')}${run.asOf ? ` at ${month(run.asOf)}` : ''}`;

/** A run with no calendar does not say how long its steps are. */
export const horizonOf = ({ asOf, months }) =>
  (asOf ? plural(monthNumber(months.at(-1).month) - monthNumber(asOf), 'month') : plural(months.at(-1).step, 'step'));

const multiplier = ({ from, to, factor, firstMonth, lastMonth }) =>
  [from ? moveName(from, to) : statusName(to), `× ${figure(factor)}`, firstMonth && `from ${month(firstMonth)}`, lastMonth && `to ${month(lastMonth)}`].filter(Boolean).join(' ');

const openingMix = ({ states, months: [{ loans }] }) =>
  states.filter((state) => loans[state] > 0).map((state) => `${statusName(state)} ${percent(loans[state])}`).join(', ');

const givenLoans = ({ months: [{ loans, balance }] }) =>
  `${plural(Math.round(sum(Object.values(loans))), 'loan')}, ${money(sum(Object.values(balance)))}`;

/** What a plain run lacks. Each changes the figures, and so is said even of a run that stands alone. */
export const ASSUMPTIONS = [
  ['Multipliers', (run) => run.multipliers.map(multiplier).join('; ') || null],
  ['Traits', (run) => (run.covariates === 'frozen' ? 'Traits and balances held still' : null)],
  ['Dates', (run) => (run.shiftScenario && run.definition && isDated(run.definition) ? 'Scenario moved to start here' : null)],
];

export const OPENING = ['Opening', (run) => (run.dataset ? null : isMix(run) ? openingMix(run) : givenLoans(run))];

/** What runs must share for their figures to show the effect of a scenario or an assumption alone. */
export const BASIS = [
  ['Model', reference],
  ['Portfolio', portfolioOf],
  OPENING,
  ['Horizon', horizonOf],
  ['Data', (run) => revisionOf(run.dataset ?? run.countTable, run.datasetRevision ?? run.countTableRevision)],
  ['Economic series', (run) => revisionOf(run.economy, run.macroRevision)],
];

export const SHOCKS = ['Shocks', (run) => run.definition && (gist(run.definition) || 'None')];

export const REVISION = ['Revision', (run) => run.scenario && `revision ${run.scenarioRevision}`];

/** What a run may have besides its expected figures. */
export const EXTRAS = [
  ['Bands', ({ simulation, intervals }) => (simulation ? `${plural(simulation.paths, 'simulated path')}, seed ${simulation.seed}` : intervals && `${percent(intervals.level, 0)} intervals`)],
  ['Segments', (run) => (run.segments.length ? `by ${Object.keys(run.segments[0].segment).map(termLabel).join(' and ')}` : null)],
];

/** The run, with its scenario's `definition` as it then stood. */
export const withScenario = async (run) =>
  ({ ...run, definition: run.scenario && await report(withQuery(url`/scenarios/${run.scenario}`, { revision: run.scenarioRevision })) });
