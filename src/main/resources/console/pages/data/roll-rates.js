// The observed transition matrix, and its rows over time.
import { heatmap } from '../../charts/heatmap.js';
import { byLabel, byMonth, inPercent, plot } from '../../charts/plot.js';
import { get, url, withQuery } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { words } from '../../lib/format.js';
import { field, MONTH, queryPicker } from '../../lib/forms.js';
import { go, hrefWith } from '../../lib/route.js';
import { BLUE, GREEN, isLive, isPayoff, ladder, moveName, nextWorse, RED, statusName, statusOptions } from '../../lib/states.js';
import { download, empty, later } from '../../lib/ui.js';

const SCHEMES = ['delinquency', 'termination', 'payment', 'days-past-due'];
const Z_95 = 1.96;

export function rollRatesView(dataset, query) {
  const options = { scheme: query.scheme, from: query.from, to: query.to };
  const path = withQuery(url`/datasets/${dataset.name}/transitions`, options);
  const bound = (label, name, placeholder) =>
    field(label, { ...MONTH, name, placeholder, value: query[name], onchange: (event) => go(hrefWith({ [name]: event.target.value.trim() })) });
  return [
    card({
      title: 'Roll rates',
      about: `Where loans in each status were ${dataset.stepMonths === 1 ? 'a month' : 'a quarter'} later.`,
      actions: [
        queryPicker('Statuses', 'scheme', SCHEMES.map((each) => [each, words(each)]), query.scheme),
        bound('From', 'from', dataset.firstMonth),
        bound('To', 'to', dataset.lastMonth),
        download('CSV', path, `${dataset.name}-roll-rates.csv`, 'text/csv'),
      ],
    }, later(async () => heatmap(await get(path)))),
    later(() => overTime(dataset, url`/datasets/${dataset.name}/matrices`, query, options)),
  ];
}

/** Long histories open by year, which leaves enough loans in each point. */
function usualPeriod(dataset) {
  const years = dataset.lastMonth?.slice(0, 4) - dataset.firstMonth?.slice(0, 4);
  return years >= 8 ? 'year' : years >= 3 || dataset.stepMonths > 1 ? 'quarter' : 'month';
}

/** Wilson's interval, which stays honest where a period has few loans or no such move. */
function wilson(events, total) {
  if (!total) return [null, null];
  const centre = events + Z_95 ** 2 / 2;
  const reach = Z_95 * Math.sqrt(events * (1 - events / total) + Z_95 ** 2 / 4);
  return [centre - reach, centre + reach].map((end) => Math.min(1, Math.max(0, end / (total + Z_95 ** 2))));
}

/** `dataset` may be a count table; `path` gives its matrices. */
export async function overTime(dataset, path, query, options) {
  const by = query.by ?? usualPeriod(dataset);
  const { states, periods, equality } = await get(path, { ...options, by });
  const live = states.filter(isLive);
  const from = live.includes(query.state) ? query.state : live[0];
  const rows = periods.map((period) => period.counts[states.indexOf(from)]);
  const totals = rows.map((counts) => counts.reduce((a, b) => a + b));
  const x = by === 'month'
    ? byMonth(periods.map((each) => each.firstMonth))
    : { ...byLabel(null, periods.map(({ firstMonth }) => firstMonth.slice(0, 4) + (by === 'quarter' ? ` Q${Math.ceil(firstMonth.slice(5) / 3)}` : ''))), heading: words(by) };

  function panel(to) {
    const events = rows.map((counts) => counts[states.indexOf(to)]);
    const ends = events.map((each, i) => wilson(each, totals[i]));
    const worse = ladder(states).indexOf(to) > ladder(states).indexOf(from);
    return events.some(Boolean) && h('div', h('h3', moveName(from, to)), plot({
      label: `${moveName(from, to)} by ${by}`,
      x,
      y: inPercent(dataset.stepMonths === 1 ? 'Monthly rate' : 'Quarterly rate'),
      series: [{
        name: moveName(from, to),
        colour: isPayoff(to) ? GREEN : worse ? RED : BLUE,
        values: events.map((each, i) => (totals[i] ? each / totals[i] : null)),
        lower: ends.map((end) => end[0]),
        upper: ends.map((end) => end[1]),
      }],
      height: 200,
    }));
  }
  const panels = [...new Set([nextWorse(from, states), ...states])].filter((to) => to && to !== from).map(panel).filter(Boolean);
  const test = equality?.states.find((each) => each.from === from);
  const p = test?.simulatedPValue ?? test?.pValue;
  return card({
    title: 'Roll rates over time',
    about: `With 95% intervals.${p == null ? '' : ` The rates from “${statusName(from)}” ${p < 0.05 ? 'differ' : 'do not clearly differ'} between periods, by a likelihood-ratio test at the 5% level.`}`,
    actions: [queryPicker('From status', 'state', statusOptions(live), from), queryPicker('By', 'by', ['month', 'quarter', 'year'], by)],
  }, panels.length ? h('div.multiples', panels) : empty(`No loan left “${statusName(from)}” in these months.`));
}
