// One loan of a run: its allowance, the reasons for it, its expected cash flows and its history.
import { byLabel, inMoney, plot } from '../../charts/plot.js';
import { get, post, url } from '../../lib/api.js';
import { card, figures } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { covariateLabel } from '../../lib/fields.js';
import { cents, fixed, money, month, percent, share, sum } from '../../lib/format.js';
import { href } from '../../lib/route.js';
import { RED, statusName } from '../../lib/states.js';
import { download, later, link, page, row, warnings } from '../../lib/ui.js';
import { FACTORS, methodName } from '../assumptions/wording.js';
import { loanHistory } from '../data/loan.js';
import { reasonsTable } from '../reasons.js';
import { runLink } from './loans.js';

const FLOWS = { principal: 'Principal', interest: 'Interest', defaultedBalance: 'Defaulted', loss: 'Loss', recovery: 'Recovery', presentValue: 'Present value' };

/** These value a loan as it stands, and expect no cash flows. */
const AS_IT_STANDS = { individual: 'Set individually', collateral: 'Shortfall of the collateral' };

export async function loanPage(run, loanId) {
  const [loan] = (await get(url`/reserves/${run.id}/loan-allowances`, { loanId })).items;
  if (!loan) throw new Error(`The loan ${loanId} was not on the book in ${month(run.asOf)}.`);
  const path = url`/reserves/${run.id}/loans/${loanId}/cash-flows`;
  const flows = !loan.excluded && await get(path);
  const years = flows ? byYear(flows.months) : [];
  const total = (name) => sum(years.map((year) => year[name]));
  const modelled = ['expected-loss', 'discounted-cash-flow'].includes(flows.method);
  const scheduled = flows && !AS_IT_STANDS[flows.method];
  const shown = Object.entries(FLOWS).filter(([name]) => name !== 'presentValue' || flows.method === 'discounted-cash-flow');
  return page(
    { title: `Loan ${loanId}`, help: 'reserves.md#methods', about: [runLink(run), ' · ', link(loan.pool, href(['reserves', run.id, 'loans'], { pool: loan.pool })), flows && ` · ${methodName(flows.method)}`] },
    figures(
      ['Allowance', money(flows ? loan.allowance : null), flows && (AS_IT_STANDS[flows.method] ?? `${money(loan.modelled)} modeled, ${money(loan.adjustment)} adjusted`)],
      ['Balance', money(loan.balance), loan.state && statusName(loan.state)],
      modelled && ['Expected to default', percent(share(total('defaultedBalance'), flows.amortisedCost)), 'of its cost, over its life'],
      modelled && ['LGD', percent(share(total('loss'), total('defaultedBalance')), 1), 'of what defaults']),
    loan.excluded && warnings([`It was left out: ${loan.excluded}`]),
    flows && flows.assumed.length > 0 && h('details.ranked', h('summary', h('b', 'What was assumed about it')), h('ol', flows.assumed.map(({ text, covariate }) =>
      h('li', covariate ? text.replace(covariate, () => covariateLabel(covariate)) : text)))),
    flows && row(
      card({ title: 'Reasons' }, modelled ? later(() => reasons(run, loan)) : h('p', otherReason(run, loan, flows.method))),
      workingCard(loan, flows, total)),
    scheduled && card(
      {
        title: 'Expected cash flows',
        about: `Weighted over the scenarios, and not discounted${flows.method === 'discounted-cash-flow' ? ', but for the present value of principal, interest and recovery' : ''}.${flows.effectiveRate == null ? '' : ` Its effective rate is ${fixed(flows.effectiveRate, 3)}%.`}`,
        actions: download('Each month', path, 'cash-flows.csv', 'text/csv'),
      },
      plot({
        label: 'Expected loss by year', height: 170, x: byLabel('Years ahead; 0 is now', years.map((each) => String(each.year))), y: inMoney('Loss'),
        series: [{ name: 'Loss', kind: 'column', colour: RED, values: years.map((each) => each.loss) }],
      }),
      h('div.tall.short', { tabindex: 0 }, table([['Year', (each) => each.year], ...shown.map(([name, label]) => [label, (each) => cents(each[name])])],
        years, { year: 'Total', ...Object.fromEntries(Object.keys(FLOWS).map((name) => [name, total(name)])) }))),
    run.dataset && later(() => loanHistory(run.dataset, loanId, { revision: run.datasetRevision, upTo: run.asOf })));
}

