// An import's report: what was loaded, and what is odd or absent in the dataset after it.
import { all, url } from '../../lib/api.js';
import { card, facts, tag } from '../../lib/cards.js';
import { controlList } from '../../lib/controls.js';
import { h, table } from '../../lib/dom.js';
import { fieldLabel } from '../../lib/fields.js';
import { count, moment, plain } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { plainWarnings } from '../../lib/plain.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { download, row, warnings } from '../../lib/ui.js';
import { SERIES } from '../economy/series.js';
import { withdrawButton } from '../tape/imports.js';
import { productsCard } from '../tape/products.js';
import { fileReadings } from './files.js';
import { loanLinks } from './loan.js';
import { readinessCard, reconciliationCard } from './tie-out.js';

const FINDINGS = {
  gaps: 'Breaks in a history',
  jumps: 'Falls further behind than time allows',
  recordsAfterExit: 'Records after an exit',
  unknownStatus: 'Records with no status',
  loansWithoutHistory: 'Loans with no history',
  loansWithoutOrigination: 'Loans with no origination data',
  loansEndingEarly: 'Loans that stop with no exit',
  inferredExits: 'Exits that were inferred',
  returns: 'Returns after an exit',
};

export async function qualityView(dataset, query) {
  const imports = await all(url`/datasets/${dataset.name}/imports`);
  const report = imports.find((each) => String(each.revision) === query.import) ?? imports.at(-1);
  const { rows, quality } = report;
  const anyOf = (counts) => (Object.keys(counts ?? {}).length ? plain(counts) : null);
  return [
    controlList(report),
    rankedWarnings(plainWarnings(report)),
    card({
      title: report.withdrew ? `Withdrawal of import ${report.withdrew}` : `Import ${report.revision}`,
      about: moment(report.createdAt),
      actions: [
        rows?.rejectedUrl && download('Rejected rows', rows.rejectedUrl, `${dataset.name}-rejected.csv`),
        dataset.imports.includes(report.revision) && withdrawButton(report, dataset),
        queryPicker('Revision', 'import', imports.map((each) => each.revision).reverse(), report.revision),
      ],
    },
    rows && facts([
      ['Rows', `${count(rows.loaded)} loaded, ${count(rows.duplicates)} duplicate, ${count(rows.restated)} restated, ${count(rows.rejected)} rejected`],
      ['Impossible values, made unknown', anyOf(rows.outOfRange)],
      ['Values lost by restating', anyOf(rows.lostValues)],
    ]),
    report.files.length > 0 && fileReadings(report.files)),
    productsCard(report.products),
    row(report.reconciliation && reconciliationCard(report.reconciliation), report.readiness && readinessCard(report.readiness)),
    row(
      h('div.stack', findings(dataset, quality), macro(quality.macro)),
      missing(quality.missing)),
  ];
}

const findings = (dataset, quality) =>
  card({ title: 'Quality findings', about: 'Over the whole dataset, as it stood after this revision.' }, table([
    ['Check', (name) => [FINDINGS[name], h('small', loanLinks(dataset.name, quality[name].exampleLoans))]],
    ['Found', (name) => (quality[name].count ? tag(count(quality[name].count), 'watch') : tag('None', 'pass'))],
  ], Object.keys(FINDINGS).filter((name) => quality[name])));

function macro({ economy, macroRevision, loans, unmatchedRegions }) {
  const level = (heading, name) => [heading, ([, counts]) => count(counts[name])];
  return card({ title: 'Join to the economy', about: `Loans by the level at which each series joins, in ${economy}, revision ${macroRevision}.` },
    table([
      ['Series', ([name]) => SERIES[name]?.[0] ?? name],
      level('Metro', 'metro'), level('State', 'state'), level('Nation', 'nation'), level('None', 'none'), level('Past its end', 'pastEnd'),
    ], Object.entries(loans)),
    warnings(Object.entries(unmatchedRegions).filter(([, regions]) => Object.keys(regions).length)
      .map(([series, regions]) => `${SERIES[series]?.[0] ?? series}: there is no series for these regions (with their loans): ${plain(regions)}.`)));
}

function missing(counts) {
  const lacking = Object.entries(counts).filter(([, lacks]) => lacks).sort((a, b) => a[1] - b[1]);
  const complete = Object.keys(counts).filter((name) => !counts[name]);
  return card({ title: 'Missing fields', about: 'Many are optional, and what can be derived is derived.' },
    h('div.tall', { tabindex: 0 }, table([['Field', ([name]) => fieldLabel(name)], ['Records without it', ([, lacks]) => count(lacks)]], lacking)),
    complete.length > 0 && h('p.muted', `Never missing: ${complete.map(fieldLabel).join(', ')}.`));
}
