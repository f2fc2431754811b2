// Projections side by side: state shares, and cumulative default and prepayment.
import { byMonth, byNumber, DASHES, inPercent, plot } from '../../charts/plot.js';
import { url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { reference } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { count, figure, money, percent, share, sum } from '../../lib/format.js';
import { arrears, colourOf, isLive, isPayoff, ladder, PALETTE, statusName } from '../../lib/states.js';
import { download, row } from '../../lib/ui.js';

export const scenarioOf = (run) => run.scenario ?? 'Economy unchanged';

/** The least that tells the runs apart. */
function namesOf(runs) {
  const parts = [scenarioOf, reference, (run) => run.dataset, (run) => run.asOf]
    .filter((part, i) => i === 0 || new Set(runs.map(part)).size > 1);
  const names = runs.map((run) => parts.map((part) => part(run)).filter(Boolean).join(' · '));
  return names.map((name, i) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${runs[i].id.slice(0, 4)})`));
}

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

export function comparison(runs, measure) {
  const names = namesOf(runs);
  const { x, along } = timeline(runs);
  const amount = (each, states) => sum(states.map((state) => each[measure][state] ?? 0));
  const opening = (run) => amount(run.months[0], run.states);
  const defaulted = (each, run) => each.cumulativeDefaults?.[measure] ?? (run.states.includes('DEFAULT') ? amount(each, ['DEFAULT']) : null);
  const prepaid = (each, run) => each.cumulativePrepayments?.[measure] ?? amount(each, run.states.filter(isPayoff));
  const ofOpening = (read) => (each, run) => (read(each, run) == null ? null : share(read(each, run), opening(run)));
  const behind = (each, run) => share(amount(each, arrears(run.states)), amount(each, run.states.filter(isLive)));
  const openingShare = `Share of opening ${measure}`;

  // A band is of one state, so only a figure that is one state's has it.
  const bands = (run, state) => run.months[0].lower && run.states.includes(state) && Object.fromEntries(['lower', 'upper'].map((end) =>
    [end, along(run, (each) => share(amount(each[end], [state]), opening(run)))]));
  const lines = (title, unit, read, state) => card({ title, about: runs.some((run) => bands(run, state)) && 'The shading is the band of simulated economies, or of estimation error.' }, plot({
    label: title, x, y: inPercent(unit), height: 220,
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

  // A start distribution opens with a whole of 1.
  const inShares = runs.some((run) => opening(run) < 1.001);
  const size = inShares ? figure : measure === 'balance' ? money : count;
  const atEnd = (read, format) => (run) => format(read(run.months.at(-1), run));
  return [
    row(lines('Cumulative default', openingShare, ofOpening(defaulted), 'DEFAULT'), lines('Cumulative prepayment', openingShare, ofOpening(prepaid), 'PREPAID')),
    card({ title: 'Shares by status', about: 'Where the opening book is expected to be in each month.' }, h('div.multiples', runs.map(stacked))),
    runs.some((run) => run.months.some((each) => behind(each, run))) && lines('Delinquency', `Share of the ${measure} still on the book that is behind, short of default`, behind),
    card({ title: 'At the horizon', about: !inShares && `Expected ${measure === 'balance' ? 'balances' : 'numbers of loans'}.` }, table([
      ['Scenario', (run) => names[runs.indexOf(run)]],
      ['Opening', (run) => size(opening(run))],
      ['Defaulted', atEnd(defaulted, size)],
      ['Share', atEnd(ofOpening(defaulted), percent)],
      ['Prepaid', atEnd(prepaid, size)],
      ['Share', atEnd(ofOpening(prepaid), percent)],
      ['Still on the book', atEnd((each, run) => amount(each, run.states.filter(isLive)), size)],
      ['CSV', (run) => [
        download('Months', url`/projections/${run.id}`, `projection-${run.id}.csv`, 'text/csv'), ' ',
        run.loansUrl && download('Loans', run.loansUrl, `projection-${run.id}-loans.csv`),
      ]],
    ], runs)),
  ];
}
