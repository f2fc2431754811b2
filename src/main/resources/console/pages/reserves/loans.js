// A run's loans, or one pool's, the largest allowance first.
import { get, url } from '../../lib/api.js';
import { figures, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { count, dollarsInBrief, money, month, percent, share } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { searchList } from '../../lib/lists.js';
import { href } from '../../lib/route.js';
import { statusName } from '../../lib/states.js';
import { download, link, page } from '../../lib/ui.js';
import { standingTags } from './booking.js';
import { poolsOf } from './run.js';

/** Back to the run: in its close while it is a draft. */
export const runLink = (run) =>
  link(`${run.dataset ?? 'Given loans'} at ${month(run.asOf)}`, run.dataset && !run.approval ? href(['close', run.dataset, 'review'], { run: run.id }) : href(['reserves', run.id]));

export async function loansPage(run, query) {
  const pool = poolsOf(run).find((each) => each.name === query.pool);
  const totals = pool ?? run;
  return page(
    {
      title: [pool ? `Loans in ${pool.name}` : 'All loans', standingTags(run)],
      about: [runLink(run), ' · the largest allowance first'],
      help: 'pools.md',
      actions: [queryPicker('Pool', 'pool', [['', 'Every pool'], ...poolsOf(run).map((each) => each.name)], pool?.name), download('All loans', run.loansUrl, `reserve-${run.asOf}-loans.csv`)],
    },
    figures(['Allowance', money(totals.allowance)], ['Coverage', percent(totals.coverage, 3)], ['Balance', dollarsInBrief(totals.balance)], ['Loans', count(totals.loans)]),
    h('section.card', await searchList({
      hint: 'Loan number',
      none: 'This pool has no loans.',
      find: (search, page, size) => get(url`/reserves/${run.id}/loan-allowances`, { pool: pool?.name, search, page, size }),
      draw: (loans) => table([
        ['Loan', (loan) => h('span.whole', link(loan.loanId, href(['reserves', run.id, 'loans', loan.loanId])))],
        ...pool ? [] : [['Pool', (loan) => loan.pool, 'text']],
        ['Status', (loan) => (!loan.pool ? tag('Out of scope') : loan.excluded ? tag('Left out', 'watch') : h('span.whole', statusName(loan.state))), 'text'],
        ['Balance', (loan) => money(loan.balance)],
        ['Allowance', (loan) => money(loan.excluded ? null : loan.allowance)],
        ['Coverage', (loan) => percent(loan.excluded ? null : share(loan.allowance, loan.balance))],
      ], loans),
    })));
}
