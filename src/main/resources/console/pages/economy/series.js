// The economic series that models read.
import { byMonth, inUnits, plot } from '../../charts/plot.js';
import { all, get, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { queryPicker } from '../../lib/forms.js';
import { empty, linkButton } from '../../lib/ui.js';

export const SERIES = {
  hpi: ['House prices', 'Index'],
  unemployment: ['Unemployment', 'Percent of the labor force'],
  mortgageRate: ['Mortgage rate', 'Percent a year'],
};

/** Of the three series that models read. The service does not know an economy until it has a series. */
export async function spansOf(economy) {
  const spans = await all('/macro/series', { economy }).catch((error) => (error.body?.code === 'economy-not-found' ? [] : Promise.reject(error)));
  return spans.filter((span) => Object.hasOwn(SERIES, span.series));
}

/** Undefined while the economy has no series. */
export async function latestRevision(economy, spans) {
  const [span] = spans ?? await spansOf(economy);
  return span && (await get(url`/macro/series/${span.series}/${span.region}`, { economy })).revision;
}

export async function economyView(economy, query) {
  const spans = await spansOf(economy);
  if (!spans.length) {
    return empty(`The economy ${economy} has no house prices, unemployment or mortgage rates.`, linkButton('Import series', '#/import?kind=macro'));
  }
  const regions = [...new Set(spans.map((span) => span.region))];
  const region = regions.includes(query.region) ? query.region : regions[0];
  const panels = await Promise.all(Object.entries(SERIES).map(async ([name, [title, unit]]) => {
    const own = spans.filter((span) => span.series === name && [region, 'US'].includes(span.region)).reverse();
    const found = await Promise.all(own.map((span) => get(url`/macro/series/${name}/${span.region}`, { economy })));
    const months = [...new Set(found.flatMap((each) => Object.keys(each.values)))].sort();
    return found.length > 0 && h('div', h('h3', `${title}: ${found.map((each) => each.region).join(' and ')}`), plot({
      label: title,
      x: byMonth(months),
      y: inUnits(unit, { free: true }),
      series: found.map((each) => ({ name: each.region, values: months.map((month) => each.values[month] ?? null) })),
    }));
  }));
  return card({ title: 'Economic series', about: `In the economy ${economy}, as models read them.`, actions: queryPicker('Region', 'region', regions, region) }, h('div.multiples', panels));
}
