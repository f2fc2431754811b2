// A version's model card.
import { byLabel, inUnits, plot } from '../../charts/plot.js';
import { card } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { PALETTE } from '../../lib/states.js';

/** What really happened as columns, with the years that were not fitted in a colour of their own. */
function byYear(title, { unit, years }) {
  const actual = (name, fitted, colour) => years.some((each) => each.fitted === fitted)
    && { name, kind: 'column', alone: true, colour, values: years.map((each) => (each.fitted === fitted ? each.actual : null)) };
  return plot({
    label: title,
    x: byLabel('Year', years.map((each) => String(each.year))),
    y: inUnits(unit),
    series: [
      { name: 'Predicted', colour: PALETTE[0], values: years.map((each) => each.predicted) },
      actual('Actual, fitted', true, PALETTE[5]),
      actual('Actual, not fitted', false, PALETTE[3]),
    ].filter(Boolean),
  });
}

export const cardView = (version) =>
  version.card.sections.map(({ title, paragraphs, chart }) => card({ title }, paragraphs.map((text) => h('p', text)), chart && byYear(title, chart)));
