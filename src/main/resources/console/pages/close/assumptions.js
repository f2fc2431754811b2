// Step 4: pools, methods, periods, LGD, Q factors and adjustments; and then the measurement.
import { all, report, url } from '../../lib/api.js';
import { assign, boundChoice, boundFlag, boundNumber, boundRows, boundText, PERCENT, redrawn } from '../../lib/bound.js';
import { card } from '../../lib/cards.js';
import { BUILT_IN, reference } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { LOAN_CLASSES } from '../../lib/fields.js';
import { moment, month } from '../../lib/format.js';
import { checkbox, MONTH, select, stackedForm } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { may } from '../../lib/roles.js';
import { go } from '../../lib/route.js';
import { button, helpLink } from '../../lib/ui.js';
import { adjustmentRows, namedLoanRows, purchaseRows } from '../assumptions/adjustments.js';
import { lgdFields } from '../assumptions/lgd.js';
import { poolRows } from '../assumptions/pools.js';
import { exclusionRows, suggestedPools } from '../assumptions/scope.js';
import { scorecardGrid } from '../assumptions/scorecard.js';
import { bookFields } from '../assumptions/segments.js';
import { METHODS, modelName } from '../assumptions/wording.js';
import { needsShift } from '../economy/paths.js';
import { weightsAddUp } from '../economy/scenarios.js';
import { PEER_MEASURES } from '../reserves/uncertainty.js';
import { marked } from './marks.js';
import { assumptionsOf, differences } from './quarter.js';
import { measuring } from './review.js';

export async function assumptionsStep(quarter) {
  const { dataset, request } = quarter;
  const [versions, builtIn, severities, last] = await Promise.all([
    all('/model-versions', { dataset: dataset.name }), all(`/models/${BUILT_IN}/versions`), all('/severities'), quarter.run && report(quarter.run.url)]);
  const choices = {
    fields: bookFields(quarter),
    models: [...builtIn.map(({ version }) => `${BUILT_IN}/${version}`).toReversed().map((name) => [name, modelName(name)]), ...versions.map(reference)],
    severities: severities.filter((each) => each.specification?.dataset === dataset.name),
  };
  const section = (part, title, about, help, ...content) =>
    marked(quarter, [part], card({ title, about, actions: helpLink(help, 'Help', title) }, h('div.fields.flow', content)));
  const scorecard = scorecardGrid(request, quarter.scenarios);
  const run = {};
  return stackedForm('Measure the allowance', (_, status) => measure(quarter, run, status),
    origin(quarter),
    section('method', 'Method', 'How expected losses are measured, in every pool that has no method of its own.', 'reserves.md#methods', methodFields(request)),
    section('pools', 'Pools', 'A pool is a group of loans of like risk. A loan is in the first pool whose conditions it meets. With none, the book is one pool.', 'pools.md',
      redrawn('div.contents', (redraw) => [suggestedPools(request, last, redraw), poolRows(request, choices, scorecard.redraw)])),
    section('exclude', 'Exclusions', 'Loans to leave out of this allowance, such as those measured elsewhere. Loans held for sale, sold or foreclosed are left out already.', 'pools.md#what-the-allowance-covers', exclusionRows(request, choices.fields)),
    section('periods', 'Forecast and reversion', 'Scenarios are followed for the forecast period. The economy then returns to its long-run average.', 'reserves.md#the-economy', periodFields(request)),
    section('uncertainty', 'Uncertainty and peers', 'A bad economy adds more loss than a good one saves, so the mean over many is above that of one smooth forecast.', 'reserves.md#simulated-economies', uncertaintyFields(request), peerRows(request)),
    section('lgd', 'Loss given default (LGD)', 'The share of a defaulted loan’s balance that is lost.', 'reserves.md#severity', lgdFields(request, choices)),
    section('scorecard', 'Q factors', 'Qualitative factors are risks that the method does not see. A rating moves a pool’s allowance toward what a mild or a severe economy would give.', 'pools.md#the-scorecard', scorecard),
    section('adjustments', 'Adjustments', 'Amounts of your own: on a segment of the book, for one loan evaluated individually, or the first allowance on loans that you bought. They carry forward, so check that each still applies.', 'reserves.md#adjustments-and-breakdowns',
      adjustmentRows(request, choices.fields), namedLoanRows(request), purchaseRows(request, quarter.asOf)),
    section('reporting', 'Reporting', null, 'pools.md#sensitivity', reportingFields(request, choices.fields), boundText('Note on this run', run, 'note', { maxlength: 2000, wide: true })));
}

function origin(quarter) {
  const { base, own, run } = quarter;
  if (!may('modeller')) return h('div.notice', h('p', run ? `These are the assumptions of the run measured by ${run.createdBy}, ${moment(run.createdAt)}.` : 'Nothing is measured yet. A close of this month would start from these.'));
  function reset() {
    quarter.reset();
    go(location.hash);
  }
  return h('div.notice',
    h('p', own ? `These start from your draft of ${moment(own.createdAt)}.` : base ? `These start from the assumptions booked for ${month(base.asOf)}.` : 'These start from the defaults, which are enough for a first figure.',
      ' Your changes are kept in this browser until you measure.'),
    h('div.actions', button(`Reset this page to ${base ? `${month(base.asOf)}’s` : 'the defaults'}`, reset)));
}

