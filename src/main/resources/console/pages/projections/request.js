// Asking for projections, of a dataset's loans or of a count table's mix of statuses.
import { all, post } from '../../lib/api.js';
import { modelFields } from '../../lib/choices.js';
import { fill, h } from '../../lib/dom.js';
import { checkbox, dialogButton, field, group, MONTH, numberField } from '../../lib/forms.js';
import { sourceOf } from '../../lib/held.js';
import { cancel, follow } from '../../lib/progress.js';
import { go, href } from '../../lib/route.js';
import { isDated } from '../economy/paths.js';

export const MOST_COMPARED = 6;

const UNCHANGED = 'Economy unchanged';

/**
 * All are sent at once, so that they outlive the page. If one is refused, fails or is cancelled, the rest are cancelled.
 * `stored` has the id of each request that was stored, which a second try does not send again.
 */
async function projectAll(requests, stored, status, note) {
  const nameOf = (request) => request.scenario ?? UNCHANGED;
  const idOf = (request) => stored.get(JSON.stringify(request));
  const started = new Map();
  let inHand;
  fill(note);
  try {
    for (inHand of requests.filter((request) => !idOf(request))) started.set(inHand, await post('/projections', inHand));
    for (inHand of started.keys()) stored.set(JSON.stringify(inHand), (await follow(started.get(inHand), status, nameOf(inHand))).id);
  } catch (error) {
    for (const [request, job] of started) {
      const ended = await cancel(job).catch(() => job);
      if (ended.status === 'SUCCEEDED') stored.set(JSON.stringify(request), job.id);
    }
    const done = requests.filter(idOf).map(nameOf);
    const outcome = done.length ? `Already stored: ${done.join(', ')}. Close this to see what was, or project again for the rest.` : 'No scenario was stored.';
    fill(note, requests.length > 1 && h('div.notice', h('p', `It stopped at ${nameOf(inHand)}. ${outcome}`)));
    throw error;
  }
}

/** It opens on the `dataset`, which is any book, and the `model` given, and else on those in hand. */
export const projectButton = ({ whyNot, ...shown }, title = 'New projection', kind = 'primary') =>
  dialogButton(title, async () => {
    const scenarios = [{ name: null, description: 'Each region stays as it is' }, ...await all('/scenarios')];
    const [books, models] = await modelFields({ ...shown, counts: true });
    const horizon = numberField('Months ahead', { name: 'months', value: 60, min: 1, step: 1, hint: 'Blank to run to maturity.' });
    const bands = h('div.wide', checkbox('Add 90% bands, from economies simulated around each. It takes longer.', { name: 'simulate' }));
    function offer() {
      const counted = Boolean(sourceOf(books.querySelector('select').value).countTable);
      horizon.querySelector('input').required = counted;
      horizon.querySelector('small').textContent = counted ? 'It starts from the table’s mix of statuses.' : 'Blank to run to maturity.';
      bands.hidden = counted;
    }
    books.addEventListener('input', offer);
    offer();
    const stored = new Map();
    const note = h('div.wide.status', { role: 'status' });
    const addressOf = (ids) => href(['projections'], { ids: ids.slice(-MOST_COMPARED).join(',') });
    const from = location.hash;
    let partly = false;
    const showWhatWasStored = () => partly && location.hash === from && go(addressOf([...stored.values()]));
    return {
      about: 'Each scenario is run and stored by itself, and they are shown side by side.',
      action: 'Project',
      fields: [
        books,
        models,
        field('As of', { ...MONTH, name: 'asOf', hint: 'Blank for the latest month.' }),
        horizon,
        group('Scenarios', scenarios.map(({ name, description }, i) =>
          checkbox([name ?? UNCHANGED, h('small', description)], { name: `scenario ${name ?? ''}`, checked: i === 0 }))),
        scenarios.some(isDated) && h('div.wide', checkbox('Start dated scenarios at this month', { name: 'shiftScenario' })),
        bands,
        note,
      ],
      async submit(values, status) {
        const { model, asOf, months, shiftScenario, simulate } = values;
        const chosen = scenarios.filter(({ name }) => values[`scenario ${name ?? ''}`]);
        if (!chosen.length || chosen.length > MOST_COMPARED) throw new Error(`Tick from 1 to ${MOST_COMPARED} scenarios.`);
        const portfolio = { ...sourceOf(values.dataset), asOf, ...(simulate && !bands.hidden && { simulation: {} }) };
        const requests = chosen.map((each) => ({ model, months, ...portfolio, ...(each.name && { scenario: each.name }), ...(isDated(each) && { shiftScenario }) }));
        status.closest('dialog').addEventListener('close', showWhatWasStored);
        // A dated scenario is the likeliest to be refused, so those go first.
        await projectAll(requests.toSorted((a, b) => ('shiftScenario' in b) - ('shiftScenario' in a)), stored, status, note).finally(() => { partly = stored.size > 0; });
        partly = false;
        return addressOf(requests.map((request) => stored.get(JSON.stringify(request))));
      },
    };
  }, kind, { whyNot });
