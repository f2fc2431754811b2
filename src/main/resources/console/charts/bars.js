// Horizontal bars, and the waterfall.
import { table } from '../lib/dom.js';
import { dollarsInBrief, money } from '../lib/format.js';
import { BLUE, GREY, INK, RED } from '../lib/states.js';
import { axis, chart, tip } from './canvas.js';

/** Rows are {name, value, colour}; `x` is an axis as plot takes them. Each bar carries its figure. */
export function bars({ label, about, heading, x, rows, columns = [[x.name, (row) => x.format(row.value)]], height }) {
  const negative = rows.some((row) => row.value < 0);
  return chart({
    label,
    unit: about,
    height: height ?? rows.length * 26 + 52,
    option: (width) => ({
      grid: { left: 10, right: 76, top: 2, bottom: 22, containLabel: true },
      xAxis: axis({ type: 'value', name: x.name, nameGap: 26, max: x.max, splitNumber: width < 360 ? 2 : x.marks ?? 3, boundaryGap: [negative ? '30%' : 0, 0], axisLine: { show: false }, axisLabel: { formatter: (value) => x.tick(value) } }),
      yAxis: axis({ type: 'category', inverse: true, data: rows.map((row) => row.name), axisLine: { onZero: true, lineStyle: { color: GREY } }, axisLabel: { interval: 0, hideOverlap: false, color: INK, fontSize: width < 360 ? 11 : 12, width: width * 0.4, overflow: 'break' } }),
      series: [{
        type: 'bar', barMaxWidth: 18,
        data: rows.map((row) => ({
          value: row.value,
          itemStyle: { color: row.colour ?? BLUE },
          label: { show: true, position: row.value < 0 ? 'left' : 'right', color: INK, fontSize: 11, formatter: () => x.format(row.value) },
        })),
      }],
      tooltip: { trigger: 'axis', axisPointer: { type: 'none' }, formatter: ([{ dataIndex: i }]) => tip(rows[i].name, columns.map(([name, cell]) => [name, cell(rows[i])])) },
    }),
    asTable: () => table([[heading, (row) => row.name], ...columns], rows),
  });
}

/** Steps are {name, from, to}, in money; a `total` stands on zero. */
export function waterfall({ label, unit, steps }) {
  const amount = (step) => step.to - step.from;
  const colour = (step) => (step.total ? INK : amount(step) > 0 ? RED : BLUE);
  const low = (step) => Math.min(step.from, step.to);
  const high = (step) => Math.max(step.from, step.to);
  // Where the names and figures would not fit side by side, the bars lie down.
  const lying = (width) => (width - 60) / steps.length < 72;
  // ECharts stacks each sign apart, so a bar that crosses zero is two pieces.
  const piece = (size, more) => ({
    type: 'bar', stack: 'steps', barMaxWidth: 64, ...more,
    data: steps.map((step) => ({ value: size(step), itemStyle: { color: more?.silent ? 'transparent' : colour(step) } })),
  });
  return chart({
    label,
    unit,
    height: 280,
    keys: [{ name: 'Allowance', colour: INK }, { name: 'Increase', colour: RED }, { name: 'Decrease', colour: BLUE }],
    option: (width) => ({
      grid: { left: 4, right: lying(width) ? 76 : 8, top: lying(width) ? 4 : 24, bottom: 4, containLabel: true },
      [lying(width) ? 'yAxis' : 'xAxis']: axis({
        type: 'category', inverse: lying(width), data: steps.map((step) => (lying(width) ? step.name : step.name.replace(' ', '\n'))), axisLabel: { interval: 0, hideOverlap: false },
      }),
      [lying(width) ? 'xAxis' : 'yAxis']: axis({ type: 'value', splitNumber: lying(width) ? 2 : 4, axisLabel: { formatter: (value) => dollarsInBrief(value) } }),
      series: [
        piece((step) => Math.max(0, low(step)) + Math.min(0, high(step)), { silent: true }),
        piece((step) => Math.max(0, high(step)) - Math.max(0, low(step))),
        piece((step) => Math.min(0, low(step)) - Math.min(0, high(step))),
        !lying(width) && { type: 'line', step: 'end', symbol: 'none', z: 1, silent: true, tooltip: { show: false }, lineStyle: { color: GREY, width: 1 }, data: steps.map((step) => step.to) },
        {
          type: 'scatter', symbolSize: 1, itemStyle: { color: 'transparent', opacity: 1 }, data: steps.map(high),
          label: { show: true, position: lying(width) ? 'right' : 'top', color: INK, fontSize: 12, formatter: ({ dataIndex: i }) => money(amount(steps[i])) },
        },
      ].filter(Boolean),
      tooltip: { trigger: 'axis', axisPointer: { type: 'none' }, formatter: ([{ dataIndex: i }]) => tip(steps[i].name, [['Amount', money(amount(steps[i]))], ['Allowance after', money(steps[i].to)]]) },
    }),
    asTable: () => table([['Step', (step) => step.name], ['Amount', (step) => money(amount(step))], ['Allowance after', (step) => money(step.to)]], steps),
  });
}
