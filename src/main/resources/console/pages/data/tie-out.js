// How an import moved the book, and whether the dataset is ready for use.
import { card, facts, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { count, fixed, month, plural } from '../../lib/format.js';

export function reconciliationCard(moves) {
  const loans = (label, { loans: number, balance }, sign = 1, inferred) =>
    ({ label: [label, inferred?.loans > 0 && h('small', `${plural(inferred.loans, 'exit')} inferred`)], loans: sign * number, balance: sign * balance });
  const amount = (label, balance) => balance != null && { label, balance };
  const lines = [
    loans('Opening', moves.opening),
    loans('New', moves.newLoans),
    loans('Returned', moves.returned),
    amount('Advanced', moves.advanced),
    amount('Repaid', -moves.repaid),
    amount('Written down', -moves.writtenDown),
    loans('Paid off', moves.paidOff, -1, moves.inferredPayoffs),
    loans('Charged off', moves.chargedOff, -1, moves.inferredDefaults),
    loans('Sold or removed', moves.otherExits, -1, moves.inferredSales),
    loans('Missing, with no exit', moves.missing, -1),
    loans('Closing', moves.closing),
    amount('Ledger', moves.ledgerBalance),
    amount('Closing less ledger', moves.difference),
  ];
  return card({ title: 'Reconciliation', about: `From the end of ${month(moves.from)} to the end of ${month(moves.to)}.` },
    table([['Movement', (line) => line.label], ['Loans', (line) => count(line.loans)], ['Balance', (line) => fixed(line.balance)]], lines.filter(Boolean)));
}

export function readinessCard({ readyToTrain, readyToReserve, missing, notes }) {
  const verdict = (ready) => (ready ? tag('Ready', 'pass') : tag('Not ready', 'watch'));
  return card({ title: 'Readiness', about: 'Of the whole dataset, as it stood after this revision.' },
    facts([['To train', verdict(readyToTrain)], ['To reserve', verdict(readyToReserve)]]),
    [...missing.map((lack) => lack.detail), ...notes].map((text) => h('p', text)));
}
