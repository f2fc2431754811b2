// Survival, and the cumulative incidence of each way out, by loan age.
import { byNumber, DASHES, inPercent, plot } from '../../charts/plot.js';
import { get, url, withQuery } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { table } from '../../lib/dom.js';
import { covariateLabel } from '../../lib/fields.js';
import { count, plural, pValue } from '../../lib/format.js';
import { queryPicker } from '../../lib/forms.js';
import { PALETTE, statusName } from '../../lib/states.js';
import { download, empty, later, row, warnings } from '../../lib/ui.js';

const GROUPS = ['creditScore', 'originalLtv', 'dti', 'vintage', 'purpose', 'occupancy', 'propertyState'];
const MOST_CURVES = 21;

export function survivalView(dataset, query) {
  const path = withQuery(url`/datasets/${dataset.name}/survival`, { groupBy: query.groupBy });
  const found = get(path);
  return [
    card({
      title: 'Survival',
      about: 'The Kaplan-Meier estimate of loans that have neither prepaid nor defaulted.',
      actions: [
        queryPicker('By', 'groupBy', [['', 'All loans'], ...GROUPS.map((each) => [each, covariateLabel(each)])], query.groupBy),
        download('CSV', path, `${dataset.name}-survival.csv`, 'text/csv'),
      ],
    }, later(async () => survivalChart(await found))),
    later(() => found.then(causes, () => null)),
  ];
}

const nameOf = (curve) => Object.values(curve.segment).join(', ') || 'All loans';

function largest(curves) {
  const kept = curves.toSorted((a, b) => b.loans - a.loans).slice(0, MOST_CURVES);
  return curves.filter((curve) => kept.includes(curve));
}

function curvesChart(survival, label, y, read) {
  const curves = largest(survival.curves);
  const ages = [...new Set(curves.flatMap((curve) => curve.points.map((point) => point.age)))].sort((a, b) => a - b);
  return plot({
    label,
    x: byNumber('Loan age, months', ages),
    y,
    series: curves.map((curve, i) => {
      const points = new Map(curve.points.map((point) => [point.age, point]));
      const along = (part) => ages.map((age) => (points.has(age) ? read(points.get(age))[part] : null));
      const band = curves.length === 1 && read(curve.points[0]).length > 1 && { lower: along(1), upper: along(2) };
      return { name: nameOf(curve), step: true, dash: DASHES[Math.floor(i / PALETTE.length)], values: along(0), ...band };
    }),
  });
}

function survivalChart(survival) {
  if (!survival.curves.length) return [warnings(survival.warnings), empty('No loan has both a known age and a transition.')];
  return [
    curvesChart(survival, 'Survival by loan age', inPercent('Share still on the book'), (point) => [point.survival, point.lower, point.upper]),
    warnings([...(survival.curves.length > MOST_CURVES ? [`The ${MOST_CURVES} largest of ${plural(survival.curves.length, 'segment')} are drawn.`] : []), ...survival.warnings]),
  ];
}

function causes(survival) {
  return survival.curves.length > 0 && [
    row(...survival.causes.map((cause) => card({ title: `Cumulative incidence: ${statusName(cause).toLowerCase()}`, about: 'With the other ways out as competing risks.' },
      curvesChart(survival, `Cumulative incidence of ${cause}`, inPercent('Share of loans'), (point) => [point.causes[cause].incidence])))),
    card({ title: 'Segments', about: survival.logRank && `The log-rank test of equal hazards has a p-value of ${pValue(survival.logRank.pValue)}.` },
      table([['Segment', nameOf], ['Loans', (curve) => count(curve.loans)], ['Exits', (curve) => count(curve.events)], ['Median life, months', (curve) => count(curve.medianAge)]], survival.curves)),
  ];
}
