// Evidence on single moves: calibration, discrimination, and log loss against another model.
import { intervals } from '../charts/intervals.js';
import { byLabel, inPercent, plot } from '../charts/plot.js';
import { card } from '../lib/cards.js';
import { h, table } from '../lib/dom.js';
import { count, figure, fixed, percent, plural, pValue, signed } from '../lib/format.js';
import { BLUE, moveName, PALE, statusName } from '../lib/states.js';

const Z_95 = 1.96;
const DECILE_CHARTS = 4;

/** The changes of state that happened, or were expected to at least once. */
const movesOf = (validation) =>
  validation.states.flatMap(({ from, observations, moves }) => moves
    .map((move) => ({ ...move, from, name: moveName(from, move.to), expected: move.predicted * observations }))
    .filter((move) => move.to !== from && (move.events > 0 || move.expected >= 1)));

const isCommon = (validation) => (move) => Math.max(move.events, move.expected) >= validation.thresholds.minEvents;

const between = (interval, format) => (interval ? `${format(interval.lower)} to ${format(interval.upper)}` : '–');

/** A table of the moves that are common enough to judge, with the others folded away. */
function movesTable(columns, moves, common) {
  const rare = moves.filter((move) => !common(move));
  return [
    rare.length < moves.length && table(columns, moves.filter(common)),
    rare.length > 0 && h('details', h('summary', `${plural(rare.length, 'move')} with too few events to judge`), table(columns, rare)),
  ];
}

export function calibration(validation) {
  const moves = movesOf(validation);
  const common = moves.filter(isCommon(validation)).filter((move) => move.actualToExpected != null);
  const ranked = common.filter((move) => move.deciles.length > 1).sort((a, b) => b.events - a.events).slice(0, DECILE_CHARTS);
  return [
    common.length > 0 && card(
      { title: 'Actual against expected', about: `Moves with ${count(validation.thresholds.minEvents)} events or more, with 95% intervals. Above 1, the model predicts too few.` },
      intervals({
        label: 'Actual against expected, by move', axisName: 'Actual ÷ expected', mark: 1, format: (ratio) => fixed(ratio),
        rows: common.map(({ name, actualToExpected, predicted, observedInterval }) =>
          ({ name, value: actualToExpected, lower: observedInterval.lower / predicted, upper: observedInterval.upper / predicted })),
      })),
    ranked.length > 0 && card({ title: 'Calibration by decile', about: 'The commonest moves, with transitions ranked by their predicted probability.' },
      h('div.multiples.pairs', ranked.map(({ name, deciles }) => h('div', h('h3', name), plot({
        label: `Calibration of ${name}`, height: 170,
        x: byLabel('Decile of predicted probability', deciles.map((_, i) => String(i + 1))),
        y: inPercent('Rate'),
        series: [
          { name: 'Observed', kind: 'column', colour: PALE, values: deciles.map((each) => each.observed) },
          { name: 'Predicted', colour: BLUE, values: deciles.map((each) => each.predicted) },
        ],
      }))))),
    moves.length > 0 && card({ title: 'Predicted against observed', about: 'A small Jeffreys or binomial p-value means that the move is under-predicted.' }, movesTable([
      ['Move', (move) => move.name],
      ['Events', (move) => count(move.events)],
      ['Predicted', (move) => percent(move.predicted)],
      ['Observed', (move) => percent(move.observed)],
      ['95% interval', (move) => between(move.observedInterval, percent)],
      ['Count matrix', (move) => percent(move.counting.predicted)],
      ['Jeffreys p', (move) => pValue(move.jeffreysP)],
      ['Binomial p', (move) => pValue(move.binomialP)],
      ['Hosmer-Lemeshow p', (move) => pValue(move.hosmerLemeshow?.pValue)],
    ], moves, isCommon(validation))),
  ];
}

export function discrimination(validation) {
  const moves = movesOf(validation).filter((move) => move.auc != null);
  const common = moves.filter((move) => move.events >= validation.thresholds.minEvents);
  const three = (value) => fixed(value, 3);
  return [
    common.length > 0 && card({ title: 'Area under the ROC curve', about: 'With 95% intervals. At 0.5, the model ranks loans no better than chance.' },
      intervals({
        label: 'AUC by move', axisName: 'AUC', mark: 0.5, format: three,
        rows: common.map((move) => ({ name: move.name, value: move.auc, ...move.aucInterval })),
      })),
    moves.length > 0 && card({ title: 'Each move against all other outcomes' }, movesTable([
      ['Move', (move) => move.name],
      ['AUC', (move) => three(move.auc)],
      ['95% interval', (move) => between(move.aucInterval, three)],
      ['KS', (move) => three(move.ks)],
      ['Log loss', (move) => fixed(move.logLoss, 4)],
      ['Count matrix’s', (move) => fixed(move.counting.logLoss, 4)],
      ['Brier', (move) => fixed(move.brier, 4)],
      ['Count matrix’s', (move) => fixed(move.counting.brier, 4)],
    ], moves, (move) => common.includes(move))),
  ];
}

export function contest({ overall, states }, other) {
  // Where both are the same matrix, the test is of rounding alone.
  const gaps = [{ ...overall, from: 'All statuses' }, ...states.map((each) => ({ ...each, from: statusName(each.from) }))]
    .map((gap) => (Math.abs(gap.difference) < 1e-9 ? { ...gap, difference: 0, standardError: 0, pValue: null } : gap));
  const tested = gaps.filter((gap) => gap.standardError != null);
  const five = (value) => fixed(value, 5);
  return card({ title: `Log loss against ${other}`, about: 'On the same transitions, with 95% intervals clustered by loan. Below 0, this version is the better.' },
    tested.length > 0 && intervals({
      label: `Log loss against ${other}`, heading: 'From', axisName: 'Difference in log loss per transition', format: five, tick: figure,
      rows: tested.map(({ from, difference, standardError }) =>
        ({ name: from, value: difference, lower: difference - Z_95 * standardError, upper: difference + Z_95 * standardError })),
    }),
    table([
      ['From', (gap) => gap.from],
      ['Loans', (gap) => count(gap.loans)],
      ['Moves', (gap) => count(gap.moves)],
      ['This version', (gap) => five(gap.logLoss)],
      [`That of ${other}`, (gap) => five(gap.otherLogLoss)],
      ['Difference', (gap) => signed(gap.difference, five)],
      ['p-value', (gap) => pValue(gap.pValue)],
    ], gaps));
}
