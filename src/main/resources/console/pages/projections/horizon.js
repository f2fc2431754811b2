// Where the opening book of each projection has gone by its horizon.
import { url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { termLabel } from '../../lib/fields.js';
import { count, fixed, money, percent, share, sum } from '../../lib/format.js';
import { isLive, isPayoff } from '../../lib/states.js';
import { partsOf } from '../../lib/tables.js';
import { download } from '../../lib/ui.js';
import { isMix } from './aspects.js';

/** Readers of one month of a run, by `measure`: loans or balance. */
export function amountsBy(measure) {
  const amount = (each, states) => sum(states.map((state) => each[measure][state] ?? 0));
  return {
    amount,
    opening: (run) => amount(run.months[0], run.states),
    defaulted: (each, run) => each.cumulativeDefaults?.[measure] ?? (run.states.includes('DEFAULT') ? amount(each, ['DEFAULT']) : null),
    prepaid: (each, run) => each.cumulativePrepayments?.[measure] ?? amount(each, run.states.filter(isPayoff)),
  };
}

/** `rows` are runs, or their segments. */
function destinations(rows, measure) {
  const { amount, opening, defaulted, prepaid } = amountsBy(measure);
  const atEnd = (read) => (run) => read(run.months.at(-1), run);
  const scheduled = (run) => (measure === 'balance' ? run.months.at(-1).cumulativeScheduledPrincipal : sum(run.months.map((each) => each.maturedLoans ?? 0)));
  // A model with no status for a payoff leaves its matured loans as current.
  const left = (each, run) => amount(each, run.states.filter(isLive)) - (measure === 'loans' && !run.states.some(isPayoff) ? scheduled(run) : 0);
  const size = measure === 'balance' ? money : rows.some((run) => opening(run) < 100) ? fixed : count;
  const cell = (value, whole, isWhole) => (rows.some(isMix) ? percent(value == null ? null : share(value, whole))
    : [size(value), !isWhole && value != null && h('small', percent(share(value, whole)))]);
  return partsOf(['Opening', opening], [
    ['Defaulted', atEnd(defaulted)],
    ['Prepaid', atEnd(prepaid)],
    [measure === 'balance' ? 'Repaid on schedule' : 'Matured', scheduled, 'optional'],
    ['Still on the book', atEnd(left)],
  ], rows, cell);
}

export const horizonCard = (runs, names, measure) => card(
  {
    title: 'At the horizon',
    about: `${runs.some(isMix) ? `Expected shares of the ${measure}` : measure === 'balance' ? 'Expected balances' : 'Expected numbers of loans'}. The columns add up to the opening, but for rounding.`,
  },
  table([
    ['Run', (run) => names[runs.indexOf(run)]],
    ...destinations(runs, measure),
    ['CSV', (run) => [
      download('Months', url`/projections/${run.id}`, `projection-${run.id}.csv`, 'text/csv'), ' ',
      run.loansUrl && download('Loans', run.loansUrl, `projection-${run.id}-loans.csv`),
    ]],
  ], runs));

export function segmentsCard(run, name, measure) {
  const segments = run.segments.map((each) => ({ ...run, ...each }));
  return segments.length > 0 && card({ title: `By segment: ${name}`, about: 'At the horizon.' }, h('div.tall', { tabindex: 0 }, table([
    [Object.keys(segments[0].segment).map(termLabel).join(' · '), ({ segment }) => (segment ? Object.values(segment).join(' · ') : 'Total')],
    ...destinations([...segments, run], measure),
  ], segments, run)));
}
