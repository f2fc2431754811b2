// The scenarios that a projection can follow: listing, adding and editing them.
import { put, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { fieldFault } from '../../lib/faults.js';
import { dialogButton, field, NAME, numberField } from '../../lib/forms.js';
import { may } from '../../lib/roles.js';
import { hrefWith } from '../../lib/route.js';
import { gist } from '../economy/scenarios.js';

/** Each is [label, an example]. */
const SHOCKS = { hpi: ['House prices, % change', -20], unemployment: ['Unemployment, change in points', 4], mortgageRate: ['Mortgage rate, change in points', -1] };

/** An edit keeps what the form does not show: dated paths, and shocks to other series. */
const editor = (title, scenarios, { name: own, description: before, paths, shocks: stored = {} }) =>
  dialogButton(title, () => {
    const series = Object.keys(SHOCKS).filter((each) => !paths?.[each]);
    return {
      about: `Each change builds up evenly from the month that a projection or reserve starts in.${own ? ' Stored runs keep the scenario as it was.' : ''}`,
      action: 'Save',
      fields: [
        field('Name', { ...NAME, name: 'name', value: own, readonly: Boolean(own) }),
        field('Description', { name: 'description', value: before, maxlength: 2000 }),
        series.map((each) => [
          numberField(SHOCKS[each][0], { name: each, 'data-field': 'change', value: stored[each]?.change, placeholder: `Such as ${SHOCKS[each][1]}` }),
          numberField('Over months', { name: `${each} months`, value: stored[each]?.overMonths ?? 24, min: 1, max: 1200, step: 1, required: true }),
        ]),
      ],
      async submit({ name, description, ...values }) {
        if (!own && scenarios.some((each) => each.name === name)) throw fieldFault('name', `There is a scenario named ${name} already. Edit it under Scenarios, or choose another name.`);
        const shocks = Object.fromEntries([
          ...Object.entries(stored).filter(([each]) => !series.includes(each)),
          ...series.filter((each) => values[each] != null).map((each) => [each, { ...stored[each], change: values[each], overMonths: values[`${each} months`] }]),
        ]);
        if (!Object.keys({ ...shocks, ...paths }).length) throw new Error('Give at least one change. With none, the scenario would be “Economy unchanged”.');
        await put(url`/scenarios/${name}`, { description, paths, shocks });
        return hrefWith({ saved: name });
      },
    };
  }, 'quiet');

export const scenarioButton = (scenarios) => editor('New scenario', scenarios, {});

export function savedNotice(scenarios, name) {
  const saved = scenarios.find((each) => each.name === name);
  return saved && h('div.notice.unprinted', { role: 'status' }, h('p', `The scenario ${name} is saved, as revision ${saved.revision}: ${gist(saved) || 'no change'}. Tick it in a new projection.`));
}

export const scenariosCard = (scenarios) => scenarios.length > 0 && h('div.unprinted.wordy', card({ title: 'Scenarios', about: 'As they now stand.' }, table([
  ['Scenario', (each) => [each.name, h('small', each.description)]],
  ['Changes', (each) => gist(each) || 'None', 'text'],
  ['Revision', (each) => each.revision],
  ['Action', (each) => may('modeller') && Object.assign(editor(`Edit ${each.name}`, scenarios, each), { textContent: 'Edit', ariaLabel: `Edit ${each.name}` })],
], scenarios)));
