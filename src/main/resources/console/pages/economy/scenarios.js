// Picking, editing and weighting scenarios, beside their chart.
import { all, put, url } from '../../lib/api.js';
import { announce, assign, boundFlag, boundNumber, boundText, PERCENT, redrawn } from '../../lib/bound.js';
import { card, tag } from '../../lib/cards.js';
import { fill, h, table } from '../../lib/dom.js';
import { fieldFault } from '../../lib/faults.js';
import { figure, month, percent, signed, sum } from '../../lib/format.js';
import { checkbox, form, NAME } from '../../lib/forms.js';
import { may } from '../../lib/roles.js';
import { askBeforeLeaving, button, helpLink, problem } from '../../lib/ui.js';
import { isDated, needsShift, scenarioCharts } from './paths.js';
import { SERIES } from './series.js';

const shocks = (hpi, unemployment) => ({ hpi: { change: hpi, overMonths: 24 }, unemployment: { change: unemployment, overMonths: 24 } });

/** Starting points, and no forecast. Severe is the scorecard's default bound, and steady the reference model's mean growth. */
const STARTERS = {
  steady: { description: 'House prices grow at their long-run pace', shocks: shocks(7, 0) },
  recession: { description: 'A moderate recession', shocks: shocks(-10, 2.5) },
  severe: { description: 'A severe recession', shocks: shocks(-25, 5) },
};

export const weightsAddUp = ({ scenarios = [] }) => !scenarios.length || Math.abs(sum(scenarios.map((each) => Number(each.weight))) - 1) < 1e-9;

export const gist = (scenario) => [
  ...Object.entries(scenario.shocks ?? {}).filter(([, shock]) => shock.change).map(([name, { change, overMonths, unit }]) =>
    `${SERIES[name]?.[0] ?? name} ${signed(change, figure)}${name === 'hpi' || unit === 'percent' ? '%' : ' points'} in ${overMonths} months`),
  ...isDated(scenario) ? ['Dated paths'] : [],
].join('; ');

