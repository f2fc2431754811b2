// Progress bars, and following a job to its end.
import { get, post, Problem, url } from './api.js';
import { fill, h } from './dom.js';
import { button } from './ui.js';

const POLL_MILLISECONDS = 400;

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const isOpen = (job) => job.status === 'QUEUED' || job.status === 'RUNNING';

export const cancel = (job) => post(url`/jobs/${job.id}/cancel`);

/** Shows a bar in `place`, and returns the function that moves it. */
export function progressBar(place, onCancel) {
  const bar = h('progress', { max: 1, value: 0, 'aria-label': 'Progress' });
  const step = h('span', { role: 'status' });
  const done = h('span.muted');
  fill(place, h('div.progress', step, done, button('Cancel', onCancel), bar));
  return (fraction, text) => {
    bar.value = fraction;
    done.textContent = `${Math.floor(fraction * 100)}%`;
    if (step.textContent !== text) step.textContent = text;
  };
}

/** Shows a job's progress until it succeeds, and throws its problem if it does not. */
export async function follow(started, place, label) {
  let job = started;
  const move = progressBar(place, () => cancel(job));
  while (isOpen(job)) {
    move(job.progress, label ? `${label}: ${job.step}` : job.step);
    await pause(POLL_MILLISECONDS);
    job = await get(url`/jobs/${job.id}`);
  }
  fill(place);
  if (job.status !== 'SUCCEEDED') throw job.error ? new Problem(job.error) : new Error(label ? `${label} was cancelled, and is not stored.` : 'The job was cancelled, and stored nothing.');
  return job;
}

export const runJob = async (path, request, place, label) => follow(await post(path, request), place, label);
