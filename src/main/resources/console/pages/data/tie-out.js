// How the book moved, whether it ties to the ledger, and whether the dataset is ready for use.
import { card, facts, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { cents, count, month } from '../../lib/format.js';
import { helpLink } from '../../lib/ui.js';

export const ledgerVerdict = ({ ledgerBalance, difference }) => (ledgerBalance == null ? tag('No ledger balance was given', 'watch')
  : difference === 0 ? h('span', tag('Ties to the ledger', 'pass'))
    : h('span', tag('Does not tie', 'watch'), ` The tape is ${cents(Math.abs(difference))} ${difference > 0 ? 'more' : 'less'} than the ledger’s ${cents(ledgerBalance)}.`));

/** Movements that did not happen are left out. */
export function reconciliationCard(moves, ledger = moves.ledgerBalance != null && ledgerVerdict(moves)) {
  const loans = (label, { loans: number, balance }, sign = 1, inferred) => (number > 0 || balance !== 0)
    && { label: [label, inferred?.loans > 0 && h('small', `${count(inferred.loans)} of them dropped off the tape`)], loans: sign * number, balance: sign * balance };
  const amount = (label, balance) => Boolean(balance) && { label, balance };
  const lines = [
    { label: 'Opening', ...moves.opening },
    loans('New to the tape', moves.newLoans),
    loans('Returned', moves.returned),
    amount('Advanced', moves.advanced),
    amount('Repaid', -moves.repaid),
    amount('Partly charged off', -moves.writtenDown),
    loans('Paid off', moves.paidOff, -1, moves.inferredPayoffs),
    loans('Charged off', moves.chargedOff, -1, moves.inferredDefaults),
    loans('Sold or removed', moves.otherExits, -1, moves.inferredSales),
    loans('Missing, with no reason given', moves.missing, -1),
  ];
  return card({ title: 'Tie-out to the ledger', about: `From the end of ${month(moves.from)} to the end of ${month(moves.to)}.`, actions: helpLink('controls.md#the-reconciliation', 'About the tie-out') },
    table([['Movement', (line) => line.label], ['Loans', (line) => count(line.loans)], ['Balance', (line) => cents(line.balance)]], lines.filter(Boolean), { label: 'Closing', ...moves.closing }),
    ledger);
}

export function readinessCard({ readyToTrain, readyToReserve, missing, notes }) {
  const verdict = (ready, otherwise) => (ready ? tag('Ready', 'pass') : otherwise);
  const lacks = (purpose) => missing.filter((lack) => lack.neededTo === purpose).map((lack) => h('p.muted', lack.detail));
  return card({ title: 'What is still needed' },
    facts([
      ['To reserve', [verdict(readyToReserve, tag('Not ready', 'watch')), lacks('reserve')]],
      ['To train your own model', [verdict(readyToTrain, [tag('Not yet'), ' The reference model needs no history.']), lacks('train')]],
    ]),
    notes.map((text) => h('p.muted', text)));
}
