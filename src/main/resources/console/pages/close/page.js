// Closing a quarter: six steps, each of which can be left and taken up again.
import { all, get, url } from '../../lib/api.js';
import { tag } from '../../lib/cards.js';
import { isDemo, usualDataset } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { money, month, monthAt, monthNumber, plural, words } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { may } from '../../lib/roles.js';
import { go, href } from '../../lib/route.js';
import { later, linkButton, page } from '../../lib/ui.js';
import { modelName } from '../assumptions/wording.js';
import { approvability, isWithdrawn, staleness } from '../reserves/booking.js';
import { tapeImport } from '../tape/import.js';
import { emptiedNotice } from '../tape/imports.js';
import { approveStep } from './approve.js';
import { assumptionsStep } from './assumptions.js';
import { economyStep } from './economy.js';
import { modelStep } from './model.js';
import { openQuarter } from './quarter.js';
import { reviewStep } from './review.js';
import { tapeStep } from './tape.js';

const MONTHS_OFFERED = 120;

const changes = (quarter) => quarter.changes(['method', 'pools', 'periods', 'lgd', 'scorecard', 'adjustments', 'reporting']).length;

/** `state` says in a few words where a step stands. */
const STEPS = [
  { path: 'tape', name: 'Tape', render: tapeStep, state: ({ dataset }) => (dataset.readiness?.readyToReserve === false ? 'Something is lacking' : `To ${month(dataset.lastMonth)}`) },
  { path: 'economy', name: 'Economy', render: economyStep, state: ({ request }) => (request.scenarios ? plural(request.scenarios.length, 'scenario') : 'No scenario') },
  { path: 'model', name: 'Model', render: modelStep, state: ({ request }) => modelName(request.model).replace('The reference model', 'Reference') },
  { path: 'assumptions', name: 'Assumptions', render: assumptionsStep, state: (quarter) => (!quarter.base ? 'First close' : changes(quarter) ? plural(changes(quarter), 'change') : 'As last booked') },
  { path: 'review', name: 'Review', render: reviewStep, state: ({ run, now }) => (!run ? 'Not measured' : staleness(now) ? 'Out of date' : money(run.allowance)) },
  { path: 'approve', name: 'Approve', render: approveStep, state: ({ run, now }) => (run?.approval ? words(run.status) : !run || isWithdrawn(now) ? 'Not yet' : 'Awaits approval') },
];

const stepper = (shown, entry) => h('nav.stepper', { 'aria-label': 'Steps' }, h('ol', STEPS.map((step) => h('li', { 'aria-current': step === shown && 'step' }, entry(step)))));

export async function closePage([name, path], query) {
  const datasets = await all('/datasets');
  const own = datasets.filter((each) => !isDemo(each));
  const dataset = name ? await get(url`/datasets/${name}`) : query.new || !own.length ? undefined : usualDataset(datasets);
  const chooser = datasets.length > 0 && picker('Dataset', [...datasets.map((each) => each.name), ['', 'A new one…']], dataset?.name ?? '',
    (chosen) => (chosen ? href(['close', chosen]) : href(['close'], { new: 1 })));
  if (!dataset?.lastMonth) return firstTape(dataset, own.length ? null : 'mortgages', chooser);

  const quarter = await openQuarter(dataset, query);
  quarter.now = await approvability(quarter.run);
  // A draft may outlive its month's tape. It can still be read, and the other steps are then of the last month that stands.
  const orphaned = quarter.asOf > dataset.lastMonth;
  const step = STEPS.find((each) => each.path === (path ?? (!quarter.run ? 'tape' : quarter.run.approval ? 'approve' : 'review'))) ?? STEPS[0];
  const isOfRun = (each) => ['review', 'approve'].includes(each.path);
  if (orphaned && !isOfRun(step)) return closePage([name, step.path], {});
  const [before, after] = [-1, 1].map((by) => STEPS[STEPS.indexOf(step) + by]);
  // From the review on, the address holds the run, so that the one approved is the one that was read.
  const pinned = query.run ?? (isOfRun(step) ? quarter.run?.id : null);
  const address = (each) => quarter.address(each.path, { run: orphaned && !isOfRun(each) ? null : pinned });
  const steps = stepper(step, (each) => h('a', { href: address(each) }, h('b', each.name), h('small')));
  const showStates = () => steps.querySelectorAll('small').forEach((state, i) => (state.textContent = STEPS[i].state(quarter)));
  showStates();
  return page(
    {
      title: [`Close ${month(quarter.asOf)}`, dataset.simulated && tag('Simulated loans', 'watch')],
      about: `${dataset.name} · ${bookedSoFar(quarter)}`,
      help: 'console.md#closing-a-quarter',
      actions: [chooser, picker('Month', [...orphaned ? [[quarter.asOf, `${month(quarter.asOf)}, withdrawn`]] : [], ...monthsOf(dataset)], quarter.asOf, (asOf) => href(['close', dataset.name, step.path], { asOf }))],
    },
    steps,
    h('div.stack', { oninput: showStates }, later(() => step.render(quarter, query))),
    h('nav.onward', { 'aria-label': 'Next and previous steps' },
      before ? linkButton(`Back: ${before.name}`, address(before)) : h('span'),
      after && !(step.path === 'assumptions' && may('modeller')) && linkButton(`Next: ${after.name}`, address(after), 'primary')));
}

function bookedSoFar({ closed, prior }) {
  const before = prior && `${money(prior.allowance)} for ${month(prior.asOf)}`;
  return closed ? `booked at ${money(closed.allowance)}${before ? `, after ${before}` : ''}` : before ? `last booked at ${before}` : 'no earlier quarter is booked';
}

function monthsOf({ firstMonth, lastMonth, stepMonths }) {
  const length = Math.min(MONTHS_OFFERED, (monthNumber(lastMonth) - monthNumber(firstMonth)) / stepMonths + 1);
  return Array.from({ length }, (_, i) => monthAt(monthNumber(lastMonth) - i * stepMonths)).map((each) => [each, month(each)]);
}

const firstTape = (existing, suggested, chooser) =>
  page({ title: 'Close the quarter', about: 'Six steps lead from your core system’s export to an approved allowance.', help: 'console.md#closing-a-quarter', actions: chooser },
    stepper(STEPS[0], (step) => h('span', h('b', step.name))),
    existing && emptiedNotice(existing),
    tapeImport({ name: existing?.name ?? suggested, fixed: Boolean(existing), onImported: (_, chosen) => go(href(['close', chosen, 'tape'])) }));
