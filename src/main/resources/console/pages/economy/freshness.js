// How far each series reaches, against the quarter-end.
import { tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { month, monthNumber, plural } from '../../lib/format.js';
import { SERIES } from './series.js';

/** Months that a series is usually behind when a quarter is closed. FHFA's index is quarterly, and comes two months late. */
const USUAL_LAG = { hpi: 3, unemployment: 1, mortgageRate: 0 };

/** `regions` has the book's own, under each level's heading. A level is as old as the oldest of them that has the series. */
export function freshnessTable(spans, regions, asOf) {
  const levels = { Nation: ['US'], ...regions };
  const reach = (name, level) => spans.filter((span) => span.series === name && levels[level].includes(span.region)).map((span) => span.lastMonth).sort()[0];
  function cell(name, level) {
    const last = reach(name, level);
    if (!last) return level === 'Nation' && !Object.keys(levels).some((each) => reach(name, each)) ? tag('Missing', 'watch') : h('span.muted', 'None');
    const behind = monthNumber(asOf) - monthNumber(last);
    return [`To ${month(last)} `, behind > USUAL_LAG[name] ? tag(`${plural(behind, 'month')} old`, 'watch') : tag('Up to date', 'pass')];
  }
  return table([['Series', (name) => SERIES[name][0]], ...Object.keys(levels).map((level) => [level, (name) => cell(name, level), 'text'])], Object.keys(SERIES));
}
