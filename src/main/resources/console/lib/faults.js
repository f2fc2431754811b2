// Shows a refusal at the control that caused it, in that control's words.
import { Problem } from './api.js';
import { h } from './dom.js';
import { problem } from './ui.js';

let notes = 0;

/** A page's own refusal, of the same shape as the service's. */
export const fieldFault = (field, advice) => new Problem({ detail: advice, fault: { field, advice } });

/** Says under a control what is wrong with it; with no text, that nothing is. */
export function noteFault(control, text) {
  const holder = control.closest('.field, .check') ?? control.parentElement;
  holder.querySelector(':scope > .fault')?.remove();
  control.ariaInvalid = String(Boolean(text));
  if (!text) return control.removeAttribute('aria-errormessage');
  const note = h('small.fault', { id: `fault-${++notes}` }, text);
  holder.append(note);
  return control.setAttribute('aria-errormessage', note.id);
}

export const clearFaults = (place) => place.querySelectorAll('[aria-errormessage]').forEach((control) => noteFault(control, control.validity.customError && control.validationMessage));

const scaleOf = (control) => Number(control.dataset.scale ?? 1);

/** The control named by the whole path, or else by its last part that names any. Of several, the one that holds the value. */
function controlAt(place, { field, given }) {
  const controls = [...place.querySelectorAll('input, select, textarea')];
  const named = (name) => controls.filter((each) => each.name === name || each.dataset.field?.split(' ').includes(name));
  const found = [field, ...field.replace(/\[\d+]/g, '').split('.').reverse()].map(named).find((each) => each.length) ?? [];
  const holds = (control) => Math.abs(Number(control.value.replaceAll(',', '')) / scaleOf(control) - Number(given)) <= 1e-9 * Math.abs(given);
  return given == null ? (found.length === 1 ? found[0] : undefined) : found.find(holds);
}

function adviceFor(control, { advice, min, max }) {
  const shown = (bound) => (bound * scaleOf(control)).toLocaleString('en-US', { maximumSignificantDigits: 12 });
  return min == null || max == null ? advice : `Give ${shown(min)} to ${shown(max)}.`;
}

function labelOf(control) {
  const label = control.labels[0]?.querySelector('span') ?? control.labels[0];
  return control.getAttribute('aria-label') ?? label?.firstChild.textContent;
}

/**
 * Marks the control in `place` that `error` is about, until it is next edited, and gives the box that says so. An error
 * about no control there keeps the service's words. `control` is the one marked.
 */
export function problemIn(place, error) {
  clearFaults(place);
  const { fault } = error.body ?? {};
  const control = fault && controlAt(place, fault);
  if (!control) return problem(error);
  const advice = adviceFor(control, fault);
  for (let fold = control.closest('details'); fold; fold = fold.parentElement.closest('details')) fold.open = true;
  noteFault(control, advice);
  const box = problem(new Error(`${labelOf(control)}: ${advice}`));
  control.addEventListener('input', () => {
    noteFault(control, null);
    box.remove();
  }, { once: true, capture: true });
  return Object.assign(box, { control });
}
