// Lines, stacked areas and columns against one horizontal axis.
import { table } from '../lib/dom.js';
import { compact, count, dollarsInBrief, figure, money, month, monthAt, monthNumber, percent, percentTick, sum } from '../lib/format.js';
import { PALETTE } from '../lib/states.js';
import { axis, chart, tip } from './canvas.js';

export const DASHES = ['solid', 'dashed', 'dotted'];

/** A share's axis stops at 100%, and is not stretched to it by a series of zeros. */
const ceiling = ({ max }) => (max <= 0 ? 0.01 : max > 0.8 && max < 1.001 ? 1 : null);

/** Vertical axes: `format` writes a value and `tick` a mark. */
export const inPercent = (name) => ({ name, format: (value) => percent(value), tick: percentTick, max: ceiling, marks: 5 });
export const inMoney = (name) => ({ name, format: money, tick: dollarsInBrief });
export const inUnits = (name, more) => ({ name, format: figure, tick: figure, ...more });
export const inCounts = (name) => ({ name, format: count, tick: compact, least: 1 });

/** Horizontal axes. */
export const byMonth = (values) => ({ heading: 'Month', values, format: month, kind: 'month' });
export const byNumber = (name, values) => ({ name, heading: name, values, format: figure, kind: 'number' });
export const byLabel = (name, values) => ({ name, heading: name, values, format: String, kind: 'label' });

/** Puts back the months, or quarters, that have no figure, so that a gap shows as one. */
function everyMonth(months) {
  const numbers = months.map(monthNumber);
  const step = numbers.every((each) => (each - numbers[0]) % 3 === 0) ? 3 : 1;
  return Array.from({ length: (numbers.at(-1) - numbers[0]) / step + 1 }, (_, i) => monthAt(numbers[0] + i * step));
}

/** Marks whole years where there are several, and no more of them than fit. */
function monthLabels(months, width) {
  const room = Math.max(2, Math.floor(width / 64));
  const years = [...new Set(months.map((each) => each.slice(0, 4)))];
  if (years.length < 4) return { formatter: (value) => month(value), interval: Math.ceil(months.length / room * 1.3) - 1 };
  const every = [1, 2, 5, 10, 20, 50].find((step) => years.length / step <= room) ?? 100;
  const opensYear = (value, i) => (i ? months[i - 1].slice(0, 4) !== value.slice(0, 4) : value.slice(5) <= '03');
  return { formatter: (value) => value.slice(0, 4), interval: (i, value) => opensYear(value, i) && value.slice(0, 4) % every === 0 };
}

/** Years and dates may be thinned out. Other names cannot be guessed from their neighbours, so they are turned to fit. */
function plainLabels(names, width) {
  const room = (width - 60) / names.length;
  const needed = Math.max(...names.flatMap((name) => name.split('\n')).map((line) => line.length)) * 6.2 + 6;
  if (needed <= room) return { interval: 0 };
  return room < 10 || /^\d+$|\d{4}/.test(names[0])
    ? { interval: Math.ceil((needed + 8) / room) - 1 }
    : { interval: 0, hideOverlap: false, rotate: 90, width: 70, overflow: 'truncate' };
}

function horizontal(x, columns, width) {
  if (x.kind === 'number') {
    const label = { formatter: (value) => (Math.abs(value) >= 1e4 ? compact(value) : figure(value)), showMinLabel: x.values[0] === 0, showMaxLabel: false };
    return axis({ type: 'value', name: x.name, min: 'dataMin', max: 'dataMax', splitLine: { show: false }, axisLabel: label });
  }
  const labels = (x.kind === 'month' ? monthLabels : plainLabels)(x.values, width);
  return axis({ type: 'category', name: labels.rotate ? null : x.name, data: x.values, boundaryGap: columns || x.kind === 'label', axisLabel: labels });
}

