// The rest of a mapping, which few tapes need, and the import's own options.
import { boundFlag, boundText } from '../../lib/bound.js';
import { h } from '../../lib/dom.js';
import { words } from '../../lib/format.js';
import { checkbox, field, MONTH, select } from '../../lib/forms.js';
import { answer } from './mapping.js';
import { personalChoice } from './personal.js';

const VANISHED = [
  ['', 'Paid off, or defaulted if 90 days late'], ['prepaid', 'Paid off, however late'], ['sold', 'Sold, this time only'], ['unknown', 'Not known'],
];

export function settingsFold(mapping, options, change, open) {
  const set = (setting, read = (target) => target.value.trim()) =>
    ({ 'data-control': setting, onchange: ({ target }) => target.validity.valid && change(setting, (each) => answer(each, setting, read(target))) });
  const text = (label, setting, more) => field(label, { value: mapping[setting], ...set(setting), ...more });
  const choice = (label, setting, values) => select(label, [['', 'Worked out from the file'], ...values.map((each) => [each, words(each)])], { value: mapping[setting], ...set(setting) });
  const flag = (label, setting) => checkbox(label, { checked: mapping[setting], ...set(setting, (target) => target.checked || null) });
  return h('details.card.settings', { open }, h('summary', 'More about these files'), h('div.fields.flow',
    personalChoice(mapping, change),
    select('A loan that drops off the tape was', VANISHED, { value: mapping.vanishedLoans, hint: 'It decides what a report counts for such a loan.', ...set('vanishedLoans') }),
    text('Month of the tape', 'month', { ...MONTH, hint: 'For a file with no date column.' }),
    choice('Order of dates', 'dateOrder', ['month-first', 'day-first', 'year-first', 'excel-serial', 'julian']),
    choice('Dates that count days', 'dayCount', ['days-since-1960', 'days-since-1970']),
    choice('Decimal mark', 'decimalMark', ['point', 'comma']),
    choice('One record for each', 'step', ['month', 'quarter']),
    text('Sheet', 'sheet', { hint: '* for every sheet that holds loans.' }),
    text('Encoding', 'encoding', { placeholder: 'windows-1252' }),
    text('Month of period 1', 'firstPeriod', { ...MONTH, hint: 'If dates are period numbers.' }),
    field('Values that mean missing', {
      value: mapping.missing?.['*']?.join('; '), hint: 'In any column, with semicolons between.',
      ...set('missing.*', (target) => target.value.split(';').map((each) => each.trim()).filter(Boolean)),
    }),
    boundText('Economy', options, 'economy', { placeholder: 'default', hint: 'The set of series that a new dataset is joined to.' }),
    h('div.wide',
      boundFlag('Skip bad rows, and list them', options, 'skip'),
      flag('A file with no month or status holds the loans’ standing fields', 'staticFile'),
      flag('A row’s payoff or default happened after its other values were taken', 'eventRows'))));
}
