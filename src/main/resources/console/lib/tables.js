// Tables that add up, that say what differs between runs, and that leave out what cannot be compared.
// An aspect of a run is [label, run => text], and the text is null where it does not apply.
import { h, table } from './dom.js';
import { sum } from './format.js';

/** A share of the whole below this is the arithmetic's own rounding. */
const NOISE = 1e-9;

/**
 * The columns of a whole and its parts, each [heading, row => amount]. A part that is `optional`, its third element, is
 * left out if it is nothing in every row. Whatever the parts do not account for gets a column of its own.
 */
export function partsOf([heading, whole], parts, rows, cell) {
  const rest = ['Other', (row) => whole(row) - sum(parts.map(([, amount]) => amount(row) ?? 0)), 'optional'];
  const shown = [...parts, rest].filter(([, amount, optional]) => !optional || rows.some((row) => Math.abs(amount(row) ?? 0) > NOISE * whole(row)));
  return [[heading, whole], ...shown].map(([name, amount]) => [name, (row) => cell(amount(row), whole(row), amount === whole)]);
}

/** The aspects in which the runs are not all alike. */
export const differing = (runs, aspects) => aspects.filter(([, read]) => new Set(runs.map((run) => read(run) ?? null)).size > 1);

/** The shortest names that tell the runs apart: each one's own, and then each aspect that parts runs still alike. */
export function namesApart(runs, nameOf, aspects) {
  let names = runs.map(nameOf);
  const namesakes = (i) => runs.filter((_, j) => names[j] === names[i]);
  for (const aspect of aspects) {
    names = runs.map((run, i) => (differing(namesakes(i), [aspect]).length && aspect[1](run) ? `${names[i]} · ${aspect[1](run)}` : names[i]));
  }
  return runs.map((run, i) => (namesakes(i).length > 1 ? `${names[i]} (${namesakes(i).indexOf(run) + 1})` : names[i]));
}

/** A row for each run, and a column for each of these aspects. */
export const aspectTable = (runs, names, aspects) =>
  h('div.wordy', table([['Run', (run) => names[runs.indexOf(run)]], ...aspects.map(([label, read]) => [label, (run) => read(run) ?? '–', 'text'])], runs));

/**
 * Columns whose figures mean something only beside those of `base`, for a row that is like it in every aspect. Any other
 * row gets no figures, and the reason in their place.
 */
export function whereComparable(base, aspects, columns) {
  const unlike = (row) => differing([base, row], aspects).map(([label]) => label);
  const reason = (row) => h('small', `Not comparable: other ${new Intl.ListFormat('en-GB').format(unlike(row))}`);
  return columns.map(([heading, cell], i) => [heading, (row) => (!unlike(row).length ? cell(row) : i ? '–' : reason(row))]);
}
