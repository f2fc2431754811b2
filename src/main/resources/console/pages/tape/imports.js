// A dataset's imports, and taking one back.
import { remove, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { count, moment, plural } from '../../lib/format.js';
import { dialogButton } from '../../lib/forms.js';
import { follow } from '../../lib/progress.js';
import { href, hrefWith } from '../../lib/route.js';
import { link } from '../../lib/ui.js';

export const filesOf = ({ files }) => (files.length > 2 ? `${plural(files.length, 'file')}, up to ${files.at(-1).file}` : files.map((each) => each.file).join(', '));

/** `path` is that of an import, of loans or of series. */
export const withdrawalButton = (path, effect) =>
  dialogButton('Withdraw', () => ({
    about: `${effect} Drafts made on it can no longer be approved. An import under a booked run cannot be withdrawn.`,
    action: 'Withdraw',
    async submit(_, status) {
      await follow(await (await remove(path)).json(), status);
      return hrefWith({ import: null, imported: null, run: null });
    },
  }), 'quiet');

export const withdrawButton = (report) =>
  withdrawalButton(url`/datasets/${report.dataset}/imports/${report.revision}`, `Takes ${filesOf(report)} out of ${report.dataset}, and brings back any rows that it replaced.`);

export const importsCard = (dataset, reports) =>
  card({ title: 'Imports', about: 'Newest first. Each has a report of what was loaded and what is odd.' }, h('div.tall', { tabindex: 0 }, table([
    ['Import', (report) => [link(filesOf(report), href(['data', dataset.name], { tab: 'quality', import: report.revision })), h('small', moment(report.createdAt))]],
    ['Rows', (report) => count(report.rows.loaded)],
    ['Action', (report) => (dataset.imports.includes(report.revision) ? withdrawButton(report) : tag('Withdrawn'))],
  ], reports.filter((report) => !report.withdrew).reverse())));
