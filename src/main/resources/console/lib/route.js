// Every view has an address, after the # so that the server never sees a loan's fields.
import { withQuery } from './api.js';

function decode(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function current() {
  const [, path, query] = location.hash.match(/^#?([^?]*)\??(.*)$/);
  return { path: path.split('/').filter(Boolean).map(decode), query: Object.fromEntries(new URLSearchParams(query)) };
}

export const href = (path, query) => withQuery(`#/${path.map(encodeURIComponent).join('/')}`, query);

/** This view's address, with some parameters changed. */
export const hrefWith = (changes) => href(current().path, { ...current().query, ...changes });

/** Goes to an address, or shows it afresh if it is this one. */
export function go(address) {
  const before = location.hash;
  document.querySelector('main').setAttribute('aria-busy', 'true');
  location.hash = address;
  if (location.hash === before) window.dispatchEvent(new Event('hashchange'));
}

/** Changes the address of a view that has already redrawn itself. */
export const remember = (changes) => history.replaceState(null, '', hrefWith(changes));

/** The console's view of a job's resultUrl; null if it has none. */
export function hrefOfResult(resultUrl) {
  const [kind, name, further, number] = resultUrl.split('/').slice(1).map(decode);
  switch (kind) {
    case 'datasets': return href(['data', name], further === 'columns' ? { tab: further } : { tab: 'quality', import: number });
    case 'macro': return href(['data'], { tab: 'economy', economy: new URL(resultUrl, location).searchParams.get('economy') ?? 'default' });
    case 'models': return href(['models', name, number]);
    case 'projections': return href([kind], { ids: name });
    case 'count-tables': return href(['counts', name.split('?')[0]]);
    case 'reserves': return href([kind, name]);
    case 'validations': return href(further ? ['comparisons', name, further] : [kind, name]);
    case 'scorings': return href(['calls', name]);
    case 'reserve-changes': return href(['reserves'], { change: name });
    default: return null;
  }
}