/** From the cash flows to the allowance. A line for what lies between them is shown only where there is any. */
function workingCard(loan, flows, total) {
  const start = AS_IT_STANDS[flows.method] ? [[AS_IT_STANDS[flows.method], flows.modelled]]
    : flows.method === 'discounted-cash-flow' ? [['Amortized cost', flows.amortisedCost], ['Less the present value of its cash', -total('presentValue')]]
      : [['Expected loss over its life', total('loss')]];
  const between = flows.modelled - sum(start.map(([, amount]) => amount));
  const adjustments = flows.adjustments.map(({ factor, reason, amount }) => [[factor ? `Q factor: ${FACTORS[factor]}` : 'Adjustment', h('small', reason)], amount]);
  const inCents = (amount) => Math.round(100 * amount);
  const lines = [
    ...start,
    ...inCents(between) ? [[flows.stage ? `Discounting, and the horizon of stage ${flows.stage}` : 'Limits on the allowance, and accrued interest', between]] : [],
    ...adjustments,
  ];
  // The parts are worked out today, and the allowance is as it was stored.
  const left = inCents(loan.allowance) - sum(lines.map(([, amount]) => inCents(amount)));
  if (left) lines.push([Math.abs(left) <= lines.length ? 'Rounding' : 'Difference from the release that measured it', left / 100]);
  return card({ title: 'How it adds up' }, table([['Part', ([label]) => label], ['Amount', ([, amount]) => cents(inCents(amount) / 100)]], lines, ['Allowance', loan.allowance]));
}

function byYear(months) {
  const years = new Map();
  for (const each of months) {
    const year = Math.ceil(each.monthsAhead / 12);
    if (!years.has(year)) years.set(year, { year });
    const amounts = { ...each, presentValue: (each.principal + each.interest + each.recovery) * (each.discountFactor ?? 1) };
    for (const name of Object.keys(FLOWS)) years.get(year)[name] = (years.get(year)[name] ?? 0) + each.weight * amounts[name];
  }
  return [...years.values()].sort((a, b) => a.year - b.year);
}

/** The run's own model, loans and economy are asked. */
async function reasons({ request }, loan) {
  if (loan.state === 'DEFAULT') return h('p', 'It is in default already, so its allowance is its balance times its LGD.');
  const { dataset, datasetRevision, asOf, economy, macroRevision } = request;
  const model = request.pools?.find((pool) => pool.name === loan.pool)?.model ?? request.model;
  const which = dataset ? { dataset, datasetRevision, asOf, loanIds: [loan.loanId] } : { loans: request.loans.filter((each) => each.loanId === loan.loanId) };
  const [result] = (await post('/score', { model, economy, macroRevision, explain: true, ...which })).results;
  return [
    loan.state !== 'CURRENT' && h('p', `Its status is “${statusName(loan.state)}”. Beyond that:`),
    result.error ? h('p.muted', result.error.detail) : reasonsTable(result.explanation),
  ];
}

function otherReason({ request, pools }, loan, method) {
  const { warm } = pools.find((pool) => pool.name === loan.pool);
  if (method === 'warm') return `Its pool loses ${percent(warm.annualLossRate, 3)} of its cost a year, for as long as the loan is expected to last.`;
  if (method === 'collateral') return 'Its allowance is what a sale of the property, after costs and any senior lien, would leave unpaid.';
  return `Its allowance was set individually: ${request.individualAllowances.find((each) => each.loanId === loan.loanId).reason}`;
}
