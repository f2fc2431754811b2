// Says that the tapes under a booked run have changed since it was measured.
import { all, report, url } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { month } from '../../lib/format.js';
import { may } from '../../lib/roles.js';
import { href } from '../../lib/route.js';
import { linkButton } from '../../lib/ui.js';
import { filesOf, restatements } from '../tape/imports.js';

/** `booked` is a run as it is listed. Null if there is none, or its tapes stand. */
export async function restatedNotice(dataset, booked) {
  const run = booked?.status === 'booked' && await report(booked.url);
  if (!run || run.datasetRevision === dataset.revision) return null;
  const last = restatements(dataset, await all(url`/datasets/${dataset.name}/imports`), run).at(-1);
  return last ? h('div.notice.caution',
    h('p', h('b', `The tapes under the booked ${month(run.asOf)} have changed: `), `${filesOf(last)} came after it was measured. Its figure stands until you measure again, and approve the new run with a reason.`),
    may('modeller') && h('div.actions', linkButton('Measure again', href(['close', dataset.name, 'assumptions'], { asOf: run.asOf })))) : null;
}
