# Loans: one given in a request, a dataset of them, imports, and what is counted from a dataset.

Loan:
  _: >-
    One loan in one month. Give `month`, one of `state`, `monthsDelinquent` and `daysPastDue`, and whatever the model
    reads. What can be derived from other fields is. A value that the model needs and that is still unknown takes a
    typical one, with a warning. For a term of the contract, 0 means that the loan has none.
  loanId: >-
    Your id for the loan, repeated in the result. Named allowances and the change between two reserves find a loan by
    it.
  month: The month at whose end these values stand, as YYYY-MM or a date in it. Required.
  state: >-
    The loan's delinquency state: one of the model's, or under any model CURRENT, D30, D60 and so on. A tape's words,
    such as `30-59` or `Paid Off`, are read as an import reads them. For the US state, see `propertyState`.
  monthsDelinquent: How many monthly payments the loan is behind; 0 if it is current.
  daysPastDue: How many days the oldest unpaid payment is late. Each full 30 count as a month behind.
  balance: The unpaid principal balance (UPB), in dollars. If left out, it is what the original terms would leave owing.
  interestRate: The note rate now, in percent a year, such as 6.25. If left out, `originalRate`.
  originalBalance: The amount lent, in dollars.
  originalRate: The note rate at origination, in percent a year.
  originationMonth: The month in which the loan was made, as YYYY-MM.
  firstPaymentMonth: >-
    The month in which its first payment fell due, as YYYY-MM. If left out, two months after origination.
  maturityMonth: The month in which its last payment is due, as YYYY-MM.
  termMonths: The original term, in months, such as 360.
  loanAge: >-
    The loan's age, in months. `firstPaymentMonth` overrides it, and so does an `originationMonth` that it misses by
    over two months.
  creditScore: The credit score, such as FICO, from 250 to 900. With two borrowers, give the lower.
  originalLtv: >-
    Loan-to-value (LTV) at origination: the amount lent over the property's value, in percent, such as 80.
  currentLtv: >-
    The balance over the property's value now, in percent. If left out, it is estimated from `collateralValue` or the
    original LTV, and house prices since.
  cltv: >-
    Combined LTV at origination: all the liens on the property over its value, in percent.
  dti: >-
    Debt-to-income: the borrowers' monthly debt payments over their monthly income, in percent, such as 36.
  mortgageInsurance: The share of the loan that mortgage insurance covers, in percent, such as 25; 0 for none.
  propertyState: >-
    The property's US state, by its two-letter postal code or its name. It picks the house prices and unemployment that
    the loan follows.
  msa: >-
    The five-digit code of the property's metro area or division. Its series are used ahead of the state's, where the
    economy has them.
  modified: Whether the loan's terms have ever been modified.
  everDelinquent: Whether the loan has ever been 2 or more months behind. If left out, only its present status counts.
  timesLate12m: >-
    Of this month-end and the 11 before, those at which the loan was a month or more behind. If left out, and no earlier
    record shows it, the loan is given a typical history, and not a clean one.
  monthsSinceLate: The months since the loan was last a month or more behind. 12 or more is a clean year.
  forbearance: Whether the lender has agreed to pause or reduce payments for now.
  purpose: >-
    Why the loan was made: `purchase`, `cash-out`, `no-cash-out` or `refinance` (of unknown kind), or a value from the
    model's own data.
  occupancy: >-
    How the property is used: `primary` (residence), `second` (home) or `investor`, or a value from the model's own
    data.
  propertyType: >-
    `single-family`, `condo`, `co-op`, `manufactured` or `planned-unit`, or a value from the model's own data.
  channel: >-
    How the loan was sourced: `retail`, `correspondent`, `broker` or `third-party`, or a value from the model's own
    data.
  units: The number of dwelling units in the property.
  borrowers: The number of borrowers on the note.
  firstTimeBuyer: Whether the borrower is a first-time home buyer.
  prepaymentPenalty: Whether the contract charges a fee for paying off early.
  deferredBalance: The part of `balance` that bears no interest and is due when the loan ends, in dollars.
  interestOnly: >-
    Whether the loan pays only interest. With no end to that and no larger `payment`, it is taken to do so until
    maturity.
  chargeOff: >-
    The principal charged off in this month, in dollars; negative for a reversal. A reserve does not reserve for it
    again.
  recovery: What was collected in this month of earlier charge-offs, in dollars.
  cumulativeChargeOff: All the principal charged off over the loan's life so far, in dollars.
  amortisedCost: >-
    What the ledger carries the loan at, in dollars: its balance plus any premium, less any discount or charge-off,
    before accrued interest. By default the balance, net of charge-offs.
  accruedInterest: >-
    Interest earned and not yet collected, in dollars. A reserve counts it only with `includeAccruedInterest`.
  nonAccrual: >-
    Whether the lender has stopped booking interest because it doubts repayment. A reserve measures such a loan as at
    least 90 days behind.
  remainingMonths: The months left until maturity. `maturityMonth` overrides it.
  indexValue: >-
    For an adjustable rate: where its index stands now, in percent a year.
  payment: >-
    One instalment of principal and interest, with any `escrow`, in dollars. By default, the level payment that repays
    the loan at maturity.
  amortisationMonths: >-
    For a balloon loan: the longer term that its payments are sized for, in months from the first payment.
  interestOnlyUntil: The month of the last payment that has no principal, as YYYY-MM.
  interestOnlyMonths: >-
    In place of `interestOnlyUntil`: how many monthly payments, from the first, have no principal.
  rateIndex: >-
    For an adjustable rate: the macro series whose changes move its index under a scenario. By default `mortgageRate`
    does.
  margin: >-
    For an adjustable rate: what is added to the index at each reset, in percentage points, such as 2.75.
  nextResetMonth: >-
    For an adjustable rate: the month of its next reset, as YYYY-MM. If left out, it is taken to reset now.
  resetEveryMonths: >-
    For an adjustable rate: the months between resets. If left out, 12.
  periodicCap: >-
    For an adjustable rate: the most that it can move at one reset, in percentage points. If left out, there is no
    limit.
  rateCeiling: >-
    For an adjustable rate: the highest that it can ever be, in percent a year. One below the note rate is read as
    points above the original rate.
  rateFloor: >-
    For an adjustable rate: the lowest that it can ever be, in percent a year. If left out, 0.
  creditLimit: >-
    For a line of credit, such as a HELOC: the most that may be owed, in dollars. The part not drawn is an unfunded
    commitment.
  drawEndMonth: >-
    For a line of credit: the month in which its draw period ends, as YYYY-MM. If left out, it is open until maturity.
  cancellable: >-
    For a line of credit: whether the lender may cancel the undrawn part at will, which then needs no liability. If left
    out, it may not.
  lien: >-
    The lien position: 1 for a first mortgage, which is paid first from the property, 2 for a second, and so on.
  seniorBalance: >-
    For a junior lien: what is owed on the liens ahead of it, in dollars. If left out or 0, it is estimated from `cltv`.
  collateralValue: The property's appraised or estimated value, in dollars.
  valuationMonth: >-
    The month of that valuation, as YYYY-MM. An undated value is taken as today's, unless it gives the original LTV.
  guaranteedShare: The part of any loss that a guarantor bears, as a fraction from 0 to 1; 0 by default.
  guarantor: The agency that insures or guarantees the loan, such as `fha`, `va`, `usda` or `sba`. If left out, none.
  loanClass: >-
    What kind of loan it is: `first-lien`, `junior-lien`, `home-equity-line`, `other-real-estate`, `vehicle`, `consumer`
    or `commercial`. If left out, it is a loan on a home, of the class that `lien` and `creditLimit` imply.
  holding: >-
    Why the lender has it: `investment`, the default; `held-for-sale`; `serviced` for another owner; or `foreclosed`.
    A reserve measures only the first.
  ownedShare: The lender's part of the balance, as a fraction from 0 to 1; 1 by default. Only that part is measured.
  paymentsPerYear: How often `payment` falls due. By default 12, unless the payment fits the loan's terms at another frequency.
  escrow: The part of `payment` that is not principal or interest, in dollars. 0 says that there is none.
  repayment: >-
    How the principal falls due: `level` payments, the default; `bullet`, all at maturity; or `equal-principal`.
  foreclosure: Whether the lender has begun to take the property. A reserve measures such a loan as at least 120 days behind.
  cumulativeRecovery: All that was collected of the loan's charge-offs so far, in dollars.
  yearToDateChargeOff: The principal charged off since the lender's year began, in dollars.
  yearToDateRecovery: What was collected of earlier charge-offs since the lender's year began, in dollars.
  earlierRules: >-
    Reads the loan as release 0.2.0 did. A rerun of that release's run sets it, so that the figures stay the same.
    Leave it out.
  attributes: Your own columns, by name, as numbers or text. Models, pool filters and `groupBy` can read them.

