// Scenarios on a chart, as moves from the quarter-end.
import { byMonth, DASHES, inUnits, plot } from '../../charts/plot.js';
import { h } from '../../lib/dom.js';
import { fixed, monthAt, monthNumber, signed } from '../../lib/format.js';
import { INK, PALETTE } from '../../lib/states.js';
import { SERIES } from './series.js';

const MONTHS_BACK = 24;
const LEAST_AHEAD = 24;
const MOST_AHEAD = 120;

const pointsOf = (levels) => Object.entries(levels).map(([month, level]) => [monthNumber(month), level]).sort((a, b) => a[0] - b[0]);

/** On straight lines between points, and held after the last. */
function levelAt(points, month) {
  const next = points.findIndex(([each]) => each >= month);
  if (next <= 0) return points.at(next)[1];
  const [[from, low], [to, high]] = [points[next - 1], points[next]];
  return low + (high - low) * (month - from) / (to - from);
}

/** The first month that all of a scenario's dated paths cover, and the last that any does; null with none. */
function datesOf({ paths }) {
  const months = Object.values(paths ?? {}).map((levels) => pointsOf(levels).map(([month]) => month));
  return months.length ? [Math.max(...months.map((each) => each[0])), Math.max(...months.map((each) => each.at(-1)))] : null;
}

export const isDated = (scenario) => datesOf(scenario) != null;

/** Whether it must be moved in time, to start from this month. */
export const needsShift = (scenario, asOf) => isDated(scenario) && (monthNumber(asOf) < datesOf(scenario)[0] || monthNumber(asOf) >= datesOf(scenario)[1]);

const change = (name, from, to) => (name === 'hpi' ? 100 * (to / from - 1) : to - from);

/** The engine's rule: house prices move by a steady factor, and the rates by steady steps. */
function moveOf(scenario, name, start, ahead) {
  if (scenario.paths?.[name]) {
    const points = pointsOf(scenario.paths[name]);
    return change(name, levelAt(points, start), levelAt(points, start + ahead));
  }
  const { change: size = 0, overMonths = 1 } = scenario.shocks?.[name] ?? {};
  const share = Math.min(1, ahead / overMonths);
  const move = name === 'hpi' ? 100 * ((1 + size / 100) ** share - 1) : size * share;
  return Number.isFinite(move) ? move : null;
}

/** `history` has the nation's values by series and month, and each of `scenarios` a `label`. */
export function scenarioCharts({ scenarios, history, asOf, shifted }) {
  const now = monthNumber(asOf);
  const startOf = (scenario) => (shifted && isDated(scenario) ? datesOf(scenario)[0] : now);
  const lengths = scenarios.flatMap((each) => [isDated(each) ? datesOf(each)[1] - startOf(each) : 0, ...Object.values(each.shocks ?? {}).map((shock) => Number(shock.overMonths) || 0)]);
  const back = Object.keys(history).length ? MONTHS_BACK : 0;
  const offsets = Array.from({ length: back + Math.min(MOST_AHEAD, Math.max(LEAST_AHEAD, ...lengths)) + 1 }, (_, i) => i - back);
  return h('div.multiples', Object.entries(SERIES).map(([name, [title]]) => {
    const past = pointsOf(history[name] ?? {}).filter(([month]) => month <= now);
    const before = (ahead) => (ahead > 0 || now + ahead < past[0][0] ? null : change(name, past.at(-1)[1], levelAt(past, now + ahead)));
    return h('div', h('h3', title), plot({
      label: `${title} under each scenario`,
      height: 190,
      x: byMonth(offsets.map((ahead) => monthAt(now + ahead))),
      y: inUnits(name === 'hpi' ? 'Change, %' : 'Change, points', { format: (value) => signed(value, (size) => fixed(size, 1)) }),
      legendBelow: true,
      series: [
        ...past.length ? [{ name: 'So far', colour: INK, values: offsets.map(before) }] : [],
        ...scenarios.map((each, i) => ({
          name: each.label, colour: PALETTE[i % (PALETTE.length - 1)], dash: DASHES[i % DASHES.length],
          values: offsets.map((ahead) => (ahead < 0 ? null : moveOf(each, name, startOf(each), ahead))),
        })),
      ],
    }));
  }));
}
