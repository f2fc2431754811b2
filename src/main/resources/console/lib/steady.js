// Holds a redraw back while it would take a click or a keystroke from the reader.

const LOOK_AGAIN_MILLISECONDS = 20;

let pressed = false;
const held = [];
/** The control that holds text which is typed, and not yet entered. */
let typing = null;

export const isTyped = (control) => control.matches('textarea, input:not([type=checkbox], [type=radio], [type=file], [type=range])');

function release() {
  pressed = false;
  held.splice(0).forEach((act) => act());
}

const listen = (types, listener) => types.forEach((type) => window.addEventListener(type, listener, true));
// A drop-down's own list swallows the end of a press.
listen(['mousedown'], ({ target }) => (pressed = !target.closest?.('select')));
listen(['click', 'keydown', 'dragend', 'contextmenu'], release);
listen(['mouseup'], () => setTimeout(release));
listen(['mousemove'], ({ buttons }) => buttons || release());
listen(['input'], ({ target, isTrusted }) => isTrusted && (typing = isTyped(target) ? target : null));
listen(['change', 'focusout'], () => (typing = null));
listen(['keydown'], ({ key, target }) => key === 'Enter' && target.matches?.('input') && (typing = null));

/** Acts now, or else once the button under the pointer has been hit, and just before that button acts. */
export const afterPress = (act) => (pressed ? held.push(act) : act());

export const until = async (condition) => {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MILLISECONDS));
};

/** Whether no press is under way, and nothing in `place` is half typed. */
export const isIdle = (place) => !pressed && !place?.contains(typing);

export const idle = (place) => until(() => isIdle(place));
