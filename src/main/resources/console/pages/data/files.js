// How files were, or would be, read.
import { tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { fieldLabel } from '../../lib/fields.js';
import { count, plural, words } from '../../lib/format.js';
import { warnings } from '../../lib/ui.js';

const DELIMITERS = { ',': 'commas', ';': 'semicolons', '|': 'pipes', '\t': 'tabs' };

const dialect = (file) =>
  [file.layout, file.sheet && `sheet ${file.sheet}`, file.encoding, DELIMITERS[file.delimiter] ?? file.delimiter].filter(Boolean).join(', ');

const statusWord = ({ word, rows, meaning }) => `“${word}” is ${meaning ?? 'not known'} (${plural(rows, 'row')})`;

const columnTable = (columns) =>
  table([
    ['Column', (column) => `${column.position}. ${column.name}`],
    ['Read as', (column) => (column.field ? fieldLabel(column.field) : tag(words(column.use))), 'text'],
    ['Form', (column) => column.form ?? '–', 'text'],
    ['Unit', (column) => column.unit ?? '–', 'text'],
    ['Why', (column) => [column.why ?? '–', column.words?.length > 0 && h('small', column.words.map(statusWord).join('; '))], 'text'],
  ], columns);

export const fileReadings = (files) => [
  table([
    ['File', (file) => file.file],
    ['Format', (file) => [words(file.format), h('small', dialect(file))], 'text'],
    ['Rows read', (file) => count(file.rows)],
    ['Bad rows', (file) => count(file.badRows)],
  ], files),
  warnings(files.flatMap((file) => file.warnings.map((text) => `${file.file}: ${text}`))),
  files.filter((file) => file.columns.length).map((file) =>
    h('details', h('summary', `Columns of ${file.file}`), columnTable(file.columns))),
];
