// Numbers, months and names as a banker reads them. An unknown value is a dash, never 0.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ACRONYMS = /\b(ltv|cltv|dti|hpi|msa|reo|auc|aic|bic|psa|cpr|cdr|sda|arima|psi|lgd)\b/g;

/** The API's words, where a US lender has others. */
const US_WORDS = { severity: 'LGD', ageing: 'aging', amortised: 'amortized', modelled: 'modeled', 'run off': 'runoff', 'write offs': 'charge-offs' };
const API_WORDS = new RegExp(`\\b(${Object.keys(US_WORDS).join('|')})\\b`, 'g');

const known = (format) => (value, ...rest) => (value == null || Number.isNaN(value) ? '–' : format(value, ...rest));
const written = (value, options) => value.toLocaleString('en-US', options).replace(/^-(?=[0.,]*$)/, '').replace('-', '−');

export const fixed = known((value, digits = 2) =>
  written(value, { minimumFractionDigits: digits, maximumFractionDigits: digits }));

export const count = known((value) => fixed(value, 0));

export const plural = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

const dollars = (value, digits) => (value <= -0.5 / 10 ** digits ? `($${fixed(-value, digits)})` : `$${fixed(Math.abs(value), digits)}`);

/** Whole dollars, negative in parentheses. */
export const money = known((value) => dollars(value, 0));

export const cents = known((value) => dollars(value, 2));

/** 348.4M. */
export const compact = known((value) => written(value, { notation: 'compact', maximumSignificantDigits: 4 }));

/** $348.4M. */
export const dollarsInBrief = known((value) => `${value < 0 ? '−' : ''}$${compact(Math.abs(value))}`);

/** Every digit of what someone typed, times `scale`. Text that is no number stays as it is. */
export const exactly = known((value, scale = 1) => (typeof value === 'number' ? written(value * scale, { maximumSignificantDigits: 14 }) : value));

/** Four significant digits, whatever the size. */
export const figure = known((value) =>
  value !== 0 && Math.abs(value) < 1e-4
    ? value.toExponential(2).replace(/\.?0+e/, 'e').replaceAll('-', '−')
    : written(value, Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 }));

/** A fraction, in percent. What is possible never reads as 0, nor what is uncertain as 100. */
export const percent = known((value, digits = 2) => {
  const least = 10 ** -digits;
  if (value > 1e-12 && value * 100 < least / 2) return `<${fixed(least, digits)}%`;
  if (value < 1 - 1e-9 && value * 100 >= 100 - least / 2) return `>${fixed(100 - least, digits)}%`;
  return `${fixed(value * 100, digits)}%`;
});

export const percentTick = (value) => `${written(value * 100, { maximumSignificantDigits: 4 })}%`;

export const basisPoints = known((value) => `${fixed(value * 1e4, 1)} bp`);

export const signed = known((value, format) => {
  const size = format(Math.abs(value));
  return (/[1-9]/.test(size) ? (value < 0 ? '−' : '+') : '') + size;
});

export const pValue = known((value) => (value < 0.001 ? '<0.001' : fixed(value, 3)));

/** Dec 2019. */
export const month = known((value) => `${MONTHS[value.slice(5, 7) - 1]} ${value.slice(0, 4)}`);

/** Adjacent months differ by 1. */
export const monthNumber = (value) => value.slice(0, 4) * 12 + (value.slice(5, 7) - 1);

export const monthAt = (number) => `${Math.floor(number / 12)}-${String(number % 12 + 1).padStart(2, '0')}`;

/** In the reader's time zone. */
export const moment = known((value) =>
  new Date(value).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' }));

/** "currentLtv" and "new-loans" as "Current LTV" and "New loans". */
export function words(name) {
  const spaced = name.replace(/([a-z])([A-Z0-9])/g, '$1 $2').replaceAll('-', ' ').toLowerCase();
  return spaced.replace(API_WORDS, (word) => US_WORDS[word]).replace(ACRONYMS, (word) => word.toUpperCase()).replace(/^./, (first) => first.toUpperCase());
}

/** Any value of the API's. */
export const plain = known((value) => {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(plain).join(value.some((each) => typeof each === 'object') ? '; ' : ', ');
  if (typeof value === 'object') return Object.entries(value).map(([key, each]) => `${key}: ${plain(each)}`).join(', ');
  return String(value);
});

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Null where the whole is nothing. */
export const share = (part, whole) => (whole ? part / whole : null);
