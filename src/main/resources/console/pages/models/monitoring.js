// How a model's champions have done, month by month.
import { byMonth, inCounts, plot } from '../../charts/plot.js';
import { verdictTag } from '../../evidence/sections.js';
import { all, get, url, withQuery } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { usualDataset } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { count, fixed, month } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { plainWarnings } from '../../lib/plain.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { hrefWith } from '../../lib/route.js';
import { BLUE, moveName, PALE } from '../../lib/states.js';
import { download, empty, helpLink, later, link, row } from '../../lib/ui.js';

export async function monitoringView(name, version, query) {
  const datasets = await all('/datasets');
  if (!datasets.length) return empty('There is no dataset to grade the model on.');
  const dataset = datasets.find((each) => each.name === (query.dataset ?? version.provenance.dataset)) ?? usualDataset(datasets);
  return [
    h('div.actions', queryPicker('Loans', 'dataset', datasets.map((each) => [each.name, each.simulated ? `${each.name} (simulated)` : each.name]), dataset.name)),
    later(() => grades(url`/models/${name}/monitoring`, dataset.name, query.month)),
  ];
}

const against = ({ events, expected }) => `${count(events)} / ${fixed(expected, 1)}`;

async function grades(path, dataset, chosen) {
  const found = await get(path, { dataset });
  const { months } = found;
  if (!months.length) return empty(found.summary, helpLink('production.md#monitoring'));
  const shown = months.find((each) => each.month === chosen) ?? months.at(-1);
  const chart = (label, kind) => plot({
    label,
    x: byMonth(months.map((each) => each.month)),
    y: inCounts('Loans'),
    series: [
      { name: 'Actual', kind: 'column', colour: PALE, values: months.map((each) => each[kind].events) },
      { name: 'Expected', colour: BLUE, values: months.map((each) => each[kind].expected) },
    ],
  });
  return [
    card({ title: ['Latest verdict ', verdictTag(found.verdict)], about: found.summary, actions: helpLink('production.md#monitoring', 'Help', 'monitoring') }),
    rankedWarnings(plainWarnings(found)),
    row(
      card({ title: 'Loans that fell behind' }, chart('Loans that fell behind', 'fellBehind')),
      card({ title: 'Late loans that rolled further behind' }, chart('Late loans that rolled further behind', 'rolledOn'))),
    card({
      title: 'Month by month',
      about: 'Actual / expected, by the version that was champion when each month began. AUC is how well it ranked: 0.5 is chance. A drift over 0.25 is a large change from its training loans.',
      actions: download('CSV', withQuery(path, { dataset, format: 'csv' }), `${found.model}-monitoring.csv`),
    }, table([
      ['Month', (each) => link(month(each.month), hrefWith({ month: each.month }))],
      ['Version', (each) => [each.version, each.inHindsight && h('small', 'in hindsight')]],
      ['Verdict', (each) => verdictTag(each.verdict), 'text'],
      ['Fell behind', (each) => against(each.fellBehind)],
      ['Rolled further', (each) => against(each.rolledOn)],
      ['Caught up', (each) => against(each.caughtUp)],
      ['Paid off', (each) => against(each.paidOff)],
      ['AUC', (each) => fixed(each.auc, 3)],
      ['Drift', (each) => fixed(each.psi, 3)],
    ], months.toReversed())),
    card({ title: `Every move in ${month(shown.month)}`, about: shown.summary }, table([
      ['Move', (move) => moveName(move.from, move.to)],
      ['Actual', (move) => count(move.actual)],
      ['Expected', (move) => fixed(move.expected, 1)],
    ], shown.moves)),
  ];
}
