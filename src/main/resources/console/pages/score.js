// Change a loan, and see its probabilities and reasons move.
import { bars } from '../charts/bars.js';
import { inPercent, inUnits } from '../charts/plot.js';
import { all, get, post, Problem, url } from '../lib/api.js';
import { card, figures } from '../lib/cards.js';
import { reference, versionOptions } from '../lib/choices.js';
import { fill, h } from '../lib/dom.js';
import { termLabel } from '../lib/fields.js';
import { fixed, percent, signed, sum } from '../lib/format.js';
import { queryPicker, valuesOf } from '../lib/forms.js';
import { href, remember } from '../lib/route.js';
import { needsKey } from '../lib/session.js';
import { BLUE, colourOf, isPayoff, ladder, moveName, nextWorse, RED, statusName } from '../lib/states.js';
import { copyButton, linkButton, page, problem, warnings } from '../lib/ui.js';
import { loanControls, loanOf } from './loan-form.js';
import { isHazard } from './models/coefficients.js';
import { stepOf } from './models/matrix.js';
import { covariatesOf } from './models/sensitivity.js';
import { reasonsTable } from './reasons.js';

const HORIZON_MONTHS = 12;
const CONTRIBUTIONS_SHOWN = 8;

export async function scorePage(_, query) {
  const options = versionOptions(await all('/models'));
  const [name, number] = (query.model ?? options[0][0]).split('/');
  const version = await get(url`/models/${name}/versions/${number ?? (await get(url`/models/${name}`)).aliases.champion}`);
  const dataset = (await all('/datasets')).find((each) => each.name === version.provenance.dataset);
  const month = dataset?.lastMonth ?? new Date().toISOString().slice(0, 7);

  const answer = h('div.stack');
  const command = h('pre', { tabindex: 0 });
  const form = h('form', { oninput: changed, onsubmit: (event) => event.preventDefault() },
    loanControls({ query, states: version.states, month, covariates: covariatesOf(version), attributes: dataset?.attributes ?? {} }));

  // One call at a time: a slider's values in between are skipped, and its last is always scored.
  let first;
  let busy = false;
  let stale = false;
  async function score() {
    stale = busy;
    if (busy) return;
    busy = true;
    const request = { model: reference(version), horizonMonths: HORIZON_MONTHS, explain: true, loans: [loanOf(form)] };
    fill(command, curl(request));
    try {
      const { results: [result], warnings: general } = await post('/score', request);
      if (result.error) throw new Problem(result.error);
      first ??= result;
      fill(answer, probabilities(version, result, first), reasons(version, result), warnings([...general, ...result.warnings]));
    } catch (error) {
      fill(answer, problem(error));
    }
    busy = false;
    if (stale) await score();
  }
  function changed() {
    const blank = Object.fromEntries([...form.elements].filter((control) => control.name).map((control) => [control.name, null]));
    remember({ ...blank, ...valuesOf(form) });
    score();
  }
  await score();

  return page(
    { title: 'Score', about: 'Change the loan, and the figures follow.', actions: [queryPicker('Model', 'model', options, reference(version)), linkButton('Reset', href(['score'], { model: query.model }))] },
    h('div.beside',
      card({ title: 'The loan' }, form),
      h('div.stack', answer, card({ title: 'The same call, as curl', actions: copyButton(command) }, command))));
}

function curl(request) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    `curl ${quoted(`${location.origin}/score`)} -H 'Content-Type: application/json'`,
    needsKey() && '-H "Authorization: Bearer $ROLLCAST_KEY"',
    `-d ${quoted(JSON.stringify(request, null, 1).replace(/([[{])\n */g, '$1').replace(/\n *([\]}])/g, '$1').replace(/\n */g, ' '))}`,
  ].filter(Boolean).join(' \\\n  ');
}

function probabilities(version, result, first) {
  const { states } = version;
  const worse = ({ state, nextMonth }) => sum(ladder(states).slice(Math.max(0, ladder(states).indexOf(state)) + 1).map((to) => nextMonth[to]));
  const headline = (label, read) => {
    const change = read(result) - read(first);
    return [label, percent(read(result)), Math.abs(change) < 1e-12 ? 'No change yet' : `${signed(change * 100, (points) => fixed(points, 2))} points from the start`];
  };
  const chart = (title, distribution) => h('div', h('h2', title), bars({
    label: title,
    about: 'Where the loan may be',
    heading: 'Status',
    x: inPercent('Probability'),
    rows: states.map((state) => ({ name: statusName(state), value: distribution[state], colour: colourOf(state, states) })),
  }));
  return [
    figures(
      headline(`Worse next ${stepOf(version)}`, worse),
      states.includes('DEFAULT') && headline('Default within a year', (each) => each.horizon.distribution.DEFAULT),
      headline('Paid off within a year', (each) => sum(states.filter(isPayoff).map((state) => each.horizon.distribution[state])))),
    h('section.card', h('div.multiples', chart(`Next ${stepOf(version)}`, result.nextMonth), chart('In 12 months', result.horizon.distribution))),
  ];
}

function reasons(version, { explanation, state }) {
  if (!explanation?.moves.length) return null;
  const move = explanation.moves.find((each) => each.to === nextWorse(state, version.states)) ?? explanation.moves.at(-1);
  const largest = Object.entries(move.contributions).sort((a, b) => Math.abs(b[1]) - Math.abs(a[1])).slice(0, CONTRIBUTIONS_SHOWN);
  return h('section.card', h('div.multiples',
    h('div', h('h2', 'Reasons'), reasonsTable(explanation, isHazard(version) ? 'Hazard' : 'Odds')),
    largest.length > 0 && h('div', h('h2', `What moves ${moveName(state, move.to)}`), bars({
      label: `Contributions to ${moveName(state, move.to)}`,
      about: 'The largest contributions',
      heading: 'Trait',
      x: inUnits(`${isHazard(version) ? 'Log hazard' : 'Log-odds'}, against a typical loan`, { format: (each) => signed(each, fixed) }),
      rows: largest.map(([name, effect]) => ({ name: termLabel(name), value: effect, colour: effect > 0 ? RED : BLUE })),
    }))));
}
