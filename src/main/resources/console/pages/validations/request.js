// Asking for a validation.
import { all } from '../../lib/api.js';
import { allVersions, modelFields, readVersion, reference, versionNamed, versionOptions } from '../../lib/choices.js';
import { fill, h } from '../../lib/dom.js';
import { dialogButton, field, MONTH, select } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { hrefOfResult } from '../../lib/route.js';

const SAMPLES = [
  ['held-out-loans', 'A fifth of the loans, held out'],
  ['out-of-time', 'The months from a cutoff on'],
  ['k-fold', 'Five folds of loans'],
  ['', 'Every transition, with no refit'],
];

/** A model of a count table, a given one and the reference have no loans to be fitted to again. */
const learntFromLoans = async (entry) => Boolean(entry.dataset ?? (!entry.builtIn && (await readVersion(entry)).specification.dataset));

/** `version` is a model version, or a result that names one. `then` is the address to go to, in place of the result's. */
export const validateButton = ({ version, dataset = version?.dataset, against, title = 'New validation', kind, then, whyNot }) =>
  dialogButton(title, async () => {
    const versions = await allVersions();
    const [books, models] = await modelFields({ dataset, model: version && reference(version), versions });
    const samples = select('Test on', SAMPLES, { name: 'method', 'data-field': 'split' });
    const cutoffs = field('Cutoff', { ...MONTH, name: 'cutoff', required: true, hint: 'The first month held out.' });
    const rivals = select('Against', [['', 'The count matrix only'], ...versionOptions(versions)], { name: 'against', value: against });
    const [model, sample, cutoff, rival] = [models, samples, cutoffs, rivals].map((each) => each.querySelector('select, input'));
    const why = samples.appendChild(h('small'));
    let wanted = sample.value;
    async function offer() {
      const chosen = model.value;
      const refits = await learntFromLoans(versionNamed(versions, chosen));
      if (chosen !== model.value) return;
      for (const option of sample.options) option.disabled = !refits && option.value !== '';
      sample.value = refits ? wanted : '';
      fill(why, !refits && 'It was not trained on loans, so none need be held out.');
      cutoff.disabled = sample.value !== 'out-of-time';
      for (const option of rival.options) option.disabled = option.value === chosen;
      if (rival.value === chosen) rival.value = '';
    }
    sample.addEventListener('input', () => { wanted = sample.value; });
    [books, models, samples].forEach((each) => each.addEventListener('input', offer));
    await offer();
    return {
      about: 'To hold loans or months out, the version’s specification is fitted again without them.',
      action: 'Validate',
      fields: [
        models, books, samples, cutoffs, rivals,
        select('LGD', [['', 'Fitted to the dataset, as in a reserve'], ...(await all('/severities')).map(({ name, version: number }) => `${name}/${number}`)], { name: 'lgd', 'data-field': 'severity' }),
      ],
      async submit({ method, cutoff: month, lgd, ...request }, status) {
        const split = method && { method, cutoff: month };
        const job = await runJob('/validations', { ...request, split, severity: lgd ? { model: lgd } : undefined }, status);
        return then ?? hrefOfResult(job.resultUrl);
      },
    };
  }, kind, { whyNot });
