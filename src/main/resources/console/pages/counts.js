// Count tables: roll rates for a lender who has monthly counts, and no loan-level history.
import { heatmap } from '../charts/heatmap.js';
import { all, get, url } from '../lib/api.js';
import { card } from '../lib/cards.js';
import { h } from '../lib/dom.js';
import { count, moment, month, plural, sum } from '../lib/format.js';
import { dialogButton, field, NAME } from '../lib/forms.js';
import { bookOf } from '../lib/held.js';
import { searchTable } from '../lib/lists.js';
import { follow } from '../lib/progress.js';
import { href } from '../lib/route.js';
import { download, empty, later, link, page, warnings } from '../lib/ui.js';
import { dropZone, sendFiles } from '../lib/upload.js';
import { forecastsButton } from './comparisons/request.js';
import { overTime } from './data/roll-rates.js';
import { trainButton } from './models/train.js';

const HELP = 'time-varying.md';

const spanOf = (table) => `${month(table.firstMonth)} to ${month(table.lastMonth)}`;

export async function countsPage([name], query) {
  if (!name) return tableList();
  const table = await get(url`/count-tables/${name}`);
  const book = bookOf({ countTable: name });
  const path = url`/count-tables/${name}/matrices`;
  return page(
    {
      title: `Count table ${name}`,
      about: `Revision ${table.revision} · ${plural(table.transitions, 'move')} · ${spanOf(table)}`,
      help: HELP,
      actions: [importButton(name), forecastsButton(book), trainButton({ model: name, book })],
    },
    warnings(table.warnings),
    card({ title: 'Roll rates', about: 'Over all its months.', actions: download('CSV', path, `${name}-roll-rates.csv`, 'text/csv') },
      later(async () => heatmap(pooled(await get(path, { by: 'year' }))))),
    later(() => overTime(table, path, query)));
}

function pooled({ states, periods }) {
  const counts = states.map((_, from) => states.map((__, to) => sum(periods.map((period) => period.counts[from][to]))));
  return { states, counts, probabilities: counts.map((row) => row.map((each) => (sum(row) ? each / sum(row) : null))) };
}

async function tableList() {
  const tables = await all('/count-tables');
  return page({ title: 'Count tables', about: 'A count table says how many loans moved from each status to each other, month by month.', help: HELP, actions: importButton(null, 'primary') },
    tables.length ? h('section.card', await searchTable({
      hint: 'Name',
      rows: tables,
      text: (table) => [table.name],
      columns: [
        ['Table', (table) => link(table.name, href(['counts', table.name]))],
        ['Months', spanOf, 'text'],
        ['Moves', (table) => count(table.transitions)],
        ['Imported', (table) => moment(table.createdAt)],
      ],
    })) : empty('There is no count table. You need none if you have loan tapes.'));
}

const importButton = (name, kind = 'quiet') => dialogButton('Import counts', () => {
  const { zone, files } = dropZone('A file with the columns month, from, to and count');
  return {
    about: 'The month is the one that the loans moved from. List the loans that stayed too.',
    action: 'Import',
    fields: [zone, field('Table name', { ...NAME, name: 'name', value: name, hint: 'An existing name gets a new revision.' })],
    async submit(values, status) {
      await follow(await sendFiles(url`/count-tables/${values.name}/imports`, files(), null, status), status);
      return href(['counts', values.name]);
    },
  };
}, kind);
