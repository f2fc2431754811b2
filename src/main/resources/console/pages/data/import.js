// Importing files outside a quarter's close.
import { card } from '../../lib/cards.js';
import { fill, h, table } from '../../lib/dom.js';
import { plain, plural } from '../../lib/format.js';
import { field } from '../../lib/forms.js';
import { plainWarnings } from '../../lib/plain.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { go, href, hrefOfResult } from '../../lib/route.js';
import { linkButton, page, tabs } from '../../lib/ui.js';
import { macroImport } from '../economy/import.js';
import { tapeImport } from '../tape/import.js';

export const importPage = (_, query) =>
  page({ title: 'Import files', about: 'Send files as you have them. An import adds a revision, or fails and changes nothing.', help: 'data.md' },
    tabs({
      loans: ['Loans', () => tapeImport({ name: query.name, withLedger: true, onImported: (job) => go(hrefOfResult(job.resultUrl)) })],
      macro: ['Economic series', seriesImport],
    }, query.kind, (kind) => href(['import'], { kind })));

function seriesImport() {
  const result = h('div.stack');
  const economy = field('Economy', { placeholder: 'default', hint: 'Another name keeps a set of series apart.' });
  const show = (report) => fill(result, rankedWarnings(plainWarnings(report)), card(
    { title: `The economy ${report.economy} is at revision ${report.revision}`, actions: linkButton('See the series', href(['data'], { tab: 'economy', economy: report.economy })) },
    table([['File', (file) => [file.file, file.warnings.map((text) => h('small', text))]], ['Format', (file) => file.format, 'text'], ['Read', (file) => plural(file.rows, 'row')]], report.files),
    report.scenarios.length > 0 && h('p', `Scenarios: ${plain(report.scenarios)}.`)));
  return [h('section.card', macroImport(() => economy.querySelector('input').value.trim(), show), h('div.fields', economy)), result];
}
