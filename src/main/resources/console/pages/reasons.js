// Why a loan is riskier than a typical one.
import { h, table } from '../lib/dom.js';
import { termLabel } from '../lib/fields.js';
import { figure, fixed, plain } from '../lib/format.js';

const value = (each) => (typeof each === 'number' ? figure(each) : plain(each));

export function reasonsTable(explanation, measure = 'Odds') {
  if (!explanation?.moves.length) return h('p.muted', 'This model reads nothing of a loan but its status.');
  return explanation.reasons.length
    ? [h('small', `What most raises its ${measure.toLowerCase()} of falling further behind`), table([
      ['Trait', (each) => termLabel(each.covariate)],
      ['This loan', (each) => value(each.value)],
      ['Typical', (each) => value(each.typical)],
      [measure, (each) => `× ${fixed(Math.exp(each.effect))}`],
    ], explanation.reasons)]
    : h('p.muted', 'Nothing else makes this loan riskier than a typical one.');
}
