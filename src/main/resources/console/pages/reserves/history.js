// The allowance as a time series.
import { byLabel, inMoney, plot } from '../../charts/plot.js';
import { month } from '../../lib/format.js';

export const allowanceHistory = (booked, height) => plot({
  label: 'Allowance over time',
  x: { ...byLabel(null, booked.map((run) => month(run.asOf))), heading: 'Month' },
  y: inMoney(booked.some((run) => run.simulated) ? 'Allowance, partly from simulated data' : 'Allowance'),
  series: [{ name: 'Allowance', kind: 'column', values: booked.map((run) => run.allowance) }],
  height,
});
