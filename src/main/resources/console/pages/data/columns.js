// The columns of a dataset's tapes, which of them are personal, and erasing them.
import { all, remove, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { fieldLabel } from '../../lib/fields.js';
import { moment } from '../../lib/format.js';
import { checkbox, dialogButton, group } from '../../lib/forms.js';
import { follow } from '../../lib/progress.js';
import { hrefWith } from '../../lib/route.js';
import { helpLink } from '../../lib/ui.js';
import { PERSONAL } from '../tape/personal.js';

const KEPT = {
  field: (column) => `Read as ${fieldLabel(column.field)}`,
  attribute: () => 'Stored as your own column',
  ignored: () => 'Left out',
  erased: (column) => ['Erased', h('small', `by ${column.erasedBy}, ${moment(column.erasedAt)}`)],
};

export async function columnsView({ name }) {
  const path = url`/datasets/${name}/columns`;
  const columns = await all(path);
  const erasable = columns.filter((column) => column.use === 'attribute' || column.use === 'ignored');
  const erase = dialogButton('Erase columns', () => ({
    about: 'This cannot be undone. They go from every import and stored result, booked runs included, and later imports leave them out. No figure changes: a column that one rests on is refused. Backups and packs made before now still hold them.',
    action: 'Erase for good',
    fields: group('Columns', erasable.map((column, place) => checkbox(column.name, { name: `column${place}` }))),
    async submit(values, status) {
      const chosen = erasable.filter((_, place) => values[`column${place}`]);
      if (!chosen.length) throw new Error('Tick the columns to erase.');
      await follow(await (await remove(`${path}?${new URLSearchParams(chosen.map((column) => ['column', column.name]))}`)).json(), status);
      return hrefWith({});
    },
  }), 'quiet', { role: 'admin', whyNot: !erasable.length && 'No column of your own is left to erase.' });
  return card({ title: 'Columns', about: 'Every column of the tapes that were ever imported. An admin can erase those that no figure rests on.', actions: [erase, helpLink('data.md#personal-data', 'About personal data')] },
    table([
      ['In your tapes', (column) => column.name],
      ['Kept', (column) => KEPT[column.use](column), 'text'],
      ['Personal data', (column) => (column.personal ? tag(PERSONAL[column.personal], column.use === 'attribute' || column.use === 'field' ? 'watch' : undefined) : '–'), 'text'],
    ], columns));
}
