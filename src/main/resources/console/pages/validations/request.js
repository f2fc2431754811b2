// Asking for a validation.
import { all } from '../../lib/api.js';
import { datasetField, modelField, reference, versionOptions } from '../../lib/choices.js';
import { dialogButton, field, MONTH, select } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { hrefOfResult } from '../../lib/route.js';

const SAMPLES = [
  ['held-out-loans', 'A fifth of the loans, held out'],
  ['out-of-time', 'The months from a cutoff on'],
  ['k-fold', 'Five folds of loans'],
  ['', 'Every transition, with no refit'],
];

/** `version` is a model version, or a result that names one. `then` is the address to go to, in place of the result's. */
export const validateButton = ({ version, against, title = 'New validation', kind, then }) =>
  dialogButton(title, async () => {
    const cutoff = field('Cutoff', { ...MONTH, name: 'cutoff', required: true, disabled: true, hint: 'The first month held out.' });
    function onchange(event) {
      cutoff.querySelector('input').disabled = event.target.value !== 'out-of-time';
    }
    return {
      about: 'To hold loans or months out, the version’s specification is fitted again without them.',
      action: 'Validate',
      fields: [
        await modelField(version && reference(version)),
        await datasetField(version?.dataset ?? version?.provenance.dataset),
        select('Test on', SAMPLES, { name: 'method', onchange, value: version?.observations === 0 ? '' : SAMPLES[0][0] }),
        cutoff,
        select('Against', [['', 'The count matrix only'], ...versionOptions(await all('/models'))], { name: 'against', value: against }),
        select('LGD', [['', 'Fitted to the dataset, as in a reserve'], ...(await all('/severities')).map(({ name, version: number }) => `${name}/${number}`)], { name: 'lgd' }),
      ],
      async submit({ method, cutoff: month, lgd, ...request }, status) {
        const split = method && { method, cutoff: month };
        const job = await runJob('/validations', { ...request, split, severity: lgd ? { model: lgd } : undefined }, status);
        return then ?? hrefOfResult(job.resultUrl);
      },
    };
  }, kind);
