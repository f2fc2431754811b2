// Training a version, on a dataset or a count table.
import { url } from '../../lib/api.js';
import { datasetField } from '../../lib/choices.js';
import { fill, h } from '../../lib/dom.js';
import { checkbox, dialogButton, field, MONTH, NAME, select, textArea } from '../../lib/forms.js';
import { sourceOf } from '../../lib/held.js';
import { runJob } from '../../lib/progress.js';
import { hrefOfResult } from '../../lib/route.js';
import { FORECASTERS } from '../comparisons/request.js';

/** Each is [label, what it adds to the specification]. These read each loan's traits, which a count table lacks. */
const BY_LOAN = {
  standard: ['Standard: the reference model, moved towards your history', {}],
  curved: ['Your history alone, with curves and interactions chosen automatically', { shape: 'auto' }],
  yang: ['Moves of one status at a time, from 12 traits (Yang, 2017)', { preset: 'yang' }],
  'cecl-five': ['Five traits: balance, age, rate, LTV and score', { preset: 'cecl-five' }],
  wesseling: ['One equation, with partial prepayments (Wesseling, 2018)', { preset: 'wesseling' }],
  cox: ['Cox hazards of prepayment and default', { family: 'cox' }],
  hazard: ['Hazard of prepayment and default, with a baseline by age', { family: 'grouped-hazard' }],
  'hazard-classes': ['Hazard with hidden classes', { family: 'grouped-hazard', massPoints: 2 }],
  'logit-classes': ['Logit with hidden classes', { family: 'multinomial-logit', scheme: 'termination', baseline: 'step', massPoints: 2 }],
};

const ALIKE = Object.fromEntries(['score-driven', 'empirical', 'grey', 'arima', 'regime', 'markov-switching'].map((family) => [family, [FORECASTERS[family], { family }]]));

const groupOf = (label, presets) => h('optgroup', { label }, Object.entries(presets).map(([value, [text]]) => h('option', { value }, text)));

function parsed(json) {
  try {
    const value = JSON.parse(json ?? '{}');
    if (value?.constructor === Object) return value;
  } catch (error) {
    throw new Error(`The further specification is not JSON: ${error.message}.`);
  }
  throw new Error('The further specification must be a JSON object, such as {"penalty": "none"}.');
}

/** It opens on the `model` and the `book` given, and else on the book in hand. */
export const trainButton = ({ model, book, whyNot }) =>
  dialogButton('Train a model', async () => {
    const books = await datasetField(book, { counts: true });
    const presets = select('Preset', [], { name: 'preset', wide: true });
    const [chosenBook, chosenPreset] = [books, presets].map((each) => each.querySelector('select'));
    function offer() {
      const before = chosenPreset.value;
      fill(chosenPreset, sourceOf(chosenBook.value).dataset && groupOf('Each loan by its own traits', BY_LOAN), groupOf('The same roll rates for every loan', ALIKE));
      chosenPreset.selectedIndex = Math.max(0, [...chosenPreset.options].findIndex(({ value }) => value === before));
    }
    books.addEventListener('input', offer);
    offer();
    return {
      about: 'A model’s first version becomes its champion. Later ones wait to be promoted.',
      action: 'Train',
      fields: [
        field('Model name', { ...NAME, name: 'name', value: model, hint: 'An existing name gets a new version.' }),
        books,
        presets,
        field('First month', { ...MONTH, name: 'from', hint: 'Blank for the whole history.' }),
        field('Last month', { ...MONTH, name: 'to' }),
        field('Note', { name: 'note', maxlength: 2000, wide: true }),
        h('div.wide', checkbox('Validate it, and promote it if it clearly beats the champion', { name: 'promote' })),
        h('details.wide', h('summary', 'Further specification'), h('div.fields',
          textArea('Any other fields, as JSON', { name: 'further', spellcheck: 'false', placeholder: '{"covariates": ["creditScore", "spline(currentLtv, 4)"]}' }))),
      ],
      async submit({ name, dataset, preset, further, promote, ...given }, status) {
        const request = { ...sourceOf(dataset), ...(BY_LOAN[preset] ?? ALIKE[preset])[1], ...given, ...(promote && { promote: 'if-better' }), ...parsed(further) };
        return hrefOfResult((await runJob(url`/models/${name}/versions`, request, status)).resultUrl);
      },
    };
  }, 'primary', { whyNot });
