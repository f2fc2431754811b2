// Comparisons of kinds of model: forecasts of roll rates, and loan-level models.
import { report, reportPage, url } from '../../lib/api.js';
import { allBooks, lackOf, revisionOf } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { moment } from '../../lib/format.js';
import { hold } from '../../lib/held.js';
import { inPlainWords } from '../../lib/plain.js';
import { href } from '../../lib/route.js';
import { download, link, page, pager, tabs, warnings } from '../../lib/ui.js';
import { forecasts, forecastsJudged, leastError } from './forecasts.js';
import { loanModels, preferred, traitsOf } from './loan-models.js';
import { forecastsButton, loanModelsButton } from './request.js';

const LISTED = 10;

/** `columns` tell one run of the kind from another, and say what it found. */
const KINDS = {
  'rolling-origin': { name: 'Forecasts of roll rates', help: 'models.md#comparing-families', render: forecasts, columns: [['Judged', forecastsJudged, 'text'], ['Least error', leastError, 'text']] },
  'cross-model': { name: 'Loan-level models', help: 'models.md#comparing-the-four-models', render: loanModels, columns: [['What they read', traitsOf, 'text'], ['Finding', preferred, 'text']] },
};

const sourceOf = (found) => revisionOf(found.dataset, found.datasetRevision) ?? revisionOf(`Count table ${found.countTable}`, found.countTableRevision);

export async function comparisonsPage([kind, id], query) {
  if (id && Object.hasOwn(KINDS, kind)) {
    const path = url`/validations/${kind}/${id}`;
    const found = await report(path);
    hold({ dataset: found.dataset, countTable: found.countTable });
    return page({ title: KINDS[kind].name, about: sourceOf(found), help: KINDS[kind].help, actions: download('CSV', path, `${kind}.csv`, 'text/csv') },
      warnings(found.warnings.map((text) => inPlainWords(text, found.states ?? Object.keys(found.models[0].causes)))), KINDS[kind].render(found, query));
  }
  const [books, datasets] = await Promise.all([allBooks(true), allBooks()]);
  return page({ title: 'Model comparisons', about: 'Which kind of model predicts your own loans best.', help: 'models.md#matrices-that-change-over-time', actions: [forecastsButton(null, lackOf(books)), !lackOf(books) && loanModelsButton(lackOf(datasets))] },
    tabs(Object.fromEntries(Object.entries(KINDS).map(([each, { name }]) => [each, [name, () => list(each, query)]])), kind, (each) => href(['comparisons', each])));
}

async function list(kind, query) {
  const stored = await reportPage(`/validations/${kind}`, query.page, LISTED);
  return h('section.card', stored.items.length ? table([
    ['Run', (each) => link(moment(each.createdAt), href(['comparisons', kind, each.id]))],
    ['On', sourceOf, 'text'],
    ...KINDS[kind].columns,
  ], stored.items) : h('p.muted', stored.total ? 'The list ends before this page.' : 'None has been run yet.'), pager(stored));
}
