// Asking for a reserve run.
import { all } from '../../lib/api.js';
import { datasetField, modelField, reference } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { sum, words } from '../../lib/format.js';
import { dialogButton, field, group, MONTH, numberField, select } from '../../lib/forms.js';
import { runJob } from '../../lib/progress.js';
import { hrefOfResult } from '../../lib/route.js';
import { shiftField } from '../projections/request.js';

const SEGMENTS = ['creditScore', 'currentLtv', 'originalLtv', 'propertyState', 'purpose', 'occupancy'];

export const reserveButton = (shown) =>
  dialogButton('New reserve', async () => {
    const [scenarios, severities] = await Promise.all([all('/scenarios'), all('/severities')]);
    const fixed = numberField('Severity, % of balance', { name: 'fixed', min: 0, max: 250, required: true, disabled: true });
    function onchange(event) {
      fixed.querySelector('input').disabled = event.target.value !== 'fixed';
    }
    return {
      about: 'The allowance for credit losses under CECL, over each loan’s contractual life.',
      action: 'Measure',
      fields: [
        await datasetField(shown?.dataset),
        await modelField(shown && reference(shown)),
        field('As of', { ...MONTH, name: 'asOf', hint: 'Blank for the dataset’s last month.' }),
        select('Method', ['expected-loss', 'discounted-cash-flow'].map((each) => [each, words(each)]), { name: 'method' }),
        select('Severity', [
          ['', 'Fitted to the dataset’s defaults'],
          ['fixed', 'A fixed share'],
          ...severities.map(({ name, version }) => [`${name}/${version}`, `The model ${name}/${version}`]),
        ], { name: 'severity', onchange }),
        fixed,
        scenarios.length > 0 && group('Scenario weights, %',
          h('div.weights', scenarios.map(({ name }) => numberField(name, { name: `weight ${name}`, min: 0, max: 100 }))),
          h('small', 'They sum to 100. With none, the economy stays as it is.')),
        scenarios.some((each) => Object.keys(each.paths).length) && shiftField(),
        select('Segments', [...SEGMENTS.map((each) => [each, words(each)]), ['', 'None']], { name: 'segments' }),
        field('Note', { name: 'note', maxlength: 2000 }),
      ],
      submit: async (values, status) => hrefOfResult((await runJob('/reserves', request(values, scenarios), status)).resultUrl),
    };
  });

function request(values, scenarios) {
  const { dataset, model, asOf, method, note, severity, segments, shiftScenario } = values;
  const weighted = scenarios.map(({ name }) => ({ name, weight: values[`weight ${name}`] / 100 })).filter((each) => each.weight > 0);
  if (weighted.length && Math.abs(sum(weighted.map((each) => each.weight)) - 1) > 1e-9) throw new Error('The scenario weights must sum to 100%.');
  return {
    dataset, model, asOf, method, note,
    severity: severity && (severity === 'fixed' ? { fixed: values.fixed / 100 } : { model: severity }),
    groupBy: segments && [segments],
    ...(weighted.length && { scenarios: weighted, shiftScenario }),
  };
}
