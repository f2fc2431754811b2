// Any JSON as facts, tables and folds, laid out by its shape alone.
import { facts } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { figure, plain, words } from '../../lib/format.js';

const isSimple = (value) => typeof value !== 'object' || (Array.isArray(value) && value.length <= 12 && value.every((each) => typeof each !== 'object'));
const written = (value) => (typeof value === 'number' ? figure(value) : Array.isArray(value) ? value.map(written).join(', ') : plain(value));

/** States and users' names keep their spelling. */
const heading = (name) => (/^[a-z][a-zA-Z]*$/.test(name) ? words(name) : name);

/** Nested objects become columns of their own. */
const flat = (item, prefix = '') => Object.entries(item).flatMap(([name, value]) =>
  value?.constructor === Object ? flat(value, `${prefix}${heading(name)}: `) : [[prefix + heading(name), value]]);

export function outline(value) {
  if (Array.isArray(value)) return list(value);
  const entries = Object.entries(value).filter(([, each]) => each != null && each.length !== 0);
  const simple = entries.filter(([, each]) => isSimple(each));
  return [
    simple.length > 0 && facts(simple.map(([name, each]) => [heading(name), written(each)])),
    entries.filter(([, each]) => !isSimple(each)).map(([name, each]) => fold(heading(name), each)),
  ];
}

/** Built when it is first opened: a path of matrices has tens of thousands of figures. */
function fold(title, value) {
  const element = h('details.fold', h('summary', title));
  element.addEventListener('toggle', () => element.append(h('div.stack', outline(value))), { once: true });
  return element;
}

function list(items) {
  if (items.every((item) => item == null || typeof item !== 'object')) return h('p', written(items));
  const rows = items.map((item) => new Map(Array.isArray(item) ? item.map((each, i) => [String(i + 1), each]) : flat(item ?? {})));
  if (!rows.every((row) => [...row.values()].every((each) => each == null || isSimple(each)))) {
    return items.map((item, i) => fold(Object.values(item).filter((each) => typeof each === 'string').slice(0, 2).join(' · ') || `Number ${i + 1}`, item));
  }
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return h('div.tall', { tabindex: 0 }, table(names.map((name) => [name, (row) => written(row.get(name))]), rows));
}
