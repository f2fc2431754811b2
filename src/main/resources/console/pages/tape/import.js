// Drop a lender's files, confirm how they are read, and import them.
import { all, get, Problem, put, url, withQuery } from '../../lib/api.js';
import { boundFlag, boundNumber } from '../../lib/bound.js';
import { card } from '../../lib/cards.js';
import { controlList } from '../../lib/controls.js';
import { fill, h, refill, table } from '../../lib/dom.js';
import { fieldLabel, fieldValue } from '../../lib/fields.js';
import { count } from '../../lib/format.js';
import { field, NAME, stackedForm } from '../../lib/forms.js';
import { follow } from '../../lib/progress.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { lacking, may } from '../../lib/roles.js';
import { hrefOfResult } from '../../lib/route.js';
import { idle } from '../../lib/steady.js';
import { button, empty, helpLink, link, problem } from '../../lib/ui.js';
import { bytesOf, dropZone, sendFiles } from '../../lib/upload.js';
import { fileReadings } from '../data/files.js';
import { columnsCard, columnsOf, wordsCards } from './columns.js';
import { NEW_MAPPING } from './personal.js';
import { productsCard } from './products.js';
import { questionsCard } from './questions.js';
import { settingsFold } from './settings.js';

/** Each preview sends the files again, so larger ones wait to be asked for. */
const AUTOMATIC_PREVIEW_BYTES = 100e6;
const BAD_ROWS_SHOWN = 5;
const REPLACE = 'Replace what was sent before for these months';

const alreadyImported = (job, replacing) =>
  h('div.notice.caution', { role: 'status' }, h('p', h('b', 'These files were already imported, '), 'so nothing changed. ', link('See that import', hrefOfResult(job.resultUrl)), '.',
    !replacing && ` To make them the whole book for their months, tick “${REPLACE}” and import again.`));

/** Asks for the dataset's name unless it is `fixed`. `onImported` gets the job that succeeded. */
export function tapeImport({ name: given, fixed, simulated, withLedger, onImported }) {
  if (!may('modeller')) return empty(`You cannot bring a tape. ${lacking('modeller')}`);
  const status = h('div.status');
  const reading = h('div.stack');
  const options = simulated ? { simulated } : {};
  let name = given;
  // The last edit for each control, so that a choice passed over on the way to another leaves no trace.
  const edits = new Map();
  let saved = NEW_MAPPING;
  let savedFor;
  let underWay;
  let questions = Promise.resolve([]);

  function mapping() {
    const edited = structuredClone(saved);
    edits.forEach((edit) => edit(edited));
    return edited;
  }
  async function send(path, place, stop) {
    if (savedFor !== name) {
      saved = (await all('/datasets')).some((each) => each.name === name) ? await get(url`/datasets/${name}/mapping`) : NEW_MAPPING;
      savedFor = name;
    }
    return sendFiles(path, files(), edits.size || saved === NEW_MAPPING ? mapping() : null, place, stop);
  }
  function preview() {
    underWay?.abort();
    const stop = (underWay = new AbortController());
    reading.setAttribute('aria-busy', 'true');
    const show = async (fault, content) => {
      await idle(reading);
      if (stop !== underWay) return;
      const open = reading.querySelector('details.settings')?.open;
      fill(status, fault);
      refill(reading, [content, settingsFold(mapping(), options, change, open)], { preventScroll: true }).removeAttribute('aria-busy');
    };
    questions = send(withQuery(url`/datasets/${name || 'new'}/preview`, { replace: options.replace, questions: 'list' }), status, stop).then((found) => {
      show(null, previewCards(found, mapping(), change));
      return found.questions;
    }, (error) => {
      show(problem(error));
      return [];
    });
  }
  function offerPreview() {
    if (files().length && bytesOf(files()) <= AUTOMATIC_PREVIEW_BYTES) return preview();
    questions = Promise.resolve([]);
    return fill(status, files().length > 0 && h('div', button('See how they will be read', preview)));
  }
  function change(control, edit) {
    edits.delete(control);
    edits.set(control, edit);
    offerPreview();
  }
  async function submit(_, place) {
    const open = (await questions).filter((each) => !(options.skip && each.code === 'bad-row'));
    if (open.length) throw new Error('Some questions about these files are still open. Answer them above, and then import.');
    const path = withQuery(url`/datasets/${name}/imports`, { economy: options.economy, simulated: options.simulated, ledgerBalance: options.ledgerBalance, onError: options.skip && 'skip', replace: options.replace });
    const isNew = !(await all('/datasets')).some((each) => each.name === name);
    const policy = url`/datasets/${name}/policy`;
    const job = await follow(await send(path, place), place);
    if (isNew) await put(policy, { requireWaivers: true });
    if (job.unchanged) fill(place, alreadyImported(job, options.replace));
    else if (place.isConnected) await onImported(job, name);
  }
  const { zone, files } = dropZone('Your core system’s month-end export, as CSV, Excel or Parquet, zipped or not. Fannie Mae’s and Freddie Mac’s files work too.', () => {
    // These two answers are about particular files.
    if (mapping().vanishedLoans === 'sold') edits.delete('vanishedLoans');
    edits.delete('month');
    fill(reading);
    offerPreview();
  });
  const rename = ({ target }) => (name = target.value.trim());
  return stackedForm('Confirm and import', submit,
    card({ title: 'Bring the tape', about: 'A tape is a list of your loans at a month’s end. One is enough; earlier ones let a model learn from your history.', actions: helpLink('tapes.md', 'About tapes') },
      h('div.fields.tape', zone,
        !fixed && field('Dataset name', { ...NAME, 'data-field': 'dataset', value: name, hint: 'What you call this book of loans. Use the same name every quarter.', oninput: rename, onchange: offerPreview }),
        withLedger && boundNumber('Ledger balance, $', options, 'ledgerBalance', { min: 0, hint: 'Optional. What the general ledger shows for these loans in the last month.' }),
        h('div.wide', boundFlag('These loans are simulated, as the sample’s are', options, 'simulated'),
          (fixed || withLedger) && h('span', { onchange: offerPreview }, boundFlag(REPLACE, options, 'replace')))),
      status),
    reading);
}

function previewCards(preview, mapping, change) {
  const { files, rows, badRows, questions, samples, products } = preview;
  const columns = columnsOf(files, samples);
  const read = rows.map(({ attributes, ...row }) => ({ row, attributes: attributes ?? {} }));
  const names = (part) => [...new Set(read.flatMap((each) => Object.keys(each[part])))];
  const asked = questions.filter((each) => each.code === 'bad-row').map((each) => each.column);
  const bad = badRows.filter((each) => !asked.includes(each.column));
  return [
    questionsCard(questions, columns, products, change),
    !questions.length && [controlList(preview), rankedWarnings(preview)],
    wordsCards(columns, change),
    productsCard(products, change),
    columns.length > 0 && columnsCard(columns, mapping, change),
    card({ title: rows.length ? 'The first rows, as understood' : 'The files', about: 'Nothing is stored until you import.' },
      bad.slice(0, BAD_ROWS_SHOWN).map((body) => problem(new Problem(body))),
      rows.length > 0 && h('div.tall.short.nowrap', { tabindex: 0 }, table([
        ...names('row').map((name) => [fieldLabel(name), ({ row }) => fieldValue(name, row[name])]),
        ...names('attributes').map((name) => [name, ({ attributes }) => attributes[name] ?? '–']),
      ], read.slice(0, 20))),
      h('details', h('summary', `How the ${files.length === 1 ? 'file was' : `${count(files.length)} files were`} read`), fileReadings(files))),
  ];
}
