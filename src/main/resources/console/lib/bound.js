// Controls that write straight into a request, so that what no control shows is kept as it was.
import { fill, h } from './dom.js';
import { noteFault } from './faults.js';
import { checkbox, field, select } from './forms.js';
import { afterPress } from './steady.js';
import { button } from './ui.js';

/** What the request's figure is multiplied by, to be shown. */
export const PERCENT = 100;
export const BASIS_POINTS = 10_000;

const tidy = (value) => Number(value.toPrecision(14));

export function assign(target, key, value) {
  if (value == null || value === '') delete target[key];
  else target[key] = value;
}

/** Tells the page that the request has changed. */
export const announce = (element) => element.dispatchEvent(new Event('input', { bubbles: true }));

/**
 * Reads 1,250.50 and (500) as a banker means them; NaN for anything else, such as 1,5. A $ or a % is taken only where the
 * label has it, since 0.25% is not 0.25 basis points.
 */
function parseNumber(text, label) {
  const [, open, sign, digits, close] = text.replace(/[$%]/g, (unit) => (label.includes(unit) ? '' : unit)).trim().match(/^(\(?)([-−+]?)((?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?)(\)?)$/) ?? [];
  if (!/\d/.test(digits ?? '') || !open !== !close || (open && sign)) return NaN;
  return Number(digits.replaceAll(',', '')) * (open || /[-−]/.test(sign) ? -1 : 1);
}

/** What is not a number is kept as typed, and marked, so that it is refused and never quietly dropped. */
export function boundNumber(label, target, key, { scale = 1, min = -Infinity, max = Infinity, whole, ...attributes } = {}) {
  const held = target[key];
  const element = field(label, {
    autocomplete: 'off', oninput: read, 'data-field': key, 'data-scale': scale, ...attributes,
    value: typeof held === 'number' ? tidy(held * scale).toLocaleString('en-US', { maximumFractionDigits: 20 }) : held,
  });
  const input = element.querySelector('input');
  function check() {
    const number = parseNumber(input.value, label);
    input.setCustomValidity(!input.value.trim() ? ''
      : Number.isNaN(number) ? 'Enter a plain number, such as 1,250.50, in the unit that the label gives.'
        : whole && !Number.isInteger(number) ? 'Enter a whole number.'
          : number < min ? `Enter ${min} or more.` : number > max ? `Enter ${max} or less.` : '');
    if (!input.validity.customError) noteFault(input, null);
    input.ariaInvalid = String(input.validity.customError);
    return number;
  }
  function read() {
    const number = check();
    assign(target, key, Number.isNaN(number) ? input.value.trim() : tidy(number / scale));
  }
  // Half a number is no fault while it is being typed.
  const say = () => noteFault(input, input.validity.customError && input.validationMessage);
  input.addEventListener('change', () => afterPress(say));
  check();
  say();
  return element;
}

export const boundText = (label, target, key, attributes) =>
  field(label, { value: target[key], autocomplete: 'off', 'data-field': key, oninput: (event) => assign(target, key, event.target.value.trim()), ...attributes });

/** A value that is not among the options is added to them. `then` follows each choice. */
export function boundChoice(label, target, key, options, { then, ...attributes } = {}) {
  const value = target[key] ?? '';
  const listed = value === '' || options.some((option) => (Array.isArray(option) ? option[0] : option) === value);
  return select(label, listed ? options : [...options, value], { value, 'data-field': key, ...attributes, oninput(event) {
    assign(target, key, event.target.value);
    then?.();
  } });
}

export const boundFlag = (label, target, key) =>
  checkbox(label, { checked: Boolean(target[key]), 'data-field': key, oninput: (event) => assign(target, key, event.target.checked || null) });

/** A part that is drawn again when its shape changes. `draw` gets the function that does so; the keyboard keeps its place. */
export function redrawn(selector, draw) {
  const place = h(selector);
  const controls = () => [...place.querySelectorAll('input, select, textarea, button')];
  function redraw() {
    const at = controls().indexOf(document.activeElement);
    fill(place, draw(redraw));
    if (at >= 0) (controls()[at] ?? controls().at(-1))?.focus();
    announce(place);
  }
  return Object.assign(fill(place, draw(redraw)), { redraw });
}

/** The list at `target[key]`, a framed row for each item, with buttons to add and remove. An empty list is left out. */
export const boundRows = (target, key, { noun, add, draw, ordered, then }) =>
  redrawn('div.rows.wide', (redraw) => {
    const items = target[key] ?? [];
    const change = (text, next) => button(text, () => {
      const changed = next();
      assign(target, key, changed.length ? changed : null);
      then?.();
      redraw();
    });
    return [
      items.map((item, i) => h('fieldset.item',
        h('legend', `${noun} ${i + 1}`),
        h('div.fields.flow', draw(item, redraw)),
        h('div.actions',
          ordered && i > 0 && change('Move up', () => items.toSpliced(i - 1, 2, item, items[i - 1])),
          change(`Remove ${noun.toLowerCase()}`, () => items.toSpliced(i, 1))))),
      h('div.actions', change(`Add ${noun.toLowerCase()}`, () => add(items))),
    ];
  });
