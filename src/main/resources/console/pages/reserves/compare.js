// Two runs side by side: their figures, their pools and their assumptions.
import { report, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { revisionOf } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { basisPoints, count, moment, money, month, percent, signed } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { hrefWith } from '../../lib/route.js';
import { empty, later, page, row } from '../../lib/ui.js';
import { sideBySide } from '../assumptions/wording.js';
import { runLabel } from './booking.js';
import { changeCard } from './change.js';
import { runLink } from './loans.js';
import { poolsOf, priorOf } from './run.js';

const HELP = 'reserves.md#the-change-between-two-runs';

/** Each is [label, field, format, the format of a difference]. */
const FIGURES = [
  ['Allowance', 'allowance', money], ['Modeled', 'modelled', money], ['Q factors and adjustments', 'adjustment', money],
  ['Coverage', 'coverage', (value) => percent(value, 3), basisPoints], ['Balance', 'balance', money], ['Loans', 'loans', count],
];

export async function comparePage(run, runs, query) {
  const others = runs.filter((each) => each.id !== run.id).reverse();
  if (!others.length) return page({ title: 'Compare runs', about: runLink(run), help: HELP }, empty('This dataset has no other run.'));
  const other = await report(url`/reserves/${query.with ?? (priorOf(run, runs) ?? others[0]).id}`);
  const heading = (title, each) => [title, h('small', `${month(each.asOf)}, ${runs.find(({ id }) => id === each.id)?.status ?? each.dataset}`)];
  const theirs = () => heading('Other run', other);
  const ours = () => heading('This run', run);
  const pair = (first, lines) => table([
    [first, ({ label }) => label],
    [theirs(), ({ before, format }) => format(before)],
    [ours(), ({ after, format }) => format(after)],
    ['Difference', ({ before, after, format, gap }) => (gap ? signed(after - before, gap) : signed(Math.round(after ?? 0) - Math.round(before ?? 0), format))],
  ], lines);
  const named = (read) => [...new Set([run, other].flatMap(read).map((each) => each.name))]
    .map((label) => ({ label, format: money, before: read(other).find((each) => each.name === label)?.allowance, after: read(run).find((each) => each.name === label)?.allowance }));
  const source = (label, read) => ({ label, before: read(other), after: read(run), changed: read(other) !== read(run) });
  const lines = [
    ...sideBySide(other.request, run.request),
    source('Loans', (each) => revisionOf(each.dataset, each.datasetRevision)),
    source('Economy', (each) => revisionOf(each.economy, each.macroRevision)),
    { ...source('Measured', (each) => moment(runs.find(({ id }) => id === each.id)?.createdAt)), changed: false },
  ];
  return page(
    { title: 'Compare runs', about: runLink(run), help: HELP, actions: picker('With', others.map((each) => [each.id, runLabel(each)]), other.id, (id) => hrefWith({ with: id, change: null })) },
    row(
      card({ title: 'Figures' }, pair('Figure', FIGURES.map(([label, name, format, gap]) => ({ label, format, gap, before: other[name], after: run[name] })))),
      card({ title: 'Allowance by pool' }, pair('Pool', named(poolsOf)))),
    card({ title: 'Assumptions', about: 'Those that differ come first.' }, table([
      ['Assumption', (line) => [line.label, line.changed && [' ', tag('Differs', 'accent')]]],
      [theirs(), (line) => line.before ?? '–', 'text'],
      [ours(), (line) => line.after ?? '–', 'text'],
    ], lines.toSorted((a, b) => b.changed - a.changed))),
    other.asOf <= run.asOf && later(() => changeCard(run, runs, query.change, other.id)));
}
