// Choosing files, and sending them.
import { upload } from './api.js';
import { fill, h } from './dom.js';
import { plural } from './format.js';
import { progressBar } from './progress.js';

const NAMES_SHOWN = 3;

export const bytesOf = (files) => files.reduce((bytes, file) => bytes + file.size, 0);

/** The input covers the zone, so the browser itself takes the drop, the click and the keyboard. */
export function dropZone(hint, onChosen) {
  const chosen = h('span.muted', { role: 'status' }, hint);
  const hover = (over) => () => zone.classList.toggle('over', over);
  const input = h('input', { type: 'file', multiple: true, required: true, ondragenter: hover(true), ondragleave: hover(false), ondrop: hover(false), onchange() {
    const megabytes = (bytesOf(files()) / 1e6).toLocaleString('en-US', { maximumSignificantDigits: 3 });
    const names = files().length > NAMES_SHOWN ? plural(files().length, 'file') : files().map((file) => file.name).join(', ');
    fill(chosen, files().length ? `${names} · ${megabytes} MB` : hint);
    onChosen?.();
  } });
  const files = () => [...input.files];
  const zone = h('label.drop.wide', h('b', 'Drop files here, or choose them'), chosen, input);
  return { zone, files };
}

/** Shows its progress in `place`. `mapping` may be null. */
export function sendFiles(path, files, mapping, place, stop = new AbortController()) {
  const parts = new FormData();
  files.forEach((file) => parts.append('file', file));
  if (mapping) parts.append('mapping', new Blob([JSON.stringify(mapping)]), 'mapping.json');
  stop.signal.throwIfAborted();
  const move = progressBar(place, () => stop.abort());
  return upload(path, parts, (sent) => move(sent, sent < 1 ? 'Sending' : 'Reading'), stop.signal);
}
