// Asking for projections, and defining a scenario.
import { all, put, url } from '../../lib/api.js';
import { datasetField, modelField, reference } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { checkbox, dialogButton, field, group, MONTH, NAME, numberField } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { href } from '../../lib/route.js';

export const MOST_COMPARED = 6;

const shiftField = () => h('div.wide', checkbox('Start dated scenarios at this month', { name: 'shiftScenario' }));

export const projectButton = (shown) =>
  dialogButton('New projection', async () => {
    const scenarios = [{ name: null, description: 'Each region stays as it is' }, ...await all('/scenarios')];
    return {
      about: 'Each scenario is run and stored by itself, and they are shown side by side.',
      action: 'Project',
      fields: [
        await datasetField(shown?.dataset),
        await modelField(shown && reference(shown)),
        field('As of', { ...MONTH, name: 'asOf', hint: 'Blank for the dataset’s last month.' }),
        numberField('Months ahead', { name: 'months', value: 60, min: 1, step: 1, hint: 'Blank to run to maturity.' }),
        group('Scenarios', scenarios.map(({ name, description }, i) =>
          checkbox([name ?? 'Economy unchanged', h('small', description)], { name: `scenario ${name ?? ''}`, checked: i === 0 }))),
        scenarios.some((each) => Object.keys(each.paths ?? {}).length) && shiftField(),
        h('div.wide', checkbox('Add 90% bands, from economies simulated around each. It takes longer.', { name: 'simulate' })),
      ],
      async submit(values, status) {
        const { model, dataset, asOf, months, shiftScenario, simulate } = values;
        const chosen = scenarios.filter(({ name }) => values[`scenario ${name ?? ''}`]);
        if (!chosen.length || chosen.length > MOST_COMPARED) throw new Error(`Tick from 1 to ${MOST_COMPARED} scenarios.`);
        const ids = [];
        for (const { name } of chosen) {
          const request = { model, dataset, asOf, months, ...(name && { scenario: name, shiftScenario }), ...(simulate && { simulation: {} }) };
          ids.push((await runJob('/projections', request, status, name)).id);
        }
        return href(['projections'], { ids: ids.join(',') });
      },
    };
  });

export const scenarioButton = () =>
  dialogButton('New scenario', () => ({
    about: 'Each change builds up evenly from the month that a projection or reserve starts in. An existing name gets a new revision.',
    action: 'Save',
    fields: [
      field('Name', { ...NAME, name: 'name' }),
      numberField('Over months', { name: 'overMonths', value: 24, min: 1, step: 1, required: true }),
      numberField('House prices, % change', { name: 'hpi', placeholder: '-20' }),
      numberField('Unemployment, change in points', { name: 'unemployment', placeholder: '4' }),
      numberField('Mortgage rate, change in points', { name: 'mortgageRate', placeholder: '-1' }),
      field('Description', { name: 'description', wide: true }),
    ],
    async submit({ name, description, overMonths, ...changes }) {
      const shocks = Object.fromEntries(Object.entries(changes).map(([series, change]) => [series, { change, overMonths }]));
      await put(url`/scenarios/${name}`, { description, shocks });
      return location.hash;
    },
  }), 'quiet');
