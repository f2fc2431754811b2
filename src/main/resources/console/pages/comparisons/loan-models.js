// Four kinds of loan-level model on the same held-out loans.
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { termLabel } from '../../lib/fields.js';
import { count, fixed, plural, signed } from '../../lib/format.js';
import { statusName } from '../../lib/states.js';

const NAMES = { MNL: 'Logit', PHM: 'Hazard', MML: 'Logit with hidden classes', MMH: 'Hazard with hidden classes' };

/** The standard errors of log loss by which a model must beat the logit. */
const BEYOND_CHANCE = 2;

const nameOf = ({ model }) => NAMES[model] ?? model;

const ranked = ({ models }) => models.toSorted((a, b) => (a.logLoss ?? Infinity) - (b.logLoss ?? Infinity));

/** Of the models that converged and beat the logit beyond chance, the one of least error. */
const winner = (found) => ranked(found).find((each) => each.converged && each.logLossChange < -BEYOND_CHANCE * each.logLossChangeError);

export const preferred = (found) => (winner(found) ? `${nameOf(winner(found))} predicts best` : 'None clearly beats the logit');

export const traitsOf = ({ specification }) => specification.covariates.map(termLabel).join(', ') || 'Age alone';

export function loanModels(found) {
  const best = winner(found);
  const [four, six] = [4, 6].map((digits) => (value) => fixed(value, digits));
  return [
    h('p.finding', best
      ? [h('b', `${nameOf(best)} predicts best.`), ' It beats the logit by more than two standard errors.']
      : [h('b', 'No model clearly beats the logit,'), ' which is the simplest. Any lead is within two standard errors, or of a fit that did not converge.'],
    ` What they read: ${traitsOf(found)}.`),
    card({ title: `On ${plural(found.heldOutLoans, 'loan')} held out`, about: 'Log loss is the error of the predicted probabilities, and the least comes first. R² is the share of variation explained. A lower BIC is better.' },
      table([
        ['Model', (each) => [`${nameOf(each)} (${each.model})`, each === best && [' ', tag('Best', 'pass')], !each.converged && [' ', tag('Did not converge', 'fail')]]],
        ['Log loss', (each) => six(each.logLoss)],
        ['Change from the logit', (each) => signed(each.logLossChange, six)],
        ['Its standard error', (each) => six(each.logLossChangeError)],
        ...Object.keys(found.models[0].causes).map((cause) => [`R², ${statusName(cause).toLowerCase()}`, (each) => four(each.causes[cause]?.rSquared)]),
        ['Parameters', (each) => count(each.parameters)],
        ['BIC', (each) => count(each.bic)],
      ], ranked(found))),
  ];
}
