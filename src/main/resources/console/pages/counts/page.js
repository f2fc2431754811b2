// Count tables: roll rates for a lender who has monthly counts, and no loan-level history.
import { heatmap } from '../../charts/heatmap.js';
import { all, get, remove, reportPage, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { allVersions, versionLink } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { count, moment, month, plural, sum, words } from '../../lib/format.js';
import { dialogButton } from '../../lib/forms.js';
import { bookOf } from '../../lib/held.js';
import { searchTable } from '../../lib/lists.js';
import { inPlainWords } from '../../lib/plain.js';
import { href } from '../../lib/route.js';
import { download, empty, later, link, page, row, warnings } from '../../lib/ui.js';
import { leastError } from '../comparisons/forecasts.js';
import { forecastsButton } from '../comparisons/request.js';
import { overTime } from '../data/roll-rates.js';
import { versionTags } from '../models/list.js';
import { trainButton } from '../models/train.js';
import { projectButton } from '../projections/request.js';
import { importButton, importsCard, withLabels } from './imports.js';

const HELP = 'models.md#from-a-table-of-counts';
const COMPARISONS_SEARCHED = 10;

const spanOf = (counts) => `${month(counts.firstMonth)} to ${month(counts.lastMonth)}`;

export async function countsPage([name], query) {
  if (!name) return tableList();
  const [counts, revisions, versions] = await Promise.all([get(url`/count-tables/${name}`), all(url`/count-tables/${name}/imports`), allVersions()]);
  const book = bookOf({ countTable: name });
  const own = versions.filter((each) => each.book === book);
  const path = url`/count-tables/${name}/matrices`;
  return page(
    {
      title: [`Count table ${name}`, counts.simulated && tag('Simulated counts', 'watch')],
      about: `Revision ${counts.revision} · ${plural(counts.transitions, 'move')} · ${spanOf(counts)}`,
      help: HELP,
      actions: [importButton(counts), forecastsButton(book), own.length > 0 && projectButton({ dataset: book }, 'Project', 'quiet'), trainButton({ model: own[0]?.model ?? name, book }), !own.length && deleteButton(name)],
    },
    warnings(counts.warnings.map((text) => inPlainWords(withLabels(text), counts.states))),
    card({ title: 'Roll rates', about: 'Over all its months.', actions: download('CSV', path, `${name}-roll-rates.csv`, 'text/csv') },
      later(async () => heatmap(pooled(await get(path, { by: 'year' }))))),
    later(() => overTime(counts, path, query)),
    row(importsCard(counts, revisions), card({ title: 'Models and comparisons' }, modelsOf(own), later(() => comparisonsOf(name)))));
}

function pooled({ states, periods }) {
  const counts = states.map((_, from) => states.map((__, to) => sum(periods.map((period) => period.counts[from][to]))));
  return { states, counts, probabilities: counts.map((each) => each.map((moved) => (sum(each) ? moved / sum(each) : null))) };
}

const modelsOf = (own) => (own.length
  ? table([['Model', (each) => [versionLink(each), versionTags(each)]], ['Kind', (each) => words(each.family), 'text']], own)
  : h('p.muted', 'No model has been trained on it. Train one to forecast, project and score.'));

async function comparisonsOf(name) {
  const { items, total } = await reportPage('/validations/rolling-origin', 0, COMPARISONS_SEARCHED);
  const own = items.filter((each) => each.countTable === name);
  return [
    own.length > 0 && table([
      ['Comparison', (each) => link(moment(each.createdAt), href(['comparisons', 'rolling-origin', each.id]))],
      ['Least error', leastError, 'text'],
    ], own),
    total > items.length && h('p', link('Older comparisons', href(['comparisons'], { page: 1 }))),
  ];
}

const deleteButton = (name) => dialogButton('Delete', () => ({
  about: `Deletes the count table ${name} for good, with every revision. This is refused while a comparison or a projection rests on it.`,
  action: 'Delete',
  submit: () => remove(url`/count-tables/${name}`).then(() => href(['counts'])),
}), 'quiet', { role: 'admin' });

async function tableList() {
  const tables = await all('/count-tables');
  return page({ title: 'Count tables', about: 'A count table says how many loans moved from each status to each other, month by month.', help: HELP, actions: importButton(null, 'primary') },
    tables.length ? h('section.card', await searchTable({
      hint: 'Name',
      rows: tables,
      text: (each) => [each.name],
      columns: [
        ['Table', (each) => [link(each.name, href(['counts', each.name])), each.simulated && [' ', tag('Simulated', 'watch')]]],
        ['Months', spanOf, 'text'],
        ['Moves', (each) => count(each.transitions)],
        ['Last changed', (each) => moment(each.createdAt)],
      ],
    })) : empty('There is no count table. You need none if you have loan tapes.'));
}
