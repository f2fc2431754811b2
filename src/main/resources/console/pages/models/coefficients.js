// Each term's coefficient across states, and each equation in full.
import { intervals } from '../../charts/intervals.js';
import { url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { termLabel } from '../../lib/fields.js';
import { count, figure, fixed, pValue } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { hrefWith } from '../../lib/route.js';
import { moveName, nextWorse, statusName, statusOptions } from '../../lib/states.js';
import { download, empty, link } from '../../lib/ui.js';

const PANELS = 15;

/** A logit may have a baseline by age too, and its coefficients are still log-odds. */
export const isHazard = (version) => version.hazard != null && version.family !== 'multinomial-logit';

export const coefficientsOf = (version) =>
  version.equations.flatMap((equation) => equation.coefficients.map((each) => ({ ...each, from: equation.from, against: isHazard(version) ? null : equation.reference })));

export function coefficientsView(version, query) {
  const equations = version.equations.filter((each) => each.coefficients.length);
  const equation = equations.find((each) => each.from === query.from) ?? equations[0];
  return [
    acrossStates(version, equations.length, query),
    card({
      title: `The equation for “${statusName(equation.from)}”`,
      about: [
        `${count(equation.observations)} transitions`,
        `log-likelihood ${fixed(equation.logLikelihood, 1)}`,
        equation.reference && !isHazard(version) && `odds against “${statusName(equation.reference)}”`,
        equation.borrowedFrom && `borrowed from “${statusName(equation.borrowedFrom)}”`,
      ].filter(Boolean).join(' · '),
      actions: [
        equations.length > 1 && queryPicker('From status', 'from', statusOptions(equations.map((each) => each.from)), equation.from),
        download('CSV', url`/models/${version.model}/versions/${version.version}`, `${version.model}-${version.version}.csv`, 'text/csv'),
      ],
    }, h('div.tall', { tabindex: 0 }, table([
      ['To', (each) => statusName(each.to)],
      ['Term', (each) => termLabel(each.term), 'text'],
      ['Estimate', (each) => figure(each.estimate)],
      ['Standard error', (each) => figure(each.standardError)],
      ['95% interval', (each) => `${figure(each.lower)} to ${figure(each.upper)}`],
      [isHazard(version) ? 'Hazard ratio' : 'Odds ratio', (each) => figure(each.oddsRatio)],
      ['p-value', (each) => pValue(each.pValue)],
    ], equation.coefficients))),
  ];
}

function acrossStates(version, equationCount, query) {
  const slopes = coefficientsOf(version).filter((each) => each.term !== 'intercept');
  const isWorse = (each) => each.to === nextWorse(each.from, version.states);
  const moves = [
    ...(equationCount > 1 && slopes.some(isWorse) ? [['worse', 'One status worse']] : [['all', 'Every move']]),
    ...version.states.filter((to) => slopes.some((each) => each.to === to)).map((to) => [`to ${to}`, `To ${statusName(to).toLowerCase()}`]),
  ];
  const [move] = moves.find(([name]) => name === query.move) ?? moves[0];
  const chosen = slopes.filter((each) => move === 'all' || (move === 'worse' ? isWorse(each) : move === `to ${each.to}`));
  const terms = [...new Set(chosen.map((each) => each.term))];
  const shown = query.terms === 'all' ? terms : terms.slice(0, PANELS);
  return card({
    title: 'Coefficients across statuses',
    about: 'With 95% intervals. A point is hollow where its interval holds zero.',
    actions: slopes.length > 0 && queryPicker('Move', 'move', moves, move),
  },
  terms.length
    ? h('div.multiples.even', shown.map((term) => panel(version, term, chosen.filter((each) => each.term === term))))
    : empty('This version has intercepts only.'),
  shown.length < terms.length && h('p.pager', link(`Show all ${terms.length} terms`, hrefWith({ terms: 'all' }))));
}

function panel(version, term, coefficients) {
  const per = term === 'balance' || term === 'originalBalance' ? 100_000 : 1;
  return intervals({
    label: `Coefficients of ${termLabel(term)}`,
    unit: termLabel(term),
    axisName: `${isHazard(version) ? 'Log hazard' : 'Log-odds'} per ${per === 1 ? 'unit' : count(per)}`,
    rows: coefficients.map(({ from, to, estimate, lower, upper }) =>
      ({ name: moveName(from, to), value: estimate * per, lower: lower * per, upper: upper * per })),
  });
}
