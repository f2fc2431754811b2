// What the states of any scheme mean, and the colours that stand for them.

/** Okabe and Ito's palette, which colour-blind readers can tell apart. */
export const BLUE = '#0072b2';
export const RED = '#d55e00';
export const GREEN = '#009e73';
export const GREY = '#8794a3';
export const PALE = '#b4c1cf';
export const INK = '#1b2a3a';
export const PALETTE = [BLUE, RED, GREEN, '#e69f00', '#cc79a7', '#56b4e9', INK];

/** Darker with each month behind, so that the order survives without hue. */
export const ARREARS = ['#f5c04a', '#ec962b', '#d55e00', '#b03f0c', '#862a16', '#5e1f1c'];

const FIXED = new Map([
  ['PREPAID', '#8ccbee'], ['REFINANCED', '#56b4e9'], ['MOVED', '#cc79a7'], ['DEFAULT', '#241a2e'], ['UNKNOWN', GREY],
]);

export const isPayoff = (state) => ['PREPAID', 'REFINANCED', 'MOVED'].includes(state);

export const isLive = (state) => !isPayoff(state) && state !== 'DEFAULT' && state !== 'UNKNOWN';

const isPartial = (state) => state.startsWith('PARTIAL_PREPAID');

/** The live states from best to worst, and then default. */
export const ladder = (states) => [
  ...states.filter((state) => isLive(state) && !isPartial(state)),
  ...states.filter((state) => state === 'DEFAULT'),
];

/** The live states in which a loan is behind. */
export const arrears = (states) => ladder(states).slice(1).filter(isLive);

export const nextWorse = (state, states) => ladder(states)[Math.max(0, ladder(states).indexOf(state)) + 1];

export function colourOf(state, states) {
  if (FIXED.has(state)) return FIXED.get(state);
  if (isPartial(state)) return GREEN;
  const rung = arrears(states).indexOf(state);
  return rung < 0 ? BLUE : ARREARS[Math.min(rung, ARREARS.length - 1)];
}

const NAMES = { PREPAID: 'Paid off', REO: 'REO' };

/** D30 as "30 days", and PARTIAL_PREPAID as "Partial prepaid". The console says status, and keeps state for the place. */
export const statusName = (state) =>
  (Object.hasOwn(NAMES, state) ? NAMES[state] : state.replace(/^D(\d+)$/, '$1 days').replace(/^D(\d+)_(\d+)$/, '$1–$2 days').replace(/^D(\d+)_PLUS$/, '$1+ days').replace(/^[A-Z][A-Z_\d]+$/, (name) => name[0] + name.slice(1).toLowerCase().replaceAll('_', ' ')));

/** A sentence of the service's, with these states in the console's words. */
export const withStatusNames = (text, states) => text.replace(/\b[A-Z][A-Z_\d]+\b/g, (word) => (states.includes(word) ? statusName(word) : word));

export const statusOptions = (states) => states.map((state) => [state, statusName(state)]);

export const moveName = (from, to) => `${statusName(from)} → ${statusName(to)}`;