export function scenariosCard(quarter, history) {
  const { request, asOf } = quarter;
  const chart = h('div');
  const total = h('p', { role: 'status' });
  const editor = h('div');
  let editing;
  const chosen = () => request.scenarios ?? [];
  const stored = (name) => quarter.scenarios.find((each) => each.name === name);

  function refresh() {
    const lines = chosen().filter(({ name }) => stored(name) && name !== editing?.name).map(({ name, weight }) => ({ ...stored(name), label: `${name}, ${percent(Number(weight), 0)}` }));
    if (editing) lines.push({ ...editing, label: `${editing.name ?? 'New'}, as edited` });
    fill(chart, scenarioCharts({ scenarios: lines.length ? lines : [{ label: 'Unchanged' }], history, asOf, shifted: request.shiftScenario }));
    const late = !request.shiftScenario && quarter.scenariosInUse().find((each) => needsShift(each, asOf));
    fill(total, !chosen().length ? 'No scenario is picked, so the economy is taken to stay as it is.'
      : weightsAddUp(request) ? tag('Weights add up to 100%', 'pass') : tag(`Weights add up to ${percent(sum(chosen().map((each) => Number(each.weight) || 0)), 1)}, not 100%`, 'watch'),
    late && [' ', tag(`${late.name} does not cover ${month(asOf)}`, 'watch')]);
  }
  function pick(scenario, on) {
    const others = chosen().filter((each) => each.name !== scenario.name);
    const rest = Math.max(0, Number((1 - sum(others.map((each) => Number(each.weight) || 0))).toFixed(10)));
    assign(request, 'scenarios', on ? [...others, { name: scenario.name, weight: rest }] : others.length ? others : null);
    if (on && needsShift(scenario, asOf)) request.shiftScenario = true;
    if (!quarter.scenariosInUse().some(isDated)) delete request.shiftScenario;
    list.redraw();
  }
  async function store(name, definition) {
    await put(url`/scenarios/${name}`, definition);
    quarter.scenarios = await all('/scenarios');
  }
  function edit(scenario) {
    editing = scenario && structuredClone(scenario);
    fill(editor, editing && scenarioForm(editing, () => edit(null), async (definition) => {
      if (!scenario.name && stored(editing.name)) throw fieldFault('name', `There is a scenario named ${editing.name} already. Edit that one, or choose another name.`);
      await store(editing.name, definition);
      edit(null);
      list.redraw();
    })).querySelector('input')?.focus();
    announce(editor);
  }
  async function addStarters() {
    try {
      for (const [name, definition] of Object.entries(STARTERS)) if (!stored(name)) await store(name, definition);
      list.redraw();
    } catch (error) {
      fill(editor, problem(error));
    }
  }
  const entry = (scenario) => chosen().find((each) => each.name === scenario.name);
  const rows = () => [...quarter.scenarios, ...chosen().filter(({ name }) => !stored(name)).map(({ name }) => ({ name, description: 'This scenario has been deleted. Untick it.' }))];
  const list = redrawn('fieldset.stack', () => [
    rows().length > 0 && h('div.editable', table([
      ['Scenario', (each) => [checkbox(h('b', each.name), { checked: Boolean(entry(each)), onchange: ({ target }) => pick(each, target.checked) }), h('small', each.description), h('small', gist(each))]],
      ['Weight, %', (each) => entry(each) && boundNumber(`Weight of ${each.name}, %`, entry(each), 'weight', { scale: PERCENT, min: 0, max: 100, bare: true })],
      ...may('modeller') ? [['Action', (each) => Object.assign(button('Edit', () => edit(each)), { ariaLabel: `Edit ${each.name}` })]] : [],
    ], rows())),
    quarter.scenariosInUse().some(isDated) && boundFlag(`Start dated scenarios, such as the Federal Reserve’s, at ${month(asOf)}`, request, 'shiftScenario'),
    may('modeller') && h('div.actions', button('New scenario', () => edit({ shocks: {} })), !Object.keys(STARTERS).every(stored) && button('Add three to start from', addStarters)),
  ]);
  list.disabled = !may('modeller');
  refresh();
  const element = card(
    { title: 'Scenarios', about: 'A scenario is a future for the economy. The allowance is measured under each one that you pick, and the results are weighted.', actions: helpLink('reserves.md#the-economy', 'About scenarios') },
    chart, editor, list, total);
  element.addEventListener('input', refresh);
  askBeforeLeaving(element, () => editing && 'The scenario that you are editing is not saved. Leave without it?');
  return element;
}

/** Writes into `scenario` as the reader types. Series other than the usual three stay as they were. */
function scenarioForm(scenario, close, save) {
  scenario.shocks ??= {};
  const seriesFields = ([name, [title]]) => (scenario.paths?.[name]
    ? h('details.wide', h('summary', `${title}: levels by month`), h('div.fields.flow',
      Object.keys(scenario.paths[name]).map((each) => boundNumber(month(each), scenario.paths[name], each, { required: true, min: 0 }))))
    : [
      boundNumber(`${title}, ${name === 'hpi' ? '% change' : 'change in points'}`, scenario.shocks[name] ??= { overMonths: 24 }, 'change', { placeholder: '0' }),
      boundNumber(`${title}, over months`, scenario.shocks[name], 'overMonths', { required: true, whole: true, min: 1, max: 1200 }),
    ]);
  const element = form('Save scenario',
    () => save({ description: scenario.description, paths: scenario.paths, shocks: Object.fromEntries(Object.entries(scenario.shocks).filter(([, shock]) => shock.change != null)) }),
    boundText('Name', scenario, 'name', { ...NAME, readonly: Boolean(scenario.revision), hint: scenario.revision && 'Runs already measured keep the scenario as it was.' }),
    boundText('Description', scenario, 'description', { maxlength: 2000 }),
    Object.entries(SERIES).map(seriesFields));
  element.lastElementChild.append(button('Cancel', close));
  return h('div.item', element);
}