function drawn(series, x, before) {
  const points = (values) => values.map((value, i) => (x.kind === 'number' ? [x.values[i], value] : value));
  const { colour, kind = 'line', values, lower } = series;
  if (kind === 'column') {
    return [{ type: 'bar', data: points(values), barMaxWidth: 44, barGap: series.alone ? '-100%' : '10%', itemStyle: { color: colour } }];
  }
  // A point with no neighbour would not be drawn by a line.
  const alone = (_, { dataIndex: i }) => (values[i - 1] == null && values[i + 1] == null ? 5 : 0);
  const line = {
    type: 'line', data: points(values), itemStyle: { color: colour }, symbol: 'circle', showAllSymbol: true,
    symbolSize: values.length <= 12 ? 6 : alone, step: series.step && 'end', emphasis: { disabled: true },
    lineStyle: { width: 2, type: series.dash },
  };
  if (kind === 'area') {
    // Stacked here, each behind those before it: on a numeric axis ECharts would stack sideways.
    const tops = values.map((value, i) => (value == null ? null : value + sum(before.map((each) => each.values[i] ?? 0))));
    return [{ ...line, data: points(tops), z: 100 - before.length, symbolSize: values.length > 1 ? 0 : 6, lineStyle: { width: 0 }, areaStyle: { opacity: 1 } }];
  }
  if (series.shaded) line.areaStyle = { opacity: 0.1 };
  return lower ? [line, ...bands(series, x)] : [line];
}

/** Each unbroken stretch of a band is one closed outline: out along the top, and back along the bottom. */
function bands({ colour, lower, upper }, x) {
  const stretches = [[]];
  lower.forEach((end, i) => (end == null ? stretches.push([]) : stretches.at(-1).push(i)));
  const along = (ends) => (i) => [x.kind === 'number' ? x.values[i] : i, ends[i]];
  return stretches.filter((stretch) => stretch.length > 1).map((stretch) => ({
    type: 'line', symbol: 'none', silent: true, tooltip: { show: false }, lineStyle: { width: 0 }, areaStyle: { color: colour, opacity: 0.16 },
    data: [...stretch.map(along(upper)), ...stretch.toReversed().map(along(lower)), along(upper)(stretch[0])],
  }));
}

/**
 * Each series is {name, values}, and optionally its `kind` (line, area or column), `colour`, `dash`, and the `lower`
 * and `upper` ends of a band. Columns that are each `alone` at their places take the whole width there.
 */
export function plot({ label, x: given, y, series: lines, height, legendBelow }) {
  const x = given.kind === 'month' ? { ...given, values: everyMonth(given.values) } : given;
  const places = new Map(given.values.map((value, i) => [value, i]));
  const spread = (values) => (values && x !== given ? x.values.map((value) => values[places.get(value)] ?? null) : values);
  const series = lines.map((each, i) =>
    ({ colour: PALETTE[i % PALETTE.length], ...each, values: spread(each.values), lower: spread(each.lower), upper: spread(each.upper) }));
  const cell = (each, i) => y.format(each.values[i])
    + (each.lower?.[i] == null ? '' : ` (${y.format(each.lower[i])} to ${y.format(each.upper[i])})`);
  return chart({
    label,
    height,
    legendBelow,
    unit: y.name,
    keys: series.length > 1 ? series.map((each) => ({ ...each, dash: (each.kind ?? 'line') === 'line' ? each.dash ?? 'solid' : null })) : [],
    option: (width) => ({
      grid: { left: 4, right: x.kind === 'month' ? 26 : 14, top: 10, bottom: x.name ? 24 : 4, containLabel: true },
      xAxis: horizontal(x, series.some((each) => each.kind === 'column'), width),
      yAxis: axis({ type: 'value', max: y.max, scale: y.free, minInterval: y.least, splitNumber: y.marks ?? 4, axisLine: { show: false }, axisLabel: { formatter: (value) => y.tick(value) } }),
      series: series.flatMap((each, i) => drawn(each, x, series.slice(0, i))),
      tooltip: {
        trigger: 'axis',
        axisPointer: { z: 200 },
        formatter: ([{ dataIndex: i }]) => tip(x.format(x.values[i]), series.map((each) => [each.name, cell(each, i), each.colour])),
      },
    }),
    asTable: () => table(
      [[x.heading, (i) => x.format(x.values[i])], ...series.map((each) => [each.name, (i) => cell(each, i)])],
      x.values.map((_, i) => i)),
  });
}
