// The controls that describe one loan to be scored.
import { h } from '../lib/dom.js';
import { fieldLabel } from '../lib/fields.js';
import { checkbox, field, MONTH, numberField, select, valuesOf } from '../lib/forms.js';
import { isLive, statusOptions } from '../lib/states.js';

const ATTRIBUTE = 'attributes.';

/** Each is [label, least, most]; the box beside a slider takes any value. */
const SLIDERS = {
  creditScore: ['Credit score', 500, 850],
  currentLtv: ['Current LTV, %', 10, 150],
  originalLtv: ['Original LTV, %', 10, 110],
  dti: ['Debt to income, %', 5, 65],
};
const NUMBERS = { balance: 'Balance, $', interestRate: 'Note rate, %', loanAge: 'Age, months', termMonths: 'Term, months', timesLate12m: 'Months late, of the last 12' };
const FLAGS = { everDelinquent: 'Has been 60 days late', modified: 'Modified' };

/** Shown only for a loan that brings them, or a model that reads them. */
const FURTHER_NUMBERS = ['monthsSinceLate', 'originalBalance', 'originalRate', 'cltv', 'mortgageInsurance', 'units', 'borrowers'];
const FURTHER_FLAGS = ['firstTimeBuyer', 'prepaymentPenalty', 'forbearance'];
const FURTHER_TEXT = ['originationMonth', 'msa', 'purpose', 'occupancy', 'propertyType', 'channel'];
const FURTHER = [...FURTHER_NUMBERS, ...FURTHER_FLAGS, ...FURTHER_TEXT];

export const LOAN_FIELDS = ['state', 'month', 'propertyState', ...Object.keys({ ...SLIDERS, ...NUMBERS, ...FLAGS }), ...FURTHER];

const EXAMPLE = {
  creditScore: 680, currentLtv: 85, originalLtv: 90, dti: 40, balance: 240000, interestRate: 4.75, loanAge: 24, termMonths: 360, propertyState: 'OH',
};

function slider(name, value) {
  const [label, min, max] = SLIDERS[name];
  const box = h('input', { type: 'number', step: 'any', name, value, placeholder: 'none', id: `loan-${name}`, 'aria-label': label, oninput: () => (range.value = box.value) });
  const range = h('input', { type: 'range', min, max, value, 'aria-label': `${label}, slider`, oninput: () => (box.value = range.value) });
  return h('div.field.wide', h('span', h('label', { for: box.id }, label)), h('div.slider', range, box));
}

/** The address's loan if it has one, or else an example. `attributes` are the dataset's, with their types. */
export function loanControls({ query, states, month, covariates, attributes }) {
  const loan = LOAN_FIELDS.some((name) => query[name] != null) ? query : { ...EXAMPLE, month };
  // A status that this model lacks stays, so that choosing a model never changes the loan.
  const live = [...new Set([...states.filter(isLive), loan.state])].filter(Boolean);
  const flag = (label, name) => checkbox(label, { name, checked: String(loan[name]) === 'true' });
  const further = [
    ...FURTHER.filter((name) => loan[name] != null || covariates.includes(name)).map((name) =>
      FURTHER_FLAGS.includes(name) ? flag(fieldLabel(name), name) : (FURTHER_TEXT.includes(name) ? field : numberField)(fieldLabel(name), { name, value: loan[name] })),
    ...Object.entries(attributes).filter(([name]) => covariates.includes(name)).map(([name, type]) =>
      (type === 'NUMBER' ? numberField : field)(name, { name: ATTRIBUTE + name, 'data-field': name, value: loan[ATTRIBUTE + name] })),
  ];
  return h('div.fields',
    select('Status', statusOptions(live), { name: 'state', value: loan.state }),
    field('Month', { ...MONTH, name: 'month', value: loan.month }),
    Object.keys(SLIDERS).map((name) => slider(name, loan[name])),
    Object.entries(NUMBERS).map(([name, label]) => numberField(label, { name, value: loan[name] })),
    field('Property state', { name: 'propertyState', value: loan.propertyState }),
    h('div.wide', Object.entries(FLAGS).map(([name, label]) => flag(label, name))),
    further.length > 0 && h('details.wide', h('summary', 'More fields'), h('div.fields', further)));
}

/** The form as the API's loan. */
export function loanOf(form) {
  const entries = Object.entries(valuesOf(form));
  const own = entries.filter(([name]) => name.startsWith(ATTRIBUTE)).map(([name, value]) => [name.slice(ATTRIBUTE.length), value]);
  return { ...Object.fromEntries(entries.filter(([name]) => !name.startsWith(ATTRIBUTE))), ...(own.length && { attributes: Object.fromEntries(own) }) };
}
