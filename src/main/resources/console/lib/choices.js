// The models and datasets that forms offer, and the names of those that a result rests on.
import { all } from './api.js';
import { select } from './forms.js';
import { href } from './route.js';
import { link } from './ui.js';

/** The reference model, and its LGD, even where a user's own has taken the name. */
export const BUILT_IN = 'reference:built-in';

/** Every version as [reference, label], each model's champion first. */
export const versionOptions = (models) =>
  models.flatMap(({ name, latestVersion, aliases }) =>
    Array.from({ length: latestVersion }, (_, i) => latestVersion - i)
      .sort((a, b) => (b === aliases.champion) - (a === aliases.champion))
      .map((version) => [`${name}/${version}`, [`${name}/${version}`, ...aliasesOf(aliases, version)].join(' · ')]));

/** The versions trained on a dataset, newest first; the `champions` among them; and all `models`. */
export async function trainedOn(dataset) {
  const [own, models] = await Promise.all([all('/model-versions', { dataset }), all('/models')]);
  return { own, models, champions: own.filter((each) => models.find(({ name }) => name === each.model)?.aliases.champion === each.version) };
}

export const aliasesOf = (aliases, version) => Object.keys(aliases).filter((alias) => aliases[alias] === version);

export const reference = (result) => `${result.model}/${result.version}`;

export const versionLink = (result) => link(reference(result), href(['models', result.model, result.version]));

export const revisionOf = (name, revision) => name && `${name}, revision ${revision}`;

export const isDemo = (dataset) => dataset.simulated && dataset.name === 'demo';

/** The user's own data comes before the demo's. */
export const usualDataset = (datasets) => datasets.find((each) => !each.simulated) ?? datasets.find((each) => !isDemo(each)) ?? datasets[0];

export async function datasetField(value) {
  const datasets = await all('/datasets');
  if (!datasets.length) throw new Error('There is no dataset yet. Import loan files on the Data page first.');
  return select('Dataset', datasets.map((each) => each.name), { name: 'dataset', value: value ?? usualDataset(datasets).name });
}

export async function modelField(value) {
  const models = await all('/models');
  return select('Model', versionOptions(models), { name: 'model', value });
}
