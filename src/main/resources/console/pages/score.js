// Change a loan, and see its probabilities and reasons move.
import { bars } from '../charts/bars.js';
import { inPercent, inUnits } from '../charts/plot.js';
import { post, Problem } from '../lib/api.js';
import { card, figures } from '../lib/cards.js';
import { allBooks, allVersions, doubtsAbout, readVersion, reference, requireVersion, usualVersion, versionNamed, versionOptions } from '../lib/choices.js';
import { fill, h } from '../lib/dom.js';
import { clearFaults, problemIn } from '../lib/faults.js';
import { termLabel } from '../lib/fields.js';
import { fixed, percent, signed, sum } from '../lib/format.js';
import { queryPicker, valuesOf } from '../lib/forms.js';
import { held, hold } from '../lib/held.js';
import { inPlainWords } from '../lib/plain.js';
import { href, remember } from '../lib/route.js';
import { needsKey } from '../lib/session.js';
import { BLUE, colourOf, isLive, isPayoff, ladder, moveName, nextWorse, RED, statusName } from '../lib/states.js';
import { copyButton, linkButton, page, warnings } from '../lib/ui.js';
import { loanControls, loanOf } from './loan-form.js';
import { isHazard } from './models/coefficients.js';
import { stepOf } from './models/matrix.js';
import { covariatesOf } from './models/sensitivity.js';
import { reasonsTable } from './reasons.js';

const HORIZON_MONTHS = 12;
const CONTRIBUTIONS_SHOWN = 8;

/** The address's `dataset` is the one that its loan came from. */
export async function scorePage(_, query) {
  const [versions, { datasets, usual }] = await Promise.all([allVersions(), allBooks(true)]);
  const entry = query.model ? await requireVersion(versions, query.model)
    : (!query.dataset && versionNamed(versions, held().model)) || usualVersion(versions, query.dataset ?? usual);
  const version = await readVersion(entry);
  hold({ ...entry, ...(query.dataset && { dataset: query.dataset }), model: reference(entry) });
  const dataset = datasets.find((each) => each.name === entry.dataset) ?? datasets.find((each) => each.name === query.dataset);
  const month = dataset?.lastMonth ?? version.timeVariation?.forecasts[0]?.month ?? new Date().toISOString().slice(0, 7);

  const headlines = h('div.stack.headlines');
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
    const loan = loanOf(form);
    const request = { model: reference(version), horizonMonths: HORIZON_MONTHS, explain: true, loans: [loan] };
    fill(command, curl(request));
    try {
      const { results: [result], warnings: general } = await post('/score', request);
      if (result.error) throw new Problem(result.error);
      const recast = result.state !== loan.state && `${reference(version)} has no status “${statusName(loan.state)}”, and takes the loan as “${statusName(result.state)}”.`;
      first ??= result;
      clearFaults(form);
      fill(headlines, recast && h('div.notice.caution', { role: 'status' }, h('p', recast)), isLive(result.state) && headlineFigures(version, result, first));
      fill(answer, distributions(version, result), reasons(version, result), warnings([...general, ...result.warnings].map((text) => inPlainWords(text, version.states))));
    } catch (error) {
      fill(headlines, problemIn(form, error));
      fill(answer);
    }
    busy = false;
    if (stale) await score();
  }
  function changed() {
    const blank = Object.fromEntries([...form.elements].filter((control) => control.name).map((control) => [control.name, null]));
    remember({ model: reference(version), ...blank, ...valuesOf(form) });
    score();
  }
  await score();

  const doubts = doubtsAbout(entry, query.dataset);
  return page(
    {
      title: 'Score',
      about: `${query.dataset ? `A loan of ${query.dataset}` : 'One loan'}, by ${reference(version)}. Change the loan, and the figures follow.`,
      help: 'console.md#reading-a-score',
      actions: [queryPicker('Model', 'model', versionOptions(versions), reference(version)), linkButton('Reset', href(['score'], { model: query.model }))],
    },
    doubts && h('div.notice.caution', h('p', doubts)),
    h('div.beside.scoring',
      headlines,
      card({ title: 'The loan' }, form),
      h('div.stack', answer, card(
        { title: 'The same call, as curl', about: needsKey() && 'First put your own key in the shell: export ROLLCAST_KEY=…', actions: copyButton(command) },
        command))));
}

function curl(request) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  return [
    `curl ${quoted(`${location.origin}/score`)} -H 'Content-Type: application/json'`,
    needsKey() && '-H "Authorization: Bearer $ROLLCAST_KEY"',
    `-d ${quoted(JSON.stringify(request, null, 1).replace(/([[{])\n */g, '$1').replace(/\n *([\]}])/g, '$1').replace(/\n */g, ' '))}`,
  ].filter(Boolean).join(' \\\n  ');
}

function headlineFigures(version, result, first) {
  const { states } = version;
  const worse = ({ state, nextMonth }) => sum(ladder(states).slice(Math.max(0, ladder(states).indexOf(state)) + 1).map((to) => nextMonth[to]));
  const headline = (label, read) => {
    const change = read(result) - read(first);
    return [label, percent(read(result)), Math.abs(change) < 1e-12 ? 'No change yet' : `${signed(change * 100, (points) => fixed(points, 2))} points from the start`];
  };
  return figures(
    headline(`Worse next ${stepOf(version)}`, worse),
    states.includes('DEFAULT') && headline('Default within a year', (each) => each.horizon.distribution.DEFAULT),
    headline('Paid off within a year', (each) => sum(states.filter(isPayoff).map((state) => each.horizon.distribution[state]))));
}

function distributions(version, result) {
  const { states } = version;
  const chart = (title, distribution) => h('div', h('h2', title), bars({
    label: title,
    about: 'Where the loan may be',
    heading: 'Status',
    x: inPercent('Probability'),
    rows: states.map((state) => ({ name: statusName(state), value: distribution[state], colour: colourOf(state, states) })),
  }));
  return h('section.card', h('div.multiples', chart(`Next ${stepOf(version)}`, result.nextMonth), chart('In 12 months', result.horizon.distribution)));
}

function reasons(version, { explanation, state }) {
  if (!explanation?.moves.length) return null;
  const move = explanation.moves.find((each) => each.to === nextWorse(state, version.states)) ?? explanation.moves.at(-1);
  const largest = Object.entries(move.contributions).sort((a, b) => Math.abs(b[1]) - Math.abs(a[1])).slice(0, CONTRIBUTIONS_SHOWN);
  const measure = isHazard(version) ? 'Hazard' : 'Odds';
  return h('section.card', h('div.multiples',
    h('div', h('h2', 'Reasons'), reasonsTable(explanation, measure)),
    largest.length > 0 && h('div', h('h2', `What moves ${moveName(state, move.to)}`), bars({
      label: `Contributions to ${moveName(state, move.to)}`,
      about: 'The largest contributions',
      heading: 'Trait',
      x: inUnits(`${isHazard(version) ? 'Log hazard' : 'Log-odds'}, against a typical loan`, { format: (each) => signed(each, fixed) }),
      rows: largest.map(([name, effect]) => ({ name: termLabel(name), value: effect, colour: effect > 0 ? RED : BLUE })),
    }))),
  largest.length > 0 && h('small', 'Reasons weighs every worse status against all the others, so whatever makes a cure or a payoff less likely counts too. ',
    `The chart is of one move${isHazard(version) ? '' : `, against “${statusName(explanation.reference)}”`}, so the two can differ. In it, +0.69 doubles the ${measure.toLowerCase()}.`));
}
