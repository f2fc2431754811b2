// What a family's training found besides coefficients. Laid out by shape, so that any family's findings show.
import { h, table } from '../../lib/dom.js';
import { figure, plain, words } from '../../lib/format.js';
import { card, facts } from '../../lib/cards.js';

const TITLES = { hazard: 'Hazards', massPoints: 'Hidden classes', timeVariation: 'Change over time' };

export function findingsOf(version) {
  const found = Object.keys(TITLES).filter((name) => version[name]);
  return found.length ? found : null;
}

export const findingsView = (version) => findingsOf(version).map((name) => card({ title: TITLES[name] }, outline(version[name])));

const isSimple = (value) => typeof value !== 'object' || (Array.isArray(value) && value.length <= 12 && value.every(isSimple));
const written = (value) => (typeof value === 'number' ? figure(value) : Array.isArray(value) ? value.map(written).join(', ') : plain(value));

/** States and users' names keep their spelling. */
const heading = (name) => (/^[a-z][a-zA-Z]*$/.test(name) ? words(name) : name);

/** Nested objects become columns of their own. */
const flat = (item, prefix = '') => Object.entries(item).flatMap(([name, value]) =>
  value?.constructor === Object ? flat(value, `${prefix}${heading(name)}: `) : [[prefix + heading(name), value]]);

function outline(value) {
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
