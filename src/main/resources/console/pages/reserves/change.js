// Why the allowance moved between two runs.
import { waterfall } from '../../charts/bars.js';
import { all, report, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { cents, money, month, sum, words } from '../../lib/format.js';
import { dialogButton, select } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { hrefWith } from '../../lib/route.js';
import { download } from '../../lib/ui.js';
import { runLabel } from './booking.js';

const CAUSES = { 'left-scope': 'Left the scope', 'run-off': 'Runoff', 'status-changes': 'Status changes', adjustments: 'Adjustments' };

const LINES = ['opening', 'writeOffs', 'recoveries', 'purchased', 'closing'];

const earlierThan = (run, runs) => runs.filter((each) => each.id !== run.id && each.asOf <= run.asOf).reverse();

/** Shows the change `named`, or else the newest that ends in this run: from the run `since`, or else from the last booked one. */
export async function changeCard(run, runs, named, since) {
  const earlier = earlierThan(run, runs);
  const from = since ?? earlier.find((each) => each.status === 'booked' && each.asOf < run.asOf)?.id;
  const stored = (await all('/reserve-changes')).filter((each) => each.to === run.id && (!since || each.from === since));
  const id = (stored.find((each) => each.id === named) ?? stored.find((each) => !from || each.from === from))?.id;
  const change = id && await report(url`/reserve-changes/${id}`);
  const ask = earlier.length > 0 && explainButton(run, earlier.filter((each) => !since || each.id === since), from);
  if (!change) {
    return ask && card({ title: 'Why it changed', about: 'The change since another run can be divided among runoff, new loans, status, the economy, the model and assumptions.', actions: ask });
  }
  const csv = download('CSV', url`/reserve-changes/${change.id}`, `reserve-change-${change.closingAsOf}.csv`, 'text/csv');
  return causesCard(change, [ask, csv], rankedWarnings(change));
}

/** The roll-forward of the run's memo, from its `review`. */
export function provisionCard(run, runs, { openingReserve, openingAsOf, attribution, rollForward: pools }) {
  const rollForward = Object.fromEntries(LINES.map((name) => [name, sum(pools.map((pool) => pool[name]))]));
  return causesCard({ openingAsOf, closingAsOf: run.asOf, attribution, rollForward }, [
    explainButton(run, earlierThan(run, runs), openingReserve),
    download('CSV', url`/reserves/${run.id}/disclosures`, `reserve-${run.asOf}-disclosures.csv`, 'text/csv'),
  ]);
}

function causesCard(change, actions, warnings) {
  // In cents, with the provision as what balances, so that the table foots.
  const [opening, writeOffs, recoveries, purchased, closing] = LINES.map((name) => Math.round(100 * (change.rollForward[name] ?? 0)) / 100);
  const provision = closing - opening + writeOffs - recoveries - purchased;
  return card(
    {
      title: 'Why it changed',
      about: `From ${month(change.openingAsOf)} to ${month(change.closingAsOf)}, one cause at a time in this order.`,
      actions,
    },
    h('div.with-aside',
      waterfall({
        label: 'The change in the allowance, by cause',
        unit: 'Allowance',
        steps: [
          { name: month(change.openingAsOf), from: 0, to: opening, total: true },
          ...change.attribution.map((each) => ({ name: CAUSES[each.step] ?? words(each.step), from: each.allowance - each.amount, to: each.allowance })),
          { name: month(change.closingAsOf), from: 0, to: closing, total: true },
        ],
      }),
      table([['Roll-forward', ([name]) => name], ['Amount', ([, amount]) => cents(amount)]],
        [['Opening allowance', opening], ['Charge-offs', -writeOffs], ['Recoveries', recoveries], ...purchased ? [['With purchased loans', purchased]] : [], ['Provision', provision]],
        ['Closing allowance', closing])),
    warnings);
}

const explainButton = (run, earlier, from) =>
  dialogButton('Explain the change', () => ({
    about: `Up to this run, of ${money(run.allowance)} at ${month(run.asOf)}.`,
    action: 'Explain',
    fields: select('Since', earlier.map((each) => [each.id, runLabel(each)]), { name: 'from', wide: true, value: from }),
    submit: async (values, status) => hrefWith({ change: (await runJob('/reserve-changes', { ...values, to: run.id }, status)).id }),
  }), 'quiet');
