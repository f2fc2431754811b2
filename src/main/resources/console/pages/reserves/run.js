// One run: its allowance, where it sits, why it moved, and what it assumed.
import { bars } from '../../charts/bars.js';
import { byLabel, inMoney, plot } from '../../charts/plot.js';
import { get, report, url } from '../../lib/api.js';
import { card, facts, figures, tag } from '../../lib/cards.js';
import { revisionOf } from '../../lib/choices.js';
import { controlList } from '../../lib/controls.js';
import { h, table } from '../../lib/dom.js';
import { covariateLabel } from '../../lib/fields.js';
import { count, dollarsInBrief, figure, money, month, percent, plural, signed, sum, words } from '../../lib/format.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { href } from '../../lib/route.js';
import { later, link, linkButton, problem, row } from '../../lib/ui.js';
import { FACTORS, methodName, segmentText, segmentValue, sideBySide } from '../assumptions/wording.js';
import { changeCard, provisionCard } from './change.js';
import { allowanceHistory } from './history.js';
import { peersCard, uncertaintyCard } from './uncertainty.js';

/** More segments than this are a table only. */
const MOST_BARS = 25;

export const priorOf = (run, runs) => runs.findLast((each) => each.status === 'booked' && each.asOf < run.asOf);

/** A run that was stored before there were pools has one. */
export const poolsOf = (run) => run.pools ?? [{ ...run, name: 'All loans' }];

export const compareButton = (run, runs) => runs.length > 1 && linkButton('Compare with another run', href(['reserves', run.id, 'compare']));

export const headline = (run, prior) => figures(
  ['Allowance', money(run.allowance), `at ${month(run.asOf)}`],
  prior && ['Change', signed(Math.round(run.allowance) - Math.round(prior.allowance), money), `from ${money(prior.allowance)} at ${month(prior.asOf)}`],
  ['Coverage', percent(run.coverage, 3), run.nonPerformingCoverage != null ? `${percent(run.nonPerformingCoverage, 1)} of loans 90+ days past due` : 'of the balance'],
  ['Balance', dollarsInBrief(run.balance), plural(run.loans, 'loan')],
  ['Q factors and adjustments', money(run.adjustment), `on ${money(run.modelled)} modeled`]);

/** What its memo will say. That changes with the dataset, so it is read afresh. */
export const reviewOf = (run) => get(url`/reserves/${run.id}/review`);

/** `runs` are those of its dataset. */
export async function runView(run, runs, query) {
  const booked = runs.filter((each) => each.status === 'booked');
  const review = await reviewOf(run).catch((error) => ({ ...run, error }));
  return [
    controlList(review, runs.find((each) => each.id === run.id).approval),
    headline(run, priorOf(run, runs)),
    review.error && problem(review.error),
    rankedWarnings(review),
    review.attribution?.length && !query.change ? provisionCard(run, runs, review) : runs.length > 1 && later(() => changeCard(run, runs, query.change)),
    uncertaintyCard(run),
    peersCard(run),
    poolsCard(run),
    scopeCard(run),
    row(scenariosCard(run), card({ title: 'By aging' }, h('div.nowrap', table([['Past due', nameOf], ...LINE], run.ageing, { ...run, segment: { all: 'Total' } })))),
    adjustmentsCard(run),
    run.stages && card({ title: 'By stage' }, table([['Stage', (each) => each.stage], ...LINE.slice(0, 3)], run.stages)),
    run.segments.length > 0 && bySegment(run),
    row(byVintage(run), futureLosses(run)),
    sensitivityCard(run),
    await assumptionsCard(run, runs),
    booked.length > 1 && card({ title: 'Booked allowances' }, allowanceHistory(booked, 200)),
  ];
}

const nameOf = (line) => Object.entries(line.segment).map(([name, value]) => segmentValue(name, value)).join(', ').replace(/^[a-z](?=[a-z]+( |$))/, (first) => first.toUpperCase());

const LINE = [
  ['Loans', (line) => count(line.loans)],
  ['Balance', (line) => money(line.balance)],
  ['Allowance', (line) => money(line.allowance)],
  ['Coverage', (line) => percent(line.coverage, 3)],
];

function poolsCard(run) {
  const loans = (text, pool) => link(text, href(['reserves', run.id, 'loans'], { pool }));
  const { unfunded } = run;
  return card({ title: 'By pool', about: 'Choose a pool to see its loans.' },
    table([
      ['Pool', (pool) => (pool === run ? loans('Total') : [loans(pool.name, pool.name), h('small', methodName(pool.method))])],
      ...LINE.slice(0, 2),
      ['Modeled', (pool) => money(pool.modelled)],
      ['Adjustments', (pool) => money(pool.adjustment)],
      ...LINE.slice(2),
    ], poolsOf(run), run),
    unfunded?.commitment > 0 && h('p', `Apart from the allowance, ${money(unfunded.commitment)} of undrawn credit needs a liability of ${money(unfunded.liability)}.`));
}

