// Step 6: a second person's approval, and the evidence pack.
import { post, report, url } from '../../lib/api.js';
import { card, facts } from '../../lib/cards.js';
import { controlList, failedControls } from '../../lib/controls.js';
import { h } from '../../lib/dom.js';
import { cents, moment, money, month, plural, sum } from '../../lib/format.js';
import { checkbox, form, textArea } from '../../lib/forms.js';
import { needingAction, rankedWarnings } from '../../lib/ranked.js';
import { callerName, lacking, may } from '../../lib/roles.js';
import { go, href } from '../../lib/route.js';
import { signOut } from '../../lib/session.js';
import { button, download, helpLink, link, linkButton, row, unavailable } from '../../lib/ui.js';
import { ledgerVerdict } from '../data/tie-out.js';
import { approvalFacts } from '../reserves/booking.js';
import { assumptionsCard, headline, reviewOf } from '../reserves/run.js';
import { notMeasured, runBar } from './review.js';

export async function approveStep(quarter) {
  const { run: listed } = quarter;
  if (!listed) return notMeasured(quarter);
  const run = await report(listed.url);
  const review = await reviewOf(run);
  const standing = facts([['Allowance', cents(run.allowance)],
    review.openingReserve && ['Provision', cents(sum(review.rollForward.map((pool) => pool.provision)))], ['Ledger', ledgerVerdict(run.reconciliation)], ...approvalFacts(listed)]);
  return [
    runBar(quarter, run, 'approve'),
    controlList(review, listed.approval),
    headline(run, quarter.prior),
    !listed.approval && rankedWarnings(review),
    row(
      listed.approval
        ? card({ title: listed.status === 'booked' ? `${month(run.asOf)} is booked` : 'This run was superseded' }, standing,
          may('modeller') && h('div.actions', linkButton('Bring the next tape', href(['close', quarter.dataset.name, 'tape']))))
        : card({ title: 'Approval', about: 'Once approved, this is the booked allowance for its month, and cannot be deleted.' }, standing, approval(quarter, run, review)),
      evidenceCard(run, listed)),
    await assumptionsCard(run, quarter.runs),
  ];
}

function approval({ run: listed, closed, address, now: { obstacle } }, run, review) {
  if (obstacle?.code === 'own-run') {
    // Signing out keeps the address, so the approver opens at this very run.
    history.replaceState(null, '', address('approve', { run: run.id }));
    return h('div.notice',
      h('p', listed.createdBy === callerName() ? 'You measured this run' : 'You measured this run, or a draft of the same assumptions', ', so a second person must approve it. Send them this page’s address, or let them sign in here.',
        may('admin') && [' If they have no key, ', link('issue one', '#/keys'), '.']),
      h('div.actions', button('Sign in as the approver', signOut)));
  }
  const whyNot = obstacle?.detail ?? lacking('modeller');
  if (whyNot) return unavailable(`Approve ${money(run.allowance)}`, whyNot);
  const actions = needingAction(review).length;
  const failed = failedControls(review);
  async function submit({ reason, ...reasons }) {
    const now = await reviewOf(run);
    if (JSON.stringify([now.controls, now.rankedWarnings]) !== JSON.stringify([review.controls, review.rankedWarnings])) {
      throw new Error('This run’s controls or warnings have changed since you opened the page. Reload it, and read them.');
    }
    const waivers = failed.map(({ code }) => ({ code, reason: reasons[code] })).filter((each) => each.reason);
    await post(url`/reserves/${run.id}/approval`, { reason, waivers });
    go(address('approve', { run: run.id }));
  }
  return form(`Approve ${money(run.allowance)}`, submit,
    failed.map(({ code, title }) => textArea(`Reason to waive “${title}”`, {
      name: code, maxlength: 2000, required: review.requireWaivers,
      hint: review.requireWaivers ? 'The memo prints it.' : 'The memo prints it, or else says “Approved with no waiver”.',
    })),
    actions > 0 && h('div.wide', checkbox(`I have read the ${actions === 1 ? 'warning that needs' : `${plural(actions, 'warning')} that need`} action`, { required: true })),
    textArea(closed ? `Reason for replacing ${money(closed.allowance)}, approved ${moment(closed.approval.approvedAt)}` : 'Comment', { name: 'reason', maxlength: 2000, required: Boolean(closed) }));
}

function evidenceCard(run, { approval: approved }) {
  const name = `reserve-${run.asOf}`;
  const pack = download('Evidence pack', url`/reserves/${run.id}/evidence`, `${name}.zip`);
  if (approved) pack.classList.add('primary');
  return card({ title: 'For the auditor', actions: helpLink('quarter-end.md', 'About the pack') },
    h('p', 'The pack is one zip: the memo, a workbook, every loan, the disclosure tables, the Call Report lines and the model’s card.',
      !approved && ' Until the run is approved, it is marked as a draft.'),
    h('div.actions', pack),
    h('div.actions',
      download('Memo', url`/reserves/${run.id}/memo`, `${name}-memo.html`),
      download('Workbook', run.workbookUrl, `${name}.xlsx`),
      download('Disclosures', url`/reserves/${run.id}/disclosures`, `${name}-disclosures.csv`, 'text/csv')));
}
