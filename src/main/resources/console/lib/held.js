// What the reader has in hand: the book and the model that they last looked at.
import { current } from './route.js';

const HELD = 'rollcast-in-hand';

/** No name has a colon, so this tells a count table from a dataset. */
const COUNTS = 'counts:';

/** A book is a dataset or a count table, as one word. Undefined for what names neither. */
export const bookOf = ({ dataset, countTable }) => dataset ?? (countTable ? COUNTS + countTable : undefined);

/** A book as a request's fields. */
export const sourceOf = (book) => (book.startsWith(COUNTS) ? { countTable: book.slice(COUNTS.length) } : { dataset: book });

export const bookName = (book) => book.replace(COUNTS, 'count table ');

/** {dataset, book, model}, any of which may be absent, or have been deleted since. */
export const held = () => JSON.parse(sessionStorage.getItem(HELD) ?? localStorage.getItem(HELD)) ?? {};

/** Taking up another book puts the model down. A new tab starts with the book alone, since the champion may have moved. */
export function hold({ dataset, countTable, model }) {
  const before = held();
  const now = { dataset: dataset ?? before.dataset, book: bookOf({ dataset, countTable }) ?? before.book };
  localStorage.setItem(HELD, JSON.stringify(now));
  sessionStorage.setItem(HELD, JSON.stringify({ ...now, model: model ?? (now.book === before.book ? before.model : undefined) }));
}

function holdWhatTheAddressNames() {
  const { path: [page, name], query } = current();
  if (page === 'counts') hold({ countTable: name });
  else hold({ dataset: page === 'data' || page === 'close' ? name : query.dataset });
}

window.addEventListener('hashchange', holdWhatTheAddressNames);
holdWhatTheAddressNames();
