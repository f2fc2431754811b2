// A version's matrix for a typical loan, and where such a loan ends.
import { heatmap } from '../../charts/heatmap.js';
import { post } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { reference } from '../../lib/choices.js';
import { table } from '../../lib/dom.js';
import { fixed, percent } from '../../lib/format.js';
import { inPlainWords } from '../../lib/plain.js';
import { statusName } from '../../lib/states.js';
import { warnings } from '../../lib/ui.js';

/** The age, in months, from which the PSA and SDA curves are at their height. */
const SEASONED = 30;

export const stepOf = (version) => (version.stepMonths === 1 ? 'month' : 'quarter');

export async function matrixView(version) {
  // Standard curves go by a loan's age, and have no training data to take one from.
  const loan = version.family === 'given-curves' ? { month: '2020-01', monthsDelinquent: 0, loanAge: SEASONED, termMonths: 360 } : undefined;
  const found = await post('/matrix', { model: reference(version), loan });
  const ends = Object.keys(found.absorption[0]?.probabilities ?? {});
  return [
    card(
      {
        title: `Next ${stepOf(version)}`,
        about: loan ? `For a 30-year loan that is ${SEASONED} months old.`
          : version.card ? 'For a typical loan.'
            : version.specification.covariates && 'For a typical loan, with the training mean of each number and the commonest of everything else.',
      },
      heatmap({ ...found, probabilities: found.matrix }),
      warnings(found.warnings.filter((text) => !version.warnings.includes(text)).map((text) => inPlainWords(text, version.states)))),
    ends.length > 0 && card({ title: 'Where it ends', about: 'If this matrix held for ever.' }, table([
      ['From', (each) => statusName(each.from)],
      ...ends.map((end) => [statusName(end), (each) => percent(each.probabilities[end])]),
      ['Expected months', (each) => fixed(each.expectedMonths, 1)],
    ], found.absorption)),
  ];
}
