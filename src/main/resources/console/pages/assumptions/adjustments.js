// Management's own amounts: on a segment, for one loan, or with loans that were bought.
import { BASIS_POINTS, boundNumber, boundRows, boundText, redrawn } from '../../lib/bound.js';
import { select } from '../../lib/forms.js';
import { segmentPicker } from './segments.js';

const reasonField = (target) => boundText('Reason', target, 'reason', { required: true, maxlength: 2000, wide: true });

export const adjustmentRows = (request, fields) => boundRows(request, 'adjustments', {
  noun: 'Adjustment',
  add: (adjustments) => [...adjustments, {}],
  draw: (adjustment) => [segmentPicker(adjustment, fields), size(adjustment), reasonField(adjustment)],
});

function size(adjustment) {
  let key = adjustment.rate == null ? 'amount' : 'rate';
  return redrawn('div.contents', (redraw) => [
    select('Given in', [['amount', 'Dollars'], ['rate', 'Basis points of the balance']], { value: key, oninput({ target }) {
      delete adjustment[key];
      key = target.value;
      redraw();
    } }),
    key === 'amount'
      ? boundNumber('Amount, $', adjustment, key, { required: true, hint: 'Negative to lower the allowance.' })
      : boundNumber('Basis points', adjustment, key, { required: true, scale: BASIS_POINTS, hint: '100 is 1% of the balance.' }),
  ]);
}

export const namedLoanRows = (request) => boundRows(request, 'individualAllowances', {
  noun: 'Loan',
  add: (loans) => [...loans, {}],
  draw: (loan) => [
    boundText('Loan number', loan, 'loanId', { required: true, maxlength: 100 }),
    boundNumber('Its allowance, $', loan, 'allowance', { required: true, min: 0, hint: 'In place of its pool’s.' }),
    reasonField(loan),
  ],
});

export const purchaseRows = (request, asOf) => boundRows(request, 'purchases', {
  noun: 'Purchase',
  add: (purchases) => [...purchases, { month: asOf }],
  draw: (purchase) => [
    boundText('Month bought', purchase, 'month', { required: true, maxlength: 20, placeholder: 'YYYY-MM' }),
    boundNumber('First allowance, $', purchase, 'allowance', { required: true, min: 0, hint: 'Added to the loans’ cost, so it is no part of the provision.' }),
    boundText('Pool that holds them', purchase, 'pool', { maxlength: 200, hint: 'Blank if there is only one.' }),
  ],
});
