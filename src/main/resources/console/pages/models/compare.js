// A model's versions in a list, and two versions side by side.
import { card } from '../../lib/cards.js';
import { dataOf, readVersion, reference, versionLink, versionNamed, versionOptions } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { termLabel } from '../../lib/fields.js';
import { count, figure, moment, plain, signed, words } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { moveName } from '../../lib/states.js';
import { whereComparable } from '../../lib/tables.js';
import { empty } from '../../lib/ui.js';
import { validateButton } from '../validations/request.js';
import { coefficientsOf } from './coefficients.js';
import { versionTags } from './list.js';

const LISTED = 12;

const specified = (...names) => ({ specification }) => JSON.stringify(names.map((name) => specification[name]));

/** Two likelihoods can be compared only if they are of the same outcomes, of the same rows, with the same weights. */
const LIKELIHOOD = [
  ['data', (each) => [dataOf(each), each.provenance.importedFrom?.checksum].join()],
  ['rows', (each) => each.observations + specified('excludePeriods', 'filter', 'sample', 'from', 'to')(each) + (each.specification.sample < 1 ? each.provenance.seed : '')],
  ['statuses', (each) => each.states.join() + specified('repurchases', 'partialTolerance')(each)],
  ['moves', ({ specification }) => specification.moves ?? 'all'],
  ['weights', ({ specification }) => specification.weights ?? 'none'],
  // Cox's is a partial likelihood, and a forecaster's is of rows that it had not yet seen.
  ['kind of likelihood', (each) => (each.family === 'cox' ? `cox ${each.specification.ties}` : each.timeVariation ? each.family : 'full')],
];

export async function compareView(version, entries, hasLoans, query) {
  const own = entries.filter((each) => each.model === version.model);
  const rest = entries.filter((each) => reference(each) !== reference(version));
  const { book } = versionNamed(entries, reference(version));
  const rival = versionNamed(rest, query.with) ?? rest.find((each) => own.includes(each)) ?? rest.find((each) => book && each.book === book) ?? rest.find((each) => each.builtIn);
  const [others, chosen] = [versionOptions(rest), rival && reference(rival)];
  const [versions, other] = await Promise.all([Promise.all(own.slice(0, LISTED).map(async (each) => ({ ...await readVersion(each), entry: each }))), rival && readVersion(rival)]);
  const alike = other?.states.join() === version.states.join() && other.stepMonths === version.stepMonths;
  return [
    card({
      title: own.length > LISTED ? `The latest ${LISTED} versions of ${version.model}` : `Versions of ${version.model}`,
      about: `The fit is shown only for versions whose figures can be compared with those of ${reference(version)}. A lower AIC or BIC is better. A validation compares two on the same rows.`,
    }, table([
      ['Version', (each) => [versionLink(each), versionTags(each.entry), h('small', each.specification.note)]],
      ['Family', (each) => [words(each.family), h('small', each.specification.preset)], 'text'],
      ['Data', (each) => dataOf(each) ?? '–', 'text'],
      ['Transitions', (each) => count(each.observations)],
      ...whereComparable(version, LIKELIHOOD, [
        ['Log-likelihood', (each) => count(each.logLikelihood)],
        ['AIC', (each) => count(each.aic)],
        ['BIC', (each) => count(each.bic)],
      ]),
      ['Created', (each) => moment(each.provenance.createdAt)],
    ], versions)),
    other
      ? [
        card({
          title: `${reference(version)} against ${reference(other)}`,
          about: `Where their specifications differ.${alike ? '' : ' Their statuses or steps differ, so neither their coefficients nor their predictions can be compared.'}`,
          actions: [queryPicker('Against', 'with', others, chosen), hasLoans && alike && validateButton({ version, against: reference(other), title: 'Validate head to head', kind: 'quiet' })],
        }, specifications(version, other)),
        alike && coefficients(version, other),
      ]
      : empty('Train a second version to compare with this one.'),
  ];
}

function specifications(one, other) {
  const names = Object.keys({ ...one.specification, ...other.specification })
    .filter((name) => JSON.stringify(one.specification[name]) !== JSON.stringify(other.specification[name]));
  return names.length
    ? table([['Field', words], ...[one, other].map((each) => [reference(each), (name) => plain(each.specification[name]), 'text'])], names)
    : h('p', 'Their specifications are the same.');
}

function coefficients(one, other) {
  // A coefficient is of the odds against its equation's reference, so it compares only with one against the same.
  const key = (each) => JSON.stringify([each.from, each.to, each.against, each.term]);
  const theirs = new Map(coefficientsOf(other).map((each) => [key(each), each]));
  const pairs = coefficientsOf(one).filter((each) => each.term !== 'intercept' && theirs.has(key(each))).map((each) => [each, theirs.get(key(each))]);
  const shift = ([mine, its]) => (mine.standardError ? Math.abs(mine.estimate - its.estimate) / mine.standardError : 0);
  const estimate = (each) => `${figure(each.estimate)} (${figure(each.standardError)})`;
  return pairs.length > 0 && card(
    { title: 'Coefficients that both have', about: 'With standard errors in parentheses. Those that moved by most standard errors come first.' },
    h('div.tall', { tabindex: 0 }, table([
      ['Move', ([each]) => moveName(each.from, each.to)],
      ['Term', ([each]) => termLabel(each.term), 'text'],
      [reference(one), ([mine]) => estimate(mine)],
      [reference(other), ([, its]) => estimate(its)],
      ['Difference', ([mine, its]) => signed(mine.estimate - its.estimate, figure)],
    ], pairs.sort((a, b) => shift(b) - shift(a)))));
}
