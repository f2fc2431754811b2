// The allowance as a time series.
import { byLabel, inMoney, plot } from '../../charts/plot.js';
import { month } from '../../lib/format.js';

/** `runs` are in order of month and then of running, so a month's last run stands for it. */
export function allowanceHistory(runs, height) {
  const latest = [...new Map(runs.map((run) => [run.asOf, run])).values()];
  return plot({
    label: 'Allowance over time',
    x: { ...byLabel(null, latest.map((run) => month(run.asOf))), heading: 'Month' },
    y: inMoney('Allowance'),
    series: [{ name: 'Allowance', kind: 'column', values: latest.map((run) => run.allowance) }],
    height,
  });
}
