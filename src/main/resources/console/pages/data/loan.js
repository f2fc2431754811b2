// One loan's history.
import { byMonth, inCounts, inMoney, plot } from '../../charts/plot.js';
import { get, url, withQuery } from '../../lib/api.js';
import { card, facts } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { fieldLabel, fieldValue } from '../../lib/fields.js';
import { month, monthNumber, plain } from '../../lib/format.js';
import { field } from '../../lib/forms.js';
import { go, href } from '../../lib/route.js';
import { isLive, RED } from '../../lib/states.js';
import { download, empty, later, link, linkButton, row } from '../../lib/ui.js';
import { LOAN_FIELDS } from '../loan-form.js';

const loanHref = (dataset, loan) => href(['data', dataset], { tab: 'loan', loan });

export const loanLinks = (dataset, ids) => ids.map((id, i) => [i > 0 && ', ', link(id, loanHref(dataset, id))]);

export async function loanView(dataset, query) {
  const examples = await get(url`/datasets/${dataset.name}/book`).then((book) => Object.values(book.exampleLoans));
  const id = query.loan ?? examples.at(-1);
  function onsubmit(event) {
    event.preventDefault();
    go(loanHref(dataset.name, event.target.elements.loan.value));
  }
  return [
    card({
      title: 'Find a loan',
      about: examples.length > 0 && ['One from each status on the book: ', loanLinks(dataset.name, examples)],
      actions: h('form.actions', { onsubmit }, field('Loan number', { name: 'loan', value: id, required: true }), h('button.button', 'Show')),
    }),
    id != null && later(() => loanHistory(dataset.name, id)),
  ];
}

const monthsBehind = (record) => record.monthsDelinquent ?? (record.daysPastDue == null ? null : Math.floor(record.daysPastDue / 30));

/** As the last record reports it, or else as a whole year of records shows it. */
function paymentHistory(records) {
  const { timesLate12m, monthsSinceLate, month: last } = records.at(-1);
  const year = records.filter((record) => monthNumber(last) - monthNumber(record.month) < 12 && monthsBehind(record) != null);
  const late = year.filter((record) => monthsBehind(record) > 0);
  if (timesLate12m != null || monthsSinceLate != null || (year.length < 12 && !late.length)) return { timesLate12m, monthsSinceLate };
  return { timesLate12m: late.length, monthsSinceLate: late.length ? monthNumber(last) - monthNumber(late.at(-1).month) : undefined };
}

/** The Score page, filled in with the loan as it last stood while live. */
function scoreHref(dataset, traits, records) {
  const index = records.findLastIndex((record) => record.state && isLive(record.state));
  if (index < 0) return null;
  const upTo = records.slice(0, index + 1);
  const loan = Object.assign({}, traits, ...upTo, { balance: upTo.at(-1).balance, currentLtv: upTo.at(-1).currentLtv });
  loan.everDelinquent = upTo.some((record) => monthsBehind(record) >= 2 || record.everDelinquent);
  Object.assign(loan, paymentHistory(upTo));
  const attributes = Object.entries(loan.attributes ?? {}).map(([name, value]) => [`attributes.${name}`, value]);
  return href(['score'], Object.fromEntries([['dataset', dataset], ...LOAN_FIELDS.map((name) => [name, loan[name]]), ...attributes]));
}

/** As a `revision` has it, and `upTo` a month; by default, all that is known. */
export async function loanHistory(dataset, id, { revision, upTo } = {}) {
  const path = withQuery(url`/datasets/${dataset}/loans/${id}`, { revision });
  const { history, dataset: _, revision: __, loanId, ...traits } = await get(path);
  const records = history.filter((record) => !upTo || record.month <= upTo);
  const score = scoreHref(dataset, traits, records);
  const about = card({ title: upTo ? 'The loan' : `Loan ${loanId}`, actions: score && linkButton('Score this loan', score) },
    facts(Object.entries(traits).map(([name, value]) => [fieldLabel(name), fieldValue(name, value)])));
  if (!records.length) return [about, empty('The loan is known only from an origination file.')];
  const x = byMonth(records.map((record) => record.month));
  const columns = [...new Set(records.flatMap(Object.keys))].filter((name) => name !== 'month' && name !== 'attributes');
  const attributes = [...new Set(records.flatMap((record) => Object.keys(record.attributes ?? {})))];
  return [
    row(about, card({ title: 'Payment record' },
      plot({
        label: 'Months behind', x, height: 190,
        y: inCounts('Months behind'),
        series: [{ name: 'Months behind', kind: 'column', colour: RED, values: records.map(monthsBehind) }],
      }),
      plot({
        label: 'Reported balance', x, height: 190, y: inMoney('Reported balance'),
        series: [{ name: 'Balance', shaded: true, values: records.map((record) => record.balance ?? null) }],
      }))),
    card({ title: 'As reported', about: 'Newest first.', actions: download('CSV', path, 'loan.csv', 'text/csv') },
      h('div.tall.nowrap', { tabindex: 0 }, table([
        ['Month', (record) => month(record.month)],
        ...columns.map((name) => [fieldLabel(name), (record) => fieldValue(name, record[name])]),
        ...attributes.map((name) => [name, (record) => plain(record.attributes?.[name])]),
      ], records.toReversed()))),
  ];
}
