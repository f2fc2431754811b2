// How sure a run's allowance is, and what peers hold.
import { card } from '../../lib/cards.js';
import { table } from '../../lib/dom.js';
import { LOAN_CLASSES } from '../../lib/fields.js';
import { count, exactly, money, percent } from '../../lib/format.js';
import { helpLink } from '../../lib/ui.js';

export const PEER_MEASURES = { allowance: 'Allowance', 'annual-charge-offs': 'Net charge-offs a year', 'past-due-60': '60+ days past due', 'stress-loss': 'Stress loss' };

const className = ({ loanClass }) => LOAN_CLASSES[loanClass] ?? loanClass;

export const uncertaintyCard = ({ modelled, distribution, interval }) => (distribution || interval) && card(
  { title: 'How sure it is', about: 'Simulated losses leave out the Q factors. The interval is for the error in the estimates of default and LGD.', actions: helpLink('reserves.md#simulated-economies', 'Help', 'How sure it is') },
  table([['Figure', ([name]) => name], ['Amount', ([, amount]) => money(amount)]], [
    ...distribution ? [
      ['Modeled losses: the mean over simulated economies', modelled],
      ['Standard error of that mean', distribution.standardError],
      ['Modeled losses under the scenarios alone', distribution.withoutSimulation],
      ...distribution.quantiles.map(({ probability, loss }) => [`${exactly(probability, 100)}% of economies lose at most`, loss]),
    ] : [],
    ...interval ? [['from', interval.lower], ['to', interval.upper]].map(([end, amount]) => [`${exactly(interval.level, 100)}% interval of the allowance: ${end}`, amount]) : [],
  ]));

export function peersCard({ classes = [] }) {
  const peers = classes.flatMap((each) => each.peers);
  return classes.length > 0 && card({ title: 'Beside your own experience, and peers', about: 'Each is a share of the class’s balance. Nothing is fitted to peers.' },
    table([
      ['Class', className],
      ['Loans', (each) => count(each.loans)],
      ['Coverage', (each) => percent(each.coverage, 3)],
      ['Net charge-offs a year', (each) => percent(each.annualChargeOffs, 3)],
      ['60+ days past due', (each) => percent(each.pastDue60, 3)],
      ['Non-performing', (each) => percent(each.nonPerforming, 3)],
    ], classes),
    peers.length > 0 && table([
      ['Class', className],
      ['Figure', (each) => PEER_MEASURES[each.measure], 'text'],
      ['Who', (each) => each.who, 'text'],
      ['Share of balance', (each) => percent(each.rate, 3)],
      ['As of', (each) => each.asOf, 'text'],
      ['Source', (each) => each.source, 'text'],
    ], peers));
}
