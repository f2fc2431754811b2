// What must be settled before a tape is imported, and what a reserve would lack.
import { card, tag } from '../../lib/cards.js';
import { h } from '../../lib/dom.js';
import { fieldLabel } from '../../lib/fields.js';
import { money, words } from '../../lib/format.js';
import { field, MONTH, select } from '../../lib/forms.js';
import { answer, readColumnAs } from './mapping.js';

const PRODUCTS_NAMED = 5;

/** Each is met by any one of its fields. */
const NEEDED = {
  'loan number': ['loanId'],
  'status, days past due or next due date': ['state', 'daysPastDue', 'monthsDelinquent', 'nextDueDate', 'paidThroughDate'],
  'current balance': ['balance'],
  'note rate': ['interestRate', 'originalRate'],
  'maturity date or term': ['maturityMonth', 'termMonths', 'remainingMonths'],
};

export function questionsCard(questions, columns, products, change) {
  const lacking = columns.length ? Object.keys(NEEDED).filter((what) => !columns.some((column) => NEEDED[what].includes(column.field))) : [];
  const open = [
    ...lacking.map((what) => `No column is read as the ${what}, which a reserve needs. If the file has it, choose it under Columns.`),
    ...questions.map((question) => ask(question, change)).filter(Boolean),
    ...askClasses(products.filter((each) => !each.recognised)),
  ];
  return open.length
    ? h('section.ranked.action', h('header', h('h2', `To settle (${open.length})`)), h('ol', open.map((each) => h('li', each))))
    : card({ title: ['Ready to import ', tag('All found', 'pass')], about: 'The files have what a reserve needs. Check how they are read, and then confirm at the foot of the page.' });
}

/** These do not stop an import. */
function askClasses(unknown) {
  if (!unknown.length) return [];
  const named = `“${unknown.slice(0, PRODUCTS_NAMED).map((each) => each.product).join('”, “')}”${unknown.length > PRODUCTS_NAMED ? ' and others' : ''}`;
  const balance = unknown.reduce((sum, each) => sum + each.balance, 0);
  return [`What kind of loan ${unknown.length > 1 ? 'are' : 'is'} ${named}? Choose a class under Products. Until you do, these loans${balance ? `, which owe ${money(balance)},` : ''} are taken to be home mortgages.`];
}

function ask({ code, setting, column, choices, detail, doubt }, change) {
  const choose = (label, options, edit = (mapping, value) => answer(mapping, setting, value)) =>
    select(label, [['', 'Choose…'], ...options], { onchange: ({ target: { value } }) => change(setting, (mapping) => edit(mapping, value)) });
  if (code === 'bad-row') return `“${choices.join('”, “')}” in ${column} ${choices.length > 1 ? 'are' : 'is'} not recognized. Choose a meaning under Words in ${column}.`;
  if (code === 'missing-column' && /month$/.test(setting)) {
    return [
      h('p', 'The files do not say which month they are for. Choose the as-of date under Columns, or give the month here.'),
      field('Month of the tape', { ...MONTH, onchange: ({ target: { validity, value } }) => validity.valid && change('month', (mapping) => answer(mapping, 'month', value)) }),
    ];
  }
  if (code === 'missing-column') return null;
  if (code === 'personal-loan-id') return [h('p', `${doubt} Choose another loan number under Columns, or keep this one.`), choose('Know each loan by', [column])];
  if (setting === 'ignore') return `Two columns are named ${column}. Rename one in the file, or leave both out under Columns.`;
  if (code === 'ambiguous-unit' && setting === 'columns.daysPastDue') {
    return choose(`Does ${column} count days or months past due?`, [['daysPastDue', 'Days'], ['monthsDelinquent', 'Months']], (mapping, use) => readColumnAs(mapping, column, use));
  }
  if (code === 'ambiguous-column') return choose(`Which column is the ${fieldLabel(setting.split('.')[1]).toLowerCase()}?`, choices);
  const asWritten = setting === 'sheet' || setting.startsWith('columns.');
  return choices.length ? [h('p', doubt ?? detail), choose('Read it as', choices.map((each) => [each, asWritten ? each : words(each)]))] : detail;
}
