// A model's versions in a list, and two versions side by side.
import { get, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { aliasesOf, reference, revisionOf, versionLink, versionOptions } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { termLabel } from '../../lib/fields.js';
import { count, figure, moment, plain, signed, words } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { moveName } from '../../lib/states.js';
import { empty } from '../../lib/ui.js';
import { validateButton } from '../validations/request.js';
import { coefficientsOf } from './coefficients.js';

const LISTED = 12;

export async function compareView(version, model, models, query) {
  const numbers = Array.from({ length: Math.min(LISTED, model.latestVersion) }, (_, i) => model.latestVersion - i);
  const read = (name, number) => get(url`/models/${name}/versions/${number}`);
  const others = versionOptions([model, ...models.filter((each) => each.name !== model.name)]).filter(([name]) => name !== reference(version));
  const chosen = query.with ?? others[0]?.[0];
  const [versions, other] = await Promise.all([Promise.all(numbers.map((number) => read(model.name, number))), chosen && read(...chosen.split('/'))]);
  return [
    card({
      title: model.latestVersion > LISTED ? `The latest ${LISTED} versions of ${model.name}` : `Versions of ${model.name}`,
      about: 'AIC and BIC compare only versions fitted to the same transitions, statuses and weights. A validation compares any two on the same rows.',
    }, table([
      ['Version', (each) => [versionLink(each), aliasesOf(model.aliases, each.version).map((alias) => [' ', tag(alias, 'accent')]), h('small', each.specification.note)]],
      ['Family', (each) => [words(each.family), h('small', each.specification.preset)], 'text'],
      ['Data', (each) => revisionOf(each.provenance.dataset, each.provenance.datasetRevision) ?? '–', 'text'],
      ['Transitions', (each) => count(each.observations)],
      ['Log-likelihood', (each) => count(each.logLikelihood)],
      ['AIC', (each) => count(each.aic)],
      ['BIC', (each) => count(each.bic)],
      ['Created', (each) => moment(each.provenance.createdAt)],
    ], versions)),
    other
      ? [
        card({
          title: `${reference(version)} against ${reference(other)}`,
          about: 'Where their specifications differ.',
          actions: [queryPicker('Against', 'with', others, chosen), validateButton({ version, against: reference(other), title: 'Validate head to head', kind: 'quiet' })],
        }, specifications(version, other)),
        coefficients(version, other),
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
  const key = (each) => JSON.stringify([each.from, each.to, each.term]);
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
