// Step 1: this quarter's tape, its tie-out to the ledger, and what is still needed.
import { all, get, url } from '../../lib/api.js';
import { boundNumber } from '../../lib/bound.js';
import { isDemo } from '../../lib/choices.js';
import { controlList } from '../../lib/controls.js';
import { fill, h } from '../../lib/dom.js';
import { month } from '../../lib/format.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { may } from '../../lib/roles.js';
import { go } from '../../lib/route.js';
import { problem, row } from '../../lib/ui.js';
import { ledgerVerdict, readinessCard, reconciliationCard } from '../data/tie-out.js';
import { tapeImport } from '../tape/import.js';
import { importsCard } from '../tape/imports.js';
import { restatedNotice } from './restated.js';

export async function tapeStep(quarter) {
  const { dataset, asOf, prior, request } = quarter;
  const reports = await all(url`/datasets/${dataset.name}/imports`);
  const tieOut = h('div.stack');
  const ledger = boundNumber('Ledger balance, $', request, 'ledgerBalance', { min: 0, hint: 'What the general ledger shows for these loans at the month’s end.', onchange: refresh });
  const path = url`/datasets/${dataset.name}/reconciliation`;
  const moves = await get(path, { from: prior?.asOf, to: asOf });
  const since = prior ? `since ${month(prior.asOf)}` : 'in the quarter';
  const losses = h('div.fields.flow', { oninput: quarter.save },
    boundNumber('Ledger’s charge-offs, $', request, 'writeOffs', { min: 0, hint: `Gross, ${since}. They set the provision. Blank for the tapes’.` }),
    boundNumber('Ledger’s recoveries, $', request, 'recoveries', { min: 0, hint: 'Blank for the tapes’.' }));
  const card = reconciliationCard(moves, h('fieldset.stack', { disabled: !may('modeller') }, ledger, tieOut, losses));
  let latest = 0;
  async function refresh() {
    const turn = ++latest;
    const { ledgerBalance } = request;
    tieOut.setAttribute('aria-busy', 'true');
    const content = typeof ledgerBalance === 'number' && await get(path, { from: prior?.asOf, to: asOf, ledgerBalance }).then(ledgerVerdict, problem);
    if (turn === latest) fill(tieOut, content).removeAttribute('aria-busy');
  }
  ledger.addEventListener('input', quarter.save);
  await refresh();
  const another = may('modeller') && tapeImport({ name: dataset.name, fixed: true, simulated: dataset.simulated && !isDemo(dataset), onImported: () => go(quarter.address('tape')) });
  const last = reports.findLast((each) => dataset.imports.includes(each.revision));
  const settled = !last || (quarter.closed && new Date(last.createdAt) < new Date(quarter.closed.approval.approvedAt));
  // Once a month is booked, the next tape is what the reader has come with.
  const restated = await restatedNotice(dataset, quarter.closed);
  const done = quarter.closed && !restated;
  return [
    restated,
    done && another,
    !settled && [controlList(last), rankedWarnings(last)],
    row(card, h('div.stack', readinessCard(dataset.readiness ?? await get(url`/datasets/${dataset.name}/readiness`)), importsCard(dataset, reports))),
    !done && another,
  ];
}