Dataset:
  _: A named set of loans and their monthly history, as it stood at one revision.
  name: What requests call it, in `dataset`.
  revision: Which revision this is, counted from 1. Each import or withdrawal adds one, and only an erasure changes one.
  loans: The number of loans with at least one month of history, whether or not they are still on the book.
  loanMonths: The number of records, each one loan in one month (or quarter).
  firstMonth: The earliest month with a record, as YYYY-MM; null if there is none.
  lastMonth: The latest month with a record, as YYYY-MM; null if there is none.
  stepMonths: >-
    The months between a loan's records: 1, or 3 for quarterly data.
  economy: >-
    The economy that its loans are joined to: a named set of house prices, unemployment and mortgage rates.
  simulated: Whether the loans are simulated, as the demo's are.
  imports: The imports that make up this revision, each by the revision that it made. Withdrawn ones are not listed.
  attributes: Your own columns, each with the type that its values show. Models can use them as covariates.
  mapping: The saved mapping, which the next import uses unless it brings its own; null if there is none.
  readiness: >-
    What the dataset is ready for. Null for a revision that release 0.1.0 stored; `GET /datasets/{name}/readiness` works
    it out.

DatasetColumn:
  _: A column of any tape that a dataset was ever sent, withdrawn or not.
  name: Its heading.
  use: >-
    The most that any import kept of it: `field`, `attribute` (a column of your own) or `ignored`; or else `erased`.
  field: The loan field that it fills, such as `balance`; null if it fills none.
  personal: $personalKind
  erasedBy: Who erased it; null unless it is erased.
  erasedAt: When it was erased; null unless it is.

