// The scorecard of qualitative factors.
import { assign, boundChoice, boundNumber, boundText, PERCENT, redrawn } from '../../lib/bound.js';
import { h, table } from '../../lib/dom.js';
import { signed } from '../../lib/format.js';
import { dropDown, select } from '../../lib/forms.js';
import { FACTORS } from './wording.js';

const RATINGS = [
  [-3, '−3 Much less risk'], [-2, '−2 Less risk'], [-1, '−1 A little less risk'], [0, '0 No change'],
  [1, '+1 A little more risk'], [2, '+2 More risk'], [3, '+3 Much more risk'],
];

/** The nine factors, for all pools or for one. A scorecard with no rating is left out of the request. */
export function scorecardGrid(request, scenarios) {
  const scorecard = request.scorecard ?? { ratings: [] };
  let pool = '';
  return redrawn('div.rows.wide', (redraw) => {
    const pools = [...new Set([...(request.pools ?? []).filter((each) => each.method !== 'collateral').map((each) => each.name), ...scorecard.ratings.map((each) => each.pool)])].filter(Boolean);
    if (!pools.includes(pool)) pool = '';
    const ratingsOf = (name) => scorecard.ratings.filter((each) => (each.pool ?? '') === name);
    const entry = (factor) => ratingsOf(pool).find((each) => each.factor === factor);
    function inherited(factor) {
      const general = pool && ratingsOf('').find((each) => each.factor === factor);
      return general ? `As for all pools: ${signed(general.rating, String)}` : 'Not rated';
    }
    function rate(factor, value) {
      const held = entry(factor);
      if (value === '') scorecard.ratings = scorecard.ratings.filter((each) => each !== held);
      else if (held) held.rating = Number(value);
      else scorecard.ratings.push({ ...pool && { pool }, factor, rating: Number(value) });
      assign(request, 'scorecard', scorecard.ratings.length ? scorecard : null);
      redraw();
    }
    const bound = (label, key) => {
      const chosen = { ...scorecard[key] };
      return [
        boundChoice(`${label} scenario`, chosen, 'name', [['', 'The built-in one'], ...scenarios.map((each) => each.name)], { then: () => assign(scorecard, key, chosen.name && chosen) }),
        boundNumber(`${label} multiple`, scorecard, `${key}Multiple`, { min: 0, hint: 'For a pool that no scenario moves.' }),
      ];
    };
    return [
      pools.length > 0 && h('div.fields.flow', select('Ratings for', ['', ...pools].map((name) => [name, `${name || 'All pools'} (${ratingsOf(name).length} ${name ? 'of its own' : 'rated'})`]), {
        value: pool, onchange({ target }) { pool = target.value; redraw(); },
      })),
      h('div.editable', table([
        ['Factor', (factor) => FACTORS[factor]],
        ['Rating', (factor) => dropDown(`Rating of ${FACTORS[factor]}`, [['', inherited(factor)], ...RATINGS], { value: entry(factor)?.rating ?? '', oninput: ({ target }) => rate(factor, target.value) }), 'text'],
        ['Reason', (factor) => entry(factor) && boundText(`Reason for ${FACTORS[factor]}`, entry(factor), 'reason', { bare: true, required: entry(factor).rating !== 0, maxlength: 2000 }), 'text'],
        ['Weight, %', (factor) => entry(factor) && boundNumber(`Weight of ${FACTORS[factor]}, %`, entry(factor), 'weight', { bare: true, scale: PERCENT, min: 0, max: 100, placeholder: '11.1' })],
      ], Object.keys(FACTORS))),
      scorecard.ratings.length > 0 && h('details', h('summary', 'The bounds that ratings move between'), h('div.fields.flow', bound('Mild', 'mild'), bound('Severe', 'severe'))),
    ];
  });
}
