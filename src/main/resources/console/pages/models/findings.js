// What a family's training found besides coefficients: the gist in charts, and then all of it.
import { heatmap } from '../../charts/heatmap.js';
import { byMonth, byNumber, inPercent, plot } from '../../charts/plot.js';
import { card } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { figure, month, percent } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { BLUE, GREEN, GREY, isLive, isPayoff, moveName, nextWorse, RED, statusName, statusOptions } from '../../lib/states.js';
import { empty } from '../../lib/ui.js';
import { isHazard } from './coefficients.js';
import { stepOf } from './matrix.js';
import { outline } from './outline.js';

const FINDINGS = {
  hazard: ['Hazards in full', baselines],
  massPoints: ['Hidden classes in full', classes],
  timeVariation: ['Change over time in full', overTime],
};

export const findingsOf = (version) => Object.keys(FINDINGS).filter((name) => version[name]);

export const findingsView = (version, query) => [
  findingsOf(version).map((name) => FINDINGS[name][1](version[name], version, query)),
  findingsOf(version).map((name) => card({ title: FINDINGS[name][0] }, outline(version[name], version.states))),
];

const byAge = (points) => byNumber('Loan age, months', points.map((point) => point.age));

function baselines({ causes }, version) {
  return card({ title: 'Baseline hazards', about: 'At the mean of each term, with 95% intervals.' },
    h('div.multiples', causes.map(({ cause, ages }) => h('div', h('h3', statusName(cause)), plot({
      label: `Baseline hazard of ${cause}`,
      x: byAge(ages),
      y: inPercent(`${isHazard(version) ? 'Hazard' : 'Odds against staying'} in a ${stepOf(version)}`),
      series: [{
        name: cause, colour: isPayoff(cause) ? GREEN : RED,
        values: ages.map((each) => each.hazard), lower: ages.map((each) => each.lower), upper: ages.map((each) => each.upper),
      }],
    })))));
}

function classes({ classes: found, sharesByAge }) {
  return found.length > 1 && card({ title: 'Hidden classes as loans age', about: 'From the slowest to leave to the fastest.' }, plot({
    label: 'Class shares by loan age',
    x: byAge(sharesByAge),
    y: inPercent('Share of the loans at risk'),
    series: found.map(({ share }, i) =>
      ({ name: `Class ${i + 1}, ${percent(share, 1)} at first`, kind: 'area', values: sharesByAge.map((each) => each.shares[i]) })),
  }));
}

function overTime({ rule, forecasts, pooled, regimes, switching }, { states }, query) {
  const live = states.filter(isLive);
  const from = live.includes(query.from) ? query.from : live[0];
  function forecast(to) {
    const cell = (matrix) => matrix[states.indexOf(from)][states.indexOf(to)];
    return to && to !== from && cell(pooled) > 0 && h('div', h('h3', moveName(from, to)), plot({
      label: `Forecast of ${moveName(from, to)}`, height: 180,
      x: byMonth(forecasts.map((each) => each.month)),
      y: inPercent('Probability'),
      series: [
        { name: 'Forecast', colour: BLUE, values: forecasts.map((each) => cell(each.matrix)) },
        { name: 'Pooled', colour: GREY, dash: 'dashed', values: forecasts.map(() => cell(pooled)) },
      ],
    }));
  }
  const panels = forecasts.length ? [...new Set([nextWorse(from, states), ...states])].map(forecast).filter(Boolean) : [];
  const chosen = forecasts.find((each) => each.month === query.month) ?? forecasts.at(-1);
  return [
    chosen && [
      card({ title: 'Forecast of each move', about: rule, actions: queryPicker('From status', 'from', statusOptions(live), from) },
        panels.length ? h('div.multiples', panels) : empty(`No loan left “${statusName(from)}”.`)),
      card({
        title: 'Where loans end up',
        about: `From their status in ${month(forecasts[0].month)}, after every move up to and including that from ${month(chosen.month)}.`,
        actions: queryPicker('Up to', 'month', forecasts.map((each) => [each.month, month(each.month)]), chosen.month),
      }, heatmap({ states, probabilities: chosen.cumulative })),
    ],
    switching && card({ title: 'Which regime held', about: `Judged from all months of ${switching.series}.` }, plot({
      label: 'Smoothed regime probabilities', height: 200,
      x: byMonth(switching.months.map((each) => each.month)),
      y: inPercent('Probability'),
      series: regimes.map(({ name }, i) => ({ name: `Regime ${name}`, kind: 'area', values: switching.months.map((each) => each.smoothed[i]) })),
    })),
    regimes.map(({ name, periods, matrix }) => card({ title: `Regime ${name}`, about: `Counted over ${figure(periods)} periods.` }, heatmap({ states, probabilities: matrix }))),
  ];
}