function scopeCard({ reconciliation, outOfScope, excluded, loans, balance }) {
  const less = (line, label) => ({ label: [label, ' ', line.reason], loans: line.cause === 'share-sold' ? null : -line.loans, balance: -line.balance });
  return outOfScope.length + excluded.length > 0 && card({ title: 'From the tape to the balance measured' },
    table([['Item', (line) => line.label], ['Loans', (line) => count(line.loans)], LINE[1]], [
      { label: 'On the tape', loans: reconciliation.loansOnBook, balance: reconciliation.reportedBalance },
      ...Math.abs(reconciliation.derivedBalance) >= 0.005 ? [{ label: 'Balances that the tape does not report', balance: reconciliation.derivedBalance }] : [],
      ...outOfScope.map((line) => less(line, line.pool ? tag('No allowance', 'watch') : tag('Out of scope'))),
      ...excluded.map((line) => less(line, tag('Left out', 'watch'))),
    ], { label: 'Measured', loans, balance }));
}

const scenariosCard = (run) => card({ title: 'By scenario', about: `Before adjustments${run.distribution ? ', and as the mean over the economies simulated around each' : ''}.${run.reversionMonths ? ` Each reverts to the long run over ${plural(run.reversionMonths, 'month')}.` : ''}` },
  table([
    ['Scenario', (each) => each.name],
    ['Weight', (each) => percent(each.weight, 1)],
    ['Forecast, months', (each) => count(each.forecastMonths)],
    ['Allowance', (each) => money(each.allowance)],
  ], run.scenarios));

/** The run lists its own adjustments first, and then one for each rating, which the scorecard gives in parts. */
function adjustmentsCard({ adjustments, request, scorecard }) {
  const lines = [
    ...(scorecard ?? []).flatMap(({ pool, factors }) => factors.filter((each) => each.rating !== 0).map(({ factor, rating, reason, amount }) =>
      ({ what: `${FACTORS[factor]}, rated ${signed(rating, String)}`, reason, on: pool, amount }))),
    ...adjustments.slice(0, request.adjustments?.length ?? 0).map(({ segment, reason, amount }) => ({ what: 'Adjustment', reason, on: segmentText(segment), amount })),
  ];
  return lines.length > 0 && card({ title: 'Q factors and adjustments' },
    table([['Reason', (line) => [line.what, h('small', line.reason)]], ['On', (line) => line.on, 'text'], ['Amount', (line) => money(line.amount)]], lines));
}

const sensitivityCard = ({ sensitivity }) => sensitivity && card({ title: 'Sensitivity', about: 'One assumption is moved at a time.' },
  table([
    ['Assumption', (each) => words(each.assumption)],
    ['Moved by', (each) => (typeof each.change === 'number' ? signed(each.change, figure) : each.change)],
    ['Allowance', (each) => money(each.allowance)],
    ['Difference', (each) => signed(each.difference, money)],
  ], sensitivity));

function bySegment({ segments }) {
  const heading = Object.keys(segments[0].segment).map(covariateLabel).join(', ');
  return card({ title: 'By segment' }, segments.length > MOST_BARS
    ? h('div.tall', { tabindex: 0 }, table([[heading, nameOf], ...LINE], segments))
    : bars({
      label: 'Allowance by segment', about: heading, heading, x: inMoney('Allowance'), columns: LINE,
      rows: segments.map((line) => ({ ...line, name: nameOf(line), value: line.allowance })),
    }));
}

const byVintage = ({ vintages }) =>
  card({ title: 'By vintage' }, plot({
    label: 'Allowance by vintage',
    x: byLabel('Year of origination', vintages.map(nameOf)),
    y: inMoney('Allowance'),
    series: [{ name: 'Allowance', kind: 'column', values: vintages.map((line) => line.allowance) }],
    height: 220,
  }));

const futureLosses = ({ lossesByYear }) =>
  card({ title: 'Expected losses by year' }, plot({
    label: 'Expected losses by year',
    x: byLabel('Years to default; 0 is in default now', lossesByYear.map((each) => String(each.year))),
    y: inMoney('Loss before discounting and adjustments'),
    series: [{ name: 'Loss', kind: 'column', values: lossesByYear.map((each) => each.loss) }],
    height: 220,
  }));

/** Marks what differs from the run that it replaces, or else from the one booked before it. */
export async function assumptionsCard(run, runs) {
  const { approval } = runs.find((each) => each.id === run.id);
  const prior = runs.find((each) => (approval ? each.id === approval.supersedes : each.status === 'booked' && each.asOf === run.asOf)) ?? priorOf(run, runs);
  const lines = sideBySide(prior ? (await report(prior.url)).request : run.request, run.request);
  const defaulted = sum(run.lossesByYear.map((each) => each.defaultedBalance));
  return card({ title: 'Assumptions', about: prior && (lines.some((line) => line.changed) ? `Changes from the run booked for ${month(prior.asOf)} are marked.` : `The same as in the run booked for ${month(prior.asOf)}.`) },
    facts([
      ...lines.map(({ label, before, after, changed }) => [label, [after ?? 'Taken out', changed && [' ', tag(before ? 'Changed' : 'New', 'accent'), before && h('small', ` was ${before}`)]]]),
      defaulted > 0 && poolsOf(run).every((pool) => pool.model || !pool.loans) && ['Average LGD', percent(sum(run.lossesByYear.map((each) => each.loss)) / defaulted, 1)],
      ['Economy', run.macroRevision ? revisionOf(run.economy, run.macroRevision) : 'No series; long-run averages stand in'],
    ]));
}
