// Evidence on the model itself: its fit, its assumptions, and the drift from its training data.
import { bars } from '../charts/bars.js';
import { byLabel, inPercent, inUnits, plot } from '../charts/plot.js';
import { card, facts } from '../lib/cards.js';
import { h, table } from '../lib/dom.js';
import { covariateLabel, termLabel } from '../lib/fields.js';
import { count, figure, fixed, percent, pValue } from '../lib/format.js';
import { BLUE, moveName, PALE, RED, statusName } from '../lib/states.js';
import { breakdown } from './segments.js';

const ROWS_SHOWN = 15;

const tested = (test) => test && `χ² of ${fixed(test.statistic, 1)} on ${count(test.degreesOfFreedom)} degrees of freedom; p-value ${pValue(test.pValue)}`;

export const fit = ({ fit: equations }) =>
  equations.length > 0 && card({ title: 'The stored version, on its training data' },
    table([
      ['From', (each) => statusName(each.from)],
      ['Transitions', (each) => count(each.observations)],
      ['Parameters', (each) => figure(each.parameters)],
      ['Log-likelihood', (each) => count(each.logLikelihood)],
      ['AIC', (each) => count(each.aic)],
      ['AICc', (each) => count(each.aicc)],
      ['BIC', (each) => count(each.bic)],
      ['McFadden R²', (each) => fixed(each.mcFaddenR2, 3)],
      ['Cox-Snell R²', (each) => fixed(each.coxSnellR2, 3)],
    ], equations),
    facts([['Likelihood ratio', tested(equations[0].likelihoodRatio)], ['Wald', tested(equations[0].wald)], ['Score', tested(equations[0].score)]]));

export function assumptions({ assumptions: found, thresholds }) {
  const paths = found.byPath.segments.filter(({ rates }) => rates.worsen && Math.max(rates.worsen.events, rates.worsen.expected) >= thresholds.minEvents);
  const signs = found.unexpectedSigns;
  return [
    card({ title: 'Tests on the plain counts', about: 'They reject whenever loans differ at all. The verdict rests on what is left once the model has had its say.' }, facts([
      ['The status before does not matter', tested(found.secondOrder) ?? 'Too little data'],
      ['The year does not matter', tested(found.constancy) ?? 'Too little data'],
      ['Moves that skip a status', found.skippedShare == null ? null : `${percent(found.skippedShare)} of ${count(found.moves)}`],
    ])),
    breakdown(found.byYear),
    paths.length > 0 && card({ title: 'Falling further behind, by the status before' }, table([
      ['Path', (each) => each.segment],
      ['Transitions', (each) => count(each.observations)],
      ['Actual', ({ rates }) => count(rates.worsen.events)],
      ['Expected', ({ rates }) => fixed(rates.worsen.expected, 1)],
      ['Actual ÷ expected', ({ rates }) => fixed(rates.worsen.actualToExpected)],
      ['95% interval', ({ rates }) => `${fixed(rates.worsen.lower)} to ${fixed(rates.worsen.upper)}`],
    ], paths)),
    signs.some((each) => each.significant) && card({ title: 'Coefficients with a clearly unexpected sign' }, table([
      ['Move', (each) => moveName(each.from, each.to)],
      ['Term', (each) => termLabel(each.term), 'text'],
      ['Estimate', (each) => figure(each.estimate)],
      ['p-value', (each) => pValue(each.pValue)],
    ], signs.filter((each) => each.significant))),
  ];
}

export function drift({ drift: all, thresholds }) {
  if (!all.length) return null;
  const [score] = all;
  const worst = all.toSorted((a, b) => b.psi - a.psi).slice(0, ROWS_SHOWN);
  return card(
    { title: 'Population stability', about: `Against the training data. An index above ${figure(thresholds.psi.watch)} is a watch, and above ${figure(thresholds.psi.fail)} a fail.` },
    h('div.multiples.pairs',
      h('div', h('h3', all.length > ROWS_SHOWN ? `The ${ROWS_SHOWN} that drifted most` : 'The score and each covariate'), bars({
        label: 'Population stability index', heading: 'Covariate',
        x: inUnits('Stability index', { format: (psi) => fixed(psi, 3), max: worst[0].psi < thresholds.psi.watch ? thresholds.psi.watch : null }),
        height: worst.length * 18 + 52,
        rows: worst.map(({ name, psi }) => ({ name: covariateLabel(name), value: psi, colour: psi > thresholds.psi.watch ? RED : BLUE })),
      })),
      h('div', h('h3', `The distribution of ${score.name}`), plot({
        label: `The distribution of ${score.name}`, height: 200,
        x: byLabel('Bin, lowest first', score.bins.map((_, i) => String(i + 1))),
        y: inPercent('Share of transitions'),
        series: [
          { name: 'Training', kind: 'column', colour: PALE, values: score.bins.map((bin) => bin.training) },
          { name: 'Here', kind: 'column', colour: BLUE, values: score.bins.map((bin) => bin.scored) },
        ],
      }))));
}
