// A result's controls: those that fail in full, and the whole list folded.
import { tag } from './cards.js';
import { h, table } from './dom.js';
import { figure, money, plural } from './format.js';
import { helpLink } from './ui.js';

const OUTCOMES = { fail: ['Failed', 'fail'], pass: ['Passed', 'pass'], 'not-run': ['Not run', 'plain'] };

export const failedControls = (result) => (result?.controls ?? []).filter((each) => each.status === 'fail');

/** `approval` is that of a booked run, which says what was waived. */
export function controlList(result, approval) {
  const controls = result?.controls ?? [];
  const failed = failedControls(result);
  const counts = Object.entries(OUTCOMES).map(([status, [name]]) => `${controls.filter((each) => each.status === status).length} ${name.toLowerCase()}`);
  return controls.length > 0 && h(failed.length ? 'section.ranked.action.controls' : 'section.ranked.controls',
    h('header', h('h2', `Controls: ${counts.join(', ')}`), helpLink('controls.md#controls', 'About controls')),
    failed.length > 0 && h('ol', failed.map((control) => failure(control, approval))),
    h('details', h('summary', 'Every control'), table([
      ['Control', (each) => [each.title, h('small', each.detail)]],
      ['Outcome', (each) => tag(...OUTCOMES[each.status]), 'text'],
      ['Value', (each) => figure(each.value)],
      ['Threshold', (each) => figure(each.threshold)],
    ], controls)));
}

function failure({ code, title, detail, loans, balance, exampleLoans }, approval) {
  const waiver = approval?.waivers.find((each) => each.code === code);
  return h('li',
    h('div.heading', tag(...OUTCOMES.fail), h('b', title), loans != null && tag(plural(loans, 'loan')), balance != null && tag(money(balance))),
    h('p', detail),
    exampleLoans.length > 0 && h('p.muted', `For example: ${exampleLoans.join(', ')}.`),
    approval && h('p', waiver ? [h('b', `Waived by ${approval.approvedBy}: `), waiver.reason] : h('b', 'Approved with no waiver.')));
}
