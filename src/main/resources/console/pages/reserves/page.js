// Reserve runs: the list of them, and one run with what lies under it.
import { all, get, report, url } from '../../lib/api.js';
import { revisionOf } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { moment, money, month } from '../../lib/format.js';
import { hold } from '../../lib/held.js';
import { searchTable } from '../../lib/lists.js';
import { may } from '../../lib/roles.js';
import { href } from '../../lib/route.js';
import { download, empty, later, link, linkButton, page } from '../../lib/ui.js';
import { approvability, approvalCard, backtestCard, briefNote, liveTags } from './booking.js';
import { comparePage } from './compare.js';
import { loanPage } from './loan.js';
import { loansPage } from './loans.js';
import { compareButton, runView } from './run.js';

const closeButton = () => may('modeller') && linkButton('Close the quarter', '#/close', 'primary');

export async function reservesPage([given, part, loanId], query) {
  const id = given ?? (query.change && (await report(url`/reserve-changes/${query.change}`)).to);
  if (!id) return runList();
  // A run's figures never change, but its standing does.
  const run = await get(url`/reserves/${id}`);
  hold({ dataset: run.dataset });
  if (part === 'loans') return loanId == null ? loansPage(run, query) : loanPage(run, loanId);
  const runs = (await all('/reserves', { dataset: run.dataset })).filter((each) => (run.dataset ? true : each.id === id));
  if (part === 'compare') return comparePage(run, runs, query);
  return page(
    {
      title: [`Reserve at ${month(run.asOf)}`, liveTags(run)],
      about: [revisionOf(run.dataset, run.datasetRevision) ?? 'Given loans', briefNote(run.request.note)].filter(Boolean).join(' · '),
      help: 'reserves.md',
      actions: [
        compareButton(run, runs),
        download('Evidence pack', url`/reserves/${run.id}/evidence`, `reserve-${run.asOf}.zip`),
        download('Workbook', run.workbookUrl, `reserve-${run.asOf}.xlsx`),
        download('Loans', run.loansUrl, `reserve-${run.asOf}-loans.csv`),
      ],
    },
    await runView(run, runs, query),
    later(() => backtestCard(run.dataset, runs)),
    approvalCard(runs.find((each) => each.id === id), await approvability(run)));
}

async function runList() {
  const runs = (await all('/reserves')).reverse();
  const nameOf = (run) => run.dataset ?? 'Given loans';
  return page({ title: 'Reserves', about: 'Every measurement of an allowance, the latest month first. Only a booked one is the ledger’s.', help: 'quarter-end.md', actions: closeButton() },
    runs.length ? h('section.card', await searchTable({
      hint: 'Dataset, month, status, model, note or person',
      rows: runs,
      text: (run) => [nameOf(run), run.asOf, month(run.asOf), run.status, run.simulated ? 'simulated' : '', `${run.model}/${run.version}`, run.note, run.createdBy, run.id],
      columns: [
        ['Month', (run) => h('span.whole', link(month(run.asOf), href(['reserves', run.id])))],
        ['Dataset', (run) => [nameOf(run), h('small', briefNote(run.note))], 'text'],
        ['Allowance', (run) => money(run.allowance)],
        ['Status', liveTags, 'text'],
        ['Model', (run) => `${run.model}/${run.version}`, 'text'],
        ['Measured', (run) => [moment(run.createdAt), h('small', run.createdBy)]],
      ],
    })) : empty('No allowance has been measured yet. One tape is enough.', closeButton()));
}
