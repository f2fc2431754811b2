// Training a version, and promoting one.
import { put, url } from '../../lib/api.js';
import { datasetField, reference } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { dialogButton, field, MONTH, NAME, select, textArea } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { href, hrefOfResult } from '../../lib/route.js';

/** Each is [label, what it adds to the specification]. */
const PRESETS = {
  standard: ['Standard: the reference model, moved towards your history', {}],
  curved: ['Your history alone, with curves and interactions chosen automatically', { shape: 'auto' }],
  yang: ['Moves of one status at a time, from 12 traits (Yang, 2017)', { preset: 'yang' }],
  'cecl-five': ['Five traits: balance, age, rate, LTV and score', { preset: 'cecl-five' }],
  wesseling: ['One equation, with partial prepayments (Wesseling, 2018)', { preset: 'wesseling' }],
  empirical: ['The observed roll rates, the same for every loan', { family: 'empirical' }],
  cox: ['Cox hazards of prepayment and default', { family: 'cox' }],
};

function parsed(json) {
  try {
    const value = JSON.parse(json ?? '{}');
    if (value?.constructor === Object) return value;
  } catch (error) {
    throw new Error(`The further specification is not JSON: ${error.message}.`);
  }
  throw new Error('The further specification must be a JSON object, such as {"penalty": "none"}.');
}

export const trainButton = (shown) =>
  dialogButton('Train a model', async () => ({
    about: 'A model’s first version becomes its champion. Later ones wait to be promoted.',
    action: 'Train',
    fields: [
      field('Model name', { ...NAME, name: 'name', value: shown?.model, hint: 'An existing name gets a new version.' }),
      await datasetField(shown?.provenance.dataset),
      select('Preset', Object.entries(PRESETS).map(([name, [label]]) => [name, label]), { name: 'preset', wide: true }),
      field('First month', { ...MONTH, name: 'from', hint: 'Blank for the whole history.' }),
      field('Last month', { ...MONTH, name: 'to' }),
      field('Note', { name: 'note', maxlength: 2000, wide: true }),
      h('details.wide', h('summary', 'Further specification'), h('div.fields',
        textArea('Any other fields, as JSON', { name: 'further', spellcheck: 'false', placeholder: '{"covariates": ["creditScore", "spline(currentLtv, 4)"]}' }))),
    ],
    async submit({ name, preset, further, ...given }, status) {
      const job = await runJob(url`/models/${name}/versions`, { ...PRESETS[preset][1], ...given, ...parsed(further) }, status);
      return hrefOfResult(job.resultUrl);
    },
  }));

export const promoteButton = (model, version) =>
  dialogButton('Promote', () => ({
    about: `Point an alias at ${reference(version)}. Every caller who names the alias gets this version from then on.`
      + (model.aliases.champion ? ` The champion is now version ${model.aliases.champion}.` : ''),
    action: 'Promote',
    fields: [
      select('Alias', [...new Set(['champion', 'challenger', ...Object.keys(model.aliases)])], { name: 'alias' }),
      textArea('Reason', { name: 'reason', required: true, maxlength: 2000, hint: 'Kept for good, in the alias’s history.' }),
    ],
    async submit({ alias, reason }) {
      if (!reason) throw new Error('Give a reason for the move.');
      await put(url`/models/${model.name}/aliases/${alias}`, { version: version.version, reason });
      return href(['models', model.name, version.version], { tab: 'lineage' });
    },
  }), 'quiet');
