// Jobs, kept up to date while they are on the page.
import { get } from '../lib/api.js';
import { tag } from '../lib/cards.js';
import { h, table } from '../lib/dom.js';
import { fixed, moment, words } from '../lib/format.js';
import { searchList } from '../lib/lists.js';
import { cancel, isOpen, pause } from '../lib/progress.js';
import { may } from '../lib/roles.js';
import { hrefOfResult } from '../lib/route.js';
import { button, download, link, page, problem } from '../lib/ui.js';

const TONES = { SUCCEEDED: 'pass', FAILED: 'fail', RUNNING: 'accent' };
const BUSY_POLL_MILLISECONDS = 1000;
const IDLE_POLL_MILLISECONDS = 5000;

export async function jobsPage() {
  let busy = false;
  const list = await searchList({
    hint: 'Dataset, model, scenario, kind, status or person',
    none: 'No job has run yet.',
    async find(search, number, size) {
      const found = await get('/jobs', { search, page: number, size });
      busy = found.items.some(isOpen);
      return found;
    },
    draw: jobTable,
  });
  async function watch() {
    await pause(busy ? BUSY_POLL_MILLISECONDS : IDLE_POLL_MILLISECONDS);
    // While the console is busy, this page may be yet to be shown.
    if (!list.isConnected && !document.querySelector('main[aria-busy]')) return;
    if (!document.hidden) await list.refresh();
    watch();
  }
  watch();
  return page({ title: 'Jobs', about: 'Imports, training and every other long task, newest first.', help: 'api.md#jobs' }, h('section.card', list));
}

function restsOn({ models, usesReference, scenarios }) {
  const named = [...models, ...usesReference ? ['reference'] : []];
  return [named.length && `Model ${named.join(', ')}`, scenarios.length && `Scenario ${scenarios.join(', ')}`].filter(Boolean).join(' · ');
}

/** For a result that has no page. */
const resultFile = ({ id, kind, resultUrl }) =>
  (kind === 'scoring' ? download('Result', `${resultUrl}/loans`, `scores-${id}.csv`) : download('Result', resultUrl, `${kind}-${id}.json`, 'application/json'));

function jobTable(jobs) {
  function action(job) {
    const address = job.resultUrl && hrefOfResult(job.resultUrl);
    const control = isOpen(job)
      ? may('modeller') && button('Cancel', () => cancel(job).catch((error) => element.before(problem(error))))
      : address ? link('Result', address) : job.resultUrl && resultFile(job);
    if (control) control.dataset.control = `job ${job.id}`;
    return control;
  }
  const element = table([
    ['Job', (job) => words(job.kind)],
    ['Dataset', (job) => [job.datasets.join(', ') || '–', h('small', restsOn(job))], 'text'],
    ['Status', (job) => [
      tag(words(job.status), TONES[job.status]),
      isOpen(job) ? [h('small', job.step), h('progress', { value: job.progress, 'aria-label': job.step })] : h('small', job.error?.detail),
    ], 'text'],
    ['Asked', (job) => [moment(job.createdAt), h('small', job.submittedBy)]],
    ['Took', (job) => (job.startedAt && job.endedAt ? `${fixed((new Date(job.endedAt) - new Date(job.startedAt)) / 1000, 1)} s` : '–')],
    ['Action', action],
  ], jobs);
  return element;
}
