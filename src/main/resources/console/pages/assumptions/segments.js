// Choosing loans by a field: one segment of the book, or a pool's conditions.
import { all, url } from '../../lib/api.js';
import { assign, boundNumber, redrawn } from '../../lib/bound.js';
import { h } from '../../lib/dom.js';
import { covariateLabel, knownCovariates } from '../../lib/fields.js';
import { dollarsInBrief, plural } from '../../lib/format.js';
import { checkbox, select, textArea } from '../../lib/forms.js';
import { button, later } from '../../lib/ui.js';
import { segmentValue } from './wording.js';

const USUAL = [
  'creditScore', 'currentLtv', 'originalLtv', 'dti', 'balance', 'interestRate', 'loanAge', 'vintage', 'contract', 'loanClass', 'lien',
  'propertyState', 'msa', 'purpose', 'occupancy', 'propertyType', 'modified',
];

/** What only a pool's filter reads, with its type. */
const FILTERS = { monthsDelinquent: 'NUMBER', daysPastDue: 'NUMBER', nonAccrual: 'FLAG', termMonths: 'NUMBER', creditLimit: 'NUMBER', loanId: 'ID' };

/** A field with more values than this is typed, not ticked. */
const MOST_TICKED = 100;

/** The fields of one quarter's book, and the values that each takes. */
export function bookFields({ dataset, asOf }) {
  const found = new Map();
  const own = Object.keys(dataset.attributes);
  const options = (names, chosen) => [
    ...own.length ? [{ group: 'Your own columns', options: own }] : [],
    { group: 'Loan fields', options: [...new Set([...names, ...chosen ? [chosen] : []])].filter((name) => !own.includes(name)).map((name) => [name, covariateLabel(name)]) },
  ];
  return {
    toGroupBy: (chosen) => options(['state', ...USUAL], chosen),
    toFilterBy: (chosen) => options([...Object.keys(FILTERS), ...USUAL], chosen),
    typeOf: (name) => dataset.attributes[name] ?? FILTERS[name] ?? knownCovariates().find((each) => each.name === name)?.type ?? 'CATEGORY',
    valuesOf(by) {
      if (!found.has(by)) found.set(by, all(url`/datasets/${dataset.name}/segments`, { by, asOf }));
      return found.get(by);
    },
  };
}

const sized = (name, { value, loans, balance }) => `${segmentValue(name, value)} (${loans ? `${plural(loans, 'loan')}, ${dollarsInBrief(balance)}` : 'no loan now'})`;

const withChosen = (segments, chosen) => [...segments, ...chosen.filter((value) => !segments.some((each) => each.value === value)).map((value) => ({ value }))];

/** Edits `target.segment`. A value has to be chosen, or the run is refused. */
export const segmentPicker = (target, fields, { required } = {}) => redrawn('div.contents', (redraw) => {
  const entries = Object.entries(target.segment ?? {});
  return (entries.length ? entries : [['', '']]).map(([name, value], i) => [
    select(i ? 'And' : 'Applies to', [['', required ? 'Choose…' : i ? 'Nothing else' : 'All loans'], ...fields.toGroupBy(name)], { value: name, required, oninput({ target: control }) {
      const changed = entries.toSpliced(i, 1, ...control.value ? [[control.value, '']] : []);
      assign(target, 'segment', changed.length ? Object.fromEntries(changed) : null);
      redraw();
    } }),
    name && later(async () => select('Which', [['', 'Choose…'], ...withChosen(await fields.valuesOf(name), value ? [value] : []).map((each) => [each.value, sized(name, each)])], {
      value, required: true, oninput: ({ target: control }) => (entries[i][1] = target.segment[name] = control.value),
    })),
  ]);
});

/** Edits `pool.filter`, all of whose conditions a loan must meet. */
export const conditions = (pool, fields, none = 'With no condition, it takes every loan left.') => redrawn('div.rows.wide', (redraw) => {
  const entries = Object.entries(pool.filter ?? {});
  const replace = (changed) => {
    assign(pool, 'filter', changed.length ? Object.fromEntries(changed) : null);
    redraw();
  };
  const unused = fields.toFilterBy().map(({ group, options }) => ({ group, options: options.filter((option) => !pool.filter?.[[option].flat()[0]]) }));
  const next = select('Field', [['', 'Choose…'], ...unused], {}).querySelector('select');
  return [
    entries.map(([name, condition], i) => h('div.fields.flow.condition', { role: 'group', 'aria-label': covariateLabel(name) },
      h('div.field', h('span', i ? 'And' : 'Loans whose'), h('b', covariateLabel(name))),
      test(name, condition, fields),
      h('div', button('Remove condition', () => replace(entries.toSpliced(i, 1)))))),
    !entries.length && h('p.muted', none),
    h('div.actions', next.parentElement, button('Add condition', () => (next.value ? replace([...entries, [next.value, {}]]) : next.focus()))),
  ];
});

/** Stops the form at the first control of `part`, while `fault` gives a reason. */
function demanding(part, fault) {
  const first = part.querySelector('input');
  let said = '';
  function check() {
    if (first.validity.customError && first.validationMessage !== said) return;
    first.setCustomValidity((said = fault() || ''));
  }
  part.addEventListener('input', check);
  check();
  return part;
}

function test(name, condition, fields) {
  const type = fields.typeOf(name);
  const range = (type === 'NUMBER' && !condition.in) || condition.min != null || condition.max != null;
  const typed = () => textArea('Is one of', {
    hint: 'One on each line.', required: true, value: condition.in?.join('\n'),
    oninput: ({ target }) => (condition.in = target.value.split('\n').map((line) => line.trim()).filter(Boolean)),
  });
  const ticked = (segments, label) => demanding(h('fieldset.ticks', h('legend', 'Is one of'), segments.map((each) =>
    checkbox(label(each), { checked: condition.in?.includes(each.value), oninput({ target }) {
      condition.in = [...(condition.in ?? []).filter((value) => value !== each.value), ...target.checked ? [each.value] : []];
    } }))), () => !condition.in?.length && 'Tick at least one, or remove the condition.');
  const listed = () => (type === 'FLAG' ? ticked([{ value: 'true' }, { value: 'false' }], (each) => segmentValue(name, each.value))
    : type !== 'CATEGORY' ? typed()
      : later(async () => {
        const segments = withChosen((await fields.valuesOf(name)).filter((each) => each.value !== 'unknown'), condition.in ?? []);
        return segments.length > MOST_TICKED ? typed() : segments.length ? ticked(segments, (each) => sized(name, each)) : h('p.muted', 'No loan on the book has a value for this field.');
      }));
  const bounds = () => demanding(h('div.contents', boundNumber('Is at least', condition, 'min'), boundNumber('And at most', condition, 'max')), () =>
    (condition.min > condition.max ? 'This is more than “And at most”.' : !condition.in && condition.min == null && condition.max == null && 'Give one or both ends, or remove the condition.'));
  return [range && bounds(), (!range || condition.in) && listed()];
}
