// The book's balance and delinquency, month by month.
import { byMonth, inCounts, inMoney, inPercent, plot } from '../../charts/plot.js';
import { get, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { share, sum } from '../../lib/format.js';
import { ARREARS, arrears, BLUE, colourOf, ladder, statusName } from '../../lib/states.js';
import { download, empty, row, warnings } from '../../lib/ui.js';

const months = (book) => byMonth(book.months.map((each) => each.month));

/** A tape need not have balances. */
const measureOf = (book) => (book.months.some((each) => each.totalBalance) ? 'balance' : 'loans');

/** The share, of those whose status is known, that is at least `rung` months behind or in default. */
export function shareBehind(month, measure, rung) {
  const amounts = ladder(Object.keys(month[measure])).map((state) => month[measure][state]);
  return share(sum(amounts.slice(rung)), sum(amounts));
}

export function balanceChart(book, height) {
  const inBalance = measureOf(book) === 'balance';
  const title = inBalance ? 'Balance' : 'Loans';
  return card({ title: `${title} on the book` }, plot({
    label: `${title} on the book by month`,
    x: months(book),
    y: inBalance ? inMoney('Unpaid principal') : inCounts('Loans'),
    series: [{ name: title, colour: BLUE, shaded: true, values: book.months.map((each) => (inBalance ? each.totalBalance : each.totalLoans)) }],
    height,
  }), warnings(book.warnings));
}

export function delinquencyChart(book, height) {
  const measure = measureOf(book);
  const line = (rung, colour) => ({ name: `${rung * 30}+ days`, colour, values: book.months.map((each) => shareBehind(each, measure, rung)) });
  return card({ title: 'Delinquency' }, plot({
    label: 'Delinquency by month',
    x: months(book),
    y: inPercent(`Share of ${measure} past due`),
    series: [line(1, '#e69f00'), line(2, ARREARS[2]), line(3, ARREARS[5])],
    height,
  }));
}

export async function bookView(dataset) {
  const path = url`/datasets/${dataset.name}/book`;
  const book = await get(path);
  if (!book.months.length) return empty('This dataset has no monthly records yet.');
  const measure = measureOf(book);
  const states = Object.keys(book.months[0].loans);
  return [
    row(balanceChart(book), delinquencyChart(book)),
    card(
      { title: 'Aging', about: 'Loans past due, by status. Those in default are not yet liquidated.', actions: download('CSV', path, `${dataset.name}-book.csv`, 'text/csv') },
      plot({
        label: 'Aging by month',
        x: months(book),
        y: measure === 'balance' ? inMoney('Balance') : inCounts('Loans'),
        series: [...arrears(states), 'DEFAULT'].map((state) => ({
          name: statusName(state), kind: 'area', colour: colourOf(state, states), values: book.months.map((each) => each[measure][state]),
        })),
      })),
  ];
}