StoredLoan:
  _: >-
    One loan of a dataset. Its standing fields at its first record, such as `creditScore`, stand beside its id, with the
    names and units of `Loan`.
  dataset: $datasetUsed
  revision: $revisionUsed
  loanId: The loan's id, as the files gave it.
  history: >-
    Each month as reported, oldest first, with the names and units of `Loan`; an unknown value is left out. `state` is
    under the scheme `delinquency`, `exit` says how the loan left, and `netLoss` is the month's realised loss in
    dollars.

Mapping: &mapping
  _: >-
    What cannot be guessed about a lender's tape. Every part is optional, and none changes how an agency's file is read.
  columns: >-
    For each loan field that is not found by itself, the name of the column that holds it. A tape may also have
    `loanSuffix`, `year`, `nextDueDate`, `paidThroughDate`, `exit`, `payoffDate`, `chargeOffDate`, `loss`, `reo` and
    `coBorrowerCreditScore`, and `prepaidFlag` and `defaultFlag` for exits marked by a yes or no.
  ignore: The names of columns to leave out. Their values are kept nowhere, not even in rejected rows.
  personalData: >-
    `drop` leaves out the columns that hold borrowers' personal data, except those listed in `attributes`. `keep` stores
    them. If it was never given, they are kept, with a warning that needs action. A mapping that is sent without it
    takes the saved one's. The setting `rollcast.personal-data=drop` overrules it.
  statusCodes: >-
    For each value of the status column, its meaning: a state (CURRENT, D30, ...), a number of months behind, `REO`, an
    exit, or `unknown`.
  exitCodes: >-
    For each value of the exit column, its meaning: `prepaid`, `refinanced`, `moved`, `matured`, `default`,
    `repurchased`, `sold`, `removed`, or `none`.
  classCodes: >-
    For each product, call code or collateral code, its loans' class: `first-lien`, `junior-lien`, `home-equity-line`,
    `other-real-estate`, `vehicle`, `consumer` or `commercial`. Write `Column=code` where two columns share a code, and
    `(blank)` for rows that have none. A shared code is otherwise the product's. Case and leading zeros do not matter.
  units: >-
    For each field, the unit that the tape writes it in: `percent`, `fraction` or `basis-points`; `ones`, `thousands` or
    `cents`; `months` or `years`, or for a term `days`. `loss` may be `fraction-of-balance`.
  missing: >-
    For a field, a column, or `*` for all: further values that mean missing, such as 9999.
  dateOrder: >-
    How dates such as 03/04/2023 are written. By default it is worked out from the values, and asked for if they do not
    show it.
  dayCount: >-
    For dates written as a count of days or seconds, the year that they count from. By default it is worked out from the
    values.
  decimalMark: >-
    Whether numbers are written 1,234.50 (`point`) or 1.234,50 (`comma`). By default it is worked out from the values,
    and asked for if they do not show it.
  encoding: The code page of text that has no byte-order mark. By default UTF-8, or failing that Windows-1252.
  sheet: The name of the workbook's sheet to read, or `*` for all that hold loans.
  staticFile: >-
    True if a file with ids but no month or status holds the loans' standing fields, such as the credit score. Not
    needed when it comes with a tape.
  month: The month of a tape that has no date column, as YYYY-MM. It is not saved for the next import.
  firstPeriod: >-
    For a tape dated by period numbers: the month that period 1 is or contains, as YYYY-MM. Numbers below 1 count back.
  step: >-
    The time between a loan's records; `month` by default, which the agencies' files need. A dataset keeps the step of
    its first import. A quarterly record is dated by its quarter's last month.
  eventRows: >-
    True if a row's exit happened during its period, after its other values were taken. With no status column, every row
    is then current. False by default.
  attributes: The names of columns to keep as your own, even if they look like a loan field.
  vanishedLoans: >-
    What became of a loan that is on one tape and not the next. `infer`, the default, takes it as paid off, or as
    defaulted if it was 3 or more months behind. `prepaid` takes it as paid off however late. `sold` takes it as sold,
    in the import's months that look incomplete or else in all, and is not saved for the next import. `unknown` gives it
    no exit, so training stops at its last record and a run lists it as left out.

