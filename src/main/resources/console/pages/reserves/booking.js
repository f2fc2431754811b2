// A run's standing: its approval, deleting a draft, starting from it, and whether past ones were enough.
import { get, remove, url } from '../../lib/api.js';
import { card, facts, tag } from '../../lib/cards.js';
import { table } from '../../lib/dom.js';
import { count, money, moment, month, percent, words } from '../../lib/format.js';
import { dialogButton, select } from '../../lib/forms.js';
import { href } from '../../lib/route.js';
import { download, later, link, linkButton, warnings } from '../../lib/ui.js';
import { openQuarter } from '../close/quarter.js';

export const standingTags = (run) => [tag(words(run.status), run.status === 'booked' ? 'pass' : 'plain'), run.simulated && tag('Simulated', 'watch')];

/** {outOfDate, obstacle}, as things stand now. Only a draft has either. */
export const approvability = async (run) => (run && !run.approval ? get(url`/reserves/${run.id}/approval`) : {});

export const isWithdrawn = ({ obstacle }) => obstacle?.code === 'import-withdrawn';

/** What is wrong with a draft, in a few words; null if nothing is. */
export const staleness = (now) => (isWithdrawn(now) ? 'Import withdrawn' : now.outOfDate ? 'Out of date' : null);

/** The same tags, and one more for a draft that has gone stale. */
export const liveTags = (run) => [standingTags(run), !run.approval && later(async () => {
  const stale = staleness(await approvability(run));
  return stale && tag(stale, 'fail');
}, 'span')];

/** Without the id of the run that it started from, which is in the memo. */
export const briefNote = (note) => note?.replace(/ [\da-f-]{36},/, '');

export const runLabel = (run) =>
  `${month(run.asOf)} · ${money(run.allowance)} · ${run.status}${run.simulated ? ', simulated' : ''} · ${moment(run.createdAt)}`;

/** `run` comes from the list, which has its standing and its times. */
export function approvalFacts({ approval, createdBy, createdAt }) {
  const other = (id) => id && link('That run', href(['reserves', id]));
  return [
    ['Measured by', `${createdBy}, ${moment(createdAt)}`],
    approval && ['Approved by', `${approval.approvedBy}, ${moment(approval.approvedAt)}`],
    ['Reason', approval?.reason],
    ['Supersedes', other(approval?.supersedes)],
    ['Superseded by', other(approval?.supersededBy)],
  ];
}

export const approvalCard = (run, now) => card(
  {
    title: 'Approval',
    about: !run.approval && `This is a draft, and not the ledger’s figure. ${isWithdrawn(now) ? now.obstacle.detail : ''}`,
    actions: [
      !run.approval && deleteButton(run),
      run.dataset && startButton(run),
      !run.approval && run.dataset && !isWithdrawn(now) && linkButton('Go to approval', href(['close', run.dataset, 'approve'], { run: run.id }), 'primary'),
    ],
  },
  facts(approvalFacts(run)));

const startButton = (run) =>
  dialogButton('Start from these assumptions', async () => {
    const [dataset, stored] = await Promise.all([get(url`/datasets/${run.dataset}`), get(run.url)]);
    return {
      about: 'They take the place of any changes that you have made to that month’s close and not yet measured.',
      action: 'Start',
      fields: select('For the close of', [...new Set([dataset.lastMonth, run.asOf])].filter((each) => each <= dataset.lastMonth).map((each) => [each, month(each)]), { name: 'asOf' }),
      async submit({ asOf }) {
        const quarter = await openQuarter(dataset, { asOf });
        quarter.startFrom(stored);
        return quarter.address('assumptions');
      },
    };
  }, 'quiet');

const deleteButton = (run) =>
  dialogButton('Delete draft', () => ({
    about: 'The draft goes for good, with its table of loans and the changes from or to it.',
    action: 'Delete',
    async submit() {
      await remove(url`/reserves/${run.id}`);
      return href(['reserves']);
    },
  }), 'quiet', { role: 'admin' });

/** Nothing until a booked run has a later month to be judged by. */
export async function backtestCard(dataset, runs) {
  if (!dataset || !runs.some((each) => each.status === 'booked')) return null;
  const path = url`/datasets/${dataset}/reserve-backtest`;
  const backtest = await get(path);
  return backtest.runs.length > 0 && card(
    {
      title: 'Was it enough?',
      about: `Each booked allowance, and what its loans lost up to ${month(backtest.through)}.`,
      actions: download('CSV', path, `reserve-backtest-${backtest.through}.csv`, 'text/csv'),
    },
    table([
      ['Booked at', (each) => link(month(each.asOf), href(['reserves', each.reserve]))],
      ['Months since', (each) => count(each.monthsSince)],
      ['Allowance', (each) => money(each.allowance)],
      ['Expected by now', (each) => money(each.expectedToDate)],
      ['Net charge-offs', (each) => money(each.netChargeOffs)],
      ['Allowance used', (each) => percent(each.allowanceUsed, 1)],
      ['Still owed', (each) => money(each.balanceLeft)],
    ], backtest.runs),
    warnings(backtest.warnings));
}
