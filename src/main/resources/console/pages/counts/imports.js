// Importing counts, a table's imports, and taking one back.
import { remove, url, withQuery } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { moment, month, plural } from '../../lib/format.js';
import { checkbox, dialogButton, field, NAME, numberField, select } from '../../lib/forms.js';
import { follow } from '../../lib/progress.js';
import { href } from '../../lib/route.js';
import { dropZone, sendFiles } from '../../lib/upload.js';

/** The import's parameters, by their controls' labels. */
const LABELS = { defaultAtMonths: 'Default begins at, months behind', stepMonths: 'Months to a move', buckets: 'Your own statuses', replace: 'Replace the whole table' };

/** The service writes a parameter as "?stepMonths=1". */
export const withLabels = (text) => text.replace(/\??\b(defaultAtMonths|stepMonths|buckets|replace)=([\w:]+(?:,[\w:]+)*)?/g,
  (_, name, value) => `“${LABELS[name]}”${value && value !== 'true' ? ` as ${value}` : ''}`);

/** `shown` is the table that the page shows, if any. */
export const importButton = (shown, kind = 'quiet') => dialogButton('Import counts', () => {
  const { zone, files } = dropZone('A file with the columns month, from, to and count');
  return {
    about: 'The month is the one that the loans moved from. List the loans that stayed too. The months sent replace the same months, and the others stay.',
    action: 'Import',
    fields: [
      zone,
      field('Table name', { ...NAME, name: 'name', value: shown?.name, hint: 'An existing name gets a new revision.' }),
      numberField(LABELS.defaultAtMonths, { name: 'defaultAtMonths', min: 1, step: 1, hint: 'Blank for as before, or else after the deepest status.' }),
      field(LABELS.buckets, { name: 'buckets', placeholder: 'Current:0, Late:30, Foreclosure:120', hint: 'Only if one is not understood. Give each live status, with its fewest days past due.' }),
      select(LABELS.stepMonths, [['', 'As the dates show'], [1, '1: monthly'], [3, '3: quarterly']], { name: 'stepMonths' }),
      h('div.wide', checkbox(LABELS.replace, { name: 'replace' }), checkbox('These counts are simulated', { name: 'simulated', checked: shown?.simulated })),
    ],
    async submit({ name, buckets, ...options }, status) {
      const path = withQuery(url`/count-tables/${name}/imports`, { ...options, buckets: buckets?.replace(/\s*([,:])\s*/g, '$1') });
      const job = await sendFiles(path, files(), null, status).then((sent) => follow(sent, status))
        .catch((error) => Promise.reject(Object.assign(error, { message: withLabels(error.message) })));
      if (job.unchanged) throw new Error(`${name} already has these counts, so nothing changed. To take out months that this file lacks, tick “${LABELS.replace}”, or withdraw their import.`);
      return href(['counts', name]);
    },
  };
}, kind);

const filesOf = ({ files }) => files.map((each) => each.name).join(', ');

function monthsOf({ sent }) {
  const months = sent?.months.toSorted();
  return !sent ? 'Not recorded' : [
    months.length > 1 ? `${plural(months.length, 'month')}, ${month(months[0])} to ${month(months.at(-1))}` : month(months[0]),
    sent.replace && h('small', 'In place of the whole table'),
  ];
}

const withdrawButton = (revision, { name, imports }) => dialogButton('Withdraw', () => ({
  about: `Takes ${filesOf(revision)} out of ${name}, and brings back any months that it replaced. A model trained since that import is then marked, and should be trained again.`,
  action: 'Withdraw',
  async submit(_, status) {
    await follow(await (await remove(url`/count-tables/${name}/imports/${revision.revision}`)).json(), status)
      .catch((error) => Promise.reject(Object.assign(error, { message: withLabels(error.message) })));
    return href(['counts', name]);
  },
}), 'quiet', { whyNot: imports.length === 1 && 'It is the only import. Import the right file first.' });

export const importsCard = (latest, revisions) => card({ title: 'Imports', about: 'Newest first.' }, h('div.tall', { tabindex: 0 }, table([
  ['Import', (each) => [filesOf(each), h('small', `Revision ${each.revision} · ${moment(each.createdAt)}`)]],
  ['Months', monthsOf, 'text'],
  ['Action', (each) => (latest.imports.includes(each.revision) ? h('span.unprinted', withdrawButton(each, latest)) : tag('Withdrawn'))],
], revisions.filter((each) => !each.withdrawn).reverse())));
