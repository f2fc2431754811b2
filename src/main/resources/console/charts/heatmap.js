// A transition matrix as a shaded table, so that its figures can be read, copied and spoken.
import { h, scroller } from '../lib/dom.js';
import { count, percent, sum } from '../lib/format.js';
import { isLive, statusName } from '../lib/states.js';

/** Shade grows with the square root, or the small rates that matter most would all be white. */
function shade(probability) {
  const depth = Math.sqrt(probability);
  return { background: `hsl(203 72% calc(var(--heat-none) + var(--heat-full) * ${depth}))`, color: depth > 0.775 ? '#fff' : 'var(--heat-ink)' };
}

/** Live states' rows only. `counts` and `standardErrors` are optional. */
export function heatmap({ states, probabilities, counts, standardErrors }) {
  function cell(from, to) {
    const probability = probabilities[from][to];
    if (!probability) return h('td.nil', probability == null ? '–' : '0');
    const error = standardErrors?.[from][to];
    return h('td', { style: shade(probability), title: error != null && `Standard error ${percent(error)}` },
      percent(probability), counts && h('small', count(counts[from][to])));
  }
  return scroller(
    h('table.heatmap',
      h('thead', h('tr',
        h('th', { scope: 'col' }, 'From ↓  to →'),
        states.map((state) => h('th', { scope: 'col' }, statusName(state))),
        counts && h('th', { scope: 'col' }, 'Moves'))),
      h('tbody', states.map((state, from) => isLive(state) && h('tr',
        h('th', { scope: 'row' }, statusName(state)),
        states.map((_, to) => cell(from, to)),
        counts && h('td.total', count(sum(counts[from]))))))));
}
