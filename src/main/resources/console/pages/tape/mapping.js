// Edits of a tape's mapping, which says what cannot be guessed.

export const OWN_COLUMN = 'attribute';
export const LEFT_OUT = 'ignored';

/** The service matches names whatever their case and punctuation. */
const key = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name;

const without = (names, name) => (names ?? []).filter((each) => key(each) !== key(name));

/** Whether the mapping says what this column is. */
export const names = (mapping, column) =>
  [...Object.values(mapping.columns ?? {}), ...mapping.ignore ?? [], ...mapping.attributes ?? []].some((each) => key(each) === key(column));

/** `use` is a field, OWN_COLUMN or LEFT_OUT. */
export function readColumnAs(mapping, column, use) {
  mapping.columns = Object.fromEntries(Object.entries(mapping.columns ?? {}).filter(([, name]) => key(name) !== key(column)));
  mapping.ignore = without(mapping.ignore, column);
  mapping.attributes = without(mapping.attributes, column);
  if (use === LEFT_OUT) mapping.ignore.push(column);
  else if (use === OWN_COLUMN) mapping.attributes.push(column);
  else mapping.columns[use] = column;
}

/** `list` is statusCodes, exitCodes or classCodes, whose words match whatever their case and leading zeros. */
export function readWordAs(mapping, list, word, meaning) {
  const code = (text) => text.trim().toLowerCase().replace(/^0+(?=\d+$)/, '');
  const others = Object.entries(mapping[list] ?? {}).filter(([each]) => code(each) !== code(word));
  mapping[list] = Object.fromEntries([...others, [word, meaning]]);
}

/** Answers a question's `setting`, such as dateOrder or units.interestRate. A blank takes the answer back. */
export function answer(mapping, setting, value) {
  const [part, name] = setting.split('.');
  const [target, entry] = name ? [mapping[part] ??= {}, name] : [mapping, part];
  if (part === 'columns') readColumnAs(mapping, value, name);
  else if (value === '' || value == null) delete target[entry];
  else target[entry] = value;
}
