// Bringing the economic series, as files or from their publishers, and taking an import back.
import { get, post, report, url, withQuery } from '../../lib/api.js';
import { h, table } from '../../lib/dom.js';
import { moment } from '../../lib/format.js';
import { form } from '../../lib/forms.js';
import { follow } from '../../lib/progress.js';
import { row } from '../../lib/ui.js';
import { dropZone, sendFiles } from '../../lib/upload.js';
import { filesOf, withdrawalButton } from '../tape/imports.js';

const REVISIONS_LISTED = 6;

const PUBLISHERS = [
  ['FHFA’s house prices', 'https://www.fhfa.gov/data/hpi/datasets'],
  ['BLS’s unemployment', 'https://www.bls.gov/web/laus/ststdsadata.zip'],
  ['Freddie Mac’s mortgage rate', 'https://www.freddiemac.com/pmms/docs/PMMS_history.csv'],
];

/** `economy` gives the name of the set of series, and `onImported` gets the import's report. */
export function macroImport(economy, onImported) {
  const { zone, files } = dropZone('House prices, unemployment, mortgage rates or the Federal Reserve’s stress scenarios, as downloaded');
  const submit = (start) => async (_, status) => {
    const job = await follow(await start({ economy: economy() }, status), status);
    if (status.isConnected) onImported(await get(job.resultUrl));
  };
  return row(
    form('Import series', submit((query, status) => sendFiles(withQuery('/macro/imports', query), files(), null, status)), zone),
    form('Refresh from the publishers', submit((query) => post(withQuery('/macro/refresh', query))),
      h('p.wide', 'Rollcast can download the usual series from FHFA, BLS and Freddie Mac. It sends them nothing about your loans.'),
      h('p.wide.muted', 'If this machine cannot reach them, download the files yourself and drop them here: ',
        PUBLISHERS.map(([name, address], i) => [i > 0 && ', ', h('a', { href: address, target: '_blank', rel: 'noreferrer' }, name)]), '.'),
      h('p.wide.muted', 'This product uses FHFA data but is neither endorsed nor certified by FHFA.')));
}

/** Those of the last few revisions that still stand. */
export async function recentImports(economy, latest) {
  const pathOf = (revision) => withQuery(url`/macro/imports/${revision}`, { economy });
  const reports = await Promise.all(Array.from({ length: Math.min(REVISIONS_LISTED, latest) }, (_, i) => report(pathOf(latest - i))));
  return table([
    ['Import', (each) => [filesOf(each), h('small', moment(each.createdAt))]],
    ['Action', (each) => withdrawalButton(pathOf(each.revision), `Takes ${filesOf(each)} out of the economic series, for every dataset that reads them.`)],
  ], reports.filter((each) => !each.withdrew && !reports.some(({ withdrew }) => withdrew === each.revision)));
}
