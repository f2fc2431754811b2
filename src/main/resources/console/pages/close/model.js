// Step 3: the reference model, or one trained on this book, and which to trust.
import { all, get, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { BUILT_IN, reference, trainedOn } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { count, moment, monthAt, monthNumber, plural, sum, words } from '../../lib/format.js';
import { dialogButton, field, NAME } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { may } from '../../lib/roles.js';
import { href } from '../../lib/route.js';
import { helpLink, link } from '../../lib/ui.js';
import { validateButton } from '../validations/request.js';
import { marked } from './marks.js';

const VERSIONS_OFFERED = 4;

/** Only these follow loans into default, as a reserve needs. */
const RESERVING_SCHEMES = ['delinquency', 'termination', 'buckets'];

export async function modelStep(quarter) {
  const { dataset, request } = quarter;
  const [{ own, models, champions }, imports] = await Promise.all([trainedOn(dataset.name), all(url`/datasets/${dataset.name}/imports`)]);
  const offered = new Set([...own.slice(0, VERSIONS_OFFERED), ...champions.slice(0, VERSIONS_OFFERED)].map(reference));
  [quarter.baseRun?.request.model, request.model].filter((each) => each && !each.startsWith(BUILT_IN)).forEach((each) => offered.add(each));
  const versions = (await Promise.all([...offered].map((name) => candidate(name, own, imports, quarter.asOf))))
    .filter((each) => each && (RESERVING_SCHEMES.includes(each.specification.scheme) || reference(each) === request.model));
  const advised = versions.find((each) => !each.doubt && (each.credibility || each.stepMonths > 1) && each.converged && each.validation?.verdict !== 'fail');
  const builtIn = [request.model, quarter.baseRun?.request.model].find((each) => each?.startsWith(BUILT_IN)) ?? BUILT_IN;

  const option = (value, title, tags, ...account) => h('div.option',
    h('label', h('input', { type: 'radio', name: 'model', checked: value === request.model, oninput: () => { request.model = value; } }), h('span', h('b', title))),
    h('div.heading', tags, value === quarter.baseRun?.request.model && tag('Last booked')),
    h('div.account', account));
  return [
    card({ title: 'Which to trust', actions: [helpLink('reference-model.md', 'About the models'), dataset.readiness?.readyToTrain !== false && trainButton(quarter, own, models)] },
      h('p.finding', advice(dataset, advised, versions)),
      h('p.muted', 'A model gives each loan’s monthly chances of falling behind, catching up, paying off and defaulting. A change of model is a change in estimate: the review shows its effect apart.')),
    marked(quarter, ['model'], h('fieldset.card', { 'aria-label': 'Model', disabled: !may('modeller') },
      option(builtIn, 'The reference model', !advised && tag('Advised', 'pass'),
        h('p', 'Built from published figures on US fixed-rate first mortgages, through the 2008 crisis. It needs no history, and knows nothing of how you lend or collect.'),
        link('Its sources and limits', href(['models', ...builtIn.split('/')]))),
      versions.map((version) => option(reference(version), reference(version), tagsOf(version, advised), accountOf(version, quarter))))),
  ];
}

/** Null for a version that has been deleted. `doubt` says why its data do not suit this close. */
async function candidate(name, own, imports, asOf) {
  const [model, number] = name.split('/');
  const path = url`/models/${model}/versions/${number}`;
  const version = await get(path).catch((error) => (error.body?.status === 404 ? null : Promise.reject(error)));
  if (!version) return null;
  const isOwn = own.some((each) => reference(each) === name);
  const trained = version.provenance.datasetRevision;
  const doubt = !isOwn ? 'Not trained on this book'
    : imports.some(({ withdrew, revision }) => withdrew && withdrew <= trained && revision > trained) ? 'Trained on a withdrawn tape'
      : imports.find(({ revision }) => revision === trained).lastMonth > asOf && !(version.specification.to < asOf) && 'Trained on later months';
  return { ...version, isOwn, doubt, validation: (await get(`${path}/validations`, { size: 1 })).items[0] };
}

function advice(dataset, advised, versions) {
  if (advised && !advised.credibility) return `Use ${reference(advised)}, and read its validation.`;
  if (advised) return `Use ${reference(advised)}. It starts from the reference, and moves toward your own history only as far as that history supports.`;
  if (dataset.readiness?.readyToTrain === false) return 'Use the reference model. Your tapes do not yet hold enough history to learn from: that takes two months or quarter-ends in a row, a payoff and a default.';
  return versions.some((each) => each.isOwn)
    ? 'Use the reference model, or train again here. No model of this book starts from the reference, is sound, and was trained on the tapes that stand at this month.'
    : 'Your tapes hold some history, so train a model on this book. It starts from the reference, and moves toward your own history only as far as that history supports. Until then, use the reference.';
}

const tagsOf = (version, advised) => [
  version === advised && tag('Advised', 'pass'),
  version.doubt && tag(version.doubt, 'watch'),
  version.provenance.simulated && tag('Simulated loans', 'watch'),
  !version.converged && tag('Did not converge', 'fail'),
  version.validation && tag(`Validation: ${words(version.validation.verdict).toLowerCase()}`, version.validation.verdict),
];

function accountOf(version, { dataset, address }) {
  const { provenance, credibility, equations } = version;
  const defaults = equations.length ? sum(equations.map((each) => each.outcomes.DEFAULT ?? 0)) : null;
  return [
    h('p', `Trained ${moment(provenance.createdAt)}${provenance.dataset ? ` on ${provenance.dataset}` : ''}, from ${count(version.observations)} loan-months${defaults == null ? '' : ` with ${plural(defaults, 'default')}`}.`,
      version.isOwn && provenance.datasetRevision < dataset.revision && ' It has not seen the tapes imported since.'),
    h('p', credibility?.summary ?? 'It rests on its own data alone. With few defaults or no downturn among them, a worse economy may not raise its losses.'),
    h('div.actions',
      link('Its details', href(['models', version.model, version.version])),
      version.validation ? link('Its validation', href(['validations', version.validation.id])) : validateButton({ version, title: 'Validate', kind: 'quiet', then: address('model') })),
  ];
}

const trainButton = ({ dataset, asOf, address }, own, models) =>
  dialogButton('Train on this book', () => ({
    about: 'It learns from your tapes up to this month. Nothing changes until you choose it.',
    action: 'Train',
    fields: field('Model name', { ...NAME, name: 'name', value: own[0]?.model ?? (models.some(({ name }) => name === dataset.name) ? null : dataset.name), hint: 'An existing name gets a new version.' }),
    async submit({ name }, status) {
      await runJob(url`/models/${name}/versions`, { dataset: dataset.name, credibility: 'reference', to: asOf < dataset.lastMonth ? monthAt(monthNumber(asOf) - dataset.stepMonths) : undefined }, status);
      return address('model');
    },
  }), 'quiet');
