// Promoting a version.
import { put, url } from '../../lib/api.js';
import { reference } from '../../lib/choices.js';
import { dialogButton, select, textArea } from '../../lib/forms.js';
import { href } from '../../lib/route.js';
import { validationsOf } from './validated.js';

export const promoteButton = (model, version) =>
  dialogButton('Promote', async () => ({
    about: `Point an alias at ${reference(version)}. Every caller who names the alias gets this version from then on.`
      + (model.aliases.champion ? ` The champion is now version ${model.aliases.champion}.` : ''),
    action: 'Promote',
    fields: [
      await validationsOf(model.name, version),
      select('Alias', [...new Set(['champion', 'challenger', ...Object.keys(model.aliases)])], { name: 'alias' }),
      textArea('Reason', { name: 'reason', required: true, maxlength: 2000, hint: 'Kept for good, in the alias’s history.' }),
    ],
    async submit({ alias, reason }) {
      if (!reason) throw new Error('Give a reason for the move.');
      await put(url`/models/${model.name}/aliases/${alias}`, { version: version.version, reason });
      return href(['models', model.name, version.version], { tab: 'lineage' });
    },
  }), 'quiet');
