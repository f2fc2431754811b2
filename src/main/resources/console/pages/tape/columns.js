// A drop-down for each of a tape's columns, and for each of its status words.
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { FIELD_GROUPS, fieldLabel, unitKindOf } from '../../lib/fields.js';
import { count, words } from '../../lib/format.js';
import { dropDown } from '../../lib/forms.js';
import { answer, LEFT_OUT, names, OWN_COLUMN, readColumnAs, readWordAs } from './mapping.js';
import { PERSONAL } from './personal.js';

const EXAMPLES_SHOWN = 3;

const USES = [
  [OWN_COLUMN, 'Keep as my own column'],
  [LEFT_OUT, 'Leave out'],
  ...Object.entries(FIELD_GROUPS).map(([group, fields]) => ({ group, options: Object.entries(fields).map(([name, [label]]) => [name, label]) })),
];

const MONEY = [['ones', 'Dollars'], ['thousands', 'Thousands'], ['cents', 'Cents']];
const UNITS = {
  money: MONEY,
  loss: [...MONEY, ['fraction-of-balance', 'Share of the balance']],
  percent: [['percent', 'Percent'], ['fraction', 'Fraction'], ['basis-points', 'Basis points']],
  months: [['months', 'Months'], ['years', 'Years']],
  term: [['months', 'Months'], ['years', 'Years'], ['days', 'Days']],
};

const EXITS = [
  ['prepaid', 'Paid off'], ['default', 'Charged off or foreclosed'], ['matured', 'Matured'], ['refinanced', 'Refinanced'],
  ['moved', 'Paid off on sale of the home'], ['sold', 'Sold'], ['repurchased', 'Repurchased'], ['removed', 'Removed from the book'],
];
const MEANINGS = {
  statusCodes: [
    ['CURRENT', 'Current'],
    ...[30, 60, 90, 120, 150, 180].map((days) => [`D${days}`, `${days} to ${days + 29} days past due`]),
    ['7', '210 days or more past due'], ['REO', 'Real estate owned'], ...EXITS, ['unknown', 'Does not say how late'],
  ],
  exitCodes: [['none', 'Still on the book'], ...EXITS],
};

/** The tapes' columns, each name once, with its words counted over all the files. */
export function columnsOf(files, samples) {
  const columns = new Map();
  for (const column of files.filter((file) => file.format === 'tape' || file.format === 'static').flatMap((file) => file.columns)) {
    if (!columns.has(column.name)) columns.set(column.name, { ...column, words: new Map(), examples: examplesOf(column.name, samples) });
    const found = columns.get(column.name).words;
    for (const each of column.words ?? []) found.set(each.word, { ...each, rows: each.rows + (found.get(each.word)?.rows ?? 0) });
  }
  return [...columns.values()];
}

const examplesOf = (name, samples) =>
  [...new Set(samples.flatMap(({ columns, rows }) => rows.map((row) => row[columns.indexOf(name)]?.trim())).filter(Boolean))].slice(0, EXAMPLES_SHOWN);

export function columnsCard(columns, mapping, change) {
  // Such a column stays one's own, and with others says what a row is.
  const helps = (column) => column.use === OWN_COLUMN && column.gives;
  const use = (column) => dropDown(`Read ${column.name} as`, [...helps(column) ? [['', `Mine, and shows: ${column.gives.map(fieldLabel).join(', ')}`]] : [], ...USES], {
    value: helps(column) ? '' : column.field ?? column.use,
    onchange: ({ target: { value } }) => change(`column ${column.name}`, (each) => value && readColumnAs(each, column.name, value)),
  });
  const unit = ({ name, field, unit: guessed }) => unitKindOf(field) && dropDown(`Unit of ${name}`,
    [['', UNITS[unitKindOf(field)].find(([each]) => each === guessed)?.[1] ?? 'As written'], ...UNITS[unitKindOf(field)]], {
      value: mapping.units?.[field],
      onchange: ({ target: { value } }) => change(`units.${field}`, (each) => answer(each, `units.${field}`, value)),
    });
  const source = (column) => (names(mapping, column.name) ? tag('Your choice', 'accent')
    : column.personal ? tag(PERSONAL[column.personal], column.use === LEFT_OUT ? 'accent' : 'watch')
    : column.use === OWN_COLUMN && !column.gives ? tag('Not recognized', 'watch') : h('span.muted', { title: column.why }, 'Guessed', /^\d{1,2}\D\d{1,2}\D/.test(column.examples[0]) && column.form?.includes('first') && h('small', words(column.form))));
  return card({ title: 'Columns', about: 'Check each one. Your choices are saved for next quarter. Your own columns can define pools and segments.' },
    h('div.editable', table([
      ['In your file', (column) => [h('b', column.name), h('small', column.examples.join(' · '))]],
      ['Read as', use, 'text'],
      ['Unit', unit, 'text'],
      ['Source', source, 'text'],
    ], columns)));
}

export const wordsCards = (columns, change) => columns.filter((column) => column.words.size).map((column) => {
  const list = column.field === 'exit' ? 'exitCodes' : 'statusCodes';
  function meaningOf({ word, meaning }) {
    const value = list === 'exitCodes' && meaning === 'unknown' ? 'none' : meaning?.replace(/^D210$/, '7') ?? '';
    const listed = MEANINGS[list].some(([each]) => each === value);
    return dropDown(`Meaning of ${word}`, [...listed ? [] : [[value, value ? words(value) : 'Choose…']], ...MEANINGS[list]], {
      value, 'aria-invalid': !value && 'true',
      onchange: ({ target: { value: chosen } }) => change(`${list} ${word}`, (each) => MEANINGS[list].some(([known]) => known === chosen) && readWordAs(each, list, word, chosen)),
    });
  }
  return card({ title: `Words in ${column.name}`, about: 'Every different word in the files, and what it is taken to mean.' },
    h('div.editable', table([
      ['Word', (each) => [h('b', each.word), !each.meaning && [' ', tag('Not recognized', 'watch')]]],
      ['Means', meaningOf, 'text'],
      ['Rows', (each) => count(each.rows)],
    ], [...column.words.values()])));
});
