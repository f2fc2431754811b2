// How each way of forecasting roll rates would have done.
import { byMonth, DASHES, inPercent, plot } from '../../charts/plot.js';
import { card } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { fixed, month, percent, plural, sum } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { arrears, INK, statusName, statusOptions } from '../../lib/states.js';
import { FORECASTERS } from './request.js';

const DRAWN = 3;

const methodName = ({ method }) => FORECASTERS[method] ?? method;

const ranked = (found) => found.methods.toSorted((a, b) => a.mean - b.mean);

/** Every method that ties for it. */
export const leastError = (found) =>
  ranked(found).filter((each, _, [best]) => each.mean - best.mean < 1e-12).map(methodName).join('; ');

export const forecastsJudged = (found) => `${plural(found.horizonMonths, 'month')} ahead, from ${month(found.firstMonth)} to ${month(found.lastMonth)}`;

function conclusion(found, [best]) {
  const pooled = found.methods.find((each) => each.method === 'pooled');
  const gain = pooled?.mean > best.mean && ` That is ${percent(1 - best.mean / pooled.mean, 1)} less than from all months pooled.`;
  return [h('b', `Least error: ${leastError(found)}.`), gain, ` It rests on ${plural(found.months.length, 'forecast')}, and a small lead may be chance.`];
}

export function forecasts(found, query) {
  const methods = ranked(found);
  const points = (error) => fixed(error == null ? null : 100 * error, 3);
  const seen = (state) => found.months.some((each) => each.observed[found.states.indexOf(state)] > 0);
  // The mean is over the statuses that a loan ever reached. Any other has no error in any method.
  const averaged = Math.round(sum(Object.values(methods.at(-1).meanAbsoluteDeviation)) / methods.at(-1).mean);
  const reached = found.states.filter((state) => seen(state) || methods.some((each) => each.meanAbsoluteDeviation[state] > 0));
  const unreached = found.states.filter((state) => !reached.includes(state));
  const status = reached.includes(query.status) ? query.status : [...arrears(found.states), 'DEFAULT'].find(seen) ?? reached[0];
  const at = found.states.indexOf(status);
  return [
    h('p.finding', conclusion(found, methods)),
    card({
      title: 'Average error',
      about: `In percentage points of the loans, ${forecastsJudged(found)}. The least comes first.`
        + (unreached.length ? ` No loan was seen or forecast in: ${unreached.map(statusName).join(', ')}.` : '')
        + (averaged > reached.length ? ` The mean is over ${averaged} statuses, since it also counts, with no error, those that loans reached in other months.` : ''),
    }, table([['Method', methodName], ['Mean', (each) => h('b', points(each.mean))], ...reached.map((state) => [statusName(state), (each) => points(each.meanAbsoluteDeviation[state])])], methods)),
    card({ title: 'Forecast against what happened', about: 'The best methods.', actions: queryPicker('Status', 'status', statusOptions(reached), status) }, plot({
      label: 'Forecast against what happened',
      x: byMonth(found.months.map((each) => each.month)),
      y: { ...inPercent('Share of loans'), free: true },
      series: [
        { name: 'Observed', colour: INK, values: found.months.map((each) => each.observed[at]) },
        ...methods.slice(0, DRAWN).map((method, i) => ({ name: methodName(method), dash: DASHES[1 + i % 2], values: found.months.map((each) => each.predicted[method.method]?.[at] ?? null) })),
      ],
    })),
  ];
}
