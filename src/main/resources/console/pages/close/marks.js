// Marks what differs from the last booked run, as the reader types.
import { tag } from '../../lib/cards.js';
import { fill, h } from '../../lib/dom.js';
import { month } from '../../lib/format.js';

/** Adds the marks for some parts of the request to a card, and keeps both them and the saved edits up to date. */
export function marked(quarter, parts, card) {
  const list = h('div.changes');
  function refresh() {
    const changes = quarter.changes(parts);
    list.hidden = !changes.length;
    fill(list, tag(`Changed since ${month(quarter.base?.asOf)}`, 'accent'), h('ul', changes.map(({ label, before, after }) =>
      h('li', h('b', `${label}: `), after ?? 'taken out', h('span.muted', before ? ` (was ${before})` : ' (new)')))));
  }
  card.addEventListener('input', () => {
    quarter.save();
    refresh();
  });
  refresh();
  card.append(list);
  return card;
}
