// The models and books that forms offer, and the names of those that a result rests on. Each opens on the one in hand.
import { all, get, url } from './api.js';
import { fill, h } from './dom.js';
import { select } from './forms.js';
import { bookName, bookOf, held } from './held.js';
import { href } from './route.js';
import { link } from './ui.js';

/** The reference model, and its LGD, even where a user's own has taken the name. */
export const BUILT_IN = 'reference:built-in';

export const aliasesOf = (aliases, version) => Object.keys(aliases).filter((alias) => aliases[alias] === version);

export const reference = (result) => `${result.model}/${result.version}`;

export const versionLink = (result) => link(reference(result), href(['models', result.model, result.version]));

export const revisionOf = (name, revision) => name && `${name}, revision ${revision}`;

/** What a version was trained on, in words; null if on nothing. */
export const dataOf = ({ provenance, specification: { countTable, countTableRevision } }) =>
  revisionOf(provenance.dataset, provenance.datasetRevision) ?? revisionOf(countTable && `Count table ${countTable}`, countTableRevision) ?? null;

/** The versions trained on a dataset, newest first; the `champions` among them; and all `models`. */
export async function trainedOn(dataset) {
  const [own, models] = await Promise.all([all('/model-versions', { dataset }), all('/models')]);
  return { own, models, champions: own.filter((each) => models.find(({ name }) => name === each.model)?.aliases.champion === each.version) };
}

/** Every version that exists, newest first and the built-in ones last, each with its `aliases` and its `book`. */
export async function allVersions() {
  const [stored, models, builtIn] = await Promise.all([all('/model-versions'), all('/models'), get(url`/models/${BUILT_IN}`)]);
  const model = stored.some((each) => each.model === builtIn.name) ? BUILT_IN : builtIn.name;
  return [
    ...stored.map((each) => ({ ...each, book: bookOf(each), aliases: aliasesOf(models.find(({ name }) => name === each.model)?.aliases ?? {}, each.version) })),
    ...Array.from({ length: builtIn.latestVersion }, (_, i) => builtIn.latestVersion - i)
      .map((version) => ({ model, version, builtIn: true, aliases: aliasesOf(builtIn.aliases, version) })),
  ];
}

const isChampion = (entry) => entry.aliases.includes('champion');

/** The entry that "agency" or "agency/2" means; undefined if there is none. */
export function versionNamed(versions, text) {
  const [name, number] = text?.split('/') ?? [];
  const line = versions.filter((each) => each.model === name || (each.builtIn && name === BUILT_IN));
  return number ? line.find((each) => each.version === Number(number)) : line.find(isChampion) ?? line[0];
}

/** As `versionNamed`, for an address. The service says why a version is not there. */
export async function requireVersion(versions, text) {
  const found = versionNamed(versions, text);
  if (found) return found;
  const [name, number] = text.split('/');
  await get(number ? url`/models/${name}/versions/${number}` : url`/models/${name}`);
  throw new Error(`${text} has only just been added. Reload the page.`);
}

/** A version in full, under the name that goes on meaning it: the service calls the built-in one "reference" too. */
export const readVersion = async ({ model, version }) => ({ ...await get(url`/models/${model}/versions/${version}`), model });

/** Versions as [reference, label], by model, with each one's champion first. */
export const versionOptions = (versions) => versions
  .toSorted((a, b) => !b.builtIn - !a.builtIn || a.model.localeCompare(b.model) || isChampion(b) - isChampion(a))
  .map((each) => [reference(each), [reference(each), ...each.aliases, each.book && `on ${bookName(each.book)}`].filter(Boolean).join(' · ')]);

/** The version in hand if it is this book's, or else the book's champion, or else the reference. Never another book's. */
export function usualVersion(versions, book) {
  const own = versions.filter((each) => book && each.book === book);
  return own.find((each) => reference(each) === held().model) ?? own.find(isChampion) ?? versionNamed(versions, BUILT_IN);
}

/** Why a version may not suit a book, as sentences; empty if there is no such reason. */
export const doubtsAbout = (entry, book) => [
  book && entry.book && entry.book !== book && `${reference(entry)} is another book’s model: it was trained on ${bookName(entry.book)}, not on ${bookName(book)}.`,
  entry.withdrawn && `${reference(entry)} was trained on data from which an import has since been withdrawn. Train it again.`,
].filter(Boolean).join(' ');

export const isDemo = (dataset) => dataset.simulated && dataset.name === 'demo';

/** The one in hand. Failing that, the user's own data comes before the demo's. */
export const usualDataset = (datasets) =>
  datasets.find((each) => each.name === held().dataset) ?? datasets.find((each) => !each.simulated) ?? datasets.find((each) => !isDemo(each)) ?? datasets[0];

/** The datasets, and with `counts` the count tables too; and the `usual` one of them. */
export async function allBooks(counts) {
  const [datasets, tables] = await Promise.all([all('/datasets'), counts ? all('/count-tables') : []]);
  const counted = tables.map(({ name }) => bookOf({ countTable: name }));
  const books = [...datasets.map((each) => each.name), ...counted];
  const dataset = usualDataset(datasets);
  return { counts, books, datasets, usual: books.includes(held().book) ? held().book : dataset && !isDemo(dataset) ? dataset.name : counted[0] ?? dataset?.name };
}

/** Why nothing can be run on what `allBooks` gave; null if something can. */
export function lackOf({ books, counts }) {
  if (books.length) return null;
  return counts ? 'Import loans on the Data page, or a count table, first.' : 'This needs each loan’s history. Import loans on the Data page first.';
}

/** With `counts` its value is a book, which `sourceOf` reads. */
export async function datasetField(value, { counts } = {}) {
  const { books, usual } = await allBooks(counts);
  if (!books.length) throw new Error(lackOf({ books, counts }));
  return select(books.some((book) => book !== bookName(book)) ? 'Dataset or count table' : 'Dataset', books.map((book) => [book, bookName(book)]),
    { name: 'dataset', 'data-field': 'countTable', value: books.includes(value) ? value : usual });
}

/**
 * A book's field and a model's. The model follows the book unless it was chosen, or given alone, and says if it is another
 * book's. `versions` spares a call.
 */
export async function modelFields({ dataset, model, counts, versions }) {
  const offered = versions ?? await allVersions();
  const given = versionNamed(offered, model);
  const books = await datasetField(dataset ?? given?.book, { counts });
  const models = select('Model', versionOptions(offered), { name: 'model', value: given && reference(given) });
  const [book, version] = [books, models].map((each) => each.querySelector('select'));
  const doubts = models.appendChild(h('small.doubt', { role: 'status' }));
  let chosen = Boolean(given) && !dataset;
  const explain = () => fill(doubts, doubtsAbout(versionNamed(offered, version.value), book.value));
  function follow() {
    if (!chosen) version.value = reference(usualVersion(offered, book.value));
    explain();
  }
  book.addEventListener('input', follow);
  version.addEventListener('input', () => { chosen = true; explain(); });
  (given ? explain : follow)();
  return [books, models];
}
