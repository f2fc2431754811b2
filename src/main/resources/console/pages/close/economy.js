// Step 2: the economic series, and the scenarios that the allowance is measured under.
import { get, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { may } from '../../lib/roles.js';
import { go, href } from '../../lib/route.js';
import { helpLink, link } from '../../lib/ui.js';
import { bookFields } from '../assumptions/segments.js';
import { freshnessTable } from '../economy/freshness.js';
import { macroImport, recentImports } from '../economy/import.js';
import { scenariosCard } from '../economy/scenarios.js';
import { latestRevision, spansOf } from '../economy/series.js';
import { marked } from './marks.js';

export async function economyStep(quarter, query) {
  const { economy } = quarter.request;
  const spans = await spansOf(economy);
  const national = await Promise.all(spans.filter((span) => span.region === 'US').map((span) => get(url`/macro/series/${span.series}/US`, { economy })));
  const [states, metros] = await Promise.all(['propertyState', 'msa'].map(async (by) => (await bookFields(quarter).valuesOf(by)).map((each) => each.value)));
  const freshness = freshnessTable(spans, { 'Your states': states, 'Your metro areas': metros }, quarter.asOf);
  return [
    query.imported && rankedWarnings(await get(url`/macro/imports/${query.imported}`, { economy })),
    card(
      {
        title: 'Economic series',
        about: spans.length ? 'House prices move each loan’s LTV, and unemployment its risk. A loan reads its own region’s series where there is one.'
          : 'There are none yet, so long-run averages stand in. With them, each loan’s LTV and risk follow its own region.',
        actions: [spans.length > 0 && link('Charts', href(['data', quarter.dataset.name], { tab: 'economy', economy })), helpLink('data.md#macro-files', 'About the series')],
      },
      freshness,
      may('modeller') && h('details', { open: Boolean(freshness.querySelector('.watch')) }, h('summary', 'Bring newer series'),
        macroImport(() => economy, (report) => go(quarter.address('economy', { imported: report.revision })))),
      may('modeller') && spans.length > 0 && h('details', h('summary', 'Take an import back'), await recentImports(economy, national[0]?.revision ?? await latestRevision(economy, spans)))),
    marked(quarter, ['economy'], scenariosCard(quarter, Object.fromEntries(national.map((each) => [each.series, each.values])))),
  ];
}