const methodFields = (request) => redrawn('div.contents', (redraw) => {
  const staging = request.standard === 'ifrs9' && (request.staging ??= {});
  if (!staging) delete request.staging;
  return [
    select('Standard', [['cecl', 'CECL'], ['ifrs9', 'IFRS 9']], { value: request.standard, oninput({ target }) {
      request.standard = target.value;
      redraw();
    } }),
    boundChoice('Method', request, 'method', Object.entries(METHODS).slice(0, 2)),
    boundNumber('Undrawn credit that is drawn, %', request, 'fundingRate', { scale: PERCENT, min: 0, max: 100, hint: staging ? 'For all open lines of credit.' : 'For lines of credit that you cannot cancel.' }),
    staging && [
      boundNumber('Stage 2 from, days late', staging, 'lateDays', { whole: true, placeholder: '30' }),
      boundNumber('Stage 3 from, days late', staging, 'defaultDays', { whole: true, placeholder: '90' }),
      boundNumber('Stage 2 at, times the first risk', staging, 'riskMultiple', { placeholder: '2' }),
    ],
    h('div.wide', boundFlag('A default also loses accrued interest', request, 'includeAccruedInterest')),
  ];
});

function periodFields(request) {
  const longRun = request.longRun ?? {};
  const months = { whole: true, min: 0, max: 600 };
  return [
    boundNumber('Forecast period, months', request, 'forecastMonths', { ...months, hint: 'Blank for each scenario’s own length.' }),
    boundNumber('Reversion period, months', request, 'reversionMonths', { ...months, hint: 'Blank for 12; 0 for at once.' }),
    h('details.wide', { open: Boolean(request.longRun), oninput: () => assign(request, 'longRun', Object.keys(longRun).length ? longRun : null) },
      h('summary', 'Long-run averages of your own'), h('div.fields.flow',
        boundNumber('House price growth, % a year', longRun, 'hpiGrowth'),
        boundNumber('Unemployment, %', longRun, 'unemployment'),
        boundNumber('Mortgage rate, %', longRun, 'mortgageRate'),
        boundText('Or average the history since', longRun, 'since', { ...MONTH, hint: 'Blank for all that is loaded.' }))),
  ];
}

const uncertaintyFields = (request) => redrawn('div.contents', (redraw) => {
  const asking = (label, key) => h('div.wide', checkbox(label, { checked: Boolean(request[key]), oninput({ target }) {
    assign(request, key, target.checked ? {} : null);
    redraw();
  } }));
  return [
    asking('Take the mean over simulated economies. It takes longer.', 'simulation'),
    request.simulation && boundNumber('Economies for each scenario', request.simulation, 'paths', { whole: true, min: 10, max: 5000, placeholder: '40' }),
    asking('Give an interval for the error in the estimates', 'intervals'),
  ];
});

const peerRows = (request) => boundRows(request, 'peers', {
  noun: 'Peer',
  add: (peers) => [...peers, { loanClass: 'first-lien', measure: 'allowance' }],
  draw: (peer) => [
    boundText('Who', peer, 'who', { required: true, maxlength: 200 }),
    boundChoice('Class', peer, 'loanClass', Object.entries(LOAN_CLASSES)),
    boundChoice('Figure', peer, 'measure', Object.entries(PEER_MEASURES)),
    boundNumber('Share of balance, %', peer, 'rate', { scale: PERCENT, min: 0, max: 100, required: true }),
    boundText('As of', peer, 'asOf', { ...MONTH, required: true }),
    boundText('Source', peer, 'source', { maxlength: 500 }),
  ],
});

const reportingFields = (request, fields) => [
  redrawn('div.contents', (redraw) => [...request.groupBy ?? [], ''].slice(0, 4).map((name, i) =>
    select(i ? 'And by' : 'Show the allowance by', [['', 'Nothing else'], ...fields.toGroupBy(name)], { value: name, oninput({ target }) {
      const names = (request.groupBy ?? []).toSpliced(i, 1, target.value).filter(Boolean);
      assign(request, 'groupBy', names.length ? [...new Set(names)] : null);
      redraw();
    } }))),
  h('div.wide', boundFlag('Also move each main assumption up and down, for the memo. It takes longer.', request, 'sensitivity')),
];

async function measure(quarter, run, status) {
  const review = quarter.address('review', { run: null });
  const measured = measuredRun(quarter, run, status);
  measuring.set(review, measured);
  const id = await measured.finally(() => measuring.delete(review));
  if (status.isConnected) go(quarter.address('review', { run: id }));
}

async function measuredRun(quarter, run, status) {
  const { dataset, asOf, base, baseRun, prior, request } = quarter;
  if (!weightsAddUp(request)) throw new Error('The scenarios’ weights do not add up to 100%. Set them in the Economy step.');
  const late = !request.shiftScenario && quarter.scenariosInUse().find((each) => needsShift(each, asOf));
  if (late) throw new Error(`The scenario ${late.name} does not cover ${month(asOf)}. In the Economy step, tick “Start dated scenarios”, or pick another.`);
  const job = await quarter.measured(base
    ? runJob(url`/reserves/${base.id}/next`, { ...differences(assumptionsOf(baseRun.request), request), ...run, asOf }, status, 'Measuring')
    : runJob('/reserves', { ...request, ...run, dataset: dataset.name, asOf }, status, 'Measuring'));
  // The run stands without this. The review then offers to explain the change, and shows why it cannot.
  if (prior) await runJob('/reserve-changes', { from: prior.id, to: job.id }, status, 'Explaining the change').catch(() => null);
  return job.id;
}
