// One model version, from several sides.
import { all, get, url } from '../../lib/api.js';
import { tag } from '../../lib/cards.js';
import { aliasesOf, reference, revisionOf, versionOptions } from '../../lib/choices.js';
import { count, moment, words } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { href } from '../../lib/route.js';
import { page, tabs } from '../../lib/ui.js';
import { validateButton } from '../validations/request.js';
import { promoteButton, trainButton } from './actions.js';
import { cardView } from './card.js';
import { coefficientsView } from './coefficients.js';
import { compareView } from './compare.js';
import { findingsOf, findingsView } from './findings.js';
import { lineageView } from './lineage.js';
import { modelList } from './list.js';
import { matrixView } from './matrix.js';
import { sensitivityView } from './sensitivity.js';

export async function modelsPage([name, number], query) {
  const models = await all('/models');
  if (!name) return modelList(models);
  const model = await get(url`/models/${name}`);
  const version = await get(url`/models/${name}/versions/${number ?? model.aliases.champion ?? model.latestVersion}`);
  const { provenance, specification } = version;
  return page(
    {
      title: [`Model ${reference(version)}`, aliasesOf(model.aliases, version.version).map((alias) => tag(alias, 'accent')), !version.converged && tag('Did not converge', 'fail')],
      about: [
        words(version.family),
        revisionOf(provenance.dataset, provenance.datasetRevision),
        version.observations > 0 && `${count(version.observations)} transitions`,
        moment(provenance.createdAt),
        specification.note,
      ].filter(Boolean).join(' · '),
      help: version.card ? 'reference-model.md' : 'models.md',
      actions: [
        model.latestVersion > 1 && picker('Version', versionOptions([model]), reference(version), (chosen) => href(['models', ...chosen.split('/')], { tab: query.tab })),
        validateButton({ version, title: 'Validate', kind: 'quiet' }),
        !(version.card && !version.observations && !provenance.importedFrom) && promoteButton(model, version),
        trainButton(provenance.simulated || !provenance.dataset && version.card ? null : version),
      ],
    },
    rankedWarnings(version),
    tabs({
      ...(version.card && { card: ['Model card', () => cardView(version)] }),
      ...(version.equations.some((each) => each.coefficients.length) && { coefficients: ['Coefficients', () => coefficientsView(version, query)] }),
      matrix: ['Matrix', () => matrixView(version)],
      ...(findingsOf(version).length && { findings: ['Findings', () => findingsView(version)] }),
      sensitivity: ['Sensitivity', () => sensitivityView(version, query)],
      compare: ['Compare versions', () => compareView(version, model, models, query)],
      lineage: ['Lineage', () => lineageView(version, model)],
    }, query.tab, (tab) => href(['models', name, version.version], { tab })));
}
