// Actual against expected within segments.
import { byLabel, byMonth, inPercent, plot } from '../charts/plot.js';
import { card } from '../lib/cards.js';
import { h } from '../lib/dom.js';
import { share, words } from '../lib/format.js';
import { BLUE, PALE } from '../lib/states.js';

const EVENTS = { worsen: 'Falling further behind', prepay: 'Paying off' };

/** More columns than this need the page's whole width. */
const MOST_IN_HALF = 22;

/** "620 to under 660" as "620–660" on two lines, so that six bands fit under a chart. */
const brief = (band) => band.replace(' to under ', '–\n').replace(/^under /, '<').replace(/ and over$/, '+');

export function breakdown({ by, segments: parts }) {
  const title = `By ${(by === 'state' ? 'Status' : words(by)).replace(/^\w/, (first) => first.toLowerCase())}`;
  const names = parts.map((part) => part.segment);
  const charts = Object.entries(EVENTS).filter(([event]) => parts.some((part) => part.rates[event])).map(([event, name]) => {
    const rate = (count) => parts.map(({ rates }) => (rates[event] ? share(rates[event][count], rates[event].observations) : null));
    return h('div', h('h3', name), plot({
      label: `${title}: ${name}`, height: 160,
      x: by === 'month' ? byMonth(names) : { ...byLabel(null, names.map(brief)), heading: words(by) },
      y: inPercent('Share of transitions'),
      series: by === 'month'
        ? [{ name: 'Actual', colour: PALE, values: rate('events') }, { name: 'Expected', colour: BLUE, values: rate('expected') }]
        : [{ name: 'Actual', kind: 'column', colour: PALE, values: rate('events') }, { name: 'Expected', kind: 'column', colour: BLUE, values: rate('expected') }],
    }));
  });
  return charts.length > 0 && names.some((name) => name !== 'unknown') && card({ title }, h(by !== 'month' && names.length > MOST_IN_HALF ? 'div.multiples.single' : 'div.multiples.pairs', charts));
}

export const segments = (validation) => validation.segments.map(breakdown);
