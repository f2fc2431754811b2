// Estimates with their intervals, one to a line.
import { table } from '../lib/dom.js';
import { figure } from '../lib/format.js';
import { BLUE } from '../lib/states.js';
import { axis, chart, tip } from './canvas.js';

/** Rows are {name, value, lower, upper}. A point is hollow where its interval holds `mark`, the value of no effect. */
export function intervals({ label, unit, axisName, rows, mark = 0, format = figure, tick = figure, heading = 'Move' }) {
  const range = (row) => (row.lower == null ? '–' : `${format(row.lower)} to ${format(row.upper)}`);
  const clear = (row) => row.lower != null && (row.lower > mark || row.upper < mark);
  return chart({
    label,
    unit,
    height: rows.length * 18 + 56,
    option: (width) => ({
      grid: { left: 4, right: 22, top: 4, bottom: 22, containLabel: true },
      xAxis: axis({ type: 'value', name: axisName, nameGap: 26, scale: true, splitNumber: width > 420 ? 5 : 3, axisLine: { show: false }, axisLabel: { formatter: (value) => tick(value) } }),
      yAxis: axis({ type: 'category', inverse: true, data: rows.map((row) => row.name), axisLine: { show: false }, axisLabel: { interval: 0, hideOverlap: false } }),
      series: [
        {
          type: 'line', symbol: 'none', silent: true, lineStyle: { color: BLUE, width: 2 },
          // The last point draws nothing, and keeps the mark on the axis.
          data: [...rows.flatMap((row, i) => [[row.lower, i], [row.upper, i], [null, i]]), [mark, 0]],
          markLine: { silent: true, symbol: 'none', label: { show: false }, lineStyle: { color: '#556577', type: 'dashed' }, data: [{ xAxis: mark }] },
        },
        {
          type: 'scatter', symbolSize: 8, z: 5,
          data: rows.map((row, i) => ({
            value: [row.value, i], itemStyle: { color: clear(row) ? BLUE : '#fff', borderColor: BLUE, borderWidth: 1.5, opacity: 1 },
          })),
        },
      ],
      tooltip: { formatter: ({ dataIndex: i }) => tip(rows[i].name, [[axisName, format(rows[i].value)], ['95% interval', range(rows[i])]]) },
    }),
    asTable: () => table([[heading, (row) => row.name], [axisName, (row) => format(row.value)], ['95% interval', range]], rows),
  });
}
