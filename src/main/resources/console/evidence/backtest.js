// A past book, projected, against what became of it.
import { byMonth, inPercent, plot } from '../charts/plot.js';
import { card } from '../lib/cards.js';
import { h, table } from '../lib/dom.js';
import { count, figure, fixed, month, percent, plural, sum } from '../lib/format.js';
import { arrears, BLUE, GREY, INK, isPayoff, statusName } from '../lib/states.js';

export function backtest({ backtest: found, states }) {
  if (!found?.horizons.length) return null;
  const { asOf, loans, horizons, months } = found;
  const names = Object.keys(months[0].predicted);
  const path = (title, which) => {
    const along = (source) => months.map((step) => sum(which.map((state) => step[source][state] ?? 0)));
    return which.length > 0 && h('div', h('h3', title), plot({
      label: `Backtest: ${title}`, height: 180,
      x: byMonth(months.map((step) => step.month)),
      y: inPercent('Share of opening loans'),
      series: [
        { name: 'Observed', colour: INK, values: along('observed') },
        { name: 'Model', colour: BLUE, dash: 'dashed', values: along('predicted') },
        { name: 'Count matrix', colour: GREY, dash: 'dotted', values: along('counting') },
      ],
    }));
  };
  const live = states.map((each) => each.from);
  const outcomes = horizons.flatMap((horizon) => [['Default', horizon.cumulativeDefault], ['Prepayment', horizon.cumulativePrepayment]]
    .filter(([, each]) => each).map(([name, each]) => ({ name, ...horizon, ...each })));
  return [
    card({ title: `The book of ${month(asOf)}`, about: `${plural(loans, 'loan')}, projected under the economy that really followed.` },
      h('div.multiples.pairs',
        path('Cumulative default', names.filter((state) => state === 'DEFAULT')),
        path('Cumulative prepayment', names.filter(isPayoff)),
        path('Behind, short of default', arrears(live)),
        path(statusName(live[0]), [live[0]]))),
    card({ title: 'At each horizon' }, table([
      ['Cumulative', (each) => each.name],
      ['Months', (each) => count(each.months)],
      ['Model', (each) => percent(each.predicted)],
      ['Observed', (each) => percent(each.observed)],
      ['Count matrix', (each) => percent(each.counting)],
      ['Actual ÷ expected', (each) => fixed(each.rate.actualToExpected)],
      ['Censored loans', (each) => count(each.censored)],
    ], outcomes.sort((a, b) => a.name.localeCompare(b.name)))),
    card({ title: `Errors in the shares by status, over ${plural(horizons.at(-1).months, 'month')}`, about: 'The scaled forms divide by the error of repeating the last observed share.' }, table([
      ['Status', (each) => statusName(each.state)],
      ['MAE', (each) => percent(each.mae, 3)],
      ['Count matrix’s MAE', (each) => percent(each.countingMae, 3)],
      ['MSE', (each) => figure(each.mse)],
      ['Scaled MAE', (each) => fixed(each.mase)],
      ['Scaled MSE', (each) => fixed(each.msse)],
    ], horizons.at(-1).errors)),
  ];
}
