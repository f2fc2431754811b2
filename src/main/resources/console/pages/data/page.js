// One dataset, from several sides.
import { all, get, url } from '../../lib/api.js';
import { tag } from '../../lib/cards.js';
import { usualDataset } from '../../lib/choices.js';
import { month, plural } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { may } from '../../lib/roles.js';
import { href } from '../../lib/route.js';
import { empty, link, linkButton, page, tabs } from '../../lib/ui.js';
import { economyView } from '../economy/series.js';
import { bookView } from './book.js';
import { columnsView } from './columns.js';
import { loanView } from './loan.js';
import { policyView } from './policy.js';
import { qualityView } from './quality.js';
import { rollRatesView } from './roll-rates.js';
import { survivalView } from './survival.js';

export async function dataPage([name], query) {
  const datasets = await all('/datasets');
  if (!name && !datasets.length) {
    return page({ title: 'Data', help: 'data.md', actions: may('modeller') && linkButton('Import files', '#/import', 'primary') },
      query.tab === 'economy'
        ? await economyView(query.economy ?? 'default', query)
        : empty('There is no dataset yet. Import your loan tape to make one.', link('If you have only monthly counts, use a count table', '#/counts')));
  }
  const dataset = name ? await get(url`/datasets/${name}`) : usualDataset(datasets);
  return page(
    {
      title: ['Data', dataset.simulated && tag('Simulated loans', 'watch')],
      help: 'data.md',
      about: `Revision ${dataset.revision} · ${plural(dataset.loans, 'loan')} · ${plural(dataset.loanMonths, dataset.stepMonths === 1 ? 'loan-month' : 'loan-quarter')} · ${month(dataset.firstMonth)} to ${month(dataset.lastMonth)}`,
      actions: [
        picker('Dataset', datasets.map((each) => each.name), dataset.name, (chosen) => href(['data', chosen], { tab: query.tab })),
        may('modeller') && linkButton('Import files', href(['import'], { name: dataset.simulated ? null : dataset.name }), 'primary'),
      ],
    },
    tabs({
      'roll-rates': ['Roll rates', () => rollRatesView(dataset, query)],
      book: ['Book', () => bookView(dataset)],
      survival: ['Survival', () => survivalView(dataset, query)],
      loan: ['One loan', () => loanView(dataset, query)],
      quality: ['Quality and imports', () => qualityView(dataset, query)],
      columns: ['Columns', () => columnsView(dataset)],
      policy: ['Policy', () => policyView(dataset)],
      economy: ['Economy', () => economyView(query.economy ?? dataset.economy, query)],
    }, query.tab, (tab) => href(['data', dataset.name], { tab })));
}
