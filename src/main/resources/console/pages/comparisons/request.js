// Asking for a comparison of kinds of model.
import { datasetField } from '../../lib/choices.js';
import { covariateLabel } from '../../lib/fields.js';
import { checkbox, dialogButton, field, group, MONTH, numberField } from '../../lib/forms.js';
import { sourceOf } from '../../lib/held.js';
import { runJob } from '../../lib/progress.js';
import { hrefOfResult } from '../../lib/route.js';

export const FORECASTERS = {
  'repeat-last': 'Repeat the last month',
  pooled: 'All months pooled',
  empirical: 'The observed roll rates',
  'score-driven': 'Score-driven: follows recent months',
  grey: 'Grey model: a short trend',
  arima: 'ARIMA',
  regime: 'Regimes of the economy',
  'markov-switching': 'Hidden regimes',
};

const TRAITS = ['creditScore', 'currentLtv', 'originalLtv', 'dti', 'interestRate', 'refinanceIncentive', 'unemployment'];

const start = (path, request, status) => runJob(path, request, status).then((job) => hrefOfResult(job.resultUrl));

/** It opens on the `book` given, and else on the one in hand. */
export const forecastsButton = (book, whyNot) => dialogButton('Compare forecasts', async () => ({
  about: 'Each way of forecasting roll rates is fitted to earlier months alone, and judged on what happened next.',
  action: 'Compare',
  fields: [
    await datasetField(book, { counts: true }),
    numberField('Months ahead', { name: 'horizonMonths', min: 1, step: 1, hint: 'Blank for the next period.' }),
    field('First month judged', { ...MONTH, name: 'from', hint: 'Blank for the last 24 periods.' }),
    field('Last month judged', { ...MONTH, name: 'to' }),
  ],
  submit: ({ dataset, ...values }, status) => start('/validations/rolling-origin', { ...values, ...sourceOf(dataset) }, status),
}), 'quiet', { whyNot });

export const loanModelsButton = (whyNot) => dialogButton('Compare loan-level models', async () => ({
  about: 'Four kinds of model are fitted to nine tenths of the loans, and judged on the rest. This needs a large book, and may take minutes.',
  action: 'Compare',
  fields: [await datasetField(), group('What they read', TRAITS.map((name, i) => checkbox(covariateLabel(name), { name, checked: i < 2 })))],
  submit: (values, status) => start('/validations/cross-model', { dataset: values.dataset, covariates: TRAITS.filter((name) => values[name]) }, status),
}), 'quiet', { whyNot });
