// Projections side by side: state shares, and cumulative default and prepayment.
import { byMonth, byNumber, DASHES, inPercent, plot } from '../../charts/plot.js';
import { card } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { percent, share } from '../../lib/format.js';
import { arrears, colourOf, isLive, ladder, PALETTE, statusName } from '../../lib/states.js';
import { row } from '../../lib/ui.js';
import { amountsBy, horizonCard, segmentsCard } from './horizon.js';

/** Of the opening book. A share of less says nothing of the book, and would dwarf the rest of its chart. */
const LEAST_LEFT = 0.01;

/** Calendar months where every run has them, and else steps. */
function timeline(runs) {
  const dated = runs.every((run) => run.asOf);
  const key = (each) => (dated ? each.month : each.step);
  const values = [...new Set(runs.flatMap((run) => run.months.map(key)))].sort((a, b) => (a < b ? -1 : 1));
  function along(run, read) {
    const months = new Map(run.months.map((each) => [key(each), each]));
    return values.map((value) => (months.has(value) ? read(months.get(value), run) : null));
  }
  return { x: dated ? byMonth(values) : byNumber('Steps ahead', values), along };
}

export function comparison(runs, names, measure) {
  const { x, along } = timeline(runs);
  const { amount, opening, defaulted, prepaid } = amountsBy(measure);
  const ofOpening = (read) => (each, run) => (read(each, run) == null ? null : share(read(each, run), opening(run)));
  const left = (each, run) => amount(each, run.states.filter(isLive));
  const isSpent = (each, run) => left(each, run) < LEAST_LEFT * opening(run);
  const behind = (each, run) => (isSpent(each, run) ? null : share(amount(each, arrears(run.states)), left(each, run)));
  const openingShare = `Share of opening ${measure}`;

  // A band is of one state, so only a figure that is one state's has it.
  const bands = (run, state) => run.months[0].lower && run.states.includes(state) && Object.fromEntries(['lower', 'upper'].map((end) =>
    [end, along(run, (each) => share(amount(each[end], [state]), opening(run)))]));
  const lines = (title, unit, read, state, about) => card({ title, about: runs.some((run) => bands(run, state)) ? 'The shading is the band of simulated economies, or of estimation error.' : about }, plot({
    label: title, x, y: inPercent(unit), height: 220, legendBelow: true,
    series: runs.map((run, i) => ({ name: names[i], colour: PALETTE[i], dash: DASHES[i % DASHES.length], values: along(run, read), ...bands(run, state) })),
  }));

  function stacked(run, i) {
    const worstFirst = ladder(run.states).reverse();
    const order = [...worstFirst, ...run.states.filter((state) => !worstFirst.includes(state)).reverse()];
    const area = (name, colour, read) => ({ name, colour, kind: 'area', values: along(run, ofOpening(read)) });
    const scheduled = measure === 'balance' && run.months.at(-1).cumulativeScheduledPrincipal > 1e-9;
    return h('div', h('h3', names[i]), plot({
      label: `Shares by status: ${names[i]}`, x, y: inPercent(openingShare), height: 240,
      series: [
        ...order.filter((state) => run.months.some((each) => each[measure][state] > 0)).map((state) =>
          area(statusName(state), colourOf(state, run.states), (each) => amount(each, [state]))),
        ...(scheduled ? [area('Repaid on schedule', '#d5dde6', (each) => each.cumulativeScheduledPrincipal)] : []),
      ],
    }));
  }

  return [
    row(lines('Cumulative default', openingShare, ofOpening(defaulted), 'DEFAULT'), lines('Cumulative prepayment', openingShare, ofOpening(prepaid), 'PREPAID')),
    card({ title: 'Shares by status', about: 'Where the opening book is expected to be in each month.' }, h('div.multiples', runs.map(stacked))),
    runs.some((run) => run.months.some((each) => behind(each, run))) && lines('Delinquency', `Share of the remaining ${measure}`, behind, null,
      `Behind, but short of default.${runs.some((run) => isSpent(run.months.at(-1), run)) ? ` A line ends once less than ${percent(LEAST_LEFT, 0)} of the opening book is left.` : ''}`),
    horizonCard(runs, names, measure),
    runs.map((run, i) => segmentsCard(run, names[i], measure)),
  ];
}
