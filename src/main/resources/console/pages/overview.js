// The book, where its close stands, and its champion model.
import { all, get, report, url } from '../lib/api.js';
import { card, facts, figures, tag } from '../lib/cards.js';
import { BUILT_IN, revisionOf, trainedOn, usualDataset, versionLink } from '../lib/choices.js';
import { h } from '../lib/dom.js';
import { basisPoints, count, dollarsInBrief, money, month, moment, percent, plural, signed, words } from '../lib/format.js';
import { queryPicker } from '../lib/forms.js';
import { may } from '../lib/roles.js';
import { href } from '../lib/route.js';
import { empty, helpLink, later, link, linkButton, page, row } from '../lib/ui.js';
import { methodName, modelName } from './assumptions/wording.js';
import { standingAt } from './close/quarter.js';
import { restatedNotice } from './close/restated.js';
import { balanceChart, delinquencyChart, shareBehind } from './data/book.js';
import { approvability, isWithdrawn, standingTags } from './reserves/booking.js';
import { allowanceHistory } from './reserves/history.js';
import { emptiedNotice } from './tape/imports.js';
import { latestValidationOf } from './validations/summary.js';

export async function overviewPage(_, query) {
  const datasets = await all('/datasets');
  if (!datasets.length) return howToBegin();
  const dataset = query.dataset ? await get(url`/datasets/${query.dataset}`) : usualDataset(datasets);
  const runs = await all('/reserves', { dataset: dataset.name });
  const booked = runs.filter((run) => run.status === 'booked');
  return page(
    {
      title: ['Overview', dataset.simulated && tag('Simulated loans', 'watch')],
      about: `${revisionOf(dataset.name, dataset.revision)} · ${dataset.lastMonth ? `${month(dataset.firstMonth)} to ${month(dataset.lastMonth)}` : 'no tape'}`,
      help: 'console.md#the-other-pages',
      actions: queryPicker('Dataset', 'dataset', datasets.map((each) => each.name), dataset.name),
    },
    await restatedNotice(dataset, standingAt(runs, booked.at(-1)?.asOf).latest) ?? await nextStep(dataset, runs),
    emptiedNotice(dataset),
    later(async () => trends(await get(url`/datasets/${dataset.name}/book`), booked.at(-1))),
    row(
      card({ title: 'Booked allowance' }, later(() => latestReserve(booked))),
      card({ title: 'Champion model', about: 'The version in use, of a model that was trained on this dataset.' }, later(() => champion(dataset, booked.at(-1))))));
}

async function nextStep({ name, lastMonth }, runs) {
  const { latest, closed } = standingAt(runs, lastMonth);
  const now = await approvability(latest);
  const stale = isWithdrawn(now) ? 'rests on a withdrawn import' : now.outOfDate && 'is out of date';
  const draft = latest && !latest.approval && link(money(latest.allowance), href(['close', name, 'review'], { run: latest.id }));
  // A draft of a booked month may be only a trial, so it asks nothing of anyone.
  const [text, action, step] = !lastMonth ? ['This dataset has no tape yet.', 'Bring the tape', 'tape']
    : !latest ? [`The tape for ${month(lastMonth)} is in, and its allowance is not measured yet.`, 'Close the quarter', 'tape']
      : closed ? [[`${month(lastMonth)} is booked.`, draft && [` A later draft by ${latest.createdBy}, of `, draft, `, ${stale || 'changes nothing unless it is approved'}.`]], 'Bring the next tape', 'tape']
        : stale ? [['The draft of ', draft, ` for ${month(lastMonth)} ${stale}.`], 'Measure again', 'assumptions']
          : [['A draft of ', draft, ` for ${month(lastMonth)} awaits review and approval.`], 'Resume the close', 'review'];
  return h(stale && !closed ? 'div.notice.caution.unprinted' : 'div.notice.unprinted', h('p', text),
    may('modeller') && h('div.actions', linkButton(action, href(['close', name, step]), 'primary')));
}

