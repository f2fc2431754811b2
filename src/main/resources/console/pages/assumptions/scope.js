// What the allowance leaves out: loans that the reader excludes, and those that lack a loss rate.
import { announce, boundRows, boundText } from '../../lib/bound.js';
import { h } from '../../lib/dom.js';
import { money, percent, plural } from '../../lib/format.js';
import { button } from '../../lib/ui.js';
import { conditions } from './segments.js';

export const exclusionRows = (request, fields) => boundRows(request, 'exclude', {
  noun: 'Exclusion',
  add: (all) => [...all, {}],
  draw: (exclusion) => [boundText('Reason', exclusion, 'reason', { required: true, maxlength: 500, wide: true }), conditions(exclusion, fields, 'Add a condition that picks the loans.')],
});

/** Offers each pool that `run` suggests and the request lacks.  */
export const suggestedPools = (request, run, redraw) => (run?.outOfScope ?? [])
  .filter(({ pool }) => pool && !request.pools?.some((each) => each.name === pool.name))
  .map(({ pool, loans, balance }) => h('div.notice.caution.wide',
    h('p', h('b', `${pool.name} have no allowance. `), `The last run left out ${plural(loans, 'loan')}, owing ${money(balance)}. Peers charge off ${percent(pool.annualLossRate, 2)} of such loans a year.`),
    h('div.actions', button(`Add a pool of ${pool.name.toLowerCase()}`, ({ target }) => {
      request.pools = [structuredClone(pool), ...request.pools?.length ? request.pools : [{ name: 'All other loans' }]];
      announce(target);
      redraw();
    }))));
