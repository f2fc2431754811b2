// One validation, section by section, and the list of them all.
import { evidence, isJudged, verdictTag } from '../../evidence/sections.js';
import { get, report, url } from '../../lib/api.js';
import { card, figures, tag } from '../../lib/cards.js';
import { allBooks, lackOf, reference, revisionOf, versionLink } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { count, fixed, moment, month, plural, words } from '../../lib/format.js';
import { held, hold } from '../../lib/held.js';
import { inPlainWords, plainWarnings } from '../../lib/plain.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { href } from '../../lib/route.js';
import { needsKey } from '../../lib/session.js';
import { download, empty, link, page, pager, tabs } from '../../lib/ui.js';
import { validateButton } from './request.js';
import { sampleOf, sectionLink, tooLittleData } from './summary.js';

const LISTED = 10;

/** The newest of the model in hand, or else on the dataset in hand, or else of all. */
async function usualValidation() {
  const { items } = await get('/validations');
  const { model, dataset } = held();
  return (items.find((each) => reference(each) === model) ?? items.find((each) => each.dataset === dataset) ?? items[0]).id;
}

export async function validationsPage([id], query) {
  const stored = await get('/validations', { page: query.page, size: LISTED });
  if (!id && !stored.total) {
    return page({ title: 'Validations', help: 'validation.md', actions: validateButton({ whyNot: lackOf(await allBooks()) }) }, empty('No model has been validated yet. A validation sets a version’s predictions against what happened.'));
  }
  const found = await report(url`/validations/${id ?? await usualValidation()}`);
  const states = found.states.flatMap((each) => [each.from, ...each.moves.map((move) => move.to)]);
  const plain = (text) => inPlainWords(text, states);
  const sections = found.sections.map((each) => ({ ...each, summary: plain(each.summary), checks: each.checks.map((check) => ({ ...check, subject: plain(check.subject) })) }));
  const validation = { ...found, summary: plain(found.summary), sections };
  const dataset = await get(url`/datasets/${validation.dataset}`);
  if (id) hold({ dataset: validation.dataset, model: reference(validation) });
  const printable = url`/validations/${validation.id}/report`;
  const sectionView = (section) => [section.name, [words(section.name), () => [
    h('p.finding', verdictTag(section.verdict), ' ', section.summary),
    evidence(validation, section),
  ]]];
  return page(
    {
      title: [`Validation of ${reference(validation)}`, verdictTag(validation.verdict), (dataset.simulated || validation.provenance.simulated) && tag(dataset.simulated ? 'Simulated loans' : 'Trained on simulated loans', 'watch')],
      about: [
        sampleOf(validation),
        validation.split?.cutoff && `from ${month(validation.split.cutoff)}`,
        revisionOf(validation.dataset, validation.datasetRevision),
        validation.against && `against ${validation.against}`,
        moment(validation.createdAt),
      ].filter(Boolean).join(' · '),
      help: 'validation.md',
      actions: [
        // A link cannot carry the key, so with access control the report is only downloaded.
        !needsKey() && h('a.button', { href: printable, target: '_blank' }, 'Open the report'),
        download('Report', printable, `validation-${validation.model}-${validation.version}.html`),
        validateButton({ version: validation }),
      ],
    },
    rankedWarnings(plainWarnings(validation, states)),
    tabs({
      summary: ['Summary', () => summary(validation, stored)],
      ...Object.fromEntries(validation.sections.filter((section) => isJudged(section) || section.name === query.section).map(sectionView)),
    }, query.section, (section) => href(['validations', validation.id], { section })));
}

function verdicts(validation) {
  const listed = (sections) => table([
    ['Section', (section) => sectionLink(validation, section)],
    ['Verdict', (section) => verdictTag(section.verdict), 'text'],
    ['Finding', (section) => section.summary, 'text'],
  ], sections);
  const unjudged = validation.sections.filter((section) => !isJudged(section));
  return [
    listed(validation.sections.filter(isJudged)),
    unjudged.length > 0 && h('details', h('summary', tooLittleData(validation)), listed(unjudged)),
  ];
}

const summary = (validation, stored) => [
  figures(
    ['Transitions scored', count(validation.observations), `of ${plural(validation.loans, 'loan')}`],
    ['Log loss', fixed(validation.logLoss, 4), `${fixed(validation.benchmark.overall.otherLogLoss, 4)} for the count matrix`],
    validation.inSample && ['Log loss in training', fixed(validation.inSample.logLoss, 4), 'The refit, on what it learnt from'],
    ['Brier score', fixed(validation.brier, 4), 'Lower is better']),
  card({ title: 'Verdicts', about: validation.summary }, verdicts(validation)),
  card({ title: 'Stored validations' }, table([
    ['Run', (each) => (each.id === validation.id ? h('b', moment(each.createdAt)) : link(moment(each.createdAt), href(['validations', each.id])))],
    ['Model', versionLink, 'text'],
    ['Dataset', (each) => each.dataset, 'text'],
    ['Sample', sampleOf, 'text'],
    ['Verdict', (each) => verdictTag(each.verdict)],
  ], stored.items), pager(stored)),
];
