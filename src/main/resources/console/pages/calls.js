// A call list: the loans most likely to fall seriously behind, and why.
import { all, get, url } from '../lib/api.js';
import { card } from '../lib/cards.js';
import { modelFields, reference, revisionOf, usualDataset, versionLink } from '../lib/choices.js';
import { h, table } from '../lib/dom.js';
import { count, fixed, moment, money, month, percent, plural, signed } from '../lib/format.js';
import { dialogButton, field, numberField, picker, select } from '../lib/forms.js';
import { hold } from '../lib/held.js';
import { plainWarnings } from '../lib/plain.js';
import { runJob } from '../lib/progress.js';
import { rankedWarnings } from '../lib/ranked.js';
import { href, hrefWith } from '../lib/route.js';
import { statusName, statusOptions } from '../lib/states.js';
import { download, empty, link, page } from '../lib/ui.js';

const RUNS_OFFERED = 15;
const PAGE_SIZE = 50;
const HELP = 'production.md#the-call-list';

const newListButton = (shown, whyNot) =>
  dialogButton('New call list', async () => ({
    about: 'Ranks every loan on the latest tape by its chance of falling that far behind, even if it then catches up.',
    action: 'Rank',
    fields: [
      await modelFields({ dataset: shown?.dataset, model: shown && reference(shown) }),
      select('Reaching', statusOptions([...new Set(['D30', 'D60', 'D90', 'D120', 'DEFAULT', shown?.reach ?? 'D90'])]), { name: 'reach', value: shown?.reach ?? 'D90' }),
      numberField('Within months', { name: 'horizonMonths', value: shown?.horizonMonths ?? 6, min: 1, step: 1, required: true }),
      select('Rank by', [['reached', 'The chance'], ['balanceAtRisk', 'The balance at risk']], { name: 'rankBy', value: shown?.rankBy }),
      field('The tape’s columns to show', { name: 'columns', value: shown?.columns?.join(', '), wide: true, hint: 'Their headings, with commas between.' }),
    ],
    async submit({ columns = '', ...request }, status) {
      const job = await runJob('/scorings', { ...request, columns: columns.split(',').map((each) => each.trim()).filter(Boolean) }, status);
      return href(['calls', job.id]);
    },
  }), 'primary', { whyNot });

export async function callsPage([id], query) {
  const { items } = await get('/scorings', { size: RUNS_OFFERED });
  const runs = await Promise.all(items.map(async (each) => ({ ...await get(each.url), createdAt: each.createdAt })));
  const datasets = await all('/datasets');
  const inHand = usualDataset(datasets)?.name;
  const run = id ? runs.find((each) => each.id === id) ?? await get(url`/scorings/${id}`) : runs.find((each) => each.reach && each.dataset === inHand);
  const offered = [...new Set([...runs.filter((each) => each.reach), run].filter(Boolean))];
  const lists = offered.length > (run ? 1 : 0) && picker('List', [
    ...(run ? [] : [['', 'Choose…']]),
    ...offered.map((each) => [each.id, `${each.dataset} · ${each.createdAt ? moment(each.createdAt) : month(each.asOf)}`]),
  ], run?.id ?? '', (chosen) => href(['calls', chosen]));
  if (!run) return page({ title: 'Call list', help: HELP, actions: lists }, empty(inHand ? `No recent run has ranked the loans of ${inHand}.` : 'No loans have been ranked yet.',
    newListButton(null, !inHand && 'There is no dataset yet.')));
  hold({ dataset: run.dataset });
  const { simulated } = datasets.find((each) => each.name === run.dataset) ?? {};
  const file = download('CSV', run.loansUrl, `calls-${run.dataset}-${run.asOf}.csv`);
  return page(
    {
      title: 'Call list',
      about: [revisionOf(run.dataset, run.datasetRevision), simulated && ' (simulated)', ` · ${month(run.asOf)} · `, versionLink(run)],
      help: HELP,
      actions: [lists, newListButton(run)],
    },
    rankedWarnings(plainWarnings(run)),
    run.reach ? await listCard(run, Number(query.page) || 0, file) : empty('This run gave each loan’s probabilities, and ranked none.', file));
}

async function listCard(run, number, file) {
  const { items, total } = await get(url`/scorings/${run.id}/calls`, { page: number, size: PAGE_SIZE });
  const { previous } = run;
  const step = (text, to) => h('a', { href: hrefWith({ page: to || null }), 'data-control': text }, text);
  return card({
    title: `The chance of reaching ${statusName(run.reach).toLowerCase()} within ${plural(run.horizonMonths, 'month')}`,
    about: [
      `Ranked by ${run.rankBy === 'reached' ? 'that chance' : 'the balance at risk, which is that chance times the balance'}.`,
      previous && [' Changes are since ', link(`the list for ${month(previous.asOf)}`, href(['calls', previous.id])), previous.version === run.version ? '.' : `, which version ${previous.version} scored.`],
    ],
    actions: file,
  },
  table([
    ['Loan', (call) => [call.rank && `${count(call.rank)}.\u00a0`, link(call.loanId, href(['data', run.dataset], { tab: 'loan', loan: call.loanId }))]],
    ['Chance', (call) => percent(call.reached, 1)],
    previous && ['Change, points', (call) => signed(call.change, (value) => fixed(100 * value, 1))],
    ['Balance', (call) => money(call.balance)],
    ['At risk', (call) => money(call.balanceAtRisk)],
    ['Why', (call) => [call.error ?? call.reasons.join(' · '), call.warnings && h('details', h('summary.muted', 'Cautions'), h('small', call.warnings))], 'text'],
    ...run.columns.map((name) => [name, (call) => (Object.hasOwn(call.columns, name) ? call.columns[name] : '–'), 'text']),
  ].filter(Boolean), items),
  total > PAGE_SIZE && h('p.pager',
    number > 0 && step('Previous', number - 1),
    `${count(Math.min(total, number * PAGE_SIZE + 1))}–${count(Math.min(total, (number + 1) * PAGE_SIZE))} of ${count(total)}`,
    (number + 1) * PAGE_SIZE < total && step('Next', number + 1)));
}
