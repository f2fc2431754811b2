// LGD and dollar loss, predicted against realised.
import { card } from '../lib/cards.js';
import { table } from '../lib/dom.js';
import { count, fixed, money, month, percent, plural, share } from '../lib/format.js';

export const lgd = ({ losses }) => losses?.resolved > 0 && card(
  { title: 'LGD of the resolved defaults', about: `The predicted LGD is ${losses.severity}.` },
  table([
    ['Resolved', (each) => count(each.resolved)],
    ['Left out as unresolved', (each) => count(each.unresolved)],
    ['Balance at default', (each) => money(each.exposure)],
    ['Predicted', (each) => percent(each.predictedLgd, 1)],
    ['Realised', (each) => percent(each.realisedLgd, 1)],
  ], [losses]));

export const loss = ({ losses }) => losses?.horizons.length > 0 && card(
  {
    title: `Loss on the book of ${month(losses.asOf)}`,
    about: `${plural(losses.loans, 'loan')} that owed ${money(losses.balance)}, under the economy that really followed. An unresolved default counts at its predicted LGD.`,
  },
  table([
    ['Defaults within', (each) => plural(each.months, 'month')],
    ['Defaults', (each) => count(each.defaults)],
    ['Unresolved', (each) => count(each.unresolved)],
    ['Predicted', (each) => money(each.predicted)],
    ['Realised', (each) => money(each.realised)],
    ['Realised ÷ predicted', (each) => fixed(share(each.realised, each.predicted))],
  ], losses.horizons));
