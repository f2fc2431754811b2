// Stored projections, and those chosen side by side.
import { report, reportPage, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { reference } from '../../lib/choices.js';
import { table } from '../../lib/dom.js';
import { moment, month, monthNumber, plural } from '../../lib/format.js';
import { checkbox, queryPicker } from '../../lib/forms.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { go, hrefWith } from '../../lib/route.js';
import { empty, page, pager } from '../../lib/ui.js';
import { comparison, scenarioOf } from './comparison.js';
import { MOST_COMPARED, projectButton, scenarioButton } from './request.js';

const LISTED = 8;

/** Runs of one model on one book over one horizon differ only in their assumptions. */
const basis = (run) => [reference(run), run.dataset, run.datasetRevision, run.asOf, run.months.length].join(' ');

/** The newest run, beside the newest under each other scenario on the same basis. */
function usualRuns(runs) {
  const alike = runs.filter((run) => basis(run) === basis(runs[0]));
  return alike.filter((run, i) => alike.findIndex((each) => each.scenario === run.scenario) === i).slice(0, MOST_COMPARED).reverse();
}

export async function projectionsPage(_, query) {
  const stored = await reportPage('/projections', query.page, LISTED);
  const runs = query.ids
    ? await Promise.all(query.ids.split(',').slice(0, MOST_COMPARED).map((id) => report(url`/projections/${id}`)))
    : usualRuns(stored.items);
  const actions = [scenarioButton(), projectButton(runs[0])];
  if (!runs.length) return page({ title: 'Projections', actions }, empty('Nothing has been projected yet. Run a book forward with a model, under one scenario or several.'));

  const [first] = runs;
  const alike = runs.every((run) => basis(run) === basis(first));
  const hasBalances = runs.every((run) => Object.values(run.months[0].balance ?? {}).some(Boolean));
  const measure = hasBalances && query.measure !== 'loans' ? 'balance' : 'loans';
  return page(
    {
      title: 'Projections',
      help: 'api.md',
      about: alike
        ? `${portfolioOf(first)} · ${horizonOf(first)} · model ${reference(first)}`
        : 'These runs differ in their model, book or horizon, and not only in their scenario.',
      actions: [hasBalances && queryPicker('By', 'measure', ['balance', 'loans'], measure), actions],
    },
    rankedWarnings(together(runs)),
    comparison(runs, measure),
    storedList(stored, runs.map((run) => run.id)));
}

/** A warning that not every run has names its scenario. */
function together(runs) {
  const key = ({ title, meaning, balance }) => JSON.stringify([title, meaning, balance]);
  const inAll = (warning) => runs.every((run) => run.rankedWarnings.some((each) => key(each) === key(warning)));
  const entries = runs.flatMap((run) => run.rankedWarnings.map((each) => (inAll(each) ? each : { ...each, title: `${scenarioOf(run)}: ${each.title}` })));
  return { rankedWarnings: [...new Map(entries.map((each) => [key(each), each])).values()] };
}

const portfolioOf = (run) => `${run.dataset ?? 'A given portfolio'}${run.asOf ? ` at ${month(run.asOf)}` : ''}`;

/** A run with no calendar does not say how long its steps are. */
const horizonOf = ({ asOf, months }) =>
  (asOf ? plural(monthNumber(months.at(-1).month) - monthNumber(asOf), 'month') : plural(months.at(-1).step, 'step'));

function storedList(stored, chosen) {
  function toggle(run) {
    const ids = chosen.includes(run.id) ? chosen.filter((id) => id !== run.id) : [...chosen, run.id];
    return checkbox(scenarioOf(run), {
      checked: chosen.includes(run.id),
      disabled: ids.length === 0 || ids.length > MOST_COMPARED,
      'data-control': run.id,
      onchange: () => go(hrefWith({ ids: ids.join(',') })),
    });
  }
  return card({ title: 'Stored projections', about: `Tick up to ${MOST_COMPARED} to compare.` },
    table([
      ['Scenario', toggle],
      ['Portfolio', portfolioOf, 'text'],
      ['Model', reference, 'text'],
      ['Horizon', horizonOf],
      ['Run', (run) => moment(run.createdAt)],
    ], stored.items),
    pager(stored));
}
