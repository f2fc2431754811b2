// Calls the public API, with the user's key if there is one.
import { h } from './dom.js';

const KEY = 'rollcast-key';
const reports = new Map();

/** The key lasts as long as the tab. */
export const key = {
  get: () => sessionStorage.getItem(KEY),
  set: (value) => sessionStorage.setItem(KEY, value),
  forget: () => sessionStorage.removeItem(KEY),
};

/** A problem from the service, in its own words. */
export class Problem extends Error {
  constructor(body) {
    super(body.detail);
    this.body = body;
  }
}

/** A template tag that encodes each value as one segment of a path. */
export const url = (parts, ...values) => String.raw({ raw: parts }, ...values.map(encodeURIComponent));

/** Leaves out blank parameters. */
export function withQuery(path, parameters) {
  const query = new URLSearchParams(Object.entries(parameters ?? {}).filter(([, value]) => value != null && value !== ''));
  return String(query) ? `${path}?${query}` : path;
}

const credentials = () => (key.get() ? { Authorization: `Bearer ${key.get()}` } : {});
const unreachable = () => new Error('Rollcast did not answer. Check that it is running, and try again.');

function refusal(status, text) {
  if (status === 401) window.dispatchEvent(new Event('unauthorised'));
  try {
    const body = JSON.parse(text);
    if (body.detail) return new Problem({ status, ...body });
  } catch {
    // A proxy in between may answer with a page of its own.
  }
  return new Problem({ status, detail: `The server answered with status ${status}.` });
}

async function call(path, { method, body, accept = 'application/json' } = {}) {
  const headers = { ...credentials(), Accept: accept, ...(body && { 'Content-Type': 'application/json' }) };
  const response = await fetch(path, { method, headers, body: body && JSON.stringify(body) }).catch(() => {
    throw unreachable();
  });
  if (!response.ok) throw refusal(response.status, await response.text());
  return response;
}

export const get = async (path, parameters) => (await call(withQuery(path, parameters))).json();
export const post = async (path, body) => (await call(path, { method: 'POST', body })).json();
export const put = async (path, body) => (await call(path, { method: 'PUT', body })).json();
export const patch = async (path, body) => (await call(path, { method: 'PATCH', body })).json();
export const remove = (path) => call(path, { method: 'DELETE' });

/** Every page of a list. */
export async function all(path, parameters) {
  const items = [];
  for (let page = 0; ; page++) {
    const found = await get(path, { ...parameters, page, size: 1000 });
    items.push(...found.items);
    if (!found.items.length || items.length >= found.total) return items;
  }
}

/** A stored result, which never changes and so is fetched once. */
export async function report(path) {
  if (!reports.has(path)) reports.set(path, await get(path));
  return reports.get(path);
}

/** A page of stored results, newest first, each read in full. */
export async function reportPage(path, page, size) {
  const found = await get(path, { page, size });
  const read = async (link) => ({ ...(await report(link.url)), createdAt: link.createdAt });
  return { ...found, items: await Promise.all(found.items.map(read)) };
}

/** Posts a FormData, and reports the share sent, which fetch cannot. */
export function upload(path, form, onProgress, signal) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', path);
    Object.entries(credentials()).forEach(([name, value]) => request.setRequestHeader(name, value));
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onerror = () => reject(unreachable());
    request.onabort = () => reject(new Error('The upload was cancelled.'));
    request.onload = () =>
      request.status < 300 ? resolve(JSON.parse(request.responseText)) : reject(refusal(request.status, request.responseText));
    signal.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}

/** Saves a download. A plain link could not carry the key. */
export async function save(path, fileName, accept = '*/*') {
  const address = URL.createObjectURL(await (await call(path, { accept })).blob());
  h('a', { href: address, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