SavedMapping:
  <<: *mapping
  dateOrder: >-
    How dates such as 03/04/2023 are written. Absent if it is not set, and also if it is `julian`,
    which `GET /datasets/{name}/mapping` shows.

ImportPreview:
  _: How files would be read. Nothing is stored.
  files: How each file, sheet or member of an archive would be read.
  rows: The first 20 rows as they would be stored, with the names and units of `Loan`.
  badRows: Rows that could not be read, each with its place and cause.
  questions: >-
    What an import would stop at, until the mapping answers it. Without `questions=list` these are only status words,
    and any other question is an error.
  mapping: A mapping with a place for the answer to each question; null if nothing is asked.
  controls: The outcome that an import would have for each control on data, with any bad rows left out.
  rankedWarnings: $rankedWarnings
  products: >-
    Every product in the whole of the files, with its class, those not recognised first. Empty while a question stops the reading.
  samples: The first rows of up to 24 tapes, as they are written.

TapeProduct:
  _: One value of a tape's product column. A product whose loans are of several classes has an entry for each.
  column: The column that names it.
  product: The value as the file writes it; `(blank)` for none, and `(others)` for those after the first 2,000.
  loanClass: The class that its loans are given.
  recognised: False if the class is only assumed. The mapping's `classCodes` settles it.
  month: The files' last month, as YYYY-MM; null for a static file.
  loans: The number of its loans on the book in that month.
  balance: What they owe then, in dollars, with any part that was sold.

TapeSample:
  _: A tape's first rows as they are written, for a person who must say what its columns are.
  file: The name of the tape's file.
  columns: Its column names, in order.
  rows: Its first 5 rows of loans, as text, with each cell cut to 60 characters. A column that is left out is blank.

Question:
  _: One thing about a file that only its sender can settle.
  code: The kind of doubt, as a problem's code, such as `ambiguous-date`.
  file: The name of the first file that raises it.
  line: The line that raises it, counted from 1; absent if no one line does.
  column: The name of the column in doubt; absent if no one column is.
  setting: The part of the mapping that answers it.
  choices: The answers to choose from; or for `statusCodes` and `exitCodes`, the words to explain.
  detail: The question, in words.
  doubt: The same without how a mapping answers it, for a client that asks in its own way; absent for words to explain.

