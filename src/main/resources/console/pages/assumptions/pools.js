// Pools: groups of loans of like risk, each with its method.
import { boundChoice, boundNumber, boundRows, boundText, PERCENT } from '../../lib/bound.js';
import { h } from '../../lib/dom.js';
import { lgdFields } from './lgd.js';
import { conditions } from './segments.js';
import { METHODS } from './wording.js';

/** The fields that only some methods take. The service refuses them under any other. */
const FIELDS_OF = { warm: ['annualLossRate', 'annualPrepayRate', 'lookBackMonths'], collateral: ['costToSell'], modelled: ['model', 'severity'] };

const kindOf = ({ method }) => (Object.hasOwn(FIELDS_OF, method) ? method : 'modelled');

const SHARE = { scale: PERCENT, min: 0, max: 100 };

/** A new pool goes before the last, if that one takes every loan left. */
const withPool = (pools) => (pools.length ? pools.toSpliced(pools.at(-1).filter ? pools.length : -1, 0, {}) : [{}, { name: 'All other loans' }]);

/** `choices` has the book's `fields`, and the `models` and `severities` to choose from. `onRenamed` follows a change of the pools' names. */
export const poolRows = (request, choices, onRenamed) => boundRows(request, 'pools', {
  noun: 'Pool',
  ordered: true,
  add: withPool,
  then: onRenamed,
  draw(pool, redraw) {
    let name = pool.name;
    function onchange({ target }) {
      const taken = request.pools.some((other) => other !== pool && other.name === pool.name);
      target.setCustomValidity(taken ? 'Another pool has this name.' : '');
      if (taken) return;
      // A pool's ratings go with it.
      if (name && pool.name) request.scorecard?.ratings.filter((each) => each.pool === name).forEach((each) => (each.pool = pool.name));
      name = pool.name ?? name;
      onRenamed();
    }
    function then() {
      Object.keys(FIELDS_OF).filter((kind) => kind !== kindOf(pool)).flatMap((kind) => FIELDS_OF[kind]).forEach((key) => delete pool[key]);
      redraw();
    }
    const modelled = kindOf(pool) === 'modelled';
    return [
      boundText('Name', pool, 'name', { required: true, maxlength: 100, onchange }),
      boundChoice('Method', pool, 'method', [['', 'As for the whole run'], ...Object.entries(METHODS)], { then }),
      pool.method === 'warm' && [
        boundNumber('Net charge-offs, % a year', pool, 'annualLossRate', { ...SHARE, max: 25, hint: 'Blank for the pool’s own history.' }),
        boundNumber('Months to look back', pool, 'lookBackMonths', { whole: true, min: 1, hint: 'Blank for all of it.' }),
        boundNumber('Prepayments, % a year', pool, 'annualPrepayRate', SHARE),
      ],
      pool.method === 'collateral' && boundNumber('Cost to sell, %', pool, 'costToSell', SHARE),
      conditions(pool, choices.fields),
      h('details.wide', { open: Boolean(pool.model ?? pool.severity ?? pool.fundingRate) }, h('summary', modelled ? 'Its own model, LGD or funding rate' : 'Its own funding rate'), h('div.fields.flow',
        modelled && [boundChoice('Model', pool, 'model', [['', 'As for the whole run'], ...choices.models]), lgdFields(pool, { ...choices, ofPool: true })],
        boundNumber('Undrawn credit that is drawn, %', pool, 'fundingRate', SHARE))),
    ];
  },
});
