// One model version, from several sides.
import { get, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { allBooks, allVersions, dataOf, doubtsAbout, lackOf, readVersion, reference, requireVersion, versionOptions } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { count, moment, words } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { hold } from '../../lib/held.js';
import { plainWarnings } from '../../lib/plain.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { href } from '../../lib/route.js';
import { link, page, tabs } from '../../lib/ui.js';
import { forecastsButton } from '../comparisons/request.js';
import { projectButton } from '../projections/request.js';
import { validateButton } from '../validations/request.js';
import { promoteButton } from './actions.js';
import { cardView } from './card.js';
import { coefficientsView } from './coefficients.js';
import { compareView } from './compare.js';
import { findingsOf, findingsView } from './findings.js';
import { lineageView } from './lineage.js';
import { modelList } from './list.js';
import { matrixView } from './matrix.js';
import { monitoringView } from './monitoring.js';
import { sensitivityView } from './sensitivity.js';
import { trainButton } from './train.js';
import { standingOf, validationsOf } from './validated.js';

export async function modelsPage([name, number], query) {
  const versions = await allVersions();
  if (!name) return modelList(versions);
  const entry = await requireVersion(versions, number ? `${name}/${number}` : name);
  const [line, version, books] = await Promise.all([get(url`/models/${entry.model}`), readVersion(entry), allBooks(true)]);
  const hasLoans = books.datasets.length > 0;
  const model = { ...line, name: entry.model };
  const siblings = versions.filter((each) => each.model === entry.model);
  const { book, countTable } = entry;
  hold({ ...entry, model: reference(entry) });
  const { provenance, specification } = version;
  return page(
    {
      title: [`Model ${reference(version)}`, entry.aliases.map((alias) => tag(alias, 'accent')), !version.converged && tag('Did not converge', 'fail')],
      about: [
        words(version.family),
        countTable ? link(dataOf(version), href(['counts', countTable])) : dataOf(version),
        version.observations > 0 && `${count(version.observations)} transitions`,
        moment(provenance.createdAt),
        specification.note,
      ].filter(Boolean).map((each, i) => [i > 0 && ' · ', each]),
      help: version.card ? 'reference-model.md' : 'models.md',
      actions: [
        siblings.length > 1 && picker('Version', versionOptions(siblings), reference(version), (chosen) => href(['models', ...chosen.split('/')], { tab: query.tab })),
        countTable && forecastsButton(book),
        hasLoans && validateButton({ version, title: 'Validate', kind: 'quiet' }),
        (book || hasLoans) && projectButton({ model: reference(entry) }, 'Project', 'quiet'),
        !entry.builtIn && promoteButton(model, version),
        trainButton(provenance.simulated || !book ? { whyNot: lackOf(books) } : { model: entry.model, book }),
      ],
    },
    entry.withdrawn && h('div.notice.caution', h('p', doubtsAbout(entry))),
    await standingOf(entry.model, version),
    rankedWarnings(plainWarnings(version, version.states)),
    tabs({
      ...(version.card && { card: ['Model card', () => cardView(version)] }),
      ...(version.equations.some((each) => each.coefficients.length) && { coefficients: ['Coefficients', () => coefficientsView(version, query)] }),
      matrix: ['Matrix', () => matrixView(version)],
      ...(findingsOf(version).length && { findings: ['Findings', () => findingsView(version, query)] }),
      sensitivity: ['Sensitivity', () => sensitivityView(version, query)],
      compare: ['Compare versions', () => compareView(version, versions, hasLoans, query)],
      validations: ['Validations', async () => card({ title: 'Validations', about: 'Newest first.' }, await validationsOf(entry.model, version))],
      ...(model.aliases.champion && !countTable && { monitoring: ['Monitoring', () => monitoringView(entry.model, version, query)] }),
      lineage: ['Lineage', () => lineageView(version, model)],
    }, query.tab, (tab) => href(['models', entry.model, version.version], { tab })));
}
