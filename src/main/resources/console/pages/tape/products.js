// The products on a tape, and the class that each is given.
import { card, tag } from '../../lib/cards.js';
import { h, table } from '../../lib/dom.js';
import { LOAN_CLASSES } from '../../lib/fields.js';
import { count, money, month } from '../../lib/format.js';
import { dropDown } from '../../lib/forms.js';
import { readWordAs } from './mapping.js';

/** Stands for the products past the service's limit, which cannot be answered as one. */
const REST = '(others)';

/** Without `change`, it only shows them. */
export function productsCard(products, change) {
  if (!products?.length) return null;
  const choice = ({ product, loanClass, recognised }) => dropDown(`Class of ${product}`, [...recognised ? [] : [['', 'Choose…']], ...Object.entries(LOAN_CLASSES)], {
    value: recognised ? loanClass : '',
    onchange: ({ target: { value } }) => change(`classCodes ${product}`, (mapping) => value && readWordAs(mapping, 'classCodes', product, value)),
  });
  const asOf = products.find((each) => each.month)?.month;
  return card({ title: 'Products', about: `The mortgage model measures only loans on homes.${change ? ' Your choices are saved for next quarter.' : ''}${asOf ? ` Loans and balances are at ${month(asOf)}.` : ''}` },
    h('div.editable.tall', { tabindex: 0 }, table([
      ['Product', (each) => [h('b', each.product), !each.recognised && [' ', tag('Not recognized', 'watch')], h('small', each.column)]],
      ['Class', (each) => (change && each.product !== REST ? choice(each) : LOAN_CLASSES[each.loanClass]), 'text'],
      ['Loans', (each) => count(each.loans)],
      ['Balance', (each) => money(each.balance)],
    ], products)));
}
