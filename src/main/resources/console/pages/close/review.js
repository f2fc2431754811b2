// Step 5: the figure, its change and why.
import { report } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { month } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { empty, linkButton } from '../../lib/ui.js';
import { runLabel, standingTags } from '../reserves/booking.js';
import { compareButton, runView } from '../reserves/run.js';
import { restatedNotice } from './restated.js';

export const notMeasured = (quarter) =>
  empty(`No allowance has been measured for ${month(quarter.asOf)} yet.`, linkButton('Check the assumptions, and measure', quarter.address('assumptions'), 'primary'));

/** Which run is in hand, and whether there are edits that it lacks. The service's controls judge all else. */
export function runBar(quarter, run, step) {
  const ofMonth = quarter.runs.filter((each) => each.asOf === quarter.asOf).reverse();
  return [
    !quarter.run.approval && quarter.isEdited() && h('div.notice.caution',
      h('p', h('b', 'This draft is out of date: '), 'since it was measured, you changed an assumption or an amount from the ledger.'),
      h('div.actions', linkButton('Measure again', quarter.address('assumptions')))),
    h('div.actions', standingTags(quarter.run),
      picker('Run', ofMonth.map((each) => [each.id, runLabel(each)]), run.id, (id) => quarter.address(step, { run: id })),
      compareButton(run, quarter.runs)),
  ];
}

export async function reviewStep(quarter, query) {
  if (!quarter.run) return notMeasured(quarter);
  const run = await report(quarter.run.url);
  return [await restatedNotice(quarter.dataset, quarter.run), runBar(quarter, run, 'review'), await runView(run, quarter.runs, query)];
}
