// Step 5: the figure, its change and why.
import { report } from '../../lib/api.js';
import { fill, h } from '../../lib/dom.js';
import { month } from '../../lib/format.js';
import { picker } from '../../lib/forms.js';
import { may } from '../../lib/roles.js';
import { go } from '../../lib/route.js';
import { empty, linkButton, problem } from '../../lib/ui.js';
import { isWithdrawn, runLabel, standingTags } from '../reserves/booking.js';
import { compareButton, runView } from '../reserves/run.js';
import { restatedNotice } from './restated.js';

export const notMeasured = (quarter) =>
  empty(`No allowance has been measured for ${month(quarter.asOf)} yet.`, may('modeller') && linkButton('Check the assumptions, and measure', quarter.address('assumptions'), 'primary'));

/** Which run is in hand, and whether it is past approving or lacks some edits. The service's controls judge all else. */
export function runBar(quarter, run, step) {
  const ofMonth = quarter.runs.filter((each) => each.asOf === quarter.asOf).reverse();
  const [verdict, cause] = isWithdrawn(quarter.now) ? ['This draft cannot be approved. ', quarter.now.obstacle.detail]
    : !quarter.run.approval && quarter.isEdited() ? ['This draft is out of date: ', 'since it was measured, you changed an assumption or an amount from the ledger.'] : [];
  const [onward, to] = quarter.asOf > quarter.dataset.lastMonth ? ['Bring the tape', 'tape'] : ['Measure again', 'assumptions'];
  return [
    verdict && h('div.notice.caution', h('p', h('b', verdict), cause), may('modeller') && h('div.actions', linkButton(onward, quarter.address(to)))),
    h('div.actions', standingTags(quarter.run),
      picker('Run', ofMonth.map((each) => [each.id, runLabel(each)]), run.id, (id) => quarter.address(step, { run: id })),
      compareButton(run, quarter.runs)),
  ];
}

/** The measurements that this tab has started and that have not ended, by their Review's address. Each gives its run's id. */
export const measuring = new Map();

export async function reviewStep(quarter, query) {
  const awaited = measuring.get(quarter.address('review', { run: null }));
  if (awaited) {
    const place = h('div.stack', h('div.notice', h('p', { role: 'status' }, 'The allowance is being measured. It will be shown here.')));
    awaited.then((run) => place.isConnected && go(quarter.address('review', { run })), (error) => fill(place, problem(error)));
    return place;
  }
  if (!quarter.run) return notMeasured(quarter);
  const run = await report(quarter.run.url);
  return [await restatedNotice(quarter.dataset, quarter.run), runBar(quarter, run, 'review'), await runView(run, quarter.runs, query)];
}
