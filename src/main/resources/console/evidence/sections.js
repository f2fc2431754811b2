// The evidence for each section of a validation, as the console and the printed report both show it.
import { card, tag } from '../lib/cards.js';
import { table } from '../lib/dom.js';
import { count, figure, fixed, pValue, words } from '../lib/format.js';
import { backtest } from './backtest.js';
import { lgd, loss } from './losses.js';
import { assumptions, drift, fit } from './model.js';
import { calibration, contest, discrimination } from './moves.js';
import { segments } from './segments.js';

const FLAGS_SHOWN = 10;

const EVIDENCE = {
  calibration,
  discrimination,
  benchmark: (validation) => contest(validation.benchmark, 'the count matrix'),
  segments,
  backtest,
  lgd,
  loss,
  fit,
  assumptions,
  drift,
  comparison: (validation) => contest(validation.comparison, validation.against),
};

export const verdictTag = (verdict) => tag(words(verdict), verdict);

/** Whether a section has something to say. Not reacting to stress is a finding. */
export const isJudged = (section) => section.verdict !== 'not-enough-data' || section.name === 'stress';

export const evidence = (validation, section) => (section.name === 'stress' ? [stress(section)] : [flags(section), EVIDENCE[section.name]?.(validation)]);

function stress({ checks }) {
  return checks.length > 0 && card(
    { title: 'Defaults under stress', about: 'As a multiple of those in a flat economy. Under 1, a worse economy lowers losses.' },
    table([
      ['Shock', (check) => check.subject],
      ['Stressed ÷ flat', (check) => fixed(check.value)],
      ['Verdict', (check) => verdictTag(check.verdict)],
    ], checks));
}

function flags({ checks }) {
  const flagged = checks.filter((check) => check.verdict === 'watch' || check.verdict === 'fail');
  return flagged.length > 0 && card(
    { title: 'Flagged checks', about: flagged.length > FLAGS_SHOWN && `The worst ${count(FLAGS_SHOWN)}.` },
    table([
      ['Check', (check) => check.subject],
      ['Measure', (check) => words(check.measure), 'text'],
      ['Value', (check) => figure(check.value)],
      ['p-value', (check) => pValue(check.pValue)],
      ['Verdict', (check) => verdictTag(check.verdict)],
    ], flagged.slice(0, FLAGS_SHOWN)));
}
