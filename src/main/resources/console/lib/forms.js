// Labelled controls, forms and dialogs.
import { fill, h } from './dom.js';
import { go, hrefWith } from './route.js';
import { button, problem } from './ui.js';

export const MONTH = { pattern: '\\d{4}-\\d{2}', placeholder: 'YYYY-MM', title: 'A month such as 2019-12' };
export const NAME = { required: true, maxlength: 64, autocomplete: 'off', spellcheck: 'false' };

const labelled = (label, control, hint, wide) =>
  h(wide ? 'label.field.wide' : 'label.field', h('span', label), control, hint && h('small', hint));

export const field = (label, { hint, wide, ...attributes }) =>
  labelled(label, h('input', { 'data-control': attributes.name, ...attributes }), hint, wide);

export const numberField = (label, attributes) => field(label, { type: 'number', step: 'any', ...attributes });

export const textArea = (label, { hint, ...attributes }) => labelled(label, h('textarea', { rows: 3, ...attributes }), hint, true);

/** Options are values, or [value, label]. */
export function select(label, options, { hint, wide, value, ...attributes }) {
  const each = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  const control = h('select', { 'data-control': attributes.name ?? label, ...attributes },
    each.map(([option, text]) => h('option', { value: String(option), selected: String(option) === String(value) }, text)));
  return labelled(label, control, hint, wide);
}

export const checkbox = (label, attributes) => h('label.check', h('input', { type: 'checkbox', ...attributes }), h('span', label));

export const group = (legend, ...controls) => h('fieldset.wide', h('legend', legend), controls);

/** A choice that leads to another address. */
export const picker = (label, options, value, address) =>
  select(label, options, { value, onchange: (event) => go(address(event.target.value)) });

/** A choice that is kept in one parameter of the address. */
export const queryPicker = (label, name, options, value) => picker(label, options, value, (chosen) => hrefWith({ [name]: chosen }));

/** A form's values by name, typed as the controls are. Blank ones are left out. */
export function valuesOf(element) {
  const values = {};
  for (const control of element.elements) {
    if (!control.name) continue;
    if (control.type === 'checkbox') values[control.name] = control.checked;
    else if (control.value.trim() !== '') values[control.name] = control.type === 'number' ? control.valueAsNumber : control.value.trim();
  }
  return values;
}

/** `submit` gets the values, and an element to show progress in. What it throws is shown there. */
export function form(action, submit, ...fields) {
  const status = h('div.status');
  const send = h('button.button.primary', { type: 'submit' }, action);
  async function onsubmit(event) {
    event.preventDefault();
    if (send.ariaDisabled) return;
    send.ariaDisabled = 'true';
    fill(status);
    try {
      await submit(valuesOf(event.target), status);
    } catch (error) {
      fill(status, problem(error)).scrollIntoView({ block: 'nearest' });
    }
    send.ariaDisabled = null;
  }
  return h('form', { onsubmit }, h('div.fields', fields), status, h('div.actions', send));
}

/**
 * A button that opens a form in a dialog. `prepare` gives {about, action, fields, submit}, and `submit` the address to
 * go to. Closing the dialog leaves its job running, and the reader where they are.
 */
export function dialogButton(title, prepare, kind = 'primary') {
  return button(title, async () => {
    const body = h('div');
    const dialog = h('dialog', { 'aria-label': title, onclose: () => dialog.remove() }, h('h2', title), body);
    const close = button('Close', () => dialog.close());
    try {
      const { about, action, fields, submit } = await prepare();
      fill(body, about && h('p.muted', about), form(action, async (values, status) => {
        const address = await submit(values, status);
        if (dialog.open) {
          dialog.close();
          go(address);
        }
      }, fields));
      body.querySelector('form > .actions').append(close);
    } catch (error) {
      fill(body, problem(error), h('div.actions', close));
    }
    if (document.querySelector('dialog')) return;
    document.body.append(dialog);
    dialog.showModal();
    window.addEventListener('hashchange', () => dialog.close(), { once: true });
  }, kind);
}
