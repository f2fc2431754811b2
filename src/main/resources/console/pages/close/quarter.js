// One dataset's close at one month: its runs, and the request that the steps are building.
import { all, report, url } from '../../lib/api.js';
import { BUILT_IN } from '../../lib/choices.js';
import { callerName, may } from '../../lib/roles.js';
import { href } from '../../lib/route.js';
import { sideBySide } from '../assumptions/wording.js';

const OF_THE_LEDGER = ['ledgerBalance', 'writeOffs', 'recoveries'];

/** These describe one measurement, and are no assumption. */
const OF_ONE_RUN = ['dataset', 'asOf', 'datasetRevision', 'macroRevision', 'loans', 'rerunOf', 'note', 'engine', 'writeOffsAfter', ...OF_THE_LEDGER];

const OF_OTHER_STEPS = [...OF_THE_LEDGER, 'economy', 'scenarios', 'shiftScenario', 'model'];

const mapScenarios = ({ scenarios, scorecard, ...rest }, change) => ({
  ...rest,
  ...scenarios?.length && { scenarios: scenarios.map(change) },
  ...scorecard && { scorecard: { ...scorecard, ...scorecard.mild && { mild: change(scorecard.mild) }, ...scorecard.severe && { severe: change(scorecard.severe) } } },
});

/** A run's assumptions, to be used again on the latest scenarios. Its model and LGD versions stay. */
export const assumptionsOf = (request) =>
  mapScenarios(structuredClone(Object.fromEntries(Object.entries(request).filter(([name]) => !OF_ONE_RUN.includes(name)))), ({ revision, ...scenario }) => scenario);

/** The fields of `request` that differ from those of `start`, with null for one that was taken out. */
export const differences = (start, request) => Object.fromEntries(Object.keys({ ...start, ...request })
  .filter((name) => JSON.stringify(start[name]) !== JSON.stringify(request[name])).map((name) => [name, request[name] ?? null]));

/** `runs` are one dataset's, by month and then in the order run. Drafts from before the month was last approved are passed over. */
export function standingAt(runs, asOf) {
  const booked = runs.filter((run) => run.status === 'booked');
  const base = booked.findLast((run) => run.asOf <= asOf);
  const closed = base?.asOf === asOf ? base : undefined;
  const drafts = runs.filter((run) => run.status === 'draft' && run.asOf === asOf && (!closed || new Date(run.createdAt) > new Date(closed.approval.approvedAt)));
  const own = drafts.findLast((run) => run.createdBy === callerName());
  return { base, closed, own, prior: booked.findLast((run) => run.asOf < asOf), latest: own ?? drafts.at(-1) ?? closed };
}

/**
 * `request` starts from the caller's own last draft of the month, or else the last booked run, or else the reference model.
 * Edits that are not yet measured stay in this browser. `run` is the one to review.
 */
export async function openQuarter(dataset, query) {
  const [runs, scenarios] = await Promise.all([all('/reserves', { dataset: dataset.name }), all('/scenarios')]);
  const named = runs.find((each) => each.id === query.run);
  if (query.run && !named) throw new Error(`${dataset.name} has no run at this address. It may have been deleted. The others are under Reserves.`);
  const asOf = named?.asOf ?? (query.asOf <= dataset.lastMonth ? query.asOf : dataset.lastMonth);
  const { base, closed, own, prior, latest } = standingAt(runs, asOf);
  // A reader measures nothing, and so is shown the assumptions of the run in hand.
  const [baseRun, ownRun] = await Promise.all([base, may('modeller') ? own : named ?? latest].map((run) => run && report(run.url)));
  const from = ownRun ?? baseRun;
  const defaults = () => ({ model: BUILT_IN, severity: {}, simulation: {}, intervals: {}, economy: dataset.economy });
  const start = from ? assumptionsOf(from.request) : defaults();
  const ledgerBalance = (from?.asOf === asOf && from.datasetRevision === dataset.revision ? from.request.ledgerBalance : null)
    ?? await ledgerOfImport(dataset, asOf) ?? (from?.asOf === asOf ? from.request.ledgerBalance : null);
  if (ledgerBalance != null) start.ledgerBalance = ledgerBalance;
  // They hold only while the period is the same.
  if (from?.asOf === asOf && (!prior || from.request.writeOffsAfter === prior.asOf)) {
    Object.assign(start, { writeOffs: from.request.writeOffs, recoveries: from.request.recoveries });
  }

  const key = `rollcast-close ${JSON.stringify([callerName(), dataset.name, asOf])}`;
  const edits = JSON.parse(localStorage.getItem(key)) ?? {};
  const quarter = {
    dataset, asOf, runs, scenarios, base, baseRun, closed, own, prior,
    run: named ?? latest,
    request: Object.fromEntries(Object.entries({ ...structuredClone(start), ...edits }).filter(([, value]) => value != null)),
    address: (step, more) => href(['close', dataset.name, step], { asOf: asOf < dataset.lastMonth ? asOf : null, ...more }),
    isEdited: () => Object.keys(differences(start, quarter.request)).length > 0,
    save: () => (quarter.isEdited() ? localStorage.setItem(key, JSON.stringify(differences(start, quarter.request))) : localStorage.removeItem(key)),
    /** The edits have become a run once `measuring` ends, unless more were made meanwhile. */
    async measured(measuring) {
      const sent = localStorage.getItem(key);
      const job = await measuring;
      if (localStorage.getItem(key) === sent) localStorage.removeItem(key);
      return job;
    },
    /** Back to the last booked run's assumptions, or the defaults. What the other steps set stays. */
    reset() {
      const usual = baseRun ? assumptionsOf(baseRun.request) : defaults();
      quarter.request = { ...usual, ...Object.fromEntries(OF_OTHER_STEPS.map((name) => [name, quarter.request[name]])) };
      quarter.save();
    },
    /** Those that are weighted, and those that bound the scorecard. */
    scenariosInUse() {
      const { scenarios: weighted = [], scorecard } = quarter.request;
      return quarter.scenarios.filter(({ name }) => [...weighted, scorecard?.mild, scorecard?.severe].some((each) => each?.name === name));
    },
    startFrom(run) {
      quarter.request = { ...assumptionsOf(run.request), ...Object.fromEntries(OF_THE_LEDGER.map((name) => [name, quarter.request[name]])) };
      quarter.save();
    },
    /** What differs from the last booked run, in some parts of the request. A scenario that was edited since differs too. */
    changes(parts) {
      const pinned = mapScenarios(quarter.request, (each) => ({ ...each, revision: quarter.scenarios.find(({ name }) => name === each.name)?.revision }));
      return baseRun ? sideBySide(baseRun.request, pinned, parts).filter((line) => line.changed) : [];
    },
  };
  return quarter;
}

async function ledgerOfImport(dataset, asOf) {
  const { reconciliation } = dataset.imports.length ? await report(url`/datasets/${dataset.name}/imports/${dataset.imports.at(-1)}`) : {};
  return reconciliation?.to === asOf ? reconciliation.ledgerBalance : null;
}
