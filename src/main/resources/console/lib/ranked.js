// A result's warnings: what needs action, in full, and then what is worth knowing, folded.
import { tag } from './cards.js';
import { h } from './dom.js';
import { money, percent, plural } from './format.js';
import { helpLink, warnings } from './ui.js';

export const needingAction = (result) => (result.rankedWarnings ?? []).filter((each) => each.level === 'action');

const touches = ({ balance, balanceShare, loans }) =>
  [balance != null && money(balance), balanceShare != null && `${percent(balanceShare, 1)} of the balance`, loans != null && plural(loans, 'loan')].filter(Boolean);

const entry = (warning) =>
  h('li',
    h('div.heading', h('b', warning.title), touches(warning).map((text) => tag(text))),
    h('p', warning.meaning),
    warning.remedy && h('p', h('b', 'What to do: '), warning.remedy),
    warning.details.length > 0 && h('details', { open: warning.level === 'action' && warning.balance == null }, h('summary', 'Details'), h('ul', warning.details.map((text) => h('li', text)))));

/** A result with no ranking shows its plain list. */
export function rankedWarnings(result) {
  if (!result.rankedWarnings) return warnings(result.warnings);
  const actions = needingAction(result);
  const notes = result.rankedWarnings.filter((each) => !actions.includes(each));
  return [
    actions.length > 0 && h('section.ranked.action',
      h('header', h('h2', `Needs action (${actions.length})`), helpLink('controls.md#warnings', 'About warnings')),
      h('ol', actions.map(entry))),
    notes.length > 0 && h('details.ranked', h('summary', h('b', `Worth knowing (${notes.length})`)), h('ol', notes.map(entry))),
  ];
}
