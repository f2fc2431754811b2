// Each move's probability against one covariate.
import { byLabel, byNumber, inPercent, plot } from '../../charts/plot.js';
import { post } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { reference } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { covariateLabel, knownCovariates } from '../../lib/fields.js';
import { plain } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { BLUE, GREEN, isLive, isPayoff, ladder, moveName, nextWorse, RED, statusOptions } from '../../lib/states.js';
import { empty, later } from '../../lib/ui.js';
import { coefficientsOf } from './coefficients.js';
import { stepOf } from './matrix.js';

const Z_95 = 1.96;

/** The covariates and attributes that a version's terms name: "spline(currentLtv, 4):dti" names two. */
export function covariatesOf({ specification, card: described, equations }) {
  // The reference, and what started from it, name theirs only in their coefficients: "creditScore[660 to 740]".
  if (described) return [...new Set(equations[0].coefficients.map((each) => each.term.split('[')[0]))].filter((name) => name !== 'intercept');
  const terms = [...(specification.covariates ?? []), ...Object.values(specification.covariatesByState ?? {}).flat()];
  return [...new Set(terms.flatMap((term) => term.split(/[:*](?=(?:[^`]*`[^`]*`)*[^`]*$)/))
    .map((part) => part.match(/`([^`]+)`/)?.[1] ?? part.trim().replace(/^(?:log|spline)\(\s*([^,)]*).*$/, '$1').trim()))];
}

export function sensitivityView(version, query) {
  const names = coefficientsOf(version).some((each) => each.term !== 'intercept') ? covariatesOf(version) : [];
  if (!names.length) return empty('This version reads no trait of a loan, so none moves its probabilities.');
  const covariate = [query.covariate, 'creditScore', names[0]].find((name) => names.includes(name));
  const live = version.states.filter(isLive);
  const from = live.includes(query.from) ? query.from : live[0];
  const entry = knownCovariates().find((each) => each.name === covariate);
  return card({
    title: `Sensitivity: ${covariateLabel(covariate)}`,
    about: `${entry?.definition ? `${entry.definition.replace(/\.?$/, '.')} ` : ''}All else is held at a typical loan’s values. Bands are 95% intervals.`,
    actions: [queryPicker('Trait', 'covariate', names.map((name) => [name, covariateLabel(name)]), covariate), queryPicker('From status', 'from', statusOptions(live), from)],
  }, later(() => post('/sensitivity', { model: reference(version), covariate }).then((found) => curves(version, found, from, entry), (error) =>
    (error.body?.code === 'missing-field' ? empty('Training saw no range of this trait, so there is none to draw it over.') : Promise.reject(error)))));
}

function curves(version, found, from, entry) {
  const numeric = typeof found.values[0] === 'number';
  const name = entry ? [covariateLabel(entry.name), entry.unit].filter(Boolean).join(', ') : found.covariate;
  const rungs = ladder(version.states);
  const first = (curve) => curve.to === nextWorse(from, version.states);
  const moves = found.curves.filter((curve) => curve.from === from && curve.to !== from).sort((a, b) => first(b) - first(a));
  return h('div.multiples', moves.map(({ to, probabilities, standardErrors }) => {
    const end = (sign) => probabilities.map((p, i) => Math.min(1, Math.max(0, p + sign * Z_95 * standardErrors[i])));
    return h('div', h('h3', moveName(from, to)), plot({
      label: `${moveName(from, to)} against ${found.covariate}`,
      x: numeric ? byNumber(name, found.values) : byLabel(name, found.values.map(plain)),
      y: inPercent(`Probability next ${stepOf(version)}`),
      series: [{
        name: moveName(from, to),
        kind: numeric ? 'line' : 'column',
        colour: isPayoff(to) ? GREEN : rungs.indexOf(to) > rungs.indexOf(from) ? RED : BLUE,
        values: probabilities,
        ...(standardErrors && { lower: end(-1), upper: end(1) }),
      }],
    }));
  }));
}
