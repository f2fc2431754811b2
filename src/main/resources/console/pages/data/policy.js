// A dataset's policy: its controls' thresholds, whether a failure needs a waiver, and its regulator.
import { all, get, put, url } from '../../lib/api.js';
import { boundChoice, boundFlag, boundNumber } from '../../lib/bound.js';
import { card } from '../../lib/cards.js';
import { fill, h, table } from '../../lib/dom.js';
import { exactly, words } from '../../lib/format.js';
import { stackedForm } from '../../lib/forms.js';
import { may } from '../../lib/session.js';
import { helpLink } from '../../lib/ui.js';

const INSTITUTIONS = [['', 'Not said: show both forms'], ['bank', 'Bank: the Call Report'], ['credit-union', 'Credit union: NCUA 5300']];

export async function policyView({ name }) {
  const path = url`/datasets/${name}/policy`;
  const [policy, controls] = await Promise.all([get(path), all(`${path}/controls`)]);
  const threshold = ({ code, title }) => (may('admin')
    ? boundNumber(`Your threshold: ${title}`, policy.thresholds, code, { min: 0, bare: true })
    : exactly(policy.thresholds[code]));
  const cards = [
    card({ title: 'Policy', about: 'Only an admin can change a threshold, or stop requiring waivers. The audit log has each change.', actions: helpLink('controls.md#the-policy', 'About the policy') },
      h('div.fields.flow', { inert: !may('modeller') },
        boundChoice('Institution', policy, 'institution', INSTITUTIONS),
        h('div.wide', boundFlag('A run with a failed control can be approved only with a waiver', policy, 'requireWaivers')))),
    card({ title: 'Thresholds', about: 'A control fails if its value is above its threshold. Leave yours blank for the usual one.' },
      table([
        ['Control', (each) => [each.title, h('small', each.measure)]],
        ['Kind', (each) => words(each.kind), 'text'],
        ['Usual', (each) => exactly(each.usualThreshold)],
        ['Yours', threshold],
      ], controls)),
  ];
  async function submit(_, status) {
    await put(path, policy);
    fill(status, h('p', { role: 'status' }, 'The policy is saved.'));
  }
  return may('modeller') ? stackedForm('Save the policy', submit, cards) : cards;
}
