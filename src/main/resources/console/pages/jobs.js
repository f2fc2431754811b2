// Jobs, kept up to date while they are on the page.
import { get } from '../lib/api.js';
import { tag } from '../lib/cards.js';
import { fill, h, table } from '../lib/dom.js';
import { fixed, moment, words } from '../lib/format.js';
import { cancel, isOpen, pause } from '../lib/progress.js';
import { hrefOfResult } from '../lib/route.js';
import { button, link, page, pager, problem } from '../lib/ui.js';

const TONES = { SUCCEEDED: 'pass', FAILED: 'fail', RUNNING: 'accent' };
const BUSY_POLL_MILLISECONDS = 1000;
const IDLE_POLL_MILLISECONDS = 5000;

export const jobsPage = async (_, query) =>
  page({ title: 'Jobs', about: 'Imports, training and every other long task, newest first.' },
    h('section.card', await jobList({ number: query.page })));

/** One page of jobs; or with `recent`, its open jobs and that many of the ended ones. */
export async function jobList({ number, recent }) {
  const place = h('div.stack');
  let shown;
  async function update() {
    const found = await get('/jobs', { page: number, size: 25 });
    const jobs = recent ? [...found.items.filter(isOpen), ...found.items.filter((job) => !isOpen(job)).slice(0, recent)] : found.items;
    if (JSON.stringify(jobs) !== shown) {
      shown = JSON.stringify(jobs);
      const focused = place.contains(document.activeElement) && document.activeElement.id;
      fill(place, jobs.length ? jobTable(jobs, place) : h('p.muted', 'No job has run yet.'), !recent && pager(found));
      if (focused) document.getElementById(focused)?.focus();
    }
    return jobs.some(isOpen);
  }
  async function watch(busy) {
    await pause(busy ? BUSY_POLL_MILLISECONDS : IDLE_POLL_MILLISECONDS);
    if (!place.isConnected) return;
    watch(document.hidden ? false : await update().catch((error) => {
      shown = null;
      fill(place, problem(error));
    }));
  }
  watch(await update());
  return place;
}

function jobTable(jobs, place) {
  function action(job) {
    const address = job.resultUrl && hrefOfResult(job.resultUrl);
    const control = isOpen(job)
      ? button('Cancel', () => cancel(job).catch((error) => place.prepend(problem(error))))
      : address && link('Result', address);
    if (control) control.id = `job-${job.id}`;
    return control;
  }
  return table([
    ['Job', (job) => words(job.kind)],
    ['Status', (job) => tag(words(job.status), TONES[job.status]), 'text'],
    ['Progress', (job) => (isOpen(job) ? [job.step, h('progress', { value: job.progress, 'aria-label': job.step })] : job.error?.detail ?? job.step), 'text'],
    ['Asked', (job) => moment(job.createdAt)],
    ['Took', (job) => (job.startedAt && job.endedAt ? `${fixed((new Date(job.endedAt) - new Date(job.startedAt)) / 1000, 1)} s` : '–')],
    ['Action', action],
  ], jobs);
}
