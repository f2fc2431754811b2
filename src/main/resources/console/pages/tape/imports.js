// A dataset's imports, and taking one back.
import { all, get, patch, remove, report as stored, url } from '../../lib/api.js';
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { count, moment, month, plural } from '../../lib/format.js';
import { checkbox, dialogButton } from '../../lib/forms.js';
import { follow } from '../../lib/progress.js';
import { href, hrefWith } from '../../lib/route.js';
import { may } from '../../lib/session.js';
import { later, link } from '../../lib/ui.js';

export const filesOf = ({ files }) => (files.length > 2 ? `${plural(files.length, 'file')}, up to ${files.at(-1).file}` : files.map((each) => each.file).join(', '));

/** `path` is that of an import, of loans or of series. `also` is a further step that the reader may tick: {label, run}. */
export const withdrawalButton = (path, effect, also) =>
  dialogButton('Withdraw', () => ({
    about: `${effect} Drafts made on it can no longer be approved. An import under a booked run cannot be withdrawn.`,
    action: 'Withdraw',
    fields: also && checkbox(also.label, { name: 'also' }),
    async submit(values, status) {
      await follow(await (await remove(path)).json(), status);
      if (values.also) await also.run();
      return hrefWith({ import: null, imported: null, run: null });
    },
  }), 'quiet');

const bookedRevisions = new WeakMap();

/** The dataset's revision under the run that was booked last, asked once for a page. That run rests on every import up to it. */
function bookedRevision(dataset) {
  if (!bookedRevisions.has(dataset)) {
    bookedRevisions.set(dataset, all('/reserves', { dataset: dataset.name, status: 'booked' }).then(async (runs) => {
      const last = runs.toSorted((a, b) => new Date(a.createdAt) - new Date(b.createdAt)).at(-1);
      return last ? (await stored(last.url)).datasetRevision : 0;
    }));
  }
  return bookedRevisions.get(dataset);
}

export const withdrawButton = (report, dataset) => may('modeller') && later(async () => (report.revision <= await bookedRevision(dataset)
  ? tag('Under a booked run')
  : withdrawalButton(url`/datasets/${dataset.name}/imports/${report.revision}`,
    `Takes ${filesOf(report)} out of ${dataset.name}, and brings back any rows that it replaced. Your answers on how to read the files, such as units, stay for the next tape unless you forget them.`,
    { label: 'Forget how this dataset’s files are read', run: () => forget(url`/datasets/${dataset.name}/mapping`) })), 'span');

/** A dataset keeps its step, and what becomes of personal data. */
async function forget(mapping) {
  await patch(mapping, Object.fromEntries(Object.keys(await get(mapping)).filter((key) => key !== 'step' && key !== 'personalData').map((key) => [key, null])));
}

/** For a dataset whose imports have all been withdrawn. It is still real or simulated, and keeps its mapping. */
export const emptiedNotice = ({ name, simulated, imports }) =>
  imports.length === 0 && h('div.notice',
    h('p', `Every import of ${name} has been withdrawn. It keeps its settings, and takes only ${simulated ? 'simulated' : 'real'} loans. To start afresh, use a new name or have an admin delete it.`),
    may('admin') && h('div.actions', dialogButton('Delete the dataset', () => ({
      about: `Deletes ${name}, with its withdrawn imports and its settings. This is refused while a run or a model rests on it.`,
      action: 'Delete',
      submit: () => remove(url`/datasets/${name}`).then(() => href(['close'], { new: 1 })),
    }), 'quiet')));

/** The imports in force that came after a run, and changed its month or an earlier one. */
export const restatements = (dataset, reports, run) =>
  reports.filter(({ revision, replaced, reconciliation }) => revision > run.datasetRevision && dataset.imports.includes(revision)
    && [...replaced, reconciliation?.months[0]?.to ?? reconciliation?.to].some((each) => each <= run.asOf));

export const importsCard = (dataset, reports) =>
  card({ title: 'Imports', about: 'Newest first. Each has a report of what was loaded and what is odd. One under a booked run cannot be withdrawn, but its tapes can be replaced.' }, h('div.tall', { tabindex: 0 }, table([
    ['Import', (report) => [link(filesOf(report), href(['data', dataset.name], { tab: 'quality', import: report.revision })), h('small', moment(report.createdAt), report.replaced.length > 0 && `, replacing ${report.replaced.length > 1 ? plural(report.replaced.length, 'month') : month(report.replaced[0])}`)]],
    ['Rows', (report) => count(report.rows.loaded)],
    ['Action', (report) => (dataset.imports.includes(report.revision) ? withdrawButton(report, dataset) || tag('In force') : tag('Withdrawn'))],
  ], reports.filter((report) => !report.withdrew).reverse())));
