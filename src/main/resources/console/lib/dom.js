// Builds elements. Strings always become text nodes, so users' text is never markup.
import { afterPress, isTyped } from './steady.js';

/** h('a.button', {href}, 'Text'). Attributes are optional; null and false are left out, as are such children. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    // Pressing a button ends the typing in a field, and what follows from that must not move the button.
    if (name === 'onchange') element.addEventListener('change', (event) => afterPress(() => value(event)));
    else if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (name === 'style') Object.assign(element.style, value);
    else element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, rest);
}

const present = (child) => (Array.isArray(child) ? child.flatMap(present) : child == null || child === false ? [] : [child]);

/** Replaces an element's children. */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

export const controlNamed = (place, name) => [...place.querySelectorAll('[data-control]')].find((each) => each.dataset.control === name);

/**
 * Fills an element afresh, and gives the keyboard and its caret back to the control of the same name. What arrives later
 * than the reader's own act first awaits `idle(element)`.
 */
export function refill(element, children, focusOptions) {
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  const caret = focused && isTyped(focused) && focused.selectionStart != null && [focused.selectionStart, focused.selectionEnd];
  const twin = controlNamed(fill(element, children), focused?.dataset.control);
  twin?.focus(focusOptions);
  if (caret && twin?.selectionStart != null) twin.setSelectionRange(...caret);
  return element;
}

const MOST_STACKED_COLUMNS = 8;
const PHONE = matchMedia('screen and (max-width: 680px)');

/**
 * On a phone, a table that is too wide and is `stackable` gives each row a block, so that no figure is cut off. Any other
 * scrolls sideways, and must then be in the keyboard's reach.
 */
export function scroller(content, stackable) {
  const element = h('div.scroll', content);
  const overflows = () => element.scrollWidth > element.clientWidth;
  let width;
  function fit() {
    element.classList.remove('stacked');
    element.classList.toggle('stacked', Boolean(stackable) && PHONE.matches && overflows());
    if (overflows() && !element.closest('.tall, .chart-table')) element.tabIndex = 0;
    else element.removeAttribute('tabindex');
  }
  new ResizeObserver(() => {
    if (width !== element.clientWidth) requestAnimationFrame(fit);
    width = element.clientWidth;
  }).observe(element);
  return element;
}

/** Columns are [heading, row => cell]; a third element, 'text', aligns one left. The first names its row. */
export function table(columns, rows, totals) {
  const align = (column, i) => ({ class: i === 0 || column[2] === 'text' ? null : 'number' });
  const labels = columns.map(([heading]) => [heading].flat()[0]);
  const line = (row) =>
    h('tr', columns.map((column, i) => h(i ? 'td' : 'th', { ...align(column, i), scope: !i && 'row', 'data-label': labels[i] }, column[1](row))));
  return scroller(
    h('table',
      h('thead', h('tr', columns.map((column, i) => h('th', { ...align(column, i), scope: 'col' }, column[0])))),
      h('tbody', rows.map(line)),
      totals && h('tfoot', line(totals))),
    columns.length <= MOST_STACKED_COLUMNS);
}
