// Lists that narrow as the reader types.
import { h, refill, table } from './dom.js';
import { count } from './format.js';
import { field } from './forms.js';
import { current, remember } from './route.js';
import { idle } from './steady.js';
import { button, problem } from './ui.js';

const PAGE_SIZE = 25;
const TYPING_MILLISECONDS = 200;

/**
 * `find(search, page, size)` gives a page of the API's shape, and `draw` the table of its items. The search stays in the
 * address. `element.refresh()` looks again.
 */
export async function searchList({ hint, none, find, draw }) {
  const results = h('div.stack');
  let search = current().query.search ?? '';
  let page = 0;
  let latest = 0;
  let shown;
  let typing;
  async function refresh() {
    const turn = ++latest;
    const found = await find(search, page, PAGE_SIZE).catch((error) => ({ error }));
    await idle(results);
    if (turn !== latest) return null;
    results.removeAttribute('aria-busy');
    if (found.error || JSON.stringify(found) !== shown) {
      shown = JSON.stringify(found);
      refill(results, found.error ? problem(found.error) : [found.total ? draw(found.items) : h('p.muted', search ? 'Nothing matches.' : none), pages(found)]);
    }
    return found;
  }
  function pages({ total }) {
    const step = (text, by) => button(text, () => { page += by; refresh(); });
    return total > PAGE_SIZE && h('p.pager',
      page > 0 && step('Previous', -1),
      `${count(page * PAGE_SIZE + 1)}–${count(Math.min(total, (page + 1) * PAGE_SIZE))} of ${count(total)}`,
      (page + 1) * PAGE_SIZE < total && step('Next', 1));
  }
  function oninput({ target }) {
    [search, page] = [target.value.trim(), 0];
    remember({ search });
    results.setAttribute('aria-busy', 'true');
    clearTimeout(typing);
    typing = setTimeout(refresh, TYPING_MILLISECONDS);
  }
  await refresh();
  const box = field('Search', { type: 'search', name: 'search', value: search, placeholder: hint, maxlength: 200, oninput });
  return Object.assign(h('div.stack', h('div.search', box), results), { refresh });
}

/** Rows that are all at hand. Each word sought must be somewhere in a row's `text`. */
export const searchTable = ({ hint, none, columns, rows, text }) =>
  searchList({
    hint,
    none,
    async find(search, page, size) {
      const sought = search.toLowerCase().split(/\s+/);
      const found = rows.filter((row) => sought.every((word) => text(row).join(' ').toLowerCase().includes(word)));
      return { total: found.length, page, items: found.slice(page * size, (page + 1) * size) };
    },
    draw: (items) => table(columns, items),
  });
