// The people and programs that may call, each with a key of their own.
import { all, post, remove, url } from '../lib/api.js';
import { card, tag } from '../lib/cards.js';
import { fill, h, table } from '../lib/dom.js';
import { moment } from '../lib/format.js';
import { dialogButton, field, form, NAME, numberField, select } from '../lib/forms.js';
import { copyButton, page } from '../lib/ui.js';

const ROLES = [
  ['modeller', 'Modeller: prepares and approves'],
  ['reader', 'Reader: looks, as an auditor does'],
  ['scorer', 'Scorer: a program that scores loans'],
  ['admin', 'Admin: also deletes, and issues keys'],
];

export async function keysPage() {
  const list = h('div');
  async function issue(values, status) {
    const secret = h('pre', { tabindex: 0 }, (await post('/keys', values)).key);
    fill(status, h('div.stack', h('p', `This is the key of ${values.name}. It is shown only once.`), secret, h('div', copyButton(secret))));
    fill(list, keyTable(await all('/keys')));
  }
  return page({ title: 'Keys', about: 'Give each person a key of their own. Whoever measures a reserve cannot approve it.', help: 'running.md#access' },
    card({ title: 'Issue a key' }, form('Issue', issue, h('div.fields.flow.wide',
      field('Name', { ...NAME, name: 'name', hint: 'It appears in the memo and the audit log.' }),
      select('Role', ROLES, { name: 'role' }),
      numberField('Expires in, days', { name: 'expiresInDays', min: 1, step: 1, hint: 'Blank for never.' })))),
    card({ title: 'Issued keys' }, fill(list, keyTable(await all('/keys')))));
}

const keyTable = (keys) => (keys.length ? table([
  ['Name', (key) => key.name],
  ['Role', (key) => key.role, 'text'],
  ['Issued', (key) => moment(key.createdAt)],
  ['Expires', (key) => moment(key.expiresAt)],
  ['Action', (key) => (key.revokedAt ? tag('Revoked') : revokeButton(key))],
], keys) : h('p.muted', 'None yet.'));

const revokeButton = ({ name }) => dialogButton('Revoke', () => ({
  about: `The key of ${name} stops working at once, and its name is never given again.`,
  action: 'Revoke',
  fields: [],
  submit: () => remove(url`/keys/${name}`).then(() => location.hash),
}), 'quiet');
