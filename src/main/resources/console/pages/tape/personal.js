// What becomes of borrowers' personal data in a tape.
import { select } from '../../lib/forms.js';
import { answer } from './mapping.js';

/** What a new dataset's mapping starts as. */
export const NEW_MAPPING = Object.freeze({ personalData: 'drop' });

export const PERSONAL = {
  name: 'Names', 'tax-id': 'Tax ids', document: 'Identity documents', address: 'Street addresses', 'birth-date': 'Birth dates',
  email: 'Email addresses', telephone: 'Telephone numbers', account: 'Account or card numbers',
};

export const personalChoice = (mapping, change) =>
  select('Borrowers’ personal data', [...mapping.personalData ? [] : [['', 'Not chosen, so it is kept']], ['drop', 'Leave it out'], ['keep', 'Keep it']], {
    value: mapping.personalData,
    hint: 'Names, tax ids, addresses and the like. To keep just one, choose that under Columns. If your installation’s rule is to leave them out, only that keeps one.',
    'data-control': 'personalData',
    onchange: ({ target: { value } }) => change('personalData', (each) => answer(each, 'personalData', value)),
  });