function trends(book, run) {
  const last = book.months.at(-1);
  if (!last) return null;
  const yearAgo = book.months.find((each) => each.month === `${last.month.slice(0, 4) - 1}${last.month.slice(4)}`);
  const measure = last.totalBalance ? 'balance' : 'loans';
  const late = (label, rung) => {
    const now = shareBehind(last, measure, rung);
    const then = yearAgo && shareBehind(yearAgo, measure, rung);
    return [label, percent(now), `of ${measure}${now == null || then == null ? '' : `, ${signed(now - then, basisPoints)} in a year`}`];
  };
  return [
    figures(
      ['Balance', dollarsInBrief(last.totalBalance || null), `${plural(last.totalLoans, 'loan')} in ${month(last.month)}`],
      late('30+ days past due', 1),
      late('90+ days past due', 3),
      ['Allowance', money(run?.allowance), run ? `${percent(run.allowance / run.balance, 3)} of balance, ${month(run.asOf)}, booked${run.simulated ? ', simulated' : ''}` : 'None is booked yet']),
    book.months.length > 1 && row(balanceChart(book, 220), delinquencyChart(book, 220)),
  ];
}

/** Only a champion that was trained on this dataset: that of the booked run's model, or else the newest. */
async function champion(dataset, booked) {
  const { champions } = await trainedOn(dataset.name);
  const found = champions.find((each) => each.model === booked?.model) ?? champions[0];
  if (!found) return empty(['This dataset has no champion of its own. ', link('The reference model', href(['models', BUILT_IN])), ' needs no history.']);
  const version = await report(url`/models/${found.model}/versions/${found.version}`);
  return [
    facts([
      ['Version', [versionLink(version), ` · ${words(version.family)}`]],
      ['Trained on', `${revisionOf(dataset.name, version.provenance.datasetRevision)} · ${count(version.observations)} loan-months`],
      ['Created', moment(version.provenance.createdAt)],
    ]),
    await latestValidationOf(version),
  ];
}

async function latestReserve(booked) {
  if (!booked.length) return empty('No allowance has been approved for this dataset. Drafts are under Reserves.');
  const run = await report(booked.at(-1).url);
  return [
    facts([
      ['Allowance', [link(money(run.allowance), href(['reserves', run.id])), ` at ${month(run.asOf)} `, standingTags(booked.at(-1))]],
      ['Method', methodName(run.method)],
      ['Model', modelName(run.request.model)],
      ['Scenarios', run.scenarios.map((each) => `${each.name} ${percent(each.weight, 0)}`).join(', ')],
    ]),
    booked.length > 1 && allowanceHistory(booked, 170),
  ];
}

function howToBegin() {
  const step = (title, text) => h('li', h('div', h('h3', title), h('p.muted', text)));
  return page(
    { title: 'Welcome to Rollcast', about: 'It turns your core system’s loan export into a CECL allowance, with the evidence for your auditor.', help: 'console.md#closing-a-quarter', actions: may('modeller') && linkButton('Start with your tape', '#/close', 'primary') },
    card({ title: 'How to begin', about: 'You need one month-end list of your mortgages. Leave at any step, and take it up again later.' }, h('ol.steps',
      step('Bring the tape', 'Drop the export as it is, confirm its columns, and tie it to the ledger.'),
      step('The economy', 'Bring house prices and unemployment, and weight a few scenarios.'),
      step('The model', 'The built-in one needs no history. With earlier tapes, train one on your own book.'),
      step('Assumptions', 'Pools, loss given default and Q factors. Next quarter starts from these.'),
      step('Review', 'The figure, why it changed, and any loan behind it.'),
      step('Approve', 'A second person books it, and you download the evidence pack.'))),
    card({ title: 'New to this?' }, h('div.actions', helpLink('concepts.md', 'The ideas, on one page'), helpLink('tutorial.md', 'Your first quarter-end'), helpLink('glossary.md', 'Glossary'))));
}