FileReading:
  _: How one file, sheet or member of an archive was read.
  file: The name of the file, or of the archive's member.
  format: >-
    What it was taken to be: `tape` (a lender's own export), `static` (standing fields only), `fannie-acquisition`,
    `fannie-performance`, `fannie-single-file`, `freddie-origination`, `freddie-performance`, or `skipped` if it was
    passed over.
  rows: The number of rows read as records.
  badRows: The number of rows that could not be read.
  products: >-
    Every product in a tape, with its class; absent if it names none.
  layout: >-
    For an agency's file: which of its layouts it has.
  sheet: >-
    For a workbook: the name of the sheet.
  encoding: >-
    For a text file: the character set that it was read in.
  delimiter: >-
    For a text file: what separates its columns.
  headerLine: The line that holds the column names, counted from 1; absent if there is none.
  columns: What became of every column of a tape, or of the columns used of an agency's file.
  warnings: What was assumed or passed over in this file, in words.

ColumnReading:
  _: What became of one column.
  position: Its place in the file, counted from 1.
  name: Its heading in the file, or its name in the agency's layout.
  use: >-
    `field` if it fills a loan field, `attribute` if it is kept as a column of your own, or `ignored`.
  field: The loan field that it fills, such as `balance`; absent if it fills none.
  form: >-
    How its values were read: the form of its dates, its decimal mark, or `text`. Absent where there was no choice.
  unit: The unit that its values were taken to be in, such as `percent` or `days`; absent where there was no choice.
  why: Why it is used so, in words.
  personal: $personalKind
  gives: >-
    The fields that it helps to give, whatever its `use`: `loanClass`, `holding`, `ownedShare`, `guaranteedShare`,
    `guarantor` or `foreclosure`. Absent if none.
  words: >-
    For a status or exit column: each distinct word in the whole file, up to 200.

StatusWord:
  _: One value of a status or exit column.
  word: The value as the file writes it, such as Paid Off.
  rows: The number of rows that have it.
  meaning: The status or exit that it was read as; absent if it is not known.

Control:
  _: One named test of a tape, an allowance or its approval. One that fails is also a ranked warning that needs action.
  code: Its stable name, by which a waiver or a policy refers to it. A failure's warning has the same.
  kind: "What it tests: `data`, `result` or `governance`."
  status: "`pass`, `fail`, or `not-run` if what it compares is not at hand."
  title: What is so if it passes.
  detail: What was compared, why it failed, or why it was not run.
  value: What was measured, in the control's own unit. More is worse. Null if it was not run.
  threshold: The most that passes, with any allowance for chance on a book of this size. Null if it was not run.
  loans: The number of loans that a failure concerns; null if they were not counted.
  balance: What they owe, or the amount in doubt, in dollars; null if it is not known.
  exampleLoans: The ids of a few of those loans.

ControlDefinition:
  _: A control, as a policy may name it.
  code: The key of its threshold in a policy.
  kind: "What it tests: `data`, `result` or `governance`."
  title: What is so if it passes.
  measure: What its value is, with the unit. More is worse.
  usualThreshold: The most that passes unless the policy says otherwise, before any allowance for chance.

Policy:
  _: How a lender governs one dataset's closes. A `PUT` replaces it whole.
  thresholds: >-
    By a control's code, the most that passes, in place of the usual. By default, none. Only an admin may change them,
    and the memo names each beside the usual one.
  institution: "`bank` or `credit-union`: whose regulatory form is shown. By default, both are."
  requireWaivers: >-
    Whether approval gets 409 `waiver-required` until each failed control is waived. False by default, unless the console
    made the dataset. A modeller may turn it on, and only an admin off.

ImportReport:
  _: What made a revision, and the dataset's size and quality after it.
  controls: The outcome of every control on data. Empty in a report of release 0.2.0 or earlier.
  dataset: The dataset that was imported into.
  revision: The revision that this import or withdrawal made, counted from 1.
  createdAt: $stored
  withdrew: >-
    For a withdrawal: the import that it took out, by its revision. Null for an import.
  replaced: The months for which these files are the whole book, under `replace=true`; else empty.
  files: How each file, sheet or member of an archive was read.
  rows: What became of the rows of these files.
  products: >-
    Every product in these files, with its class, those not recognised first. Empty if they name none.
  loans: The number of loans with history in the whole dataset, after this import.
  loanMonths: The number of records in the whole dataset after this import, each one loan in one month (or quarter).
  firstMonth: The whole dataset's earliest month, as YYYY-MM; null if it has no history.
  lastMonth: The whole dataset's latest month, as YYYY-MM; null if it has no history.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  reconciliation: >-
    How the book moved from the tape before this import's months, or else their first, to their last. Null where there
    are no months to reconcile, and in a report that release 0.1.0 stored.
  readiness: What the dataset is now ready for; null in a report that release 0.1.0 stored.
  quality: What is odd or absent in the whole dataset.

ImportedRows:
  _: What became of the rows of one import's files.
  loaded: The number of rows stored.
  duplicates: The number of rows that were exact copies of another. They are dropped, and not counted in `loaded`.
  restated: The number of loaded rows that replaced one from an earlier import.
  rejected: The number of bad rows left out under `onError=skip`, which takes up to 100,000.
  rejectedUrl: >-
    The path of a CSV file of those rows, with the reasons and up to 4,000 characters of each; null if there are none.
    Columns that are left out are blank, and a row with the wrong number of cells then keeps no text.
  outOfRange: >-
    For each field, the number of values that no loan can have, such as a credit score of 0. They were stored as
    unknown.
  lostValues: >-
    For each field, the number of records that had a value before this import restated them, and now have none. A
    column that is only mapped another way does not count.

Quality:
  _: What is odd or absent in a dataset.
  gaps: Breaks of a month or more in a loan's history. No transition is counted across one.
  jumps: Moves that fall further behind than the time that passed allows, such as from current to 90 days in one month.
  recordsAfterExit: Records that come after a loan left the book. They give no transition.
  unknownStatus: Records with neither a delinquency status nor an exit. They give no transition.
  loansWithoutHistory: Loans known only from an origination file, with no monthly record.
  loansWithoutOrigination: Loans with no origination date, original balance, LTV or credit score.
  loansEndingEarly: Loans whose history stops before the dataset's last month with no exit, reported or inferred.
  inferredExits: >-
    Payoffs, defaults and sales that no file reported, and that were inferred. Null in a report that release 0.1.0
    stored.
  returns: Times that a loan's id was on the book again after an exit. Null in a report that release 0.1.0 stored.
  missing: For each field, the number of loan-months that lack it, exit rows aside.
  macro: How well the loans join to the economy's series.

Finding:
  _: How often something occurs, and where to look.
  count: The number of occurrences. Where it can happen to a loan more than once, each time counts.
  exampleLoans: $exampleLoans

MacroCoverage:
  _: How a dataset's loans join to one revision of an economy.
  economy: $economyUsed
  macroRevision: $macroUsed
  loans: >-
    For each of `hpi` (house prices), `unemployment` and `mortgageRate`: the loans by the level at which they join it.
  unmatchedRegions: >-
    For `hpi` and `unemployment`: the metro areas and states that the series lacks, each with its number of loans. The
    25 largest are listed.

Counts:
  _: Loans, by the finest level of one macro series that covers their whole history.
  metro: The number of loans that follow their metro area's series.
  state: The number of loans that follow their US state's series.
  nation: The number of loans that follow the national series.
  none: The number of loans for which no level of the series reaches back far enough.
  pastEnd: >-
    The number of loans with a month after the series ends, where its last value is held. They are also in one of the
    other counts.

Readiness:
  _: Whether a dataset has what training, and a reserve at its last month, need. Neither stops a job.
  readyToTrain: >-
    Whether it has loans with a known status in two months or quarter-ends running, a default and a payoff. The reference model needs
    none of these.
  readyToReserve: >-
    Whether every loan on the book in the last month has a row, a reported balance, a status, a rate and a remaining
    term.
  missing: What stands in the way of either; empty if nothing does.
  notes: What a request must give in place of the data, in words.

Lack:
  _: One thing that a dataset is missing.
  neededTo: Which job needs it.
  what: >-
    For training: `transitions`, `defaults` or `payoffs`. For a reserve: `history`, `balance`, `status`, `interestRate`,
    `maturityMonth` or `exits`.
  loans: The number of loans that lack it; null where it is the whole dataset that does.
  balance: Those loans' balance as far as it is known, in dollars; null where `loans` is.
  detail: What is missing and how to supply it, in words.

BookReconciliation:
  _: >-
    How the book moved, in loans and dollars: opening + newLoans + returned + advanced - repaid - writtenDown - paidOff
    - chargedOff - otherExits - missing = closing. A loan that left is counted at what it last owed.
  from: The month at whose end the opening book stands, as YYYY-MM.
  to: The month at whose end the closing book stands, as YYYY-MM.
  opening: The loans on the book at the end of `from`.
  newLoans: Loans that came onto the book, at their first balance.
  returned: Loans that came back after an exit, or after missing a tape.
  advanced: Rises in the balances of loans that stayed, such as draws on lines, in dollars.
  repaid: Falls in the balances of loans that stayed, other than by a charge-off, in dollars.
  writtenDown: Falls in the balances of loans that stayed, by a partial charge-off, in dollars.
  paidOff: Loans that were paid off or matured, at what they last owed.
  chargedOff: Loans that left in default, at what they last owed. That is not the loss; see `chargeOffAmount`.
  otherExits: Loans that were sold, repurchased or removed, at what they last owed.
  missing: Loans that were not on the next tape and were given no exit, at what they last owed.
  closing: The loans on the book at the end of `to`.
  matured: The part of `paidOff` that reached maturity.
  inferredPayoffs: The part of `paidOff` that no file reported, and that was inferred.
  inferredDefaults: The part of `chargedOff` that no file reported, and that was inferred.
  inferredSales: The part of `otherExits` that no file reported, and that was inferred.
  unreported: >-
    The part of `closing` whose balance no file gave. It is derived from the loan's schedule, or else taken as 0.
  chargeOffAmount: >-
    Gross charge-offs, in dollars, whether or not the loan left the book. For the agencies' files, it is their net loss,
    lost interest included.
  recoveries: What was collected of earlier charge-offs, and gains on disposals, in dollars.
  ledgerBalance: The general ledger's balance as the request gave it, in dollars; absent if it gave none.
  difference: >-
    The closing balance less the ledger's, in dollars; 0 if they tie. Where it brings them nearer, the loans serviced for
    others, shares sold, foreclosed property, loans held for sale and loans not on homes come off first, in that order.
    Absent with no `ledgerBalance`.
  months: The same from each tape to the next, oldest first; absent within those.

LoansAndBalance:
  _: Some loans, counted and summed.
  loans: The number of loans.
  balance: Their unpaid principal balance, in dollars and cents.

BookHistory:
  _: The loans on a dataset's book and their balance, month by month.
  dataset: $datasetUsed
  revision: $revisionUsed
  warnings: $warnings
  exampleLoans: For each state, the id of one loan that is in it in the last month.
  months: The months in which any loan was on the book, oldest first.

BookMonth:
  _: >-
    The book at one month's end. DEFAULT holds loans that are 7 or more months behind or foreclosed, and not yet
    liquidated. UNKNOWN holds those with no status.
  month: The month at whose end the book stands, as YYYY-MM.
  totalLoans: The number of loans on the book.
  totalBalance: Their unpaid principal balance, in dollars. One that was not reported is derived where it can be.
  loans: The number of loans in each delinquency state.
  balance: The unpaid principal balance in each delinquency state, in dollars.

BookSegment:
  _: The loans on the book that share one value or band of a field. Those with no known status are left out.
  value: The value or band, written as the `segment` of an adjustment or a severity takes it.
  loans: The number of loans that have it.
  balance: Their unpaid principal balance, in dollars. One that is not known counts as 0.

Transitions:
  _: The roll rates observed in a dataset, by number of loans.
  dataset: $datasetUsed
  revision: $revisionUsed
  scheme: $scheme
  states: $states
  counts: &counts The number of transitions. $observations $matrix
  probabilities: &rollRates >-
    The roll rates: each count over its row's total, as a fraction. They are null in the row of a live state that had no
    transitions.
  standardErrors: &rollRateErrors >-
    The standard error of each roll rate p, as a fraction: sqrt(p (1 - p) / n), where n is its row's total. Null where
    the rate is.

Matrices:
  _: Observed roll rates period by period, and the test that they are the same in all.
  dataset: $datasetUsed Null for a count table.
  countTable: The count table that was read; null for a dataset.
  revision: The revision of the dataset or count table that was read, counted from 1.
  scheme: $scheme
  states: $states
  stepMonths: $stepMonths
  by: >-
    How time was divided: into calendar periods, or at the `breaks` asked for.
  periods: Each period's matrix, oldest first. A period with no transitions is left out.
  equality: The test that all periods share one matrix; null with nothing to compare.
  warnings: $warnings

PeriodMatrix:
  _: The transitions of one period. They are still those of one step, however long the period is.
  firstMonth: The period's first month with transitions, as YYYY-MM. $fromMonth
  lastMonth: The period's last month with transitions, as YYYY-MM.
  transitions: The number of transitions in the period, which is the sum of `counts`.
  counts: *counts
  probabilities: *rollRates
  standardErrors: *rollRateErrors

CountTable:
  _: Monthly counts of transitions, uploaded in place of loans, as they stood at one revision.
  name: What requests call it, in `countTable`.
  revision: Which revision this is, counted from 1. Each withdrawal, and each import that changes something, adds one.
  scheme: How its states are defined. A model trained on the table takes this over.
  states: The states that its loans can be in.
  stepMonths: $stepMonths
  firstMonth: The first month with counts, as YYYY-MM. $fromMonth
  lastMonth: The last month with counts, as YYYY-MM.
  periods: The number of months (or quarters) that have transitions.
  transitions: The sum of all its counts. $observations
  files: The files of the import that made this revision; none for a withdrawal.
  warnings: $warnings
  createdAt: $stored
  simulated: Whether the counts are not real. Models and comparisons on them then say so.
  imports: The revisions whose imports are in force, oldest first. Any can be withdrawn while another is left.
  withdrawn: The import that this revision withdrew; null if it is an import.
  sent: What this revision's import held. Null for a withdrawal, and for an import stored before release 0.3.0.

SentCounts:
  _: What one import of counts held.
  months: Its months, as YYYY-MM, oldest first.
  replace: Whether it took the place of the whole table, and not only of those months.

Upload:
  _: A file as it was sent.
  name: The file name that it was sent under.
  bytes: Its size as sent, in bytes.
  sha256: The SHA-256 checksum of those bytes, in hexadecimal.

Survival:
  _: How long a dataset's loans stay on the book, by loan age.
  dataset: $datasetUsed
  revision: $revisionUsed
  stepMonths: >-
    The months between the points of a curve: 1, or 3 for quarterly data.
  causes: The ways in which a loan can end, such as PREPAID and DEFAULT.
  cause: The one cause that survival and the test count; null if they count all.
  groupBy: The fields that divide the loans into segments; empty for one curve of all.
  warnings: $warnings
  logRank: The log-rank test that loans leave equally fast in all segments; null with nothing to compare.
  curves: One curve for each segment.

SurvivalCurve:
  _: One segment's Kaplan-Meier curve.
  segment: $segmentOf It is empty for all loans together.
  loans: The number of loans that were observed at some age.
  events: >-
    The number of exits that the curve counts: all, or those by `cause`.
  medianAge: The first age at which survival is a half or less, in months; null if it never is.
  points: The curve at each age, youngest first.

SurvivalPoint:
  _: A survival curve at one loan age.
  age: The loan age at which this month (or quarter) ends, in months.
  atRisk: The number of loans observed on the book as it began.
  events: >-
    The number of those that left in it: by any cause, or by `cause` if one was asked for.
  survival: >-
    The estimated fraction of loans still on the book at this age. With `cause`, it is as if they could leave in no
    other way.
  standardError: Greenwood's standard error of `survival`, as a fraction.
  lower: The lower end of the 95% interval of `survival`, as a fraction.
  upper: The upper end of the 95% interval of `survival`, as a fraction.
  causes: For each way of leaving, how many loans have left that way. Read the cumulative default rate here.

Incidence:
  _: Exits by one cause, allowing for the loans that the other causes took first.
  events: The number of loans that left by this cause in this month (or quarter) of age.
  incidence: >-
    The estimated fraction of loans that have left by this cause up to this age, by Aalen and Johansen's method.
  standardError: The standard error of `incidence`, as a fraction.
