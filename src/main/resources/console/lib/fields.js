// Loan fields and covariates in a lender's words.
import { fixed, money, month, plain, plural, words } from './format.js';
import { statusName } from './states.js';

/** What a tape's column can be read as, by group. Each is [label, the kind of unit that it has]. */
export const FIELD_GROUPS = {
  'The loan and the date': {
    loanId: ['Loan number'], loanSuffix: ['Note number, within an account'], month: ['As-of date'], year: ['As-of year'],
  },
  'What kind of loan, and whose': {
    loanClass: ['Class or product'], holding: ['Why it is held'], heldForSale: ['Held for sale, yes or no'], ownedShare: ['Share owned'],
    soldShare: ['Share sold'], guaranteedBalance: ['Guaranteed amount'], guarantor: ['Guarantor'],
  },
  'Balance and rate': {
    balance: ['Current balance', 'money'], interestRate: ['Note rate', 'percent'], payment: ['Payment', 'money'],
    escrow: ['Escrow in the payment', 'money'], paymentsPerYear: ['Payment frequency'], repayment: ['Repayment type'],
    amortisedCost: ['Amortized cost', 'money'], accruedInterest: ['Accrued interest', 'money'], deferredBalance: ['Deferred balance', 'money'],
    originalBalance: ['Original amount', 'money'], originalRate: ['Original rate', 'percent'],
  },
  Status: {
    state: ['Status'], daysPastDue: ['Days past due'], monthsDelinquent: ['Months past due'], nextDueDate: ['Next due date'],
    paidThroughDate: ['Paid-through date'], nonAccrual: ['Nonaccrual'], modified: ['Modified'], forbearance: ['In forbearance'],
    foreclosure: ['In foreclosure'], reo: ['Real estate owned'], everDelinquent: ['Ever 60 days late'],
    timesLate12m: ['Months late, of the last 12'], monthsSinceLate: ['Months since last late'],
  },
  'Payoffs and charge-offs': {
    exit: ['Reason for leaving'], payoffDate: ['Payoff date'], chargeOffDate: ['Charge-off date'], prepaidFlag: ['Paid off, yes or no'],
    defaultFlag: ['Defaulted, yes or no'], chargeOff: ['Charge-off this month', 'money'], cumulativeChargeOff: ['Charge-offs to date', 'money'],
    yearToDateChargeOff: ['Charge-offs this year', 'money'], recovery: ['Recovery this month', 'money'],
    cumulativeRecovery: ['Recoveries to date', 'money'], yearToDateRecovery: ['Recoveries this year', 'money'], loss: ['Net loss', 'loss'],
  },
  Term: {
    originationMonth: ['Origination date'], firstPaymentMonth: ['First payment date'], maturityMonth: ['Maturity date'],
    termMonths: ['Original term', 'term'], remainingMonths: ['Remaining term', 'term'], termUnit: ['Unit of the term'], loanAge: ['Loan age', 'months'],
    amortisationMonths: ['Amortization term', 'months'], interestOnly: ['Interest only'], interestOnlyUntil: ['Interest only until'],
    interestOnlyMonths: ['Interest-only period', 'months'], prepaymentPenalty: ['Prepayment penalty'],
  },
  Borrower: {
    creditScore: ['Credit score'], coBorrowerCreditScore: ['Co-borrower’s credit score'], dti: ['Debt to income', 'percent'],
    borrowers: ['Number of borrowers'], firstTimeBuyer: ['First-time buyer'], purpose: ['Loan purpose'], channel: ['Channel'], seller: ['Seller'],
  },
  Collateral: {
    collateralValue: ['Appraised value', 'money'], valuationMonth: ['Appraisal date'], originalLtv: ['Original LTV', 'percent'],
    currentLtv: ['Current LTV', 'percent'], cltv: ['Combined LTV', 'percent'], lien: ['Lien position'], seniorBalance: ['Senior liens’ balance', 'money'],
    mortgageInsurance: ['Mortgage insurance coverage', 'percent'], guaranteedShare: ['Guaranteed share'], propertyState: ['Property state'],
    msa: ['Metro area'], zip: ['ZIP code'], occupancy: ['Occupancy'], propertyType: ['Property type'], units: ['Number of units'],
  },
  'Adjustable rates and lines of credit': {
    rateIndex: ['Name of the index'], indexValue: ['Index rate', 'percent'], margin: ['Margin', 'percent'], nextResetMonth: ['Next reset date'],
    resetEveryMonths: ['Time between resets', 'months'], periodicCap: ['Periodic cap', 'percent'], rateCeiling: ['Rate ceiling', 'percent'],
    rateFloor: ['Rate floor', 'percent'], creditLimit: ['Credit limit', 'money'], drawEndMonth: ['End of the draw period'], cancellable: ['Cancelable'],
  },
};

export const LOAN_CLASSES = {
  'first-lien': 'First mortgage', 'junior-lien': 'Junior lien', 'home-equity-line': 'Home equity line', 'other-real-estate': 'Loan on other real estate',
  vehicle: 'Vehicle', consumer: 'Other consumer', commercial: 'Commercial',
};

const FIELDS = new Map(Object.values(FIELD_GROUPS).flatMap(Object.entries));
const covariates = new Map();

/** Takes GET /covariates, once. */
export const learnCovariates = (entries) => entries.forEach((entry) => covariates.set(entry.name, entry));

export const knownCovariates = () => [...covariates.values()];

export const unitKindOf = (name) => FIELDS.get(name)?.[1];

/** A tape's field, or a part of a stored record. */
export const fieldLabel = (name) => FIELDS.get(name)?.[0] ?? words(name);

/** A lender's own column keeps its spelling. */
export const covariateLabel = (name) =>
  covariates.get(name)?.label ?? FIELDS.get(name)?.[0] ?? (/^[a-z]+([A-Z0-9][a-z]*)*$/.test(name) ? words(name) : name);

/** A model's term, such as "creditScore[660 to 740]" or "log(balance):dti", with each covariate in words. */
export const termLabel = (term) =>
  term.replace(/(^|[(:*])([a-z][a-zA-Z0-9]*)(?=$|[[=),:*])/g, (_, before, name) => (/[:*]/.test(before) ? ' × ' : before) + covariateLabel(name))
    .replace(/(\S)\[/g, '$1 [');

export function fieldValue(name, value) {
  if (value == null) return '–';
  const kind = unitKindOf(name);
  if (typeof value === 'number' && (kind === 'money' || /[lL]oss$/.test(name))) return money(value);
  if (typeof value === 'number' && kind === 'percent') return `${fixed(value, /Ltv$|^cltv$|^dti$|Insurance$/.test(name) ? 1 : 3)}%`;
  if (typeof value === 'number' && (kind === 'months' || kind === 'term')) return plural(value, 'month');
  if (name === 'loanClass') return LOAN_CLASSES[value] ?? 'Not recognized';
  if (name === 'holding') return words(value);
  if (name === 'state') return statusName(value);
  return /^\d{4}-\d{2}$/.test(value) && name !== 'loanId' ? month(value) : plain(value);
}
