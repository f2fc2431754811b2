// Any JSON as facts, tables and folds, laid out by its shape alone.
import { heatmap } from '../../charts/heatmap.js';
import { facts } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { figure, plain, words } from '../../lib/format.js';
import { withStatusNames } from '../../lib/states.js';

/** The fields that hold a matrix of moves between statuses. */
const MATRICES = ['pooled', 'matrix', 'cumulative'];

const isSimple = (value) => typeof value !== 'object' || (Array.isArray(value) && value.length <= 12 && value.every((each) => typeof each !== 'object'));

/** `states` are the model's. They get the console's names, and label its matrices. */
export function outline(whole, states) {
  const written = (value) => (typeof value === 'number' ? figure(value) : Array.isArray(value) ? value.map(written).join(', ') : withStatusNames(plain(value), states));

  /** Users' names keep their spelling. */
  const heading = (name) => (/^[a-z][a-zA-Z]*$/.test(name) ? words(name) : written(name));

  /** Nested objects become columns of their own. */
  const flat = (item, prefix = '') => Object.entries(item).flatMap(([name, value]) =>
    value?.constructor === Object ? flat(value, `${prefix}${heading(name)}: `) : [[prefix + heading(name), value]]);

  function laidOut(value) {
    if (Array.isArray(value)) return list(value);
    const entries = Object.entries(value).filter(([, each]) => each != null && each.length !== 0);
    const simple = entries.filter(([, each]) => isSimple(each));
    return [
      simple.length > 0 && facts(simple.map(([name, each]) => [heading(name), written(each)])),
      entries.filter(([, each]) => !isSimple(each)).map(([name, each]) => fold(heading(name), each, MATRICES.includes(name) && each.length === states.length)),
    ];
  }

  /** Built when it is first opened: a path of matrices has tens of thousands of figures. */
  function fold(title, value, isMatrix) {
    const element = h('details.fold', h('summary', title));
    element.addEventListener('toggle', () => element.append(h('div.stack', isMatrix ? heatmap({ states, probabilities: value }) : laidOut(value))), { once: true });
    return element;
  }

  function list(items) {
    if (items.every((item) => item == null || typeof item !== 'object')) return h('p', written(items));
    const rows = items.map((item) => new Map(Array.isArray(item) ? item.map((each, i) => [String(i + 1), each]) : flat(item ?? {})));
    if (!rows.every((row) => [...row.values()].every((each) => each == null || isSimple(each)))) {
      return items.map((item, i) => fold(Object.values(item).filter((each) => typeof each === 'string').slice(0, 2).map(written).join(' · ') || `Number ${i + 1}`, item));
    }
    const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
    return h('div.tall', { tabindex: 0 }, table(names.map((name) => [name, (row) => written(row.get(name))]), rows));
  }
  return laidOut(whole);
}
