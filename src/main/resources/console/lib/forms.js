// Labelled controls, forms and dialogs.
import { fill, h } from './dom.js';
import { clearFaults, problemIn } from './faults.js';
import { lacking, may } from './roles.js';
import { go, hrefWith } from './route.js';
import { button, problem, unavailable } from './ui.js';

export const MONTH = { pattern: '\\d{4}-\\d{2}', placeholder: 'YYYY-MM', title: 'A month such as 2019-12' };
export const NAME = { required: true, maxlength: 64, autocomplete: 'off', spellcheck: 'false' };

const labelled = (label, control, hint, wide) =>
  h(wide ? 'label.field.wide' : 'label.field', h('span', label), control, hint && h('small', hint));

/** A `bare` field stands in a table, whose headings label it for the eye. */
export const field = (label, { hint, wide, bare, ...attributes }) => (bare
  ? h('span.field', h('input', { 'aria-label': label, ...attributes }))
  : labelled(label, h('input', { 'data-control': attributes.name, ...attributes }), hint, wide));

export const numberField = (label, attributes) => field(label, { type: 'number', step: 'any', ...attributes });

export const textArea = (label, { hint, value, ...attributes }) => labelled(label, h('textarea', { rows: 3, ...attributes }, value), hint, true);

const optionsOf = (options, value) => options.map((option) => {
  if (option.group) return h('optgroup', { label: option.group }, optionsOf(option.options, value));
  const [own, text] = Array.isArray(option) ? option : [option, option];
  return h('option', { value: String(own), selected: String(own) === String(value) }, text);
});

/** Options are values, [value, label] or {group, options}. */
export const select = (label, options, { hint, wide, value, ...attributes }) =>
  labelled(label, h('select', { 'data-control': attributes.name ?? label, ...attributes }, optionsOf(options, value)), hint, wide);

/** A choice in a table. */
export const dropDown = (label, options, { value, ...attributes }) =>
  h('span.field', h('select', { 'aria-label': label, 'data-control': label, ...attributes }, optionsOf(options, value)));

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

/**
 * `submit` gets the values, and an element to show progress in. What it throws is shown there, and at its control.
 * A form stores something, so a reader sees it disabled, with the reason.
 */
export const form = (action, submit, ...fields) => formOf(h('div.fields', fields), action, submit);

/** The same, for a form that is a page of cards. */
export const stackedForm = (action, submit, ...cards) => formOf(h('div.stack', cards), action, submit);

function formOf(content, action, submit) {
  const barred = lacking('modeller');
  if (barred) return h('form', h('fieldset', { disabled: true }, content), h('div.actions', unavailable(action, barred)));
  const status = h('div.status');
  const send = h('button.button.primary', { type: 'submit' }, action);
  async function onsubmit(event) {
    event.preventDefault();
    if (send.ariaDisabled) return;
    send.ariaDisabled = 'true';
    fill(status);
    clearFaults(content);
    let faulty;
    // What is typed while a form is at work would be no part of what it sent.
    const focused = document.activeElement;
    content.inert = true;
    try {
      await submit(valuesOf(event.target), status);
    } catch (error) {
      const said = problemIn(content, error);
      faulty = said.control;
      fill(status, said).scrollIntoView({ block: 'nearest' });
    }
    content.inert = false;
    if (faulty) faulty.focus();
    else if (document.activeElement === document.body) focused.focus({ preventScroll: true });
    send.ariaDisabled = null;
  }
  // The browser cannot point at a faulty field that is folded away.
  const element = h('form', { onsubmit }, content, status, h('div.actions', send));
  element.addEventListener('invalid', ({ target }) => target.closest('details')?.setAttribute('open', ''), true);
  return element;
}

/**
 * A button that opens a form in a dialog. `prepare` gives {about, action, fields, submit}, and `submit` the address to
 * go to. Closing the dialog leaves its job running, and the reader where they are. It is not offered to a caller without `role`,
 * and is disabled where `whyNot` gives a reason.
 */
export function dialogButton(title, prepare, kind = 'primary', { role = 'modeller', whyNot } = {}) {
  if (!may(role)) return null;
  if (whyNot) return unavailable(title, whyNot);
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
