// Comparisons of kinds of model: forecasts of roll rates, and loan-level models.
import { byMonth, DASHES, inPercent, plot } from '../../charts/plot.js';
import { report, reportPage, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { revisionOf } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { count, fixed, moment, month, plural, signed } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { href } from '../../lib/route.js';
import { INK, statusName } from '../../lib/states.js';
import { download, link, page, pager, tabs, warnings } from '../../lib/ui.js';
import { FORECASTERS, forecastsButton, loanModelsButton } from './request.js';

const LISTED = 10;
const FORECASTS_DRAWN = 3;

const CONTENDERS = { MNL: 'Logit', PHM: 'Hazard', MML: 'Logit with hidden classes', MMH: 'Hazard with hidden classes' };

const KINDS = {
  'rolling-origin': { name: 'Forecasts of roll rates', help: 'time-varying.md', render: forecasts, best: (found) => methodName(ranked(found.methods, 'mean')[0]) },
  'cross-model': { name: 'Loan-level models', help: 'hazards.md', render: loanModels, best: (found) => contenderName(ranked(found.models, 'logLoss')[0]) },
};

const ranked = (entries, error) => entries.toSorted((a, b) => (a[error] ?? Infinity) - (b[error] ?? Infinity));
const methodName = ({ method }) => FORECASTERS[method] ?? method;
const contenderName = ({ model }) => CONTENDERS[model] ?? model;
const sourceOf = (found) => revisionOf(found.dataset, found.datasetRevision) ?? `Count table ${found.countTable}`;

export async function comparisonsPage([kind, id], query) {
  if (id && Object.hasOwn(KINDS, kind)) {
    const path = url`/validations/${kind}/${id}`;
    const found = await report(path);
    return page({ title: KINDS[kind].name, about: sourceOf(found), help: KINDS[kind].help, actions: download('CSV', path, `${kind}.csv`, 'text/csv') },
      warnings(found.warnings), KINDS[kind].render(found, query));
  }
  return page({ title: 'Model comparisons', about: 'Which kind of model predicts your own loans best.', help: 'time-varying.md', actions: [forecastsButton(), loanModelsButton()] },
    tabs(Object.fromEntries(Object.entries(KINDS).map(([each, { name }]) => [each, [name, () => list(each, query)]])), kind, (each) => href(['comparisons', each])));
}

async function list(kind, query) {
  const stored = await reportPage(`/validations/${kind}`, query.page, LISTED);
  return h('section.card', stored.items.length ? table([
    ['Run', (each) => link(moment(each.createdAt), href(['comparisons', kind, each.id]))],
    ['On', sourceOf, 'text'],
    ['Least error', KINDS[kind].best, 'text'],
  ], stored.items) : h('p.muted', 'None has been run yet.'), pager(stored));
}

function forecasts(found, query) {
  const methods = ranked(found.methods, 'mean');
  const points = (error) => fixed(error == null ? null : 100 * error, 3);
  const status = [query.status, 'D30', found.states.at(-1)].find((each) => found.states.includes(each));
  const at = found.states.indexOf(status);
  return [
    card({ title: 'Average error', about: `In percentage points of the loans, ${plural(found.horizonMonths, 'month')} ahead, from ${month(found.firstMonth)} to ${month(found.lastMonth)}. The least comes first.` },
      table([['Method', methodName], ['Mean', (each) => h('b', points(each.mean))], ...found.states.map((state) => [statusName(state), (each) => points(each.meanAbsoluteDeviation[state])])], methods)),
    card({ title: 'Forecast against what happened', about: 'The best methods.', actions: queryPicker('Status', 'status', found.states.map((each) => [each, statusName(each)]), status) }, plot({
      label: 'Forecast against what happened',
      x: byMonth(found.months.map((each) => each.month)),
      y: { ...inPercent('Share of loans'), free: true },
      series: [
        { name: 'Observed', colour: INK, values: found.months.map((each) => each.observed[at]) },
        ...methods.slice(0, FORECASTS_DRAWN).map((method, i) => ({ name: methodName(method), dash: DASHES[1 + i % 2], values: found.months.map((each) => each.predicted[method.method]?.[at] ?? null) })),
      ],
    })),
  ];
}

function loanModels({ models, heldOutLoans }) {
  const four = (value) => fixed(value, 4);
  return card({ title: `On ${plural(heldOutLoans, 'loan')} held out`, about: 'Log loss is the error of the predicted probabilities, and lower is better. A change within two standard errors may be chance. R² is the share of variation explained.' },
    table([
      ['Model', (each) => [contenderName(each), !each.converged && [' ', tag('Did not converge', 'fail')]]],
      ['Log loss', (each) => four(each.logLoss)],
      ['Change from the logit', (each) => signed(each.logLossChange, four)],
      ['Its standard error', (each) => four(each.logLossChangeError)],
      ...Object.keys(models[0].causes).map((cause) => [`R², ${statusName(cause).toLowerCase()}`, (each) => four(each.causes[cause]?.rSquared)]),
      ['Parameters', (each) => count(each.parameters)],
      ['BIC', (each) => count(each.bic)],
    ], models));
}
